//! The writes.

use jiff::Timestamp;
use rusqlite::{Params, params};
use walkdown_model::text::{fold, sort_key};
use walkdown_model::{ChangeId, Notice, NoticeId, Object, ObjectId, UserId, ValueRecord, Watched};
use walkdown_protocol::{Outcome, Point};

use super::Transaction;
use crate::error::Result;
use crate::jobs::Job;
use crate::notify::Delivery;
use crate::store::{Account, KnownDevice, Received, Session, SourceRow, Writer};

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
                                  children, documents, record, deleted, author)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13)
             ON CONFLICT (id) DO UPDATE SET
                 moved = iif(place = ?3, moved, ?4),
                 parent = ?2, place = ?3, version = ?4, class = ?5, name = ?6, sort_key = ?7,
                 description = ?8, children = ?9, documents = ?10, record = ?11, deleted = ?12",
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
                object.deleted,
                object.author.map(UserId::bytes),
            ],
        )
    }

    fn add_record(&mut self, record: &ValueRecord) -> Result<()> {
        let row = params![record.object.bytes(), record.version.0, serde_json::to_string(record)?];
        self.run("INSERT INTO records VALUES (?, ?, ?)", row)
    }

    fn set_succession(
        &mut self,
        predecessor: ObjectId,
        successor: ObjectId,
        holds: bool,
    ) -> Result<()> {
        let sql = match holds {
            true => "REPLACE INTO successions VALUES (?, ?)",
            false => "DELETE FROM successions WHERE predecessor = ? AND successor = ?",
        };
        self.run(sql, [predecessor.bytes(), successor.bytes()])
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

    fn remove_sessions_of(&mut self, user: UserId) -> Result<()> {
        self.run("DELETE FROM sessions WHERE user = ?", [user.bytes()])
    }

    fn remove_session(&mut self, token_hash: &[u8]) -> Result<()> {
        self.run("DELETE FROM sessions WHERE token_hash = ?", [token_hash])
    }

    fn put_device(&mut self, device: &KnownDevice) -> Result<()> {
        let row = params![device.id.bytes(), serde_json::to_string(device)?];
        self.run("REPLACE INTO devices VALUES (?, ?)", row)
    }

    fn close_change(&mut self, change: ChangeId, user: UserId) -> Result<()> {
        self.run(
            "UPDATE changes SET open = 0 WHERE id = ? AND user = ?",
            [change.bytes(), user.bytes()],
        )
    }

    fn add_change(&mut self, received: &Received) -> Result<()> {
        self.run(
            "INSERT INTO changes VALUES (?, ?, ?, ?, ?, ?, ?)",
            params![
                received.change.id.bytes(),
                received.user.bytes(),
                received.device.bytes(),
                received.at.as_millisecond(),
                serde_json::to_string(&received.change)?,
                serde_json::to_string(&received.outcome)?,
                !matches!(received.outcome, Outcome::Accepted { .. }),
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

    fn put_job(&mut self, job: &Job) -> Result<()> {
        let row = params![job.id, job.finished_at.is_some(), serde_json::to_string(job)?];
        self.run("REPLACE INTO jobs VALUES (?, ?, ?)", row)
    }

    fn remove_jobs_finished_before(&mut self, id: i64) -> Result<()> {
        self.run("DELETE FROM jobs WHERE finished AND id < ?", [id])
    }

    fn put_watch(&mut self, user: UserId, watched: Watched, name: Option<&str>) -> Result<()> {
        let (user, watched) = (user.bytes(), serde_json::to_string(&watched)?);
        match name {
            Some(name) => {
                self.run("REPLACE INTO watches VALUES (?, ?, ?)", params![watched, user, name])
            }
            None => self
                .run("DELETE FROM watches WHERE watched = ? AND user = ?", params![watched, user]),
        }
    }

    fn put_notice(&mut self, user: UserId, notice: &Notice) -> Result<()> {
        let row = params![notice.id.bytes(), user.bytes(), serde_json::to_string(notice)?];
        self.run(
            "INSERT INTO notices VALUES (?1, ?2, ?3) ON CONFLICT (id) DO UPDATE SET notice = ?3",
            row,
        )
    }

    fn stamp_inbox(&mut self, user: UserId, stamp: i64, kept: u32) -> Result<()> {
        self.run("REPLACE INTO inboxes VALUES (?, ?)", params![user.bytes(), stamp])?;
        self.run(
            "DELETE FROM notices WHERE rowid IN (SELECT rowid FROM notices WHERE user = ? ORDER BY rowid DESC LIMIT -1 OFFSET ?)",
            params![user.bytes(), kept],
        )
    }

    fn put_delivery(&mut self, delivery: &Delivery) -> Result<()> {
        let row = params![
            delivery.id.bytes(),
            delivery.due.map(Timestamp::as_millisecond),
            serde_json::to_string(delivery)?
        ];
        self.run("INSERT INTO deliveries VALUES (?1, ?2, ?3) ON CONFLICT (id) DO UPDATE SET due = ?2, delivery = ?3", row)
    }

    fn remove_delivery(&mut self, id: NoticeId) -> Result<()> {
        self.run("DELETE FROM deliveries WHERE id = ?", [id.bytes()])
    }

    fn begin_part(&mut self) -> Result<()> {
        self.run("SAVEPOINT part", [])
    }

    fn end_part(&mut self, keeps: bool) -> Result<()> {
        if !keeps {
            self.run("ROLLBACK TO part", [])?;
        }
        self.run("RELEASE part", [])
    }

    fn commit(self: Box<Self>) -> Result<()> {
        Ok(self.sql().execute_batch("COMMIT")?)
    }
}
