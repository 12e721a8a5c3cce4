//! Objects, classes, values and the rules that hold for them.
//!
//! Nothing here does I/O, so the UI, the client and the server all run the same rules.

mod access;
mod change;
mod id;
mod object;
mod parse;
mod path;
mod permit;
mod place;
mod record;
mod rules;
mod schema;
pub mod text;
mod throttle;
mod user;
mod value;

pub use access::{Access, CheckOut, Right, Rule, Who};
pub use change::{Assignment, Change, Creation, Effect, Merge, Selection};
pub use id::{ChangeId, ClassId, DeviceId, ObjectId, ProjectId, PropertyId, UserId, Version};
pub use object::{Node, Object, ValueRecord};
pub use parse::{DecimalMark, infer_value, parse_boolean, parse_value};
pub use path::resolve_path;
pub use permit::Permit;
pub use place::{MAX_DEPTH, Place};
pub use record::{Damaged, Field, Fields, Record, Slot};
pub use rules::{Invalid, MAX_TEXT_BYTES, check_edit};
pub use schema::{Capability, Class, Limits, Property, Range, Schema};
pub use throttle::{Throttle, Throttled};
pub use user::{Role, User};
pub use value::{Height, Position, Value, ValueType};
