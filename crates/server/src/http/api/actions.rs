//! The routes for the project's own actions.

use axum::Json;
use axum::extract::Query;
use axum::http::StatusCode;
use serde::{Deserialize, Serialize};
use serde_json::Value as Raw;
use utoipa::{IntoParams, ToSchema};
use uuid::Uuid;
use walkdown_model::{ClassAction, ObjectId};

use crate::RunAction;
use crate::caller::Caller;
use crate::error::Result;
use crate::http::blocking;
use crate::scripts::Failing;

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
#[serde(deny_unknown_fields)]
pub(super) struct Subject {
    /// Without it, the actions on classes are listed.
    object: Option<Uuid>,
}

#[derive(Serialize, ToSchema)]
pub(super) struct ActionView {
    name: String,
    label: String,
    description: Option<String>,
    parameters: Vec<ParameterView>,
}

#[derive(Serialize, ToSchema)]
struct ParameterView {
    name: String,
    #[serde(rename = "type")]
    #[schema(value_type = String)]
    value_type: walkdown_model::ValueType,
    required: bool,
    default: Raw,
}

#[derive(Serialize, ToSchema)]
pub(super) struct Performed {
    /// It is 0 if any object has failed, since nothing is changed then.
    succeeded: usize,
    failed: usize,
    results: Vec<ResultView>,
}

#[derive(Serialize, ToSchema)]
struct ResultView {
    /// Null for an action on a class.
    object: Option<Uuid>,
    /// Why it has failed.
    error: Option<String>,
    /// What the script has returned.
    answer: Raw,
}

/// List the actions that apply to an object
#[utoipa::path(get, path = "/api/v1/actions", tag = "Actions", params(Subject), responses((status = OK, description = "Those that the key's user may run", body = Vec<ActionView>)))]
pub(super) async fn list_actions(
    caller: Caller,
    Query(Subject { object }): Query<Subject>,
) -> Result<Json<Vec<ActionView>>> {
    let all = blocking(move || {
        caller.read(|sight, schema| sight.actions(schema, object.map_or(ObjectId::TOP, Into::into)))
    })
    .await?;
    let view = |ClassAction { name, label, description, parameters, .. }| {
        let parameters = parameters.into_iter().map(|one| ParameterView {
            required: one.needs_value(),
            default: walkdown_exchange::plain(one.default.as_ref()),
            name: one.name,
            value_type: one.value_type,
        });
        ActionView { name, label, description, parameters: parameters.collect() }
    };
    Ok(Json(all.into_iter().map(view).collect()))
}

/// Run an action
///
/// It takes effect on all of its objects, or on none. An action on a class that returns a map is an
/// endpoint of the project's own.
#[utoipa::path(post, path = "/api/v1/actions", tag = "Actions", responses(
    (status = OK, description = "It has run", body = Performed),
    (status = UNPROCESSABLE_ENTITY, description = "It has failed on an object, and changed nothing", body = Performed)))]
pub(super) async fn run_action(
    Caller { project, user }: Caller,
    Json(stated): Json<RunAction>,
) -> Result<(StatusCode, Json<Performed>)> {
    let all = blocking(move || {
        project.perform(user.clone(), &project.read_call(&user, &stated)?, Failing::Together)
    })
    .await?;
    let failed = all.iter().filter(|(one, _)| one.refusal.is_some()).count();
    let succeeded = if failed == 0 { all.len() } else { 0 };
    let results = all.into_iter().map(|(one, returned)| ResultView {
        object: (one.object != ObjectId::TOP).then(|| Uuid::from_bytes(one.object.bytes())),
        error: one.refusal.map(|why| why.to_string()),
        answer: if failed == 0 { returned.0 } else { Raw::Null },
    });
    let status = if failed == 0 { StatusCode::OK } else { StatusCode::UNPROCESSABLE_ENTITY };
    Ok((status, Json(Performed { succeeded, failed, results: results.collect() })))
}
