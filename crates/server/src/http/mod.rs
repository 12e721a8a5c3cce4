//! Puts a project on HTTP.

mod api;
mod callers;
mod dav;
mod news;
mod thumbnail;
mod tls;

use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::body::{Body, Bytes};
use axum::extract::{Request, State};
use axum::http::header::{
    AUTHORIZATION, CONTENT_ENCODING, CONTENT_SECURITY_POLICY, CONTENT_TYPE, X_CONTENT_TYPE_OPTIONS,
};
use axum::http::{HeaderValue, StatusCode};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use jiff::Timestamp;
use tokio::net::TcpListener;
use tokio::sync::Semaphore;
use walkdown_protocol::{
    Asked, LOGIN_ROUTE, MAX_REQUEST_BYTES, Refusal, RefusalKind, Request as _, Wait,
};

use self::callers::KnownPasswords;
use self::news::News;
use self::thumbnail::Thumbnails;
pub use self::tls::Tls;
use crate::Project;
use crate::accounts::authenticate;
use crate::error::{Error, Result, refuse};

const GREETING: &str = "This is a Walkdown server. Enter its address in the Walkdown app.\n\
                        Its REST API is described at /api/v1, and its documents are at /dav by WebDAV.\n";
const MAX_LOGIN_BYTES: usize = 16 << 10;
const BODY_DEADLINE: Duration = Duration::from_secs(120);
/// Each password check takes 19 MiB, so only a few run at once.
const LOGINS_AT_ONCE: usize = 4;

struct Server {
    project: Arc<Project>,
    news: News,
    logins: Arc<Semaphore>,
    passwords: KnownPasswords,
    thumbnails: Thumbnails,
    dav: dav::Dav,
}

/// Serves until `shutdown` is ready and the requests in hand are answered.
pub async fn serve(
    project: impl Into<Arc<Project>>,
    listener: TcpListener,
    tls: Option<Tls>,
    shutdown: impl Future<Output = ()> + Send + 'static,
) -> std::io::Result<()> {
    let (project, news) = (project.into(), News::new());
    let shutdown = news.clone().follow(project.clone(), shutdown);
    let (logins, (passwords, thumbnails, dav)) =
        (Arc::new(Semaphore::new(LOGINS_AT_ONCE)), Default::default());
    let server = Server { project, news, logins, passwords, thumbnails, dav };
    let routes = Router::new()
        // Windows asks the root whether it speaks WebDAV.
        .route("/", get(GREETING).options([("dav", "1, 2"), ("ms-author-via", "DAV")]))
        .route("/health", get("ok\n"))
        .route(LOGIN_ROUTE, post(log_in))
        .route("/sync/v1/{request}", post(answer))
        .route("/sync/{version}/{request}", post(other_version))
        .merge(api::routes())
        .merge(dav::routes())
        .with_state(Arc::new(server));
    match tls {
        Some(tls) => {
            axum::serve(tls.listen(listener), routes).with_graceful_shutdown(shutdown).await
        }
        None => axum::serve(listener, routes).with_graceful_shutdown(shutdown).await,
    }
}

async fn log_in(State(server): State<Arc<Server>>, body: Body) -> Result<Response> {
    let login = serde_json::from_slice(&read_body(body, MAX_LOGIN_BYTES).await?)
        .or_else(|_| refuse("A login needs a user, a password and a device"))?;
    let turn = server.logins.clone().acquire_owned().await;
    let logged_in = blocking(move || {
        let _turn = turn;
        server.project.log_in(&login, Timestamp::now())
    });
    Ok(([(CONTENT_TYPE, "application/json")], serde_json::to_vec(&logged_in.await?)?)
        .into_response())
}

async fn answer(State(server): State<Arc<Server>>, request: Request) -> Result<Response> {
    let (head, body) = request.into_parts();
    let authorization = head.headers.get(AUTHORIZATION).and_then(|value| value.to_str().ok());
    let token =
        authorization.and_then(|text| text.strip_prefix("Bearer ")).unwrap_or("").to_owned();
    // Checked before the body is read, so that a stranger cannot make the server hold a large one.
    let (server, token) = blocking(move || {
        authenticate(&*server.project.store.read()?, &token, Timestamp::now())?;
        Ok((server, token))
    })
    .await?;

    let body = read_body(body, MAX_REQUEST_BYTES).await?;
    let body = match head.headers.get(CONTENT_ENCODING) {
        None => body,
        Some(encoding) if encoding == "zstd" => {
            let unpack = move || {
                zstd::bulk::decompress(&body, MAX_REQUEST_BYTES)
                    .map_err(|_| too_large(MAX_REQUEST_BYTES))
            };
            blocking(unpack).await?.into()
        }
        Some(_) => return refuse("The only content encoding is zstd"),
    };
    if head.uri.path() == Wait::ROUTE
        && let Ok(asked) = serde_json::from_slice::<Asked<Wait>>(&body)
    {
        server.news.wait(asked.request.after).await;
    }
    let reply = blocking(move || {
        let reply = server.project.answer(head.uri.path(), &token, &body, Timestamp::now())?;
        zstd::bulk::compress(&reply, 3).map_err(Error::storage)
    });
    let headers = [(CONTENT_TYPE, "application/octet-stream"), (CONTENT_ENCODING, "zstd")];
    Ok((headers, reply.await?).into_response())
}

async fn other_version() -> Error {
    let message = "The device comes from a newer release than the server. Update the server";
    RefusalKind::BadRequest.because(message).into()
}

async fn read_body(body: Body, limit: usize) -> Result<Bytes> {
    match tokio::time::timeout(BODY_DEADLINE, axum::body::to_bytes(body, limit)).await {
        Ok(read) => read.map_err(|_| too_large(limit)),
        Err(_) => refuse("The request took too long to arrive"),
    }
}

fn too_large(limit: usize) -> Error {
    let message = format!("The request is damaged or larger than {} KiB", limit >> 10);
    RefusalKind::TooLarge.because(message).into()
}

async fn blocking<T: Send + 'static>(
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<T> {
    tokio::task::spawn_blocking(work).await.map_err(Error::storage)?
}

/// Users' files come from the server's own origin, so no browser may run them as its pages.
fn as_data(mut response: Response) -> Response {
    let headers = response.headers_mut();
    headers.insert(CONTENT_SECURITY_POLICY, HeaderValue::from_static("sandbox"));
    headers.insert(X_CONTENT_TYPE_OPTIONS, HeaderValue::from_static("nosniff"));
    response
}

impl IntoResponse for Error {
    fn into_response(self) -> Response {
        let refusal = Refusal::from(self);
        let status = match refusal.kind {
            RefusalKind::WrongPassword | RefusalKind::LoginRequired => StatusCode::UNAUTHORIZED,
            RefusalKind::DeviceBarred | RefusalKind::Forbidden => StatusCode::FORBIDDEN,
            RefusalKind::Throttled => StatusCode::TOO_MANY_REQUESTS,
            RefusalKind::OtherHistory | RefusalKind::Conflict => StatusCode::CONFLICT,
            RefusalKind::NotFound => StatusCode::NOT_FOUND,
            RefusalKind::BadRequest => StatusCode::BAD_REQUEST,
            RefusalKind::TooLarge => StatusCode::PAYLOAD_TOO_LARGE,
            RefusalKind::Failed => StatusCode::INTERNAL_SERVER_ERROR,
        };
        let body = serde_json::to_vec(&refusal).unwrap_or_default();
        (status, [(CONTENT_TYPE, "application/json")], body).into_response()
    }
}
