//! Objects, classes, values and the rules that hold for them.
//!
//! Nothing here does I/O, so the UI, the client and the server all run the same rules.

mod change;
mod id;
mod object;
mod parse;
mod path;
mod place;
mod record;
mod rules;
mod schema;
pub mod text;
mod user;
mod value;

pub use change::{Change, Merge};
pub use id::{ChangeId, ClassId, DeviceId, ObjectId, ProjectId, PropertyId, UserId, Version};
pub use object::Object;
pub use parse::{DecimalMark, infer_value, parse_boolean, parse_value};
pub use path::resolve_path;
pub use place::{MAX_DEPTH, Place};
pub use record::{Damaged, Field, Fields, Record, Slot};
pub use rules::{Invalid, MAX_TEXT_BYTES, check_edit};
pub use schema::{Capability, Class, Limits, Property, Range, Schema};
pub use user::{Role, User};
pub use value::{Height, Position, Value, ValueType};
