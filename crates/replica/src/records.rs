//! Value records: who set each field to what, and when.

use rusqlite::params;
use walkdown_model::{ClassId, Field, ObjectId, ValueRecord};

use crate::database::Writing;
use crate::{Result, Snapshot};

impl Snapshot<'_> {
    /// The fields of an object that have records.
    pub fn recorded_fields(&self, object: ObjectId) -> Result<Vec<Field>> {
        let sql = "SELECT DISTINCT field FROM records WHERE object = ?";
        let mut fields: Vec<Field> = self.all(sql, [object.bytes()], |row| {
            Ok(serde_json::from_str(&row.get::<_, String>(0)?)?)
        })?;
        if let Some(class) = self.converted_class(object)? {
            let schema = &self.setup()?.schema;
            let successors = fields.iter().filter_map(|field| schema.successor(class, field));
            fields.extend(
                successors.map(|(property, _)| Field::Property(property.id)).collect::<Vec<_>>(),
            );
        }
        Ok(fields)
    }

    /// The records of one field, or of all of an object's, newest first.
    pub fn records(&self, object: ObjectId, field: Option<&Field>) -> Result<Vec<ValueRecord>> {
        let sql = "SELECT record FROM records WHERE object = ?1 AND (?2 IS NULL OR field = ?2)
                   ORDER BY version DESC, field";
        let class = self.converted_class(object)?;
        let stored = field.filter(|_| class.is_none()).map(serde_json::to_string).transpose()?;
        let records = self.all(sql, params![object.bytes(), stored], |row| {
            Ok(serde_json::from_str(&row.get::<_, String>(0)?)?)
        })?;
        let Some(class) = class else { return Ok(records) };
        let schema = &self.setup()?.schema;
        let converted = records.into_iter().map(|record| schema.upgraded_record(class, record));
        Ok(converted.filter(|record| field.is_none_or(|field| record.field == *field)).collect())
    }

    /// The object's class, if its records may name a property by a former id.
    fn converted_class(&self, object: ObjectId) -> Result<Option<ClassId>> {
        match self.setup()?.schema.has_conversions() {
            true => Ok(self.object(object)?.map(|object| object.class)),
            false => Ok(None),
        }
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
