//! The `template` commands.

use std::path::PathBuf;

use anyhow::{Context, Result};
use walkdown_console::Output;
use walkdown_model::text::counted;
use walkdown_server::Project;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Send templates and their pictures to all devices
    Publish {
        #[arg(required = true)]
        files: Vec<PathBuf>,
    },
    /// List what is published
    List,
    /// Take a published file back
    Withdraw { name: String },
    /// Have a class use a template in place of a default, such as ChildArea
    Assign {
        class: String,
        default: String,
        /// Without it, the class goes back to the default
        template: Option<String>,
    },
}

pub fn run(project: &Project, output: Output, command: Command) -> Result<()> {
    match command {
        Command::Publish { files } => {
            let read = |path: &PathBuf| {
                let read = std::fs::File::open(path).and_then(walkdown_markup::read_bounded);
                let bytes = read.with_context(|| format!("{} cannot be read", path.display()))?;
                Ok((path.file_name().unwrap_or_default().to_string_lossy().into_owned(), bytes))
            };
            project.publish_templates(&files.iter().map(read).collect::<Result<Vec<_>>>()?)?;
            output.done(format!("Published {}", counted(files.len() as u64, "file")))
        }
        Command::List => output.list(&project.templates()?, Clone::clone),
        Command::Withdraw { name } => {
            project.withdraw_template(&name).map(|()| output.done(format!("Withdrew {name}")))?
        }
        Command::Assign { class, default, template } => {
            project.assign_template(&class, &default, template.as_deref())?;
            output.done(format!("{class} uses {}", template.unwrap_or(default)))
        }
    }
}
