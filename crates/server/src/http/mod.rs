//! Puts a project on HTTP.

mod api;
mod callers;
mod dav;
mod lanes;
mod metrics;
mod news;
mod thumbnail;
mod tls;

use std::sync::Arc;
use std::time::Duration;

use axum::Router;
use axum::body::{Body, Bytes};
use axum::extract::{Request, State};
use axum::http::header::{
    AUTHORIZATION, CONTENT_ENCODING, CONTENT_SECURITY_POLICY, CONTENT_TYPE, RETRY_AFTER,
    X_CONTENT_TYPE_OPTIONS,
};
use axum::http::{HeaderValue, StatusCode};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::{IntoResponse, Response};
use axum::routing::{get, post};
use jiff::Timestamp;
use tokio::net::TcpListener;
use tokio::sync::watch;
use walkdown_protocol::{LOGIN_ROUTE, MAX_REQUEST_BYTES, Refusal, RefusalKind, Request as _, Wait};

use self::callers::KnownPasswords;
use self::lanes::Lanes;
use self::metrics::Metrics;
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
/// How long a shutdown waits for the requests in hand.
const LAST_DEADLINE: Duration = Duration::from_secs(30);
const RETRY_SECONDS: u16 = 2;

struct Server {
    project: Arc<Project>,
    news: News,
    lanes: Lanes,
    metrics: Metrics,
    passwords: KnownPasswords,
    thumbnails: Thumbnails,
}

/// Where and how a project is served.
pub struct Serving {
    pub listener: TcpListener,
    pub tls: Option<Tls>,
    /// Gives `/metrics` to anyone who asks.
    pub metrics: Option<TcpListener>,
    /// How many requests of a kind may wait before further ones are told to come back later.
    pub max_queued: usize,
}

/// Serves until `shutdown` is ready and the requests in hand are answered.
pub async fn serve(
    project: Arc<Project>,
    Serving { listener, tls, metrics, max_queued }: Serving,
    shutdown: impl Future<Output = ()>,
) -> std::io::Result<()> {
    let server = Arc::new(Server {
        news: News::of(project.clone()),
        project,
        lanes: Lanes::new(max_queued),
        metrics: Metrics::new(),
        passwords: KnownPasswords::default(),
        thumbnails: Thumbnails::default(),
    });
    if let Some(listener) = metrics {
        let routes = Router::new().route("/metrics", get(metrics::show));
        tokio::spawn(axum::serve(listener, routes.with_state(server.clone())).into_future());
    }
    let routes = dav::routes()
        .route_layer(from_fn_with_state(server.clone(), as_transfer))
        .merge(api::routes(&server))
        // Windows asks the root whether it speaks WebDAV.
        .route("/", get(GREETING).options([("dav", "1, 2"), ("ms-author-via", "DAV")]))
        .route("/health", get("ok\n"))
        .route("/ready", get(ready))
        .route(LOGIN_ROUTE, post(log_in))
        .route("/sync/v1/{request}", post(answer))
        .route("/sync/{version}/{request}", post(other_version))
        .layer(from_fn_with_state(server.clone(), metrics::count))
        .with_state(server.clone())
        // Or else each connection would get a copy of all routes.
        .into_make_service();

    let (end, mut ending) = watch::channel(());
    let ended = async move { ending.changed().await.unwrap_or_default() };
    let serving = async {
        match tls {
            Some(tls) => {
                axum::serve(tls.listen(listener), routes).with_graceful_shutdown(ended).await
            }
            None => axum::serve(listener, routes).with_graceful_shutdown(ended).await,
        }
    };
    let overdue = async {
        shutdown.await;
        end.send_replace(());
        server.news.end();
        tokio::time::sleep(LAST_DEADLINE).await;
    };
    tokio::select! {
        outcome = serving => outcome,
        () = overdue => Ok(()),
    }
}

/// It takes no place in a lane: a node that is only busy has to stay among those that get requests.
async fn ready(State(server): State<Arc<Server>>) -> (StatusCode, &'static str) {
    let read = blocking(move || server.project.store.read()?.head());
    match tokio::time::timeout(Duration::from_secs(5), read).await {
        Ok(Ok(_)) => (StatusCode::OK, "ok\n"),
        _ => (StatusCode::SERVICE_UNAVAILABLE, "The database cannot be reached\n"),
    }
}

async fn as_transfer(
    State(server): State<Arc<Server>>,
    request: Request,
    next: Next,
) -> Result<Response> {
    let _place = server.lanes.transfers.enter().await?;
    Ok(next.run(request).await)
}

async fn log_in(State(server): State<Arc<Server>>, body: Body) -> Result<Response> {
    let login = serde_json::from_slice(&read_body(body, MAX_LOGIN_BYTES).await?)
        .or_else(|_| refuse("A login needs a user, a password and a device"))?;
    let project = server.project.clone();
    let logged_in = server.lanes.logins.run(move || project.log_in(&login, Timestamp::now()));
    Ok(([(CONTENT_TYPE, "application/json")], serde_json::to_vec(&logged_in.await?)?)
        .into_response())
}

async fn answer(State(server): State<Arc<Server>>, request: Request) -> Result<Response> {
    let (head, body) = request.into_parts();
    let authorization = head.headers.get(AUTHORIZATION).and_then(|value| value.to_str().ok());
    let token: Arc<str> =
        authorization.and_then(|text| text.strip_prefix("Bearer ")).unwrap_or("").into();
    let (lanes, caller) = (&server.lanes, || (server.project.clone(), token.clone()));
    // Checked before the body is read, so that a stranger cannot make the server hold a large one.
    let (project, token) = caller();
    lanes
        .reading
        .run(move || authenticate(&*project.store.read()?, &token, Timestamp::now()))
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
    if head.uri.path() == Wait::ROUTE {
        let ((project, token), body) = (caller(), body.clone());
        let interest = lanes.reading.run(move || project.interest(&token, &body, Timestamp::now()));
        server.news.wait(interest).await?;
    }
    let (project, token) = caller();
    let reply = lanes.of(head.uri.path()).run(move || {
        let reply = project.answer(head.uri.path(), &token, &body, Timestamp::now())?;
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
            RefusalKind::Throttled | RefusalKind::Busy => StatusCode::TOO_MANY_REQUESTS,
            RefusalKind::OtherHistory | RefusalKind::Conflict => StatusCode::CONFLICT,
            RefusalKind::NotFound => StatusCode::NOT_FOUND,
            RefusalKind::BadRequest => StatusCode::BAD_REQUEST,
            RefusalKind::TooLarge => StatusCode::PAYLOAD_TOO_LARGE,
            RefusalKind::Failed => StatusCode::INTERNAL_SERVER_ERROR,
        };
        let body = serde_json::to_vec(&refusal).unwrap_or_default();
        let retry = (refusal.kind == RefusalKind::Busy)
            .then(|| [(RETRY_AFTER, HeaderValue::from(RETRY_SECONDS))]);
        (status, retry, [(CONTENT_TYPE, "application/json")], body).into_response()
    }
}
