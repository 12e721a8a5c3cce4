//! Typed values.

use std::fmt;
use walkdown_words::{Words, say};

use jiff::Timestamp;
use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::{Bytes, FileRef, ObjectId, Shape, TaskResult};

/// The value of a property, a trait or a built-in field.
///
/// Stored records name a variant by its place in this list, so new variants go at the end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Value {
    Boolean(bool),
    Integer(i64),
    Number(f64),
    Text(String),
    /// A day in the calendar. It has no time zone, so it reads the same everywhere.
    Date(Date),
    Position(Position),
    Reference(ObjectId),
    /// A moment, which each time zone shows by its own clock.
    Instant(Timestamp),
    /// Strokes of points on a pad of [`SIGNATURE_PAD`].
    Signature(Vec<Vec<[u16; 2]>>),
    File(FileRef),
    /// Pairs of x and y.
    Chart(Vec<[f64; 2]>),
    Bytes(Bytes),
    Shape(Box<Shape>),
    Result(Box<TaskResult>),
}

/// Width and height.
pub const SIGNATURE_PAD: [u16; 2] = [1000, 400];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum ValueType {
    Boolean,
    Integer,
    Number,
    Text,
    Date,
    Position,
    Reference,
    Instant,
    Signature,
    File,
    Chart,
    /// Holds text, as does `Code`.
    Xml,
    Code,
    Bytes,
    /// Only marks have one.
    #[serde(skip_deserializing)]
    Shape,
    /// Only tasks, work packages and defects have one.
    #[serde(skip_deserializing)]
    Result,
}

/// A point on the WGS 84 ellipsoid, in degrees.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Position {
    pub lat: f64,
    pub lon: f64,
    pub height: Option<Height>,
}

/// A height in metres, with what it is measured from.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Height {
    AboveGround(f64),
    AboveSeaLevel(f64),
    AboveEllipsoid(f64),
}

impl Height {
    /// The words that spell what a height is measured from.
    pub const LEVELS: [&str; 3] = ["ground", "sea", "ellipsoid"];

    /// The reverse of [`Self::parts`].
    pub fn of(metres: f64, level: usize) -> Option<Self> {
        [Self::AboveGround(metres), Self::AboveSeaLevel(metres), Self::AboveEllipsoid(metres)]
            .get(level)
            .copied()
    }

    /// The metres, and the index into [`Self::LEVELS`].
    pub fn parts(self) -> (f64, usize) {
        match self {
            Self::AboveGround(metres) => (metres, 0),
            Self::AboveSeaLevel(metres) => (metres, 1),
            Self::AboveEllipsoid(metres) => (metres, 2),
        }
    }
}

impl Position {
    /// The position, if both coordinates lie on the globe.
    pub fn new(lat: f64, lon: f64) -> Option<Self> {
        (lat.abs() <= 90.0 && lon.abs() <= 180.0).then_some(Self { lat, lon, height: None })
    }
}

impl Value {
    pub fn value_type(&self) -> ValueType {
        match self {
            Self::Boolean(_) => ValueType::Boolean,
            Self::Integer(_) => ValueType::Integer,
            Self::Number(_) => ValueType::Number,
            Self::Text(_) => ValueType::Text,
            Self::Date(_) => ValueType::Date,
            Self::Position(_) => ValueType::Position,
            Self::Reference(_) => ValueType::Reference,
            Self::Instant(_) => ValueType::Instant,
            Self::Signature(_) => ValueType::Signature,
            Self::File(_) => ValueType::File,
            Self::Chart(_) => ValueType::Chart,
            Self::Bytes(_) => ValueType::Bytes,
            Self::Shape(_) => ValueType::Shape,
            Self::Result(_) => ValueType::Result,
        }
    }

    pub fn as_file(&self) -> Option<&FileRef> {
        if let Self::File(file) = self { Some(file) } else { None }
    }

    pub fn as_shape(&self) -> Option<&Shape> {
        if let Self::Shape(shape) = self { Some(shape) } else { None }
    }

    pub fn as_result(&self) -> Option<&TaskResult> {
        if let Self::Result(result) = self { Some(result) } else { None }
    }

    pub fn as_position(&self) -> Option<Position> {
        if let Self::Position(position) = self { Some(*position) } else { None }
    }

    pub fn as_reference(&self) -> Option<ObjectId> {
        if let Self::Reference(id) = self { Some(*id) } else { None }
    }

    pub fn as_number(&self) -> Option<f64> {
        match *self {
            Self::Integer(integer) => Some(integer as f64),
            Self::Number(number) => Some(number),
            _ => None,
        }
    }
}

/// The locale-free spelling, which [`crate::parse_value`] reads back. A file gives only its name.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Boolean(true) => f.write_str("Yes"),
            Self::Boolean(false) => f.write_str("No"),
            Self::Integer(integer) => integer.fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => f.write_str(text),
            Self::Date(date) => date.fmt(f),
            Self::Position(Position { lat, lon, height }) => match height.map(Height::parts) {
                None => write!(f, "{lat}, {lon}"),
                Some((metres, level)) => {
                    write!(f, "{lat}, {lon}, {metres} {}", Height::LEVELS[level])
                }
            },
            Self::Reference(id) => id.fmt(f),
            Self::Instant(instant) => instant.fmt(f),
            Self::Signature(strokes) => {
                let stroke = |points: &Vec<[u16; 2]>| {
                    points.iter().map(|[x, y]| format!("{x},{y}")).collect::<Vec<_>>().join(" ")
                };
                f.write_str(&strokes.iter().map(stroke).collect::<Vec<_>>().join("; "))
            }
            Self::File(file) => f.write_str(&file.name),
            Self::Chart(points) => f.write_str(
                &points.iter().map(|[x, y]| format!("{x} {y}")).collect::<Vec<_>>().join("; "),
            ),
            Self::Bytes(bytes) => f.write_str(&String::from(bytes.clone())),
            Self::Shape(shape) => shape.mark.caption().fmt(f),
            Self::Result(result) => result.verdict.caption().fmt(f),
        }
    }
}

/// Short enough to stand in a message.
impl From<&Value> for Words {
    fn from(value: &Value) -> Self {
        match value {
            Value::Boolean(true) => say!("yes"),
            Value::Boolean(false) => say!("no"),
            Value::Number(number) => (*number).into(),
            Value::Signature(_) => say!("signed"),
            Value::Chart(points) => say!("points-count", count = points.len()),
            Value::Bytes(bytes) => say!("bytes-count", count = bytes.0.len()),
            Value::Shape(shape) => shape.mark.description(),
            Value::Result(result) => result.verdict.caption(),
            other => crate::text::excerpt(&other.to_string()).into(),
        }
    }
}

impl ValueType {
    /// The types that a trait can have.
    pub const OF_TRAITS: [Self; 6] =
        [Self::Text, Self::Integer, Self::Number, Self::Boolean, Self::Date, Self::Instant];

    pub fn holds(self, value: &Value) -> bool {
        value.value_type() == if matches!(self, Self::Xml | Self::Code) { Self::Text } else { self }
    }

    /// Completes the sentence "… takes".
    pub fn expectation(self) -> Words {
        match self {
            Self::Boolean => say!("expected-boolean"),
            Self::Integer => say!("expected-integer"),
            Self::Number => say!("expected-number"),
            Self::Text | Self::Xml | Self::Code => say!("expected-text"),
            Self::Date => say!("expected-date"),
            Self::Position => say!("expected-position"),
            Self::Reference => say!("expected-reference"),
            Self::Instant => say!("expected-instant"),
            Self::Signature => say!("expected-signature"),
            Self::File => say!("expected-file"),
            Self::Chart => say!("expected-chart"),
            Self::Bytes => say!("expected-bytes"),
            Self::Shape => say!("shape"),
            Self::Result => say!("result"),
        }
    }

    pub fn caption(self) -> Words {
        match self {
            Self::Boolean => say!("type-boolean"),
            Self::Integer => say!("type-integer"),
            Self::Number => say!("type-number"),
            Self::Text => say!("type-text"),
            Self::Date => say!("type-date"),
            Self::Position => say!("type-position"),
            Self::Reference => say!("type-reference"),
            Self::Instant => say!("type-instant"),
            Self::Signature => say!("type-signature"),
            Self::File => say!("type-file"),
            Self::Chart => say!("type-chart"),
            Self::Bytes => say!("type-bytes"),
            Self::Xml => say!("type-xml"),
            Self::Code => say!("type-code"),
            Self::Shape => say!("shape"),
            Self::Result => say!("result"),
        }
    }
}
