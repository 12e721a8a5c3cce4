//! Takes changes out of the outbox, and puts them back.

use std::collections::{BTreeSet, HashSet};

use walkdown_model::{ChangeId, Effect, Field, Invalid, Selection, Value};
use walkdown_words::say;

use super::{Actor, Step};
use crate::Result;
use crate::outbox::{Entry, State};

impl Actor<'_> {
    pub(super) fn revert(&mut self, selection: &Selection) -> Result<()> {
        let writing = self.writing;
        self.revert_where(|entry| writing.selects(selection, &entry.change))
    }

    /// What was put into a reverted new object, drawn on a reverted revision or written by a
    /// reverted result, or by a script for a reverted edit, cannot stay and is reverted with it.
    /// Else, that safety instructions were accepted is not taken back.
    pub(super) fn revert_where(&mut self, selects: impl Fn(&Entry) -> Result<bool>) -> Result<()> {
        let writing = self.writing;
        let entries = writing.unsent_entries()?;
        let stands =
            |e: &Entry| e.state == State::Pending && e.change.field() == Some(&Field::Acceptance);
        let mut chosen =
            entries.iter().map(|e| Ok(!stands(e) && selects(e)?)).collect::<Result<Vec<_>>>()?;
        let revisions: Vec<_> = (entries.iter().zip(&chosen))
            .filter(|(entry, chosen)| {
                **chosen && matches!(entry.change.field(), Some(Field::Revision(..)))
            })
            .map(|(entry, _)| &entry.change)
            .collect();
        for revision in revisions {
            let original = writing
                .original(revision.object)?
                .map(|document| document.record.fields())
                .transpose()?
                .unwrap_or_default();
            let goes = |hash| {
                revision.files().any(|file| {
                    file.content.hash == hash
                        && original.files().all(|other| other.content != file.content)
                })
            };
            for (Entry { change, .. }, chosen) in entries.iter().zip(&mut chosen) {
                *chosen |= change.target() == Some(revision.object)
                    && change
                        .values()
                        .into_iter()
                        .filter_map(Value::as_shape)
                        .any(|shape| goes(shape.file.clone()));
            }
        }
        let (mut gone, mut results, mut causes) = (HashSet::new(), HashSet::new(), HashSet::new());
        loop {
            let before = gone.len() + causes.len();
            for (Entry { change, .. }, chosen) in entries.iter().zip(&mut chosen) {
                *chosen |= gone.contains(&change.object)
                    || change.target().is_some_and(|id| gone.contains(&id))
                    || change.with().is_some_and(|result| results.contains(&result))
                    || change.cause.as_ref().is_some_and(|cause| causes.contains(cause));
                causes.extend(chosen.then(|| change.as_cause()));
                results.extend((*chosen && change.is_result()).then_some(change.id));
                if *chosen && change.field().is_none() && writing.original(change.object)?.is_none()
                {
                    gone.insert(change.object);
                }
            }
            if gone.len() + causes.len() == before {
                break;
            }
        }

        writing.check_nothing_relies(&entries, &chosen)?;
        let taken: Vec<Entry> =
            entries.into_iter().zip(chosen).filter_map(|(e, chosen)| chosen.then_some(e)).collect();
        taken.iter().try_for_each(|entry| writing.take_back(entry))?;
        self.refresh_all(&taken)?;
        let fields: HashSet<_> =
            taken.iter().map(|entry| (entry.change.object, entry.change.field())).collect();
        self.done.reverted = fields.len() as u64;
        if !taken.is_empty() {
            self.undo_by(Step::PutBack(taken));
        }
        Ok(())
    }

    /// The entries come back as they were, so a conflict is a conflict again. One that the server
    /// has closed is sent anew against its old base, and so opens again there too.
    pub(super) fn put_back(&mut self, mut entries: Vec<Entry>) -> Result<()> {
        for entry in &entries {
            let unsent = self.writing.unsent_of(entry.change.object)?;
            if entry.change.field().is_some_and(|field| !field.is_structure())
                && unsent.iter().any(|other| other.change.field() == entry.change.field())
            {
                return Err(Invalid(say!("changed-again", name = &entry.label)).into());
            }
        }
        for entry in &mut entries {
            let may_have_failed =
                entry.state.has_failed() || (entry.in_doubt() && entry.change.field().is_some());
            if may_have_failed && self.writing.may_be_closed(entry.change.id)? {
                if let Effect::Set(assignment) = &mut entry.change.effect {
                    assignment.follows.push(entry.change.id);
                }
                entry.change.id = ChangeId::from_bytes((self.new_id)());
                (entry.state, entry.sent, entry.again, entry.reason) =
                    (State::Pending, false, false, None);
            }
            self.writing.add_entry(entry)?;
        }
        // The children go first, which is last here.
        for entry in entries.iter().filter(|entry| entry.change.field().is_none()) {
            self.undo_by(Step::Remove(entry.change.object));
        }
        self.refresh_all(&entries)
    }

    fn refresh_all(&self, entries: &[Entry]) -> Result<()> {
        let mut seen = BTreeSet::new();
        let mut objects =
            entries.iter().map(|entry| entry.change.object).filter(|id| seen.insert(*id));
        objects.try_for_each(|id| self.writing.refresh(id))
    }
}
