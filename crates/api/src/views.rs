//! Objects and changes, made ready to be shown.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use walkdown_model::{Capability, Field, ObjectId, Value, ValueType};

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
    /// Properties, then the position, then traits.
    pub fields: Vec<FieldView>,
    /// Why the user may not edit it.
    pub locked: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FieldView {
    pub field: Field,
    pub name: String,
    pub value_type: ValueType,
    pub unit: Option<String>,
    pub category: Option<String>,
    pub value: Option<Value>,
    pub read_only: bool,
    /// Why the value deserves a look.
    pub warning: Option<String>,
    pub change: Option<ChangeView>,
}

/// Unsent work on one field.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ChangeView {
    pub object: ObjectId,
    pub object_name: String,
    pub field: Field,
    pub label: String,
    pub unit: Option<String>,
    pub state: ChangeState,
    pub mine: Option<Value>,
    /// What the server last said.
    pub theirs: Option<Value>,
    /// Why it was rejected.
    pub reason: Option<String>,
    pub made_at: Timestamp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ChangeState {
    Pending,
    Conflict,
    Rejected,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TemplateFile {
    /// The file's name without `.xaml`.
    pub name: String,
    /// The markup, or why the file cannot be read.
    pub source: Result<String, String>,
}
