//! Serves the UI and its commands to a browser on this machine.

use std::net::SocketAddr;
use std::sync::Arc;

use anyhow::{Context, Result, ensure};
use axum::Router;
use axum::extract::{Request, State};
use axum::http::header::{
    AUTHORIZATION, CACHE_CONTROL, CONTENT_SECURITY_POLICY, CONTENT_TYPE, X_CONTENT_TYPE_OPTIONS,
};
use axum::http::{StatusCode, Uri};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use subtle::ConstantTimeEq;
use walkdown_client::Client;
use walkdown_console::Output;

struct Bridge {
    client: Client,
    /// Other programs and web pages can reach the port too, but do not know this.
    authorization: String,
}

#[tokio::main]
pub async fn serve(client: Client, output: Output, listen: SocketAddr) -> Result<()> {
    ensure!(listen.ip().is_loopback(), "The UI is served on loopback only, such as 127.0.0.1:8080");
    walkdown_frontend::ensure_built()?;
    let listener = tokio::net::TcpListener::bind(listen)
        .await
        .with_context(|| format!("Cannot listen on {listen}"))?;
    let token = uuid::Uuid::new_v4().simple().to_string();
    let url = format!("http://{}/?token={token}", listener.local_addr()?);
    output.print(&serde_json::json!({ "url": url }), || vec![url.clone()])?;

    let client = client.go_live();
    let bridge = Arc::new(Bridge { client, authorization: format!("Bearer {token}") });
    let routes = Router::new()
        .route("/call", post(call))
        .route("/tile/{tile}", get(tile))
        .fallback(get(file))
        .with_state(bridge);
    Ok(axum::serve(listener, routes).await?)
}

async fn call(State(bridge): State<Arc<Bridge>>, request: Request) -> Result<String, StatusCode> {
    let given = request.headers().get(AUTHORIZATION).map_or(&[][..], |value| value.as_bytes());
    if !bool::from(given.ct_eq(bridge.authorization.as_bytes())) {
        return Err(StatusCode::UNAUTHORIZED);
    }
    let body = axum::body::to_bytes(request.into_body(), walkdown_api::MAX_TABLE_BYTES * 2).await;
    let body = body.map_err(|_| StatusCode::PAYLOAD_TOO_LARGE)?;
    let answer = move || bridge.client.answer(&String::from_utf8_lossy(&body));
    tokio::task::spawn_blocking(answer).await.map_err(|_| StatusCode::INTERNAL_SERVER_ERROR)
}

/// A picture's request cannot carry a header, so its token is in the query, as the page's is.
async fn tile(State(bridge): State<Arc<Bridge>>, uri: Uri) -> Result<Response, StatusCode> {
    let given = uri.query().unwrap_or_default().replacen("token=", "Bearer ", 1);
    if !bool::from(given.as_bytes().ct_eq(bridge.authorization.as_bytes())) {
        return Err(StatusCode::UNAUTHORIZED);
    }
    let drawn = tokio::task::spawn_blocking(move || bridge.client.tile(uri.path())).await;
    let picture = drawn.ok().and_then(Result::ok).ok_or(StatusCode::NOT_FOUND)?;
    Ok((walkdown_frontend::tile_headers(&picture), picture).into_response())
}

async fn file(uri: Uri) -> Response {
    let Some(file) = walkdown_frontend::file(uri.path()) else {
        return StatusCode::NOT_FOUND.into_response();
    };
    let headers = [
        (CONTENT_TYPE, file.media_type),
        (CONTENT_SECURITY_POLICY, walkdown_frontend::CONTENT_POLICY),
        (X_CONTENT_TYPE_OPTIONS, "nosniff"),
        (CACHE_CONTROL, "no-cache"),
    ];
    (headers, file.content).into_response()
}
