//! The command that checks templates.

use std::path::PathBuf;

use anyhow::Result;
use serde_json::json;
use walkdown_client::Client;
use walkdown_console::{Output, warn};
use walkdown_markup::{Diagnostic, Severity, Spot};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Report faults as file:line:column: message. When logged in, property names are checked too
    Check {
        #[arg(required = true)]
        files: Vec<PathBuf>,
    },
}

/// Returns whether all files are free of errors.
pub fn run(client: &Client, output: Output, Command::Check { files }: Command) -> Result<bool> {
    let mut found = Vec::new();
    for file in &files {
        let faults = client.check_template(file).unwrap_or_else(|cause| {
            vec![Diagnostic {
                at: Spot { line: 1, column: 1 },
                severity: Severity::Error,
                message: format!("The file cannot be read: {cause}"),
            }]
        });
        found.extend(faults.into_iter().map(|fault| (file.display().to_string(), fault)));
    }
    found.iter().for_each(|(file, fault)| warn(&format!("{file}:{fault}")));
    let is_error = |fault: &Diagnostic| fault.severity == Severity::Error;
    let errors = found.iter().filter(|(_, fault)| is_error(fault)).count();
    let json = |(file, fault): &(String, Diagnostic)| {
        let severity = if is_error(fault) { "error" } else { "warning" };
        json!({ "file": file, "line": fault.at.line, "column": fault.at.column, "severity": severity, "message": fault.message })
    };
    output.print(&found.iter().map(json).collect::<Vec<_>>(), || {
        let counted = |count: usize, noun| walkdown_model::text::counted(count as u64, noun);
        vec![format!(
            "{}: {}, {}",
            counted(files.len(), "file"),
            counted(errors, "error"),
            counted(found.len() - errors, "warning")
        )]
    })?;
    Ok(errors == 0)
}
