//! The REST API for integrators. Its OpenAPI description is made from the handlers.

mod actions;
mod edits;
mod feed;
mod files;
mod help;
mod jobs;
mod objects;
mod views;

use std::sync::Arc;

use axum::body::Bytes;
use axum::extract::DefaultBodyLimit;
use axum::http::header::{CONTENT_LENGTH, WWW_AUTHENTICATE};
use axum::http::{HeaderValue, StatusCode};
use axum::response::{Html, IntoResponse, Response};
use axum::routing::{any, get};
use axum::{Json, Router};
use serde::Serialize;
use utoipa::openapi::security::{Http, HttpAuthScheme, SecurityScheme};
use utoipa::openapi::{Content, Ref, ResponseBuilder};
use utoipa::{OpenApi, ToSchema};
use utoipa_axum::router::OpenApiRouter;
use utoipa_axum::routes;
use walkdown_protocol::{MAX_REQUEST_BYTES, Refusal};

use super::Server;

/// The most objects in one answer.
const MAX_PAGE: u32 = 1000;
const USUAL_PAGE: u32 = 100;

#[derive(OpenApi)]
#[openapi(
    info(
        title = "Walkdown REST API",
        version = "1",
        description = "Send an API key as `Authorization: Bearer KEY`. A key has the rights of its user, \
            and what that user may not view does not exist for it. Values go by the names of their \
            properties. Dates and instants are ISO 8601, and a reference is an object's id."
    ),
    security(("key" = [])),
    components(schemas(Problem))
)]
struct Description;

/// The body of every answer that is not a success.
#[derive(Serialize, ToSchema)]
struct Problem {
    error: String,
}

pub(super) fn routes(server: &Arc<Server>) -> Router<Arc<Server>> {
    let (routes, mut description) = OpenApiRouter::with_openapi(Description::openapi())
        .routes(routes!(objects::list_classes))
        .routes(routes!(objects::list_objects, edits::create_object))
        .routes(routes!(objects::read_object, edits::change_object, edits::delete_object))
        .routes(routes!(objects::read_history))
        .routes(routes!(objects::run_query))
        .routes(routes!(files::export_objects))
        .routes(routes!(files::read_file, files::replace_file))
        .routes(routes!(files::add_document))
        .routes(routes!(files::read_thumbnail))
        .routes(routes!(actions::list_actions, actions::run_action))
        .routes(routes!(feed::list_changes))
        .routes(routes!(jobs::list_jobs, jobs::queue_job))
        .routes(routes!(jobs::read_job, jobs::cancel_job))
        .split_for_parts();
    complete(&mut description);
    let description = serde_json::to_value(&description).unwrap_or_default();
    // A route is cloned for each request, and `Bytes` shares its content.
    let help = Html(Bytes::from(help::page(&description)));
    let description =
        ([("content-type", "application/json")], Bytes::from(description.to_string()));
    routes
        .route("/api/v1", get(help.clone()))
        .route("/api/v1/", get(help))
        .route("/api/v1/openapi.json", get(description))
        .route(
            "/api/{*other}",
            any((StatusCode::NOT_FOUND, "There is no such route. /api/v1 lists them")),
        )
        .layer(DefaultBodyLimit::max(MAX_REQUEST_BYTES))
        .layer(axum::middleware::from_fn_with_state(server.clone(), super::as_transfer))
        .layer(axum::middleware::map_response(as_problem))
}

/// Adds what holds for every route.
fn complete(description: &mut utoipa::openapi::OpenApi) {
    let key = SecurityScheme::Http(Http::new(HttpAuthScheme::Bearer));
    description.components.get_or_insert_default().add_security_scheme("key", key);
    description.info.license = None;
    let refusal = ResponseBuilder::new()
        .description("400 faulty input, 401 no valid key, 403 no right, 404 not there, 409 changed meanwhile, 413 too large, 429 busy")
        .content("application/json", Content::new(Some(Ref::from_schema_name("Problem"))))
        .build();
    for path in description.paths.paths.values_mut() {
        for operation in
            [&mut path.get, &mut path.post, &mut path.put, &mut path.patch, &mut path.delete]
                .into_iter()
                .flatten()
        {
            operation.responses.responses.insert("4XX".into(), refusal.clone().into());
        }
    }
}

/// Gives the framework's refusals and the project's the same form.
async fn as_problem(response: Response) -> Response {
    // The framework's own 422 is plain text, and an action's has a result for each object.
    let is_result = response.status() == StatusCode::UNPROCESSABLE_ENTITY
        && response.headers().get("content-type").is_some_and(|kind| kind == "application/json");
    if response.status().as_u16() < 400 || is_result {
        return super::as_data(response);
    }
    let (mut head, body) = response.into_parts();
    let body = axum::body::to_bytes(body, MAX_REQUEST_BYTES).await.unwrap_or_default();
    let error = match serde_json::from_slice::<Refusal>(&body) {
        Ok(refusal) => refusal.message,
        Err(_) if body.is_empty() => head.status.canonical_reason().unwrap_or_default().into(),
        Err(_) => String::from_utf8_lossy(&body).into_owned(),
    };
    head.headers.remove(CONTENT_LENGTH);
    head.headers.remove(axum::http::header::CONTENT_TYPE);
    match head.status {
        StatusCode::UNAUTHORIZED => {
            _ = head.headers.insert(WWW_AUTHENTICATE, HeaderValue::from_static("Bearer"))
        }
        StatusCode::UNPROCESSABLE_ENTITY => head.status = StatusCode::BAD_REQUEST,
        _ => {}
    }
    (head, Json(Problem { error })).into_response()
}

fn page_size(stated: Option<u32>) -> crate::error::Result<usize> {
    match stated.unwrap_or(USUAL_PAGE) {
        size @ 1..=MAX_PAGE => Ok(size as usize),
        _ => crate::error::refuse(format!("The limit is 1 to {MAX_PAGE}")),
    }
}
