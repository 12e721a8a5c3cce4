//! Carries out every action of the user's, and keeps the way back from each.

use std::time::Duration;

use uuid::Uuid;
use walkdown_api::{ErrorCode, Handle, Redo, Result, Undo};
use walkdown_model::text::excerpt;
use walkdown_model::{ClassId, Field, ObjectId};
use walkdown_replica::{Action, Done, Error};
use walkdown_words::{Words, say};

use crate::Client;
use crate::session::{Session, clock};

const UNDO_STEPS: usize = 100;
/// How long a confirmed password waits for the one edit that it allows.
const CONFIRMATION_LASTS: Duration = Duration::from_secs(60);

impl Handle<Undo> for Client {
    fn handle(&self, _: Undo) -> Result<Words> {
        self.session()?.step(|steps| [&mut steps.undo, &mut steps.redo])
    }
}

impl Handle<Redo> for Client {
    fn handle(&self, _: Redo) -> Result<Words> {
        self.session()?.step(|steps| [&mut steps.redo, &mut steps.undo])
    }
}

/// Actions with their descriptions, the next one last.
type Stack = Vec<(Words, walkdown_replica::Undo)>;

#[derive(Default)]
pub(crate) struct Steps {
    undo: Stack,
    redo: Stack,
    /// The batch that the last step belongs to.
    batch: Option<u64>,
}

impl Steps {
    /// What an undo and a redo would take back.
    pub(crate) fn next(&self) -> [Option<Words>; 2] {
        [&self.undo, &self.redo].map(|stack| stack.last().map(|(what, _)| what.clone()))
    }
}

impl Session {
    /// Carries out the last step of one stack, and puts the way back onto the other.
    fn step(&self, stacks: fn(&mut Steps) -> [&mut Stack; 2]) -> Result<Words> {
        let mut steps = self.steps.lock();
        steps.batch = None;
        let [from, to] = stacks(&mut steps);
        // One that fails is dropped too, or it would bar the way to all before it.
        let (what, undo) = from.pop().ok_or(ErrorCode::Invalid.because(say!("nothing-to-undo")))?;
        let is_reversible = undo.can_be_redone();
        match self.carry_out(Action::Undo(undo)) {
            Ok(done) => {
                to.extend(
                    (is_reversible && !done.undo.is_empty()).then(|| (what.clone(), done.undo)),
                );
                Ok(what)
            }
            Err(error) => {
                Err(error.code.because(say!("cannot-undo", what = what, cause = error.message)))
            }
        }
    }

    pub(crate) fn act_on(
        &self,
        object: ObjectId,
        what: impl Fn(String) -> Words,
        action: Action,
    ) -> Result<Done> {
        let name = self.read(|replica| Ok(replica.object(object)?.ok_or(Error::Missing)?.name))?;
        self.act(what(excerpt(&name)), action)
    }

    /// An action that sets these fields. If one of them takes the password, there is no undo,
    /// which would set it without. A project that this device hosts has no password to ask for.
    pub(crate) fn act_with_password(
        &self,
        what: Words,
        fields: &[(ClassId, Field)],
        action: Action,
    ) -> Result<Done> {
        let setup = self.read(|replica| Ok(replica.setup()?))?;
        let mut properties =
            fields.iter().filter_map(|(class, field)| setup.schema.property_of(*class, field));
        let Some(guarded) =
            properties.find(|one| one.needs_password && self.saved.profile().is_some())
        else {
            return self.act(what, action);
        };
        let mut confirmed = self.confirmed.lock();
        if confirmed.take().is_none_or(|at| at.elapsed() > CONFIRMATION_LASTS) {
            return Err(
                ErrorCode::PasswordNeeded.because(say!("needs-password", name = &guarded.name))
            );
        }
        let mut steps = self.steps.lock();
        self.carry_out(action).inspect(|_| (steps.redo, steps.batch) = Default::default())
    }

    /// `what` completes the word "Undo".
    pub(crate) fn act(&self, what: Words, action: Action) -> Result<Done> {
        self.act_in(None, what, action)
    }

    /// The actions of one batch that follow each other are one step.
    pub(crate) fn act_in(&self, batch: Option<u64>, what: Words, action: Action) -> Result<Done> {
        // Held throughout, so that the steps stand in the order in which they were taken.
        let mut steps = self.steps.lock();
        let mut done = self.carry_out(action)?;
        if !done.undo.is_empty() {
            steps.redo.clear();
            let goes_on = std::mem::replace(&mut steps.batch, batch) == batch && batch.is_some();
            match (steps.undo.last_mut().filter(|_| goes_on), std::mem::take(&mut done.undo)) {
                (Some((_, earlier)), undo) => earlier.append(undo),
                (None, undo) => steps.undo.push((what, undo)),
            }
            let excess = steps.undo.len().saturating_sub(UNDO_STEPS);
            steps.undo.drain(..excess);
        }
        Ok(done)
    }

    /// Without a way back.
    pub(crate) fn carry_out(&self, action: Action) -> Result<Done> {
        let done = self
            .change(|replica| replica.act(action, clock(), &mut || Uuid::now_v7().into_bytes()))?;
        self.note(|activity| activity.edited = true);
        Ok(done)
    }
}
