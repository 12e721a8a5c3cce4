//! Spells numbers, values and times for the user's locale.

use jiff::Timestamp;
use jiff::civil::Date;
use js_sys::{Intl, Object};
use walkdown_model::{DecimalMark, Field, Value};
use wasm_bindgen::JsValue;

use crate::language::{intl_locales, locale, spoken};

pub fn decimal_mark() -> DecimalMark {
    if locale().decimal == ',' { DecimalMark::Comma } else { DecimalMark::Point }
}

pub fn count(count: impl Into<u64>) -> String {
    locale().grouped(&count.into().to_string())
}

/// The name of a field, which is translated unless the project gave it.
pub fn caption(field: &Field, name: &str) -> String {
    spoken(&field.caption(name))
}

/// The value as an editor shows it: every digit, and no thousands marks.
pub fn editable(value: Option<&Value>) -> String {
    match value {
        None => String::new(),
        Some(Value::Number(number)) => locale().number(*number),
        Some(other) => other.to_string(),
    }
}

pub fn display(value: Option<&Value>, unit: Option<&str>) -> String {
    let degrees = |angle: f64, [positive, negative]: [char; 2]| {
        let rounded = Value::Number((angle.abs() * 1e6).round() / 1e6);
        let side = if angle < 0.0 { negative } else { positive };
        format!("{}°\u{a0}{side}", editable(Some(&rounded)))
    };
    match (value, unit) {
        (None, _) => "–".into(),
        (Some(Value::Position(at)), _) => {
            format!("{} {}", degrees(at.lat, ['N', 'S']), degrees(at.lon, ['E', 'W']))
        }
        (Some(Value::Reference(_)), _) => t!("not-on-device"),
        (Some(answer @ Value::Boolean(_)), _) => spoken(&answer.into()),
        (Some(Value::Date(date)), _) => day(*date, &[("dateStyle", "medium")]),
        (value, Some(unit)) => format!("{}\u{a0}{unit}", editable(value)),
        (value, None) => editable(value),
    }
}

/// In the device's time zone.
pub fn moment(at: Timestamp) -> String {
    dates(&[("dateStyle", "medium"), ("timeStyle", "short")], at.as_millisecond() as f64)
}

/// Parts of a day in the calendar, as `Intl.DateTimeFormat` options name them.
pub fn day(date: Date, parts: &[(&str, &str)]) -> String {
    let since_epoch = date.duration_since(jiff::civil::date(1970, 1, 1));
    dates(&[parts, &[("timeZone", "UTC")]].concat(), since_epoch.as_millis() as f64)
}

fn dates(options: &[(&str, &str)], milliseconds: f64) -> String {
    let object = Object::new();
    for (name, value) in options {
        js_sys::Reflect::set(&object, &(*name).into(), &(*value).into()).ok();
    }
    let format = Intl::DateTimeFormat::new(&intl_locales(), &object).format();
    format
        .call1(&JsValue::NULL, &milliseconds.into())
        .ok()
        .and_then(|text| text.as_string())
        .unwrap_or_default()
}

/// By the device's clock and time zone.
pub fn today() -> Date {
    let now = js_sys::Date::new_0();
    Date::new(now.get_full_year() as i16, now.get_month() as i8 + 1, now.get_date() as i8)
        .unwrap_or_default()
}

/// How long ago the server's clock showed `at`. The device's runs `lead` seconds ahead of it.
pub fn age(at: Timestamp, lead: i64) -> String {
    let seconds = (js_sys::Date::now() / 1000.0) as i64 - lead - at.as_second();
    match seconds.max(0).unsigned_abs() / 60 {
        0 => t!("just-now"),
        minutes @ ..120 => t!("minutes-ago", count = minutes),
        minutes @ ..2880 => t!("hours-ago", count = minutes / 60),
        minutes => t!("days-ago", count = minutes / 1440),
    }
}
