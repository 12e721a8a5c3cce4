//! Imports a table as objects, in one transaction.

mod folders;
mod order;
mod register;
mod rows;

use std::path::Path;

use serde::Serialize;
use walkdown_exchange::{MAX_FILE_BYTES, Mapping, ReadOptions, Table};

use self::register::Target;
pub(crate) use self::register::key_columns;
use crate::Project;
use crate::error::{Result, refuse};
use crate::tree::{Origin, Tree};

#[derive(Clone, Debug, Default)]
pub struct Import {
    /// The file's name without its ending. It names the class, if nothing else does.
    pub source: String,
    /// A path of names or a UUID. A missing path is created.
    pub under: Option<String>,
    pub class: Option<String>,
    pub mapping: Mapping,
    pub dry_run: bool,
}

/// The counts are rows.
#[derive(Debug, Default, Serialize)]
pub struct ImportReport {
    pub created: u64,
    pub updated: u64,
    pub unchanged: u64,
    pub failed: u64,
    pub class: String,
    pub key: Option<String>,
    /// Why each failed row failed.
    pub failures: Vec<RowProblem>,
    /// Rows that were imported, with something to know.
    pub warnings: Vec<RowProblem>,
}

#[derive(Debug, PartialEq, Serialize)]
pub struct RowProblem {
    pub row: u64,
    pub message: String,
}

impl Project {
    /// Imports all sound rows and reports the others. An error leaves the project as it was.
    pub fn import(&self, table: &Table, import: &Import) -> Result<ImportReport> {
        let mut tree = Tree::begin(&*self.store)?;
        let under = folders::at_path(&mut tree, import.under.as_deref().unwrap_or("/"))?;
        let target = Target::prepare(&mut tree, table, import, under)?;
        let by = format!("Import of {}", import.source);
        let origin = Origin { by: &by, committed_at: jiff::Timestamp::now(), made_at: None };
        let mut report = rows::import(&mut tree, table, &target, origin)?;
        report.failures.sort_by_key(|failure| failure.row);
        report.failed = report.failures.len() as u64;
        if !import.dry_run && report.failures.len() < table.rows.len() {
            tree.commit()?;
        }
        Ok(report)
    }
}

pub fn read_table_file(path: &Path, options: &ReadOptions) -> Result<Table> {
    if path.metadata().is_ok_and(|file| file.len() > MAX_FILE_BYTES) {
        return refuse(format!("The file is larger than {} GiB", MAX_FILE_BYTES >> 30));
    }
    let bytes =
        std::fs::read(path).or_else(|cause| refuse(format!("The file cannot be read: {cause}")))?;
    Ok(Table::read(&bytes, options)?)
}
