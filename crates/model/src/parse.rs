//! Reads what a user typed.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use walkdown_words::say;

use crate::text::excerpt;
use crate::{Height, Invalid, Position, Value, ValueType};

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

/// A number as a user typed it, without its thousands marks and with a decimal point.
#[derive(Debug, PartialEq)]
pub struct Numeral {
    pub plain: String,
    /// Whether another locale would have read another number, as with `1,234`.
    pub is_ambiguous: bool,
}

impl Numeral {
    /// A comma or a point marks decimals, unless it can only group thousands, or can do either and
    /// is not the user's own decimal `mark`. What is no number comes back as no number.
    pub fn read(text: &str, mark: DecimalMark) -> Self {
        let text = text.trim().replace('\u{2212}', "-");
        let is_ambiguous = looks_grouped(&text, ',') || looks_grouped(&text, '.');
        let last = text.rfind([',', '.']).filter(|at| match is_ambiguous {
            true => text[*at..].starts_with(mark.symbol()),
            false => text.matches(&text[*at..=*at]).count() == 1,
        });
        let (whole, fraction) = text.split_at(last.unwrap_or(text.len()));
        let groups: Vec<_> =
            whole.split([',', '.', ' ', '\'', '’', '\u{a0}', '\u{202f}']).collect();
        let head = groups[0].trim_start_matches(['-', '+']).len();
        let is_grouped =
            (1..=3).contains(&head) && groups[1..].iter().all(|group| group.len() == 3);
        let whole = if is_grouped { groups.concat() } else { whole.replace('.', ",") };
        Self { plain: whole + &fraction.replace(',', "."), is_ambiguous }
    }
}

/// Reads `text` as a value for the field called `label`. Blank text clears the field.
///
/// Numbers take a comma or a point. `1,234` could mean two things, so it is read only where the
/// comma is the user's own decimal `mark`; likewise `1.234`. An editor, which can show how it read
/// the number, settles that with [`Numeral`] first.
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
        ValueType::Shape | ValueType::Result => None,
        ValueType::Text | ValueType::Xml | ValueType::Code => Some(Value::Text(text.to_owned())),
        ValueType::Boolean => parse_boolean(trimmed)
            .or(matches!(trimmed, "0" | "1").then_some(trimmed == "1"))
            .map(Value::Boolean),
        ValueType::Integer | ValueType::Number if looks_grouped(&plain, mark.other().symbol()) => {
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
        ValueType::Integer => Numeral::read(text, mark).plain.parse().ok().map(Value::Integer),
        ValueType::Number => parse_number(&Numeral::read(text, mark).plain).map(Value::Number),
        ValueType::Date => parse_date(trimmed).map(Value::Date),
        ValueType::Instant => trimmed.parse().ok().map(Value::Instant),
        ValueType::Position => parse_position(&plain).map(Value::Position),
        ValueType::Reference => trimmed.parse().ok().map(Value::Reference),
        ValueType::Signature => parse_signature(trimmed).map(Value::Signature),
        ValueType::Chart => parse_chart(&plain).map(Value::Chart),
        ValueType::Bytes => trimmed.to_owned().try_into().ok().map(Value::Bytes),
        ValueType::File => None,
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
    if let Ok(instant) = text.parse() {
        return Some(Value::Instant(instant));
    }
    [ValueType::Integer, ValueType::Number, ValueType::Date, ValueType::Text]
        .into_iter()
        .filter_map(|value_type| parse_value("", value_type, text, DecimalMark::Point).ok()?)
        .find(|value| {
            let exact = !matches!(value, Value::Number(number) if number.abs() >= 1e15);
            exact && value.to_string() == text
        })
}

/// The new value of a trait that holds `old`. It keeps its type where the text fits that, and takes
/// another where not: nobody chose the type, so a first reading of 5 bars neither 5.5 nor `007`.
pub fn reinfer_value(old: Option<&Value>, text: &str, mark: DecimalMark) -> Option<Value> {
    let read = |value_type| parse_value("", value_type, text, mark).ok().flatten();
    let is_padded = matches!(text.trim().as_bytes(), [b'0', b'0'..=b'9', ..]);
    let kept = match old.map(Value::value_type) {
        Some(ValueType::Integer | ValueType::Number) if is_padded => None,
        Some(ValueType::Integer) => read(ValueType::Integer).or_else(|| read(ValueType::Number)),
        other => other.and_then(read),
    };
    kept.or_else(|| infer_value(text))
}

/// Reads the usual words for yes and no.
pub fn parse_boolean(text: &str) -> Option<bool> {
    const YES: [&str; 10] = ["true", "yes", "t", "y", "ja", "wahr", "oui", "vrai", "sí", "sim"];
    const NO: [&str; 9] = ["false", "no", "f", "n", "nein", "falsch", "non", "faux", "não"];
    let among = |words: &[&str]| words.iter().any(|word| crate::text::same_name(word, text));
    among(&YES).then_some(true).or_else(|| among(&NO).then_some(false))
}

/// A switch in a file of settings, where 0 and 1 count too.
pub fn parse_flag(text: &str) -> Option<bool> {
    match text.trim() {
        "0" => Some(false),
        "1" => Some(true),
        word => parse_boolean(word),
    }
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
pub fn parse_date(text: &str) -> Option<Date> {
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

/// Takes `48.21, 16.37`, `48,21; 16,37` and `48.21° N 16.37° E`, then a height such as `12 ground`.
fn parse_position(text: &str) -> Option<Position> {
    let text = text.to_lowercase().replace([';', '°'], " ").replace(", ", " ");
    let text = if text.contains('.') || !text.contains(' ') {
        text.replace(',', " ")
    } else {
        text.replace(',', ".")
    };
    let mut words = text.split_whitespace().peekable();
    let mut angle = |[positive, negative]: [&str; 2]| {
        let word = words.next()?;
        let digits = word.strip_suffix(positive).or(word.strip_suffix(negative));
        let side = digits
            .map(|digits| &word[digits.len()..])
            .or_else(|| words.next_if(|next| [positive, negative].contains(next)));
        let degrees = parse_number(digits.unwrap_or(word))
            .filter(|degrees| side.is_none() || *degrees >= 0.0)?;
        Some(if side == Some(negative) { -degrees } else { degrees })
    };
    let position = Position::new(angle(["n", "s"])?, angle(["e", "w"])?)?;
    let height = match words.collect::<Vec<_>>()[..] {
        [] => None,
        [metres, level] => Some(Height::of(
            parse_number(metres)?,
            Height::LEVELS.iter().position(|known| *known == level)?,
        )?),
        _ => return None,
    };
    Some(Position { height, ..position })
}

fn parse_signature(text: &str) -> Option<Vec<Vec<[u16; 2]>>> {
    let point = |text: &str| {
        text.split_once(',').and_then(|(x, y)| Some([x.parse().ok()?, y.parse().ok()?]))
    };
    text.split(';').map(|stroke| stroke.split_whitespace().map(point).collect()).collect()
}

/// A pair to a line or between semicolons, as two columns of a spreadsheet paste.
fn parse_chart(text: &str) -> Option<Vec<[f64; 2]>> {
    let pair = |text: &str| {
        let numbers = text.split_whitespace().map(|word| parse_number(&word.replace(',', ".")));
        numbers.collect::<Option<Vec<_>>>()?.try_into().ok()
    };
    text.split([';', '\n']).filter(|pair| !pair.trim().is_empty()).map(pair).collect()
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
    fn an_editor_reads_an_ambiguous_number_by_the_locale_and_knows_that_it_did() {
        let read = |text, mark| {
            let Numeral { plain, is_ambiguous } = Numeral::read(text, mark);
            (plain.parse::<f64>().ok(), is_ambiguous)
        };
        assert_eq!(
            [Point, Comma].map(|mark| read("1,234", mark)),
            [(Some(1234.0), true), (Some(1.234), true)]
        );
        for mark in [Point, Comma] {
            for text in ["1,234.5", "1.234,5", "1 234,5", "1'234.5", "1234,500"] {
                assert_eq!(read(text, mark), (Some(1234.5), false), "{text}");
            }
            assert_eq!(read("-1.234.567", mark), (Some(-1234567.0), false));
            assert_eq!(["1.2.3", "12,34.5", "1 2"].map(|text| read(text, mark).0), [None; 3]);
        }
    }

    #[test]
    fn every_spelling_reads_back_as_its_value() {
        let high = Position { lat: -48.25, lon: 16.0, height: Some(Height::AboveSeaLevel(171.5)) };
        let values = [
            Value::Instant("2026-03-29T00:30:00Z".parse().unwrap()),
            Value::Position(high),
            Value::Signature(vec![vec![[1, 2], [3, 4]], vec![[5, 6]]]),
            Value::Chart(vec![[0.0, -1.5], [2.0, 3.0]]),
            Value::Bytes(crate::Bytes(vec![0, 255, 7])),
        ];
        for value in values {
            assert_eq!(
                parse_value("", value.value_type(), &value.to_string(), Comma),
                Ok(Some(value))
            );
        }
        assert!(parse_value("", ValueType::Instant, "2026-03-29T00:30", Point).is_err());
    }

    #[test]
    fn a_position_is_read_as_people_write_it() {
        for text in ["48.2,-16.5", "48,2; -16,5", "48,2, -16,5", "48.2° N 16.5° W", "48.2N, 16.5w"]
        {
            assert_eq!(parse_position(text), Position::new(48.2, -16.5), "{text}");
        }
        assert_eq!(["91, 0", "48.2", "1, 2, 3", "-4 S 2 E"].map(parse_position), [None; 4]);
    }

    #[test]
    fn a_trait_keeps_its_type_only_where_the_text_fits() {
        let again = |old: Value, text| reinfer_value(Some(&old), text, Point);
        assert_eq!(again(Value::Integer(5), "5,5"), Some(Value::Number(5.5)));
        assert_eq!(again(Value::Integer(5), "007"), Some(Value::Text("007".into())));
        assert_eq!(again(Value::Text("a".into()), "7"), Some(Value::Text("7".into())));
        assert_eq!(again(Value::Boolean(true), "maybe"), Some(Value::Text("maybe".into())));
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
