//! What a device and the server say to each other.
//!
//! A request is JSON, posted to its route. A reply is a frame: see [`Answer::encode`]. The routes
//! carry the protocol's version. Within a version, fields are only added, each with a default.

mod bundle;
mod frame;
mod login;
mod messages;
mod refusal;

pub use bundle::Bundle;
pub use frame::{Answer, Asked, Malformed, Point, Setup, check_file_size};
pub use login::{LOGIN_ROUTE, LoggedIn, Login, ProjectInfo};
pub use messages::*;
pub use refusal::{Refusal, RefusalKind};

/// The largest request, after decompression.
pub const MAX_REQUEST_BYTES: usize = 16 << 20;
/// The most objects in one page, unless the server is told otherwise.
pub const PAGE_OBJECTS: usize = 2000;
/// A page or a push ends with the item that takes it past this size.
pub const PAGE_BYTES: usize = 2 << 20;
