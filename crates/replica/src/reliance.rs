//! Which unsent changes rely on which, for committing or reverting only some.

use std::collections::HashSet;

use walkdown_model::{
    Assignment, ChangeId, Field, Invalid, ObjectId, PropertyId, Selection, Work, WorkKind,
    WorkSource, Workflow,
};
use walkdown_words::say;

use crate::outbox::{Entry, State};
use crate::{Result, Snapshot};

impl Snapshot<'_> {
    /// The ids of an object and its ancestors, upwards.
    pub(crate) fn line(&self, id: ObjectId) -> Result<Vec<ObjectId>> {
        let Some(object) = self.object(id)? else { return Ok(Vec::new()) };
        Ok([id]
            .into_iter()
            .chain(self.ancestors(&object)?.iter().rev().map(|above| above.id))
            .collect())
    }

    /// The objects below which a result may have unlocked this task: its predecessors with their
    /// groups, and the switches before it.
    fn unlocking(&self, id: ObjectId) -> Result<Vec<ObjectId>> {
        let Some(task) = self.work(id)?.filter(Work::is_task) else { return Ok(Vec::new()) };
        let (workflow, mut roots, mut child) = (Workflow::new(self), Vec::new(), id);
        for before in task.fields.predecessors().filter_map(|id| self.work(id).transpose()) {
            let before = before?;
            let stands_alone = before.is_finished() && !before.is(WorkKind::SwitchEnd);
            roots.push(if stands_alone { before.id() } else { before.object.parent });
        }
        for above in workflow.above(&task)?.iter().filter(|above| above.kind.is_some()) {
            let siblings = workflow.below(above.id())?;
            let earlier = siblings.iter().take_while(|one| one.id() != child);
            roots.extend(
                earlier.chain([above]).filter(|one| one.is(WorkKind::Switch)).map(|one| one.id()),
            );
            child = above.id();
        }
        Ok(roots)
    }

    /// Adds to the selected changes the earlier ones without which they would fail: restores above
    /// them, moves above a move's target, the edits within what they delete or confirm, and the
    /// results that have unlocked them. A result and what it has written go together, as do an edit
    /// and what scripts have done for it.
    pub(crate) fn choose(
        &self,
        entries: &[Entry],
        selection: Option<&Selection>,
    ) -> Result<Vec<bool>> {
        let is_pending = |entry: &Entry| entry.state == State::Pending;
        let selects = |entry: &Entry| {
            Ok(is_pending(entry)
                && (entry.again
                    || selection.map_or(Ok(false), |own| self.selects(own, &entry.change))?))
        };
        let mut chosen = entries.iter().map(selects).collect::<Result<Vec<_>>>()?;
        let mut grows = !matches!(selection, None | Some(Selection::All));
        while std::mem::take(&mut grows) {
            self.add_earlier(entries, &mut chosen)?;
            let ids: HashSet<_> = entries
                .iter()
                .zip(&chosen)
                .filter(|(_, chosen)| **chosen)
                .map(|(entry, _)| entry.change.id)
                .collect();
            let in_chosen = entries.iter().filter(|entry| ids.contains(&entry.change.id));
            let causes: HashSet<_> = in_chosen
                .flat_map(|entry| {
                    entry.change.cause.clone().into_iter().chain([entry.change.as_cause()])
                })
                .collect();
            let has_effect: HashSet<_> = entries
                .iter()
                .filter_map(|entry| entry.change.cause.as_ref())
                .filter(|cause| causes.contains(cause))
                .collect();
            for (entry, chosen) in entries.iter().zip(&mut chosen) {
                if !*chosen
                    && is_pending(entry)
                    && (entry.change.with().is_some_and(|result| ids.contains(&result))
                        || entry
                            .change
                            .cause
                            .iter()
                            .chain([&entry.change.as_cause()])
                            .any(|cause| has_effect.contains(cause)))
                {
                    (*chosen, grows) = (true, true);
                }
            }
        }
        Ok(chosen)
    }

    fn add_earlier(&self, entries: &[Entry], chosen: &mut [bool]) -> Result<()> {
        let [mut above_edits, mut above_targets, mut closed, mut unlocking] =
            [(); 4].map(|()| HashSet::new());
        let (mut named, mut is_correcting) = (HashSet::<ChangeId>::new(), false);
        for (Entry { change, .. }, chosen) in
            entries.iter().zip(chosen).rev().filter(|(entry, _)| entry.state == State::Pending)
        {
            let (line, is_deletion) =
                (self.line(change.object)?, change.field() == Some(&Field::Deleted));
            *chosen |= named.contains(&change.id)
                || ((is_deletion || change.is_result()) && above_edits.contains(&change.object))
                || (change.field() == Some(&Field::Parent)
                    && above_targets.contains(&change.object))
                || line.iter().any(|id| closed.contains(id))
                || (change.is_result()
                    && (is_correcting || line.iter().any(|id| unlocking.contains(id))));
            if !*chosen {
                continue;
            }
            let above_target =
                change.target().map(|id| self.line(id)).transpose()?.unwrap_or_default();
            above_edits.extend(line.into_iter().chain(above_target.iter().copied()));
            above_targets.extend(above_target);
            closed.extend((is_deletion || change.is_result()).then_some(change.object));
            match change.assignment() {
                Some(Assignment { with: Some(result), follows, .. }) => {
                    named.extend(follows.iter().chain([result]))
                }
                Some(Assignment { base, follows, .. }) if change.is_result() => {
                    // Any earlier result may rely on the one that this replaces.
                    is_correcting |= base.value.is_some() || !follows.is_empty();
                    unlocking.extend(self.unlocking(change.object)?);
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// Refuses to take changes away if the server would then reject pending ones that stay.
    pub(crate) fn check_nothing_relies(&self, entries: &[Entry], going: &[bool]) -> Result<()> {
        // The objects whose results go, those above them, and the packages that would not be revoked.
        let (mut at_or_above, mut confirmed) = (HashSet::new(), HashSet::new());
        for (Entry { change, .. }, goes) in
            entries.iter().zip(going).filter(|(entry, _)| entry.state == State::Pending)
        {
            if *goes && (change.is_result() || change.files().next().is_some()) {
                at_or_above.extend(self.line(change.object)?);
                let revokes = |set: &Assignment| {
                    set.field.property() == Some(PropertyId::CONFIRMATION)
                        && set.base.value.is_some()
                };
                confirmed.extend(change.assignment().is_some_and(revokes).then_some(change.object));
            }
            if *goes || at_or_above.is_empty() {
                continue;
            }
            let Some(work) = self.work(change.object)? else { continue };
            let needs_below = work.is(WorkKind::Package) || work.is(WorkKind::Picture);
            let relies = self.line(change.object)?.iter().any(|id| confirmed.contains(id))
                || (change.is_result()
                    && !change.values().is_empty()
                    && self
                        .unlocking(work.id())?
                        .into_iter()
                        .chain(needs_below.then(|| work.id()))
                        .any(|id| at_or_above.contains(&id)));
            if relies {
                return Err(Invalid(say!("later-work-relies", name = &work.object.name)).into());
            }
        }
        Ok(())
    }

    /// The number of the newest pending result in the outbox.
    pub(crate) fn last_result(&self) -> Result<Option<i64>> {
        let sql = "SELECT max(number) FROM outbox WHERE state = 'pending' AND change ->> '$.effect.set.field.property' IN (?, ?)";
        self.one(sql, [PropertyId::RESULT.0, PropertyId::CONFIRMATION.0], |row| Ok(row.get(0)?))
    }

    pub(crate) fn entries_before_last_result(&self, object: ObjectId) -> Result<Vec<ChangeId>> {
        let sql = "SELECT id FROM outbox WHERE object = ? AND number < ?";
        self.all(sql, rusqlite::params![object.bytes(), self.last_result()?], |row| {
            Ok(ChangeId::from_bytes(row.get(0)?))
        })
    }
}
