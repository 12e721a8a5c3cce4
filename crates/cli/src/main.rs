//! `walkdown-cli`: a device without a window.

mod account;
mod actions;
mod changes;
mod documents;
mod edit;
mod export;
mod finding;
mod inbox;
mod input;
mod live;
mod lookup;
mod offline;
mod query;
mod read;
mod template;
mod ui;
mod wording;
mod work;

use std::net::SocketAddr;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};
use walkdown_api::ErrorCode;
use walkdown_client::Client;
use walkdown_console::{DataFolder, Output, Setup};

const EXAMPLES: &str = r#"Examples:
  walkdown-cli login http://127.0.0.1:7450 --user ana
  walkdown-cli download "/100 Raw water intake"
  walkdown-cli search P-121 --json
  walkdown-cli set "/100 Raw water intake/120 Raw water pumping/P-121" Vibration 3.2
  walkdown-cli changes
  walkdown-cli sync"#;

/// A Walkdown device without a window
///
/// Edits go to the outbox, and only `sync` commits them. OBJ is a UUID or a path of names, such as
/// /Stations/FR/Lyon. Exit status: 0 done, 1 refused or failed, 2 wrong usage, 3 server not
/// reachable.
#[derive(Parser)]
#[command(name = "walkdown-cli", version, after_help = EXAMPLES)]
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
    #[command(flatten)]
    Account(account::Command),
    #[command(flatten)]
    Offline(offline::Command),
    #[command(flatten)]
    Read(read::Command),
    #[command(flatten)]
    Edit(edit::Command),
    #[command(flatten)]
    Changes(changes::Command),
    #[command(flatten)]
    Documents(documents::Command),
    #[command(flatten)]
    Finding(finding::Command),
    #[command(flatten)]
    Work(work::Command),
    #[command(flatten)]
    Actions(actions::Command),
    #[command(flatten)]
    Inbox(inbox::Command),
    /// Ask the server for an object's live values
    Live { obj: String },
    /// Run the query in a JSON file
    Query(query::Arguments),
    /// Export a branch, or the results of a query, with uncommitted work
    Export(export::Arguments),
    /// Work with templates. It needs no login
    #[command(subcommand)]
    Template(template::Command),
    /// Serve the app's UI to a browser on this machine
    Ui {
        #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:0")]
        listen: SocketAddr,
    },
    /// Write a file for support, without passwords, tokens or values. It needs no login
    Diagnostics { file: PathBuf },
    #[command(flatten)]
    Setup(Setup),
}

fn main() -> ExitCode {
    walkdown_client::serve_if_worker();
    let Arguments { data, output, command } = Arguments::parse();
    walkdown_console::log_to_stderr(None);
    match data.path().and_then(|data| run(Client::open(&data), output, command)) {
        Ok(status) => status,
        Err(error) => {
            let code = error.downcast_ref::<walkdown_api::Error>().map(|error| error.code);
            output.fail(&error, if code == Some(ErrorCode::Unreachable) { 3 } else { 1 })
        }
    }
}

fn run(client: Client, output: Output, command: Command) -> Result<ExitCode> {
    match command {
        Command::Account(command) => account::run(&client, output, command),
        Command::Offline(command) => offline::run(&client, output, command),
        Command::Read(command) => read::run(&client, output, command),
        Command::Edit(command) => edit::run(&client, output, command),
        Command::Changes(command) => changes::run(&client, output, command),
        Command::Documents(command) => documents::run(&client, output, command),
        Command::Finding(command) => finding::run(&client, output, command),
        Command::Work(command) => work::run(&client, output, command),
        Command::Actions(command) => return actions::run(&client, output, command),
        Command::Inbox(command) => inbox::run(&client, output, command),
        Command::Live { obj } => live::run(&client, output, &obj),
        Command::Query(arguments) => query::run(&client, output, arguments),
        Command::Export(arguments) => export::run(&client, output, arguments),
        Command::Ui { listen } => ui::serve(client, output, listen),
        Command::Diagnostics { file } => {
            client.write_diagnostics(&file)?;
            output.done(format!("Wrote {}", file.display()))
        }
        Command::Setup(command) => command.run::<Arguments>(output),
        Command::Template(command) => {
            return template::run(&client, output, command)
                .map(|sound| ExitCode::from(u8::from(!sound)));
        }
    }
    .map(|()| ExitCode::SUCCESS)
}
