//! The commands for a project's actions, notifications and live values.

use serde::{Deserialize, Serialize};
use walkdown_model::{ActionCall, InboxEdit, ObjectId, PropertyId, Reading, Watched};

/// The user's actions that apply to any of the objects.
#[derive(Serialize, Deserialize)]
pub struct Actions {
    pub objects: Vec<ObjectId>,
}

/// Each object stands or fails alone.
#[derive(Serialize, Deserialize)]
pub struct RunAction {
    pub call: ActionCall,
    /// Calls with the same number, one after the other, are one step to undo.
    pub batch: u64,
}

#[derive(Serialize, Deserialize)]
pub struct ReadInbox;

/// It takes effect on the device at once, and on the server with the next sync.
#[derive(Serialize, Deserialize)]
pub struct ChangeInbox {
    pub edit: InboxEdit,
}

/// The object, its branch, its class and that class's bases.
#[derive(Serialize, Deserialize)]
pub struct Watchable {
    pub object: ObjectId,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct WatchOption {
    pub watched: Watched,
    pub name: String,
    pub is_on: bool,
}

/// Asks the server, unless the device is in Offline mode.
#[derive(Serialize, Deserialize)]
pub struct ReadLive {
    pub object: ObjectId,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LiveValues {
    pub readings: Vec<(PropertyId, Reading)>,
    /// The server was not reached, and the readings are the last that it gave.
    pub is_offline: bool,
}

impl LiveValues {
    pub fn of(&self, property: PropertyId) -> Option<&Reading> {
        self.readings.iter().find(|(id, _)| *id == property).map(|(_, reading)| reading)
    }
}
