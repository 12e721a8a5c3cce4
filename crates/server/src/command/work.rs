//! The commands for conflicts, check-outs and bundles.

use std::path::Path;

use anyhow::{Context, Result};
use walkdown_console::Output;
use walkdown_model::ChangeId;
use walkdown_server::Project;

#[derive(clap::Subcommand)]
pub enum CheckOutCommand {
    /// List the branches that are checked out
    List,
    /// Unlock a branch that someone has checked out
    Break { obj: String },
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub enum Side {
    Device,
    Server,
}

pub fn settle(project: &Project, output: Output, change: ChangeId, keep: Side) -> Result<()> {
    project.settle(change, keep == Side::Device, jiff::Timestamp::now())?;
    output.done("Settled")
}

pub fn conflicts(project: &Project, output: Output, with_rejected: bool) -> Result<()> {
    let mut open = project.open_changes()?;
    open.retain(|change| with_rejected || change.rejected.is_none());
    output.list(&open, |change| {
        let [value, stands] =
            [&change.value, &change.server_value].map(|v| v.as_deref().unwrap_or("–"));
        let why = change
            .rejected
            .as_ref()
            .map_or(format!("the server has {stands}"), |why| format!("rejected: {why}"));
        let property = change.property.as_deref().unwrap_or("new object");
        format!(
            "{}  {:.0}  {}  {}, {property}: {value} ({why})",
            change.id, change.received_at, change.user, change.path
        )
    })
}

pub fn check_out(project: &Project, output: Output, command: CheckOutCommand) -> Result<()> {
    match command {
        CheckOutCommand::List => output.list(&project.check_outs()?, |held| {
            format!("{:.0}  {}  {}", held.since, held.user, held.path)
        }),
        CheckOutCommand::Break { obj } => {
            project.break_check_out(&obj)?;
            output.done(format!("{obj} is no longer checked out"))
        }
    }
}

pub fn apply(project: &Project, output: Output, file: &Path, user: &str) -> Result<()> {
    let source =
        std::fs::File::open(file).with_context(|| format!("{} cannot be read", file.display()))?;
    let report =
        project.apply_bundle(std::io::BufReader::new(source), user, jiff::Timestamp::now())?;
    output.print(&report, || {
        vec![format!(
            "{} applied, {} known already, {} in conflict, {} rejected",
            report.applied, report.known, report.conflicts, report.rejected
        )]
    })
}
