//! The user's notifications and watches.

use rusqlite::params;
use walkdown_model::{Inbox, InboxEdit};
use walkdown_protocol::EditInbox;

use crate::database::Writing;
use crate::{Replica, Result, Snapshot};

pub struct InboxErrand {
    pub request: EditInbox,
    /// The number of the last edit in it.
    through: i64,
}

impl Snapshot<'_> {
    pub fn inbox(&self) -> Result<Inbox> {
        let read = |row: &rusqlite::Row| Ok(serde_json::from_str(&row.get::<_, String>(0)?)?);
        Ok(self.first("SELECT inbox FROM inbox", [], read)?.unwrap_or_default())
    }

    pub fn unread(&self) -> Result<u64> {
        self.count("SELECT coalesce(max(unread), 0) FROM inbox", [])
    }

    /// What to ask, if the device has edits to hand in, or another stamp than the server's.
    pub fn inbox_errand(&self, stamp: i64) -> Result<Option<InboxErrand>> {
        let (numbers, edits): (Vec<_>, Vec<_>) = self.inbox_edits()?.into_iter().unzip();
        let own = self.first("SELECT stamp FROM inbox", [], |row| Ok(row.get(0)?))?.unwrap_or(0);
        let through = numbers.last().copied().unwrap_or(0);
        Ok((stamp != own || !edits.is_empty())
            .then_some(InboxErrand { request: EditInbox { edits }, through }))
    }

    fn inbox_edits(&self) -> Result<Vec<(i64, InboxEdit)>> {
        self.all("SELECT number, edit FROM inbox_edits ORDER BY number", [], |row| {
            Ok((row.get(0)?, serde_json::from_str(&row.get::<_, String>(1)?)?))
        })
    }
}

impl Replica {
    pub fn edit_inbox(&self, edit: &InboxEdit) -> Result<()> {
        self.write(|writing| {
            writing
                .run("INSERT INTO inbox_edits (edit) VALUES (?)", [serde_json::to_string(edit)?])?;
            writing.put_inbox(writing.inbox()?)
        })
    }

    pub fn take_inbox(&self, errand: &InboxErrand, inbox: Inbox) -> Result<()> {
        self.write(|writing| {
            writing.run("DELETE FROM inbox_edits WHERE number <= ?", [errand.through])?;
            writing.put_inbox(inbox)
        })
    }
}

impl Writing<'_> {
    fn put_inbox(&self, mut inbox: Inbox) -> Result<()> {
        self.inbox_edits()?.iter().for_each(|(_, edit)| inbox.edit(edit));
        let row =
            params![serde_json::to_string(&inbox)?, inbox.stamp, inbox.unread().count() as u32];
        self.run("REPLACE INTO inbox (rowid, inbox, stamp, unread) VALUES (1, ?, ?, ?)", row)
            .map(drop)
    }
}
