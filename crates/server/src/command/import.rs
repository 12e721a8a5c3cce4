//! The `import` command.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::{Args, ValueEnum};
use walkdown_console::{Output, warn};
use walkdown_exchange::{DateOrder, Mapping, ReadOptions};
use walkdown_model::DecimalMark;
use walkdown_server::{Import, Project, RowProblem, read_table_file};

#[derive(Args)]
pub struct Arguments {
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
    /// The sheet of a workbook [default: the largest]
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

pub fn run(project: &Project, output: Output, arguments: Arguments) -> Result<ExitCode> {
    let Arguments { file, under, class, key, name, group_by, parent, dry_run, .. } = arguments;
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
