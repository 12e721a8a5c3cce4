//! Objects, classes, values and the rules that hold for them.
//!
//! Nothing here does I/O, so the UI, the client and the server all run the same rules.

mod access;
mod action;
mod beacon;
mod builtin;
mod change;
mod code;
mod conversion;
mod document;
mod exchange;
mod file;
mod fix;
mod id;
mod inbox;
mod live;
mod mark;
mod mercator;
mod named;
mod nameplate;
mod object;
mod page;
mod parse;
mod path;
mod permit;
mod place;
mod plan;
mod property;
mod query;
mod record;
mod rules;
mod schema;
mod setting;
mod tag;
pub mod text;
mod throttle;
mod user;
mod value;
mod work;

pub use access::{Access, CheckOut, Right, Rule, Who};
pub use action::{ActionCall, ActionResult, ClassAction};
pub use beacon::{Beacon, BeaconId};
pub use builtin::class_caption;
pub use change::{Assignment, Cause, Change, Creation, Effect, Merge, Selection};
pub use code::{Code, Fit, MAX_CODE_BYTES};
pub use conversion::Conversion;
pub use document::{DocumentSettings, HeldFile, Revision, ZOOM_RANGE, Zoom, check_link};
pub use exchange::{ExportFormat, ImportReport, RowProblem, TableChoices};
pub use file::{Bytes, Content, FileHash, FileRef};
pub use fix::{Fix, PositionMode, Source};
pub use id::{
    ChangeId, ClassId, DeviceId, NoticeId, ObjectId, ProjectId, PropertyId, UserId, Version,
};
pub use inbox::{Inbox, InboxEdit, Notice, Watched};
pub use live::{LiveSource, Quality, Reading};
pub use mark::{Color, Figure, Label, Mark, MarkKind, MarkStatus, Shape};
pub use mercator::Cell;
pub use named::{BUILT_IN_NAMES, Tone, Unpacked, spellings};
pub use nameplate::{Likeness, Nameplate};
pub use object::{Node, Object, ValueRecord};
pub use page::{Area, Heading, Layout, Point, TextHit, Tile, Word, apart};
pub use parse::{
    DecimalMark, Numeral, infer_value, parse_boolean, parse_date, parse_flag, parse_value,
    reinfer_value,
};
pub use path::resolve_path;
pub use permit::Permit;
pub use place::{MAX_DEPTH, Place};
pub use plan::{ControlPoint, Placement};
pub use property::{Choice, Limits, Part, Property, Purpose, Range, is_default};
pub use query::{
    Aggregate, Asker, Clock, Computed, Current, Deleted, Filter, Found, Function, Group, Operand,
    Operator, Order, Query, Run,
};
pub use record::{Damaged, Field, Fields, Record, Slot};
pub use rules::{Invalid, MAX_TEXT_BYTES, check_edit};
pub use schema::{Capability, Class, Schema};
pub use setting::{Setting, check_in_place};
pub use tag::{tag_of, tags_among};
pub use throttle::{Throttle, Throttled};
pub use user::{Role, User};
pub use value::{Height, Position, SIGNATURE_PAD, Value, ValueType};
pub use work::{
    Need, Rollup, Supervisor, TaskResult, Verdict, Work, WorkKind, WorkSource, WorkStatus, Workflow,
};
