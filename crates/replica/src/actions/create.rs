//! Creates and copies objects.

use std::collections::HashMap;

use walkdown_model::text::same_name;
use walkdown_model::{
    ClassId, Creation, Effect, Field, Invalid, Object, ObjectId, Property, Selection, Setting,
    Slot, Value, ValueRecord, ValueType, WorkKind, check_edit, check_in_place,
};
use walkdown_protocol::MAX_REQUEST_BYTES;
use walkdown_scripts::Happening;
use walkdown_words::say;

use super::{Actor, Edit, Step};
use crate::{Error, Result};

const MAX_COPIED: usize = 10_000;

impl Actor<'_> {
    pub(super) fn create(&mut self, creation: Creation) -> Result<()> {
        let (parent, given) = (creation.parent, creation.values.clone());
        let (id, setup) = (ObjectId::from_bytes((self.new_id)()), self.writing.setup()?);
        self.add_object(id, creation)?;
        let object = self.writing.object(id)?.ok_or(Error::Missing)?;
        for (field, value) in given.iter().filter(|(field, _)| field.property().is_some()) {
            check_in_place(
                &setup.schema,
                &setup.asker(self.clock),
                &object,
                (field, value),
                |id| self.writing.with_ancestors(id),
            )?;
        }
        self.created(id, parent)
    }

    pub(super) fn copy(&mut self, object: ObjectId, parent: ObjectId) -> Result<()> {
        let mut sources = self.subtree(object)?;
        if self.is_taken(parent, &sources[0].0.name)? {
            sources[0].0.name.push_str(" (copy)");
        }
        self.add_copies(sources, parent)
    }

    pub(super) fn copy_template(
        &mut self,
        template: ObjectId,
        parent: ObjectId,
        values: Vec<(Field, Value)>,
    ) -> Result<()> {
        let mut sources = self.subtree(template)?;
        let (root, schema) = (&mut sources[0].0, &self.writing.setup()?.schema);
        if schema.work_kind(root.class) != Some(WorkKind::Template) {
            return Err(Invalid(say!("not-a-template", name = &root.name)).into());
        }
        root.class = ClassId::of_work(WorkKind::Package);
        values
            .iter()
            .try_for_each(|(field, value)| check_edit(schema, root.class, field, Some(value)))?;
        root.set(
            values
                .into_iter()
                .map(|(field, value)| (field, Slot { value: Some(value), ..Slot::default() })),
        )?;
        let (name, mut number) = (root.name.clone(), 1);
        while self.is_taken(parent, &root.name)? {
            number += 1;
            root.name = format!("{name} {number}");
        }
        self.add_copies(sources, parent)
    }

    fn is_taken(&self, parent: ObjectId, name: &str) -> Result<bool> {
        Ok(self
            .writing
            .children_like(parent, name)?
            .iter()
            .any(|(_, other)| same_name(other, name)))
    }

    /// Values that the user may not set, such as read-only ones, are not copied, and nor is what
    /// vouches for someone: a result, a signature, a validated value, one that took a password.
    /// The copies of tasks follow each other, and not the originals.
    fn add_copies(
        &mut self,
        sources: Vec<(Object, Option<usize>)>,
        parent: ObjectId,
    ) -> Result<()> {
        let (writing, setup) = (self.writing, self.writing.setup()?);
        let copies: Vec<_> =
            sources.iter().map(|_| ObjectId::from_bytes((self.new_id)())).collect();
        let copy_of: HashMap<_, _> =
            sources.iter().map(|(source, _)| source.id).zip(&copies).collect();
        let relinked = |(field, value): (&Field, &Value)| match field {
            Field::Predecessor(id) if let Some(copy) = copy_of.get(id) => {
                (Field::Predecessor(**copy), Value::Reference(**copy))
            }
            _ => (field.clone(), value.clone()),
        };
        for ((source, above), id) in sources.into_iter().zip(&copies) {
            let parent = above.map_or(parent, |index| copies[index]);
            let (lineage, fields) = (writing.lineage(parent)?, source.record.fields()?);
            let description = source.slot(&Field::Description)?.value;
            let values =
                fields.values().chain(description.iter().map(|text| (&Field::Description, text)));
            let allowed = |(field, value): &(&Field, &Value)| {
                let vouches = |one: &Property| {
                    !one.needs_value()
                        && (one.needs_password
                            || one.stamped
                            || one.value_type == ValueType::Signature)
                };
                !setup.schema.property_of(source.class, field).is_some_and(vouches)
                    && setup
                        .permit()
                        .check_first_value(&lineage, source.class, field, Some(value))
                        .is_ok()
            };
            let values = values.filter(allowed).map(relinked).collect();
            self.add_object(
                *id,
                Creation { parent, class: source.class, name: source.name, values },
            )?;
        }
        self.created(copies[0], parent)
    }

    /// What someone else has worked on or below since is no longer the user's to undo.
    pub(super) fn take_creation_back(&mut self, object: ObjectId) -> Result<()> {
        let (writing, mut open) = (self.writing, vec![object]);
        let user = &writing.setup()?.access.user;
        let is_others =
            |record: &ValueRecord| record.by != user.name && record.field != Field::Acceptance;
        while let Some(id) = open.pop() {
            if let Some(record) = writing.records(id, None)?.into_iter().find(is_others) {
                return Err(Error::Overtaken(record.value));
            }
            for below in writing.children(id, 0, u32::MAX)?.into_iter().chain(writing.attached(id)?)
            {
                if below.author.is_some_and(|author| author != user.id) {
                    return Err(Invalid(say!("others-below", name = below.name)).into());
                }
                open.push(below.id);
            }
        }
        self.remove(object)
    }

    pub(super) fn remove(&mut self, object: ObjectId) -> Result<()> {
        match self.writing.draft_of(object)? {
            Some(_) => self.revert(&Selection::Object(object)),
            None => self.set(Edit::binning(object, true)),
        }
    }

    pub(super) fn add_creation(&mut self, object: ObjectId, creation: Creation) -> Result<()> {
        // One change cannot be split over two requests.
        if serde_json::to_vec(&creation)?.len() > MAX_REQUEST_BYTES / 2 {
            return Err(Invalid(say!("new-object-too-large")).into());
        }
        let name = creation.name.clone();
        self.add(object, Effect::Create(creation), &name)
    }

    fn add_object(&mut self, id: ObjectId, mut creation: Creation) -> Result<()> {
        let setup = self.writing.setup()?;
        self.adopt(creation.parent)?;
        let above = self.writing.with_ancestors(creation.parent)?;
        let setting = Setting::new(&setup.schema, &above)?;
        for property in setup.schema.properties(creation.class) {
            let field = Field::Property(property.id);
            if creation.values.iter().all(|(given, _)| *given != field) {
                creation.values.extend(
                    setting.initial(property, &setup.asker(self.clock)).map(|value| (field, value)),
                );
            }
        }
        setup.permit().check_creation(&self.writing.lineage(creation.parent)?, id, &creation)?;
        self.add_creation(id, creation)?;
        self.note(Happening::creation(id))
    }

    fn created(&mut self, id: ObjectId, parent: ObjectId) -> Result<()> {
        self.done.created = Some(id);
        self.done.all_created.push(id);
        self.undo_by(Step::Remove(id));
        self.writing.keep_children_of(parent)
    }

    /// The object and all below it, parents first, each with the index of its parent.
    fn subtree(&self, root: ObjectId) -> Result<Vec<(Object, Option<usize>)>> {
        let mut found = vec![(self.writing.object(root)?.ok_or(Error::Missing)?, None)];
        let mut next = 0;
        while let Some((object, _)) = found.get(next) {
            let mut children = self.writing.children(object.id, 0, MAX_COPIED as u32)?;
            children.extend(self.writing.attached(object.id)?);
            if found.len() + children.len() > MAX_COPIED {
                return Err(Invalid(say!("copy-too-large", most = MAX_COPIED)).into());
            }
            if children.len() < (object.children + object.documents) as usize {
                return Err(Invalid(say!("copy-incomplete", name = &object.name)).into());
            }
            found.extend(children.into_iter().map(|child| (child, Some(next))));
            next += 1;
        }
        Ok(found)
    }
}
