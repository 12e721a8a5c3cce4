//! Reaches a server inside this process. It speaks the same protocol, and opens no port.

use std::path::PathBuf;
use std::sync::OnceLock;

use jiff::Timestamp;
use walkdown_protocol::Refusal;
use walkdown_server::Project;
use walkdown_sync::{Link, Result};

pub(crate) struct HostedLink {
    data: PathBuf,
    token: String,
    /// Opened by the first request, to keep it out of start-up.
    project: OnceLock<Project>,
}

impl HostedLink {
    pub(crate) fn new(data: PathBuf, token: String) -> Self {
        Self { data, token, project: OnceLock::new() }
    }
}

impl Link for HostedLink {
    fn post(&self, route: &str, body: Vec<u8>) -> Result<Vec<u8>> {
        let project = match self.project.get() {
            Some(project) => project,
            None => {
                let project = Project::open(&self.data).map_err(Refusal::from)?;
                self.project.get_or_init(|| project)
            }
        };
        Ok(project.answer(route, &self.token, &body, Timestamp::now()).map_err(Refusal::from)?)
    }
}
