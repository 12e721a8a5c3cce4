//! The commands that edit, and their undo.

use jiff::Timestamp;
use uuid::Uuid;
use walkdown_api::{
    Create, Duplicate, ErrorCode, Handle, KeepMine, Move, ObjectView, Open, Result, Revert,
    SaveValue, SetDeleted, Undo,
};
use walkdown_model::text::excerpt;
use walkdown_model::{Field, ObjectId, Value, ValueType, check_edit, infer_value, parse_value};
use walkdown_replica::{Action, Done, Edit, Error};
use walkdown_words::{Words, say};

use crate::Client;
use crate::session::Session;

const UNDO_STEPS: usize = 100;

impl Handle<SaveValue> for Client {
    fn handle(
        &self,
        SaveValue { object, field, text, mark, seen }: SaveValue,
    ) -> Result<ObjectView> {
        let session = self.session()?;
        let (value, what) = session.read(|replica| {
            let (setup, held) = (replica.setup()?, replica.object(object)?.ok_or(Error::Missing)?);
            let value_type = match &field {
                Field::Property(id) => {
                    // A read-only property is named as such before its text is found fault with.
                    check_edit(&setup.schema, held.class, &field, None)?;
                    setup.schema.property(held.class, *id).map(|property| property.value_type)
                }
                Field::Trait(_) => held.slot(&field)?.value.as_ref().map(Value::value_type),
                Field::Position => Some(ValueType::Position),
                Field::Name | Field::Description | Field::Parent | Field::Deleted => {
                    Some(ValueType::Text)
                }
            };
            let label = setup.schema.label(held.class, &field).unwrap_or_default();
            let unit = field
                .property()
                .and_then(|id| setup.schema.property(held.class, id)?.unit.as_deref());
            let without_unit = unit
                .and_then(|unit| text.trim_end().strip_suffix(unit))
                .filter(|rest| !rest.trim().is_empty())
                .unwrap_or(&text);
            let value = match value_type {
                // Nobody chose a trait's type, so a first reading of 5 does not bar one of 5.5.
                Some(ValueType::Integer) if matches!(field, Field::Trait(_)) => {
                    parse_value(label, ValueType::Integer, &text, mark)
                        .or_else(|_| parse_value(label, ValueType::Number, &text, mark))?
                }
                Some(_) if field == Field::Name => Some(Value::Text(text.trim().into())),
                Some(value_type) => parse_value(label, value_type, without_unit, mark)?,
                None => infer_value(&text),
            };
            Ok((value, say!("the-edit", field = field.caption(label), name = excerpt(&held.name))))
        })?;
        session.act(what, Action::Set(Edit { object, field, value, seen }))?;
        self.handle(Open { id: object })
    }
}

impl Handle<Create> for Client {
    fn handle(&self, Create { parent, class, name }: Create) -> Result<ObjectId> {
        let what = say!("the-creation", name = excerpt(&name));
        created(self.session()?.act(what, Action::Create { parent, class, name })?)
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
        let session = self.session()?;
        // One that fails is dropped too, or it would bar the way to all before it.
        let last = session.undo.lock().pop();
        let (what, undo) = last.ok_or(ErrorCode::Invalid.because(say!("nothing-to-undo")))?;
        match session.carry_out(Action::Undo(undo)) {
            Ok(_) => Ok(what),
            Err(error) => {
                Err(error.code.because(say!("cannot-undo", what = what, cause = error.message)))
            }
        }
    }
}

impl Session {
    fn act_on(
        &self,
        object: ObjectId,
        what: impl Fn(String) -> Words,
        action: Action,
    ) -> Result<Done> {
        let name = self.read(|replica| Ok(replica.object(object)?.ok_or(Error::Missing)?.name))?;
        self.act(what(excerpt(&name)), action)
    }

    /// `what` completes the word "Undo".
    fn act(&self, what: Words, action: Action) -> Result<Done> {
        // Held throughout, so that the steps stand in the order in which they were taken.
        let mut steps = self.undo.lock();
        let mut done = self.carry_out(action)?;
        if !done.undo.is_empty() {
            steps.push((what, std::mem::take(&mut done.undo)));
            let excess = steps.len().saturating_sub(UNDO_STEPS);
            steps.drain(..excess);
        }
        Ok(done)
    }

    fn carry_out(&self, action: Action) -> Result<Done> {
        let done = self.change(|replica| {
            replica.act(action, Timestamp::now(), &mut || Uuid::now_v7().into_bytes())
        })?;
        self.note(|activity| activity.edited = true);
        Ok(done)
    }
}

fn created(done: Done) -> Result<ObjectId> {
    done.created.ok_or(ErrorCode::Failed.because("No object was created"))
}
