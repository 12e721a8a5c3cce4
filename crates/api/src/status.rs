//! The state of the device, as the UI always shows it.

use serde::{Deserialize, Serialize};
use walkdown_model::ObjectId;
use walkdown_words::{Language, Words};

use crate::{Connection, Download, Profile};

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
    /// Filled while no project is open.
    pub profiles: Vec<Profile>,
    pub is_admin: bool,
    /// Notifications.
    #[serde(default)]
    pub unread: u64,
    pub link: LinkState,
    /// Why the last request failed.
    pub link_error: Option<Words>,
    /// How many seconds the device's clock is ahead of the server's, if that is far off.
    pub clock_lead: Option<i64>,
    /// What an undo would take back.
    pub undo: Option<Words>,
    pub redo: Option<Words>,
    pub syncing: bool,
    /// The object whose children are being fetched.
    pub visiting: Option<ObjectId>,
    /// The branches that are not yet complete.
    pub downloads: Vec<Download>,
    /// Why the project that was open last could not be opened.
    pub trouble: Option<Words>,
    pub preferences: Preferences,
    /// Whether [`crate::TakeLink`] has an object.
    #[serde(default)]
    pub has_link: bool,
}

/// How the app presents itself on this device.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Preferences {
    /// The system's, if absent.
    pub language: Option<Language>,
    /// Properties of a higher priority also show beside the child list.
    pub priority_threshold: u8,
    /// The system's, if absent.
    pub brightness: Option<Brightness>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Brightness {
    Light,
    Dark,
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
    /// The server answers, but the sync fails.
    Failing,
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

/// Answers once the status is newer than `seen`, or after a while in any case.
#[derive(Serialize, Deserialize)]
pub struct Watch {
    pub seen: Option<u64>,
}

#[derive(Serialize, Deserialize)]
pub struct SetPreferences {
    pub preferences: Preferences,
}

/// Answers the object of the link that the app was last handed, once.
#[derive(Serialize, Deserialize)]
pub struct TakeLink;

/// The app is back in front, or the network is back: what waits to try again need not wait.
#[derive(Serialize, Deserialize)]
pub struct Resume;
