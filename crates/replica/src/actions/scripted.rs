//! The replica as scripts see it. What they write goes into the outbox like the user's own edits.

use walkdown_model::{
    Asker, Cause, ClassAction, ClassId, Clock, Creation, Field, Invalid, Object, ObjectId, Schema,
    Value,
};
use walkdown_protocol::Setup;
use walkdown_scripts::{
    Fault, Happening, Outcome, World, applies, compute, display_name, perform, settle,
};

use super::{Actor, Edit};
use crate::outbox::Entry;
use crate::{Error, Result, Snapshot};

struct Stage<'a, 'w> {
    snapshot: &'a Snapshot<'a>,
    setup: &'a Setup,
    clock: Clock,
    /// An object that the replica may not hold, such as a hit of the server's.
    guest: Option<&'a Object>,
    /// Without one, scripts can only look.
    actor: Option<&'a mut Actor<'w>>,
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        match error {
            Error::Invalid(_) | Error::Overtaken(_) | Error::Missing => {
                Self::Refused(error.words())
            }
            other => Self::Storage(other.to_string()),
        }
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Storage(cause) => Self::Storage(cause),
            refused => Invalid(refused.words()).into(),
        }
    }
}

impl<'w> Stage<'_, 'w> {
    fn actor(&mut self) -> Outcome<&mut Actor<'w>> {
        self.actor.as_deref_mut().ok_or_else(Fault::read_only)
    }
}

impl World for Stage<'_, '_> {
    fn schema(&self) -> &Schema {
        &self.setup.schema
    }

    fn asker(&self) -> Outcome<Asker<'_>> {
        Ok(self.setup.asker(self.clock))
    }

    fn object(&self, id: ObjectId) -> Outcome<Option<Object>> {
        self.guest
            .filter(|guest| guest.id == id)
            .map_or_else(|| Ok(self.snapshot.object(id)?), |guest| Ok(Some(guest.clone())))
    }

    fn children(&self, id: ObjectId) -> Outcome<Vec<Object>> {
        Ok([self.snapshot.children(id, 0, u32::MAX)?, self.snapshot.attached(id)?].concat())
    }

    fn resolve(&self, path: &str) -> Outcome<Vec<ObjectId>> {
        Ok(self.snapshot.resolve(path)?)
    }

    fn all(&self, classes: &[ClassId]) -> Outcome<Vec<ObjectId>> {
        Ok(self
            .snapshot
            .of_classes(classes.iter().copied(), |_| true)?
            .iter()
            .map(|object| object.id)
            .collect())
    }

    fn set(&mut self, object: &Object, field: Field, value: Option<Value>) -> Outcome<()> {
        let seen = object.slot(&field)?.value;
        Ok(self.actor()?.set(Edit { object: object.id, field, value, seen })?)
    }

    fn create(&mut self, new: Creation) -> Outcome<ObjectId> {
        let actor = self.actor()?;
        // The user's own creation stays the one that the action answers with.
        let own = (actor.done.created, actor.done.all_created.len());
        actor.create(new)?;
        actor.done.all_created.truncate(own.1);
        Ok(std::mem::replace(&mut actor.done.created, own.0).ok_or(Error::Missing)?)
    }

    fn act_for(&mut self, cause: &Cause) {
        // An edit of a new object has become part of its creation.
        let is_draft = self.snapshot.is_draft(cause.0).unwrap_or(false);
        self.actor.iter_mut().for_each(|actor| {
            actor.cause = Some(Cause(cause.0, cause.1.clone().filter(|_| !is_draft)))
        });
    }

    fn happenings(&mut self) -> Vec<Happening> {
        self.actor.as_mut().map(|actor| std::mem::take(&mut actor.happenings)).unwrap_or_default()
    }
}

impl Actor<'_> {
    /// Notes a write that has been made. An undo is checked, but what scripts did for the edit is
    /// undone with it.
    pub(super) fn note(&mut self, happening: Happening) -> Result<()> {
        let schema = &self.writing.setup()?.schema;
        if !schema.scripts.is_empty() {
            self.writing
                .object(happening.object)?
                .map_or(Ok(()), |mut object| compute(schema, &mut object))?;
            self.happenings
                .push(Happening { reacts: happening.reacts && !self.is_undoing, ..happening });
        }
        Ok(())
    }

    pub(super) fn settle_scripts(&mut self) -> Result<()> {
        let happenings = std::mem::take(&mut self.happenings);
        let Some(first) = happenings.first().map(|one| one.object) else { return Ok(()) };
        let is_one = happenings.iter().all(|one| one.object == first);
        let Err(blame) = self.on_stage(|stage| settle(stage, happenings))? else { return Ok(()) };
        Err(
            match self.writing.object(blame.object)?.filter(|object| !is_one || object.id != first)
            {
                Some(other) => blame.fault.on(&other.name).into(),
                None => blame.fault.into(),
            },
        )
    }

    pub(super) fn run(
        &mut self,
        action: &str,
        object: ObjectId,
        arguments: &[(String, Value)],
    ) -> Result<()> {
        let groups = &self.writing.setup()?.groups;
        self.done.answer =
            self.on_stage(|stage| perform(stage, groups, action, object, arguments))??.text();
        Ok(())
    }

    /// For an edit that is to be made anew, whose scripts then react anew.
    pub(super) fn drop_failed_effects(&mut self, cause: Cause) -> Result<()> {
        self.revert_where(|entry| {
            Ok(entry.state.has_failed() && entry.change.cause.as_ref() == Some(&cause))
        })
    }

    /// Once the user works on or below an object that a script has created, it is theirs, and no
    /// longer goes with the edit that caused it.
    pub(super) fn adopt(&self, object: ObjectId) -> Result<()> {
        let writing = self.writing;
        if self.cause.is_some() || self.is_undoing || writing.setup()?.schema.scripts.is_empty() {
            return Ok(());
        }
        for id in writing.line(object)? {
            for Entry { mut change, state, .. } in writing.entries_of(id)? {
                if state.is_unsent() && change.field().is_none() && change.cause.take().is_some() {
                    let row = (change.id.bytes(), serde_json::to_string(&change)?);
                    writing.run("UPDATE outbox SET change = ?2 WHERE id = ?1", row)?;
                }
            }
        }
        Ok(())
    }

    fn on_stage<T>(&mut self, work: impl FnOnce(&mut Stage) -> T) -> Result<T> {
        let (snapshot, setup): (&Snapshot, _) = (self.writing, self.writing.setup()?);
        Ok(work(&mut Stage {
            snapshot,
            setup: &setup,
            clock: self.clock,
            guest: None,
            actor: Some(self),
        }))
    }
}

impl Snapshot<'_> {
    /// What the object's script calls it. A script that fails must not make a list fail, so its
    /// error stands beside the name.
    pub fn display_name(
        &self,
        object: &Object,
        clock: impl FnOnce() -> Clock,
    ) -> Result<Option<String>> {
        let setup = self.setup()?;
        if setup.schema.scripts.is_empty() {
            return Ok(None);
        }
        let found = display_name(
            &mut Stage {
                snapshot: self,
                setup: &setup,
                clock: clock(),
                guest: Some(object),
                actor: None,
            },
            object,
        );
        Ok(found.unwrap_or_else(|fault| Some(format!("{} ({})", object.name, fault.words()))))
    }

    /// The user's actions that apply to any of the objects. Those on a class are offered on its
    /// single objects, and on the top. One whose condition fails is offered, and then says why.
    pub fn actions(&self, objects: &[ObjectId], clock: Clock) -> Result<Vec<ClassAction>> {
        let (setup, mut found) = (self.setup()?, Vec::<ClassAction>::new());
        let (schema, stage) = (
            &setup.schema,
            &mut Stage { snapshot: self, setup: &setup, clock, guest: None, actor: None },
        );
        let is_for_user = |action: &ClassAction| action.is_for(&setup.access.user, &setup.groups);
        for id in objects {
            let Some(object) = self.object(*id)? else { continue };
            for (_, action) in schema.actions(Some(object.class)) {
                if is_for_user(action)
                    && found.iter().all(|known| known.name != action.name)
                    && !self.is_in_bin(*id)?
                    && applies(stage, action, &object).unwrap_or(true)
                {
                    found.push(action.clone());
                }
            }
        }
        if let [id] = objects {
            let class = self.object(*id)?.map(|object| object.class);
            let is_here =
                |owner: ClassId| class.is_none_or(|class| schema.derives_from(class, owner));
            let on_classes = schema
                .actions(None)
                .into_iter()
                .filter(|(owner, action)| is_here(*owner) && is_for_user(action));
            found.extend(on_classes.map(|(_, action)| action.clone()));
        }
        Ok(found)
    }
}
