//! The embedded store: its file, connections and transactions.

mod archive;

use std::fs::File;
use std::path::{Path, PathBuf};
use std::time::Duration;

use parking_lot::{Mutex, MutexGuard};
use rusqlite::backup::{Backup, StepResult};
use rusqlite::types::ValueRef;
use rusqlite::{Connection, ErrorCode, TransactionBehavior, params_from_iter};

pub(crate) use self::archive::{is_backup, pack_files, unpack_files};
use super::sql::{Params, Row, RowVisitor, Sql, Transaction};
use super::{Listener, PATIENCE, Store, Turn};
use crate::error::{Error, Result};

/// Each entry takes the format one further. Released entries never change.
const MIGRATIONS: [&str; 2] = [include_str!("1.sql"), include_str!("2.sql")];
/// Stands in for the format once the project is in PostgreSQL, so that nobody writes here any more.
const MOVED: i32 = -1;
/// Other processes cannot tell of their writes, so the file has to be asked.
const LOOK_EVERY: Duration = Duration::from_millis(150);
const IDLE_CONNECTIONS: usize = 8;
/// The one writer may cache 32 MB, which holds the indexes of a large import. Each reader has 2 MB.
const BEGIN_WRITING: &str = "PRAGMA cache_size = -32000; BEGIN IMMEDIATE";
const END_WRITING: &str = "PRAGMA cache_size = -2000";

pub(crate) struct SqliteStore {
    path: PathBuf,
    idle: Mutex<Vec<Connection>>,
    /// Writers of this process queue here; SQLite's own lock would make them sleep and retry.
    writing: Mutex<()>,
}

struct Open<'a> {
    store: &'a SqliteStore,
    /// Present until the drop.
    connection: Option<Connection>,
    writing: Option<MutexGuard<'a, ()>>,
}

impl SqliteStore {
    /// Opens the file, after making its folder, which only this user can enter.
    pub(crate) fn create(path: &Path) -> Result<Self> {
        crate::storage::create_private_folder(path.parent().unwrap_or(path))?;
        Self::open(path)
    }

    pub(crate) fn open(path: &Path) -> Result<Self> {
        let store = Self { path: path.to_owned(), idle: Mutex::default(), writing: Mutex::new(()) };
        let mut connection = store.connect()?;
        migrate(&mut connection)?;
        store.idle.lock().push(connection);
        Ok(store)
    }

    /// Fails if the file is damaged anywhere.
    pub(crate) fn check(&self) -> Result<()> {
        let verdict: String =
            self.connect()?.query_row("PRAGMA integrity_check(1)", [], |row| row.get(0))?;
        if verdict == "ok" { Ok(()) } else { Err(Error::Storage(verdict)) }
    }

    /// Runs `leave` while nobody writes, and then bars the file for good.
    pub(crate) fn give_up(&self, leave: impl FnOnce() -> Result<()>) -> Result<()> {
        let writer = self.begin(true)?;
        leave()?;
        writer.run(&format!("PRAGMA user_version = {MOVED}"), &[])?;
        writer.0.commit()
    }

    fn connect(&self) -> Result<Connection> {
        let connection = Connection::open(&self.path)?;
        connection.busy_timeout(PATIENCE)?;
        connection.execute_batch("PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON")?;
        connection.set_prepared_statement_cache_capacity(64);
        Ok(connection)
    }
}

fn format(connection: &Connection) -> Result<usize> {
    match connection
        .prepare_cached("SELECT * FROM pragma_user_version")?
        .query_one([], |row| row.get(0))?
    {
        MOVED => Err(Error::storage(
            "the project has moved to PostgreSQL. An admin has to start the server anew, or `join` it there",
        )),
        format => Ok(format.unsigned_abs() as usize),
    }
}

fn migrate(connection: &mut Connection) -> Result<()> {
    let pending = |connection: &Connection| {
        let format = format(connection)?;
        MIGRATIONS.get(format..).ok_or_else(|| {
            Error::storage(format!("its format {format} comes from a newer release of Walkdown"))
        })
    };
    if pending(connection)?.is_empty() {
        return Ok(());
    }
    connection.pragma_update(None, "journal_mode", "WAL")?;
    let transaction = connection.transaction_with_behavior(TransactionBehavior::Immediate)?;
    // Asked again under the lock, because another process may have got there first.
    for migration in pending(&transaction)? {
        transaction.execute_batch(migration)?;
    }
    transaction.pragma_update(None, "user_version", MIGRATIONS.len() as u32)?;
    Ok(transaction.commit()?)
}

impl Store for SqliteStore {
    fn begin(&self, writes: bool) -> Result<Transaction<'_>> {
        let writing = writes.then(|| self.writing.lock());
        let idle = self.idle.lock().pop();
        let connection = idle.map_or_else(|| self.connect(), Ok)?;
        connection.execute_batch(if writes { BEGIN_WRITING } else { "BEGIN" }).map_err(
            |cause| match cause.sqlite_error_code() {
                Some(ErrorCode::DatabaseBusy) => Error::Busy,
                _ => cause.into(),
            },
        )?;
        format(&connection)?;
        Ok(Transaction(Box::new(Open { store: self, connection: Some(connection), writing })))
    }

    fn copy_into(&self, file: &Path) -> Result<()> {
        self.connect()?.execute("VACUUM INTO ?", [file.to_string_lossy()])?;
        Ok(())
    }

    fn replace_with(&self, source: &Self) -> Result<()> {
        let (from, mut to) = (source.connect()?, self.connect()?);
        match Backup::new(&from, &mut to)?.step(-1)? {
            StepResult::Done => Ok(()),
            _ => Err(Error::Busy),
        }
    }

    fn take_turn(&self, name: &str) -> Result<Option<Box<dyn Turn>>> {
        let lock = walkdown_files::try_lock(&self.path.with_file_name(format!("{name}.lock")))?;
        Ok(lock.map(|file| Box::new(file) as Box<dyn Turn>))
    }

    fn listen(&self) -> Result<Box<dyn Listener>> {
        Ok(Box::new(Polling))
    }
}

impl Turn for File {
    fn is_held(&self) -> bool {
        true
    }
}

struct Polling;

impl Listener for Polling {
    fn wait(&mut self) -> Result<()> {
        std::thread::sleep(LOOK_EVERY);
        Ok(())
    }
}

impl Row for rusqlite::Row<'_> {
    fn value(&self, column: usize) -> ValueRef<'_> {
        self.get_ref_unwrap(column)
    }
}

impl Sql for Open<'_> {
    fn run(&self, sql: &str, params: Params) -> Result<u64> {
        Ok(self.sql().prepare_cached(sql)?.execute(params_from_iter(params))? as u64)
    }

    fn stream(&self, sql: &str, params: Params, visit: RowVisitor) -> Result<()> {
        let mut statement = self.sql().prepare_cached(sql)?;
        let mut rows = statement.query(params_from_iter(params))?;
        while let Some(row) = rows.next()?
            && visit(row)?.is_continue()
        {}
        Ok(())
    }

    fn commit(&self) -> Result<()> {
        Ok(self.sql().execute_batch("COMMIT")?)
    }
}

impl Open<'_> {
    fn sql(&self) -> &Connection {
        self.connection.as_ref().expect("the connection stays until the drop")
    }
}

impl Drop for Open<'_> {
    fn drop(&mut self) {
        let Some(connection) = self.connection.take() else { return };
        let clean = connection.is_autocommit() || connection.execute_batch("ROLLBACK").is_ok();
        let small = self.writing.is_none() || connection.execute_batch(END_WRITING).is_ok();
        let mut idle = self.store.idle.lock();
        if clean && small && idle.len() < IDLE_CONNECTIONS {
            idle.push(connection);
        }
    }
}

impl From<rusqlite::Error> for Error {
    fn from(cause: rusqlite::Error) -> Self {
        Self::storage(cause)
    }
}
