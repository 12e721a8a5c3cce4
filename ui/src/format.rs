//! Spells numbers, values and times for the user's locale.

use jiff::Timestamp;
use jiff::civil::Date;
use js_sys::{Intl, Object};
use walkdown_api::{FieldView, Item};
use walkdown_markup::Data;
use walkdown_model::text::{excerpt, size};
use walkdown_model::{DecimalMark, Field, Position, Value};
use walkdown_words::Language;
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

pub fn class_name(name: &str) -> String {
    spoken(&walkdown_model::class_caption(name))
}

/// An object's description, or else its class.
pub fn subtitle(item: &Item) -> String {
    if item.description.is_empty() { class_name(&item.class) } else { item.description.clone() }
}

/// The caption of a field, where a part is told by its key or its language.
pub fn label(view: &FieldView) -> String {
    match &view.property.part {
        Some(part) => {
            let language =
                Language::of_tag(&part.key).filter(|one| part.is_language && one.tag() == part.key);
            format!("{} · {}", part.whole, language.map_or(&*part.key, |one| one.name()))
        }
        None => caption(&view.field, &view.property.name),
    }
}

/// A field's value with its unit, in its format, or as the name of its choice or its object.
pub fn shown(view: &FieldView) -> String {
    let (property, value) = (&view.property, view.shown());
    let choice = property
        .choices
        .iter()
        .find(|choice| Some(&choice.value) == value)
        .and_then(|choice| choice.label.clone());
    let formatted = value
        .and_then(Value::as_number)
        .zip(property.format.as_ref())
        .map(|(number, format)| Value::Text(formatted(number, format)));
    let linked = value.and_then(Value::as_reference).and(view.linked_name.clone());
    choice
        .or(linked)
        .unwrap_or_else(|| display(formatted.as_ref().or(value), property.unit.as_deref()))
}

/// `#.###` gives no digit for zero, which would look like no value at all.
pub fn formatted(number: f64, format: &str) -> String {
    let text = walkdown_markup::format(format, &Data::Number(number), locale());
    if text.trim().is_empty() { "0".into() } else { text }
}

pub fn display(value: Option<&Value>, unit: Option<&str>) -> String {
    let Some(value) = value else { return "–".into() };
    let text = match value {
        Value::Position(at) => return position(at),
        Value::Reference(_) => return t!("not-on-device"),
        Value::Boolean(_)
        | Value::Signature(_)
        | Value::Chart(_)
        | Value::Bytes(_)
        | Value::Result(_)
        | Value::Shape(_) => {
            return spoken(&value.into());
        }
        Value::File(file) => {
            return format!("{} ({})", excerpt(&file.name), size(file.content.size));
        }
        Value::Date(date) => day(*date, &[("dateStyle", "medium")]),
        Value::Instant(instant) => moment(*instant),
        Value::Number(number) => locale().number(*number),
        Value::Integer(_) | Value::Text(_) => value.to_string(),
    };
    unit.map_or(text.clone(), |unit| format!("{text}\u{a0}{unit}"))
}

/// Tells an object from its namesakes.
pub fn whereabouts(item: &Item, path: &[String]) -> String {
    let parts = [item.description.clone(), path.join(" › ")];
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · ")
}

/// A computed number, without the noise in its last digits.
pub fn figure(number: f64) -> String {
    locale().number(
        format!("{number:.5e}")
            .parse()
            .ok()
            .filter(|_| number.abs() < 1e5)
            .unwrap_or(number.round()),
    )
}

/// In the order of [`walkdown_model::Height::LEVELS`].
pub fn height_levels() -> [String; 3] {
    [t!("level-ground"), t!("level-sea"), t!("level-ellipsoid")]
}

fn position(at: &Position) -> String {
    let degrees = |angle: f64, [positive, negative]: [char; 2]| {
        let side = if angle < 0.0 { negative } else { positive };
        format!("{}°\u{a0}{side}", locale().number((angle.abs() * 1e6).round() / 1e6))
    };
    let height = at.height.map(|height| height.parts());
    let height = height.map(|(metres, level)| {
        format!(", {}", t!("height-above", metres = metres, level = &height_levels()[level]))
    });
    format!(
        "{} {}{}",
        degrees(at.lat, ['N', 'S']),
        degrees(at.lon, ['E', 'W']),
        height.unwrap_or_default()
    )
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

/// Milliseconds since 1970, as `Intl.DateTimeFormat` options spell them.
pub fn dates(options: &[(&str, &str)], milliseconds: f64) -> String {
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
    let seconds = crate::time::now().as_second() - lead - at.as_second();
    match seconds.max(0).unsigned_abs() / 60 {
        0 => t!("just-now"),
        minutes @ ..120 => t!("minutes-ago", count = minutes),
        minutes @ ..2880 => t!("hours-ago", count = minutes / 60),
        minutes => t!("days-ago", count = minutes / 1440),
    }
}

/// To no more digits than a position on a site is good for.
pub fn length(metres: f64) -> String {
    let (number, unit) = match metres {
        ..9.95 => ((metres * 10.0).round() / 10.0, "m"),
        ..999.5 => (metres.round(), "m"),
        ..99_950.0 => ((metres / 100.0).round() / 10.0, "km"),
        _ => return format!("{}\u{a0}km", count((metres / 1000.0).round() as u64)),
    };
    format!("{}\u{a0}{unit}", locale().number(number))
}

/// The nearest of the eight points of the compass.
pub fn direction(bearing: f64) -> String {
    let points = t!("compass-points");
    points
        .split(' ')
        .nth((bearing.rem_euclid(360.0) / 45.0).round() as usize % 8)
        .unwrap_or_default()
        .into()
}

pub fn watched(what: walkdown_model::Watched, name: &str) -> String {
    use walkdown_model::Watched::*;
    match what {
        Object(_) => t!("watched-object", name = name),
        Branch(_) => t!("watched-branch", name = name),
        Class(_) => t!("watched-class", name = name),
    }
}
