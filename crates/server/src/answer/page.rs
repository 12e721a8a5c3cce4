//! The objects and value records of one answer, as the user may see them.

use walkdown_model::{Object, Value, ValueRecord, Version};
use walkdown_protocol::PAGE_BYTES;

use crate::error::Result;
use crate::sight::Sight;
use crate::store::MAX_RECORDS;

/// About what the ids and numbers of an object take.
pub(super) const FIXED_BYTES: usize = 48;

pub(super) struct Page<'a> {
    pub sight: Sight<'a>,
    pub objects: Vec<Object>,
    pub records: Vec<ValueRecord>,
    bytes: usize,
    pub capacity: usize,
}

impl<'a> Page<'a> {
    pub(super) fn new(sight: Sight<'a>, capacity: usize) -> Self {
        Self { sight, objects: Vec::new(), records: Vec::new(), bytes: 0, capacity }
    }

    /// Adds the object with its records after `since`. Returns false if it is hidden.
    pub(super) fn add(&mut self, object: Object, since: Version) -> Result<bool> {
        let Some(object) = self.sight.show(object)? else { return Ok(false) };
        let text = |value: &Option<Value>| match value {
            Some(Value::Text(text)) => text.len(),
            Some(large @ (Value::Signature(_) | Value::Chart(_) | Value::Bytes(_))) => {
                large.to_string().len()
            }
            _ => 0,
        };
        let limit = self.bytes + 8 * PAGE_BYTES;
        let records = match object.version <= since || is_as_imported(&object) {
            true => Vec::new(),
            false => self.sight.store.records(object.id, since, MAX_RECORDS)?,
        };
        for record in records {
            if self.bytes < limit && self.sight.shows_record(&record)? {
                self.bytes += 200 + text(&record.value) + text(&record.was);
                self.records.push(record);
            }
        }
        self.bytes += size(&object);
        self.objects.push(object);
        Ok(true)
    }

    pub(super) fn is_full(&self) -> bool {
        self.objects.len() >= self.capacity || self.is_heavy()
    }

    pub(super) fn is_heavy(&self) -> bool {
        self.bytes >= PAGE_BYTES
    }
}

/// An object's number is the version that created it, and an import's first values get no records.
fn is_as_imported(object: &Object) -> bool {
    object.author.is_none() && object.place.number() == object.version.0.unsigned_abs()
}

/// About what an object takes before compression.
pub(super) fn size(object: &Object) -> usize {
    FIXED_BYTES
        + object.place.0.len()
        + object.name.len()
        + object.description.len()
        + object.record.0.len()
}
