//! Gives the errors of the parts below the codes that the UI branches on.

use walkdown_api::ErrorCode;
use walkdown_protocol::{Refusal, RefusalKind};
use walkdown_words::say;

/// An [`walkdown_api::Error`] that `?` can make from the errors of the parts below.
pub(crate) struct Failure(pub walkdown_api::Error);

pub(crate) type Fallible<T> = Result<T, Failure>;

pub(crate) fn failed(cause: impl ToString) -> walkdown_api::Error {
    ErrorCode::Failed.because(cause.to_string())
}

pub(crate) fn unwritable(path: &std::path::Path, cause: std::io::Error) -> walkdown_api::Error {
    ErrorCode::Failed.because(say!(
        "cannot-write",
        path = path.display().to_string(),
        cause = cause.to_string()
    ))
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
        Self(ErrorCode::Invalid.because(cause.0))
    }
}

impl From<walkdown_replica::Error> for Failure {
    fn from(cause: walkdown_replica::Error) -> Self {
        use walkdown_replica::Error::*;
        let code = match &cause {
            Invalid(_) => ErrorCode::Invalid,
            Overtaken(_) => ErrorCode::Overtaken,
            Missing => ErrorCode::NotFound,
            Outdated | GaveWay | Newer | Storage(_) => {
                tracing::error!(%cause);
                ErrorCode::Failed
            }
        };
        Self(code.because(cause.words()))
    }
}

impl From<Refusal> for Failure {
    fn from(refusal: Refusal) -> Self {
        let code = match refusal.kind {
            RefusalKind::LoginRequired => ErrorCode::LoginRequired,
            RefusalKind::DeviceBarred => ErrorCode::Barred,
            RefusalKind::WrongPassword
            | RefusalKind::Throttled
            | RefusalKind::BadRequest
            | RefusalKind::Forbidden => ErrorCode::Invalid,
            RefusalKind::Busy => ErrorCode::Unreachable,
            RefusalKind::NotFound => ErrorCode::NotFound,
            _ => ErrorCode::Failed,
        };
        Self(code.because(refusal.words()))
    }
}

impl From<walkdown_sync::Error> for Failure {
    fn from(cause: walkdown_sync::Error) -> Self {
        use walkdown_sync::Error::*;
        match cause {
            NoConnection(why) | Unreachable(why) => Self(ErrorCode::Unreachable.because(why)),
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
            // Its own message ends in a flag, where the window has a control.
            AmbiguousDate { column, value, row } => ErrorCode::Ambiguous.because(say!(
                "ambiguous-date",
                column = column,
                value = value,
                row = row.to_string()
            )),
            AmbiguousNumber { column, value, row } => ErrorCode::Ambiguous.because(say!(
                "ambiguous-number",
                column = column,
                value = value,
                row = row.to_string()
            )),
            Unreadable(_) | NoSuchColumn { .. } => ErrorCode::Invalid.because(message),
        })
    }
}
