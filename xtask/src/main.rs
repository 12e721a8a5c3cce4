//! Installs what is missing, then builds, runs or tests Walkdown.

mod cross;
mod files;
mod package;
mod pdfium;
mod process;
mod python;
mod setup;
mod toolchain;
mod ui;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Result, bail};

use crate::process::{cargo, command, run};
use crate::setup::Needs;

const USAGE: &str = "Usage: cargo xtask COMMAND

  run [ARGUMENT…]   Build for release and open the app, which gets the arguments
  build             Build the three programs for release, into target/release
  package           Build, and write the .deb files and archives into target/dist
  cross [android|windows]
                    Type-check the app for Android, and build the programs for Windows
  test [FILTER…]    Check format and lints, then run all tests; with a filter, only those tests
  simulate [N]      Run the sync simulation with N seeds, 10000 by default
  bench [FILTER]    Measure release builds beside their peers; some parts need WALKDOWN_CORPUS
  pdfium [android]  Put only the PDFium library beside the programs, or into the Android project
  ui [FOLDER]       Build only the UI, by default into ui/dist
  screenshots       Take the pictures in docs/images anew";

/// The tests that run a second time, on PostgreSQL.
const STORE_CONTRACT: [&str; 13] = [
    "accounts::",
    "exchange::jobs::",
    "exchange::packages::",
    "exchange::webdav::",
    "modes::",
    "queries::",
    "recovery::",
    "rights::",
    "rules::notifications::",
    "simulation::no_saved_change",
    "structure::",
    "sync::",
    "work::sequences::",
];

fn main() -> ExitCode {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    match task(&arguments) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error:#}");
            ExitCode::FAILURE
        }
    }
}

fn task(arguments: &[String]) -> Result<()> {
    let caller = std::env::current_dir()?;
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    std::env::set_current_dir(&root)?;
    match arguments.split_first().map(|(command, rest)| (command.as_str(), rest)) {
        Some(("run", rest)) => {
            build()?;
            let app = std::path::absolute(process::target_folder().join("release/walkdown"))?;
            run(std::process::Command::new(app).args(rest).current_dir(caller))
        }
        Some(("build", [])) => build(),
        Some(("package", [])) => build().and_then(|()| package::write()),
        Some(("cross", [])) => cross::check_android().and_then(|()| cross::build_windows()),
        Some(("cross", [only])) if only == "android" => cross::check_android(),
        Some(("cross", [only])) if only == "windows" => cross::build_windows(),
        Some(("test", filter)) => test(filter),
        Some(("simulate", seeds @ ([] | [_]))) => {
            let mut test =
                cargo("test --locked --release --package walkdown-tests -- simulation::");
            run(test.env("WALKDOWN_SEEDS", seeds.first().map_or("10000", String::as_str)))
        }
        Some(("bench", filter @ ([] | [_]))) => bench(filter.first()),
        Some(("pdfium", [])) => pdfium::install(),
        Some(("pdfium", [system])) if system == "android" => pdfium::install_for_android(),
        Some(("ui", [])) => ui::build(ui::DIST),
        Some(("ui", [folder])) => ui::build(caller.join(folder)),
        Some(("screenshots", [])) => test(&["--ignored".into(), "screenshots::".into()]),
        _ => bail!("{USAGE}"),
    }
}

fn build() -> Result<()> {
    setup::install(Needs::Building)?;
    pdfium::install()?;
    ui::build(ui::DIST)?;
    run(&mut cargo("build --locked --release"))
}

fn test(filter: &[String]) -> Result<()> {
    setup::install(Needs::Testing)?;
    pdfium::install()?;
    python::install_for_tests()?;
    setup::install_axe()?;
    if filter.is_empty() {
        run(&mut cargo("fmt --all --check"))?;
        let is_script = |file: &PathBuf| fs::read(file).is_ok_and(|text| text.starts_with(b"#!"));
        let scripts = files::below(Path::new("packaging"))?.into_iter().filter(is_script);
        run(command("shellcheck .ci/run").args(scripts))?;
        run(&mut cargo("clippy --locked --workspace --all-targets -- -D warnings"))?;
    }
    ui::build(ui::DIST)?;
    // The tests start the programs, which `cargo test` alone would not build.
    run(&mut cargo("build --locked --all-targets"))?;
    run(cargo("test --locked --no-fail-fast --").args(filter))?;
    if filter.is_empty() {
        let mut again = cargo("test --locked --test walkdown --");
        again.args(STORE_CONTRACT).args(["--skip", "window::"]);
        run(again.env("WALKDOWN_STORE", "postgres").env("WALKDOWN_SEEDS", "20"))?;
    }
    Ok(())
}

fn bench(filter: Option<&String>) -> Result<()> {
    setup::install(Needs::Testing)?;
    setup::install_node()?;
    pdfium::install()?;
    ui::build(ui::DIST)?;
    run(&mut cargo("build --locked --release --bins --example empty --test walkdown"))?;
    let flags = "--test walkdown -- --ignored --nocapture --test-threads 1";
    run(cargo(&format!("test --locked --release {flags}"))
        .arg(filter.map_or("pace", String::as_str)))?;
    match filter {
        Some(_) => Ok(()),
        None => run(&mut cargo("bench --locked --package walkdown-documents --bench viewer")),
    }
}
