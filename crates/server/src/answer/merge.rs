//! Decides one change: rights, locks and validation first, then the merge of its field.

use std::ops::ControlFlow;

use walkdown_model::{
    Access, Asker, Assignment, Change, Creation, Effect, Field, Merge, Node, Object, ObjectId,
    Permit, Place, Value, Version, Work, WorkSource, Workflow, check_in_place,
};
use walkdown_protocol::{Outcome, check_file_size};
use walkdown_words::{Words, say};

use super::Sender;
use crate::error::{Error, Result, refuse};
use crate::model::upgraded;
use crate::settings::{Config, Supervisors};
use crate::sight::Sight;
use crate::store::MAX_RECORDS;
use crate::tree::{Origin, Tree};
use crate::vault::Vault;

pub(crate) fn merge(
    tree: &mut Tree,
    access: &Access,
    change: &Change,
    sender: &Sender,
) -> Result<Outcome> {
    let origin = Origin {
        by: &access.user.name,
        committed_at: sender.now,
        made_at: Some(change.made_at),
        unvalidated: false,
    };
    let mut merger = Merger { tree, access, origin, files: sender.files };
    let outcome =
        upgraded(merger.tree.store(), &merger.tree.schema, change.clone()).and_then(|change| {
            match &change.effect {
                Effect::Create(creation) => merger.create(&change, creation),
                Effect::Set(assignment) => merger.set(&change, assignment),
            }
        });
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
    files: &'a Vault,
}

impl Merger<'_, '_> {
    fn create(&mut self, change: &Change, creation: &Creation) -> Result<Outcome> {
        let id = change.object;
        if self.tree.store().place(id)?.is_some() {
            return refuse(say!("server-has-object"));
        }
        self.permit().check_creation(
            &self.lineage(creation.parent, say!("server-lacks-place"))?,
            id,
            creation,
        )?;
        check_files(self.tree, self.files, change)?;
        self.check_work(creation.object(id, Place::default(), None)?, &creation.values)?;
        let version = self.tree.create(id, creation, self.access.user.id, self.origin)?;
        Ok(Outcome::Accepted { version })
    }

    fn set(&mut self, change: &Change, assignment: &Assignment) -> Result<Outcome> {
        let Assignment { field, value, .. } = assignment;
        let lineage = self.lineage(change.object, say!("server-lacks-object"))?;
        self.permit().check_set(&lineage, field, value.as_ref())?;
        let object = self.tree.existing(change.object)?;

        if *field == Field::Acceptance {
            return Ok(Outcome::Accepted {
                version: self.tree.note(object, field, [None, value.clone()], self.origin)?,
            });
        }
        check_files(self.tree, self.files, change)?;
        if let Some(result) = assignment.with
            && !matches!(self.tree.store().outcome(result)?, Some(Outcome::Accepted { .. }))
        {
            return refuse(say!("result-not-accepted"));
        }

        let mut own = Vec::new();
        for earlier in &assignment.follows {
            if let Some(Outcome::Accepted { version }) = self.tree.store().outcome(*earlier)? {
                own.push(version);
            }
        }
        let current = object.slot(field)?;
        let in_bin = *field != Field::Deleted && lineage.iter().any(|node| node.deleted);
        match assignment.merge(&current, &own) {
            Merge::Same => {
                if value.is_some()
                    && self
                        .tree
                        .schema
                        .property_of(object.class, field)
                        .is_some_and(|one| one.stamped)
                {
                    self.tree.note(object, field, [value.clone(), value.clone()], self.origin)?;
                }
                return Ok(Outcome::Accepted { version: current.version });
            }
            Merge::Apply if value.is_none() && matches!(field, Field::Revision(..)) => {
                return refuse(say!("revisions-are-kept"));
            }
            Merge::Apply if !in_bin => {}
            Merge::Apply | Merge::Conflict => return Ok(Outcome::Conflict),
        }

        value.iter().try_for_each(|value| self.check_in_place(&object, field, value))?;
        if let Some(value) = value {
            self.check_work(object.clone(), &[(field.clone(), value.clone())])?;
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

    fn check_work(&mut self, object: Object, values: &[(Field, Value)]) -> Result<()> {
        for (field, value) in values
            .iter()
            .filter(|(field, _)| field.is_result() || matches!(field, Field::Predecessor(_)))
        {
            // An undo may put someone else's result back, but nobody makes one in another's name.
            if value.as_result().is_some_and(|result| result.by != self.access.user.name)
                && self
                    .tree
                    .store()
                    .records(object.id, Version(0), MAX_RECORDS)?
                    .iter()
                    .all(|old| old.value.as_ref() != Some(value))
            {
                return refuse(say!("change-malformed"));
            }
            self.tree.settle_work()?;
            let (works, Supervisors(supervisors)) =
                (self.tree.works(), self.tree.store().setting()?);
            let work = works
                .work(object.id)?
                .map_or_else(|| Work::new(&self.tree.schema, object.clone()), Ok)?;
            Workflow::new(&works).check_edit(&work, field, value, &supervisors)?;
        }
        Ok(())
    }

    /// It goes by what the user may see, as their device did.
    fn check_in_place(&self, object: &Object, field: &Field, value: &Value) -> Result<()> {
        let (store, asker) = (
            self.tree.store(),
            Asker { user: &self.access.user, clock: self.origin.committed_at.into() },
        );
        check_in_place(&self.tree.schema, &asker, object, (field, value), |id| {
            let mut sight = Sight::with(store, self.access.clone())?;
            let shown = store.lineage(id)?.into_iter().map(|object| sight.show(object));
            Ok(shown.collect::<Result<Option<Vec<_>>>>()?.unwrap_or_default())
        })
    }

    /// Moving or deleting an object does the same to all below it, which the device may not hold.
    fn check_below(&self, object: &Object, mut lineage: Vec<Node>, field: &Field) -> Result<()> {
        if self.access.rules.is_empty() && self.access.check_outs.is_empty() {
            return Ok(());
        }
        self.tree.store().scan(&object.place, &object.place.end(), &mut |below| {
            lineage.truncate(below.place.depth() - 1);
            // A confirmed package goes along with its equipment.
            lineage.push(Node { confirmed: false, ..below.node() });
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

/// A change counts as committed only when its files are here.
pub(crate) fn check_files(tree: &Tree, files: &Vault, change: &Change) -> Result<()> {
    for file in change.files() {
        if !files.was_there(&file.content)? {
            let Config { max_file_mib, .. } = tree.store().setting()?;
            check_file_size(&file.name, file.content.size, max_file_mib)?;
            return refuse(say!("server-lacks-file", file = &file.name));
        }
    }
    Ok(())
}
