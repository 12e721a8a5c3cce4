//! The store that several nodes share. A project is the tables of one schema.

mod connection;
mod values;

use std::cell::{Cell, RefCell};
use std::ops::ControlFlow::{self, Break, Continue};
use std::path::Path;

use parking_lot::{Mutex, MutexGuard};

use self::connection::{Address, Connection, is_busy};
use self::values::Cells;
use super::copy::{copy, tables};
use super::sql::{Params, RowVisitor, Sql, Transaction, params};
use super::{Listener, SqliteStore, Store, Turn};
use crate::error::{Error, Result, refuse};

/// Each entry takes the format one further. Released entries never change.
const MIGRATIONS: [&str; 1] = [include_str!("1.sql")];
const IDLE_CONNECTIONS: usize = 12;
const BEGIN_READING: &str = "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY";
/// The lock goes only after the commit can be seen, and each later statement sees all commits.
const BEGIN_WRITING: &str = "BEGIN ISOLATION LEVEL READ COMMITTED;
    SELECT pg_advisory_xact_lock(hashtext('walkdown'), hashtext(current_schema()))";
const COMMIT: &str = "SELECT pg_notify('walkdown', ''); COMMIT";
/// A stream fetches more rows each time, up to this many or about this many bytes.
const FETCH_ROWS: usize = 512;
const FETCH_BYTES: usize = 2 << 20;

pub(crate) struct PostgresStore {
    address: Address,
    idle: Mutex<Vec<Connection>>,
    /// Writers of this process queue here, where they need no connection.
    writing: Mutex<()>,
}

struct Open<'a> {
    store: &'a PostgresStore,
    /// Gone once a statement has failed, because PostgreSQL would then take a commit as a rollback
    /// and report success.
    connection: RefCell<Option<Connection>>,
    cursors: Cell<usize>,
    has_ended: Cell<bool>,
    _writing: Option<MutexGuard<'a, ()>>,
}

impl PostgresStore {
    /// Sends nothing yet.
    pub(crate) fn at(url: &str) -> Result<Self> {
        Ok(Self { address: Address::read(url)?, idle: Mutex::default(), writing: Mutex::new(()) })
    }

    /// Brings the tables up to date, and gives the URL of the project's files. Nothing if there is
    /// no project.
    pub(crate) fn open(&self) -> Result<Option<String>> {
        let Some((format, files)) = about(&self.begin(false)?)? else { return Ok(None) };
        if format != MIGRATIONS.len() {
            let writer = self.begin_with(true)?;
            // Asked again under the lock, because another node may have got there first.
            writer.migrate(about(&self.begin(false)?)?.map_or(format, |(now, _)| now))?;
            writer.commit()?;
        }
        Ok(Some(files))
    }

    /// Makes the tables and fills them, in one transaction.
    pub(crate) fn create_from(&self, source: &SqliteStore, files: &str) -> Result<()> {
        let writer = self.begin_with(true)?;
        self.check_empty()?;
        writer.migrate(0)?;
        let writer = Transaction(Box::new(writer));
        writer
            .run("INSERT INTO walkdown VALUES (?1, ?2)", params![MIGRATIONS.len() as u32, files])?;
        fill(source, writer)
    }

    pub(crate) fn check_empty(&self) -> Result<()> {
        let reader = self.begin(false)?;
        let sql =
            "SELECT current_setting('server_encoding') = 'UTF8', current_schema() IS NOT NULL";
        match reader.first(sql, &[], |row| Ok((row.get(0)?, row.get(1)?)))? {
            Some((false, _)) => refuse("The database's encoding has to be UTF8"),
            Some((_, false)) => refuse(
                "The database has no schema that its user may use. Create the one that search_path names, and grant it to that user",
            ),
            _ if about(&reader)?.is_some() => {
                refuse("The database holds a project already. `join` makes this a node of it")
            }
            _ => Ok(()),
        }
    }

    fn begin_with(&self, writes: bool) -> Result<Open<'_>> {
        let writing = writes.then(|| self.writing.lock());
        loop {
            let idle = self.idle.lock().pop();
            let is_new = idle.is_none();
            let mut connection = idle.map_or_else(|| self.address.connect(), Ok)?;
            match connection.client.batch_execute(if writes {
                BEGIN_WRITING
            } else {
                BEGIN_READING
            }) {
                Ok(()) => {
                    return Ok(Open {
                        store: self,
                        connection: RefCell::new(Some(connection)),
                        cursors: Cell::new(0),
                        has_ended: Cell::new(false),
                        _writing: writing,
                    });
                }
                Err(cause) if is_busy(&cause) => return Err(Error::Busy),
                Err(cause) if is_new => return Err(cause.into()),
                // An idle connection may be from before a restart of the database.
                Err(_) => {}
            }
        }
    }
}

/// The format, and the URL of the files.
fn about(reader: &Transaction) -> Result<Option<(usize, String)>> {
    let sql =
        "SELECT 1 FROM pg_tables WHERE schemaname = current_schema() AND tablename = 'walkdown'";
    if reader.first(sql, &[], |_| Ok(()))?.is_none() {
        return Ok(None);
    }
    reader.first("SELECT format, files FROM walkdown", &[], |row| {
        Ok((row.get::<u32>(0)? as usize, row.get(1)?))
    })
}

fn fill(source: &SqliteStore, writer: Transaction) -> Result<()> {
    let source = source.begin(false)?;
    copy(&tables(&source)?, &source, &writer)?;
    writer.0.commit()
}

impl Store for PostgresStore {
    fn begin(&self, writes: bool) -> Result<Transaction<'_>> {
        Ok(Transaction(Box::new(self.begin_with(writes)?)))
    }

    fn copy_into(&self, file: &Path) -> Result<()> {
        let target = SqliteStore::open(file)?;
        let writer = target.begin(true)?;
        copy(&tables(&writer)?, &self.begin(false)?, &writer)?;
        writer.0.commit()
    }

    fn replace_with(&self, source: &SqliteStore) -> Result<()> {
        fill(source, self.begin(true)?)
    }

    fn take_turn(&self, name: &str) -> Result<Option<Box<dyn Turn>>> {
        let sql =
            "SELECT pg_try_advisory_lock(hashtext('walkdown ' || ?1), hashtext(current_schema()))";
        let reader = self.begin_with(false)?;
        let row = reader.with(|connection| {
            connection.with(sql, params![name], |client, sql, params| client.query_one(sql, params))
        })?;
        if !row.try_get(0)? {
            return Ok(None);
        }
        // The lock outlasts the transaction, and its connection leaves the pool.
        reader.batch("ROLLBACK")?;
        Ok(reader.connection.take().map(|connection| Box::new(Mutex::new(connection)) as _))
    }

    fn listen(&self) -> Result<Box<dyn Listener>> {
        let mut connection = self.address.connect()?;
        connection.client.batch_execute("LISTEN walkdown")?;
        Ok(Box::new(connection))
    }
}

impl Open<'_> {
    fn with<T>(&self, work: impl FnOnce(&mut Connection) -> Result<T>) -> Result<T> {
        let mut connection =
            self.connection.take().ok_or_else(|| Error::storage("the transaction has failed"))?;
        let outcome = work(&mut connection)?;
        self.connection.replace(Some(connection));
        Ok(outcome)
    }

    fn batch(&self, sql: &str) -> Result<()> {
        self.with(|connection| Ok(connection.client.batch_execute(sql)?))
    }

    fn migrate(&self, format: usize) -> Result<()> {
        let pending = MIGRATIONS.get(format..).ok_or_else(|| {
            Error::storage(format!("its format {format} comes from a newer release of Walkdown"))
        })?;
        pending.iter().try_for_each(|migration| self.batch(migration))?;
        self.batch(&format!("UPDATE walkdown SET format = {}", MIGRATIONS.len()))
    }

    fn read_cursor(&self, name: &str, visit: RowVisitor) -> Result<()> {
        let mut count = FETCH_ROWS / 16;
        loop {
            let fetch = format!("FETCH {count} FROM {name}");
            let rows = self.with(|connection| Ok(connection.client.query_typed(&fetch, &[])?))?;
            if show(&rows, visit)?.is_break() || rows.len() < count {
                return Ok(());
            }
            let bytes: usize = rows.iter().map(postgres::Row::raw_size_bytes).sum();
            count = (count * FETCH_BYTES / bytes.max(1)).clamp(1, FETCH_ROWS.min(4 * count));
        }
    }
}

fn show(rows: &[postgres::Row], visit: RowVisitor) -> Result<ControlFlow<()>> {
    for row in rows {
        if visit(&Cells::of(row)?)?.is_break() {
            return Ok(Break(()));
        }
    }
    Ok(Continue(()))
}

impl Sql for Open<'_> {
    fn run(&self, sql: &str, params: Params) -> Result<u64> {
        self.with(|connection| {
            connection.with(sql, params, |client, sql, params| client.execute(sql, params))
        })
    }

    fn stream(&self, sql: &str, params: Params, visit: RowVisitor) -> Result<()> {
        let depth = self.cursors.get();
        let name = format!("stream_{depth}");
        self.run(&format!("DECLARE {name} NO SCROLL CURSOR FOR {sql}"), params)?;
        self.cursors.set(depth + 1);
        let outcome = self.read_cursor(&name, visit);
        self.cursors.set(depth);
        outcome.and(self.batch(&format!("CLOSE {name}")))
    }

    fn query(&self, sql: &str, params: Params, visit: RowVisitor) -> Result<()> {
        let rows = self.with(|connection| {
            connection.with(sql, params, |client, sql, params| client.query(sql, params))
        })?;
        show(&rows, visit).map(drop)
    }

    fn commit(&self) -> Result<()> {
        self.batch(COMMIT).inspect(|()| self.has_ended.set(true))
    }
}

impl Drop for Open<'_> {
    fn drop(&mut self) {
        if self.has_ended.get() || self.batch("ROLLBACK").is_ok() {
            let mut idle = self.store.idle.lock();
            if idle.len() < IDLE_CONNECTIONS {
                idle.extend(self.connection.take());
            }
        }
    }
}
