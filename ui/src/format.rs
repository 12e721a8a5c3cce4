//! Spells numbers, values and times for the user's locale.

use jiff::Timestamp;
use jiff::civil::Date;
use js_sys::{Array, Function, Intl, Object};
use walkdown_markup::Locale;
use walkdown_model::{DecimalMark, Value};
use wasm_bindgen::JsValue;

thread_local! {
    static NUMBERS: Function = Intl::NumberFormat::new(&Array::new(), &Object::new()).format();
    static LOCALE: Locale = {
        let marks: Vec<char> = NUMBERS.with(|format| apply(format, 12345.6)).chars().filter(|c| !c.is_numeric()).collect();
        let decimal = if marks.last() == Some(&',') { ',' } else { '.' };
        Locale { decimal, thousands: marks.first().copied().filter(|_| marks.len() > 1) }
    };
}

fn apply(format: &Function, number: f64) -> String {
    let text = format.call1(&JsValue::NULL, &number.into());
    text.ok().and_then(|text| text.as_string()).unwrap_or_default()
}

pub fn locale() -> Locale {
    LOCALE.with(|locale| *locale)
}

pub fn decimal_mark() -> DecimalMark {
    if locale().decimal == ',' { DecimalMark::Comma } else { DecimalMark::Point }
}

pub fn count(count: impl Into<u64>) -> String {
    NUMBERS.with(|format| apply(format, count.into() as f64))
}

/// `1 object`, `2,500 objects`.
pub fn counted(number: impl Into<u64>, noun: &str) -> String {
    let number = number.into();
    format!("{} {noun}{}", count(number), if number == 1 { "" } else { "s" })
}

/// The value as an editor shows it: every digit, and no thousands marks.
pub fn editable(value: Option<&Value>) -> String {
    match value {
        None => String::new(),
        Some(Value::Number(number)) => {
            number.to_string().replace('.', &decimal_mark().symbol().to_string())
        }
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
    apply(&Intl::DateTimeFormat::new(&Array::new(), &object).format(), milliseconds)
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
        0 => "just now".into(),
        minutes @ ..120 => format!("{} ago", counted(minutes, "minute")),
        minutes @ ..2880 => format!("{} ago", counted(minutes / 60, "hour")),
        minutes => format!("{} ago", counted(minutes / 1440, "day")),
    }
}
