//! Importing and exporting tables.

use serde::{Deserialize, Serialize};
pub use walkdown_model::TableChoices;
use walkdown_model::{Bytes, ExportFormat, ObjectId, ValueType};

use crate::{Arrangement, ConnectionKey};

/// The largest file that the window takes. The server's import command takes larger ones.
pub const MAX_TABLE_BYTES: usize = 64 << 20;

/// A file that the user picked.
#[derive(Clone, Serialize, Deserialize)]
pub struct UserFile {
    pub name: String,
    #[serde(rename = "base64")]
    pub bytes: Bytes,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TablePreview {
    pub rows: u64,
    pub columns: Vec<ColumnPreview>,
    pub key: Option<String>,
    pub name: String,
    pub notes: Vec<String>,
    pub sheets: Vec<String>,
    /// Its rows say which objects they are, so there is nothing to map.
    pub is_export: bool,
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

/// The classes that a table can go to, each with the names of its properties.
#[derive(Serialize, Deserialize)]
pub struct TableTargets;

/// Has the server import a table into the open project. It needs an admin.
#[derive(Serialize, Deserialize)]
pub struct ImportTable {
    pub file: UserFile,
    pub choices: TableChoices,
    pub under: ObjectId,
    pub dry_run: bool,
}

/// Writes a branch into a new file, or else the list that a query object or an arrangement makes.
#[derive(Serialize, Deserialize)]
pub struct ExportObjects {
    pub root: ObjectId,
    pub arrangement: Arrangement,
    pub format: ExportFormat,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Exported {
    pub path: String,
    pub objects: u64,
    /// False if the device may lack some of them.
    pub is_whole: bool,
}

#[derive(Serialize, Deserialize)]
pub struct PreviewTable {
    pub file: UserFile,
    pub choices: TableChoices,
}

/// Creates a project on this device from a table. [`OpenHosted`] then opens it.
#[derive(Serialize, Deserialize)]
pub struct StartFromTable {
    pub file: UserFile,
    pub choices: TableChoices,
}
