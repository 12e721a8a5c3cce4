//! `StringFormat`, in the notation of .NET.

use jiff::civil::Date;

use crate::{Data, Locale};

/// Fills each `{0}` or `{0:F2}` in `pattern`. A pattern without braces is a format by itself.
pub fn format(pattern: &str, value: &Data, locale: Locale) -> String {
    if !pattern.contains("{0") {
        return apply(pattern, value, locale);
    }
    let (mut text, mut rest) = (String::new(), pattern);
    // A value may be large, so it is not repeated without end.
    for _ in 0..8 {
        let Some((before, (hole, after))) =
            rest.split_once("{0").and_then(|(a, b)| Some((a, b.split_once('}')?)))
        else {
            break;
        };
        text.extend([
            before,
            &apply(hole.split_once(':').map_or("", |(_, format)| format), value, locale),
        ]);
        rest = after;
    }
    text + rest
}

fn apply(format: &str, value: &Data, locale: Locale) -> String {
    let formatted = match value {
        Data::Date(date) => day(format, *date),
        Data::Text(_) => None,
        _ => value.number().and_then(|value| number(format, value, locale)),
    };
    formatted.unwrap_or_else(|| value.text(locale))
}

fn number(format: &str, value: f64, locale: Locale) -> Option<String> {
    let mut letters = format.chars();
    let letter = letters.next()?.to_ascii_uppercase();
    let count = letters
        .as_str()
        .parse::<usize>()
        .ok()
        .or(letters.as_str().is_empty().then_some(2))
        .map(|count| count.min(15));
    let fixed =
        |value, places: usize, grouped| Some(digits(value, (1, places, places), grouped, locale));
    match (letter, count) {
        ('F', Some(places)) => fixed(value, places, false),
        ('N', Some(places)) => fixed(value, places, true),
        ('P', Some(places)) => fixed(value * 100.0, places, false).map(|text| text + " %"),
        ('D', Some(width)) => {
            Some(digits(value, (if format.len() == 1 { 1 } else { width }, 0, 0), false, locale))
        }
        _ => custom(format, value, locale),
    }
}

/// A format such as `#,##0.00 'bar'`, `0.0E+0`, or `0.0;(0.0);'none'` for above, below and at zero.
fn custom(format: &str, value: f64, locale: Locale) -> Option<String> {
    let sections: Vec<_> = format.split(';').collect();
    let own = |index: usize| sections.get(index).copied().filter(|section| !section.is_empty());
    let (format, value) = match (own(1), own(2)) {
        (_, Some(zero)) if value == 0.0 => (zero, value),
        (Some(negative), _) if value < 0.0 => (negative, -value),
        _ => (sections[0], value),
    };
    // What stands within quotes is no placeholder.
    let mut is_quoted = false;
    let open: Vec<_> = format
        .char_indices()
        .filter(|(_, letter)| {
            is_quoted ^= ['\'', '"'].contains(letter);
            !is_quoted
        })
        .collect();
    let literal = |text: &str| text.replace(['\'', '"', '\\'], "");
    let mut holes =
        open.iter().filter(|(_, letter)| ['#', '0'].contains(letter)).map(|(at, _)| *at);
    let Some(first) = holes.next() else { return (sections.len() > 1).then(|| literal(format)) };
    let (start, end) = (
        format[..first].strip_suffix('.').map_or(first, str::len),
        holes.next_back().unwrap_or(first) + 1,
    );
    let value = if open.iter().any(|(_, letter)| *letter == '%') { value * 100.0 } else { value };

    let (mantissa, exponent) =
        format[start..end].split_at(format[start..end].find(['E', 'e']).unwrap_or(end - start));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let zeros = |part: &str| part.matches('0').count().min(15);
    let places = (zeros(whole), zeros(fraction), fraction.len().min(15));
    let scientific = format!("{value:.*e}", places.2);
    let text = match scientific.split_once('e').filter(|_| !exponent.is_empty()) {
        None => digits(value, places, whole.contains(','), locale),
        Some((scaled, power)) => {
            let sign = if power.starts_with('-') {
                "-"
            } else if exponent.contains('+') {
                "+"
            } else {
                ""
            };
            let (scaled, power) = (
                digits(scaled.parse().ok()?, places, false, locale),
                power.trim_start_matches('-'),
            );
            format!("{scaled}{}{sign}{power:0>width$}", &exponent[..1], width = zeros(exponent))
        }
    };
    Some(format!("{}{text}{}", literal(&format[..start]), literal(&format[end..])))
}

/// `places` are the fewest digits before the mark, and the fewest and the most after it.
fn digits(
    value: f64,
    (least_whole, least, most): (usize, usize, usize),
    grouped: bool,
    locale: Locale,
) -> String {
    // .NET rounds halves away from zero, where Rust's formatting rounds them to even.
    let scale = 10f64.powi(most as i32);
    let rounded = Some((value.abs() * scale).round() / scale)
        .filter(|r| r.is_finite())
        .unwrap_or(value.abs());
    let spelled = format!("{rounded:.most$}");
    let (whole, fraction) = spelled.split_once('.').unwrap_or((&spelled, ""));
    let whole = format!("{:0>least_whole$}", whole.trim_start_matches('0'));
    let mut text = String::from(if value < 0.0 && rounded != 0.0 { "-" } else { "" });
    text += &if grouped { locale.grouped(&whole) } else { whole };
    let fraction = format!("{:0<least$}", fraction.trim_end_matches('0'));
    text.extend((!fraction.is_empty()).then_some(locale.decimal));
    text + &fraction
}

/// Takes `d`, `M` and `y` in runs, such as `dd.MM.yyyy`.
fn day(format: &str, date: Date) -> Option<String> {
    let letters: Vec<char> = format.chars().collect();
    let part = |run: &[char]| match (run[0], run.len()) {
        ('d', 3..) => date.strftime(if run.len() == 3 { "%a" } else { "%A" }).to_string(),
        ('M', 3..) => date.strftime(if run.len() == 3 { "%b" } else { "%B" }).to_string(),
        ('d', width) => format!("{:0width$}", date.day()),
        ('M', width) => format!("{:0width$}", date.month()),
        ('y', ..3) => format!("{:02}", date.year() % 100),
        ('y', _) => date.year().to_string(),
        _ => run.iter().collect(),
    };
    (letters.len() > 1).then(|| letters.chunk_by(|a, b| a == b).map(part).collect())
}
