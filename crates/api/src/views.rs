//! Objects, made ready to be shown.

use std::collections::BTreeMap;

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use walkdown_model::{
    Capability, Choice, ClassId, Field, Group, ObjectId, Position, Property, PropertyId, Query,
    Value, ValueType, WorkKind,
};
use walkdown_words::Words;

use crate::{ChangeView, DocumentItem, WorkItem};

/// An object in a list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub id: ObjectId,
    pub name: String,
    /// What its script calls it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub display_name: Option<String>,
    pub description: String,
    pub class: String,
    pub icon: Option<String>,
    pub children: u32,
    pub documents: u32,
    pub offline: Offline,
    pub has_unsent: bool,
    /// The names of its class and that class's bases.
    pub classes: Vec<String>,
    /// The templates that it or its class names, by the default that each replaces.
    pub templates: BTreeMap<String, String>,
    pub is_query: bool,
    /// It is a hit of the server, and has to be fetched before it opens.
    pub is_remote: bool,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub document: Option<Box<DocumentItem>>,
    pub is_mark: bool,
    /// If it is maintenance work, or has some below it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub work: Option<WorkItem>,
}

impl Item {
    pub fn title(&self) -> String {
        self.display_name.as_ref().unwrap_or(&self.name).clone()
    }

    /// Whether opening it shows a list of its own, or in its place a viewer.
    pub fn has_list(&self) -> bool {
        self.is_query
            || self.children > 0
            || self.document.is_some()
            || matches!(self.work_kind(), Some(WorkKind::Package | WorkKind::Template))
    }

    pub fn work_kind(&self) -> Option<WorkKind> {
        self.work?.kind
    }

    /// Whether its list is one of tasks.
    pub fn lists_tasks(&self) -> bool {
        self.work_kind().is_some_and(|kind| !matches!(kind, WorkKind::Owner | WorkKind::Defect))
    }
}

/// How much of the branch that starts at an object is on the device.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Offline {
    No,
    /// A branch below it is, or a download of it is unfinished.
    Partly,
    Whole,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    /// The children that the device holds.
    pub total: u32,
    /// The row of the first item.
    pub offset: u32,
    pub items: Vec<Item>,
    /// For each item, the field that the user has sorted by. Else it is empty.
    pub sorted_by: Vec<Option<FieldView>>,
    /// The groups of a query object, each figure with its caption.
    pub totals: Vec<Total>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Total {
    pub keys: Vec<Option<Value>>,
    pub figures: Vec<(Words, Option<Value>)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Results {
    pub hits: Hits,
    pub groups: Vec<Group>,
    /// The names in the query that no class has a property for.
    pub unknown_names: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Hits {
    /// Each with the names of its ancestors.
    pub items: Vec<(Item, Vec<String>)>,
    /// Whether the limit cut the list short.
    pub more: bool,
    /// Whether the device holds the whole project, so that nothing was left unsearched.
    pub everywhere: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ObjectView {
    pub item: Item,
    /// The root first.
    pub ancestors: Vec<Item>,
    /// Its row in the list of its parent.
    pub index: u32,
    /// Whether the device has all of its children.
    pub children_held: bool,
    pub capabilities: Vec<Capability>,
    /// Properties, then the position, traits, the name and the description.
    pub fields: Vec<FieldView>,
    /// Why the user may not edit it.
    pub locked: Option<Words>,
    /// Whether scanning it would unlock it.
    #[serde(default)]
    pub needs_scan: bool,
    /// Why the user may not move or delete it.
    pub fixed: Option<Words>,
    /// The deleted object that it is in the bin with, which may be itself.
    pub in_bin_with: Option<ObjectId>,
    /// Its unsent changes that belong to none of the `fields`, such as its creation or a move.
    pub changes: Vec<ChangeView>,
    /// The safety instructions that the user has yet to accept.
    pub instructions: Option<String>,
}

/// An object may have a thousand of these, so what is absent is left out of the JSON.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FieldView {
    pub field: Field,
    /// Its name, type and settings. A trait, the name and the like have one without settings.
    pub property: Property,
    /// Its own value, without the default.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub value: Option<Value>,
    /// The name of the object that the value refers to, if the device has it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub linked_name: Option<String>,
    /// Why the user may not edit it, if it is not read-only for everyone.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub locked: Option<Words>,
    /// Why the value deserves a look.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub warning: Option<Words>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub change: Option<Box<ChangeView>>,
    /// Who last validated it, and when.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub validated: Option<(String, Timestamp)>,
    /// The choices that fit the object as it is now.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub offered: Option<Vec<Choice>>,
    /// What a reference may lead to from here.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub targets: Option<Box<Query>>,
    /// Whether it has value records.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub has_history: bool,
}

impl FieldView {
    /// An empty field that can be edited.
    pub fn new(field: Field, property: Property) -> Self {
        let offered = (!property.choices.is_empty()).then(|| property.choices.clone());
        let (value, linked_name, locked, warning, change, validated, targets) = Default::default();
        Self {
            field,
            property,
            value,
            linked_name,
            locked,
            warning,
            change,
            validated,
            offered,
            targets,
            has_history: false,
        }
    }

    /// One that no class declares.
    pub fn plain(field: Field, name: &str, value_type: ValueType) -> Self {
        Self::new(field, Property::new(PropertyId(0), name, value_type))
    }

    /// Its own value, or else the default.
    pub fn shown(&self) -> Option<&Value> {
        self.value.as_ref().or(self.property.default.as_ref())
    }

    pub fn is_editable(&self) -> bool {
        !self.property.read_only && self.locked.is_none()
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ClassView {
    pub id: ClassId,
    pub name: String,
    /// Why the user may not create one here.
    pub locked: Option<Words>,
    /// Whether the first of the present children has this class.
    pub is_usual: bool,
}

impl ObjectView {
    pub fn parent(&self) -> ObjectId {
        self.ancestors.last().map_or(ObjectId::TOP, |parent| parent.id)
    }

    pub fn position(&self) -> Option<Position> {
        self.fields.iter().find(|view| view.field == Field::Position)?.value.as_ref()?.as_position()
    }

    /// A trait of this name, else the property. A trait never hides one that is read-only.
    pub fn value_named(&self, name: &str) -> Option<&FieldView> {
        let rank = |view: &&FieldView| match view.field {
            Field::Property(_) if view.property.read_only => 0,
            Field::Trait(_) => 1,
            _ => 2,
        };
        let values = self
            .fields
            .iter()
            .filter(|view| matches!(view.field, Field::Property(_) | Field::Trait(_)));
        values
            .filter(|view| walkdown_model::text::same_name(&view.property.name, name))
            .min_by_key(rank)
    }
}
