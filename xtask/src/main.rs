//! Installs what is missing, then builds, runs or tests Walkdown.

mod pdfium;
mod process;
mod python;
mod setup;
mod ui;

use std::path::Path;
use std::process::ExitCode;

use anyhow::{Result, bail};

use crate::process::{cargo, run};
use crate::setup::Needs;

const USAGE: &str = "Usage: cargo xtask COMMAND

  run [ARGUMENT…]   Build for release and open the app, which gets the arguments
  build             Build the three programs for release, into target/release
  test [FILTER…]    Check format and lints, then run all tests; with a filter, only those tests
  simulate [N]      Run the sync simulation with N seeds, 10000 by default
  bench             Measure the viewer, the map, tasks and imports; needs WALKDOWN_CORPUS
  pdfium            Put only the PDFium library beside the programs
  ui                Build only the UI, into ui/dist
  screenshots       Take the pictures in docs/images anew";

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
        Some(("test", filter)) => test(filter),
        Some(("simulate", seeds @ ([] | [_]))) => {
            let mut test =
                cargo("test --locked --release --package walkdown-tests -- simulation::");
            run(test.env("WALKDOWN_SEEDS", seeds.first().map_or("10000", String::as_str)))
        }
        Some(("bench", [])) => {
            test(&["--ignored", "--nocapture", "pace"].map(String::from))?;
            run(&mut cargo("bench --locked --package walkdown-documents --bench viewer"))
        }
        Some(("pdfium", [])) => pdfium::install(),
        Some(("ui", [])) => ui::build(),
        Some(("screenshots", [])) => test(&["--ignored".into(), "screenshots::".into()]),
        _ => bail!("{USAGE}"),
    }
}

fn build() -> Result<()> {
    setup::install(Needs::Building)?;
    pdfium::install()?;
    ui::build()?;
    run(&mut cargo("build --locked --release"))
}

fn test(filter: &[String]) -> Result<()> {
    setup::install(Needs::Testing)?;
    pdfium::install()?;
    python::install_for_tests()?;
    if filter.is_empty() {
        run(&mut cargo("fmt --all --check"))?;
        run(&mut cargo("clippy --locked --workspace --all-targets -- -D warnings"))?;
    }
    ui::build()?;
    // The tests start the programs, which `cargo test` alone would not build.
    run(&mut cargo("build --locked --all-targets"))?;
    run(cargo("test --locked --no-fail-fast --").args(filter))
}
