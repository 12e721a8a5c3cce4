//! Turns the replica's rows into what the UI shows.

use std::sync::Arc;

use walkdown_api::{ChangeState, ChangeView, FieldView, Item, ObjectView, Offline};
use walkdown_model::{Capability, Field, Object, ObjectId, Place, Property, ValueType};
use walkdown_protocol::Setup;
use walkdown_replica::{Error, Held, ScopeKind, Snapshot, Unsent, UnsentState};

use crate::error::Fallible;

pub(crate) struct Viewer<'a> {
    replica: &'a Snapshot<'a>,
    setup: Arc<Setup>,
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
            offline: self.offline(&object.place),
            has_unsent: self.replica.has_unsent(object.id)?,
        })
    }

    pub(crate) fn items(&self, objects: &[Object]) -> Fallible<Vec<Item>> {
        objects.iter().map(|object| self.item(object)).collect()
    }

    pub(crate) fn offline(&self, place: &Place) -> Offline {
        let mut branches = self.scopes.iter().filter(|held| held.kind == ScopeKind::Branch);
        if branches.clone().any(|held| held.is_whole() && held.includes(place, None)) {
            Offline::Whole
        } else if branches.any(|held| held.place.as_ref().is_some_and(|root| place.contains(root)))
        {
            Offline::Partly
        } else {
            Offline::No
        }
    }

    pub(crate) fn holds_children(&self, id: ObjectId) -> Fallible<bool> {
        let is_leaf = self.replica.object(id)?.is_some_and(|o| o.children + o.documents == 0);
        let mut whole = self.scopes.iter().filter(|held| held.is_whole());
        let place = self.replica.place(id)?;
        Ok(is_leaf || place.is_some_and(|place| whole.any(|held| held.includes(&place, Some(1)))))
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
            offline: self.offline(&Place::default()),
            has_unsent: false,
        };
        Ok(ObjectView {
            item,
            ancestors: Vec::new(),
            index: 0,
            children_held: self.holds_children(ObjectId::TOP)?,
            capabilities: Vec::new(),
            fields: Vec::new(),
            locked: None,
        })
    }

    pub(crate) fn object(&self, id: ObjectId) -> Fallible<ObjectView> {
        let object = self.replica.object(id)?.ok_or(Error::Missing)?;
        Ok(ObjectView {
            item: self.item(&object)?,
            ancestors: self.items(&self.replica.ancestors(&object)?)?,
            index: self.replica.index_in_parent(&object)? as u32,
            children_held: self.holds_children(id)?,
            capabilities: self.setup.schema.capabilities(object.class).collect(),
            fields: self.fields(&object)?,
            locked: self.setup.user.role.lock().map(str::to_owned),
        })
    }

    fn fields(&self, object: &Object) -> Fallible<Vec<FieldView>> {
        let (schema, values) = (&self.setup.schema, object.record.fields()?);
        let unsent = self.replica.unsent_of(object.id)?.into_iter();
        let changes: Vec<_> = unsent.map(|unsent| self.change(unsent)).collect::<Fallible<_>>()?;
        let plain = |field: Field, name: &str, value_type| FieldView {
            name: name.to_owned(),
            value_type,
            unit: None,
            category: None,
            value: values.value(&field).cloned(),
            read_only: false,
            warning: None,
            change: changes.iter().find(|change| change.field == field).cloned(),
            field,
        };
        let of_property = |property: &Property| {
            let view = plain(Field::Property(property.id), &property.name, property.value_type);
            FieldView {
                unit: property.unit.clone(),
                category: property.category.clone(),
                read_only: property.read_only,
                warning: view.value.as_ref().and_then(|value| property.warning(value)),
                ..view
            }
        };

        let mut fields: Vec<_> = schema.properties(object.class).map(of_property).collect();
        if schema.has(object.class, Capability::Located) {
            let position = plain(Field::Position, "Position", ValueType::Position);
            fields.push(FieldView { read_only: true, ..position });
        }
        for (name, value) in values.traits() {
            fields.push(plain(Field::Trait(name.to_owned()), name, value.value_type()));
        }
        Ok(fields)
    }

    pub(crate) fn change(&self, Unsent { change, label, state }: Unsent) -> Fallible<ChangeView> {
        let original = self.replica.original(change.object)?;
        let fields = original.as_ref().map(|object| object.record.fields()).transpose()?;
        let property = match (&original, &change.field) {
            (Some(object), Field::Property(id)) => self.setup.schema.property(object.class, *id),
            _ => None,
        };
        let (state, reason) = match state {
            UnsentState::Pending => (ChangeState::Pending, None),
            UnsentState::Conflict => (ChangeState::Conflict, None),
            UnsentState::Rejected(reason) => (ChangeState::Rejected, Some(reason)),
        };
        Ok(ChangeView {
            object: change.object,
            object_name: original.map_or("An object that has left".into(), |object| object.name),
            label: property.map_or(label, |property| property.name.clone()),
            unit: property.and_then(|property| property.unit.clone()),
            state,
            mine: change.value,
            theirs: fields.and_then(|fields| fields.slot(&change.field).value),
            reason,
            made_at: change.made_at,
            field: change.field,
        })
    }
}
