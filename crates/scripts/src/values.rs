//! Values, as scripts have them and as objects do.

use jiff::Timestamp;
use jiff::civil::Date;
use rhai::{Array, Dynamic, Map};
use serde_json::Value as Json;
use walkdown_model::{DecimalMark, ObjectId, Property, Value, ValueType};

use crate::objects::Handle;
use crate::{Fault, Outcome};

/// What scripts have no type for is its text.
pub(crate) fn dynamic(value: Option<&Value>) -> Dynamic {
    match value {
        None | Some(Value::Reference(ObjectId::TOP)) => Dynamic::UNIT,
        Some(Value::Boolean(boolean)) => (*boolean).into(),
        Some(Value::Integer(integer)) => (*integer).into(),
        Some(Value::Number(number)) => (*number).into(),
        Some(Value::Date(date)) => Dynamic::from(*date),
        Some(Value::Instant(instant)) => Dynamic::from(*instant),
        Some(Value::Reference(id)) => Dynamic::from(Handle(*id)),
        Some(other) => other.to_string().into(),
    }
}

pub(crate) fn value(from: &Dynamic) -> Outcome<Option<Value>> {
    let from = from.flatten_clone();
    if from.is_string() || from.is_char() || from.is_unit() {
        return Ok(Some(from.to_string()).filter(|text| !text.trim().is_empty()).map(Value::Text));
    }
    let found = (from.as_bool().ok().map(Value::Boolean))
        .or(from.as_int().ok().map(Value::Integer))
        .or(from.as_float().ok().map(Value::Number))
        .or_else(|| from.read_lock::<Date>().map(|date| Value::Date(*date)))
        .or_else(|| from.read_lock::<Timestamp>().map(|instant| Value::Instant(*instant)))
        .or_else(|| from.read_lock::<Handle>().map(|object| Value::Reference(object.0)));
    found.map(Some).ok_or_else(|| {
        Fault::because("A value is text, a number, true or false, a date, an instant or an object")
    })
}

/// Text is read as a user's would be, and a whole number is also a number.
pub(crate) fn value_for(property: &Property, from: &Dynamic) -> Outcome<Option<Value>> {
    Ok(match value(from)? {
        Some(Value::Integer(integer)) if property.value_type == ValueType::Number => {
            Some(Value::Number(integer as f64))
        }
        Some(other) if !property.value_type.holds(&other) => {
            property.parse(&other.to_string(), DecimalMark::Point)?
        }
        fitting => fitting,
    })
}

/// An object is its id.
pub(crate) fn json(from: &Dynamic) -> Json {
    if let Some(all) = from.read_lock::<Array>() {
        return all.iter().map(json).collect();
    }
    if let Some(all) = from.read_lock::<Map>() {
        return all.iter().map(|(key, one)| (key.to_string(), json(one))).collect();
    }
    match value(from).ok().flatten() {
        None => Json::Null,
        Some(Value::Boolean(boolean)) => boolean.into(),
        Some(Value::Integer(integer)) => integer.into(),
        Some(Value::Number(number)) => number.into(),
        Some(other) => other.to_string().into(),
    }
}
