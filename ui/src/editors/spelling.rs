//! Values as the text in an editor, both ways, in the user's locale and time zone.

use jiff::Timestamp;
use jiff::civil::{Date, DateTime, Time, date};
use walkdown_api::FieldView;
use walkdown_model::{
    DecimalMark, Field, Invalid, Numeral, Value, ValueType, parse_date, parse_value,
};
use walkdown_words::say;

use crate::format::{day, decimal_mark, display, label};
use crate::language::locale;

/// Every digit, and no thousands marks.
pub fn spell(value: Option<&Value>) -> String {
    match value {
        None => String::new(),
        Some(Value::Number(number)) => locale().number(*number),
        Some(Value::Date(date)) => spell_date(*date),
        Some(Value::Instant(instant)) => {
            let local = local(*instant);
            format!("{} {}", spell_date(local.date()), spell_time(local.time()))
        }
        Some(other) => other.to_string(),
    }
}

/// Reads what was typed, and checks it by the rules that the client and the server apply again.
pub fn read(view: &FieldView, text: &str) -> Result<Option<Value>, Invalid> {
    let (property, name) = (&view.property, label(view));
    let parse = |value_type, text: &str| parse_value(&name, value_type, text, DecimalMark::Point);
    match property.value_type {
        _ if !property.choices.is_empty() => property.parse(text, decimal_mark()),
        ValueType::Integer | ValueType::Number => {
            let plain = numeral(view, text).plain;
            let text = if plain.parse::<f64>().is_ok() { &plain } else { text };
            // A first reading of 5 does not bar one of 5.5.
            let widens = matches!(view.field, Field::Trait(_))
                && view.value.is_some()
                && plain.contains('.');
            parse(if widens { ValueType::Number } else { property.value_type }, text)
        }
        ValueType::Date => read_date(text)
            .map_or_else(|| parse(ValueType::Date, text), |date| Ok(Some(Value::Date(date)))),
        ValueType::Instant => parse(ValueType::Instant, text).or_else(|_| {
            let example = spell_date(date(2025, 3, 31)) + " 14:30";
            let refusal = say!(
                "takes-not",
                name = &name,
                expected = say!("expected-local-time", example = example),
                typed = text.trim()
            );
            read_local(text).map(|instant| Some(Value::Instant(instant))).ok_or(Invalid(refusal))
        }),
        other => parse(other, text),
    }
}

/// Where thousands are set apart by spaces, a point and a comma can only mark decimals.
fn numeral(view: &FieldView, text: &str) -> Numeral {
    let groups_by_mark = matches!(locale().thousands, Some('.' | ','));
    let mark = match text.contains('.') {
        _ if groups_by_mark => decimal_mark(),
        true => DecimalMark::Point,
        false => DecimalMark::Comma,
    };
    Numeral::read(view.property.without_unit(text), mark)
}

/// How a number, a date or a time was read, if it could have been read as another.
pub fn reading(view: &FieldView, text: &str) -> Option<String> {
    let value = read(view, text).ok()??;
    let shown = match value {
        Value::Integer(_) | Value::Number(_) => {
            numeral(view, text).is_ambiguous.then(|| spell(Some(&value)))
        }
        Value::Date(_) => text.contains('/').then(|| display(Some(&value), None)),
        // The clock skips an hour when summer time begins.
        Value::Instant(instant) => {
            let is_as_typed =
                text.contains(spell_time(local(instant).time()).trim_start_matches('0'));
            (text.contains('/') || (text.contains(':') && !is_as_typed))
                .then(|| display(Some(&value), None))
        }
        _ => None,
    };
    Some(t!("number-read-as", value = shown?))
}

/// The separator of a locale that writes the day first. All others get ISO dates, which no reader
/// can mistake.
fn day_first_mark() -> Option<char> {
    sample().strip_prefix("22")?.chars().next().filter(|mark| ['.', '/', '-'].contains(mark))
}

fn sample() -> String {
    day(date(2033, 11, 22), &[("day", "2-digit"), ("month", "2-digit"), ("year", "numeric")])
}

pub fn spell_date(date: Date) -> String {
    day_first_mark().map_or(date.to_string(), |mark| {
        format!("{:02}{mark}{:02}{mark}{}", date.day(), date.month(), date.year())
    })
}

pub fn spell_time(time: Time) -> String {
    time.strftime(if time.second() == 0 { "%H:%M" } else { "%H:%M:%S" }).to_string()
}

/// The placeholder of a date.
pub fn date_pattern() -> String {
    let (day, month, year) =
        (t!("date-pattern-day"), t!("date-pattern-month"), t!("date-pattern-year"));
    day_first_mark()
        .map_or(format!("{year}-{month}-{day}"), |mark| format!("{day}{mark}{month}{mark}{year}"))
}

/// Besides what can mean only one day, it takes `03/04/2025` in the order of the locale.
fn read_date(text: &str) -> Option<Date> {
    let text = text.trim().replace(". ", ".");
    parse_date(&text).or_else(|| match text.split(['/', '-']).collect::<Vec<_>>()[..] {
        [day, month, year] if day_first_mark().is_some() => {
            parse_date(&format!("{day}.{month}.{year}"))
        }
        [month, day, year] if sample().starts_with("11") => {
            parse_date(&format!("{day}.{month}.{year}"))
        }
        _ => None,
    })
}

/// What the device's clock showed at an instant.
pub fn local(instant: Timestamp) -> DateTime {
    let behind = js_sys::Date::new(&(instant.as_millisecond() as f64).into()).get_timezone_offset();
    jiff::tz::Offset::from_seconds((-60.0 * behind) as i32)
        .unwrap_or(jiff::tz::Offset::UTC)
        .to_datetime(instant)
}

fn read_local(text: &str) -> Option<Timestamp> {
    let (date, time) = text
        .trim()
        .rsplit_once([' ', 'T'])
        .filter(|(_, time)| time.contains(':'))
        .unwrap_or((text, "0:00"));
    let time: Time =
        format!("{}{time}", if time.find(':') == Some(1) { "0" } else { "" }).parse().ok()?;
    // Without an offset, JavaScript reads a time as the device's own, summer time included.
    let milliseconds = js_sys::Date::parse(&read_date(date)?.to_datetime(time).to_string());
    Timestamp::from_millisecond(milliseconds as i64).ok().filter(|_| milliseconds.is_finite())
}
