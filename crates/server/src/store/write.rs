//! The writes.

use jiff::Timestamp;
use walkdown_model::text::fold;
use walkdown_model::{ChangeId, Notice, NoticeId, Object, ObjectId, UserId, ValueRecord, Watched};
use walkdown_protocol::{Outcome, Point};

use super::sql::{Transaction, params, sort_key};
use crate::error::Result;
use crate::jobs::Job;
use crate::notify::Delivery;
use crate::store::{Account, KnownDevice, Received, Session, SourceRow, Writer};

impl Writer for Transaction<'_> {
    fn put_setting_json(&mut self, key: &str, json: &str) -> Result<()> {
        self.run(
            "INSERT INTO settings VALUES (?1, ?2) ON CONFLICT (key) DO UPDATE SET json = ?2",
            params![key, json],
        )
    }

    fn add_point(&mut self, point: Point) -> Result<()> {
        self.run("INSERT INTO points VALUES (?1, ?2)", params![point.version.0, point.mark])
    }

    fn put_object(&mut self, object: &Object) -> Result<()> {
        self.run(
            "INSERT INTO objects (id, parent, place, version, class, name, sort_key, description,
                                  children, documents, record, deleted, author)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13)
             ON CONFLICT (id) DO UPDATE SET
                 moved = CASE WHEN objects.place = ?3 THEN objects.moved ELSE ?4 END,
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
        self.run(
            "INSERT INTO records VALUES (?1, ?2, ?3)",
            params![record.object.bytes(), record.version.0, serde_json::to_string(record)?],
        )
    }

    fn set_succession(
        &mut self,
        predecessor: ObjectId,
        successor: ObjectId,
        holds: bool,
    ) -> Result<()> {
        let sql = match holds {
            true => "INSERT INTO successions VALUES (?1, ?2) ON CONFLICT DO NOTHING",
            false => "DELETE FROM successions WHERE predecessor = ?1 AND successor = ?2",
        };
        self.run(sql, params![predecessor.bytes(), successor.bytes()])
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
                password_hash.as_deref()
            ],
        )
    }

    fn add_session(&mut self, token_hash: &[u8], session: &Session) -> Result<()> {
        let expires_at = session.expires_at.as_millisecond();
        self.run(
            "INSERT INTO sessions VALUES (?1, ?2, ?3, ?4)",
            params![token_hash, session.user.id.bytes(), session.device.bytes(), expires_at],
        )
    }

    fn remove_sessions_expired_at(&mut self, now: Timestamp) -> Result<()> {
        self.run("DELETE FROM sessions WHERE expires_at <= ?1", params![now.as_millisecond()])
    }

    fn remove_sessions_of(&mut self, user: UserId) -> Result<()> {
        self.run("DELETE FROM sessions WHERE \"user\" = ?1", params![user.bytes()])
    }

    fn remove_session(&mut self, token_hash: &[u8]) -> Result<()> {
        self.run("DELETE FROM sessions WHERE token_hash = ?1", params![token_hash])
    }

    fn put_device(&mut self, device: &KnownDevice) -> Result<()> {
        let (id, json) = (device.id.bytes(), serde_json::to_string(device)?);
        self.run("DELETE FROM devices WHERE id = ?1", params![id])?;
        self.run("INSERT INTO devices VALUES (?1, ?2)", params![id, json])
    }

    fn close_change(&mut self, change: ChangeId, user: UserId) -> Result<()> {
        self.run(
            "UPDATE changes SET open = FALSE WHERE id = ?1 AND \"user\" = ?2",
            params![change.bytes(), user.bytes()],
        )
    }

    fn add_change(&mut self, received: &Received) -> Result<()> {
        self.run(
            "INSERT INTO changes VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)",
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
        let SourceRow { object, parent, name, description, record } = row;
        let (object, parent) = (object.bytes(), parent.bytes());
        let row = params![register, key, object, parent, name, description, record.0];
        // A key may be too long for a unique index of PostgreSQL, which an upsert needs.
        let update = "UPDATE source_rows SET object = ?3, parent = ?4, name = ?5, description = ?6,
                                             record = ?7 WHERE register = ?1 AND key = ?2";
        match self.0.run(update, row)? {
            0 => self.run("INSERT INTO source_rows VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7)", row),
            _ => Ok(()),
        }
    }

    fn put_job(&mut self, job: &Job) -> Result<()> {
        self.run(
            "INSERT INTO jobs VALUES (?1, ?2, ?3)
             ON CONFLICT (id) DO UPDATE SET finished = ?2, job = ?3",
            params![job.id, job.finished_at.is_some(), serde_json::to_string(job)?],
        )
    }

    fn remove_jobs_finished_before(&mut self, id: i64) -> Result<()> {
        self.run("DELETE FROM jobs WHERE finished AND id < ?1", params![id])
    }

    fn put_watch(&mut self, user: UserId, watched: Watched, name: Option<&str>) -> Result<()> {
        let (user, watched) = (user.bytes(), serde_json::to_string(&watched)?);
        match name {
            Some(name) => self.run(
                "INSERT INTO watches VALUES (?1, ?2, ?3)
                 ON CONFLICT (watched, \"user\") DO UPDATE SET name = ?3",
                params![watched, user, name],
            ),
            None => self.run(
                "DELETE FROM watches WHERE watched = ?1 AND \"user\" = ?2",
                params![watched, user],
            ),
        }
    }

    fn put_notice(&mut self, user: UserId, notice: &Notice) -> Result<()> {
        self.run(
            "INSERT INTO notices VALUES (?1, ?2, ?3) ON CONFLICT (id) DO UPDATE SET notice = ?3",
            params![notice.id.bytes(), user.bytes(), serde_json::to_string(notice)?],
        )
    }

    fn stamp_inbox(&mut self, user: UserId, stamp: i64, kept: u32) -> Result<()> {
        self.run(
            "INSERT INTO inboxes VALUES (?1, ?2) ON CONFLICT (\"user\") DO UPDATE SET stamp = ?2",
            params![user.bytes(), stamp],
        )?;
        self.run(
            "DELETE FROM notices WHERE \"user\" = ?1 AND rowid <= (
                 SELECT rowid FROM notices WHERE \"user\" = ?1 ORDER BY rowid DESC LIMIT 1 OFFSET ?2)",
            params![user.bytes(), kept],
        )
    }

    fn put_delivery(&mut self, delivery: &Delivery) -> Result<()> {
        let sql = "INSERT INTO deliveries VALUES (?1, ?2, ?3)
                   ON CONFLICT (id) DO UPDATE SET due = ?2, delivery = ?3";
        self.run(
            sql,
            params![
                delivery.id.bytes(),
                delivery.due.map(Timestamp::as_millisecond),
                serde_json::to_string(delivery)?
            ],
        )
    }

    fn remove_delivery(&mut self, id: NoticeId) -> Result<()> {
        self.run("DELETE FROM deliveries WHERE id = ?1", params![id.bytes()])
    }

    fn begin_part(&mut self) -> Result<()> {
        self.run("SAVEPOINT part", &[])
    }

    fn end_part(&mut self, keeps: bool) -> Result<()> {
        if !keeps {
            self.run("ROLLBACK TO part", &[])?;
        }
        self.run("RELEASE part", &[])
    }

    fn commit(self: Box<Self>) -> Result<()> {
        self.0.commit()
    }
}
