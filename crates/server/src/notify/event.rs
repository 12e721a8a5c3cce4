//! What one transaction has done to one object.

use std::collections::{BTreeMap, BTreeSet};

use walkdown_model::{Field, Object, Slot, UserId, Watched};
use walkdown_notices::Action;
use walkdown_scripts::{Happening, compute};

use crate::error::Result;
use crate::scripts::Onlooker;
use crate::tree::Tree;

pub(super) struct Event {
    /// Never empty.
    pub actions: Vec<Action>,
    pub old: Option<Object>,
    pub new: Object,
    /// Those that have another value now.
    pub fields: Vec<Field>,
}

impl Event {
    pub(super) fn all(tree: &Tree) -> Result<Vec<Self>> {
        let mut by_object = BTreeMap::<_, Vec<_>>::new();
        tree.journal
            .all()
            .iter()
            .for_each(|one| by_object.entry(one.object).or_default().push(one));
        by_object.values().filter_map(|own| Self::of(tree, own).transpose()).collect()
    }

    fn of(tree: &Tree, happenings: &[&Happening]) -> Result<Option<Self>> {
        let new = tree.existing(happenings[0].object)?;
        if happenings[0].edit.is_none() {
            return Ok((!new.deleted).then(|| Self {
                actions: vec![Action::Create],
                old: None,
                new,
                fields: Vec::new(),
            }));
        }
        let mut old = new.clone();
        let edits = happenings.iter().filter_map(|one| one.edit.as_deref());
        old.set(edits.clone().rev().map(|(field, [was, _])| {
            (field.clone(), Slot { value: was.clone(), ..Slot::default() })
        }))?;
        compute(&tree.schema, &mut old).ok();
        let mut fields = Vec::new();
        for (field, _) in edits {
            if !fields.contains(field) && old.slot(field)?.value != new.slot(field)?.value {
                fields.push(field.clone());
            }
        }
        let actions = [
            (Action::Delete, new.deleted && !old.deleted),
            (Action::Restore, old.deleted && !new.deleted),
            (Action::Change, fields.iter().any(|field| *field != Field::Deleted)),
            (Action::Rename, old.name != new.name),
            (Action::Move, old.parent != new.parent),
        ];
        let actions: Vec<_> =
            actions.into_iter().filter_map(|(action, holds)| holds.then_some(action)).collect();
        Ok((!actions.is_empty()).then_some(Self { actions, old: Some(old), new, fields }))
    }

    /// Who watches a branch also hears of what leaves it, and of what takes it into the bin.
    pub(super) fn watchers(
        &self,
        Onlooker { store, schema, .. }: Onlooker,
    ) -> Result<BTreeSet<UserId>> {
        let mut above = store.lineage(self.new.id)?;
        if let Some(old) = self.old.as_ref().filter(|old| old.parent != self.new.parent) {
            above.extend(store.lineage(old.parent)?);
        }
        let branches = above
            .iter()
            .map(|one| one.id)
            .chain([walkdown_model::ObjectId::TOP])
            .map(Watched::Branch);
        let objects = [Some(self.new.id), self.old.is_none().then_some(self.new.parent)]
            .into_iter()
            .flatten()
            .map(Watched::Object);
        let classes = schema.lineage(self.new.class);
        let mut below = Vec::new();
        if self.fields.contains(&Field::Deleted) && self.new.children + self.new.documents > 0 {
            for watched in store.watched()? {
                if let Watched::Object(id) | Watched::Branch(id) = watched
                    && store.place(id)?.is_some_and(|place| self.new.place.contains(&place))
                {
                    below.push(watched);
                }
            }
        }
        let all = branches.chain(objects).chain(classes.map(|class| Watched::Class(class.id)));
        let all = all.chain(below).map(|watched| store.watchers(watched));
        Ok(all.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect())
    }
}
