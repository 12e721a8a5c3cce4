//! The `tile` protocol, which carries the pages of documents as pictures.

use std::sync::Arc;

use tauri::http::{Request, Response, StatusCode};
use tauri::{Manager, UriSchemeContext, UriSchemeResponder, Wry};
use walkdown_client::Client;

pub fn serve(
    context: UriSchemeContext<'_, Wry>,
    request: Request<Vec<u8>>,
    responder: UriSchemeResponder,
) {
    let client = Arc::clone(&context.app_handle().state::<Arc<Client>>());
    tauri::async_runtime::spawn_blocking(move || {
        let headers = walkdown_frontend::TILE_HEADERS.into_iter();
        let response = headers
            .fold(Response::builder(), |response, (name, value)| response.header(name, value));
        let response = match client.tile(request.uri().path()) {
            Ok(picture) => response.body(picture),
            Err(_) => response.status(StatusCode::NOT_FOUND).body(Vec::new()),
        };
        responder.respond(response.unwrap_or_default());
    });
}
