//! Which tags stand on which drawings.

use rusqlite::params;
use walkdown_model::{Content, FileHash, ObjectId};

use crate::files::content;
use crate::{Replica, Result, Snapshot};

impl Snapshot<'_> {
    /// The PDFs on the device whose tags are not known yet.
    pub fn unread_drawings(&self) -> Result<Vec<Content>> {
        let sql = "SELECT DISTINCT hash, size FROM files WHERE is_drawing AND due = 0
                   AND hash NOT IN (SELECT hash FROM read_drawings)";
        let mut unread = self.all(sql, [], content)?;
        unread.retain(|content| self.replica.files.has(content));
        Ok(unread)
    }

    /// The documents whose current revision has the tag, each with the first page that does.
    pub fn drawings_with(&self, tag: &str) -> Result<Vec<(ObjectId, u32)>> {
        let sql = "SELECT object, min(page) FROM tags CROSS JOIN files USING (hash)
                   WHERE tag = ? AND is_drawing GROUP BY object";
        self.all(sql, [tag], |row| Ok((ObjectId::from_bytes(row.get(0)?), row.get(1)?)))
    }
}

impl Replica {
    /// Takes all of a file's tags, each with its page.
    pub fn note_tags(&self, file: &FileHash, tags: &[(String, u32)]) -> Result<()> {
        let hash = file.to_string();
        self.write(|writing| {
            writing.run("REPLACE INTO read_drawings VALUES (?)", [&hash])?;
            tags.iter().try_for_each(|(tag, page)| {
                writing
                    .run("REPLACE INTO tags VALUES (?, ?, ?)", params![tag, hash, page])
                    .map(drop)
            })
        })
    }
}
