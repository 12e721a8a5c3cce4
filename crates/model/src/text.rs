//! Comparing, searching, sorting and quoting text.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

/// The runs of letters and digits, without case and accents.
pub fn words(text: &str) -> Vec<String> {
    let folded = fold(text);
    folded.split(|c: char| !c.is_alphanumeric()).filter(|w| !w.is_empty()).map(Into::into).collect()
}

/// Whether two names differ in letter case at most.
pub fn same_name(a: &str, b: &str) -> bool {
    if a.is_ascii() && b.is_ascii() {
        return a.eq_ignore_ascii_case(b);
    }
    a.nfc().flat_map(char::to_lowercase).eq(b.nfc().flat_map(char::to_lowercase))
}

/// The text without case and accents, as search compares it.
pub fn fold(text: &str) -> String {
    if text.is_ascii() {
        return text.to_ascii_lowercase();
    }
    let mut folded = String::with_capacity(text.len());
    let letters = text.nfkd().flat_map(char::to_lowercase).filter(|c| !is_combining_mark(*c));
    for letter in letters {
        // Unicode does not take these apart, but people type them without their stroke.
        match letter {
            'ß' => folded.push_str("ss"),
            'æ' => folded.push_str("ae"),
            'œ' => folded.push_str("oe"),
            'þ' => folded.push_str("th"),
            'ø' => folded.push('o'),
            'ł' => folded.push('l'),
            'đ' | 'ð' => folded.push('d'),
            'ħ' => folded.push('h'),
            'ı' => folded.push('i'),
            'ς' => folded.push('σ'),
            '’' | '‘' => folded.push('\''),
            '\u{2010}'..='\u{2015}' | '\u{2212}' => folded.push('-'),
            other => folded.push(other),
        }
    }
    folded
}

/// A key that sorts names as people expect: `P-2` before `P-10`, and `Étang` among the E's.
pub fn sort_key(name: &str) -> String {
    let folded = fold(name);
    let mut key = String::with_capacity(folded.len() + 4);
    let mut rest = folded.as_str();
    while let Some(start) = rest.find(|c: char| c.is_ascii_digit()) {
        let (before, from_digits) = rest.split_at(start);
        let end = from_digits.find(|c: char| !c.is_ascii_digit()).unwrap_or(from_digits.len());
        let digits = from_digits[..end].trim_start_matches('0');
        let count = digits.len().min(99) as u8;
        key.push_str(before);
        key.extend([count / 10, count % 10].map(|digit| char::from(b'0' + digit)));
        key.push_str(digits);
        rest = &from_digits[end..];
    }
    key + rest
}

/// The start of a text, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// `1 row`, `2 rows`.
pub fn counted(count: u64, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// `850 kB`, `12 MB`, rounded up.
pub fn size(bytes: u64) -> String {
    match bytes {
        ..2_000_000 => format!("{} kB", bytes.div_ceil(1000)),
        _ => format!("{} MB", bytes.div_ceil(1_000_000)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn folding_drops_case_and_accents() {
        assert_eq!(fold("Château-Arnoux—St"), "chateau-arnoux-st");
        assert_eq!(fold("Łódź Straße Ørje İzmir"), "lodz strasse orje izmir");
        assert_eq!(fold("МОСКВА 巴黎"), "москва 巴黎");
    }

    #[test]
    fn names_sort_with_numbers_in_order() {
        let mut names = ["Zone", "P-10", "étang", "P-2B", "P-002A", "Eye"];
        names.sort_by_key(|name| sort_key(name));
        assert_eq!(names, ["étang", "Eye", "P-002A", "P-2B", "P-10", "Zone"]);
    }

    #[test]
    fn names_match_in_any_case_but_keep_their_accents() {
        assert!(same_name("GRÖSSE", "gro\u{308}sse"));
        assert!(!same_name("Größe", "Grosse"));
    }
}
