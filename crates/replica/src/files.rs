//! Which files the device's objects refer to, and which of them it still has to fetch.

use rusqlite::{Row, params};
use walkdown_model::{Content, Fields, ObjectId, Place};

use crate::database::Writing;
use crate::{Error, Replica, Result, ScopeKind, Snapshot};

fn content(row: &Row) -> Result<Content> {
    let hash =
        row.get::<_, String>(0)?.try_into().map_err(|cause: &str| Error::Storage(cause.into()))?;
    Ok(Content { hash, size: row.get::<_, i64>(1)?.cast_unsigned() })
}

impl Snapshot<'_> {
    /// The files of downloaded branches that are not here yet, each with an object that holds it.
    pub fn due_files(&self) -> Result<Vec<(ObjectId, Content)>> {
        let sql = "SELECT hash, size, id, place FROM files JOIN objects ON id = object WHERE due";
        let mut due = self.all(sql, [], |row| {
            Ok((content(row)?, ObjectId::from_bytes(row.get(2)?), Place(row.get(3)?)))
        })?;
        let scopes = if due.is_empty() { Vec::new() } else { self.scopes()? };
        due.retain(|(.., place)| {
            scopes.iter().any(|held| {
                held.kind == ScopeKind::Branch && held.is_whole() && held.includes(place, Some(0))
            })
        });
        Ok(due.into_iter().map(|(content, object, _)| (object, content)).collect())
    }

    /// How many different files of the objects at and below a place are on the device.
    pub fn count_files_within(&self, place: &Place) -> Result<u64> {
        let sql = "SELECT DISTINCT hash, size FROM files JOIN objects ON id = object WHERE place >= ? AND place < ?";
        let all = self.all(sql, [&place.0, &place.end().0], content)?;
        Ok(all.iter().filter(|content| self.replica.files.has(content)).count() as u64)
    }
}

impl Replica {
    /// Stops fetching a file, because it is here or cannot be had.
    pub fn settle_file(&self, content: &Content) -> Result<()> {
        let sql = "UPDATE files SET due = 0 WHERE due AND hash = ?";
        self.write(|writing| writing.run(sql, [content.hash.to_string()]).map(drop))
    }
}

impl Writing<'_> {
    pub(crate) fn note_files(&self, object: ObjectId, fields: &Fields) -> Result<()> {
        fields.files().map(|file| &file.content).try_for_each(|content| {
            let row = params![
                object.bytes(),
                content.hash.to_string(),
                content.size.cast_signed(),
                !self.replica.files.has(content)
            ];
            self.run("REPLACE INTO files VALUES (?, ?, ?, ?)", row).map(drop)
        })
    }

    pub(crate) fn forget_files(&self, object: ObjectId) -> Result<()> {
        self.run("DELETE FROM files WHERE object = ?", [object.bytes()]).map(drop)
    }
}
