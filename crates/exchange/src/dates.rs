//! Reads dates as spreadsheets write them.

use jiff::civil::Date;

/// Which comes first in a date such as `03/04/2025`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

/// The date that `text` spells. `order` counts only where the spelling leaves it open.
///
/// A year of two digits is taken only beside a month's name, between slashes, or in `dd.mm.yy`,
/// so that a version such as `1.2.10` stays text.
pub(crate) fn read(text: &str, order: DateOrder) -> Option<Date> {
    let midnights = ["T00:00:00", " 00:00:00", " 00:00", " 0:00", " 12:00:00 AM"];
    let text = midnights.iter().find_map(|time| text.strip_suffix(time)).unwrap_or(text);
    let mut parts = text.split(['-', '/', '.', ' ', ',']).filter(|part| !part.is_empty());
    let (a, b, c) = (parts.next()?, parts.next()?, parts.next()?);
    if parts.next().is_some() {
        return None;
    }
    let (year, month, day) = match (month_named(a), month_named(b)) {
        (Some(month), _) => (c, month, b),
        (_, Some(month)) if a.len() == 4 => (a, month, c),
        (_, Some(month)) => (c, month, a),
        _ if !text.contains(['-', '/', '.']) => return None,
        _ if a.len() == 4 => (a, small(b)?, c),
        _ if c.len() != 4 && !text.contains('/') && !(text.contains('.') && text.len() == 8) => {
            return None;
        }
        _ if text.contains('.') || order == DateOrder::DayFirst => (c, small(b)?, a),
        _ => (c, small(a)?, b),
    };
    Date::new(full_year(year)?, month, small(day)?).ok()
}

/// The date that Excel counts as this many days, if it lies in 1930 to 2099. Outside of these, the
/// number is more likely a year or no date at all.
pub(crate) fn serial(days: f64) -> Option<Date> {
    const ORIGIN: Date = jiff::civil::date(1899, 12, 30);
    let is_likely = days.fract() == 0.0 && (10_959.0..=73_050.0).contains(&days);
    is_likely.then(|| ORIGIN.saturating_add(jiff::Span::new().days(days as i64)))
}

fn small(text: &str) -> Option<i8> {
    text.parse().ok().filter(|_| text.len() <= 2)
}

fn month_named(text: &str) -> Option<i8> {
    let text = text.to_ascii_lowercase();
    let index = MONTHS.iter().position(|month| text.len() >= 3 && month.starts_with(&text))?;
    Some(index as i8 + 1)
}

/// Two digits are read as Excel reads them: 30 is 1930, and 29 is 2029.
fn full_year(text: &str) -> Option<i16> {
    match (text.len(), text.parse().ok()?) {
        (2, year @ 0..30) => Some(2000 + year),
        (2, year) => Some(1900 + year),
        (4, year @ 1000..) => Some(year),
        _ => None,
    }
}
