//! Remembers which objects a scan has unlocked.

use jiff::{SignedDuration, Timestamp};
use rusqlite::params;
use walkdown_model::{Capability, Object, ObjectId};

use crate::{Replica, Result, Snapshot};

pub const UNLOCK_LASTS: SignedDuration = SignedDuration::from_mins(15);

impl Snapshot<'_> {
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
