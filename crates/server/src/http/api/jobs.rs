//! The queue of jobs, for admins.

use axum::Json;
use axum::extract::Path;
use axum::http::StatusCode;
use walkdown_model::Role;
use walkdown_protocol::RefusalKind;
use walkdown_words::say;

use crate::caller::Caller;
use crate::error::Result;
use crate::http::blocking;
use crate::{Job, JobCommand, Project};

/// List the latest jobs
///
/// The newest first, and without their logs.
#[utoipa::path(get, path = "/api/v1/jobs", tag = "Jobs", responses((status = OK, description = "The jobs", body = Vec<Job>)))]
pub(super) async fn list_jobs(caller: Caller) -> Result<Json<Vec<Job>>> {
    let mut jobs = as_admin(caller, Project::jobs).await?;
    jobs.iter_mut().for_each(|job| job.log.clear());
    Ok(jobs)
}

/// Queue an import, an export or an action
///
/// A relative path starts at the first folder that jobs may use.
#[utoipa::path(post, path = "/api/v1/jobs", tag = "Jobs",
    request_body(content = JobCommand, example = json!({ "import": { "file": "pumps.csv", "under": "/Pumps" } })),
    responses((status = ACCEPTED, description = "The job", body = Job)))]
pub(super) async fn queue_job(
    caller: Caller,
    Json(command): Json<JobCommand>,
) -> Result<(StatusCode, Json<Job>)> {
    let origin = format!("User {}", caller.user.name);
    Ok((
        StatusCode::ACCEPTED,
        as_admin(caller, |project| project.queue(origin, vec![command])).await?,
    ))
}

/// Read a job's state and its log
#[utoipa::path(get, path = "/api/v1/jobs/{id}", tag = "Jobs", responses((status = OK, description = "The job", body = Job)))]
pub(super) async fn read_job(caller: Caller, Path(id): Path<i64>) -> Result<Json<Job>> {
    as_admin(caller, move |project| project.job(id)).await
}

/// Cancel a job that has not started
#[utoipa::path(delete, path = "/api/v1/jobs/{id}", tag = "Jobs", responses((status = OK, description = "The job", body = Job)))]
pub(super) async fn cancel_job(caller: Caller, Path(id): Path<i64>) -> Result<Json<Job>> {
    as_admin(caller, move |project| project.cancel_job(id)).await
}

async fn as_admin<T: Send + 'static>(
    caller: Caller,
    work: impl FnOnce(&Project) -> Result<T> + Send + 'static,
) -> Result<Json<T>> {
    if caller.user.role != Role::Admin {
        return Err(RefusalKind::Forbidden.because(say!("admins-only")).into());
    }
    blocking(move || work(&caller.project).map(Json)).await
}
