//! What a node tells Prometheus.

use std::sync::Arc;
use std::time::Instant;

use axum::extract::{Request, State};
use axum::http::header::CONTENT_TYPE;
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};
use prometheus_client::metrics::counter::Counter;
use prometheus_client::metrics::family::Family;
use prometheus_client::metrics::gauge::Gauge;
use prometheus_client::metrics::histogram::{Histogram, exponential_buckets};
use prometheus_client::registry::{Registry, Unit};

use super::Server;
use crate::error::{Error, Result};

const FORMAT: &str = "application/openmetrics-text; version=1.0.0; charset=utf-8";
/// Callers choose the path, so only these become labels.
const ROUTES: [&str; 7] = ["login", "fetch", "pull", "push", "wait", "upload", "file"];

type Label<T = &'static str> = [(&'static str, T); 1];

pub(super) struct Metrics {
    registry: Registry,
    requests: Family<(Label, Label<u16>), Counter>,
    seconds: Family<Label, Histogram>,
    queued: Family<Label, Gauge>,
    waiting: Gauge,
    version: Gauge,
}

impl Metrics {
    pub(super) fn new() -> Self {
        let mut own = Self {
            registry: Registry::with_prefix("walkdown"),
            requests: Family::default(),
            seconds: Family::new_with_constructor(|| {
                Histogram::new(exponential_buckets(0.001, 2.0, 16))
            }),
            queued: Family::default(),
            waiting: Gauge::default(),
            version: Gauge::default(),
        };
        let registry = &mut own.registry;
        registry.register("requests", "Requests answered", own.requests.clone());
        registry.register_with_unit(
            "request",
            "Time until the answer",
            Unit::Seconds,
            own.seconds.clone(),
        );
        registry.register("queued_requests", "Requests waiting for a place", own.queued.clone());
        registry.register("waiting_devices", "Devices waiting for news", own.waiting.clone());
        registry.register(
            "version",
            "The latest write that this node has seen",
            own.version.clone(),
        );
        own
    }
}

fn route(path: &str) -> &'static str {
    match path.split('/').collect::<Vec<_>>()[..] {
        ["", "sync", _, name] => ROUTES.into_iter().find(|known| *known == name).unwrap_or("sync"),
        ["", "api", ..] => "api",
        ["", "dav", ..] => "dav",
        _ => "other",
    }
}

pub(super) async fn count(
    State(server): State<Arc<Server>>,
    request: Request,
    next: Next,
) -> Response {
    let (route, start) = ([("route", route(request.uri().path()))], Instant::now());
    let response = next.run(request).await;
    let Metrics { requests, seconds, .. } = &server.metrics;
    requests.get_or_create(&(route, [("status", response.status().as_u16())])).inc();
    seconds.get_or_create(&route).observe(start.elapsed().as_secs_f64());
    response
}

pub(super) async fn show(State(server): State<Arc<Server>>) -> Result<Response> {
    let (metrics, mut text) = (&server.metrics, String::new());
    for (lane, count) in server.lanes.queues() {
        metrics.queued.get_or_create(&[("lane", lane)]).set(count as i64);
    }
    metrics.waiting.set(server.news.waiting() as i64);
    metrics.version.set(server.news.version().0);
    prometheus_client::encoding::text::encode(&mut text, &metrics.registry)
        .map_err(Error::storage)?;
    Ok(([(CONTENT_TYPE, FORMAT)], text).into_response())
}
