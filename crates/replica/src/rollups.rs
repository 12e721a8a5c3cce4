//! The status of work as the screen shows it: the server's rollups, shifted by what is not committed.

use rusqlite::params;
use walkdown_model::{Fields, Object, ObjectId, Rollup, Unpacked, Work, WorkSource};

use crate::database::Writing;
use crate::{Error, Result, Snapshot};

impl Snapshot<'_> {
    pub fn work_of(&self, object: Object) -> Result<Work> {
        let schema = &self.setup()?.schema;
        let mut work = Work::new(schema, object)?;
        let sql = "SELECT shift FROM shifts WHERE parent = ?";
        let shifts = self
            .all(sql, [work.id().bytes()], |row| Ok(Rollup::decode(&row.get::<_, Vec<u8>>(0)?)?))?;
        let of_server = work.rollup.clone();
        shifts.iter().for_each(|shift| work.rollup.add(shift));
        if !shifts.is_empty() && work.rollup.has_groups() {
            let held = self
                .children(work.id(), 0, u32::MAX)?
                .into_iter()
                .map(|child| Work::new(schema, child));
            work.rollup.pin_partial_groups(&held.collect::<Result<Vec<_>, _>>()?, &of_server);
        }
        Ok(work)
    }
}

impl WorkSource for Snapshot<'_> {
    type Error = Error;

    fn work(&self, id: ObjectId) -> Result<Option<Work>> {
        self.object(id)?.map(|object| self.work_of(object)).transpose()
    }

    fn works_below(&self, id: ObjectId) -> Result<Vec<Work>> {
        let below = self.children(id, 0, u32::MAX)?.into_iter().chain(self.attached(id)?);
        below.map(|object| self.work_of(object)).collect()
    }

    fn successors(&self, id: ObjectId) -> Result<Vec<ObjectId>> {
        let sql = "SELECT successor FROM successions WHERE predecessor = ?";
        self.all(sql, [id.bytes()], |row| Ok(ObjectId::from_bytes(row.get(0)?)))
    }
}

impl Writing<'_> {
    pub(crate) fn note_predecessors(&self, id: ObjectId, fields: &Fields) -> Result<()> {
        fields.predecessors().try_for_each(|before| {
            self.run("REPLACE INTO successions VALUES (?, ?)", [before.bytes(), id.bytes()])
                .map(drop)
        })
    }

    pub(crate) fn forget_predecessors(&self, id: ObjectId) -> Result<()> {
        self.run("DELETE FROM successions WHERE successor = ?", [id.bytes()]).map(drop)
    }

    /// Brings the shifts in line with the objects that have been written, and those above them.
    pub(crate) fn settle_work(&self) -> Result<()> {
        let mut due = self.unsettled.take();
        if due.is_empty()
            || self.count(
                "SELECT EXISTS (SELECT 1 FROM originals) OR EXISTS (SELECT 1 FROM shifts)",
                [],
            )? == 0
        {
            return Ok(());
        }
        // A move below itself is rejected before the transaction ends, and has to come to rest until then.
        for _ in 0..=walkdown_model::MAX_DEPTH {
            for id in std::mem::take(&mut due) {
                due.extend(self.reckon(id)?);
            }
        }
        Ok(())
    }

    /// Returns the parents whose rollups have changed.
    fn reckon(&self, id: ObjectId) -> Result<Vec<ObjectId>> {
        let sql = "SELECT parent, shift FROM shifts WHERE object = ? ORDER BY parent";
        let before: Vec<(ObjectId, Vec<u8>)> = self
            .all(sql, [id.bytes()], |row| Ok((ObjectId::from_bytes(row.get(0)?), row.get(1)?)))?;
        let is_shifted =
            self.count("SELECT EXISTS (SELECT 1 FROM shifts WHERE parent = ?)", [id.bytes()])? > 0;
        if before.is_empty() && !is_shifted && !self.has_unsent(id)? {
            return Ok(Vec::new());
        }

        let (schema, mut shifts) =
            (&self.setup()?.schema, std::collections::BTreeMap::<_, Rollup>::new());
        if let Some(original) = self.original(id)? {
            shifts
                .entry(original.parent)
                .or_default()
                .subtract(&Work::new(schema, original)?.share());
        }
        if let Some(shown) = self.work(id)? {
            shifts.entry(shown.object.parent).or_default().add(&shown.share());
        }
        let after: Vec<_> = shifts
            .into_iter()
            .filter(|(_, shift)| !shift.is_empty())
            .map(|(parent, shift)| (parent, shift.encode()))
            .collect();
        if is_shifted {
            self.update_tone(id)?;
        }
        if before == after {
            return Ok(Vec::new());
        }
        self.run("DELETE FROM shifts WHERE object = ?", [id.bytes()])?;
        for (parent, shift) in &after {
            self.run(
                "INSERT INTO shifts VALUES (?, ?, ?)",
                params![id.bytes(), parent.bytes(), shift],
            )?;
        }
        // One that has lost its last shift will not look as if anything were to be done for it.
        before.iter().try_for_each(|(parent, _)| self.update_tone(*parent))?;
        Ok(before.into_iter().chain(after).map(|(parent, _)| parent).collect())
    }

    fn update_tone(&self, id: ObjectId) -> Result<()> {
        let Some(work) = self.work(id)? else { return Ok(()) };
        let tone = Unpacked::new(&self.setup()?.schema, &work.object)?.tone(Some(&work.rollup));
        self.run(
            "UPDATE objects SET tone = ?2 WHERE id = ?1 AND tone <> ?2",
            params![id.bytes(), tone as u8],
        )
        .map(drop)
    }
}
