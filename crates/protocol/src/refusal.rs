//! Why the server did not carry out a request.

use serde::{Deserialize, Serialize};
use walkdown_words::Words;

/// The JSON body of every reply that is not a success.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[error("{message}")]
pub struct Refusal {
    pub kind: RefusalKind,
    /// In English.
    pub message: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    words: Option<Words>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum RefusalKind {
    WrongPassword,
    /// The token is missing, unknown or expired.
    LoginRequired,
    /// The server has never been in the state that the device last saw: it was restored.
    OtherHistory,
    /// The device is revoked, or not yet admitted.
    DeviceBarred,
    /// There were too many wrong passwords.
    Throttled,
    /// The server has too much to do, and has done nothing. `Retry-After` says when to come back.
    Busy,
    NotFound,
    /// The user lacks the right.
    Forbidden,
    /// What was to be changed is no longer as its caller last saw it.
    Conflict,
    BadRequest,
    TooLarge,
    /// The server failed, or gave a reason that this release does not know.
    #[serde(other)]
    Failed,
}

impl Refusal {
    pub fn words(self) -> Words {
        Words::heard(self.words, self.message)
    }
}

impl RefusalKind {
    pub fn because(self, words: impl Into<Words>) -> Refusal {
        let words = words.into();
        Refusal { kind: self, message: words.to_string(), words: Some(words) }
    }
}
