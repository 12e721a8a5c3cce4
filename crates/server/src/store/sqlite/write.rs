//! The writes.

use jiff::Timestamp;
use rusqlite::{Params, params};
use walkdown_model::Object;
use walkdown_model::text::{fold, sort_key};
use walkdown_protocol::Point;

use super::Transaction;
use crate::error::Result;
use crate::store::{Account, Received, Session, SourceRow, Writer};

impl Transaction<'_> {
    fn run(&self, sql: &str, params: impl Params) -> Result<()> {
        self.sql().prepare_cached(sql)?.execute(params)?;
        Ok(())
    }
}

impl Writer for Transaction<'_> {
    fn put_setting_json(&mut self, key: &str, json: &str) -> Result<()> {
        self.run("REPLACE INTO settings VALUES (?, ?)", [key, json])
    }

    fn add_point(&mut self, point: Point) -> Result<()> {
        self.run("INSERT INTO points VALUES (?, ?)", [point.version.0, point.mark])
    }

    fn put_object(&mut self, object: &Object) -> Result<()> {
        self.run(
            "INSERT INTO objects (id, parent, place, version, class, name, sort_key, description,
                                  children, documents, record)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11)
             ON CONFLICT (id) DO UPDATE SET
                 moved = iif(place = ?3, moved, ?4),
                 parent = ?2, place = ?3, version = ?4, class = ?5, name = ?6, sort_key = ?7,
                 description = ?8, children = ?9, documents = ?10, record = ?11",
            params![
                object.id.bytes(),
                object.parent.bytes(),
                object.place.0,
                object.version.0,
                object.class.0,
                object.name,
                sort_key(&object.name),
                object.description,
                object.children,
                object.documents,
                object.record.0,
            ],
        )
    }

    fn put_account(&mut self, Account { user, password_hash }: &Account) -> Result<()> {
        self.run(
            "INSERT INTO users VALUES (?1, ?2, ?3, ?4, ?5)
             ON CONFLICT (id) DO UPDATE SET role = ?4, password_hash = ?5",
            params![
                user.id.bytes(),
                user.name,
                fold(&user.name),
                user.role.to_string(),
                password_hash
            ],
        )
    }

    fn add_session(&mut self, token_hash: &[u8], session: &Session) -> Result<()> {
        let expires_at = session.expires_at.as_millisecond();
        self.run(
            "INSERT INTO sessions VALUES (?, ?, ?, ?)",
            params![token_hash, session.user.id.bytes(), session.device.bytes(), expires_at],
        )
    }

    fn remove_sessions_expired_at(&mut self, now: Timestamp) -> Result<()> {
        self.run("DELETE FROM sessions WHERE expires_at <= ?", [now.as_millisecond()])
    }

    fn add_change(&mut self, received: &Received) -> Result<()> {
        self.run(
            "INSERT INTO changes VALUES (?, ?, ?, ?, ?, ?)",
            params![
                received.change.id.bytes(),
                received.user.bytes(),
                received.device.bytes(),
                received.at.as_millisecond(),
                serde_json::to_string(received.change)?,
                serde_json::to_string(received.outcome)?,
            ],
        )
    }

    fn put_source_row(&mut self, register: u32, key: &str, row: &SourceRow) -> Result<()> {
        self.run(
            "REPLACE INTO source_rows VALUES (?, ?, ?, ?, ?, ?, ?)",
            params![
                register,
                key,
                row.object.bytes(),
                row.parent.bytes(),
                row.name,
                row.description,
                row.record.0
            ],
        )
    }

    fn commit(self: Box<Self>) -> Result<()> {
        Ok(self.sql().execute_batch("COMMIT")?)
    }
}
