//! What a field is compared with, or starts as.

use jiff::civil::Date;
use jiff::tz::{Offset, TimeZone};
use jiff::{Span, Timestamp, ZonedDateTime};
use serde::{Deserialize, Serialize};
use walkdown_words::say;

use crate::{DecimalMark, Invalid, User, Value, ValueType, parse_value};

/// Dates, instants and ids are text, which is read as the type of what it meets.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged, expecting = "a value is a constant, a list, or one of now, current and value_of")]
pub enum Operand {
    Nothing,
    Boolean(bool),
    Integer(i64),
    Number(f64),
    Text(String),
    List(Vec<Operand>),
    Computed(Computed),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Computed {
    /// With an offset such as `-30d`, or an empty one.
    Now(String),
    Current(Current),
    /// The value of this name on the object that the query or the property belongs to.
    ValueOf(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Current {
    User,
}

/// A device's time. It travels with a query, so that "today" is the same day on the server.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Clock {
    pub now: Timestamp,
    /// Seconds east of UTC.
    pub offset: i32,
}

/// Who asks, and when.
#[derive(Clone, Copy)]
pub struct Asker<'a> {
    pub user: &'a User,
    pub clock: Clock,
}

impl From<Timestamp> for Clock {
    fn from(now: Timestamp) -> Self {
        Self { now, offset: 0 }
    }
}

impl Clock {
    fn local(self, instant: Timestamp) -> ZonedDateTime {
        instant.to_zoned_datetime(TimeZone::fixed(
            Offset::from_seconds(self.offset).unwrap_or(Offset::UTC),
        ))
    }

    pub(super) fn day_of(self, instant: Timestamp) -> Date {
        self.local(instant).date()
    }
}

impl Asker<'_> {
    /// The value as another type, if it can be read as that.
    pub fn convert(&self, value: &Value, to: ValueType) -> Option<Value> {
        match (value, to) {
            _ if to.holds(value) => Some(value.clone()),
            (Value::Instant(instant), ValueType::Date) => {
                Some(Value::Date(self.clock.day_of(*instant)))
            }
            _ => parse_value("", to, &value.to_string(), DecimalMark::Point).ok()?,
        }
    }
}

impl From<Option<Value>> for Operand {
    fn from(value: Option<Value>) -> Self {
        match value {
            None => Self::Nothing,
            Some(Value::Boolean(boolean)) => Self::Boolean(boolean),
            Some(Value::Integer(integer)) => Self::Integer(integer),
            Some(Value::Number(number)) => Self::Number(number),
            Some(other) => Self::Text(other.to_string()),
        }
    }
}

impl Operand {
    pub fn constant(&self) -> Option<Value> {
        match self {
            Self::Boolean(boolean) => Some(Value::Boolean(*boolean)),
            Self::Integer(integer) => Some(Value::Integer(*integer)),
            Self::Number(number) => Some(Value::Number(*number)),
            Self::Text(text) => Some(Value::Text(text.clone())),
            Self::Nothing | Self::List(_) | Self::Computed(_) => None,
        }
    }

    /// Those of a list, or else itself.
    pub(crate) fn items(&self) -> &[Self] {
        if let Self::List(items) = self { items } else { std::slice::from_ref(self) }
    }

    pub(crate) fn bound(&self, look_up: &dyn Fn(&str) -> Option<Value>) -> Self {
        match self {
            Self::Computed(Computed::ValueOf(name)) => look_up(name).into(),
            Self::List(items) => Self::List(items.iter().map(|item| item.bound(look_up)).collect()),
            other => other.clone(),
        }
    }

    /// The user is their name. A `value_of` that was not bound is nothing.
    pub fn value(&self, asker: &Asker) -> Result<Option<Value>, Invalid> {
        Ok(match self {
            Self::Computed(Computed::Now(offset)) => {
                let span = if ["", "0"].contains(&offset.trim()) {
                    Ok(Span::new())
                } else {
                    offset.trim().parse()
                };
                let then =
                    span.and_then(|span| asker.clock.local(asker.clock.now).checked_add(span));
                let then = then.map_err(|_| Invalid(say!("query-bad-offset", text = offset)))?;
                Some(Value::Instant(
                    Timestamp::from_second(then.timestamp().as_second()).unwrap_or_default(),
                ))
            }
            Self::Computed(Computed::Current(Current::User)) => {
                Some(Value::Text(asker.user.name.clone()))
            }
            other => other.constant(),
        })
    }
}
