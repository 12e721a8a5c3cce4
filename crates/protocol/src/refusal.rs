//! Why the server did not carry out a request.

use serde::{Deserialize, Serialize};

/// The JSON body of every reply that is not a success.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, thiserror::Error)]
#[error("{message}")]
pub struct Refusal {
    pub kind: RefusalKind,
    pub message: String,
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
    NotFound,
    BadRequest,
    TooLarge,
    /// The server failed, or gave a reason that this release does not know.
    #[serde(other)]
    Failed,
}

impl RefusalKind {
    pub fn because(self, message: impl Into<String>) -> Refusal {
        Refusal { kind: self, message: message.into() }
    }
}
