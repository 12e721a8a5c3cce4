//! Imports a table or an XML file as objects, in one transaction.

mod exported;
mod file;
pub(crate) mod folders;
pub(crate) mod intake;
mod order;
mod register;
mod rows;
mod xml;

use walkdown_exchange::{Mapping, ReadOptions, Table};
use walkdown_model::{ImportReport, ObjectId, Role, User};
use walkdown_protocol::{PutTable, RefusalKind};
use walkdown_words::say;

pub use self::file::ImportFile;
use self::intake::Intake;
pub(crate) use self::register::{key_columns, pin_names};
use crate::Project;
use crate::error::Result;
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
    /// Whether an export or an XML file may put back values that users have replaced.
    pub overwrite: bool,
}

/// Is told how many rows are done, and how many there are.
pub type Progress<'a> = &'a mut dyn FnMut(usize, usize);

impl Project {
    /// Imports all sound rows and reports the others. An error leaves the project as it was.
    pub fn import(&self, table: &Table, import: &Import) -> Result<ImportReport> {
        self.import_table(table, import, &mut |_, _| {})
    }

    fn import_table(
        &self,
        table: &Table,
        import: &Import,
        progress: Progress,
    ) -> Result<ImportReport> {
        self.take_in(import, |intake, under| {
            table.notes.iter().for_each(|note| intake.report.warn(0, note.clone()));
            intake.report.left_out += u64::from(table.is_guessed_sheet());
            match table.is_export() && import.mapping.key.is_none() {
                true => exported::import(intake, table, import, under, progress),
                false => rows::import(intake, table, import, under, progress),
            }
        })
    }

    fn take_in(
        &self,
        import: &Import,
        work: impl FnOnce(&mut Intake, ObjectId) -> Result<()>,
    ) -> Result<ImportReport> {
        let mut tree = Tree::begin(&*self.store)?;
        let under = folders::at_path(&mut tree, import.under.as_deref().unwrap_or("/"))?;
        let by = format!("Import of {}", import.source);
        let mut report = self.with_import_scripts(&mut tree, &import.source, |tree| {
            let mut intake = Intake::new(tree, Origin::now(&by), import.overwrite);
            work(&mut intake, under).map(|()| intake.report)
        })?;
        report.failures.sort_by_key(|failure| failure.row);
        tree.store_schema()?;
        if !import.dry_run && report.created + report.updated + report.unchanged > 0 {
            tree.commit()?;
        }
        Ok(report)
    }

    pub(crate) fn import_for(&self, user: &User, request: PutTable) -> Result<ImportReport> {
        if user.role != Role::Admin {
            return Err(RefusalKind::Forbidden.because(say!("admins-only")).into());
        }
        let PutTable { source, bytes, choices, under, dry_run } = request;
        let table = Table::read(&bytes.0, &ReadOptions::from(&choices))?;
        let (under, class) = (Some(under.to_string()), choices.class.clone());
        self.import(
            &table,
            &Import { source, under, class, mapping: choices.into(), dry_run, overwrite: false },
        )
    }
}
