//! Trading a password for a token.

use serde::{Deserialize, Serialize};
use walkdown_model::{DeviceId, ProjectId, User};

/// The one route that needs no token. Request and reply are plain JSON.
pub const LOGIN_ROUTE: &str = "/sync/v1/login";

#[derive(Serialize, Deserialize)]
pub struct Login {
    pub user: String,
    pub password: String,
    pub device: DeviceId,
}

#[derive(Serialize, Deserialize)]
pub struct LoggedIn {
    pub token: String,
    pub user: User,
    pub project: ProjectInfo,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ProjectInfo {
    pub id: ProjectId,
    pub name: String,
}
