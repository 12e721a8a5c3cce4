//! What a user does. Each action is one durable transaction that holds its changes and their effect.

mod create;
mod revert;
mod scripted;
mod set;

use walkdown_model::{
    Cause, ChangeId, ClassId, Clock, Creation, Field, ObjectId, Selection, Value, Version,
};

use walkdown_scripts::Happening;

use crate::database::Writing;
use crate::outbox::Entry;
use crate::{Error, Replica, Result};

#[derive(Clone, Debug)]
pub enum Action {
    /// Also renames, moves, deletes and restores.
    Set(Edit),
    /// All of them, or none.
    SetAll(Vec<Edit>),
    /// Records that the user has accepted these safety instructions.
    Accept {
        object: ObjectId,
        instructions: String,
    },
    /// `values` go before the initial ones.
    Create {
        parent: ObjectId,
        class: ClassId,
        name: String,
        values: Vec<(Field, Value)>,
    },
    /// Creates an object below the one that this action has created last.
    CreateWithin {
        class: ClassId,
        name: String,
        values: Vec<(Field, Value)>,
    },
    /// Copies an object with all below it.
    Copy {
        object: ObjectId,
        parent: ObjectId,
    },
    /// Copies a template as a work package, which gets these values too.
    FromTemplate {
        template: ObjectId,
        parent: ObjectId,
        values: Vec<(Field, Value)>,
    },
    /// Makes a conflicting or rejected change pending again. Without a field it is the creation.
    /// `seen` is the version of the server's value that the user chose against.
    KeepMine {
        object: ObjectId,
        field: Option<Field>,
        seen: Version,
    },
    /// Takes an object away: without a trace if the server cannot have it, else into the bin.
    Remove(ObjectId),
    /// All of them, or none.
    All(Vec<Action>),
    /// Runs an action of the project's scripts.
    Run {
        action: String,
        object: ObjectId,
        arguments: Vec<(String, Value)>,
    },
    Revert(Selection),
    Undo(Undo),
}

#[derive(Clone, Debug)]
pub struct Edit {
    pub object: ObjectId,
    pub field: Field,
    /// `None` clears the field.
    pub value: Option<Value>,
    /// The value that the user was looking at. A pull may have replaced it since.
    pub seen: Option<Value>,
}

#[derive(Debug, Default)]
pub struct Done {
    /// The last of `all_created`, unless that was created within another.
    pub created: Option<ObjectId>,
    /// Without what was copied along with them.
    pub all_created: Vec<ObjectId>,
    /// How many fields and creations were reverted.
    pub reverted: u64,
    /// What the script of an [`Action::Run`] has returned.
    pub answer: Option<String>,
    pub undo: Undo,
}

/// How to take an action back, whether or not it has been committed since.
#[derive(Clone, Debug, Default)]
pub struct Undo(Vec<Step>);

#[derive(Clone, Debug)]
enum Step {
    Set(Edit),
    Remove(ObjectId),
    PutBack(Vec<Entry>),
}

impl Undo {
    /// Whether the action changed nothing.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Makes one step of this and a later one.
    pub fn append(&mut self, later: Self) {
        self.0.extend(later.0);
    }

    /// Whether carrying it out gives an [`Undo`] that takes all of it back in turn.
    pub fn can_be_redone(&self) -> bool {
        self.0.iter().all(|step| !matches!(step, Step::PutBack(entries) if entries.iter().any(|entry| entry.change.field().is_some())))
    }
}

struct Actor<'a> {
    writing: &'a Writing<'a>,
    clock: Clock,
    is_undoing: bool,
    /// It takes up or takes back earlier work, for which nobody has to walk to the object again.
    is_afterthought: bool,
    /// The result that this action has recorded. What else it sets goes with that.
    result: Option<ChangeId>,
    /// What the scripts have yet to hear of.
    happenings: Vec<Happening>,
    /// The edit that a script is reacting to.
    cause: Option<Cause>,
    new_id: &'a mut dyn FnMut() -> [u8; 16],
    done: Done,
}

impl Replica {
    /// Every edit passes through here. When it returns, the edit is on the disk; when it fails,
    /// nothing has changed.
    pub fn act(
        &self,
        action: Action,
        clock: impl Into<Clock>,
        new_id: &mut dyn FnMut() -> [u8; 16],
    ) -> Result<Done> {
        self.enact(true, action, clock.into(), new_id)
    }

    /// Tells what [`Self::act`] would do, and changes nothing.
    pub fn rehearse(
        &self,
        action: Action,
        clock: Clock,
        new_id: &mut dyn FnMut() -> [u8; 16],
    ) -> Result<Done> {
        self.enact(false, action, clock, new_id)
    }

    fn enact(
        &self,
        keeps: bool,
        action: Action,
        clock: Clock,
        new_id: &mut dyn FnMut() -> [u8; 16],
    ) -> Result<Done> {
        self.transact(keeps, |writing| {
            let is_undoing = matches!(action, Action::Undo(_));
            let is_afterthought = is_undoing || matches!(action, Action::KeepMine { .. });
            let mut actor = Actor {
                writing,
                clock,
                happenings: Vec::new(),
                cause: None,
                is_undoing,
                is_afterthought,
                result: None,
                new_id,
                done: Done::default(),
            };
            actor.perform(action)?;
            actor.settle_scripts()?;
            writing.reject_cycles()?;
            writing.drop_strays()?;
            Ok(actor.done)
        })
    }
}

impl Actor<'_> {
    fn perform(&mut self, action: Action) -> Result<()> {
        match action {
            Action::Set(edit) => self.set(edit),
            Action::SetAll(edits) => self.set_all(edits),
            Action::Accept { object, instructions } => self.accept(object, instructions),
            Action::Create { parent, class, name, values } => {
                self.create(Creation { parent, class, name: name.trim().into(), values })
            }
            Action::CreateWithin { class, name, values } => {
                let parent = self.done.created.ok_or(Error::Missing)?;
                self.create(Creation { parent, class, name, values })?;
                self.done.created = Some(parent);
                Ok(())
            }
            Action::Copy { object, parent } => self.copy(object, parent),
            Action::FromTemplate { template, parent, values } => {
                self.copy_template(template, parent, values)
            }
            Action::KeepMine { object, field, seen } => self.keep_mine(object, field, seen),
            Action::Remove(object) => self.remove(object),
            Action::All(actions) => actions.into_iter().try_for_each(|action| self.perform(action)),
            Action::Run { action, object, arguments } => self.run(&action, object, &arguments),
            Action::Revert(selection) => self.revert(&selection),
            Action::Undo(Undo(steps)) => steps.into_iter().rev().try_for_each(|step| match step {
                Step::Set(edit) => self.set(edit),
                Step::Remove(object) => self.take_creation_back(object),
                Step::PutBack(entries) => self.put_back(entries),
            }),
        }
    }

    fn undo_by(&mut self, step: Step) {
        self.done.undo.0.push(step);
    }
}
