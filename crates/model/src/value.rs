//! Typed values.

use std::fmt;
use walkdown_words::{Words, say};

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use crate::ObjectId;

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
}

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
        }
    }

    pub fn as_number(&self) -> Option<f64> {
        match *self {
            Self::Integer(integer) => Some(integer as f64),
            Self::Number(number) => Some(number),
            _ => None,
        }
    }
}

/// The locale-free spelling, which [`crate::parse_value`] reads back.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Boolean(true) => f.write_str("Yes"),
            Self::Boolean(false) => f.write_str("No"),
            Self::Integer(integer) => integer.fmt(f),
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => f.write_str(text),
            Self::Date(date) => date.fmt(f),
            Self::Position(position) => write!(f, "{}, {}", position.lat, position.lon),
            Self::Reference(id) => id.fmt(f),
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
            other => crate::text::excerpt(&other.to_string()).into(),
        }
    }
}

impl ValueType {
    /// Completes the sentence "… takes".
    pub fn expectation(self) -> Words {
        match self {
            Self::Boolean => say!("expected-boolean"),
            Self::Integer => say!("expected-integer"),
            Self::Number => say!("expected-number"),
            Self::Text => say!("expected-text"),
            Self::Date => say!("expected-date"),
            Self::Position => say!("expected-position"),
            Self::Reference => say!("expected-reference"),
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
        }
    }
}
