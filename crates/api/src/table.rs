//! Starting a project from a spreadsheet.

use serde::{Deserialize, Serialize};
use walkdown_model::{DecimalMark, ValueType};

use crate::ConnectionKey;

/// The largest file that the window takes. The server's import command takes larger ones.
pub const MAX_TABLE_BYTES: usize = 64 << 20;

/// A file that the user picked.
#[derive(Clone, Serialize, Deserialize)]
pub struct UserFile {
    pub name: String,
    pub base64: String,
}

/// Columns by header. A key or a name that is left out is guessed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct TableChoices {
    pub key: Option<String>,
    pub name: Option<String>,
    pub group_by: Vec<String>,
    pub parent: Option<String>,
    pub decimal: Option<DecimalMark>,
    pub day_first: Option<bool>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TablePreview {
    pub rows: u64,
    pub columns: Vec<ColumnPreview>,
    pub key: Option<String>,
    pub name: String,
    pub notes: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnPreview {
    pub name: String,
    pub value_type: ValueType,
    pub example: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TableImported {
    pub project: ConnectionKey,
    pub created: u64,
    pub failed: u64,
    /// The first failures and warnings, each with its row.
    pub problems: Vec<String>,
}
