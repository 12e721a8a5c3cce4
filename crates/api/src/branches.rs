//! The branches that a device has taken offline.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use walkdown_model::ObjectId;
use walkdown_words::Words;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Download {
    pub id: ObjectId,
    /// Empty once the user may no longer view it.
    pub name: String,
    pub depth: Option<u8>,
    pub received: u32,
    pub total: Option<u32>,
    pub state: DownloadState,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DownloadState {
    Queued,
    Running,
    /// Cancelled by the user.
    Paused,
    Failed(Words),
    Complete,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct BranchList {
    pub branches: Vec<Branch>,
    /// All branches are brought up to date together. By the server's clock.
    pub updated_at: Option<Timestamp>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Branch {
    #[serde(flatten)]
    pub download: Download,
    pub size: BranchSize,
    pub checked_out: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct BranchSize {
    pub objects: u64,
    /// Of the objects themselves, without the indexes that the device builds.
    pub bytes: u64,
}

/// Starts fetching an object's children, if the device lacks them. It does not wait.
#[derive(Serialize, Deserialize)]
pub struct Visit {
    pub id: ObjectId,
}

/// Fetches an object that only the server has, and waits for it.
#[derive(Serialize, Deserialize)]
pub struct Reach {
    pub id: ObjectId,
}

#[derive(Serialize, Deserialize)]
pub struct Branches;

#[derive(Serialize, Deserialize)]
pub struct EstimateDownload {
    pub id: ObjectId,
    pub depth: Option<u8>,
}

/// Puts a branch into the queue, or resumes it. The status shows how it goes.
#[derive(Serialize, Deserialize)]
pub struct StartDownload {
    pub id: ObjectId,
    /// How many levels below it to take; all, if absent.
    pub depth: Option<u8>,
}

#[derive(Serialize, Deserialize)]
pub struct CancelDownload {
    pub id: ObjectId,
}

/// Fetches a downloaded branch anew.
#[derive(Serialize, Deserialize)]
pub struct RefreshBranch {
    pub id: ObjectId,
}

#[derive(Serialize, Deserialize)]
pub struct RemoveBranch {
    pub id: ObjectId,
}

/// Locks a branch for others, or unlocks it.
#[derive(Serialize, Deserialize)]
pub struct CheckOut {
    pub id: ObjectId,
    pub held: bool,
}
