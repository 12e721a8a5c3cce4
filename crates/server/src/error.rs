//! What can go wrong on the server, and how much of it a device is told.

use walkdown_protocol::{Refusal, RefusalKind};
use walkdown_scripts::Fault;
use walkdown_words::Words;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The request is at fault.
    #[error(transparent)]
    Refused(#[from] Refusal),
    #[error(transparent)]
    Table(#[from] walkdown_exchange::Error),
    #[error("The server's storage failed: {0}")]
    Storage(String),
    /// Nothing was done, and the same request may succeed later.
    #[error("The server is busy. Try again in a moment")]
    Busy,
}

pub(crate) fn refuse<T>(message: impl Into<Words>) -> Result<T> {
    Err(RefusalKind::BadRequest.because(message).into())
}

impl Error {
    pub(crate) fn storage(cause: impl ToString) -> Self {
        Self::Storage(cause.to_string())
    }
}

impl From<walkdown_model::Damaged> for Error {
    fn from(cause: walkdown_model::Damaged) -> Self {
        Self::storage(cause)
    }
}

impl From<walkdown_model::Invalid> for Error {
    fn from(invalid: walkdown_model::Invalid) -> Self {
        RefusalKind::BadRequest.because(invalid.0).into()
    }
}

impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Storage(cause) => Self::Storage(cause),
            refused => RefusalKind::BadRequest.because(refused.words()).into(),
        }
    }
}

impl From<Error> for Fault {
    fn from(error: Error) -> Self {
        match error {
            Error::Refused(refusal) => Self::Refused(refusal.words()),
            other => Self::Storage(other.to_string()),
        }
    }
}

impl From<std::io::Error> for Error {
    fn from(cause: std::io::Error) -> Self {
        Self::storage(cause)
    }
}

impl From<serde_json::Error> for Error {
    fn from(cause: serde_json::Error) -> Self {
        Self::storage(cause)
    }
}

impl From<Error> for Refusal {
    fn from(error: Error) -> Self {
        match error {
            Error::Refused(refusal) => refusal,
            Error::Table(cause) => RefusalKind::BadRequest.because(cause.to_string()),
            Error::Busy => RefusalKind::Busy.because(walkdown_words::say!("server-busy")),
            Error::Storage(_) => {
                tracing::error!(%error);
                RefusalKind::Failed.because(error.to_string())
            }
        }
    }
}
