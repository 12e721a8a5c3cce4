//! Keeps the `objects` table equal to what the server said with the pending changes applied.

use rusqlite::params;
use walkdown_model::text::sort_key;
use walkdown_model::{Object, ObjectId};

use crate::database::Writing;
use crate::outbox::State;
use crate::{Result, Snapshot};

impl Snapshot<'_> {
    /// The object as the server last gave it.
    pub fn original(&self, id: ObjectId) -> Result<Option<Object>> {
        let kept =
            self.first("SELECT object FROM originals WHERE id = ?", [id.bytes()], |row| {
                Ok(postcard::from_bytes(&row.get::<_, Vec<u8>>(0)?)?)
            })?;
        kept.map_or_else(|| self.object(id), |kept| Ok(Some(kept)))
    }
}

impl Writing<'_> {
    /// Takes in an object that the server says belongs here. Returns whether it was news.
    pub(crate) fn receive(&self, object: &Object) -> Result<bool> {
        let sql = "SELECT version, stray FROM objects WHERE id = ?";
        let held: Option<(i64, bool)> =
            self.first(sql, [object.id.bytes()], |row| Ok((row.get(0)?, row.get(1)?)))?;
        match held {
            None => self.insert(object)?,
            Some((version, false)) if version >= object.version.0 => return Ok(false),
            Some(_) => {
                self.run("UPDATE objects SET stray = 0 WHERE id = ?", [object.id.bytes()])?;
                self.rebuild(object.clone())?;
            }
        }
        Ok(true)
    }

    /// Lets go of an object, or marks it to go once it carries no unsent work.
    pub(crate) fn release(&self, id: ObjectId) -> Result<bool> {
        let held = self.run("UPDATE objects SET stray = 1 WHERE id = ?", [id.bytes()])? > 0;
        let sql = "DELETE FROM objects WHERE id = ?1
                   AND NOT EXISTS (SELECT 1 FROM originals WHERE id = ?1) RETURNING number";
        for number in self.all(sql, [id.bytes()], |row| Ok(row.get(0)?))? {
            self.reindex.borrow_mut().remove(number);
        }
        Ok(held)
    }

    /// Drops the strays without unsent work, unless a scope that may confirm them is still due.
    pub(crate) fn drop_strays(&self) -> Result<()> {
        if self.count("SELECT count(*) FROM scopes WHERE state = 'stale'", [])? == 0 {
            let sql = "DELETE FROM objects WHERE stray AND id NOT IN (SELECT id FROM originals)
                       RETURNING number";
            for number in self.all(sql, [], |row| Ok(row.get(0)?))? {
                self.reindex.borrow_mut().remove(number);
            }
        }
        Ok(())
    }

    /// Brings an object's row in line with its entries in the outbox.
    pub(crate) fn refresh(&self, id: ObjectId) -> Result<()> {
        self.original(id)?.map_or(Ok(()), |original| self.rebuild(original))
    }

    /// Shows `original`, which the device holds already, with its pending changes applied.
    pub(crate) fn rebuild(&self, original: Object) -> Result<()> {
        let mut entries = self.entries_of(original.id)?;
        entries.retain(|entry| entry.state.is_unsent());
        if entries.is_empty() {
            self.run("DELETE FROM originals WHERE id = ?", [original.id.bytes()])?;
            return self.update(&original);
        }
        let kept = postcard::to_stdvec(&original)?;
        self.run("REPLACE INTO originals VALUES (?, ?)", params![original.id.bytes(), kept])?;
        let mut fields = original.record.fields()?;
        for entry in entries.into_iter().filter(|entry| entry.state == State::Pending) {
            let version = fields.slot(&entry.change.field).version;
            fields.set(entry.change.field, entry.change.value, version);
        }
        self.update(&Object { record: fields.record(), ..original })
    }

    fn insert(&self, object: &Object) -> Result<()> {
        self.put(
            "INSERT INTO objects (id, parent, place, version, class, name, sort_key, description,
                                  children, documents, record)
             VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
            object,
        )?;
        self.reindex.borrow_mut().add(self.last_row(), object)
    }

    fn update(&self, object: &Object) -> Result<()> {
        self.put(
            "UPDATE objects SET parent = ?2, place = ?3, version = ?4, class = ?5, name = ?6,
                 sort_key = ?7, description = ?8, children = ?9, documents = ?10, record = ?11
             WHERE id = ?1",
            object,
        )?;
        let sql = "SELECT number FROM objects WHERE id = ?";
        let number = self.one(sql, [object.id.bytes()], |row| Ok(row.get(0)?))?;
        let mut reindex = self.reindex.borrow_mut();
        reindex.remove(number);
        reindex.add(number, object)
    }

    fn put(&self, sql: &str, object: &Object) -> Result<usize> {
        self.run(
            sql,
            params![
                object.id.bytes(),
                object.parent.bytes(),
                object.place.0,
                object.version.0,
                object.class.0,
                object.name,
                sort_key(&object.name),
                object.description,
                object.children,
                object.documents,
                object.record.0,
            ],
        )
    }
}
