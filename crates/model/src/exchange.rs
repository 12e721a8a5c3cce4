//! What the window, the device and the server say to each other about imports and exports.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::{DecimalMark, ValueType};

/// Columns by header. A key or a name that is left out is guessed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct TableChoices {
    pub key: Option<String>,
    pub name: Option<String>,
    pub group_by: Vec<String>,
    pub parent: Option<String>,
    pub decimal: Option<DecimalMark>,
    pub day_first: Option<bool>,
    pub sheet: Option<String>,
    pub encoding: Option<String>,
    pub class: Option<String>,
    /// The columns that do not go to the property of their name, each with another or with none.
    pub properties: Vec<(String, Option<String>)>,
    /// The types of new properties, by column.
    pub types: Vec<(String, ValueType)>,
}

/// The counts are rows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ImportReport {
    pub created: u64,
    pub updated: u64,
    pub unchanged: u64,
    pub failed: u64,
    /// Not rows, but links and elements that were passed over within them.
    pub left_out: u64,
    pub class: String,
    pub key: Option<String>,
    /// Why each failed row failed.
    pub failures: Vec<RowProblem>,
    /// Rows that were imported, with something to know.
    pub warnings: Vec<RowProblem>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RowProblem {
    /// 0 stands for the file as a whole.
    pub row: u64,
    pub message: String,
}

impl ImportReport {
    /// So that a file of faults alone does not fill the memory.
    const MAX_LISTED: usize = 10_000;

    pub fn fail(&mut self, row: u64, message: String) {
        self.failed += 1;
        let is_listed = self.failures.len() < Self::MAX_LISTED;
        self.failures.extend(is_listed.then_some(RowProblem { row, message }));
    }

    pub fn leave_out(&mut self, row: u64, message: String) {
        self.left_out += 1;
        self.warn(row, message);
    }

    pub fn warn(&mut self, row: u64, message: String) {
        let is_listed = self.warnings.len() < Self::MAX_LISTED;
        self.warnings.extend(is_listed.then_some(RowProblem { row, message }));
    }
}

impl fmt::Display for ImportReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { created, updated, unchanged, failed, .. } = self;
        write!(f, "{created} created, {updated} updated, {unchanged} unchanged, {failed} failed")
    }
}

impl fmt::Display for RowProblem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.row {
            0 => f.write_str(&self.message),
            row => write!(f, "Row {row}: {}", self.message),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ExportFormat {
    Xlsx,
    Csv,
    Json,
    Geojson,
}

impl ExportFormat {
    pub const ALL: [Self; 4] = [Self::Xlsx, Self::Csv, Self::Json, Self::Geojson];

    /// Also its name on the command line.
    pub fn ending(self) -> &'static str {
        ["xlsx", "csv", "json", "geojson"][self as usize]
    }

    pub fn caption(self) -> &'static str {
        ["Excel (XLSX)", "CSV", "JSON", "GeoJSON"][self as usize]
    }
}

impl FromStr for ExportFormat {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let found = Self::ALL.into_iter().find(|format| format.ending().eq_ignore_ascii_case(text));
        found.ok_or_else(|| "The formats are csv, xlsx, json and geojson".into())
    }
}

impl TableChoices {
    /// Ends the note on a file whose encoding was guessed. The window then offers the choice.
    pub const ENCODING_HINT: &str = "give its encoding (--encoding)";
}
