//! Keeps each object's rollup, and each task's verdict on its predecessors. A write touches only
//! the objects above it and the tasks that follow it.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow::Continue;

use walkdown_model::{
    Object, ObjectId, PropertyId, Rollup, Schema, Work, WorkKind, WorkSource, Workflow,
};

use super::Tree;
use crate::error::{Error, Result};
use crate::store::Reader;

/// What follows from the writes so far.
#[derive(Clone, Default)]
pub(super) struct Unsettled {
    /// What to add to each object's rollup.
    shifts: BTreeMap<ObjectId, Rollup>,
    /// The tasks whose predecessors are to be looked at.
    waiting: BTreeSet<ObjectId>,
    /// The objects below which tasks may have become needed or spare.
    stirred: BTreeSet<ObjectId>,
    pub written: BTreeSet<ObjectId>,
}

pub(crate) struct Works<'a> {
    store: &'a dyn Reader,
    schema: &'a Schema,
}

impl WorkSource for Works<'_> {
    type Error = Error;

    fn work(&self, id: ObjectId) -> Result<Option<Work>> {
        Ok(self.store.object(id)?.map(|object| Work::new(self.schema, object)).transpose()?)
    }

    fn works_below(&self, id: ObjectId) -> Result<Vec<Work>> {
        self.store
            .children(id)?
            .into_iter()
            .map(|object| Ok(Work::new(self.schema, object)?))
            .collect()
    }

    fn successors(&self, id: ObjectId) -> Result<Vec<ObjectId>> {
        self.store.successors(id)
    }
}

impl Tree<'_> {
    /// Its rollups are those of the last [`Self::settle_work`].
    pub(crate) fn works(&self) -> Works<'_> {
        Works { store: self.store(), schema: &self.schema }
    }

    pub(super) fn note_work(&mut self, before: Option<Object>, after: Object) -> Result<()> {
        let after = Work::new(&self.schema, after)?;
        let before = before.map(|object| Work::new(&self.schema, object)).transpose()?;
        let moves = before.as_ref().is_some_and(|before| {
            (before.object.parent, before.object.deleted)
                != (after.object.parent, after.object.deleted)
        });
        if after.kind.is_none() && after.rollup.is_empty() && self.unsettled.shifts.is_empty() {
            return Ok(());
        }
        self.shift(before.as_ref(), &after);

        let [old, new]: [BTreeSet<_>; 2] = [before.as_ref(), Some(&after)]
            .map(|work| work.iter().flat_map(|work| work.fields.predecessors()).collect());
        for id in old.symmetric_difference(&new) {
            self.writer.set_succession(*id, after.id(), new.contains(id))?;
            self.unsettled.waiting.insert(after.id());
        }
        let regroups = before.as_ref().is_some_and(|before| {
            [PropertyId::BRANCH, PropertyId::GROUP]
                .into_iter()
                .any(|id| before.value(id) != after.value(id))
        });
        if moves || regroups || after.is(WorkKind::Switch) {
            self.unsettled.stirred.insert(after.id());
        } else if after.is_task() {
            self.unsettled.waiting.extend(self.writer.successors(after.id())?);
        }
        Ok(())
    }

    pub(crate) fn settle_work(&mut self) -> Result<()> {
        while !self.unsettled.shifts.is_empty() {
            for (id, shift) in std::mem::take(&mut self.unsettled.shifts) {
                let Some(before) = self.works().work(id)?.filter(|_| !shift.is_empty()) else {
                    continue;
                };
                let mut after = before.clone();
                after.rollup.add(&shift);
                if after.is(WorkKind::Switch) || !after.rollup.meets_alike(&before.rollup) {
                    self.unsettled.stirred.insert(id);
                }
                self.shift(Some(&before), &after);
                self.put_rollup(after)?;
            }
        }

        let mut waiting = std::mem::take(&mut self.unsettled.waiting);
        for id in std::mem::take(&mut self.unsettled.stirred) {
            let (store, place) = (self.store(), self.existing(id)?.place);
            store.scan(&place, &place.end(), &mut |below| {
                waiting.extend(store.successors(below.id)?);
                Ok(Continue(()))
            })?;
        }
        let (works, mut changed) = (self.works(), Vec::new());
        let workflow = Workflow::new(&works);
        for id in waiting {
            let Some(mut task) = works.work(id)? else { continue };
            let cleared = workflow.cleared(&task)?;
            if std::mem::replace(&mut task.rollup.cleared, cleared) != task.rollup.cleared {
                changed.push(task);
            }
        }
        changed.into_iter().try_for_each(|task| self.put_rollup(task))
    }

    fn shift(&mut self, before: Option<&Work>, after: &Work) {
        let shifts = &mut self.unsettled.shifts;
        before.inspect(|before| {
            shifts.entry(before.object.parent).or_default().subtract(&before.share())
        });
        shifts.entry(after.object.parent).or_default().add(&after.share());
    }

    fn put_rollup(&mut self, Work { mut object, rollup, .. }: Work) -> Result<()> {
        rollup.put_into(&mut object)?;
        object.version = self.next_version();
        self.unsettled.written.insert(object.id);
        self.writer.put_object(&object)
    }
}
