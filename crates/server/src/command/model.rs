//! The `model` commands.

use std::path::PathBuf;

use anyhow::{Context, Result};
use walkdown_console::{Output, warn};
use walkdown_model::text::counted;
use walkdown_model::{Class, Property};
use walkdown_server::{Plan, Project, Step};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Show what `apply` would change, or why it would refuse
    Plan {
        /// A TOML file, or the folder of a package.toml
        file: PathBuf,
    },
    /// Apply a model file or a package, all of it or none. What it leaves out stays
    Apply {
        /// A TOML file, or the folder of a package.toml
        file: PathBuf,
    },
    /// Write the present model as a file that `apply` reads
    Export {
        /// [default: standard output]
        #[arg(long, value_name = "FILE")]
        out: Option<PathBuf>,
    },
    /// List the classes with their own properties
    List,
}

fn print(output: Output, plan: &Plan, verb: &str) -> Result<()> {
    const OBJECTS_SHOWN: usize = 10;
    plan.warnings.iter().for_each(|warning| warn(&format!("Warning: {warning}")));
    output.print(plan, || {
        let (objects, others): (Vec<_>, Vec<_>) =
            plan.changes.iter().partition(|step| step.kind == "object");
        let line = |Step { action, kind, name, detail }: &Step| {
            format!(
                "{action:<8}{kind:<8} {name}{}{detail}",
                if detail.is_empty() { "" } else { ": " }
            )
        };
        let more = objects
            .len()
            .checked_sub(OBJECTS_SHOWN + 1)
            .map(|more| format!("… and {} more objects", more + 1));
        let summary = match plan.changes.len() {
            0 => "The project has all of it already".into(),
            count => format!("{verb} {}", counted(count as u64, "change")),
        };
        others
            .into_iter()
            .chain(objects.into_iter().take(OBJECTS_SHOWN))
            .map(line)
            .chain(more)
            .chain([summary])
            .collect()
    })
}

pub fn run(project: &Project, output: Output, command: Command) -> Result<()> {
    match command {
        Command::Plan { file } => {
            let plan = project.apply_package(&file, true);
            print(
                output,
                &plan.with_context(|| format!("{} cannot be applied", file.display()))?,
                "`model apply` would make",
            )
        }
        Command::Apply { file } => {
            let plan = project.apply_package(&file, false);
            print(
                output,
                &plan.with_context(|| format!("{} was not applied", file.display()))?,
                "Made",
            )
        }
        Command::Export { out: Some(out) } => {
            std::fs::write(&out, project.export_model()?)
                .with_context(|| format!("{} cannot be written", out.display()))?;
            output.done(format!("Wrote {}", out.display()))
        }
        Command::Export { out: None } => {
            let model = project.export_model()?;
            output.verbatim(&serde_json::json!({ "model": model }), &model)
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
