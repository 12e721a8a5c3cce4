//! Turns the replica's rows into what the UI shows.

use std::collections::BTreeMap;
use std::sync::Arc;

use jiff::Timestamp;
use walkdown_api::{Hits, Item, ObjectView, Offline};
use walkdown_markup::Selector;
use walkdown_model::{Capability, ClassId, Field, Object, ObjectId, Place, Value};
use walkdown_protocol::Setup;
use walkdown_replica::{Error, Held, ScopeKind, Snapshot};
use walkdown_words::say;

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
        let (schema, document) = (&self.setup.schema, self.document_item(object)?);
        Ok(Item {
            id: object.id,
            name: object.name.clone(),
            display_name: self.replica.display_name(object, crate::session::clock)?,
            description: object.description.clone(),
            class: schema.class(object.class).map(|class| class.name.clone()).unwrap_or_default(),
            icon: schema.icon(object.class).map(str::to_owned),
            children: object.children,
            documents: if document.is_some() { 0 } else { object.documents },
            offline: self.offline(&object.place, object.children + object.documents == 0),
            has_unsent: self.replica.has_unsent(object.id)?,
            classes: schema.lineage(object.class).map(|class| class.name.clone()).collect(),
            templates: self.named_templates(object)?,
            is_query: schema.has(object.class, Capability::Query),
            is_remote: false,
            document: document.map(Box::new),
            is_mark: object.class == ClassId::MARK,
            work: self.work_item(object)?,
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

    pub(crate) fn objects(&self, ids: &[ObjectId]) -> Fallible<Vec<Object>> {
        ids.iter()
            .filter_map(|id| self.replica.object(*id).transpose())
            .map(|object| Ok(object?))
            .collect()
    }

    pub(crate) fn hits(&self, objects: &[Object], more: bool) -> Fallible<Hits> {
        let mut items: Vec<(Item, Vec<String>)> = Vec::new();
        for (at, object) in objects.iter().enumerate() {
            // Hits often come from few places.
            items.push(match items.last().filter(|_| objects[at - 1].parent == object.parent) {
                Some((_, path)) => (self.item(object)?, path.clone()),
                None => self.located(object)?,
            });
        }
        Ok(Hits { items, more, everywhere: self.has_everything() })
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
            display_name: None,
            description: String::new(),
            class: "Project".into(),
            icon: Some("house".into()),
            children: self.replica.count_children(ObjectId::TOP)? as u32,
            documents: 0,
            offline: self.offline(&Place::default(), false),
            has_unsent: false,
            classes: Vec::new(),
            templates: BTreeMap::new(),
            is_query: false,
            is_remote: false,
            document: None,
            is_mark: false,
            work: None,
        };
        Ok(ObjectView {
            item,
            ancestors: Vec::new(),
            index: 0,
            children_held: self.holds_children(ObjectId::TOP)?,
            capabilities: Vec::new(),
            fields: Vec::new(),
            locked: None,
            needs_scan: false,
            fixed: None,
            in_bin_with: None,
            changes: Vec::new(),
            instructions: None,
        })
    }

    /// The object after its ancestors, with the criteria that the user has entered into it.
    pub(crate) fn with_criteria(&self, id: ObjectId) -> Fallible<Vec<Object>> {
        let mut objects = self.replica.with_ancestors(id)?;
        let own = objects.pop().map(|object| self.replica.with_criteria(object)).transpose()?;
        Ok(objects.into_iter().chain(own).collect())
    }

    /// Whether the device holds the whole project.
    pub(crate) fn has_everything(&self) -> bool {
        self.offline(&Place::default(), false) == Offline::Whole
    }

    pub(crate) fn object(&self, id: ObjectId) -> Fallible<ObjectView> {
        let objects = self.with_criteria(id)?;
        let (object, ancestors) = objects.split_last().ok_or(Error::Missing)?;
        let lineage = self.replica.lineage(id)?;
        let is_free = self.replica.is_draft(id)? && !lineage.iter().any(|node| node.confirmed);
        let in_bin_with = lineage.iter().rfind(|node| node.deleted).map(|node| node.id);
        let by_rights = |field: Option<&Field>| match (in_bin_with, field) {
            (Some(_), _) => Some(say!("in-bin")),
            (None, None | Some(Field::Parent)) if is_free => None,
            (None, Some(field)) if is_free => {
                let above = &lineage[..lineage.len() - 1];
                self.setup.permit().may_fill_in(above, object.class, field).err().map(|why| why.0)
            }
            (None, field) => self.setup.permit().may_change(&lineage, field).err().map(|why| why.0),
        };
        let needs_scan =
            self.replica.needs_scan(object, Timestamp::now())? && by_rights(None).is_none();
        let lock = |field: Option<&Field>| {
            let is_edit = needs_scan && field.is_none_or(|field| !field.is_structure());
            by_rights(field)
                .or_else(|| is_edit.then(|| say!("scan-to-unlock", name = &object.name)))
        };
        let unsent = self.replica.unsent_of(id)?.into_iter();
        let mut changes: Vec<_> =
            unsent.map(|unsent| self.change(unsent)).collect::<Fallible<_>>()?;
        let fields = self.fields(&objects, &changes, lock)?;
        let instructions = self.instructions(object, &changes)?;
        let has_no_row = |field: &Field| {
            field.is_structure()
                || field.is_result()
                || matches!(field, Field::Revision(..) | Field::Shape | Field::Predecessor(_))
        };
        changes.retain(|change| change.field.as_ref().is_none_or(has_no_row));
        Ok(ObjectView {
            item: self.item(object)?,
            ancestors: self.items(ancestors)?,
            index: self.replica.index_in_parent(object)? as u32,
            children_held: self.holds_children(id)?,
            capabilities: self.setup.schema.capabilities(object.class).collect(),
            fields,
            locked: lock(None),
            needs_scan,
            fixed: lock(Some(&Field::Parent)),
            in_bin_with,
            changes,
            instructions,
        })
    }
}
