//! Keeps what the user has entered into query objects. It is no edit, and stays on the device.

use rusqlite::params;
use walkdown_model::{Field, Object, ObjectId, Slot, Value};

use crate::database::Writing;
use crate::{Result, Snapshot};

impl Snapshot<'_> {
    /// A query object with the criteria that the user has entered on this device.
    pub fn with_criteria(&self, mut object: Object) -> Result<Object> {
        let entered = self.all(
            "SELECT field, value FROM criteria WHERE object = ?",
            [object.id.bytes()],
            |row| {
                let value = serde_json::from_str(&row.get::<_, String>(1)?)?;
                Ok((
                    serde_json::from_str(&row.get::<_, String>(0)?)?,
                    Slot { value, ..Slot::default() },
                ))
            },
        )?;
        if !entered.is_empty() {
            object.set(entered)?;
        }
        Ok(object)
    }
}

impl Writing<'_> {
    pub(crate) fn put_criterion(
        &self,
        object: ObjectId,
        field: &Field,
        value: Option<&Value>,
    ) -> Result<()> {
        let row =
            params![object.bytes(), serde_json::to_string(field)?, serde_json::to_string(&value)?];
        self.run("REPLACE INTO criteria VALUES (?, ?, ?)", row).map(drop)
    }
}
