//! Gives the errors of the parts below the codes that the UI branches on.

use walkdown_api::ErrorCode;
use walkdown_protocol::{Refusal, RefusalKind};

/// An [`walkdown_api::Error`] that `?` can make from the errors of the parts below.
pub(crate) struct Failure(pub walkdown_api::Error);

pub(crate) type Fallible<T> = Result<T, Failure>;

pub(crate) fn failed(cause: impl ToString) -> walkdown_api::Error {
    ErrorCode::Failed.because(cause)
}

/// For `map_err`.
pub(crate) fn explain(cause: impl Into<Failure>) -> walkdown_api::Error {
    cause.into().0
}

impl From<Failure> for walkdown_api::Error {
    fn from(failure: Failure) -> Self {
        failure.0
    }
}

impl From<walkdown_api::Error> for Failure {
    fn from(error: walkdown_api::Error) -> Self {
        Self(error)
    }
}

impl From<walkdown_model::Damaged> for Failure {
    fn from(cause: walkdown_model::Damaged) -> Self {
        Self(failed(cause))
    }
}

impl From<walkdown_model::Invalid> for Failure {
    fn from(cause: walkdown_model::Invalid) -> Self {
        Self(ErrorCode::Invalid.because(cause))
    }
}

impl From<walkdown_replica::Error> for Failure {
    fn from(cause: walkdown_replica::Error) -> Self {
        use walkdown_replica::Error::*;
        Self(match &cause {
            Invalid(_) => ErrorCode::Invalid.because(cause),
            Overtaken(now) => {
                let now = now.as_ref().map_or("empty".into(), |value| {
                    format!("“{}”", walkdown_model::text::excerpt(&value.to_string()))
                });
                ErrorCode::Overtaken.because(format!("{cause}. It is now {now}"))
            }
            Missing => ErrorCode::NotFound.because(cause),
            Outdated | Newer | Storage(_) => {
                tracing::error!(%cause);
                failed(cause)
            }
        })
    }
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        let code = match refusal.kind {
            RefusalKind::LoginRequired => ErrorCode::LoginRequired,
            RefusalKind::DeviceBarred => ErrorCode::Barred,
            RefusalKind::WrongPassword | RefusalKind::Throttled | RefusalKind::BadRequest => {
                ErrorCode::Invalid
            }
            RefusalKind::NotFound => ErrorCode::NotFound,
            _ => ErrorCode::Failed,
        };
        Self(code.because(refusal))
    }
}

impl From<walkdown_sync::Error> for Failure {
    fn from(cause: walkdown_sync::Error) -> Self {
        use walkdown_sync::Error::*;
        match cause {
            NoConnection(_) | Unreachable(_) => Self(ErrorCode::Unreachable.because(cause)),
            Garbled(_) => Self(failed(cause)),
            Refused(refusal) => refusal.into(),
            Replica(cause) => cause.into(),
        }
    }
}

impl From<walkdown_server::Error> for Failure {
    fn from(cause: walkdown_server::Error) -> Self {
        match cause {
            walkdown_server::Error::Table(cause) => cause.into(),
            other => Refusal::from(other).into(),
        }
    }
}

impl From<walkdown_exchange::Error> for Failure {
    fn from(cause: walkdown_exchange::Error) -> Self {
        use walkdown_exchange::Error::*;
        let message = cause.to_string();
        Self(match cause {
            // The last sentence names a flag, where the window has a control.
            AmbiguousDate { .. } | AmbiguousNumber { .. } => ErrorCode::Ambiguous
                .because(message.rsplit_once(" Give ").map_or(&*message, |(what, _)| what)),
            Unreadable(_) | NoSuchColumn { .. } => ErrorCode::Invalid.because(message),
        })
    }
}
