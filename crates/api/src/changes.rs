//! Unsent work and value records, made ready to be shown. Other objects appear by their names.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use walkdown_model::{Field, ObjectId, Selection, Value, Version};
use walkdown_words::Words;

/// A creation, or the unsent work on one field.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ChangeView {
    pub object: ObjectId,
    /// Empty if the object has left the device.
    pub object_name: String,
    pub kind: ChangeKind,
    /// Absent for a creation.
    pub field: Option<Field>,
    pub label: String,
    pub unit: Option<String>,
    pub state: ChangeState,
    /// Why it was rejected, or is held back.
    pub reason: Option<Words>,
    /// What the user changed it from.
    pub original: Option<Value>,
    pub mine: Option<Value>,
    /// What the server last said.
    pub theirs: Option<Value>,
    pub theirs_version: Version,
    /// Who set that, or deleted the object, and when.
    pub theirs_by: Option<(String, Timestamp)>,
    /// The name of the object, or the one above it, whose deletion is the conflict.
    pub in_bin_with: Option<String>,
    pub made_at: Timestamp,
}

impl ChangeView {
    /// Selects this change, and for a creation all that goes with it.
    pub fn selection(&self) -> Selection {
        self.field
            .clone()
            .map_or(Selection::Object(self.object), |field| Selection::Field(self.object, field))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ChangeKind {
    Edit,
    Create,
    Move,
    Delete,
    Restore,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ChangeState {
    Pending,
    Conflict,
    Rejected,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RecordView {
    pub field: Field,
    /// Empty for a property that the class no longer has.
    pub label: String,
    pub unit: Option<String>,
    pub value: Option<Value>,
    pub was: Option<Value>,
    pub by: String,
    /// By the server's clock.
    pub committed_at: Timestamp,
    /// By the device's clock.
    pub made_at: Option<Timestamp>,
}

#[derive(Serialize, Deserialize)]
pub struct Changes;

/// Commits the selection and pulls.
#[derive(Serialize, Deserialize)]
pub struct SyncNow {
    pub selection: Selection,
}

/// Writes all unsent work into a new file in the data folder, and answers its path.
#[derive(Serialize, Deserialize)]
pub struct ExportBundle;
