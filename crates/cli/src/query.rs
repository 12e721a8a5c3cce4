//! The command that runs a query.

use std::path::{Path, PathBuf};

use anyhow::Result;
use serde_json::json;
use walkdown_api::{Handle, Results, RunQuery};
use walkdown_client::Client;
use walkdown_console::{Output, warn};
use walkdown_model::{Group, Operand, Query, Value};

use crate::input::read_json;
use crate::lookup;
use crate::wording::{hit_line, plain, summary, with_unit};

#[derive(clap::Args)]
pub struct Arguments {
    file: PathBuf,
    /// Look only below this object
    #[arg(long, value_name = "OBJ")]
    under: Option<String>,
    /// Run it on the server, over all that you may view
    #[arg(long)]
    server: bool,
}

pub fn read(file: &Path) -> Result<Query> {
    read_json(file, "a query")
}

pub fn run(
    client: &Client,
    output: Output,
    Arguments { file, under, server }: Arguments,
) -> Result<()> {
    let mut query = read(&file)?;
    if let Some(obj) = under {
        let id = if server { lookup::on_server(client, &obj)? } else { lookup::id(client, &obj)? };
        query.under = Some(Operand::Text(id.to_string()));
    }
    let Results { hits, groups, unknown_names } =
        client.handle(RunQuery { query: query.clone(), on_server: server })?;
    for name in unknown_names {
        warn(&format!("No class has a property {name}, so only traits can answer to it"));
    }
    if !hits.everywhere {
        warn("Only what is on this device was looked at. --server looks at all");
    }

    let list = |values: &[Option<Value>]| {
        values.iter().map(|value| plain(value.as_ref())).collect::<Vec<_>>()
    };
    let json = json!({
        "objects": hits.items.iter().map(|(item, _)| summary(item)).collect::<Vec<_>>(),
        "more": hits.more,
        "groups": groups.iter().map(|group| json!({ "keys": list(&group.keys), "figures": list(&group.figures) })).collect::<Vec<_>>(),
    });
    let group_line = |group: &Group| {
        let keys = group.keys.iter().map(|key| with_unit(key.as_ref(), None));
        let figures = query.aggregates.iter().zip(&group.figures);
        let figures = figures.map(|(one, figure)| {
            format!("{}: {}", one.caption(), with_unit(figure.as_ref(), None))
        });
        keys.chain(figures).collect::<Vec<_>>().join("  ")
    };
    output.print(&json, || match groups.is_empty() {
        true => {
            hits.items.iter().map(hit_line).chain(hits.more.then(|| "… and more".into())).collect()
        }
        false => groups.iter().map(group_line).collect(),
    })
}
