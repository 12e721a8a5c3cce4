//! The `import` and `export` commands.

use std::io::IsTerminal;
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use walkdown_console::{Output, warn};
use walkdown_model::text::counted;
use walkdown_server::{ExportFile, ImportFile, Project, RowProblem};

pub fn import(project: &Project, output: Output, stated: &ImportFile) -> Result<ExitCode> {
    let mut tenths = 0;
    let mut progress = |done: usize, all: usize| {
        if std::mem::replace(&mut tenths, done * 10 / all) < tenths {
            warn(&format!("{done} of {all} rows"));
        }
    };
    let report = project.import_file(stated, &mut progress);
    let report = report.with_context(|| format!("{} was not imported", stated.file.display()))?;

    let row = if stated.mapping.is_some() { "line" } else { "row" };
    list_problems(
        &report.warnings,
        report.warnings.len() as u64,
        &format!("{}{}", row[..1].to_uppercase(), &row[1..]),
    );
    list_problems(&report.failures, report.failed, &format!("Failed: {row}"));
    output.print(&report, || {
        let key = report.key.as_ref().map_or("no key".into(), |key| format!("key “{key}”"));
        let register =
            (!report.class.is_empty()).then(|| format!(" (class “{}”, {key})", report.class));
        vec![format!(
            "{}{report}{}",
            if stated.dry_run { "Dry run: " } else { "" },
            register.unwrap_or_default()
        )]
    })?;
    Ok(if report.failed == 0 { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn list_problems(problems: &[RowProblem], count: u64, prefix: &str) {
    const SHOWN: usize = 20;
    for RowProblem { row, message } in problems.iter().take(SHOWN) {
        warn(&if *row == 0 { message.clone() } else { format!("{prefix} {row}: {message}") });
    }
    if problems.len() > SHOWN {
        warn(&format!("… and {} more; --json lists up to 10,000", count - SHOWN as u64));
    }
}

/// Without `--out`, the export is all that it prints.
pub fn export(project: &Project, output: Output, stated: &ExportFile) -> Result<()> {
    let is_workbook =
        stated.format.as_ref().is_some_and(|format| format.eq_ignore_ascii_case("xlsx"));
    ensure!(
        stated.out.is_some() || !is_workbook || !std::io::stdout().is_terminal(),
        "A workbook needs a file (--out)"
    );
    let report = project.export_file(stated, std::io::stdout())?;
    report.warnings.iter().for_each(|warning| warn(warning));
    let Some(out) = &stated.out else { return Ok(()) };
    output.print(&report, || {
        vec![format!("Wrote {} to {}", counted(report.objects, "object"), out.display())]
    })
}
