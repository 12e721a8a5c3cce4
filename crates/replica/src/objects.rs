//! Keeps the `objects` table equal to what the server said with the pending changes applied.

use std::collections::HashSet;

use rusqlite::params;
use walkdown_model::text::sort_key;
use walkdown_model::{Effect, Object, ObjectId, Slot, Unpacked, UserId};

use crate::database::Writing;
use crate::outbox::State;
use crate::{Result, Snapshot};

/// This many objects at once are a download: it gives way to edits, and leaves their texts to the index.
pub(crate) const MANY: usize = 256;

/// `OR FAIL` spares SQLite a journal for each statement. A failure undoes the transaction anyway.
macro_rules! insert_object {
    ($on_conflict:literal) => {
        concat!(
            "INSERT OR FAIL INTO objects (number, id, parent, place, version, class, name, sort_key,
                                  description, children, counted, documents, counted_documents,
                                  deleted, author, record, attached, cell, lat, lon, tone)
             VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?10, ?11, ?11, ?12, ?13, ?14, ?15,
                     ?16, ?17, ?18, ?19) ",
            $on_conflict
        )
    };
}

impl Snapshot<'_> {
    /// The object as the server last gave it. One that was created here and not yet committed has
    /// no original.
    pub fn original(&self, id: ObjectId) -> Result<Option<Object>> {
        let kept =
            self.first("SELECT object FROM originals WHERE id = ?", [id.bytes()], |row| {
                Ok(row
                    .get::<_, Option<Vec<u8>>>(0)?
                    .map(|kept| postcard::from_bytes(&kept))
                    .transpose()?)
            })?;
        if let Some(kept) = kept {
            return Ok(kept);
        }
        let sql = "SELECT counted, counted_documents FROM objects WHERE id = ?";
        let counted = self.first(sql, [id.bytes()], |row| Ok((row.get(0)?, row.get(1)?)))?;
        Ok(self.object(id)?.zip(counted).map(|(object, (children, documents))| Object {
            children,
            documents,
            ..object
        }))
    }

    /// The version of an object that the device holds, and whether it is a stray.
    pub(crate) fn standing(&self, id: ObjectId) -> Result<Option<(i64, bool)>> {
        let sql = "SELECT version, stray FROM objects WHERE id = ?";
        self.first(sql, [id.bytes()], |row| Ok((row.get(0)?, row.get(1)?)))
    }
}

impl Writing<'_> {
    /// Takes in a page of a scope. An object that is new and has nothing to do with unsent work
    /// needs no more than its row. Returns how many were news.
    pub(crate) fn receive_page(&self, objects: &[Object]) -> Result<u64> {
        let sql = "SELECT object FROM outbox WHERE state IN ('pending', 'conflict', 'rejected')
                   UNION SELECT was_in FROM originals UNION SELECT is_in FROM originals
                   UNION SELECT parent FROM shifts UNION SELECT object FROM shifts";
        let involved: HashSet<Option<[u8; 16]>> =
            self.all(sql, [], |row| Ok(row.get(0)?))?.into_iter().collect();
        let (setup, mut news) = (self.setup()?, 0);
        for object in objects {
            let is_plain =
                [object.id, object.parent].iter().all(|id| !involved.contains(&Some(id.bytes())));
            let is_stored = is_plain
                && self.store(
                    insert_object!("ON CONFLICT (id) DO NOTHING"),
                    None,
                    Unpacked::new(&setup.schema, object)?,
                    objects.len() >= MANY,
                )?;
            news += u64::from(is_stored || self.receive(object)?);
        }
        Ok(news)
    }

    /// Takes in an object that the server says belongs here. Returns whether it was news.
    pub(crate) fn receive(&self, object: &Object) -> Result<bool> {
        match self.standing(object.id)? {
            Some((version, false)) if version >= object.version.0 => return Ok(false),
            Some((_, true)) => {
                self.run("UPDATE objects SET stray = 0 WHERE id = ?", [object.id.bytes()])?;
                self.forget_records(object.id)?;
            }
            None if !self.has_entries(object.id)? => return self.insert(object).map(|()| true),
            _ => {}
        }
        self.rebuild(object.id, Some(object.clone())).map(|()| true)
    }

    /// Marks an object to go, as soon as it carries no unsent work. Returns whether it was here.
    pub(crate) fn release(&self, id: ObjectId) -> Result<bool> {
        self.note_if_root(id)?;
        let held = self.run("UPDATE objects SET stray = 1 WHERE id = ?", [id.bytes()])? > 0;
        if held && !self.has_unsent(id)? {
            self.remove(id)?;
        }
        Ok(held)
    }

    /// Drops the strays without unsent work, unless a scope that may confirm them is still due.
    pub(crate) fn drop_strays(&self) -> Result<()> {
        if self.has_stale_scope()? {
            return Ok(());
        }
        let sql = "SELECT id FROM objects WHERE stray AND id NOT IN (SELECT id FROM originals)";
        let strays = self.all(sql, [], |row| Ok(ObjectId::from_bytes(row.get(0)?)))?;
        strays.into_iter().try_for_each(|id| self.remove(id))
    }

    /// Brings an object's row in line with its entries in the outbox.
    pub(crate) fn refresh(&self, id: ObjectId) -> Result<()> {
        self.rebuild(id, self.original(id)?)
    }

    /// Shows what the server has, or else what was created here, with the pending changes applied.
    pub(crate) fn rebuild(&self, id: ObjectId, original: Option<Object>) -> Result<()> {
        let mut entries = self.entries_of(id)?;
        entries.retain(|entry| entry.state.is_unsent());
        let mut shown = original.clone();
        for entry in entries.iter().filter(|_| original.is_none()) {
            if let Effect::Create(creation) = &entry.change.effect {
                // It has no place of its own yet. Its parent's tells which branches it is in.
                let place = self.place(creation.parent)?.unwrap_or_default();
                shown = Some(creation.object(id, place, Some(self.setup()?.access.user.id))?);
            }
        }
        let pending = entries.iter().filter(|entry| entry.state == State::Pending);
        if let Some(shown) = &mut shown {
            let sets = pending.filter_map(|entry| entry.change.assignment());
            shown.set(
                sets.map(|set| (set.field.clone(), Slot { value: set.value.clone(), ..set.base })),
            )?;
            if !entries.is_empty() {
                // A failure has refused the edit already, unless a pull has brought it about.
                walkdown_scripts::compute(&self.setup()?.schema, shown).ok();
            }
        }

        let sql = "DELETE FROM originals WHERE id = ? RETURNING was_in, is_in";
        let before = self.first(sql, [id.bytes()], |row| Ok([row.get(0)?, row.get(1)?]))?;
        let counted_in = |object: &Option<Object>| {
            object.as_ref().filter(|object| !object.deleted).map(|object| object.parent.bytes())
        };
        let after = [counted_in(&original), counted_in(&shown)];
        if let Some(shown) = shown.as_ref().filter(|_| !entries.is_empty()) {
            let kept = original.as_ref().map(postcard::to_stdvec).transpose()?;
            self.run(
                "INSERT INTO originals VALUES (?, ?, ?, ?, ?)",
                params![
                    id.bytes(),
                    kept,
                    after[0],
                    after[1],
                    self.setup()?.schema.is_attached(shown.class)
                ],
            )?;
        }
        match shown {
            Some(shown) => self.put(&shown)?,
            None => self.remove(id)?,
        }
        let moves = before.into_iter().chain([after]).filter(|[was_in, is_in]| was_in != is_in);
        moves.flatten().flatten().try_for_each(|parent| self.recount(ObjectId::from_bytes(parent)))
    }

    /// Corrects the server's count of children by what was created, moved or deleted here.
    fn recount(&self, parent: ObjectId) -> Result<()> {
        let sql = "UPDATE objects SET
                       children = max(0, counted
                           + (SELECT count(*) FROM originals WHERE is_in = ?1 AND attached = 0)
                           - (SELECT count(*) FROM originals WHERE was_in = ?1 AND attached = 0)),
                       documents = max(0, counted_documents
                           + (SELECT count(*) FROM originals WHERE is_in = ?1 AND attached = 1)
                           - (SELECT count(*) FROM originals WHERE was_in = ?1 AND attached = 1))
                   WHERE id = ?1";
        self.run(sql, [parent.bytes()]).map(drop)
    }

    fn put(&self, object: &Object) -> Result<()> {
        let sql = "SELECT number, place = ?2 FROM objects WHERE id = ?1";
        let key = params![object.id.bytes(), object.place.0];
        let Some((number, stays)) =
            self.first(sql, key, |row| Ok((row.get(0)?, row.get::<_, bool>(1)?)))?
        else {
            return self.insert(object);
        };
        if !stays {
            self.note_if_root(object.id)?;
            // Other rights may hold in the new place. The pull brings the records that they allow.
            self.forget_records(object.id)?;
        }
        self.forget_files(object.id)?;
        self.forget_predecessors(object.id)?;
        self.write_row(Some(number), object)
    }

    fn insert(&self, object: &Object) -> Result<()> {
        self.write_row(None, object)
    }

    fn write_row(&self, number: Option<i64>, object: &Object) -> Result<()> {
        // SQLite rewrites the index of each column that is set, and most edits change none of those.
        let values = "UPDATE objects SET version = ?5, description = ?9, counted = ?10, documents = ?11,
                                         counted_documents = ?11, author = ?13, record = ?14
                      WHERE number = ?1 AND (parent, place, class, name, children, deleted, attached, cell, lat, lon, tone)
                                         IS (?3, ?4, ?6, ?7, ?10, ?12, ?15, ?16, ?17, ?18, ?19)";
        let all = insert_object!(
            "ON CONFLICT (number) DO UPDATE SET
                 parent = ?3, place = ?4, version = ?5, class = ?6, name = ?7, sort_key = ?8,
                 description = ?9, children = ?10, counted = ?10, documents = ?11,
                 counted_documents = ?11, deleted = ?12, author = ?13, record = ?14, attached = ?15,
                 cell = ?16, lat = ?17, lon = ?18, tone = ?19"
        );
        let setup = self.setup()?;
        let store = |sql| self.store(sql, number, Unpacked::new(&setup.schema, object)?, false);
        if number.is_none() || !store(values)? {
            store(all)?;
        }
        // Its parent may now hold all of a group.
        self.unsettled.borrow_mut().extend([object.id, object.parent]);
        self.recount(object.id)
    }

    /// Returns whether `sql` has written the row.
    fn store(
        &self,
        sql: &str,
        number: Option<i64>,
        unpacked: Unpacked,
        is_one_of_many: bool,
    ) -> Result<bool> {
        let (object, (cell, lat, lon, tone)) = (unpacked.object, crate::spots::columns(&unpacked));
        let row = params![
            number,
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
            object.deleted,
            object.author.map(UserId::bytes),
            object.record.0,
            unpacked.schema.is_attached(object.class),
            cell,
            lat,
            lon,
            tone,
        ];
        if self.run(sql, row)? == 0 {
            return Ok(false);
        }
        let text = (!is_one_of_many).then(|| {
            [vec![object.searched_text(&unpacked.fields)], unpacked.tags()].concat().join("\n")
        });
        self.note_unindexed(number.unwrap_or_else(|| self.last_row()), text.as_deref())?;
        self.note_predecessors(object.id, &unpacked.fields)?;
        self.note_files(object, unpacked.fields).map(|()| true)
    }

    fn remove(&self, id: ObjectId) -> Result<()> {
        let sql = "DELETE FROM objects WHERE id = ? RETURNING number, parent";
        for (number, parent) in self.all(sql, [id.bytes()], |row| Ok((row.get(0)?, row.get(1)?)))? {
            self.note_unindexed(number, Some(""))?;
            self.unsettled.borrow_mut().extend([id, ObjectId::from_bytes(parent)]);
        }
        self.forget_predecessors(id)?;
        self.forget_files(id)?;
        self.forget_records(id)
    }
}
