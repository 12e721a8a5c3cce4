//! Finds the objects that a scan means, and remembers which it has unlocked.

use std::collections::HashSet;

use jiff::{SignedDuration, Timestamp};
use rusqlite::params;
use walkdown_model::{Capability, Code, Fit, Nameplate, Object, ObjectId, Unpacked};

use crate::{Replica, Result, Snapshot};

pub const UNLOCK_LASTS: SignedDuration = SignedDuration::from_mins(15);
/// How many hits of each fragment of a nameplate are looked at.
const CANDIDATES: usize = 150;

impl Snapshot<'_> {
    /// The objects outside the bin that fit a code best, and at most `limit` of them.
    pub fn fitting(&self, code: &Code, limit: usize) -> Result<Vec<Object>> {
        let (schema, mut found) = (&self.setup()?.schema, Vec::<Object>::new());
        for fit in [Fit::Id, Fit::Code, Fit::Value] {
            let mut consider = |object: Object| {
                if found.len() < limit
                    && Unpacked::new(schema, &object)?.fit(code) == Some(fit)
                    && found.iter().all(|other| other.id != object.id)
                    && !self.is_in_bin(object.id)?
                {
                    found.push(object);
                }
                Ok(found.len() < limit)
            };
            match (fit, code.id) {
                (Fit::Id, None) => {}
                (Fit::Id, Some(id)) => _ = self.object(id)?.map(consider).transpose()?,
                (Fit::Code, _) => code
                    .spellings()
                    .iter()
                    .try_for_each(|text| self.candidates_by_code(text, &mut consider))?,
                (Fit::Value, _) => code
                    .spellings()
                    .iter()
                    .try_for_each(|text| self.candidates(text, &mut consider))?,
            }
            if !found.is_empty() {
                break;
            }
        }
        Ok(found)
    }

    /// The objects that resemble a nameplate, in no order.
    pub fn resembling(&self, plate: &Nameplate) -> Result<Vec<Object>> {
        let (schema, mut seen, mut found) = (&self.setup()?.schema, HashSet::new(), Vec::new());
        for fragment in plate.fragments() {
            for object in self.search(&fragment, CANDIDATES)? {
                if seen.insert(object.id) && !schema.is_attached(object.class) {
                    let likeness = plate.likeness(&Unpacked::new(schema, &object)?);
                    found.extend(likeness.map(|_| object));
                }
            }
        }
        Ok(found)
    }

    /// Whether the object has to be scanned before it can be edited. One that the user is still
    /// creating has no label yet.
    pub fn needs_scan(&self, object: &Object, now: Timestamp) -> Result<bool> {
        if !self.setup()?.schema.has(object.class, Capability::UnlockByScan)
            || self.is_draft(object.id)?
        {
            return Ok(false);
        }
        // The upper bound keeps a clock that was put back from stretching the time.
        let sql = "SELECT count(*) FROM unlocks WHERE object = ?1 AND at > ?2 - ?3 AND at <= ?2";
        let lasts = UNLOCK_LASTS.as_secs() * 1000;
        Ok(self.count(sql, params![object.id.bytes(), now.as_millisecond(), lasts])? == 0)
    }
}

impl Replica {
    /// Notes that objects have been scanned.
    pub fn unlock(&self, objects: &[ObjectId], now: Timestamp) -> Result<()> {
        self.write(|writing| {
            let (now, lasts) = (now.as_millisecond(), UNLOCK_LASTS.as_secs() * 1000);
            writing.run("DELETE FROM unlocks WHERE at < ?", [now - lasts])?;
            objects.iter().try_for_each(|id| {
                writing
                    .run("REPLACE INTO unlocks VALUES (?, ?)", params![id.bytes(), now])
                    .map(drop)
            })
        })
    }
}
