//! The outbox's entries, and what the user is shown of them.

use std::collections::HashSet;

use rusqlite::{Row, params};
use walkdown_model::{Change, ChangeId, ObjectId};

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

    fn name(self) -> &'static str {
        Self::NAMES[self as usize].1
    }
}

pub(crate) struct Entry {
    pub change: Change,
    pub label: String,
    pub state: State,
    /// Whether it may have reached the server.
    pub sent: bool,
    pub reason: Option<String>,
}

/// The latest change to a field that the server has not accepted.
#[derive(Debug)]
pub struct Unsent {
    pub change: Change,
    /// The field's name when the change was made.
    pub label: String,
    pub state: UnsentState,
}

#[derive(Debug, PartialEq)]
pub enum UnsentState {
    Pending,
    Conflict,
    Rejected(String),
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
        concat!("SELECT format, change, label, state, sent, reason FROM outbox ", $rest)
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
        reason: row.get(5)?,
    })
}

impl Snapshot<'_> {
    /// All unsent work, oldest first.
    pub fn unsent(&self) -> Result<Vec<Unsent>> {
        let sql =
            select_entries!("WHERE state IN ('pending', 'conflict', 'rejected') ORDER BY number");
        Ok(latest_by_field(self.all(sql, [], entry)?))
    }

    pub fn unsent_of(&self, object: ObjectId) -> Result<Vec<Unsent>> {
        Ok(latest_by_field(self.entries_of(object)?))
    }

    pub fn has_unsent(&self, object: ObjectId) -> Result<bool> {
        Ok(self.count("SELECT count(*) FROM originals WHERE id = ?", [object.bytes()])? > 0)
    }

    pub fn counts(&self) -> Result<Counts> {
        // With `max`, SQLite takes the other columns from the row that has the maximum.
        let sql = "SELECT state, count(*) FROM (
                       SELECT state, max(number) FROM outbox
                       WHERE state IN ('pending', 'conflict', 'rejected')
                       GROUP BY object, change -> 'field')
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
            State::Rejected => UnsentState::Rejected(reason.unwrap_or_default()),
            State::Accepted | State::Withdrawn => continue,
        };
        if seen.insert((change.object, change.field.clone())) {
            latest.push(Unsent { change, label, state });
        }
    }
    latest.reverse();
    latest
}

impl Writing<'_> {
    pub(crate) fn add_entry(&self, change: &Change, label: &str) -> Result<()> {
        let json = serde_json::to_string(change)?;
        self.run(
            "INSERT INTO outbox (id, object, label, format, change, state)
             VALUES (?, ?, ?, ?, ?, 'pending')",
            params![change.id.bytes(), change.object.bytes(), label, FORMAT, json],
        )?;
        Ok(())
    }

    pub(crate) fn set_state(&self, id: ChangeId, state: State, reason: Option<&str>) -> Result<()> {
        let sql = "UPDATE outbox SET state = ?, reason = ? WHERE id = ?";
        self.run(sql, params![state.name(), reason, id.bytes()])?;
        Ok(())
    }

    pub(crate) fn remove_entry(&self, id: ChangeId) -> Result<()> {
        self.run("DELETE FROM outbox WHERE id = ?", [id.bytes()])?;
        Ok(())
    }
}
