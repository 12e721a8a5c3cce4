//! The Walkdown app: a window around the UI, and a bridge from it to the client.

mod assets;
#[cfg(desktop)]
pub mod desktop;
#[cfg(desktop)]
mod instance;
mod links;
mod log;
mod permissions;
#[cfg(mobile)]
mod tablet;
mod tiles;

use std::path::Path;
use std::sync::Arc;

use anyhow::{Context, Result};
use tauri::utils::config::Csp;
use tauri::{App, Builder, Manager, State, WebviewUrl, WebviewWindowBuilder, Wry};
use walkdown_client::Client;

const WINDOW: &str = "main";

/// The only command: `api` declares what it carries.
#[tauri::command]
async fn call(client: State<'_, Arc<Client>>, request: String) -> tauri::Result<String> {
    let client = Arc::clone(&client);
    tauri::async_runtime::spawn_blocking(move || client.answer(&request)).await
}

/// Adds what all platforms share to a builder that has the plugins of one.
fn build(builder: Builder<Wry>) -> Result<App> {
    let mut context = tauri::generate_context!(assets = assets::Frontend);
    context.config_mut().app.security.csp =
        Some(Csp::Policy(walkdown_frontend::CONTENT_POLICY.into()));
    builder
        .plugin(tauri_plugin_deep_link::init())
        .register_asynchronous_uri_scheme_protocol("tile", tiles::serve)
        .invoke_handler(tauri::generate_handler![call])
        .build(context)
        .context("The window cannot be opened")
}

fn start_client(data: &Path) -> Arc<Client> {
    log::start(&walkdown_client::log_folder(data));
    tracing::info!(version = env!("CARGO_PKG_VERSION"), "starting");
    Arc::new(Client::open(data).go_live())
}

fn open_window(app: &App, client: Arc<Client>, data: &Path) -> tauri::Result<()> {
    links::follow(app, client.clone());
    app.manage(client);
    let window = WebviewWindowBuilder::new(app, WINDOW, WebviewUrl::default())
        // The page itself takes dropped files.
        .disable_drag_drop_handler()
        .data_directory(data.join("webview"));
    #[cfg(desktop)]
    let window = window.title("Walkdown").inner_size(1280.0, 800.0).min_inner_size(340.0, 480.0);
    window.build()?.with_webview(permissions::allow)
}
