//! Sets one field.

use walkdown_model::{
    Assignment, Cause, Change, ChangeId, Creation, Effect, Field, Invalid, Object, ObjectId, Value,
    Version, Workflow, check_edit, check_in_place,
};
use walkdown_scripts::Happening;
use walkdown_words::say;

use super::{Actor, Edit, Step};
use crate::outbox::{Entry, State};
use crate::{Error, Result, Snapshot};

impl Actor<'_> {
    /// It replaces any conflict or rejection on the same field.
    pub(super) fn set(&mut self, edit: Edit) -> Result<()> {
        let writing = self.writing;
        let shown = writing.object(edit.object)?.ok_or(Error::Missing)?;
        let setup = writing.setup()?;
        if setup.schema.is_criterion(shown.class, &edit.field) {
            check_edit(&setup.schema, shown.class, &edit.field, edit.value.as_ref())?;
            return writing.put_criterion(edit.object, &edit.field, edit.value.as_ref());
        }
        self.adopt(edit.object)?;
        if let (Field::Parent, Some(Value::Reference(parent))) = (&edit.field, &edit.value) {
            self.adopt(*parent)?;
        }
        // A result was checked against its task as that then was, and the server has to see it so too.
        let is_relied_on = setup.schema.work_kind(shown.class).is_some()
            && !edit.field.is_result()
            && writing.last_result()?.is_some();
        let draft = writing.draft_of(edit.object)?.filter(|(entry, _)| {
            edit.field != Field::Deleted
                && !edit.field.is_result()
                && (entry.state.has_failed() || !is_relied_on)
        });
        self.check(&shown, &edit, draft.is_some())?;
        let stands = shown.slot(&edit.field)?.value;
        if stands != edit.seen && stands != edit.value {
            let linked = stands
                .as_ref()
                .and_then(Value::as_reference)
                .map(|id| writing.object(id))
                .transpose()?
                .flatten();
            return Err(Error::Overtaken(linked.map(|linked| Value::Text(linked.name)).or(stands)));
        }

        let mut earlier = writing.entries_of(edit.object)?;
        earlier.retain(|entry| entry.change.field() == Some(&edit.field));
        let failed: Vec<_> =
            earlier.iter().filter(|entry| entry.state.has_failed()).cloned().collect();
        let is_stamped = edit.value.is_some()
            && setup.schema.property_of(shown.class, &edit.field).is_some_and(|one| one.stamped);
        if stands == edit.value && failed.is_empty() && !is_stamped {
            return Ok(());
        }
        if let Some(last) = failed.last() {
            let is_users = |entry: &Entry| entry.change.cause.is_none();
            if self.cause.is_some() && failed.iter().any(is_users) {
                return Err(Invalid(say!("settle-first", name = &last.label)).into());
            } else if !self.is_undoing {
                self.drop_failed_effects(last.change.as_cause())?;
            }
            self.undo_by(Step::PutBack(failed));
        }
        let happening = Happening {
            reacts: stands != edit.value,
            ..Happening::edit(edit.object, edit.field.clone(), [stands.clone(), edit.value.clone()])
        };
        self.undo_by(Step::Set(Edit { value: stands, seen: edit.value.clone(), ..edit.clone() }));
        if let (Field::Parent, Some(Value::Reference(parent))) = (&edit.field, &edit.value) {
            writing.keep_children_of(*parent)?;
        }

        match draft {
            Some((entry, creation)) => {
                earlier
                    .iter()
                    .filter(|e| e.state.is_unsent())
                    .try_for_each(|e| writing.take_back(e))?;
                self.recreate(&entry, amended(creation, edit.field, edit.value))
            }
            None => self.assign(&shown, edit, &earlier, is_stamped && !self.is_undoing),
        }?;
        self.note(happening)
    }

    /// Among several objects, a refusal names its own.
    pub(super) fn set_all(&mut self, edits: Vec<Edit>) -> Result<()> {
        let is_one = edits.windows(2).all(|pair| pair[0].object == pair[1].object);
        edits.into_iter().try_for_each(|edit| {
            let id = edit.object;
            match self.set(edit) {
                Err(refusal @ (Error::Invalid(_) | Error::Overtaken(_))) if !is_one => {
                    let name = self.writing.object(id)?.ok_or(Error::Missing)?.name;
                    Err(Invalid(say!("on-object", name = name, cause = refusal.words())).into())
                }
                other => other,
            }
        })
    }

    /// Each acceptance is a change of its own, and cannot be undone: the object has been opened.
    pub(super) fn accept(&mut self, object: ObjectId, instructions: String) -> Result<()> {
        let (field, value) = (Field::Acceptance, Some(Value::Text(instructions)));
        self.writing.setup()?.permit().check_set(
            &self.writing.lineage(object)?,
            &field,
            value.as_ref(),
        )?;
        let mut entries = self.writing.entries_of(object)?;
        entries.retain(|entry| entry.state.has_failed() && entry.change.field() == Some(&field));
        entries.iter().try_for_each(|failed| self.writing.take_back(failed))?;
        let assignment =
            Assignment { field, base: Default::default(), follows: Vec::new(), with: None, value };
        self.add(object, Effect::Set(assignment), "Safety instructions")
    }

    /// An edit to something that someone has deleted meanwhile brings it back.
    pub(super) fn keep_mine(
        &mut self,
        object: ObjectId,
        field: Option<Field>,
        seen: Version,
    ) -> Result<()> {
        let writing = self.writing;
        let entries = writing.entries_of(object)?;
        let failed =
            entries.iter().rfind(|e| e.state.has_failed() && e.change.field() == field.as_ref());
        let entry = failed.ok_or_else(|| Invalid(say!("settled-already")))?;
        let Assignment { field, value, .. } = match entry.change.effect.clone() {
            Effect::Set(Assignment { field: Field::Acceptance, value: Some(text), .. }) => {
                return self.accept(object, text.to_string());
            }
            Effect::Set(assignment) => assignment,
            Effect::Create(creation) => {
                writing.setup()?.permit().check_creation(
                    &writing.lineage(creation.parent)?,
                    object,
                    &creation,
                )?;
                self.recreate(entry, creation)?;
                return self.note(Happening { reacts: false, ..Happening::creation(object) });
            }
        };
        let theirs = writing.object(object)?.ok_or(Error::Missing)?.slot(&field)?;
        if theirs.version != seen {
            return Err(Error::Overtaken(theirs.value));
        }
        for node in
            writing.lineage(object)?.iter().filter(|node| node.deleted && field != Field::Deleted)
        {
            self.set(Edit::binning(node.id, false))?;
        }
        let companions = writing
            .unsent_entries()?
            .into_iter()
            .filter(|other| other.change.with() == Some(entry.change.id));
        self.set(Edit { object, field, value, seen: theirs.value })?;
        for Entry { change, .. } in companions {
            let (Effect::Set(Assignment { field, value, .. }), object) =
                (change.effect, change.object)
            else {
                continue;
            };
            let seen = writing.object(object)?.ok_or(Error::Missing)?.slot(&field)?.value;
            self.set(Edit { object, field, value, seen })?;
        }
        Ok(())
    }

    fn check(
        &self,
        shown: &Object,
        Edit { field, value, .. }: &Edit,
        is_draft: bool,
    ) -> Result<()> {
        let setup = self.writing.setup()?;
        let (permit, lineage) = (setup.permit(), self.writing.lineage(shown.id)?);
        if *field != Field::Deleted && !is_draft && lineage.iter().any(|node| node.deleted) {
            return Err(Invalid(say!("restore-first")).into());
        }
        if let (Field::Revision(..), None, Some(original)) =
            (field, value, self.writing.original(shown.id)?)
            && original.slot(field)?.value.is_some()
        {
            return Err(Invalid(say!("revisions-are-kept")).into());
        }
        match is_draft {
            true if lineage.iter().any(|node| node.confirmed) => {
                permit.check_set(&lineage, field, value.as_ref())?
            }
            true if *field == Field::Parent => {}
            true => permit.check_first_value(
                &lineage[..lineage.len() - 1],
                shown.class,
                field,
                value.as_ref(),
            )?,
            false => permit.check_set(&lineage, field, value.as_ref())?,
        }
        if !self.is_afterthought
            && !field.is_structure()
            && self.writing.needs_scan(shown, self.clock.now)?
        {
            return Err(Invalid(say!("scan-to-unlock", name = &shown.name)).into());
        }
        if let (Field::Parent, Some(Value::Reference(parent))) = (field, value) {
            permit.check_target(&self.writing.lineage(*parent)?, shown.id, shown.class)?;
        }
        if let Some(value) = value {
            check_in_place(&setup.schema, &setup.asker(self.clock), shown, (field, value), |id| {
                self.writing.with_ancestors(id)
            })?;
        }
        if let Some(value) =
            value.as_ref().filter(|_| field.is_result() || matches!(field, Field::Predecessor(_)))
        {
            self.writing.settle_work()?;
            let (source, work): (&Snapshot, _) =
                (self.writing, self.writing.work_of(shown.clone())?);
            Workflow::new(source).check_edit(&work, field, value, &setup.supervisors)?;
        }
        Ok(())
    }

    /// With `validates`, even the value that the server has is sent, to be recorded.
    fn assign(
        &mut self,
        shown: &Object,
        Edit { object, field, value, .. }: Edit,
        earlier: &[Entry],
        validates: bool,
    ) -> Result<()> {
        let writing = self.writing;
        // While an edit is pending, the screen hides newer values from the server. The user has
        // not seen them, so the base stays the one of that edit.
        let pending = earlier.iter().rfind(|entry| entry.state == State::Pending);
        let base = match pending.and_then(|entry| entry.change.assignment()) {
            Some(pending) => pending.base.clone(),
            None => shown.slot(&field)?,
        };
        // Later changes may rely on a move, a restore or a result, so only the very last can be replaced.
        // A later result may rely on how work is planned, and may be turned down with what it writes.
        let (last, with) = (writing.last_entry()?, self.result.filter(|_| !field.is_result()));
        let is_work =
            writing.setup()?.schema.work_kind(shown.class).is_some() && !field.is_result();
        let before_result =
            if is_work { writing.entries_before_last_result(object)? } else { Vec::new() };
        // What the user has typed comes back if the script's write is reverted with its cause.
        let is_effect =
            self.cause.as_ref().is_some_and(|cause| *cause != Cause(object, Some(field.clone())));
        let stays = |entry: &&Entry| {
            let is_covered = is_effect && entry.change.cause.is_none();
            let is_ordered =
                (field.is_structure() || field.is_result()) && Some(entry.change.id) != last;
            entry.in_doubt()
                || (entry.state == State::Pending
                    && (is_ordered
                        || is_covered
                        || with.is_some()
                        || before_result.contains(&entry.change.id)))
        };
        for entry in earlier.iter().filter(|entry| entry.state.is_unsent() && !stays(entry)) {
            writing.take_back(entry)?;
        }
        writing.refresh(object)?;

        let staying: Vec<_> = earlier.iter().filter(stays).collect();
        let stands = writing.object(object)?.ok_or(Error::Missing)?.slot(&field)?.value;
        if stands != value
            || validates
            || staying.iter().any(|entry| entry.state == State::Withdrawn)
        {
            let accepted = earlier.iter().rfind(|entry| entry.state == State::Accepted);
            let follows = accepted.iter().chain(&staying).map(|entry| entry.change.id).collect();
            let label =
                writing.setup()?.schema.label(shown.class, &field).unwrap_or_default().to_owned();
            self.add(
                object,
                Effect::Set(Assignment { field, base, follows, with, value }),
                &label,
            )?;
        }
        Ok(())
    }

    /// Replaces a creation. It gets a new id, because the server repeats its answer to an old one.
    fn recreate(&mut self, old: &Entry, creation: Creation) -> Result<()> {
        self.writing.take_back(old)?;
        let present = std::mem::replace(&mut self.cause, old.change.cause.clone());
        self.add_creation(old.change.object, creation).inspect(|()| self.cause = present)
    }

    pub(super) fn add(&mut self, object: ObjectId, effect: Effect, label: &str) -> Result<()> {
        let mut change = Change {
            id: ChangeId::from_bytes((self.new_id)()),
            object,
            effect,
            made_at: self.clock.now,
            reacted: !self.writing.setup()?.schema.scripts.is_empty(),
            cause: None,
        };
        change.cause = self.cause.clone().filter(|cause| *cause != change.as_cause());
        self.result = change.is_result().then_some(change.id).or(self.result);
        let (label, state) = (label.to_owned(), State::Pending);
        self.writing.add_entry(&Entry {
            change,
            label,
            state,
            sent: false,
            again: false,
            reason: None,
        })?;
        self.writing.refresh(object)
    }
}

impl Edit {
    /// Puts an object into the bin, or takes it out.
    pub fn binning(object: ObjectId, deleted: bool) -> Self {
        let [value, seen] = [deleted, !deleted].map(|state| Some(Value::Boolean(state)));
        Self { object, field: Field::Deleted, value, seen }
    }
}

fn amended(mut creation: Creation, field: Field, value: Option<Value>) -> Creation {
    match (field, value) {
        (Field::Name, Some(Value::Text(name))) => creation.name = name,
        (Field::Parent, Some(Value::Reference(parent))) => creation.parent = parent,
        (field, value) => {
            creation.values.retain(|(other, _)| *other != field);
            creation.values.extend(value.map(|value| (field, value)));
        }
    }
    creation
}
