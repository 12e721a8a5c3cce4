//! The storage boundary. Rules live above it, and one set of statements serves both databases.
//!
//! A store gives readers a snapshot and admits one writer at a time, on whichever node. The order of
//! versions is therefore the order of commits, and a pull cannot skip a write that committed late.

mod copy;
mod postgres;
mod read;
mod sql;
mod sqlite;
mod write;

use std::ops::ControlFlow;
use std::path::Path;
use std::time::Duration;

use jiff::Timestamp;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use walkdown_model::{
    Change, ChangeId, DeviceId, Field, Fields, Node, Notice, NoticeId, Object, ObjectId, Place,
    Record, Schema, User, UserId, ValueRecord, Version, Watched,
};
use walkdown_protocol::{Outcome, Point};

pub(crate) use self::postgres::PostgresStore;
use self::sql::Transaction;
pub(crate) use self::sqlite::{SqliteStore, is_backup, pack_files, unpack_files};
use crate::error::Result;
use crate::jobs::Job;
use crate::notify::Delivery;

/// No more of an object's value records are looked at than the newest.
pub(crate) const MAX_RECORDS: u32 = 1000;

/// How long to wait for a writer in another process, such as an import.
const PATIENCE: Duration = Duration::from_secs(25);
/// The longest that a [`Listener`] keeps its caller waiting.
const LISTENS_FOR: Duration = Duration::from_secs(5);

pub(crate) trait Store: Send + Sync {
    fn begin(&self, writes: bool) -> Result<Transaction<'_>>;
    /// Writes one consistent state into an empty file, while others go on writing.
    fn copy_into(&self, file: &Path) -> Result<()>;
    /// Takes over all of `source` in one transaction, which other processes see like any write.
    fn replace_with(&self, source: &SqliteStore) -> Result<()>;
    /// Nothing while another process has the turn of this name.
    fn take_turn(&self, name: &str) -> Result<Option<Box<dyn Turn>>>;
    fn listen(&self) -> Result<Box<dyn Listener>>;

    fn read(&self) -> Result<Box<dyn Reader + '_>> {
        Ok(Box::new(self.begin(false)?))
    }

    /// Dropping the writer without a commit undoes all that it did.
    fn write(&self) -> Result<Box<dyn Writer + '_>> {
        Ok(Box::new(self.begin(true)?))
    }
}

/// The sole right to a task. It ends with its drop, its process or its connection.
pub(crate) trait Turn: Send + Sync {
    fn is_held(&self) -> bool;
}

pub(crate) trait Listener {
    /// Returns when anyone may have written, or after a few seconds.
    fn wait(&mut self) -> Result<()>;
}

/// Is shown rows one by one, until it breaks.
pub(crate) type Visitor<'a, T> = &'a mut dyn FnMut(T) -> Result<ControlFlow<()>>;

pub(crate) trait Reader {
    fn setting_json(&self, key: &str) -> Result<Option<String>>;
    /// The latest point, if anything was ever written.
    fn head(&self) -> Result<Option<Point>>;
    fn knows(&self, point: Point) -> Result<bool>;

    fn object(&self, id: ObjectId) -> Result<Option<Object>>;
    /// The ids and names of the children outside the bin whose name sorts as `name` does.
    fn children_like(&self, parent: ObjectId, name: &str) -> Result<Vec<(ObjectId, String)>>;
    /// For deciding what is seen, so none counts as confirmed.
    fn child_nodes(&self, parent: ObjectId) -> Result<Vec<Node>>;
    /// The children and documents outside the bin, by name.
    fn children(&self, parent: ObjectId) -> Result<Vec<Object>>;
    fn successors(&self, predecessor: ObjectId) -> Result<Vec<ObjectId>>;
    /// The newest value records of an object that came after `since`.
    fn records(&self, object: ObjectId, since: Version, limit: u32) -> Result<Vec<ValueRecord>>;
    /// Visits the objects at `from` and after it, up to but without `end`, in tree order.
    fn scan(&self, from: &Place, end: &Place, visit: Visitor<Object>) -> Result<()>;
    /// How many objects lie there, and the bytes of their places, texts and records.
    fn measure(&self, from: &Place, end: &Place) -> Result<[u64; 2]>;
    /// Visits the objects written after `version`, in that order, each with its last move.
    fn written_after(&self, version: Version, visit: Visitor<(Object, Version)>) -> Result<()>;

    fn accounts(&self) -> Result<Vec<Account>>;
    fn account_named(&self, name: &str) -> Result<Option<Account>>;
    fn session(&self, token_hash: &[u8]) -> Result<Option<Session>>;
    fn devices(&self) -> Result<Vec<KnownDevice>>;
    fn device(&self, id: DeviceId) -> Result<Option<KnownDevice>>;

    fn outcome(&self, change: ChangeId) -> Result<Option<Outcome>>;
    /// The conflicting and rejected changes that are not closed, oldest first.
    fn open_changes(&self) -> Result<Vec<Received>>;
    fn source_row(&self, register: u32, key: &str) -> Result<Option<SourceRow>>;

    fn job(&self, id: i64) -> Result<Option<Job>>;
    /// The newest first.
    fn jobs(&self, limit: u32) -> Result<Vec<Job>>;
    /// The oldest job that is queued, or was running when the server stopped.
    fn next_job(&self) -> Result<Option<Job>>;

    fn has_watches(&self) -> Result<bool>;
    /// All that anyone watches.
    fn watched(&self) -> Result<Vec<Watched>>;
    fn watchers(&self, watched: Watched) -> Result<Vec<UserId>>;
    fn watches(&self, user: UserId) -> Result<Vec<(Watched, String)>>;
    /// The newest first.
    fn notices(&self, user: UserId) -> Result<Vec<Notice>>;
    /// Zero for a user who has never had anything in the inbox.
    fn inbox_stamp(&self, user: UserId) -> Result<i64>;
    fn inbox_stamps(&self) -> Result<Vec<(UserId, i64)>>;
    /// The oldest first: some that are due by then, or else all.
    fn deliveries(&self, due_by: Option<Timestamp>) -> Result<Vec<Delivery>>;
}

pub(crate) trait Writer: Reader {
    fn put_setting_json(&mut self, key: &str, json: &str) -> Result<()>;
    fn add_point(&mut self, point: Point) -> Result<()>;
    /// Adds or replaces. If the place differs from the stored one, the write counts as a move.
    fn put_object(&mut self, object: &Object) -> Result<()>;
    fn add_record(&mut self, record: &ValueRecord) -> Result<()>;
    fn set_succession(
        &mut self,
        predecessor: ObjectId,
        successor: ObjectId,
        holds: bool,
    ) -> Result<()>;

    fn put_account(&mut self, account: &Account) -> Result<()>;
    fn add_session(&mut self, token_hash: &[u8], session: &Session) -> Result<()>;
    fn remove_sessions_expired_at(&mut self, now: Timestamp) -> Result<()>;
    fn remove_sessions_of(&mut self, user: UserId) -> Result<()>;
    fn remove_session(&mut self, token_hash: &[u8]) -> Result<()>;
    fn put_device(&mut self, device: &KnownDevice) -> Result<()>;

    fn add_change(&mut self, received: &Received) -> Result<()>;
    /// Does nothing if the change is another user's.
    fn close_change(&mut self, change: ChangeId, user: UserId) -> Result<()>;
    fn put_source_row(&mut self, register: u32, key: &str, row: &SourceRow) -> Result<()>;

    fn put_job(&mut self, job: &Job) -> Result<()>;
    fn remove_jobs_finished_before(&mut self, id: i64) -> Result<()>;

    /// Without a name, it takes the watch away.
    fn put_watch(&mut self, user: UserId, watched: Watched, name: Option<&str>) -> Result<()>;
    fn put_notice(&mut self, user: UserId, notice: &Notice) -> Result<()>;
    /// Also drops all but the `kept` newest of the user's notices.
    fn stamp_inbox(&mut self, user: UserId, stamp: i64, kept: u32) -> Result<()>;
    fn put_delivery(&mut self, delivery: &Delivery) -> Result<()>;
    fn remove_delivery(&mut self, id: NoticeId) -> Result<()>;

    /// Starts a part of the transaction that can be undone alone. Parts nest.
    fn begin_part(&mut self) -> Result<()>;
    fn end_part(&mut self, keeps: bool) -> Result<()>;
    fn commit(self: Box<Self>) -> Result<()>;
}

/// A small document of which a project has one.
pub(crate) trait Setting: Serialize + DeserializeOwned {
    const KEY: &str;
}

impl dyn Reader + '_ {
    pub(crate) fn find_setting<T: Setting>(&self) -> Result<Option<T>> {
        Ok(self.setting_json(T::KEY)?.map(|json| serde_json::from_str(&json)).transpose()?)
    }

    pub(crate) fn setting<T: Setting + Default>(&self) -> Result<T> {
        Ok(self.find_setting()?.unwrap_or_default())
    }

    /// The place of an object, or of the top.
    pub(crate) fn place(&self, id: ObjectId) -> Result<Option<Place>> {
        match id {
            ObjectId::TOP => Ok(Some(Place::default())),
            _ => Ok(self.object(id)?.map(|object| object.place)),
        }
    }

    /// The value records of a field, newest first, in its present type and unit.
    pub(crate) fn history(
        &self,
        schema: &Schema,
        object: &Object,
        field: &Field,
    ) -> Result<Vec<ValueRecord>> {
        let all = self.records(object.id, Version(0), MAX_RECORDS)?.into_iter();
        let upgraded = all.map(|record| schema.upgraded_record(object.class, record));
        Ok(upgraded.filter(|record| record.field == *field).collect())
    }

    /// The object and its ancestors, the root first.
    pub(crate) fn lineage(&self, mut id: ObjectId) -> Result<Vec<Object>> {
        let mut lineage = Vec::new();
        while let Some(object) = self.object(id)? {
            id = object.parent;
            lineage.push(object);
        }
        lineage.reverse();
        Ok(lineage)
    }
}

impl dyn Writer + '_ {
    pub(crate) fn put_setting<T: Setting>(&mut self, setting: &T) -> Result<()> {
        self.put_setting_json(T::KEY, &serde_json::to_string(setting)?)
    }
}

pub(crate) struct Account {
    pub user: User,
    /// In PHC form. An account without one cannot log in by password.
    pub password_hash: Option<String>,
}

pub(crate) struct Session {
    pub user: User,
    pub device: DeviceId,
    pub expires_at: Timestamp,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct KnownDevice {
    pub id: DeviceId,
    pub state: DeviceState,
    pub last_user: Option<String>,
    pub last_login: Option<Timestamp>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DeviceState {
    Admitted,
    /// It has tried to log in while only known devices may.
    Waiting,
    Revoked,
}

/// A change as it arrived, whatever became of it.
pub(crate) struct Received {
    pub change: Change,
    pub outcome: Outcome,
    pub user: UserId,
    pub device: DeviceId,
    pub at: Timestamp,
}

/// What the last import said of a row, to tell changes in the source from edits in the field.
#[derive(PartialEq)]
pub(crate) struct SourceRow {
    pub object: ObjectId,
    pub parent: ObjectId,
    pub name: String,
    pub description: String,
    pub record: Record,
}

impl SourceRow {
    /// One that remembers only which object its key stands for.
    pub(crate) fn of(object: ObjectId) -> Self {
        let (name, description) = Default::default();
        Self {
            object,
            parent: ObjectId::TOP,
            name,
            description,
            record: Fields::default().record(),
        }
    }
}
