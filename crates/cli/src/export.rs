//! The command that exports what the device holds.

use std::path::PathBuf;

use anyhow::Result;
use serde_json::json;
use walkdown_client::Client;
use walkdown_console::{Output, warn};
use walkdown_model::ExportFormat;
use walkdown_model::text::counted;

use crate::{lookup, query};

#[derive(clap::Args)]
pub struct Arguments {
    /// The root of the branch. A query object gives its results
    obj: String,
    /// A new file
    #[arg(long, value_name = "FILE")]
    out: PathBuf,
    /// csv, xlsx, json or geojson [default: the ending of --out, else csv]
    #[arg(long)]
    format: Option<ExportFormat>,
    /// A JSON file with a query, to export only its results below the object
    #[arg(long, value_name = "FILE")]
    query: Option<PathBuf>,
}

pub fn run(
    client: &Client,
    output: Output,
    Arguments { obj, out, format, query }: Arguments,
) -> Result<()> {
    let format =
        format.or_else(|| out.extension()?.to_str()?.parse().ok()).unwrap_or(ExportFormat::Csv);
    let (root, query) =
        (lookup::held(client, &obj)?, query.as_deref().map(query::read).transpose()?);
    let exported = client.export(root, query, format, &out)?;
    if !exported.is_whole {
        warn("It holds only what is on this device. `download` brings the rest");
    }
    output.print(&json!({ "objects": exported.objects, "whole": exported.is_whole }), || {
        vec![format!("Wrote {} to {}", counted(exported.objects, "object"), out.display())]
    })
}
