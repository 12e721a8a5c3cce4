//! The `document` commands.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use walkdown_console::{Output, warn};
use walkdown_server::{DocumentImport, ExternalState, Project};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Attach each file to the object whose name, code or key is in the file's name. A changed file
    /// becomes a revision
    Import {
        /// A folder, or one file
        source: PathBuf,
        /// Look for the objects in this branch only
        #[arg(long, value_name = "OBJ")]
        under: Option<String>,
        /// Attach all files to this object
        #[arg(long, value_name = "OBJ", conflicts_with = "under")]
        to: Option<String>,
        /// Keep following the files where they are
        #[arg(long)]
        external: bool,
        /// Leave the files out of branch downloads
        #[arg(long)]
        on_demand: bool,
    },
    /// Allow external documents below a folder
    Allow { folder: PathBuf },
    /// Stop reading and writing below a folder. Its documents stay
    Disallow { folder: PathBuf },
    /// Read the sources that have changed, and list the external documents
    External,
    /// Make an external document's source current again, in place of an upload
    Revert { doc: String },
    /// Write an upload over an external document's source
    WriteBack { doc: String },
}

pub fn run(project: &Project, output: Output, command: Command) -> Result<ExitCode> {
    let folders = |folder: PathBuf, allowed| {
        output.list(&project.allow_folder(&folder, allowed)?, |folder| {
            format!("Allowed: {}", folder.display())
        })
    };
    match command {
        Command::Import { source, under, to, external, on_demand } => {
            let report = project
                .import_documents(&source, &DocumentImport { under, to, external, on_demand })?;
            report
                .failures
                .iter()
                .for_each(|(path, why)| warn(&format!("{}: {why}", path.display())));
            output.print(&report, || {
                vec![format!(
                    "{} attached, {} revised, {} unchanged, {} left out",
                    report.attached,
                    report.revised,
                    report.unchanged,
                    report.failures.len()
                )]
            })?;
            return Ok(ExitCode::from(u8::from(!report.failures.is_empty())));
        }
        Command::Allow { folder } => folders(folder, true),
        Command::Disallow { folder } => folders(folder, false),
        Command::External => output.list(&project.refresh_externals()?, |one| {
            let state = match &one.state {
                ExternalState::InStep => "in step",
                ExternalState::LocalCopy => "has a local copy",
                ExternalState::BothChanged => {
                    "was changed both here and on a device; the last two revisions are those"
                }
                ExternalState::Unreadable(why) => why,
            };
            format!("{}  {}  ({state})", one.id, one.source.display())
        }),
        Command::Revert { doc } => {
            project.revert_local_copy(&doc).map(|()| output.done("The source is current again"))?
        }
        Command::WriteBack { doc } => {
            project.write_back(&doc).map(|()| output.done("The source has the upload"))?
        }
    }
    .map(|()| ExitCode::SUCCESS)
}
