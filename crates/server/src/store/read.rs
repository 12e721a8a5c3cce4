//! The queries.

use jiff::Timestamp;
use walkdown_model::text::fold;
use walkdown_model::{
    ChangeId, ClassId, DeviceId, Node, Notice, Object, ObjectId, Place, Record, User, UserId,
    ValueRecord, Version, Watched,
};
use walkdown_protocol::{Outcome, Point};

use super::sql::{Row, Transaction, params, sort_key};
use crate::error::{Error, Result};
use crate::jobs::Job;
use crate::notify::Delivery;
use crate::store::{Account, KnownDevice, Reader, Received, Session, SourceRow, Visitor};

macro_rules! objects_where {
    ($rest:literal) => {
        concat!(
            "SELECT id, parent, place, version, class, name, description, children, documents,
                    record, deleted, author, moved FROM objects WHERE ",
            $rest
        )
    };
}

impl Reader for Transaction<'_> {
    fn setting_json(&self, key: &str) -> Result<Option<String>> {
        self.first("SELECT json FROM settings WHERE key = ?1", params![key], |row| row.get(0))
    }

    fn head(&self) -> Result<Option<Point>> {
        self.first("SELECT version, mark FROM points ORDER BY version DESC LIMIT 1", &[], |row| {
            Ok(Point { version: Version(row.get(0)?), mark: row.get(1)? })
        })
    }

    fn knows(&self, point: Point) -> Result<bool> {
        let sql = "SELECT 1 FROM points WHERE version = ?1 AND mark = ?2";
        Ok(self.first(sql, params![point.version.0, point.mark], |_| Ok(()))?.is_some())
    }

    fn object(&self, id: ObjectId) -> Result<Option<Object>> {
        self.first(objects_where!("id = ?1"), params![id.bytes()], object)
    }

    fn children_like(&self, parent: ObjectId, name: &str) -> Result<Vec<(ObjectId, String)>> {
        let sql =
            "SELECT id, name FROM objects WHERE parent = ?1 AND sort_key = ?2 AND NOT deleted";
        self.all(sql, params![parent.bytes(), sort_key(name)], |row| {
            Ok((ObjectId::from_bytes(row.get(0)?), row.get(1)?))
        })
    }

    fn child_nodes(&self, parent: ObjectId) -> Result<Vec<Node>> {
        let sql = "SELECT id, class, author, deleted FROM objects WHERE parent = ?1";
        self.all(sql, params![parent.bytes()], |row| {
            Ok(Node {
                id: ObjectId::from_bytes(row.get(0)?),
                class: ClassId(row.get(1)?),
                author: row.get::<Option<_>>(2)?.map(UserId::from_bytes),
                deleted: row.get(3)?,
                confirmed: false,
            })
        })
    }

    fn children(&self, parent: ObjectId) -> Result<Vec<Object>> {
        self.all(
            objects_where!("parent = ?1 AND NOT deleted ORDER BY sort_key, place"),
            params![parent.bytes()],
            object,
        )
    }

    fn successors(&self, predecessor: ObjectId) -> Result<Vec<ObjectId>> {
        let sql = "SELECT successor FROM successions WHERE predecessor = ?1";
        self.all(sql, params![predecessor.bytes()], |row| Ok(ObjectId::from_bytes(row.get(0)?)))
    }

    fn records(&self, object: ObjectId, since: Version, limit: u32) -> Result<Vec<ValueRecord>> {
        let sql = "SELECT record FROM records WHERE object = ?1 AND version > ?2
                   ORDER BY version DESC, rowid DESC LIMIT ?3";
        self.all(sql, params![object.bytes(), since.0, limit], |row| json(row, 0))
    }

    fn scan(&self, from: &Place, end: &Place, visit: Visitor<Object>) -> Result<()> {
        let sql = objects_where!("place >= ?1 AND place < ?2 ORDER BY place");
        self.each(sql, params![&from.0, &end.0], object, visit)
    }

    fn measure(&self, from: &Place, end: &Place) -> Result<[u64; 2]> {
        let sql = "SELECT count(*), coalesce(sum(octet_length(place) + octet_length(name)
                                                 + octet_length(description) + octet_length(record)), 0)
                   FROM objects WHERE place >= ?1 AND place < ?2";
        let found =
            self.first(sql, params![from.0, end.0], |row| Ok([row.get(0)?, row.get(1)?]))?;
        Ok(found.unwrap_or_default().map(i64::unsigned_abs))
    }

    fn written_after(&self, version: Version, visit: Visitor<(Object, Version)>) -> Result<()> {
        let read = |row: &dyn Row| Ok((object(row)?, Version(row.get(12)?)));
        self.each(objects_where!("version > ?1 ORDER BY version"), params![version.0], read, visit)
    }

    fn accounts(&self) -> Result<Vec<Account>> {
        self.all(
            "SELECT id, name, role, password_hash FROM users ORDER BY folded_name",
            &[],
            account,
        )
    }

    fn account_named(&self, name: &str) -> Result<Option<Account>> {
        let sql = "SELECT id, name, role, password_hash FROM users WHERE folded_name = ?1";
        self.first(sql, params![fold(name)], account)
    }

    fn session(&self, token_hash: &[u8]) -> Result<Option<Session>> {
        let sql = "SELECT id, name, role, device, expires_at
                   FROM sessions JOIN users ON id = \"user\" WHERE token_hash = ?1";
        self.first(sql, params![token_hash], |row| {
            Ok(Session {
                user: user(row)?,
                device: DeviceId::from_bytes(row.get(3)?),
                expires_at: Timestamp::from_millisecond(row.get(4)?).map_err(Error::storage)?,
            })
        })
    }

    fn devices(&self) -> Result<Vec<KnownDevice>> {
        self.all("SELECT device FROM devices ORDER BY rowid", &[], |row| json(row, 0))
    }

    fn device(&self, id: DeviceId) -> Result<Option<KnownDevice>> {
        self.first("SELECT device FROM devices WHERE id = ?1", params![id.bytes()], |row| {
            json(row, 0)
        })
    }

    fn outcome(&self, change: ChangeId) -> Result<Option<Outcome>> {
        self.first("SELECT outcome FROM changes WHERE id = ?1", params![change.bytes()], |row| {
            json(row, 0)
        })
    }

    fn open_changes(&self) -> Result<Vec<Received>> {
        let sql = "SELECT change, outcome, \"user\", device, received_at FROM changes
                   WHERE open ORDER BY rowid";
        self.all(sql, &[], |row| {
            Ok(Received {
                change: json(row, 0)?,
                outcome: json(row, 1)?,
                user: UserId::from_bytes(row.get(2)?),
                device: DeviceId::from_bytes(row.get(3)?),
                at: Timestamp::from_millisecond(row.get(4)?).map_err(Error::storage)?,
            })
        })
    }

    fn job(&self, id: i64) -> Result<Option<Job>> {
        self.first("SELECT job FROM jobs WHERE id = ?1", params![id], |row| json(row, 0))
    }

    fn jobs(&self, limit: u32) -> Result<Vec<Job>> {
        self.all("SELECT job FROM jobs ORDER BY id DESC LIMIT ?1", params![limit], |row| {
            json(row, 0)
        })
    }

    fn next_job(&self) -> Result<Option<Job>> {
        self.first("SELECT job FROM jobs WHERE NOT finished ORDER BY id LIMIT 1", &[], |row| {
            json(row, 0)
        })
    }

    fn has_watches(&self) -> Result<bool> {
        Ok(self.first("SELECT 1 FROM watches LIMIT 1", &[], |_| Ok(()))?.is_some())
    }

    fn watched(&self) -> Result<Vec<Watched>> {
        self.all("SELECT DISTINCT watched FROM watches", &[], |row| json(row, 0))
    }

    fn watchers(&self, watched: Watched) -> Result<Vec<UserId>> {
        self.all(
            "SELECT \"user\" FROM watches WHERE watched = ?1",
            params![serde_json::to_string(&watched)?],
            |row| Ok(UserId::from_bytes(row.get(0)?)),
        )
    }

    fn watches(&self, user: UserId) -> Result<Vec<(Watched, String)>> {
        self.all(
            "SELECT watched, name FROM watches WHERE \"user\" = ?1 ORDER BY name",
            params![user.bytes()],
            |row| Ok((json(row, 0)?, row.get(1)?)),
        )
    }

    fn notices(&self, user: UserId) -> Result<Vec<Notice>> {
        self.all(
            "SELECT notice FROM notices WHERE \"user\" = ?1 ORDER BY rowid DESC",
            params![user.bytes()],
            |row| json(row, 0),
        )
    }

    fn inbox_stamp(&self, user: UserId) -> Result<i64> {
        Ok(self
            .first("SELECT stamp FROM inboxes WHERE \"user\" = ?1", params![user.bytes()], |row| {
                row.get(0)
            })?
            .unwrap_or(0))
    }

    fn inbox_stamps(&self) -> Result<Vec<(UserId, i64)>> {
        self.all("SELECT \"user\", stamp FROM inboxes", &[], |row| {
            Ok((UserId::from_bytes(row.get(0)?), row.get(1)?))
        })
    }

    fn deliveries(&self, due_by: Option<Timestamp>) -> Result<Vec<Delivery>> {
        let read = |row: &dyn Row| json(row, 0);
        match due_by {
            Some(now) => self.all(
                "SELECT delivery FROM deliveries WHERE due <= ?1 ORDER BY due, rowid LIMIT 200",
                params![now.as_millisecond()],
                read,
            ),
            None => self.all("SELECT delivery FROM deliveries ORDER BY rowid", &[], read),
        }
    }

    fn source_row(&self, register: u32, key: &str) -> Result<Option<SourceRow>> {
        let sql = "SELECT object, parent, name, description, record
                   FROM source_rows WHERE register = ?1 AND key = ?2";
        self.first(sql, params![register, key], |row| {
            Ok(SourceRow {
                object: ObjectId::from_bytes(row.get(0)?),
                parent: ObjectId::from_bytes(row.get(1)?),
                name: row.get(2)?,
                description: row.get(3)?,
                record: Record(row.get(4)?),
            })
        })
    }
}

fn json<T: serde::de::DeserializeOwned>(row: &dyn Row, column: usize) -> Result<T> {
    Ok(serde_json::from_str(&row.get::<String>(column)?)?)
}

fn object(row: &dyn Row) -> Result<Object> {
    Ok(Object {
        id: ObjectId::from_bytes(row.get(0)?),
        parent: ObjectId::from_bytes(row.get(1)?),
        place: Place(row.get(2)?),
        version: Version(row.get(3)?),
        class: ClassId(row.get(4)?),
        name: row.get(5)?,
        description: row.get(6)?,
        children: row.get(7)?,
        documents: row.get(8)?,
        record: Record(row.get(9)?),
        deleted: row.get(10)?,
        author: row.get::<Option<_>>(11)?.map(UserId::from_bytes),
    })
}

fn user(row: &dyn Row) -> Result<User> {
    let role = row.get::<String>(2)?.parse().map_err(Error::storage)?;
    Ok(User { id: UserId::from_bytes(row.get(0)?), name: row.get(1)?, role })
}

fn account(row: &dyn Row) -> Result<Account> {
    Ok(Account { user: user(row)?, password_hash: row.get(3)? })
}
