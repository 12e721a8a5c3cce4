//! The device's database: what the server last said, the outbox, and the search index.
//!
//! It has no clock and makes no ids; callers hand them in.

mod actions;
mod answers;
mod browse;
mod database;
mod objects;
mod outbox;
mod records;
mod scopes;
mod search;
mod sending;
mod templates;

pub use actions::{Action, Done, Edit, Undo};
pub use answers::Ticket;
pub use database::{Replica, Snapshot};
pub use outbox::{Counts, Unsent, UnsentState};
pub use scopes::{Held, ScopeKind, ScopeState};
pub use sending::Batch;

use walkdown_model::{Damaged, Invalid, Value};

type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error(transparent)]
    Invalid(#[from] Invalid),
    /// The field no longer has the value that the user was looking at. It has this one.
    #[error("Someone else has changed this value meanwhile")]
    Overtaken(Option<Value>),
    #[error("This object is not on the device")]
    Missing,
    /// The replica moved on while an answer was under way. Asking again mends it.
    #[error("The answer came too late to be used")]
    Outdated,
    #[error("The data on this device comes from a newer release of Walkdown. Update the app")]
    Newer,
    #[error("The device's database failed: {0}")]
    Storage(String),
}

macro_rules! storage_errors {
    ($($cause:ty),*) => {$(
        impl From<$cause> for Error {
            fn from(cause: $cause) -> Self {
                Self::Storage(cause.to_string())
            }
        }
    )*};
}

storage_errors!(rusqlite::Error, serde_json::Error, postcard::Error, Damaged);
