//! The device's database: what the server last said, the outbox, and the search index.
//!
//! It has no clock and makes no ids; callers hand them in.

mod actions;
mod answers;
mod browse;
mod codes;
mod conversions;
mod criteria;
mod database;
mod files;
mod inbox;
mod objects;
mod outbox;
mod query;
mod records;
mod reliance;
mod rollups;
mod scopes;
mod search;
mod sending;
mod spots;
mod tags;
mod templates;
mod unlocks;

pub use actions::{Action, Done, Edit, Undo};
pub use answers::Ticket;
pub use database::{Replica, Snapshot};
pub use inbox::InboxErrand;
pub use outbox::{Counts, Unsent, UnsentState};
pub use scopes::{Held, ScopeKind, ScopeState};
pub use sending::Batch;
pub use unlocks::UNLOCK_LASTS;

use walkdown_model::{Damaged, Invalid, Value};
use walkdown_words::{Words, say};

type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
#[error("{}", self.words())]
pub enum Error {
    Invalid(#[from] Invalid),
    /// The field no longer has the value that the user was looking at. It has this one.
    Overtaken(Option<Value>),
    Missing,
    /// The replica moved on while an answer was under way. Asking again mends it.
    Outdated,
    /// A write in the background has been undone for an edit. It never leaves this crate.
    GaveWay,
    Newer,
    Storage(String),
}

impl Error {
    pub fn words(&self) -> Words {
        match self {
            Self::Invalid(Invalid(words)) => words.clone(),
            Self::Overtaken(Some(now)) => say!("overtaken", value = now),
            Self::Overtaken(None) => say!("overtaken-empty"),
            Self::Missing => say!("object-missing"),
            Self::Outdated | Self::GaveWay => say!("answer-too-late"),
            Self::Newer => say!("data-newer"),
            Self::Storage(cause) => say!("database-failed", cause = cause),
        }
    }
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

storage_errors!(rusqlite::Error, serde_json::Error, postcard::Error, std::io::Error, Damaged);
