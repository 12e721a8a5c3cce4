//! The state of the device, as the UI always shows it.

use serde::{Deserialize, Serialize};
use walkdown_model::{ObjectId, ProjectId, UserId};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Status {
    /// Grows whenever anything here may have changed.
    pub revision: u64,
    /// Grows whenever objects or changes may look different.
    pub content: u64,
    /// The open project.
    pub current: Option<Connection>,
    /// All projects on the device. Filled while none is open.
    pub connections: Vec<Connection>,
    pub link: LinkState,
    pub syncing: bool,
    /// The object whose children are being fetched.
    pub visiting: Option<ObjectId>,
    /// The branches that are not yet complete.
    pub downloads: Vec<Download>,
    /// Why the project that was open last could not be opened.
    pub trouble: Option<String>,
}

/// A device keeps one replica for each user of each project.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ConnectionKey {
    pub project: ProjectId,
    pub user: UserId,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Connection {
    pub key: ConnectionKey,
    pub project: String,
    pub user: String,
    /// Absent for a project that this device hosts.
    pub url: Option<String>,
    pub logged_in: bool,
    pub unsent: UnsentCounts,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct UnsentCounts {
    pub pending: u64,
    pub conflicts: u64,
    pub rejected: u64,
}

impl UnsentCounts {
    pub fn total(self) -> u64 {
        self.pending + self.conflicts + self.rejected
    }
}

/// How the last request to the server went.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum LinkState {
    #[default]
    Untried,
    Connected,
    Unreachable,
    LoginRequired,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Download {
    pub id: ObjectId,
    pub name: String,
    pub received: u32,
    pub total: Option<u32>,
    pub running: bool,
    /// Why it stopped, unless the user cancelled it.
    pub error: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct SyncReport {
    /// Changes that the server accepted.
    pub pushed: u64,
    /// Objects that came, changed or went.
    pub pulled: u64,
    /// Conflicts on the device now, old ones included.
    pub conflicts: u64,
    /// Rejected changes on the device now, old ones included.
    pub rejected: u64,
}
