//! The commands that change the tree, how every action is carried out, and their undo.

use std::time::Duration;

use uuid::Uuid;
use walkdown_api::{
    Accept, Create, Duplicate, ErrorCode, Handle, KeepMine, Move, Redo, Result, Revert, SetDeleted,
    Undo,
};
use walkdown_model::text::excerpt;
use walkdown_model::{ClassId, Field, ObjectId, Unpacked, Value};
use walkdown_replica::{Action, Done, Edit, Error};
use walkdown_words::{Words, say};

use crate::Client;
use crate::session::{Session, clock};

const UNDO_STEPS: usize = 100;
/// How long a confirmed password waits for the one edit that it allows.
const CONFIRMATION_LASTS: Duration = Duration::from_secs(60);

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
    fn handle(&self, Move { object, parent }: Move) -> Result<()> {
        let session = self.session()?;
        let from =
            session.read(|replica| Ok(replica.object(object)?.ok_or(Error::Missing)?.parent))?;
        let [value, seen] = [parent, from].map(|id| Some(Value::Reference(id)));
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

impl Handle<Undo> for Client {
    fn handle(&self, _: Undo) -> Result<Words> {
        self.session()?.step(|steps| [&mut steps.undo, &mut steps.redo])
    }
}

impl Handle<Redo> for Client {
    fn handle(&self, _: Redo) -> Result<Words> {
        self.session()?.step(|steps| [&mut steps.redo, &mut steps.undo])
    }
}

/// Actions with their descriptions, the next one last.
type Stack = Vec<(Words, walkdown_replica::Undo)>;

#[derive(Default)]
pub(crate) struct Steps {
    undo: Stack,
    redo: Stack,
    /// The batch that the last step belongs to.
    batch: Option<u64>,
}

impl Steps {
    /// What an undo and a redo would take back.
    pub(crate) fn next(&self) -> [Option<Words>; 2] {
        [&self.undo, &self.redo].map(|stack| stack.last().map(|(what, _)| what.clone()))
    }
}

impl Session {
    /// Carries out the last step of one stack, and puts the way back onto the other.
    fn step(&self, stacks: fn(&mut Steps) -> [&mut Stack; 2]) -> Result<Words> {
        let mut steps = self.steps.lock();
        steps.batch = None;
        let [from, to] = stacks(&mut steps);
        // One that fails is dropped too, or it would bar the way to all before it.
        let (what, undo) = from.pop().ok_or(ErrorCode::Invalid.because(say!("nothing-to-undo")))?;
        let is_reversible = undo.can_be_redone();
        match self.carry_out(Action::Undo(undo)) {
            Ok(done) => {
                to.extend(
                    (is_reversible && !done.undo.is_empty()).then(|| (what.clone(), done.undo)),
                );
                Ok(what)
            }
            Err(error) => {
                Err(error.code.because(say!("cannot-undo", what = what, cause = error.message)))
            }
        }
    }

    pub(crate) fn act_on(
        &self,
        object: ObjectId,
        what: impl Fn(String) -> Words,
        action: Action,
    ) -> Result<Done> {
        let name = self.read(|replica| Ok(replica.object(object)?.ok_or(Error::Missing)?.name))?;
        self.act(what(excerpt(&name)), action)
    }

    /// An action that sets these fields. If one of them takes the password, there is no undo,
    /// which would set it without. A project that this device hosts has no password to ask for.
    pub(crate) fn act_with_password(
        &self,
        what: Words,
        fields: &[(ClassId, Field)],
        action: Action,
    ) -> Result<Done> {
        let setup = self.read(|replica| Ok(replica.setup()?))?;
        let mut properties =
            fields.iter().filter_map(|(class, field)| setup.schema.property_of(*class, field));
        let Some(guarded) =
            properties.find(|one| one.needs_password && self.saved.profile().is_some())
        else {
            return self.act(what, action);
        };
        let mut confirmed = self.confirmed.lock();
        if confirmed.take().is_none_or(|at| at.elapsed() > CONFIRMATION_LASTS) {
            return Err(
                ErrorCode::PasswordNeeded.because(say!("needs-password", name = &guarded.name))
            );
        }
        self.carry_out(action)
    }

    /// `what` completes the word "Undo".
    pub(crate) fn act(&self, what: Words, action: Action) -> Result<Done> {
        self.act_in(None, what, action)
    }

    /// The actions of one batch that follow each other are one step.
    pub(crate) fn act_in(&self, batch: Option<u64>, what: Words, action: Action) -> Result<Done> {
        // Held throughout, so that the steps stand in the order in which they were taken.
        let mut steps = self.steps.lock();
        let mut done = self.carry_out(action)?;
        if !done.undo.is_empty() {
            steps.redo.clear();
            let goes_on = std::mem::replace(&mut steps.batch, batch) == batch && batch.is_some();
            match (steps.undo.last_mut().filter(|_| goes_on), std::mem::take(&mut done.undo)) {
                (Some((_, earlier)), undo) => earlier.append(undo),
                (None, undo) => steps.undo.push((what, undo)),
            }
            let excess = steps.undo.len().saturating_sub(UNDO_STEPS);
            steps.undo.drain(..excess);
        }
        Ok(done)
    }

    fn carry_out(&self, action: Action) -> Result<Done> {
        let done = self
            .change(|replica| replica.act(action, clock(), &mut || Uuid::now_v7().into_bytes()))?;
        self.note(|activity| activity.edited = true);
        Ok(done)
    }
}

pub(crate) fn created(done: Done) -> Result<ObjectId> {
    done.created.ok_or(ErrorCode::Failed.because("No object was created"))
}
