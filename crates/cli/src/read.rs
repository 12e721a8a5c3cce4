//! The commands that read the replica.

use anyhow::{Context, Result};
use serde_json::{Map, Value as Json, json};
use walkdown_api::{Bin, Children, FieldView, Handle, History, Item, RecordView, Search};
use walkdown_client::Client;
use walkdown_console::{Output, warn};
use walkdown_model::{Field, ObjectId, Value};

use crate::lookup;

#[derive(clap::Subcommand)]
pub enum Command {
    /// List the children of an object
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
    },
    /// List who set an object's values to what, newest first
    History {
        obj: String,
        /// Only those of this property or trait
        name: Option<String>,
    },
    /// List the deleted objects
    Bin,
}

pub fn run(client: &Client, output: Output, command: Command) -> Result<()> {
    match command {
        Command::Ls { obj, recursive } => ls(client, output, &obj, recursive),
        Command::Show { obj } => show(client, output, &obj),
        Command::Search { text, limit } => located(
            output,
            &client.handle(Search { text, limit: limit.unwrap_or(u32::MAX) })?.items,
        ),
        Command::History { obj, name } => history(client, output, &obj, name.as_deref()),
        Command::Bin => located(output, &client.handle(Bin)?),
    }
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

/// Goes on below each child if a `level` is given.
fn list(
    client: &Client,
    parent: ObjectId,
    level: Option<usize>,
    rows: &mut Vec<(usize, Item)>,
) -> Result<()> {
    for item in client.handle(Children { parent, offset: 0, limit: u32::MAX })?.items {
        let (id, is_leaf) = (item.id, item.children + item.documents == 0);
        rows.push((level.unwrap_or(0), item));
        if let (Some(level), false) = (level, is_leaf) {
            list(client, id, Some(level + 1), rows)?;
        }
    }
    Ok(())
}

fn located(output: Output, hits: &[(Item, Vec<String>)]) -> Result<()> {
    if hits.is_empty() {
        warn("Nothing on this device matches");
    }
    output.print(&hits.iter().map(|(item, _)| summary(item)).collect::<Vec<_>>(), || {
        let line = |(item, path): &(Item, Vec<String>)| {
            let path: String = path.iter().map(|name| format!("/{name}")).collect();
            format!("{}  {path}/{}  ({})", item.id, item.name, item.class)
        };
        hits.iter().map(line).collect()
    })
}

fn show(client: &Client, output: Output, obj: &str) -> Result<()> {
    let view = lookup::on_device(client, obj)?;
    let by_name = |wanted: fn(&Field) -> bool| -> Map<String, Json> {
        let fields = view.fields.iter().filter(|view| wanted(&view.field) && view.value.is_some());
        fields.map(|view| (view.name.clone(), plain(view.value.as_ref()))).collect()
    };
    let position = view.fields.iter().find(|view| view.field == Field::Position);
    let json = json!({
        "id": view.item.id,
        "name": view.item.name,
        "description": view.item.description,
        "class": view.item.class,
        "path": lookup::path(&view),
        "capabilities": view.capabilities,
        "values": by_name(|field| matches!(field, Field::Property(_))),
        "traits": by_name(|field| matches!(field, Field::Trait(_))),
        "position": plain(position.and_then(|view| view.value.as_ref())),
        "locked": view.locked.as_ref().map(ToString::to_string),
        "deleted": view.in_bin_with.is_some(),
        "progress": null,
    });
    output.print(&json, || {
        let mut lines = vec![lookup::path(&view), format!("{} {}", view.item.class, view.item.id)];
        lines.extend(Some(view.item.description.clone()).filter(|text| !text.is_empty()));
        lines.extend(view.locked.iter().map(|reason| format!("Locked: {reason}")));
        let width = view.fields.iter().map(|view| view.name.chars().count()).max().unwrap_or(0);
        lines.extend(
            view.fields
                .iter()
                .filter(|view| !matches!(view.field, Field::Name | Field::Description))
                .map(|view| format!("  {:width$}  {}", view.name, worded(view))),
        );
        lines
    })
}

fn summary(item: &Item) -> Json {
    json!({ "id": item.id, "name": item.name, "class": item.class })
}

/// A value as scripts read it.
pub fn plain(value: Option<&Value>) -> Json {
    match value {
        None => Json::Null,
        Some(Value::Boolean(boolean)) => json!(boolean),
        Some(Value::Integer(integer)) => json!(integer),
        Some(Value::Number(number)) => json!(number),
        Some(Value::Position(position)) => json!({ "lat": position.lat, "lon": position.lon }),
        Some(value @ (Value::Text(_) | Value::Date(_) | Value::Reference(_))) => {
            json!(value.to_string())
        }
    }
}

/// A value as people read it.
pub fn with_unit(value: Option<&Value>, unit: Option<&str>) -> String {
    match (value, unit) {
        (None, _) => "–".into(),
        (Some(value), None) => value.to_string(),
        (Some(value), Some(unit)) => format!("{value} {unit}"),
    }
}

pub fn worded(view: &FieldView) -> String {
    let mut text = view
        .linked_name
        .clone()
        .unwrap_or_else(|| with_unit(view.value.as_ref(), view.unit.as_deref()));
    let state = view.change.as_ref().map(|change| crate::changes::state_word(change.state));
    for note in view.warning.iter().map(ToString::to_string).chain(state.map(String::from)) {
        text.push_str(&format!("  [{note}]"));
    }
    text
}
