//! The `walkdown-server` command.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::{Args, Parser, Subcommand, ValueEnum};
use walkdown_console::{DataFolder, Output, warn};
use walkdown_exchange::{DateOrder, Mapping, ReadOptions};
use walkdown_model::{DecimalMark, Role};
use walkdown_server::{Import, Project, RowProblem, read_table_file};

/// The Walkdown sync server and its admin commands
#[derive(Parser)]
#[command(name = "walkdown-server", version)]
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
    /// Manage users
    #[command(subcommand)]
    User(UserCommand),
    /// Import a CSV or XLSX table. The same key again updates
    Import(Box<ImportArguments>),
    /// Serve the project to devices
    Serve {
        #[arg(long, value_name = "ADDR", default_value = "127.0.0.1:7450")]
        listen: String,
        /// How long a login lasts
        #[arg(long, value_name = "DAYS", default_value_t = Project::DEFAULT_LOGIN_DAYS,
              value_parser = clap::value_parser!(u16).range(1..))]
        login_days: u16,
    },
}

#[derive(Subcommand)]
enum UserCommand {
    /// Add a user. The password comes from WALKDOWN_PASSWORD or a prompt
    Add {
        name: String,
        #[arg(long, value_name = "admin|editor|viewer")]
        role: Role,
    },
    /// List the users
    List,
}

#[derive(Args)]
struct ImportArguments {
    file: PathBuf,
    /// The object that the rows go under; created if missing [default: /]
    #[arg(long, value_name = "PATH")]
    under: Option<String>,
    /// The class of the rows [default: the file's name]
    #[arg(long, value_name = "NAME")]
    class: Option<String>,
    /// The column that tells rows apart [default: guessed]
    #[arg(long, value_name = "COL")]
    key: Option<String>,
    /// The column that names the objects [default: guessed]
    #[arg(long, value_name = "COL")]
    name: Option<String>,
    /// A column that adds a level of folders; may be repeated
    #[arg(long, value_name = "COL")]
    group_by: Vec<String>,
    /// The column that holds the key of the parent row
    #[arg(long, value_name = "COL")]
    parent: Option<String>,
    /// Report what would happen, and change nothing
    #[arg(long)]
    dry_run: bool,
    /// The sheet of a workbook [default: the first with a table]
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// The row that holds the headers [default: the first that is nearly full]
    #[arg(long, value_name = "ROW")]
    header_row: Option<u64>,
    /// The encoding of a CSV that is not Unicode, such as windows-1250
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// The decimal mark, for numbers such as 1,234
    #[arg(long)]
    decimal: Option<Decimal>,
    /// The order of day and month, for dates such as 03/04/2025
    #[arg(long)]
    date_order: Option<Order>,
}

#[derive(Clone, ValueEnum)]
enum Decimal {
    Point,
    Comma,
}

#[derive(Clone, ValueEnum)]
enum Order {
    Dmy,
    Mdy,
}

fn main() -> ExitCode {
    let Arguments { data, output, command } = Arguments::parse();
    walkdown_console::log_to_stderr(Some(tracing::Level::INFO));
    let outcome = data.path().and_then(|data| run(&data, output, command));
    outcome.unwrap_or_else(|error| output.fail(&error, 1))
}

fn run(data: &Path, output: Output, command: Command) -> Result<ExitCode> {
    match command {
        Command::Init { demo, name } => {
            let project = match demo {
                true => Project::create_demo(data, name.as_deref())?,
                false => Project::create(data, name.as_deref().unwrap_or("Plant"))?,
            };
            output.print(project.info(), || {
                vec![
                    format!("Created “{}” in {}", project.info().name, data.display()),
                    "Next, add an account: walkdown-server user add NAME --role admin".into(),
                ]
            })?;
        }
        Command::User(UserCommand::Add { name, role }) => {
            let project = Project::open(data)?;
            let user = project.add_user(&name, role, Some(&walkdown_console::password(true)?))?;
            output.print(&user, || vec![format!("Added {} as {role}", user.name)])?;
        }
        Command::User(UserCommand::List) => {
            let users = Project::open(data)?.users()?;
            output.print(&users, || {
                users
                    .iter()
                    .map(|user| format!("{:<8}{}", user.role.to_string(), user.name))
                    .collect()
            })?;
        }
        Command::Import(arguments) => return import(&Project::open(data)?, output, *arguments),
        Command::Serve { listen, login_days } => {
            serve(Project::open(data)?.with_login_days(login_days), output, &listen)?;
        }
    }
    Ok(ExitCode::SUCCESS)
}

fn import(project: &Project, output: Output, arguments: ImportArguments) -> Result<ExitCode> {
    let ImportArguments { file, under, class, key, name, group_by, parent, dry_run, .. } =
        arguments;
    let options = ReadOptions {
        sheet: arguments.sheet,
        encoding: arguments.encoding,
        header_row: arguments.header_row,
        decimal: arguments.decimal.map(|mark| match mark {
            Decimal::Point => DecimalMark::Point,
            Decimal::Comma => DecimalMark::Comma,
        }),
        date_order: arguments.date_order.map(|order| match order {
            Order::Dmy => DateOrder::DayFirst,
            Order::Mdy => DateOrder::MonthFirst,
        }),
    };
    let import = Import {
        source: file.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
        under,
        class,
        mapping: Mapping { key, name, group_by, parent },
        dry_run,
    };
    let not_imported = || format!("{} was not imported", file.display());
    let table = read_table_file(&file, &options).with_context(not_imported)?;
    table.notes.iter().for_each(|note| warn(note));
    let report = project.import(&table, &import).with_context(not_imported)?;

    list_problems("Row", &report.warnings);
    list_problems("Failed: row", &report.failures);
    output.print(&report, || {
        let key = report.key.as_ref().map_or("no key".into(), |key| format!("key “{key}”"));
        vec![format!(
            "{}{} created, {} updated, {} unchanged, {} failed (class “{}”, {key})",
            if dry_run { "Dry run: " } else { "" },
            report.created,
            report.updated,
            report.unchanged,
            report.failed,
            report.class,
        )]
    })?;
    Ok(if report.failed == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn list_problems(prefix: &str, problems: &[RowProblem]) {
    const SHOWN: usize = 20;
    for problem in problems.iter().take(SHOWN) {
        warn(&format!("{prefix} {}: {}", problem.row, problem.message));
    }
    if problems.len() > SHOWN {
        warn(&format!("… and {} more; --json lists all", problems.len() - SHOWN));
    }
}

#[tokio::main]
async fn serve(project: Project, output: Output, listen: &str) -> Result<()> {
    let listener = tokio::net::TcpListener::bind(listen)
        .await
        .with_context(|| format!("Cannot listen on {listen}"))?;
    if project.users()?.is_empty() {
        warn("Nobody can log in yet. Add an account with `walkdown-server user add`");
    }
    let url = format!("http://{}", listener.local_addr()?);
    let serving = format!("Serving “{}” at {url}", project.info().name);
    output.print(&serde_json::json!({ "url": url }), || vec![serving])?;
    let interrupted = async { drop(tokio::signal::ctrl_c().await) };
    Ok(walkdown_server::serve(project, listener, interrupted).await?)
}
