//! Reads what a user typed.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use walkdown_words::say;

use crate::text::excerpt;
use crate::{Invalid, Position, Value, ValueType};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum DecimalMark {
    #[default]
    Point,
    Comma,
}

impl DecimalMark {
    pub fn symbol(self) -> char {
        match self {
            Self::Point => '.',
            Self::Comma => ',',
        }
    }

    /// The mark that groups thousands where this one marks decimals.
    pub fn other(self) -> Self {
        match self {
            Self::Point => Self::Comma,
            Self::Comma => Self::Point,
        }
    }
}

/// Reads `text` as a value for the field called `label`. Blank text clears the field.
///
/// Numbers take a comma or a point. `1,234` could mean two things, so it is read only where the
/// comma is the user's own decimal `mark`; likewise `1.234`.
pub fn parse_value(
    label: &str,
    value_type: ValueType,
    text: &str,
    mark: DecimalMark,
) -> Result<Option<Value>, Invalid> {
    let trimmed = text.trim();
    if trimmed.is_empty() {
        return Ok(None);
    }
    let plain = trimmed.replace('\u{2212}', "-");
    let value = match value_type {
        ValueType::Text => Some(Value::Text(text.to_owned())),
        ValueType::Boolean => parse_boolean(trimmed)
            .or(matches!(trimmed, "0" | "1").then_some(trimmed == "1"))
            .map(Value::Boolean),
        ValueType::Integer => plain.parse().ok().map(Value::Integer),
        ValueType::Number if looks_grouped(&plain, mark.other().symbol()) => {
            let whole = plain.replace(mark.other().symbol(), "");
            let fraction = plain.replace(mark.other().symbol(), &mark.symbol().to_string());
            return Err(Invalid(say!(
                "two-numbers",
                name = label,
                typed = trimmed,
                whole = whole,
                fraction = fraction
            )));
        }
        ValueType::Number => parse_number(&plain.replace(',', ".")).map(Value::Number),
        ValueType::Date => parse_date(trimmed).map(Value::Date),
        ValueType::Position => parse_position(&plain).map(Value::Position),
        ValueType::Reference => trimmed.parse().ok().map(Value::Reference),
    };
    let expected = value_type.expectation();
    value.map(Some).ok_or_else(|| {
        Invalid(say!("takes-not", name = label, expected = expected, typed = excerpt(trimmed)))
    })
}

/// The value of a new trait. Text stays text unless its typed value is spelled the same, so
/// `007` and `1.10` keep their digits.
pub fn infer_value(text: &str) -> Option<Value> {
    if let Ok(boolean) = text.parse() {
        return Some(Value::Boolean(boolean));
    }
    [ValueType::Integer, ValueType::Number, ValueType::Date, ValueType::Text]
        .into_iter()
        .filter_map(|value_type| parse_value("", value_type, text, DecimalMark::Point).ok()?)
        .find(|value| {
            let exact = !matches!(value, Value::Number(number) if number.abs() >= 1e15);
            exact && value.to_string() == text
        })
}

/// Reads the usual words for yes and no.
pub fn parse_boolean(text: &str) -> Option<bool> {
    const YES: [&str; 10] = ["true", "yes", "t", "y", "ja", "wahr", "oui", "vrai", "sí", "sim"];
    const NO: [&str; 9] = ["false", "no", "f", "n", "nein", "falsch", "non", "faux", "não"];
    let among = |words: &[&str]| words.iter().any(|word| crate::text::same_name(word, text));
    among(&YES).then_some(true).or_else(|| among(&NO).then_some(false))
}

fn parse_number(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|number: &f64| number.is_finite())
}

fn looks_grouped(text: &str, mark: char) -> bool {
    text.trim_start_matches(['-', '+']).split_once(mark).is_some_and(|(head, tail)| {
        (1..=3).contains(&head.len())
            && !head.starts_with('0')
            && tail.len() == 3
            && head.bytes().chain(tail.bytes()).all(|byte| byte.is_ascii_digit())
    })
}

/// Takes the spellings that can only mean one day: `2025-03-31`, `2025/3/31` and `31.03.2025`.
fn parse_date(text: &str) -> Option<Date> {
    let parts: Vec<&str> = text.split(['-', '/', '.']).collect();
    let (year, month, day) = match parts[..] {
        [year, month, day] if year.len() == 4 => (year, month, day),
        [day, month, year] if year.len() == 4 && text.contains('.') => (year, month, day),
        _ => return None,
    };
    Date::new(
        year.parse().ok().filter(|year| *year >= 1000)?,
        month.parse().ok()?,
        day.parse().ok()?,
    )
    .ok()
}

fn parse_position(text: &str) -> Option<Position> {
    let (lat, lon) = text.split_once(',')?;
    Position::new(parse_number(lat)?, parse_number(lon)?)
}

#[cfg(test)]
mod tests {
    use super::DecimalMark::{Comma, Point};
    use super::*;

    fn number(text: &str, mark: DecimalMark) -> Result<Option<Value>, Invalid> {
        parse_value("Flow", ValueType::Number, text, mark)
    }

    #[test]
    fn numbers_take_comma_and_point_in_any_locale() {
        for mark in [Point, Comma] {
            for (text, expected) in [("4,5", 4.5), (" 4.5 ", 4.5), ("0,125", 0.125), ("−2", -2.0)]
            {
                assert_eq!(number(text, mark), Ok(Some(Value::Number(expected))));
            }
        }
    }

    #[test]
    fn a_number_that_could_mean_two_things_is_asked_about() {
        assert_eq!(number("1,234", Comma), Ok(Some(Value::Number(1.234))));
        assert_eq!(number("1.234", Point), Ok(Some(Value::Number(1.234))));
        assert!(number("1,234", Point).unwrap_err().to_string().ends_with("Type 1234 or 1.234"));
        assert!(number("1.234", Comma).unwrap_err().to_string().ends_with("Type 1234 or 1,234"));
    }

    #[test]
    fn what_is_no_finite_number_is_refused_by_name() {
        for text in ["abc", "NaN", "inf", "1e999", "1,2,3", "4 bar"] {
            let expected = format!("Flow takes a number, not “{text}”");
            assert_eq!(number(text, Point).unwrap_err().to_string(), expected);
        }
        assert!(parse_value("N", ValueType::Integer, "9223372036854775808", Point).is_err());
        assert!(parse_value("N", ValueType::Integer, "1.5", Point).is_err());
    }

    #[test]
    fn dates_are_read_only_where_they_mean_one_day() {
        let date = |text| parse_value("Due", ValueType::Date, text, Point);
        for text in ["2025-04-03", "2025/4/3", "3.4.2025"] {
            assert_eq!(date(text), Ok(Some(Value::Date(jiff::civil::date(2025, 4, 3)))));
        }
        for text in ["03/04/2025", "2025-02-30", "3.4.25"] {
            assert!(date(text).is_err(), "{text}");
        }
    }

    #[test]
    fn blank_text_clears() {
        assert_eq!(number("  ", Point), Ok(None));
        assert_eq!(infer_value(""), None);
    }

    #[test]
    fn a_new_trait_keeps_its_spelling() {
        assert_eq!(infer_value("7"), Some(Value::Integer(7)));
        assert_eq!(infer_value("1.5"), Some(Value::Number(1.5)));
        assert_eq!(infer_value("true"), Some(Value::Boolean(true)));
        for text in ["007", "1.10", "NA", "N", "1e3", "10000000000000000000"] {
            assert_eq!(infer_value(text), Some(Value::Text(text.into())));
        }
    }
}
