//! The `model` commands.

use std::io::Read;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use walkdown_console::Output;
use walkdown_model::text::counted;
use walkdown_model::{Class, Property};
use walkdown_server::Project;

const MAX_BYTES: u64 = 8 << 20;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Add or change the classes and properties that a TOML file describes. Nothing is removed
    Apply { file: PathBuf },
    /// List the classes with their own properties
    List,
}

pub fn run(project: &Project, output: Output, command: Command) -> Result<()> {
    match command {
        Command::Apply { file } => {
            let apply = || {
                let mut bytes = Vec::new();
                std::fs::File::open(&file)?.take(MAX_BYTES + 1).read_to_end(&mut bytes)?;
                ensure!(bytes.len() as u64 <= MAX_BYTES, "It is larger than 8 MiB");
                Ok(project.apply_model(
                    &walkdown_exchange::decode_text(&bytes, None).context("It is not text")?,
                )?)
            };
            let count: usize =
                apply().with_context(|| format!("{} was not applied", file.display()))?;
            output.print(&serde_json::json!({ "classes": count }), || {
                vec![format!("Applied {}", counted(count as u64, "class description"))]
            })
        }
        Command::List => {
            let classes = project.schema()?.classes;
            let line = |one: &Property| format!("  {} ({})", one.name, one.value_type.caption());
            let lines = |class: &Class| {
                [class.name.clone()]
                    .into_iter()
                    .chain(class.properties.iter().map(line))
                    .collect::<Vec<_>>()
            };
            let json = |class: &Class| {
                let properties: Vec<_> = class
                    .properties
                    .iter()
                    .map(|one| serde_json::json!({ "name": one.name, "type": one.value_type }))
                    .collect();
                serde_json::json!({ "name": class.name, "properties": properties })
            };
            output.print(&classes.iter().map(json).collect::<Vec<_>>(), || {
                classes.iter().flat_map(lines).collect()
            })
        }
    }
}
