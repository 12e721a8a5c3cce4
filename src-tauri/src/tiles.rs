//! The `tile` protocol, which carries the pages of documents and the map as pictures.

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
        let response = match client.tile(request.uri().path()) {
            Ok(picture) => {
                let headers = walkdown_frontend::tile_headers(&picture).into_iter();
                headers
                    .fold(Response::builder(), |response, (name, value)| {
                        response.header(name, value)
                    })
                    .body(picture)
            }
            Err(_) => Response::builder().status(StatusCode::NOT_FOUND).body(Vec::new()),
        };
        responder.respond(response.unwrap_or_default());
    });
}
