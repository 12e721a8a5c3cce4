//! The commands that work on the outbox.

use std::path::PathBuf;

use anyhow::{Context, Result};
use serde_json::json;
use walkdown_api::{
    ChangeKind, ChangeState, ChangeView, Changes, Handle, KeepMine, Revert, SyncNow, Watch,
};
use walkdown_client::Client;
use walkdown_console::{Output, warn};
use walkdown_model::Selection;
use walkdown_model::text::{counted, same_name};

use crate::lookup;
use crate::wording::{plain, state_word, with_unit};

#[derive(clap::Subcommand)]
pub enum Command {
    /// List the changes that the server has not accepted
    Changes,
    /// Commit changes, all by default, and pull those of others
    Sync {
        /// Commit only this object's
        obj: Option<String>,
        #[command(flatten)]
        within: Within,
    },
    /// Take back an object's uncommitted changes. `/ --recursive` is everything
    Revert {
        obj: String,
        #[command(flatten)]
        within: Within,
    },
    /// Settle a conflict or a rejected change. NAME may also be Name, Parent, Deleted or Created
    Resolve {
        obj: String,
        name: String,
        #[arg(long)]
        keep: Side,
    },
    /// Write all uncommitted work into a file that `walkdown-server apply` merges
    Bundle { file: PathBuf },
}

#[derive(clap::Args)]
pub struct Within {
    /// Only those of this property or trait
    name: Option<String>,
    /// Also those of all below it
    #[arg(long, short, conflicts_with = "name")]
    recursive: bool,
}

#[derive(Clone, clap::ValueEnum)]
pub enum Side {
    Mine,
    Theirs,
}

pub fn run(client: &Client, output: Output, command: Command) -> Result<()> {
    match command {
        Command::Changes => {
            let changes = client.handle(Changes)?;
            output.print(&changes.iter().map(as_json).collect::<Vec<_>>(), || {
                changes.iter().map(line).collect()
            })
        }
        Command::Sync { obj, within } => sync(
            client,
            output,
            obj.map_or(Ok(Selection::All), |obj| select(client, &obj, within))?,
        ),
        Command::Revert { obj, within } => {
            let count = client.handle(Revert { selection: select(client, &obj, within)? })?;
            output.print(&json!({ "reverted": count }), || {
                vec![format!("Reverted {}", counted(count, "change"))]
            })
        }
        Command::Resolve { obj, name, keep } => {
            resolve(client, output, change_named(client, &obj, &name)?, keep)
        }
        Command::Bundle { file } => {
            let count = client.export_bundle(&file)? as u64;
            output.print(&json!({ "changes": count }), || {
                vec![format!("Wrote {} to {}", counted(count, "change"), file.display())]
            })
        }
    }
}

fn sync(client: &Client, output: Output, selection: Selection) -> Result<()> {
    let report = client.handle(SyncNow { selection })?;
    if let Some(lead) = client.handle(Watch { seen: None })?.clock_lead {
        warn(&format!(
            "Warning: this device's clock is {} minutes off the server's",
            lead.abs() / 60
        ));
    }
    output.print(&report, || {
        let (pushed, pulled) = (counted(report.pushed, "change"), counted(report.pulled, "object"));
        let mut lines = vec![format!("Committed {pushed}, pulled {pulled}")];
        if report.conflicts + report.rejected > 0 {
            let conflicts = counted(report.conflicts, "conflict");
            lines.push(format!("{conflicts}, {} rejected: see `changes`", report.rejected));
        }
        lines
    })
}

fn resolve(client: &Client, output: Output, change: ChangeView, keep: Side) -> Result<()> {
    let selection = change.selection();
    let ChangeView { object, field, label, unit, mine, theirs, theirs_version, state, .. } = change;
    anyhow::ensure!(state != ChangeState::Pending, "{label} has no conflict and was not rejected");
    let kept = match keep {
        Side::Mine => {
            client.handle(KeepMine { object, field, seen: theirs_version }).map(|()| mine)?
        }
        Side::Theirs => client.handle(Revert { selection }).map(|_| theirs)?,
    };
    output.print(
        &json!({ "object": object, "property": label, "value": plain(kept.as_ref()) }),
        || vec![format!("Kept {label}: {}", with_unit(kept.as_ref(), unit.as_deref()))],
    )
}

fn select(client: &Client, obj: &str, Within { name, recursive }: Within) -> Result<Selection> {
    Ok(match name {
        Some(name) => change_named(client, obj, &name)?.selection(),
        None if recursive => Selection::Branch(lookup::id(client, obj)?),
        None => Selection::Object(lookup::id(client, obj)?),
    })
}

/// Of a property `name` and the object's own Name, the exact spelling decides.
fn change_named(client: &Client, obj: &str, name: &str) -> Result<ChangeView> {
    let object = lookup::id(client, obj)?;
    let changes = client.handle(Changes)?.into_iter();
    let fitting =
        changes.filter(|change| change.object == object && same_name(&change.label, name));
    fitting
        .max_by_key(|change| change.label == name)
        .with_context(|| format!("{name} of {obj} has no uncommitted change"))
}

fn as_json(change: &ChangeView) -> serde_json::Value {
    let by = change.theirs_by.as_ref();
    json!({
        "object": change.object,
        "name": change.object_name,
        "kind": change.kind,
        "property": change.label,
        "state": change.state,
        "original": plain(change.original.as_ref()),
        "mine": plain(change.mine.as_ref()),
        "theirs": plain(change.theirs.as_ref()),
        "theirs_by": by.map(|(who, _)| who),
        "theirs_at": by.map(|(_, when)| when),
        "reason": reason(change),
    })
}

fn reason(change: &ChangeView) -> Option<String> {
    let deleted = change.in_bin_with.as_ref().map(|_| "Someone has deleted the object".into());
    change.reason.as_ref().map(ToString::to_string).or(deleted)
}

fn line(change: &ChangeView) -> String {
    let [mine, theirs] =
        [&change.mine, &change.theirs].map(|v| with_unit(v.as_ref(), change.unit.as_deref()));
    let by = change.theirs_by.as_ref().filter(|_| change.state == ChangeState::Conflict);
    let by = by.map(|(who, when)| format!(", {who}, {when:.0}")).unwrap_or_default();
    let what = match change.kind {
        ChangeKind::Create => format!("created in {mine}"),
        ChangeKind::Delete => "deleted".into(),
        ChangeKind::Restore => "restored".into(),
        ChangeKind::Edit | ChangeKind::Move => {
            format!("{}: {mine} (server: {theirs}{by})", change.label)
        }
    };
    let reason = reason(change).map(|why| format!(". {why}")).unwrap_or_default();
    format!(
        "{:9} {}  {}, {what}{reason}",
        state_word(change.state),
        change.object,
        change.object_name
    )
}
