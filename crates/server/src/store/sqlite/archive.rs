//! A backup is one file: a copy of the database, with the project's files in one more table.

use std::path::Path;

use rusqlite::{Connection, OpenFlags, params};
use walkdown_files::{CHUNK_BYTES, Files};
use walkdown_model::Content;

use crate::error::{Error, Result};
use crate::vault::Vault;

/// Files never change, and are stored before the change that names them. So those that are there
/// after the database was copied are all that the copy needs.
pub(crate) fn pack_files(backup: &Path, files: &Vault) -> Result<()> {
    let mut connection = Connection::open(backup)?;
    let packing = connection.transaction()?;
    packing.execute_batch(
        "CREATE TABLE packed_files (hash TEXT, size INTEGER, offset INTEGER, bytes BLOB) STRICT",
    )?;
    for content in files.list()? {
        let Content { hash, size } = &content;
        for offset in (0..*size.max(&1)).step_by(CHUNK_BYTES as usize) {
            let row = params![
                hash.to_string(),
                size.cast_signed(),
                offset.cast_signed(),
                files.chunk(&content, offset)?
            ];
            packing.execute("INSERT INTO packed_files VALUES (?, ?, ?, ?)", row)?;
        }
    }
    Ok(packing.commit()?)
}

/// Any other database, such as a device's or a project's, lacks the table.
pub(crate) fn is_backup(file: &Path) -> bool {
    // A connection that may only read would leave a journal's files behind.
    Connection::open_with_flags(file, OpenFlags::SQLITE_OPEN_READ_WRITE)
        .and_then(|connection| connection.table_exists(None, "packed_files"))
        .unwrap_or(false)
}

/// Moves the files out of a backup, and verifies each.
pub(crate) fn unpack_files(backup: &Path, files: &Files) -> Result<()> {
    let connection = Connection::open(backup)?;
    if !connection.table_exists(None, "packed_files")? {
        return Ok(());
    }
    {
        let mut statement = connection
            .prepare("SELECT hash, size, offset, bytes FROM packed_files ORDER BY rowid")?;
        let mut rows = statement.query([])?;
        while let Some(row) = rows.next()? {
            let [size, offset] = [row.get::<_, i64>(1)?, row.get(2)?].map(i64::cast_unsigned);
            let content = Content {
                hash: row.get::<_, String>(0)?.try_into().map_err(Error::storage)?,
                size,
            };
            // An upload that broke off may have left the file's start, of any length.
            let due = files.lacks_from(&content).unwrap_or(size).max(offset);
            let bytes: Vec<u8> = row.get(3)?;
            files.receive(
                &content,
                due,
                bytes.get((due - offset) as usize..).unwrap_or_default(),
            )?;
        }
    }
    Ok(connection.execute_batch("DROP TABLE packed_files; VACUUM")?)
}
