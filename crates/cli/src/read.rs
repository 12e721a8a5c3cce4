//! The commands that read the replica.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde_json::{Map, Value as Json, json};
use walkdown_api::{
    Arrangement, Bin, Children, Documents, Handle, History, Item, RecordView, Search, SearchServer,
    Wanted,
};
use walkdown_client::Client;
use walkdown_console::{Output, warn};
use walkdown_model::{Field, ObjectId, Value};

use crate::wording::{hit_line, plain, summary, with_unit, worded};
use crate::{lookup, work};

#[derive(clap::Subcommand)]
pub enum Command {
    /// List the children of an object, and then its documents
    Ls {
        #[arg(default_value = "/")]
        obj: String,
        /// List all below it
        #[arg(long, short)]
        recursive: bool,
    },
    /// Show an object with its values
    Show { obj: String },
    /// Find the objects that hold every word, whatever its case and accents
    Search {
        text: String,
        /// Stop after this many
        #[arg(long, value_name = "N")]
        limit: Option<u32>,
        /// Add the server's hits that this device lacks
        #[arg(long)]
        server: bool,
    },
    /// List who set an object's values to what, newest first
    History {
        obj: String,
        /// Only those of this property or trait
        name: Option<String>,
    },
    /// Write the file that a property holds to a new path
    Save { obj: String, name: String, out: PathBuf },
    /// List the deleted objects
    Bin,
}

pub fn run(client: &Client, output: Output, command: Command) -> Result<()> {
    match command {
        Command::Ls { obj, recursive } => ls(client, output, &obj, recursive),
        Command::Show { obj } => show(client, output, &obj),
        Command::Search { text, limit, server } => {
            let limit = limit.unwrap_or(u32::MAX);
            let mut hits = client.handle(Search { text: text.clone(), limit, among: None })?.items;
            let mut has_asked = false;
            if server {
                let (wanted, limit) = (Wanted::Text(text), limit - hits.len() as u32);
                let more = client.handle(SearchServer { wanted, limit })?;
                has_asked = more.everywhere;
                hits.extend(more.items);
            }
            if server && !has_asked {
                warn("The server was not asked, so only this device was searched");
            } else if hits.is_empty() {
                warn(if server { "Nothing matches" } else { "Nothing on this device matches" });
            }
            located(output, &hits)
        }
        Command::Save { obj, name, out } => save(client, output, &obj, &name, &out),
        Command::History { obj, name } => history(client, output, &obj, name.as_deref()),
        Command::Bin => {
            let deleted = client.handle(Bin)?;
            deleted.is_empty().then(|| warn("Nothing on this device is deleted"));
            located(output, &deleted)
        }
    }
}

fn save(client: &Client, output: Output, obj: &str, name: &str, out: &Path) -> Result<()> {
    let view = lookup::on_device(client, obj)?;
    let file = view.value_named(name).and_then(|found| found.value.as_ref()?.as_file());
    client.save_file(
        view.item.id,
        file.with_context(|| format!("{name} of {obj} holds no file"))?,
        out,
    )?;
    output.done(format!("Wrote {}", out.display()))
}

fn history(client: &Client, output: Output, obj: &str, name: Option<&str>) -> Result<()> {
    let view = lookup::on_device(client, obj)?;
    let field =
        name.map(|name| view.value_named(name).with_context(|| format!("{obj} has no {name}")));
    let field = field.transpose()?.map(|found| found.field.clone());
    let records = client.handle(History { object: view.item.id, field })?;
    let json = |record: &RecordView| {
        let [value, was] = [&record.value, &record.was].map(|value| plain(value.as_ref()));
        let RecordView { label, by, committed_at, made_at, .. } = record;
        json!({ "property": label, "value": value, "was": was, "by": by, "committed_at": committed_at, "made_at": made_at })
    };
    let line = |record: &RecordView| {
        let [value, was] =
            [&record.value, &record.was].map(|v| with_unit(v.as_ref(), record.unit.as_deref()));
        format!("{:.0}  {}  {}: {was} → {value}", record.committed_at, record.by, record.label)
    };
    output
        .print(&records.iter().map(json).collect::<Vec<_>>(), || records.iter().map(line).collect())
}

fn ls(client: &Client, output: Output, obj: &str, recursive: bool) -> Result<()> {
    let view = lookup::on_device(client, obj)?;
    if !view.children_held {
        warn(&format!("Not all of {obj} is on this device. `download` brings it"));
    }
    let mut rows = Vec::new();
    list(client, view.item.id, recursive.then_some(0), &mut rows)?;
    output.print(&rows.iter().map(|(_, item)| summary(item)).collect::<Vec<_>>(), || {
        let line = |(level, item): &(usize, Item)| {
            let slash = if item.children > 0 { "/" } else { "" };
            format!("{}  {}{}{slash}  ({})", item.id, "  ".repeat(*level), item.name, item.class)
        };
        rows.iter().map(line).collect()
    })
}

/// Goes on below each child if a `level` is given, but not into the results of a query.
fn list(
    client: &Client,
    parent: ObjectId,
    level: Option<usize>,
    rows: &mut Vec<(usize, Item)>,
) -> Result<()> {
    let children = client.handle(Children {
        parent,
        offset: 0,
        limit: u32::MAX,
        arrangement: Arrangement::default(),
    })?;
    for item in children.items.into_iter().chain(client.handle(Documents { parent })?) {
        let (id, is_leaf) = (item.id, item.is_query || item.children + item.documents == 0);
        rows.push((level.unwrap_or(0), item));
        if let (Some(level), false) = (level, is_leaf) {
            list(client, id, Some(level + 1), rows)?;
        }
    }
    Ok(())
}

fn located(output: Output, hits: &[(Item, Vec<String>)]) -> Result<()> {
    output.print(&hits.iter().map(|(item, _)| summary(item)).collect::<Vec<_>>(), || {
        hits.iter().map(hit_line).collect()
    })
}

fn show(client: &Client, output: Output, obj: &str) -> Result<()> {
    let view = lookup::on_device(client, obj)?;
    let task = view.item.work_kind().map(|_| work::task(client, view.item.id)).transpose()?;
    let locked =
        view.locked.clone().or_else(|| task.as_ref().and_then(walkdown_api::TaskView::hindrance));
    let status = view.item.work.map(|work| work.status);
    let by_name = |wanted: fn(&Field) -> bool| -> Map<String, Json> {
        let fields =
            view.fields.iter().filter(|view| wanted(&view.field) && view.shown().is_some());
        fields.map(|view| (view.property.name.clone(), plain(view.shown()))).collect()
    };
    let json = json!({
        "id": view.item.id,
        "name": view.item.name,
        "description": view.item.description,
        "class": view.item.class,
        "path": lookup::path(&view),
        "capabilities": view.capabilities,
        "values": by_name(|field| matches!(field, Field::Property(_))),
        "traits": by_name(|field| matches!(field, Field::Trait(_))),
        "position": plain(view.position().map(Value::Position).as_ref()),
        "locked": locked.as_ref().map(ToString::to_string),
        "deleted": view.in_bin_with.is_some(),
        "progress": status.and_then(|status| status.progress).map(work::percent),
        "status": status,
        "work": task.as_ref().map(work::describe),
        "instructions": view.instructions,
    });
    output.print(&json, || {
        let mut lines = vec![lookup::path(&view), format!("{} {}", view.item.class, view.item.id)];
        lines.extend(Some(view.item.description.clone()).filter(|text| !text.is_empty()));
        lines.extend(locked.iter().map(|reason| format!("Locked: {reason}")));
        lines.extend(status.map(work::status_line));
        lines.extend(task.iter().flat_map(work::detail_lines));
        lines.extend(
            view.instructions
                .iter()
                .map(|text| format!("Safety instructions, not yet accepted: {text}")),
        );
        let width =
            view.fields.iter().map(|view| view.property.name.chars().count()).max().unwrap_or(0);
        lines.extend(
            view.fields
                .iter()
                .filter(|view| !matches!(view.field, Field::Name | Field::Description))
                .map(|view| format!("  {:width$}  {}", view.property.name, worded(view))),
        );
        lines
    })
}
