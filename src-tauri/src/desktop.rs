//! The app on Linux, Windows and macOS.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::{Parser, Subcommand};
use tauri::Manager;
use tauri_plugin_deep_link::DeepLinkExt;
use tauri_plugin_window_state::StateFlags;
use walkdown_console::{DataFolder, Output, Setup};
use walkdown_model::ObjectId;

use crate::instance::Instance;

const EXAMPLES: &str = "Examples:
  walkdown
  walkdown --data tablet
  walkdown walkdown://object/3f2b8c1e-7d54-4b0a-9c3e-5a1f0e6d2b47";

/// The offline-first field client for industrial plants
///
/// If it is running with the same data folder, that window comes to the front.
#[derive(Parser)]
#[command(name = "walkdown", version, after_help = EXAMPLES)]
struct Arguments {
    #[command(flatten)]
    data: DataFolder,
    /// The object to show, as walkdown://object/ID
    #[arg(value_parser = crate::links::parse)]
    link: Option<ObjectId>,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(Subcommand)]
enum Command {
    /// Have the desktop open walkdown:// links with this program. The .deb does that by itself
    RegisterLinks,
    #[command(flatten)]
    Setup(Setup),
}

pub fn main() -> ExitCode {
    walkdown_client::serve_if_worker();
    let (Arguments { data, link, command }, output) = (Arguments::parse(), Output::default());
    let outcome = match command {
        None => data.path().and_then(|data| run(std::path::absolute(data)?, link)),
        Some(Command::RegisterLinks) => register_links(output),
        Some(Command::Setup(command)) => command.run::<Arguments>(output),
    };
    outcome.map_or_else(|error| output.fail(&error, 1), |()| ExitCode::SUCCESS)
}

/// GTK would panic.
fn ensure_screen() -> Result<()> {
    let is_set = |name| std::env::var_os(name).is_some_and(|value| !value.is_empty());
    let has_screen = !cfg!(target_os = "linux")
        || ["DISPLAY", "WAYLAND_DISPLAY", "GDK_BACKEND"].into_iter().any(is_set);
    has_screen.then_some(()).context("There is no screen here. walkdown-cli needs none")
}

fn register_links(output: Output) -> Result<()> {
    ensure_screen()?;
    let app = crate::build(tauri::Builder::default())?;
    app.deep_link().register("walkdown").context("The links cannot be registered")?;
    output.done("This program now opens walkdown:// links")
}

fn run(data: PathBuf, link: Option<ObjectId>) -> Result<()> {
    let Some(instance) = Instance::claim(&data, link)? else { return Ok(()) };
    ensure_screen()?;
    walkdown_frontend::ensure_built()?;
    let client = crate::start_client(&data);
    link.into_iter().for_each(|object| client.show(object));
    let state = tauri_plugin_window_state::Builder::new()
        .with_state_flags(StateFlags::SIZE | StateFlags::POSITION | StateFlags::MAXIMIZED)
        .with_filename(data.join("window.json").to_string_lossy());
    let builder = tauri::Builder::default().plugin(state.build()).setup(move |app| {
        crate::open_window(app, client.clone(), &data)?;
        let app = app.handle().clone();
        instance.answer(move |link| {
            link.into_iter().for_each(|object| client.show(object));
            let window = app.get_webview_window(crate::WINDOW);
            window.is_some_and(|window| window.unminimize().and(window.set_focus()).is_ok())
        });
        Ok(())
    });
    crate::build(builder)?.run(|_, _| ());
    Ok(())
}
