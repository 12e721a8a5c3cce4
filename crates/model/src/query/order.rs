//! One order for values of any type.

use std::cmp::Reverse;

use super::Order;
use crate::text::sort_key;
use crate::{Unpacked, Value};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Key {
    Boolean(bool),
    /// The bits of a float in an order that compares, and the digits that a float would lose.
    Number(i64, i64),
    Nanoseconds(i128),
    Text(String, String),
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Rank {
    Ascending(Key),
    Descending(Reverse<Key>),
    Empty,
}

impl From<&Value> for Key {
    fn from(value: &Value) -> Self {
        let number = |number: f64, exact| {
            // Adding zero makes -0 into 0.
            let bits = (number + 0.0).to_bits().cast_signed();
            Self::Number(if bits < 0 { bits ^ i64::MAX } else { bits }, exact)
        };
        match value {
            Value::Boolean(boolean) => Self::Boolean(*boolean),
            Value::Integer(integer) => number(*integer as f64, *integer),
            Value::Number(float) => number(*float, *float as i64),
            Value::Date(date) => {
                Self::Nanoseconds(date.duration_since(jiff::civil::date(1970, 1, 1)).as_nanos())
            }
            Value::Instant(instant) => Self::Nanoseconds(instant.as_nanosecond()),
            other => Self::Text(sort_key(&other.to_string()), other.to_string()),
        }
    }
}

pub(super) fn ranks(orders: &[Order], object: &Unpacked) -> Vec<Rank> {
    let rank = |order: &Order| match object.named(&order.field).as_ref().map(Key::from) {
        None => Rank::Empty,
        Some(key) if order.descending => Rank::Descending(Reverse(key)),
        Some(key) => Rank::Ascending(key),
    };
    orders.iter().map(rank).collect()
}
