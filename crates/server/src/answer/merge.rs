//! Decides one change: rights, locks and validation first, then the merge of its field.

use std::ops::ControlFlow;

use jiff::Timestamp;
use walkdown_model::{
    Access, Assignment, Change, Creation, Effect, Field, Merge, Node, Object, ObjectId, Permit,
};
use walkdown_protocol::Outcome;
use walkdown_words::{Words, say};

use crate::error::{Error, Result, refuse};
use crate::sight::Sight;
use crate::tree::{Origin, Tree};

pub(super) fn merge(
    tree: &mut Tree,
    access: &Access,
    change: &Change,
    now: Timestamp,
) -> Result<Outcome> {
    let origin = Origin { by: &access.user.name, committed_at: now, made_at: Some(change.made_at) };
    let mut merger = Merger { tree, access, origin };
    let outcome = match &change.effect {
        Effect::Create(creation) => merger.create(change.object, creation),
        Effect::Set(assignment) => merger.set(change, assignment),
    };
    match outcome {
        Err(Error::Refused(refusal)) => {
            Ok(Outcome::Rejected { reason: refusal.message.clone(), words: Some(refusal.words()) })
        }
        other => other,
    }
}

struct Merger<'a, 't> {
    tree: &'a mut Tree<'t>,
    access: &'a Access,
    origin: Origin<'a>,
}

impl Merger<'_, '_> {
    fn create(&mut self, id: ObjectId, creation: &Creation) -> Result<Outcome> {
        if self.tree.store().place(id)?.is_some() {
            return refuse(say!("server-has-object"));
        }
        self.permit().check_creation(
            &self.lineage(creation.parent, say!("server-lacks-place"))?,
            id,
            creation,
        )?;
        let version = self.tree.create(id, creation, self.access.user.id, self.origin)?;
        Ok(Outcome::Accepted { version })
    }

    fn set(&mut self, change: &Change, assignment: &Assignment) -> Result<Outcome> {
        let Assignment { field, value, .. } = assignment;
        let lineage = self.lineage(change.object, say!("server-lacks-object"))?;
        self.permit().check_set(&lineage, field, value.as_ref())?;
        let object = self.tree.existing(change.object)?;

        let mut own = Vec::new();
        for earlier in &assignment.follows {
            if let Some(Outcome::Accepted { version }) = self.tree.store().outcome(*earlier)? {
                own.push(version);
            }
        }
        let current = object.slot(field)?;
        let in_bin = *field != Field::Deleted && lineage.iter().any(|node| node.deleted);
        match assignment.merge(&current, &own) {
            Merge::Same => return Ok(Outcome::Accepted { version: current.version }),
            Merge::Apply if !in_bin => {}
            Merge::Apply | Merge::Conflict => return Ok(Outcome::Conflict),
        }

        if let Some(target) = change.target() {
            self.permit().check_target(
                &self.lineage(target, say!("server-lacks-place"))?,
                object.id,
                object.class,
            )?;
        }
        if field.is_structure() {
            self.check_below(&object, lineage, field)?;
        }
        let version =
            self.tree.set(object.id, vec![(field.clone(), value.clone())], self.origin)?;
        Ok(Outcome::Accepted { version })
    }

    /// Moving or deleting an object does the same to all below it, which the device may not hold.
    fn check_below(&self, object: &Object, mut lineage: Vec<Node>, field: &Field) -> Result<()> {
        if self.access.rules.is_empty() && self.access.check_outs.is_empty() {
            return Ok(());
        }
        self.tree.store().scan(&object.place, &object.place.end(), &mut |below| {
            lineage.truncate(below.place.depth() - 1);
            lineage.push(below.node());
            match self.permit().may_change(&lineage, Some(field)) {
                Ok(()) => Ok(ControlFlow::Continue(())),
                Err(_) => refuse(say!("holds-locked")),
            }
        })
    }

    /// What is hidden from the user gets the same refusal as what does not exist.
    fn lineage(&self, id: ObjectId, missing: Words) -> Result<Vec<Node>> {
        let store = self.tree.store();
        let lineage: Vec<Node> = store.lineage(id)?.iter().map(Object::node).collect();
        let exists = id == ObjectId::TOP || !lineage.is_empty();
        if !exists || !Sight::with(store, self.access.clone())?.knows(id)? {
            return refuse(missing);
        }
        Ok(lineage)
    }

    fn permit(&self) -> Permit<'_> {
        Permit { schema: &self.tree.schema, access: self.access }
    }
}
