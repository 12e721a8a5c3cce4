//! Which files the device's objects refer to, and which of them it still has to fetch.

use std::collections::HashSet;
use std::time::{Duration, SystemTime};

use rusqlite::{Row, params};
use walkdown_model::{Content, Fields, HeldFile, Object, ObjectId, Place, Unpacked};

use crate::database::Writing;
use crate::outbox::{entry, select_entries};
use crate::{Error, Replica, Result, ScopeKind, Snapshot};

/// A file that nothing refers to may be about to be attached.
const GRACE: Duration = Duration::from_secs(3600);

pub(crate) fn content(row: &Row) -> Result<Content> {
    let hash =
        row.get::<_, String>(0)?.try_into().map_err(|cause: &str| Error::Storage(cause.into()))?;
    Ok(Content { hash, size: row.get::<_, i64>(1)?.cast_unsigned() })
}

impl Snapshot<'_> {
    pub fn has_file(&self, content: &Content) -> bool {
        self.replica.files.has(content)
    }

    /// The files of downloaded branches that are not here yet, each with an object that holds it.
    pub fn due_files(&self) -> Result<Vec<(ObjectId, Content)>> {
        let sql = "SELECT hash, size, id, place FROM files CROSS JOIN objects ON id = object
                   WHERE due AND due = 1 AND NOT deleted
                   UNION ALL
                   SELECT hash, size, id, place FROM scopes CROSS JOIN files ON object = root
                   CROSS JOIN objects ON id = object WHERE +due = 2 AND kind = 'branch'";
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

    /// How much room the files of the objects at and below a place take on the device.
    pub fn file_bytes_within(&self, place: &Place) -> Result<u64> {
        let sql = "SELECT coalesce(sum(size), 0) FROM (
                       SELECT DISTINCT hash, size FROM objects CROSS JOIN files ON object = id
                       WHERE +due = 0 AND place >= ? AND place < ?)";
        self.count(sql, [&place.0, &place.end().0])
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
    pub fn settle_file(&self, object: ObjectId, content: &Content) -> Result<()> {
        let sql = "UPDATE files SET due = 0 WHERE due AND object = ? AND hash = ?";
        self.write(|writing| {
            writing.run(sql, params![object.bytes(), content.hash.to_string()]).map(drop)
        })
    }

    /// Deletes the files of documents that the server can give again, and returns their size. What
    /// the outbox names stays, even if it is committed: a restored server may ask for it.
    pub fn clear_documents(&self, now: SystemTime) -> Result<u64> {
        self.write(|writing| {
            let sql = "SELECT hash, size, kept OR object IN (
                           SELECT root FROM scopes WHERE kind = 'branch' UNION SELECT id FROM originals
                           UNION SELECT is_in FROM originals WHERE attached AND is_in IS NOT NULL)
                       FROM files";
            let held = writing.all(sql, [], |row| Ok((content(row)?, row.get::<_, bool>(2)?)))?;
            let known: HashSet<_> = held.iter().map(|(content, _)| content).collect();
            let mut kept: HashSet<_> = held.iter().filter(|(_, kept)| *kept).map(|(content, _)| content.clone()).collect();
            writing.each(select_entries!(""), [], |row| {
                kept.extend(entry(row)?.change.files().map(|file| file.content.clone()));
                Ok(true)
            })?;
            let mut freed = 0;
            for content in self.files.list()?.iter().filter(|content| !kept.contains(content)) {
                let path = self.files.path(&content.hash);
                let age = now.duration_since(path.metadata()?.modified()?).unwrap_or_default();
                if known.contains(content) || age > GRACE {
                    std::fs::remove_file(path)?;
                    writing.run("UPDATE files SET due = 2 WHERE hash = ?", [content.hash.to_string()])?;
                    freed += content.size;
                }
            }
            Ok(freed)
        })
    }
}

impl Writing<'_> {
    pub(crate) fn note_files(&self, object: &Object, fields: Fields) -> Result<()> {
        let setup = self.setup()?;
        let unpacked = Unpacked { schema: &setup.schema, object, fields };
        for HeldFile { file, is_current_revision, comes, is_kept } in unpacked.held_files() {
            let due = match self.replica.files.has(&file.content) {
                true => 0,
                false if comes => 1,
                false => 2,
            };
            let is_drawing = is_current_revision && file.name.to_lowercase().ends_with(".pdf");
            let row = params![
                object.id.bytes(),
                file.content.hash.to_string(),
                file.content.size.cast_signed(),
                due,
                comes,
                is_kept,
                is_drawing
            ];
            self.run("REPLACE INTO files VALUES (?, ?, ?, ?, ?, ?, ?)", row)?;
        }
        Ok(())
    }

    /// Makes the cleared files of a branch due again.
    pub(crate) fn want_files(&self, root: ObjectId) -> Result<()> {
        let Some(place) = self.place(root)? else { return Ok(()) };
        let sql = "UPDATE files SET due = 1 WHERE due AND due = 2 AND comes
                   AND EXISTS (SELECT 1 FROM objects WHERE id = object AND place >= ? AND place < ?)";
        self.run(sql, [&place.0, &place.end().0]).map(drop)
    }

    pub(crate) fn forget_files(&self, object: ObjectId) -> Result<()> {
        self.run("DELETE FROM files WHERE object = ?", [object.bytes()]).map(drop)
    }
}
