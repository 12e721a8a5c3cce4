//! The file, its connections and its transactions.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeSet;
use std::ops::Deref;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use parking_lot::{Mutex, MutexGuard};
use rusqlite::{Connection, Params, Row, TransactionBehavior};
use walkdown_files::Files;
use walkdown_model::ObjectId;
use walkdown_protocol::Setup;

use crate::{Error, Result};

/// Each entry takes the format one further. Released entries never change, and none may drop
/// unsent work.
const MIGRATIONS: [&str; 3] = [include_str!("1.sql"), include_str!("2.sql"), include_str!("3.sql")];
const IDLE_READERS: usize = 4;
/// The log is copied into the file after this many changed rows.
const CHECKPOINT_ROWS: u64 = 400;
const GIVES_WAY: u32 = 3;
/// Room for all that a page of a download writes, so that nothing goes to the disk twice.
const WRITER: &str =
    "PRAGMA cache_size = -16000; PRAGMA temp_store = MEMORY; PRAGMA wal_autocheckpoint = 0";

/// One writer and any number of readers, so that browsing never waits for a download.
pub struct Replica {
    pub files: Files,
    pub(crate) path: PathBuf,
    writer: Mutex<Connection>,
    readers: Mutex<Vec<Connection>>,
    /// How many writes that a user may be waiting for are queued.
    urgent: AtomicUsize,
    /// The writer's count of changed rows at the last checkpoint.
    checkpointed: AtomicU64,
    /// The last setup that was parsed, with its JSON.
    parsed_setup: Mutex<Option<(String, Arc<Setup>)>>,
}

/// One consistent view of the replica.
pub struct Snapshot<'a> {
    sql: &'a Connection,
    pub(crate) replica: &'a Replica,
    setup: OnceCell<Arc<Setup>>,
}

#[derive(Clone, Copy, PartialEq)]
enum Manner {
    Kept,
    /// It is rolled back in any case.
    Tried,
    /// It is kept, unless an urgent write comes meanwhile.
    GivingWay,
}

/// A write transaction.
pub(crate) struct Writing<'a> {
    snapshot: Snapshot<'a>,
    /// Whether it is undone when an urgent write comes.
    gives_way: bool,
    /// The objects whose share in the rollups above them may have changed.
    pub(crate) unsettled: RefCell<BTreeSet<ObjectId>>,
}

impl Replica {
    /// Opens or creates the file. Unless it is of an older format, no objects are read, so
    /// this is as quick at any size.
    pub fn open(path: &Path) -> Result<Self> {
        let writer = connect(path)?;
        writer.execute_batch(WRITER)?;
        let replica = Self {
            files: Files::new(path.with_extension("files")),
            path: path.to_owned(),
            writer: Mutex::new(writer),
            readers: Mutex::default(),
            urgent: AtomicUsize::new(0),
            checkpointed: AtomicU64::new(0),
            parsed_setup: Mutex::default(),
        };
        replica.migrate().map(|()| replica)
    }

    fn migrate(&self) -> Result<()> {
        let pending = |connection: &Connection| {
            let format: u32 =
                connection.pragma_query_value(None, "user_version", |row| row.get(0))?;
            MIGRATIONS.get(format as usize..).ok_or(Error::Newer)
        };
        if pending(&self.writer.lock())?.is_empty() {
            return Ok(());
        }
        self.writer.lock().pragma_update(None, "journal_mode", "WAL")?;
        self.write(|writing| {
            // Asked again under the lock, because another process may have got there first.
            for migration in pending(writing.sql)? {
                writing.sql.execute_batch(migration)?;
            }
            writing.sql.pragma_update(None, "user_version", MIGRATIONS.len() as u32)?;
            writing.index_spots()
        })
    }

    pub fn read<T, E: From<Error>>(
        &self,
        work: impl FnOnce(&Snapshot) -> Result<T, E>,
    ) -> Result<T, E> {
        self.with_reader(|reader| {
            work(&self.snapshot(&*reader.transaction().map_err(Error::from)?))
        })
    }

    fn with_reader<T, E: From<Error>>(
        &self,
        work: impl FnOnce(&mut Connection) -> Result<T, E>,
    ) -> Result<T, E> {
        let idle = self.readers.lock().pop();
        let mut connection = idle.map_or_else(|| connect(&self.path), Ok)?;
        let outcome = work(&mut connection);
        let mut readers = self.readers.lock();
        if readers.len() < IDLE_READERS {
            readers.push(connection);
        }
        outcome
    }

    /// Runs `work` as one transaction, which is on the disk when this returns.
    pub(crate) fn write<T>(&self, work: impl FnOnce(&Writing) -> Result<T>) -> Result<T> {
        self.transact(true, work)
    }

    /// Unless it `keeps` what `work` does, it only tells what would come of it.
    pub(crate) fn transact<T>(
        &self,
        keeps: bool,
        work: impl FnOnce(&Writing) -> Result<T>,
    ) -> Result<T> {
        self.urgent.fetch_add(1, Relaxed);
        let connection = self.writer.lock();
        self.urgent.fetch_sub(1, Relaxed);
        self.transact_on(connection, if keeps { Manner::Kept } else { Manner::Tried }, work)
    }

    /// A long write, which starts over a few times to let a user's edit go first.
    pub(crate) fn write_in_background<T>(&self, work: impl Fn(&Writing) -> Result<T>) -> Result<T> {
        for _ in 0..GIVES_WAY {
            match self.transact_on(self.writer.lock(), Manner::GivingWay, &work) {
                Err(Error::GaveWay) => {}
                outcome => return outcome,
            }
            // The edit may still be spinning, and a fair unlock hands over only to a thread that sleeps.
            for _ in (0..100).take_while(|_| self.urgent.load(Relaxed) > 0) {
                std::thread::sleep(Duration::from_micros(200));
            }
        }
        self.transact_on(self.writer.lock(), Manner::Kept, work)
    }

    fn transact_on<T>(
        &self,
        mut connection: MutexGuard<Connection>,
        manner: Manner,
        work: impl FnOnce(&Writing) -> Result<T>,
    ) -> Result<T> {
        let gives_way = manner == Manner::GivingWay;
        let outcome = (|| {
            let transaction =
                connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
            let writing = Writing {
                snapshot: self.snapshot(&transaction),
                gives_way,
                unsettled: RefCell::default(),
            };
            let outcome = work(&writing)?;
            if manner != Manner::Tried {
                writing.settle_work()?;
                transaction.commit()?;
            }
            Ok(outcome)
        })();
        let changed = connection.total_changes();
        let is_due =
            outcome.is_ok() && changed >= self.checkpointed.load(Relaxed) + CHECKPOINT_ROWS;
        if is_due || outcome.is_err() && gives_way {
            self.checkpointed.store(changed, Relaxed);
        }
        // An edit that is waiting goes before the next page of a download.
        MutexGuard::unlock_fair(connection);
        if is_due {
            // SQLite would do so within the commit, while edits wait. The write stands even if it fails.
            let copy = |reader: &mut Connection| {
                Ok::<_, Error>(reader.execute_batch("PRAGMA wal_checkpoint(PASSIVE)")?)
            };
            self.with_reader(copy).ok();
        }
        outcome
    }

    fn snapshot<'a>(&'a self, sql: &'a Connection) -> Snapshot<'a> {
        Snapshot { sql, replica: self, setup: OnceCell::new() }
    }
}

fn connect(path: &Path) -> Result<Connection> {
    let connection = Connection::open(path)?;
    connection.busy_timeout(Duration::from_secs(15))?;
    // Without `fullfsync`, macOS reports a write as done while it is still in the drive's cache.
    connection.execute_batch(
        "PRAGMA synchronous = FULL; PRAGMA fullfsync = ON; PRAGMA cache_size = -8000",
    )?;
    connection.set_prepared_statement_cache_capacity(128);
    Ok(connection)
}

impl Snapshot<'_> {
    /// The schema and the user, as the server last gave them.
    pub fn setup(&self) -> Result<Arc<Setup>> {
        if let Some(setup) = self.setup.get() {
            return Ok(setup.clone());
        }
        let json =
            self.one("SELECT setup FROM state", [], |row| Ok(row.get::<_, Option<_>>(0)?))?;
        let json: String = json.ok_or(Error::Missing)?;
        let mut parsed = self.replica.parsed_setup.lock();
        let setup = match &*parsed {
            Some((known, setup)) if *known == json => setup.clone(),
            _ => {
                let setup = serde_json::from_str(&json)?;
                parsed.insert((json, setup)).1.clone()
            }
        };
        Ok(self.setup.get_or_init(|| setup).clone())
    }

    /// Calls `visit` with each row, for as long as it returns true.
    pub(crate) fn each(
        &self,
        sql: &str,
        params: impl Params,
        mut visit: impl FnMut(&Row) -> Result<bool>,
    ) -> Result<()> {
        let mut statement = self.sql.prepare_cached(sql)?;
        let mut rows = statement.query(params)?;
        while let Some(row) = rows.next()?
            && visit(row)?
        {}
        Ok(())
    }

    pub(crate) fn all<T>(
        &self,
        sql: &str,
        params: impl Params,
        read: impl Fn(&Row) -> Result<T>,
    ) -> Result<Vec<T>> {
        self.sql.prepare_cached(sql)?.query_and_then(params, read)?.collect()
    }

    pub(crate) fn first<T>(
        &self,
        sql: &str,
        params: impl Params,
        read: impl Fn(&Row) -> Result<T>,
    ) -> Result<Option<T>> {
        self.sql.prepare_cached(sql)?.query_and_then(params, read)?.next().transpose()
    }

    /// For queries that always give a row.
    pub(crate) fn one<T>(
        &self,
        sql: &str,
        params: impl Params,
        read: impl Fn(&Row) -> Result<T>,
    ) -> Result<T> {
        self.first(sql, params, read)?.ok_or(rusqlite::Error::QueryReturnedNoRows.into())
    }

    pub(crate) fn count(&self, sql: &str, params: impl Params) -> Result<u64> {
        self.one(sql, params, |row| Ok(row.get::<_, i64>(0)?.unsigned_abs()))
    }
}

impl Writing<'_> {
    /// Returns the number of rows changed.
    pub(crate) fn run(&self, sql: &str, params: impl Params) -> Result<usize> {
        self.give_way()?;
        Ok(self.sql.prepare_cached(sql)?.execute(params)?)
    }

    fn give_way(&self) -> Result<()> {
        if self.gives_way && self.replica.urgent.load(Relaxed) > 0 {
            Err(Error::GaveWay)
        } else {
            Ok(())
        }
    }

    pub(crate) fn run_for_each(
        &self,
        sql: &str,
        rows: impl IntoIterator<Item: Params>,
    ) -> Result<()> {
        let mut statement = self.sql.prepare_cached(sql)?;
        rows.into_iter().try_for_each(|row| {
            self.give_way().and_then(|()| Ok(statement.execute(row).map(drop)?))
        })
    }

    pub(crate) fn last_row(&self) -> i64 {
        self.sql.last_insert_rowid()
    }
}

impl<'a> Deref for Writing<'a> {
    type Target = Snapshot<'a>;

    fn deref(&self) -> &Self::Target {
        &self.snapshot
    }
}
