//! Reads numbers as spreadsheets write them.

use walkdown_model::{DecimalMark, Value};

/// More digits than this do not survive a spreadsheet, so such a cell is an identifier.
const MAX_DIGITS: usize = 15;

/// The number that `text` spells with this decimal mark and any thousands marks.
///
/// What looks like an identifier is no number: `007`, `+43123456`, `12E34`.
pub(crate) fn read(text: &str, mark: DecimalMark) -> Option<Value> {
    let unsigned = text.strip_prefix(['-', '\u{2212}', '+']).unwrap_or(text);
    let sign = if unsigned.len() < text.len() && !text.starts_with('+') { "-" } else { "" };
    let (mantissa, exponent) = split(unsigned, &['e', 'E']);
    let (whole, fraction) = split(mantissa, &[mark.symbol()]);
    let digits = ungroup(whole, mark)?;

    let identifier = (digits.len() > 1 && digits.starts_with('0'))
        || digits.len() > MAX_DIGITS
        || (fraction.is_none() && digits.len() > 6 && text.starts_with('+'))
        || exponent.is_some_and(|power| fraction.is_none() && !power.starts_with(['-', '+']));
    if identifier || !fraction.map_or(!digits.is_empty(), all_digits) {
        return None;
    }
    if fraction.is_none() && exponent.is_none() {
        return format!("{sign}{digits}").parse().ok().map(Value::Integer);
    }
    let spelled =
        format!("{sign}0{digits}.{}e{}", fraction.unwrap_or("0"), exponent.unwrap_or("0"));
    spelled.parse().ok().filter(|number: &f64| number.is_finite()).map(Value::Number)
}

fn split<'a>(text: &'a str, at: &[char]) -> (&'a str, Option<&'a str>) {
    text.split_once(at).map_or((text, None), |(head, tail)| (head, Some(tail)))
}

fn all_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn ungroup(whole: &str, mark: DecimalMark) -> Option<String> {
    if whole.is_empty() || all_digits(whole) {
        return Some(whole.to_owned());
    }
    let marks = [mark.other().symbol(), ' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
    let groups: Vec<&str> = whole.split(marks).collect();
    let (first, rest) = groups.split_first()?;
    let sound = first.len() <= 3
        && rest.iter().all(|group| group.len() == 3)
        && groups.iter().all(|group| all_digits(group));
    sound.then(|| groups.concat())
}
