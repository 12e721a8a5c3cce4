//! The embedded store: its file, connections and transactions.

mod archive;
mod read;
mod write;

use std::path::{Path, PathBuf};
use std::time::Duration;

use parking_lot::{Mutex, MutexGuard};
use rusqlite::backup::{Backup, StepResult};
use rusqlite::{Connection, TransactionBehavior};

pub(crate) use self::archive::{pack_files, unpack_files};
use super::{Reader, Store, Writer};
use crate::error::{Error, Result};

/// Each entry takes the format one further. Released entries never change.
const MIGRATIONS: [&str; 2] = [include_str!("1.sql"), include_str!("2.sql")];
/// How long to wait for a writer in another process, such as an import.
const PATIENCE: Duration = Duration::from_secs(25);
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

struct Transaction<'a> {
    store: &'a SqliteStore,
    /// Present until the drop.
    connection: Option<Connection>,
    writing: Option<MutexGuard<'a, ()>>,
}

impl SqliteStore {
    /// Opens the file, after making its folder, which only this user can enter.
    pub(crate) fn create(path: &Path) -> Result<Self> {
        let folder = path.parent().unwrap_or(path);
        let mut builder = std::fs::DirBuilder::new();
        #[cfg(unix)]
        std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
        builder.recursive(true).create(folder).map_err(|cause| {
            Error::storage(format!("{} cannot be created: {cause}", folder.display()))
        })?;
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

    /// Takes over all of `source` in one transaction, which other processes see like any write.
    pub(crate) fn replace_with(&self, source: &Self) -> Result<()> {
        let (from, mut to) = (source.connect()?, self.connect()?);
        match Backup::new(&from, &mut to)?.step(-1)? {
            StepResult::Done => Ok(()),
            _ => Err(Error::storage("the project is busy. Try again")),
        }
    }

    fn connect(&self) -> Result<Connection> {
        let connection = Connection::open(&self.path)?;
        connection.busy_timeout(PATIENCE)?;
        connection.execute_batch("PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON")?;
        connection.set_prepared_statement_cache_capacity(64);
        Ok(connection)
    }

    fn begin<'a>(&'a self, writing: Option<MutexGuard<'a, ()>>) -> Result<Transaction<'a>> {
        let idle = self.idle.lock().pop();
        let connection = idle.map_or_else(|| self.connect(), Ok)?;
        connection.execute_batch(if writing.is_some() { BEGIN_WRITING } else { "BEGIN" })?;
        Ok(Transaction { store: self, connection: Some(connection), writing })
    }
}

fn migrate(connection: &mut Connection) -> Result<()> {
    let pending = |connection: &Connection| {
        let format: u32 = connection.pragma_query_value(None, "user_version", |row| row.get(0))?;
        MIGRATIONS.get(format as usize..).ok_or_else(|| {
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
    fn read(&self) -> Result<Box<dyn Reader + '_>> {
        Ok(Box::new(self.begin(None)?))
    }

    fn write(&self) -> Result<Box<dyn Writer + '_>> {
        Ok(Box::new(self.begin(Some(self.writing.lock()))?))
    }

    fn copy_into(&self, file: &Path) -> Result<()> {
        self.connect()?.execute("VACUUM INTO ?", [file.to_string_lossy()])?;
        Ok(())
    }
}

impl Transaction<'_> {
    fn sql(&self) -> &Connection {
        self.connection.as_ref().expect("the connection stays until the drop")
    }
}

impl Drop for Transaction<'_> {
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
