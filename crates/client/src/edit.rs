//! The commands that change the tree.

use walkdown_api::{
    Accept, Create, Duplicate, ErrorCode, Handle, KeepMine, Move, Result, Revert, SetDeleted,
};
use walkdown_model::text::excerpt;
use walkdown_model::{Field, ObjectId, Unpacked, Value};
use walkdown_replica::{Action, Done, Edit, Error};
use walkdown_words::say;

use crate::Client;

impl Handle<Create> for Client {
    fn handle(&self, Create { parent, class, name, values }: Create) -> Result<ObjectId> {
        let (session, what) = (self.session()?, say!("the-creation", name = excerpt(&name)));
        let fields: Vec<_> = values.iter().map(|(field, _)| (class, field.clone())).collect();
        created(session.act_with_password(
            what,
            &fields,
            Action::Create { parent, class, name, values },
        )?)
    }
}

impl Handle<Accept> for Client {
    fn handle(&self, Accept { object, instructions }: Accept) -> Result<()> {
        let session = self.session()?;
        let now = session.read(|replica| {
            let held = replica.object(object)?.ok_or(Error::Missing)?;
            Ok(Unpacked::new(&replica.setup()?.schema, &held)?.safety_instructions())
        })?;
        if now.as_ref() != Some(&instructions) {
            return Err(ErrorCode::Overtaken.because(say!("instructions-changed")));
        }
        session.carry_out(Action::Accept { object, instructions }).map(drop)
    }
}

impl Handle<Duplicate> for Client {
    fn handle(&self, Duplicate { object, parent }: Duplicate) -> Result<ObjectId> {
        created(self.session()?.act_on(
            object,
            |name| say!("the-copy", name = name),
            Action::Copy { object, parent },
        )?)
    }
}

impl Handle<Move> for Client {
    fn handle(&self, Move { object, parent, from }: Move) -> Result<()> {
        let session = self.session()?;
        let held = session.read(|replica| Ok(replica.object(object)?.ok_or(Error::Missing)?))?;
        if from.is_some_and(|from| from != held.parent) {
            return Err(ErrorCode::Overtaken.because(say!("moved-meanwhile", name = held.name)));
        }
        let [value, seen] = [parent, held.parent].map(|id| Some(Value::Reference(id)));
        session
            .act_on(
                object,
                |name| say!("the-move", name = name),
                Action::Set(Edit { object, field: Field::Parent, value, seen }),
            )
            .map(drop)
    }
}

impl Handle<SetDeleted> for Client {
    fn handle(&self, SetDeleted { object, deleted }: SetDeleted) -> Result<()> {
        let what = |name| {
            if deleted {
                say!("the-deletion", name = name)
            } else {
                say!("the-restoring", name = name)
            }
        };
        self.session()?.act_on(object, what, Action::Set(Edit::binning(object, deleted))).map(drop)
    }
}

impl Handle<KeepMine> for Client {
    fn handle(&self, KeepMine { object, field, seen }: KeepMine) -> Result<()> {
        self.session()?
            .act_on(
                object,
                |name| say!("the-choice", name = name),
                Action::KeepMine { object, field, seen },
            )
            .map(drop)
    }
}

impl Handle<Revert> for Client {
    fn handle(&self, Revert { selection }: Revert) -> Result<u64> {
        Ok(self.session()?.act(say!("the-revert"), Action::Revert(selection))?.reverted)
    }
}

pub(crate) fn created(done: Done) -> Result<ObjectId> {
    done.created.ok_or(ErrorCode::Failed.because("No object was created"))
}
