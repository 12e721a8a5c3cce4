//! The outbox's entries, and what the user is shown of them.

use std::collections::{HashMap, HashSet};

use rusqlite::{Row, params};
use walkdown_model::{Change, ChangeId, Creation, Effect, Field, ObjectId};
use walkdown_words::{Words, say};

use crate::database::Writing;
use crate::{Error, Result, Snapshot};

/// The version of the JSON that this release writes into the outbox.
const FORMAT: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum State {
    Pending,
    Conflict,
    Rejected,
    Accepted,
    Withdrawn,
}

impl State {
    const NAMES: [(Self, &str); 5] = [
        (Self::Pending, "pending"),
        (Self::Conflict, "conflict"),
        (Self::Rejected, "rejected"),
        (Self::Accepted, "accepted"),
        (Self::Withdrawn, "withdrawn"),
    ];

    pub(crate) fn is_unsent(self) -> bool {
        matches!(self, Self::Pending | Self::Conflict | Self::Rejected)
    }

    pub(crate) fn has_failed(self) -> bool {
        matches!(self, Self::Conflict | Self::Rejected)
    }

    fn name(self) -> &'static str {
        Self::NAMES[self as usize].1
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Entry {
    pub change: Change,
    pub label: String,
    pub state: State,
    /// Whether it may have reached the server.
    pub sent: bool,
    /// Whether a server that has been restored since had accepted it.
    pub again: bool,
    pub reason: Option<Words>,
}

impl Entry {
    /// Whether the server may have applied it without the device knowing.
    pub(crate) fn in_doubt(&self) -> bool {
        self.sent && matches!(self.state, State::Pending | State::Withdrawn)
    }
}

/// A creation, or the latest change to a field, that the server has not accepted.
#[derive(Debug)]
pub struct Unsent {
    pub change: Change,
    /// The name of the field or the new object when the change was made.
    pub label: String,
    pub state: UnsentState,
}

#[derive(Debug, PartialEq)]
pub enum UnsentState {
    Pending,
    Conflict,
    Rejected(Words),
}

/// Fields with unsent work.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Counts {
    pub pending: u64,
    pub conflicts: u64,
    pub rejected: u64,
}

/// A query whose rows [`entry`] reads.
macro_rules! select_entries {
    ($rest:literal) => {
        concat!("SELECT format, change, label, state, sent, reason, again FROM outbox ", $rest)
    };
}
pub(crate) use select_entries;

pub(crate) fn entry(row: &Row) -> Result<Entry> {
    let state: String = row.get(3)?;
    let state = State::NAMES.iter().find(|(_, name)| *name == state);
    let (Some((state, _)), FORMAT) = (state, row.get(0)?) else { return Err(Error::Newer) };
    Ok(Entry {
        change: serde_json::from_str(&row.get::<_, String>(1)?)?,
        label: row.get(2)?,
        state: *state,
        sent: row.get(4)?,
        reason: row
            .get::<_, Option<String>>(5)?
            .map(|json| serde_json::from_str(&json))
            .transpose()?,
        again: row.get(6)?,
    })
}

impl Snapshot<'_> {
    /// All unsent work, oldest first.
    pub fn unsent(&self) -> Result<Vec<Unsent>> {
        self.unsent_entries().map(latest_by_field)
    }

    pub fn unsent_of(&self, object: ObjectId) -> Result<Vec<Unsent>> {
        Ok(latest_by_field(self.entries_of(object)?))
    }

    pub fn has_unsent(&self, object: ObjectId) -> Result<bool> {
        Ok(self.count("SELECT count(*) FROM originals WHERE id = ?", [object.bytes()])? > 0)
    }

    /// The objects directly below one that have unsent work, and whether any of it has failed.
    pub fn unsent_below(&self, parent: ObjectId) -> Result<HashMap<ObjectId, bool>> {
        let sql = "SELECT originals.id, max(state IN ('conflict', 'rejected'))
                   FROM originals CROSS JOIN outbox ON outbox.object = originals.id
                   WHERE is_in = ? GROUP BY originals.id";
        let rows = self.all(sql, [parent.bytes()], |row| {
            Ok((ObjectId::from_bytes(row.get(0)?), row.get(1)?))
        })?;
        Ok(rows.into_iter().collect())
    }

    pub fn counts(&self) -> Result<Counts> {
        // With `max`, SQLite takes the other columns from the row that has the maximum.
        let sql = "SELECT state, count(*) FROM (
                       SELECT state, max(number) FROM outbox
                       WHERE state IN ('pending', 'conflict', 'rejected')
                       GROUP BY object, change -> '$.effect.set.field')
                   GROUP BY state";
        let by_state: Vec<(String, u32)> =
            self.all(sql, [], |row| Ok((row.get(0)?, row.get(1)?)))?;
        let of = |state: State| {
            by_state.iter().find(|(name, _)| name == state.name()).map_or(0, |found| found.1.into())
        };
        Ok(Counts {
            pending: of(State::Pending),
            conflicts: of(State::Conflict),
            rejected: of(State::Rejected),
        })
    }

    pub(crate) fn unsent_entries(&self) -> Result<Vec<Entry>> {
        let sql =
            select_entries!("WHERE state IN ('pending', 'conflict', 'rejected') ORDER BY number");
        self.all(sql, [], entry)
    }

    pub(crate) fn has_entries(&self, object: ObjectId) -> Result<bool> {
        Ok(self.count("SELECT count(*) FROM outbox WHERE object = ?", [object.bytes()])? > 0)
    }

    /// Whether the server may have been told that the user is done with this change.
    pub(crate) fn may_be_closed(&self, id: ChangeId) -> Result<bool> {
        Ok(self.count("SELECT count(*) FROM settled WHERE id = ? AND NOT sent", [id.bytes()])? == 0)
    }

    pub(crate) fn last_entry(&self) -> Result<Option<ChangeId>> {
        self.first("SELECT id FROM outbox ORDER BY number DESC LIMIT 1", [], |row| {
            Ok(ChangeId::from_bytes(row.get(0)?))
        })
    }

    /// Whether the object was created here and the server cannot have it. Edits then become part
    /// of its creation.
    pub fn is_draft(&self, object: ObjectId) -> Result<bool> {
        Ok(self.draft_of(object)?.is_some())
    }

    pub(crate) fn draft_of(&self, object: ObjectId) -> Result<Option<(Entry, Creation)>> {
        let mut open =
            self.entries_of(object)?.into_iter().filter(|e| e.state.is_unsent() && !e.in_doubt());
        Ok(open.find_map(|entry| match entry.change.effect.clone() {
            Effect::Create(creation) => Some((entry, creation)),
            Effect::Set(_) => None,
        }))
    }

    /// An object's entries in any state, oldest first.
    pub(crate) fn entries_of(&self, object: ObjectId) -> Result<Vec<Entry>> {
        self.all(select_entries!("WHERE object = ? ORDER BY number"), [object.bytes()], entry)
    }
}

fn latest_by_field(entries: Vec<Entry>) -> Vec<Unsent> {
    let mut seen = HashSet::new();
    let mut latest = Vec::new();
    for Entry { change, label, state, reason, .. } in entries.into_iter().rev() {
        let state = match state {
            State::Pending => UnsentState::Pending,
            State::Conflict => UnsentState::Conflict,
            State::Rejected => UnsentState::Rejected(reason.unwrap_or("".into())),
            State::Accepted | State::Withdrawn => continue,
        };
        if seen.insert((change.object, change.field().cloned())) {
            latest.push(Unsent { change, label, state });
        }
    }
    latest.reverse();
    latest
}

impl Writing<'_> {
    /// Adds an entry, or brings back one that was withdrawn.
    pub(crate) fn add_entry(
        &self,
        Entry { change, label, state, sent, again, reason }: &Entry,
    ) -> Result<()> {
        let (id, json) = (change.id.bytes(), serde_json::to_string(change)?);
        let moves = change.field() == Some(&Field::Parent);
        let reason = reason.as_ref().map(serde_json::to_string).transpose()?;
        self.run("DELETE FROM settled WHERE id = ?", [id])?;
        self.run(
            "INSERT INTO outbox (id, object, label, format, change, state, sent, again, moves, reason)
             VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)
             ON CONFLICT (id) DO UPDATE SET state = 'pending', closed_at = NULL WHERE state = 'withdrawn'",
            params![id, change.object.bytes(), label, FORMAT, json, state.name(), sent, again, moves, reason],
        )?;
        Ok(())
    }

    pub(crate) fn set_sent(&self, id: ChangeId, sent: bool) -> Result<()> {
        self.run(
            "UPDATE outbox SET sent = ?1 WHERE id = ?2 AND sent <> ?1",
            params![sent, id.bytes()],
        )
        .map(drop)
    }

    pub(crate) fn set_state(
        &self,
        id: ChangeId,
        state: State,
        reason: Option<Words>,
    ) -> Result<()> {
        let reason = reason.as_ref().map(serde_json::to_string).transpose()?;
        let sql = "UPDATE outbox SET state = ?, reason = ? WHERE id = ?";
        self.run(sql, params![state.name(), reason, id.bytes()])?;
        Ok(())
    }

    /// Removes an entry. One that the server may have applied is remembered, so that the user's
    /// next edit of its field does not conflict with it.
    pub(crate) fn take_back(&self, entry: &Entry) -> Result<()> {
        let id = entry.change.id;
        if entry.in_doubt() || entry.state.has_failed() {
            self.run("REPLACE INTO settled (id) VALUES (?)", [id.bytes()])?;
        }
        if entry.in_doubt() {
            return self.set_state(id, State::Withdrawn, None);
        }
        self.run("DELETE FROM outbox WHERE id = ?", [id.bytes()]).map(drop)
    }

    /// A pull or a revert can leave a pending move below its own object, where no list would lead
    /// to it. The server would reject it, so it is rejected here already.
    pub(crate) fn reject_cycles(&self) -> Result<()> {
        let sql =
            select_entries!("WHERE moves AND state = 'pending' AND NOT sent ORDER BY number DESC");
        for Entry { change, .. } in self.all(sql, [], entry)? {
            let Some(object) = self.object(change.object)? else { continue };
            if change.target() == Some(object.parent)
                && self.ancestors(&object)?.iter().any(|above| above.id == object.id)
            {
                self.set_state(change.id, State::Rejected, Some(say!("move-below-itself")))?;
                self.refresh(object.id)?;
            }
        }
        Ok(())
    }
}
