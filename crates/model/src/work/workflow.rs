//! Which tasks are due, and which have to wait.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use walkdown_words::{Words, say};

use super::{Work, WorkKind};
use crate::{Damaged, Invalid, MAX_DEPTH, ObjectId, PropertyId, Value};

/// The objects of a device or of the server.
pub trait WorkSource {
    type Error: From<Damaged> + From<Invalid>;

    fn work(&self, id: ObjectId) -> Result<Option<Work>, Self::Error>;
    /// The children and documents outside the bin, by name.
    fn works_below(&self, id: ObjectId) -> Result<Vec<Work>, Self::Error>;
    /// The tasks that have this one for a predecessor.
    fn successors(&self, id: ObjectId) -> Result<Vec<ObjectId>, Self::Error>;
}

/// Why a task need not be done, the strongest reason last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Need {
    Needed,
    /// Enough others of its group are finished.
    Spare,
    /// A switch has not opened its branch.
    Skipped,
    InBin,
}

/// It remembers what it has read, so it holds only until the tree is changed.
pub struct Workflow<'a, S> {
    pub(super) source: &'a S,
    known: RefCell<HashMap<ObjectId, Option<Rc<Work>>>>,
    lists: RefCell<HashMap<ObjectId, Rc<[Rc<Work>]>>>,
}

impl<'a, S: WorkSource> Workflow<'a, S> {
    pub fn new(source: &'a S) -> Self {
        Self { source, known: RefCell::default(), lists: RefCell::default() }
    }

    /// Adds an object that the source lacks.
    pub fn assume(&self, work: Work) {
        self.known.borrow_mut().insert(work.id(), Some(work.into()));
    }

    pub fn get(&self, id: ObjectId) -> Result<Option<Rc<Work>>, S::Error> {
        if let Some(known) = self.known.borrow().get(&id) {
            return Ok(known.clone());
        }
        let work = self.source.work(id)?.map(Rc::new);
        self.known.borrow_mut().insert(id, work.clone());
        Ok(work)
    }

    pub fn below(&self, id: ObjectId) -> Result<Rc<[Rc<Work>]>, S::Error> {
        if let Some(known) = self.lists.borrow().get(&id) {
            return Ok(known.clone());
        }
        let list: Rc<[_]> = self.source.works_below(id)?.into_iter().map(Rc::new).collect();
        self.known.borrow_mut().extend(list.iter().map(|work| (work.id(), Some(work.clone()))));
        self.lists.borrow_mut().insert(id, list.clone());
        Ok(list)
    }

    /// The nearest first.
    pub fn above(&self, work: &Work) -> Result<Vec<Rc<Work>>, S::Error> {
        let mut above: Vec<Rc<Work>> = Vec::new();
        while above.len() < MAX_DEPTH
            && let Some(parent) = self.get(above.last().map_or(work, |last| last).object.parent)?
        {
            above.push(parent);
        }
        Ok(above)
    }

    /// The [`Self::owner`], if it is here.
    pub fn held_owner(&self, work: &Work) -> Result<Option<Rc<Work>>, S::Error> {
        self.owner(work)?.map_or(Ok(None), |id| self.get(id))
    }

    /// What the work is done on: the equipment that it or the work above it names, or else the
    /// nearest object above that is neither a task nor a package.
    pub fn owner(&self, work: &Work) -> Result<Option<ObjectId>, S::Error> {
        let above = self.above(work)?;
        Ok([work].into_iter().chain(above.iter().map(|one| &**one)).find_map(|one| {
            let is_owner =
                one.id() != work.id() && matches!(one.kind, None | Some(WorkKind::Owner));
            one.value(PropertyId::EQUIPMENT)
                .and_then(Value::as_reference)
                .or(is_owner.then(|| one.id()))
        }))
    }

    pub fn need(&self, work: &Work) -> Result<Need, S::Error> {
        let (above, mut child) = (self.above(work)?, work);
        let mut need = if work.object.deleted { Need::InBin } else { Need::Needed };
        for parent in &above {
            let part = child.part();
            need = need.max(match parent.opens(part.branch) {
                _ if parent.object.deleted => Need::InBin,
                false if parent.result().is_some() => Need::Skipped,
                _ if parent.rollup.is_met(&part) => Need::Spare,
                _ => Need::Needed,
            });
            child = parent;
        }
        Ok(need)
    }

    /// How many of its group are finished, and how many have to be.
    pub fn quota(&self, work: &Work) -> Result<Option<[u32; 2]>, S::Error> {
        Ok(self.get(work.object.parent)?.and_then(|parent| parent.rollup.quota(&work.part())))
    }

    /// Whether the tasks that follow it need not wait for it.
    pub fn is_over(&self, work: &Work) -> Result<bool, S::Error> {
        let is_finished = match work.is(WorkKind::SwitchEnd) {
            true => self
                .get(work.object.parent)?
                .is_none_or(|switch| !switch.is(WorkKind::Switch) || switch.status().open == 0),
            false => work.is_finished() || !work.is_task(),
        };
        Ok(is_finished || self.need(work)? != Need::Needed)
    }

    /// The switches that hide it until they are decided: those above it, and those that stand
    /// before it or before one above it in their list.
    pub fn undecided_switches(&self, work: &Work) -> Result<Vec<Rc<Work>>, S::Error> {
        let is_undecided = |one: &Work| one.is(WorkKind::Switch) && one.result().is_none();
        let (above, mut child, mut found) = (self.above(work)?, work, Vec::new());
        for parent in &above {
            found.extend(is_undecided(parent).then(|| parent.clone()));
            if parent.rollup.has_undecided_switch() && child.kind.is_some() {
                for before in
                    self.below(parent.id())?.iter().take_while(|one| one.id() != child.id())
                {
                    found.extend(
                        (is_undecided(before) && self.need(before)? == Need::Needed)
                            .then(|| before.clone()),
                    );
                }
            }
            child = parent;
        }
        Ok(found)
    }

    /// Its predecessors if all of them are over, which is how the server says that it is open.
    pub fn cleared(&self, work: &Work) -> Result<Vec<ObjectId>, S::Error> {
        for id in work.fields.predecessors() {
            if !self.get(id)?.map_or(Ok(false), |before| self.is_over(&before))? {
                return Ok(Vec::new());
            }
        }
        Ok(work.fields.predecessors().collect())
    }

    /// Why it takes no result now. Rights and confirmations are the permit's to check.
    pub fn lock(&self, work: &Work) -> Result<Option<Words>, S::Error> {
        if !work.is_task() && !work.is(WorkKind::Package) {
            return Ok(None);
        }
        if self.above(work)?.iter().any(|one| one.is(WorkKind::Template)) {
            return Ok(Some(say!("in-template")));
        }
        if work.is(WorkKind::SwitchEnd) {
            return Ok(Some(say!("finishes-by-itself")));
        }
        if self.need(work)? == Need::Skipped {
            return Ok(Some(say!("branch-not-taken")));
        }
        if let Some(switch) = self.undecided_switches(work)?.first() {
            return Ok(Some(say!("waits-for", name = &switch.object.name)));
        }
        for id in work.fields.predecessors() {
            match self.get(id)? {
                Some(before) if !self.is_over(&before)? => {
                    return Ok(Some(say!("waits-for", name = &before.object.name)));
                }
                None if !work.rollup.cleared.contains(&id) => {
                    return Ok(Some(say!("waits-for-absent")));
                }
                _ => {}
            }
        }
        Ok(None)
    }

    /// As [`Self::lock`], and a sequence has gone on without a spare task. The server does not hold
    /// that against a result, or it would turn away work that was done before it was spare.
    pub fn lock_on_device(&self, work: &Work) -> Result<Option<Words>, S::Error> {
        let is_passed = work.is_task()
            && work.result().is_none()
            && self.need(work)? == Need::Spare
            && (work.fields.predecessors().next().is_some()
                || !self.source.successors(work.id())?.is_empty());
        Ok(self.lock(work)?.or(is_passed.then(|| say!("not-necessary"))))
    }
}
