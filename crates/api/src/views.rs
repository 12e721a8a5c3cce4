//! Objects, made ready to be shown.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use walkdown_model::{Capability, ClassId, Field, ObjectId, Value, ValueType};
use walkdown_words::Words;

use crate::ChangeView;

/// An object in a list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Item {
    pub id: ObjectId,
    pub name: String,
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
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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
    /// Why the user may not move or delete it.
    pub fixed: Option<Words>,
    /// The deleted object that it is in the bin with, which may be itself.
    pub in_bin_with: Option<ObjectId>,
    /// Its unsent creation, move, deletion or restoring.
    pub changes: Vec<ChangeView>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FieldView {
    pub field: Field,
    pub name: String,
    pub value_type: ValueType,
    pub unit: Option<String>,
    pub category: Option<String>,
    pub value: Option<Value>,
    /// The name of the object that the value refers to, if the device has it.
    pub linked_name: Option<String>,
    pub read_only: bool,
    /// Why the user may not edit it, if it is not read-only for everyone.
    pub locked: Option<Words>,
    /// Whether it has value records.
    pub has_history: bool,
    /// Why the value deserves a look.
    pub warning: Option<Words>,
    pub change: Option<ChangeView>,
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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TemplateSet {
    pub stamp: String,
    pub strict: bool,
    /// A later one replaces an earlier one of its name.
    pub files: Vec<TemplateFile>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TemplateFile {
    pub file: String,
    pub origin: TemplateOrigin,
    /// The markup or a picture's data URL, or `line:column: message` if the file cannot be read.
    pub source: Result<String, String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum TemplateOrigin {
    Server,
    Device,
}

impl ObjectView {
    /// A trait of this name, else the property. Traits are listed later, so they are found first.
    pub fn value_named(&self, name: &str) -> Option<&FieldView> {
        let mut values = self
            .fields
            .iter()
            .filter(|view| matches!(view.field, Field::Property(_) | Field::Trait(_)));
        values.rfind(|view| walkdown_model::text::same_name(&view.name, name))
    }
}
