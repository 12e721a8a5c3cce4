//! Follows a change of a property's type or unit at once, so that no value shows in the wrong one
//! and pending edits stay in sight. The server converts whatever reaches it unconverted.

use rusqlite::params;
use walkdown_model::{Effect, ObjectId};

use crate::Result;
use crate::database::Writing;
use crate::outbox::{entry, select_entries};

impl Writing<'_> {
    pub(crate) fn convert_held(&self) -> Result<()> {
        let schema = &self.setup()?.schema;
        if !schema.has_conversions() {
            return Ok(());
        }
        // An accepted change stays as it was, for a server that is put back to before the conversion.
        for change in self
            .all(select_entries!("WHERE state <> 'accepted'"), [], entry)?
            .into_iter()
            .map(|one| one.change)
        {
            let class = match &change.effect {
                Effect::Create(new) => Some(new.class),
                Effect::Set(_) => self.object(change.object)?.map(|object| object.class),
            };
            // What cannot be converted is kept, and the server says why.
            let converted =
                class.and_then(|class| schema.upgraded_change(class, change.clone()).ok());
            if let Some(converted) = converted.filter(|converted| *converted != change) {
                let row = params![serde_json::to_string(&converted)?, change.id.bytes()];
                self.run("UPDATE outbox SET change = ? WHERE id = ?", row)?;
                self.refresh(change.object)?;
            }
        }
        for class in schema.classes.iter().map(|class| class.id) {
            if schema.properties(class).all(|property| property.conversions.is_empty()) {
                continue;
            }
            let sql = "SELECT id FROM objects WHERE class = ?";
            for id in self.all(sql, [class.0], |row| Ok(ObjectId::from_bytes(row.get(0)?)))? {
                let converted =
                    self.original(id)?.map(|object| schema.upgraded_object(&object)).transpose()?;
                converted.flatten().map_or(Ok(()), |object| self.rebuild(id, Some(object)))?;
            }
        }
        Ok(())
    }
}
