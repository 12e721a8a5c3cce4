//! The templates that the server publishes.

use rusqlite::params;
use walkdown_protocol::Published;

use crate::{Replica, Result, Snapshot};

impl Snapshot<'_> {
    /// That of the templates on the device. The setup has the server's.
    pub fn templates_digest(&self) -> Result<String> {
        Ok(self
            .first("SELECT digest FROM templates", [], |row| Ok(row.get(0)?))?
            .unwrap_or_default())
    }

    pub fn templates(&self) -> Result<Published> {
        let read = |row: &rusqlite::Row| {
            Ok(Published {
                digest: row.get(0)?,
                files: serde_json::from_str(&row.get::<_, String>(1)?)?,
            })
        };
        Ok(self.first("SELECT digest, files FROM templates", [], read)?.unwrap_or_default())
    }
}

impl Replica {
    pub fn put_templates(&self, Published { digest, files }: &Published) -> Result<()> {
        let row = params![digest, serde_json::to_string(files)?];
        self.write(|writing| {
            writing
                .run("REPLACE INTO templates (rowid, digest, files) VALUES (1, ?, ?)", row)
                .map(drop)
        })
    }
}
