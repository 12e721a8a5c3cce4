//! The `walkdown-server` command.

mod documents;
mod exchange;
mod jobs;
mod live;
mod model;
mod notify;
mod people;
mod rights;
mod serve;
mod templates;
mod work;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::Result;
use clap::{Parser, Subcommand};
use walkdown_console::{DataFolder, Output, Setup};
use walkdown_server::{ExportFile, ImportFile, Project};

const EXAMPLES: &str = r#"Examples:
  walkdown-server init --demo
  walkdown-server user add ana --role editor
  walkdown-server export "/100 Raw water intake" --format csv --out intake.csv
  walkdown-server import pumps.csv --under /Pumps --dry-run
  walkdown-server backup plant.backup
  walkdown-server serve --listen 127.0.0.1:7450"#;

/// The Walkdown sync server and its admin commands
///
/// All commands work while it serves. A password comes from WALKDOWN_PASSWORD or a prompt. Exit
/// status: 0 done, 1 refused or failed, 2 wrong usage.
#[derive(Parser)]
#[command(name = "walkdown-server", version, after_help = EXAMPLES)]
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
    /// Create the project, without any account
    Init {
        /// Fill it with the demo plant
        #[arg(long)]
        demo: bool,
        /// What devices call the project
        #[arg(long)]
        name: Option<String>,
    },
    /// Import a table, an export or an XML file. The same key again updates
    Import(Box<ImportFile>),
    /// Export a branch, or the results of a query
    Export(ExportFile),
    /// Run imports, exports and actions from watched folders, on schedules, or from a queue
    #[command(subcommand)]
    Job(jobs::Command),
    /// Attach files to objects, and manage external documents
    #[command(subcommand)]
    Document(documents::Command),
    /// Plan, apply and export classes, scripts, notifications and starting content
    #[command(subcommand)]
    Model(model::Command),
    /// Say where e-mails and webhook calls go, and see what is queued
    #[command(subcommand)]
    Notify(notify::Command),
    /// Name the OPC UA servers and MQTT brokers that live values come from
    #[command(subcommand)]
    Live(live::Command),
    /// Serve the project to devices
    Serve(serve::Arguments),
    /// Manage users
    #[command(subcommand)]
    User(people::UserCommand),
    /// Manage the keys of the REST API and WebDAV
    #[command(subcommand)]
    Key(people::KeyCommand),
    /// Manage groups
    #[command(subcommand)]
    Group(people::GroupCommand),
    /// Manage those who approve supervisor tasks
    #[command(subcommand)]
    Supervisor(people::SupervisorCommand),
    /// Say who may view, edit, create and delete what
    #[command(subcommand)]
    Rights(rights::Command),
    /// Admit and revoke devices
    #[command(subcommand)]
    Device(people::DeviceCommand),
    /// Publish templates to the devices
    #[command(subcommand)]
    Template(templates::Command),
    /// List the conflicts that users have not settled
    Conflicts {
        /// List rejected changes too
        #[arg(long)]
        rejected: bool,
    },
    /// Settle a conflict whose device is gone, by the id that `conflicts` lists
    Settle {
        change: walkdown_model::ChangeId,
        #[arg(long)]
        keep: work::Side,
    },
    /// List and break check-outs
    #[command(subcommand)]
    Checkout(work::CheckOutCommand),
    /// Merge a bundle of unsent work that a device exported
    Apply {
        file: PathBuf,
        /// Whose work it is
        #[arg(long, value_name = "NAME")]
        user: String,
    },
    /// Write a backup, also while serving
    Backup { file: PathBuf },
    /// Put a backup in place. Devices then send again what it lacks
    Restore { file: PathBuf },
    /// Move the project into an empty PostgreSQL database. Devices carry on
    Move {
        /// Such as postgres://USER@HOST/DATABASE. The password may be in PGPASSWORD
        #[arg(value_name = "DATABASE_URL")]
        database: String,
        /// s3://BUCKET/PREFIX, or file:///FOLDER that all nodes have [default: where they are]
        #[arg(long, value_name = "URL")]
        files: Option<String>,
    },
    /// Make the data folder one more node of a project in PostgreSQL
    Join {
        /// As for `move`
        #[arg(value_name = "DATABASE_URL")]
        database: String,
    },
    /// Show or change the project's settings
    Config {
        /// Whether a new device has to be admitted before it can log in
        #[arg(long, value_name = "true|false")]
        known_devices_only: Option<bool>,
        /// How long devices keep committed changes, to send them again after a restore
        #[arg(long, value_name = "DAYS")]
        keep_days: Option<u16>,
        /// The size of the largest file that devices may add
        #[arg(long, value_name = "MIB")]
        max_file_mib: Option<u32>,
    },
    #[command(flatten)]
    Setup(Setup),
}

fn main() -> ExitCode {
    walkdown_documents::serve_if_worker();
    let Arguments { data, output, command } = Arguments::parse();
    walkdown_console::log_to_stderr(Some(tracing::Level::INFO));
    let outcome = data.path().and_then(|data| run(&data, output, command));
    outcome.unwrap_or_else(|error| output.fail(&error, 1))
}

fn run(data: &Path, output: Output, command: Command) -> Result<ExitCode> {
    let open = || Project::open(data);
    match command {
        Command::Init { demo, name } => init(data, output, demo, name.as_deref()),
        Command::Import(stated) => return exchange::import(&open()?, output, &stated),
        Command::Export(stated) => exchange::export(&open()?, output, &stated),
        Command::Job(command) => jobs::run(&open()?, output, command),
        Command::Notify(command) => notify::run(&open()?, output, command),
        Command::Live(command) => live::run(&open()?, output, command),
        Command::Key(command) => people::key(&open()?, output, command),
        Command::Document(command) => return documents::run(&open()?, output, command),
        Command::Serve(arguments) => serve::run(open()?, output, arguments),
        Command::User(command) => people::user(&open()?, output, command),
        Command::Group(command) => people::group(&open()?, output, command),
        Command::Supervisor(command) => people::supervisor(&open()?, output, command),
        Command::Device(command) => people::device(&open()?, output, command),
        Command::Rights(command) => rights::run(&open()?, output, command),
        Command::Template(command) => templates::run(&open()?, output, command),
        Command::Conflicts { rejected } => work::conflicts(&open()?, output, rejected),
        Command::Model(command) => model::run(&open()?, output, command),
        Command::Settle { change, keep } => work::settle(&open()?, output, change, keep),
        Command::Checkout(command) => work::check_out(&open()?, output, command),
        Command::Apply { file, user } => work::apply(&open()?, output, &file, &user),
        Command::Setup(command) => command.run::<Arguments>(output),
        Command::Backup { file } => {
            Project::back_up(data, &file)?;
            output.done(format!("Wrote {}", file.display()))
        }
        Command::Restore { file } => {
            let replaced = Project::restore(data, &file)?;
            for name in Project::open(data)?.lost_files()? {
                walkdown_console::warn(&format!(
                    "Neither the backup nor the server has the file {name}"
                ));
            }
            output.print(&serde_json::json!({ "replaced": replaced }), || {
                let kept = replaced
                    .iter()
                    .map(|kept| format!("The state before is in {}", kept.display()));
                [format!("Restored {}", file.display())].into_iter().chain(kept).collect()
            })
        }
        Command::Move { database, files } => {
            Project::move_to(data, &database, files.as_deref())?;
            output.done("The project is in PostgreSQL. If a server is running, start it anew")
        }
        Command::Join { database } => {
            let project = Project::join(data, &database)?;
            output.print(project.info(), || {
                vec![format!("{} is a node of “{}”", data.display(), project.info().name)]
            })
        }
        Command::Config { known_devices_only, keep_days, max_file_mib } => {
            let config = open()?.configure(|config| {
                config.known_devices_only = known_devices_only.unwrap_or(config.known_devices_only);
                config.keep_days = keep_days.unwrap_or(config.keep_days);
                config.max_file_mib = max_file_mib.unwrap_or(config.max_file_mib);
            })?;
            output.print(&config, || {
                let known = format!("known-devices-only {}", config.known_devices_only);
                vec![
                    known,
                    format!("keep-days {}", config.keep_days),
                    format!("max-file-mib {}", config.max_file_mib),
                ]
            })
        }
    }
    .map(|()| ExitCode::SUCCESS)
}

/// A user's name on another system, with the password from the environment or a prompt.
fn login(user: Option<String>) -> Result<Option<(String, String)>> {
    user.map(|user| Ok((user, walkdown_console::password(false)?))).transpose()
}

fn init(data: &Path, output: Output, demo: bool, name: Option<&str>) -> Result<()> {
    let project = match demo {
        true => Project::create_demo(data, name)?,
        false => Project::create(data, name.unwrap_or("Plant"))?,
    };
    output.print(project.info(), || {
        vec![
            format!("Created “{}” in {}", project.info().name, data.display()),
            format!("Next: walkdown-server --data {data:?} user add NAME --role admin"),
        ]
    })
}
