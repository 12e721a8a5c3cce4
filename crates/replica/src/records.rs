//! Value records: who set each field to what, and when.

use rusqlite::params;
use walkdown_model::{Field, ObjectId, ValueRecord};

use crate::database::Writing;
use crate::{Result, Snapshot};

impl Snapshot<'_> {
    /// The fields of an object that have records.
    pub fn recorded_fields(&self, object: ObjectId) -> Result<Vec<Field>> {
        self.all("SELECT DISTINCT field FROM records WHERE object = ?", [object.bytes()], |row| {
            Ok(serde_json::from_str(&row.get::<_, String>(0)?)?)
        })
    }

    /// The records of one field, or of all of an object's, newest first.
    pub fn records(&self, object: ObjectId, field: Option<&Field>) -> Result<Vec<ValueRecord>> {
        let sql = "SELECT record FROM records WHERE object = ?1 AND (?2 IS NULL OR field = ?2)
                   ORDER BY version DESC, field";
        self.all(
            sql,
            params![object.bytes(), field.map(serde_json::to_string).transpose()?],
            |row| Ok(serde_json::from_str(&row.get::<_, String>(0)?)?),
        )
    }
}

impl Writing<'_> {
    pub(crate) fn forget_records(&self, object: ObjectId) -> Result<()> {
        self.run("DELETE FROM records WHERE object = ?", [object.bytes()]).map(drop)
    }

    /// Keeps the records whose objects the device holds.
    pub(crate) fn receive_records(&self, records: &[ValueRecord]) -> Result<()> {
        for record in records {
            let (field, json) =
                (serde_json::to_string(&record.field)?, serde_json::to_string(record)?);
            self.run(
                "REPLACE INTO records SELECT id, ?2, ?3, ?4 FROM objects WHERE id = ?1",
                params![record.object.bytes(), record.version.0, field, json],
            )?;
        }
        Ok(())
    }
}
