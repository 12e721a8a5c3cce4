//! The `live` commands.

use anyhow::Result;
use walkdown_console::Output;
use walkdown_server::Project;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Add a source, or replace the one of this name
    Add {
        /// What the model's live properties call it
        name: String,
        /// opc.tcp://HOST:PORT, mqtt://HOST:PORT or mqtts://HOST:PORT
        url: String,
        /// Log in as this user, with the password from WALKDOWN_PASSWORD or a prompt
        #[arg(long, value_name = "NAME")]
        user: Option<String>,
    },
    /// Take a source away
    Remove { name: String },
    /// List the sources
    List,
}

pub fn run(project: &Project, output: Output, command: Command) -> Result<()> {
    match command {
        Command::Add { name, url, user } => {
            project.add_source(&name, &url, crate::login(user)?)?;
            output.done(format!("{name} is followed while the server serves"))
        }
        Command::Remove { name } => {
            project.remove_source(&name)?;
            output.done(format!("Removed {name}"))
        }
        Command::List => {
            output.list(&project.sources()?, |source| format!("{}  {}", source.name, source.url))
        }
    }
}
