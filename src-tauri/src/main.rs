//! The Walkdown app: a window around the UI, and a bridge from it to the client.

#![cfg_attr(not(debug_assertions), windows_subsystem = "windows")]

mod assets;
mod log;
mod permissions;
mod tiles;

use std::sync::Arc;

use anyhow::{Context, Result};
use clap::Parser;
use tauri::utils::config::Csp;
use tauri::{State, WebviewUrl, WebviewWindowBuilder};
use walkdown_client::Client;
use walkdown_console::DataFolder;

/// The offline-first field client for industrial plants
#[derive(Parser)]
#[command(name = "walkdown", version)]
struct Arguments {
    #[command(flatten)]
    data: DataFolder,
}

/// The only command: `api` declares what it carries.
#[tauri::command]
async fn call(client: State<'_, Arc<Client>>, request: String) -> tauri::Result<String> {
    let client = Arc::clone(&client);
    tauri::async_runtime::spawn_blocking(move || client.answer(&request)).await
}

fn main() -> Result<()> {
    walkdown_client::serve_if_worker();
    let data = Arguments::parse().data.path()?;
    walkdown_frontend::ensure_built()?;
    log::start(&data.join("logs"));
    tracing::info!(version = env!("CARGO_PKG_VERSION"), "starting");
    let client = Arc::new(Client::open(&data).go_live());

    let mut context = tauri::generate_context!(assets = assets::Frontend);
    context.config_mut().app.security.csp =
        Some(Csp::Policy(walkdown_frontend::CONTENT_POLICY.into()));
    tauri::Builder::default()
        .register_asynchronous_uri_scheme_protocol("tile", tiles::serve)
        .manage(client)
        .invoke_handler(tauri::generate_handler![call])
        .setup(move |app| {
            let window = WebviewWindowBuilder::new(app, "main", WebviewUrl::default())
                .title("Walkdown")
                .inner_size(1280.0, 800.0)
                .min_inner_size(340.0, 480.0)
                // The page itself takes dropped files.
                .disable_drag_drop_handler()
                .data_directory(std::path::absolute(&data)?.join("webview"))
                .build()?;
            Ok(window.with_webview(permissions::allow)?)
        })
        .run(context)
        .context("The window cannot be opened")
}
