//! Turns the replica's rows into what the UI shows.

use std::collections::BTreeMap;
use std::sync::Arc;

use walkdown_api::{ChangeView, FieldView, Item, ObjectView, Offline};
use walkdown_markup::Selector;
use walkdown_model::{
    Capability, Field, Node, Object, ObjectId, Place, Property, Value, ValueType,
};
use walkdown_protocol::Setup;
use walkdown_replica::{Error, Held, ScopeKind, Snapshot};
use walkdown_words::{Words, say};

use crate::error::Fallible;

pub(crate) struct Viewer<'a> {
    pub replica: &'a Snapshot<'a>,
    pub setup: Arc<Setup>,
    scopes: Vec<Held>,
}

impl<'a> Viewer<'a> {
    pub(crate) fn new(replica: &'a Snapshot<'a>) -> Fallible<Self> {
        Ok(Self { replica, setup: replica.setup()?, scopes: replica.scopes()? })
    }

    pub(crate) fn item(&self, object: &Object) -> Fallible<Item> {
        let schema = &self.setup.schema;
        Ok(Item {
            id: object.id,
            name: object.name.clone(),
            description: object.description.clone(),
            class: schema.class(object.class).map(|class| class.name.clone()).unwrap_or_default(),
            icon: schema.icon(object.class).map(str::to_owned),
            children: object.children,
            documents: object.documents,
            offline: self.offline(&object.place, object.children + object.documents == 0),
            has_unsent: self.replica.has_unsent(object.id)?,
            classes: schema.lineage(object.class).map(|class| class.name.clone()).collect(),
            templates: self.named_templates(object)?,
        })
    }

    /// An object names a template by a property or trait such as `ChildAreaTemplate`, which goes
    /// before what its class names.
    fn named_templates(&self, object: &Object) -> Fallible<BTreeMap<String, String>> {
        let schema = &self.setup.schema;
        let classes: Vec<_> = schema.lineage(object.class).collect();
        let mut named: BTreeMap<_, _> =
            classes.into_iter().rev().flat_map(|class| class.templates.clone()).collect();
        for (field, value) in object.record.fields()?.values() {
            let Value::Text(name) = value else { continue };
            let base = schema
                .label(object.class, field)
                .and_then(|label| Selector::base(label.strip_suffix("Template")?));
            named.extend(base.map(|base| (base.to_owned(), name.clone())));
        }
        Ok(named)
    }

    pub(crate) fn items(&self, objects: &[Object]) -> Fallible<Vec<Item>> {
        objects.iter().map(|object| self.item(object)).collect()
    }

    /// The item with the names of its ancestors.
    pub(crate) fn located(&self, object: &Object) -> Fallible<(Item, Vec<String>)> {
        let path = self.replica.ancestors(object)?.into_iter().map(|ancestor| ancestor.name);
        Ok((self.item(object)?, path.collect()))
    }

    pub(crate) fn offline(&self, place: &Place, is_leaf: bool) -> Offline {
        let mut branches =
            self.scopes.iter().filter(|held| held.kind == ScopeKind::Branch && held.has_begun());
        let touches = |held: &Held| {
            held.includes(place, Some(1))
                || held.place.as_ref().is_some_and(|root| place.contains(root))
        };
        if branches
            .clone()
            .any(|held| held.is_whole() && held.includes(place, is_leaf.then_some(0)))
        {
            Offline::Whole
        } else if branches.any(touches) {
            Offline::Partly
        } else {
            Offline::No
        }
    }

    pub(crate) fn holds_children(&self, id: ObjectId) -> Fallible<bool> {
        // What the server has no children for, or does not have at all, needs no fetching.
        let original = self.replica.original(id)?;
        if id != ObjectId::TOP
            && original.is_none_or(|object| object.children + object.documents == 0)
        {
            return Ok(true);
        }
        let mut whole = self.scopes.iter().filter(|held| held.is_whole());
        Ok(self
            .replica
            .place(id)?
            .is_some_and(|place| whole.any(|held| held.includes(&place, Some(1)))))
    }

    /// The project, shown as the parent of the roots.
    pub(crate) fn top(&self, name: &str) -> Fallible<ObjectView> {
        let item = Item {
            id: ObjectId::TOP,
            name: name.to_owned(),
            description: String::new(),
            class: "Project".into(),
            icon: Some("house".into()),
            children: self.replica.count_children(ObjectId::TOP)? as u32,
            documents: 0,
            offline: self.offline(&Place::default(), false),
            has_unsent: false,
            classes: Vec::new(),
            templates: BTreeMap::new(),
        };
        Ok(ObjectView {
            item,
            ancestors: Vec::new(),
            index: 0,
            children_held: self.holds_children(ObjectId::TOP)?,
            capabilities: Vec::new(),
            fields: Vec::new(),
            locked: None,
            fixed: None,
            in_bin_with: None,
            changes: Vec::new(),
        })
    }

    pub(crate) fn object(&self, id: ObjectId) -> Fallible<ObjectView> {
        let object = self.replica.object(id)?.ok_or(Error::Missing)?;
        let (lineage, is_draft) = (self.replica.lineage(id)?, self.replica.is_draft(id)?);
        let in_bin_with = lineage.iter().rfind(|node| node.deleted).map(|node| node.id);
        let lock = |field: Option<&Field>| match (in_bin_with, field) {
            (Some(_), _) => Some(say!("in-bin")),
            (None, None | Some(Field::Parent)) if is_draft => None,
            (None, Some(field)) if is_draft => {
                let above = &lineage[..lineage.len() - 1];
                let refusal =
                    self.setup.permit().check_first_value(above, object.class, field, None).err();
                refusal.filter(|_| field.property().is_some()).map(|why| why.0)
            }
            (None, field) => self.setup.permit().may_change(&lineage, field).err().map(|why| why.0),
        };
        let unsent = self.replica.unsent_of(id)?.into_iter();
        let mut changes: Vec<_> =
            unsent.map(|unsent| self.change(unsent)).collect::<Fallible<_>>()?;
        let fields = self.fields(&object, &lineage, &changes, lock)?;
        changes.retain(|change| change.field.as_ref().is_none_or(Field::is_structure));
        Ok(ObjectView {
            item: self.item(&object)?,
            ancestors: self.items(&self.replica.ancestors(&object)?)?,
            index: self.replica.index_in_parent(&object)? as u32,
            children_held: self.holds_children(id)?,
            capabilities: self.setup.schema.capabilities(object.class).collect(),
            fields,
            locked: lock(None),
            fixed: lock(Some(&Field::Parent)),
            in_bin_with,
            changes,
        })
    }

    fn fields(
        &self,
        object: &Object,
        lineage: &[Node],
        changes: &[ChangeView],
        lock: impl Fn(Option<&Field>) -> Option<Words>,
    ) -> Fallible<Vec<FieldView>> {
        let (schema, values) = (&self.setup.schema, object.record.fields()?);
        let recorded = self.replica.recorded_fields(object.id)?;
        let plain = |field: Field, name: &str, value_type| FieldView {
            name: name.to_owned(),
            value_type,
            unit: None,
            category: None,
            value: values.value(&field).cloned(),
            linked_name: None,
            read_only: false,
            locked: lock(Some(&field)),
            has_history: recorded.contains(&field),
            warning: None,
            change: changes.iter().find(|change| change.field.as_ref() == Some(&field)).cloned(),
            field,
        };
        let of_property = |property: &Property| {
            let view = plain(Field::Property(property.id), &property.name, property.value_type);
            FieldView {
                unit: property.unit.clone(),
                category: property.category.clone(),
                read_only: property.read_only,
                locked: view.locked.clone().filter(|_| !property.read_only),
                warning: view.value.as_ref().and_then(|value| property.warning(value)),
                ..view
            }
        };

        let mut fields: Vec<_> = schema.properties(object.class).map(of_property).collect();
        if schema.has(object.class, Capability::Located) {
            fields.push(FieldView {
                read_only: true,
                ..plain(Field::Position, "Position", ValueType::Position)
            });
        }
        for (name, value) in values.traits() {
            fields.push(plain(Field::Trait(name.to_owned()), name, value.value_type()));
        }
        for (field, name) in [(Field::Name, "Name"), (Field::Description, "Description")] {
            fields.push(FieldView {
                value: object.slot(&field)?.value,
                ..plain(field, name, ValueType::Text)
            });
        }
        for view in &mut fields {
            if let Some(Value::Reference(id)) = view.value {
                view.linked_name = self.replica.object(id)?.map(|linked| linked.name);
            }
        }
        fields.retain(|view| self.setup.permit().sees(lineage, Some(&view.field)));
        Ok(fields)
    }
}
