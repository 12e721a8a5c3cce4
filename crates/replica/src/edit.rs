//! The user's edits. Each is one durable transaction that holds the change and its effect.

use jiff::Timestamp;
use walkdown_model::{Change, ChangeId, Field, Invalid, ObjectId, Value, check_edit};

use crate::database::Writing;
use crate::outbox::{Entry, State};
use crate::{Error, Replica, Result};

#[derive(Clone, Debug)]
pub struct Edit {
    pub object: ObjectId,
    pub field: Field,
    /// `None` clears the field.
    pub value: Option<Value>,
    /// The value that the user was looking at. A pull may have replaced it since.
    pub seen: Option<Value>,
}

/// The id and the time of a new change.
#[derive(Clone, Copy, Debug)]
pub struct Stamp {
    pub id: ChangeId,
    pub at: Timestamp,
}

impl Replica {
    /// Saves an edit. It replaces any conflict or rejection on the same field.
    pub fn edit(&self, edit: Edit, stamp: Stamp) -> Result<()> {
        self.write(|writing| writing.edit(edit, stamp))
    }

    /// Takes back the unsent work on one field, or on all of an object's.
    pub fn revert(&self, object: ObjectId, field: Option<&Field>) -> Result<()> {
        self.write(|writing| {
            for entry in writing.entries_of(object)? {
                if !entry.state.is_unsent() || field.is_some_and(|f| *f != entry.change.field) {
                    continue;
                }
                match entry.in_doubt() {
                    true => writing.set_state(entry.change.id, State::Withdrawn, None)?,
                    false => writing.remove_entry(entry.change.id)?,
                }
            }
            writing.refresh(object)?;
            writing.drop_strays()
        })
    }
}

impl Entry {
    /// Whether the server may have applied it without the device knowing.
    fn in_doubt(&self) -> bool {
        self.sent && matches!(self.state, State::Pending | State::Withdrawn)
    }
}

impl Writing<'_> {
    fn edit(&self, Edit { object, field, value, seen }: Edit, stamp: Stamp) -> Result<()> {
        let setup = self.setup()?;
        let shown = self.object(object)?.ok_or(Error::Missing)?;
        if let Some(reason) = setup.user.role.lock() {
            return Err(Invalid(reason.into()).into());
        }
        check_edit(&setup.schema, shown.class, &field, value.as_ref())?;
        let shown_value = shown.record.fields()?.slot(&field).value;
        if shown_value != seen && shown_value != value {
            return Err(Error::Overtaken(shown_value));
        }

        let original = self.original(object)?.ok_or(Error::Missing)?;
        let theirs = original.record.fields()?.slot(&field);
        let mut earlier = self.entries_of(object)?;
        earlier.retain(|entry| entry.change.field == field);
        // While an edit is pending, the screen hides newer values from the server. The user has
        // not seen them, so the base stays the one of that edit.
        let pending = earlier.iter().rfind(|entry| entry.state == State::Pending);
        let base = pending.map_or(&theirs, |entry| &entry.change.base).clone();
        let last_accepted = earlier.iter().rfind(|entry| entry.state == State::Accepted);
        let in_doubt: Vec<_> = earlier.iter().filter(|entry| entry.in_doubt()).collect();
        let follows = last_accepted.iter().chain(&in_doubt).map(|entry| entry.change.id).collect();

        for entry in earlier.iter().filter(|entry| entry.state.is_unsent() && !entry.in_doubt()) {
            self.remove_entry(entry.change.id)?;
        }
        if value != theirs.value || !in_doubt.is_empty() {
            let label = setup.schema.label(shown.class, &field).unwrap_or_default().to_owned();
            let change =
                Change { id: stamp.id, object, field, base, follows, value, made_at: stamp.at };
            self.add_entry(&change, &label)?;
        }
        self.rebuild(original)
    }
}
