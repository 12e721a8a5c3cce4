//! `walkdown-cli`: a device without a window.

mod edit;
mod lookup;
mod read;
mod transfer;
mod ui;

use std::net::SocketAddr;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};
use walkdown_api::ErrorCode;
use walkdown_client::Client;
use walkdown_console::{DataFolder, Output};

/// A Walkdown device without a window
///
/// Edits go to the outbox, and only `sync` commits them. OBJ is a UUID or a path of names, such as
/// /Stations/FR/Lyon. Exit status: 0 done, 1 refused or failed, 2 wrong usage, 3 server not
/// reachable.
#[derive(Parser)]
#[command(name = "walkdown-cli", version)]
struct Arguments {
    #[command(flatten)]
    data: DataFolder,
    #[command(flatten)]
    output: Output,
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Log in to a server. The password comes from WALKDOWN_PASSWORD or a prompt
    Login {
        url: String,
        #[arg(long, value_name = "NAME")]
        user: String,
    },
    /// Take a branch offline, or resume its download. `/` is everything
    Download { obj: String },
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
    /// Set a trait of that name, else the property, else a new trait. An empty value clears it
    Set {
        obj: String,
        name: String,
        #[arg(allow_negative_numbers = true)]
        value: String,
    },
    /// List the changes that the server has not accepted
    Changes,
    /// Take back an object's uncommitted changes
    Revert {
        obj: String,
        /// Only those of this property or trait
        name: Option<String>,
    },
    /// Settle a conflict or a rejected change
    Resolve {
        obj: String,
        name: String,
        #[arg(long)]
        keep: edit::Side,
    },
    /// Commit all changes, and pull those of others
    Sync,
    /// Serve the app's UI to a browser on this machine
    Ui {
        #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:0")]
        listen: SocketAddr,
    },
}

fn main() -> ExitCode {
    let Arguments { data, output, command } = Arguments::parse();
    walkdown_console::log_to_stderr(None);
    match data.path().and_then(|data| run(Client::open(&data), output, command)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            let code = error.downcast_ref::<walkdown_api::Error>().map(|error| error.code);
            output.fail(&error, if code == Some(ErrorCode::Unreachable) { 3 } else { 1 })
        }
    }
}

fn run(client: Client, output: Output, command: Command) -> Result<()> {
    match command {
        Command::Login { url, user } => transfer::login(&client, output, url, user),
        Command::Download { obj } => transfer::download(&client, output, &obj),
        Command::Sync => transfer::sync(&client, output),
        Command::Ls { obj, recursive } => read::ls(&client, output, &obj, recursive),
        Command::Show { obj } => read::show(&client, output, &obj),
        Command::Search { text, limit } => read::search(&client, output, text, limit),
        Command::Changes => edit::changes(&client, output),
        Command::Set { obj, name, value } => edit::set(&client, output, &obj, &name, value),
        Command::Revert { obj, name } => edit::revert(&client, output, &obj, name.as_deref()),
        Command::Resolve { obj, name, keep } => edit::resolve(&client, output, &obj, &name, keep),
        Command::Ui { listen } => ui::serve(client, output, listen),
    }
}
