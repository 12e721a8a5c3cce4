//! Sets text: chooses fonts, measures, wraps and shortens.

mod fonts;
mod line;

use std::ops::Range;

use unicode_linebreak::linebreaks;
use unicode_segmentation::UnicodeSegmentation;

pub(crate) use self::fonts::{Fonts, Weight};
pub(crate) use self::line::Line;

/// No row holds more. It bounds the work on a huge text.
const MOST_BYTES_IN_ROW: usize = 1000;

#[derive(Clone, Copy)]
pub(crate) struct Style {
    pub size: f32,
    pub weight: Weight,
}

impl Style {
    pub(crate) fn row_height(self) -> f32 {
        1.22 * self.size
    }
}

#[derive(Default)]
pub(crate) struct Paragraph {
    pub rows: Vec<Line>,
    /// No word was split or left out.
    pub is_intact: bool,
}

/// On one line, with single spaces.
pub(crate) fn printable(text: &str) -> String {
    let is_gap = |one: char| {
        one.is_control() || matches!(one, ' ' | '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}')
    };
    text.split(is_gap).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

/// No row is wider than `width`. If there would be too many, the last ends in an ellipsis.
pub(crate) fn wrap(
    fonts: &mut Fonts,
    text: &str,
    style: Style,
    width: f32,
    most_rows: usize,
) -> Paragraph {
    let kept = text.floor_char_boundary(most_rows.saturating_mul(MOST_BYTES_IN_ROW));
    let text = printable(&text[..kept]) + if kept < text.len() { "…" } else { "" };
    let offsets = Line::new(fonts, &text, style).offsets();
    let breaks: Vec<usize> = linebreaks(&text).map(|(at, _)| at).collect();
    let (mut paragraph, mut start) = (Paragraph { rows: Vec::new(), is_intact: true }, 0);
    while start < text.len() && paragraph.rows.len() < most_rows {
        let without_space = |end: usize| start + text[start..end].trim_end_matches(' ').len();
        let fits = |end: &usize| offsets[without_space(*end)] - offsets[start] <= width;
        let letters = ends_of_letters(&text, start..text.len());
        let by_letter = letters.clone().take_while(fits).last().or(letters.clone().next());
        let by_letter = by_letter.unwrap_or(text.len());
        let is_cut = paragraph.rows.len() + 1 == most_rows && by_letter < text.len();
        let by_word = breaks[..breaks.partition_point(|at| *at <= by_letter)].last();
        let by_word = by_word.copied().filter(|at| *at > start && !is_cut);
        let mut end = by_word.unwrap_or(by_letter);
        paragraph.is_intact &= by_word.is_some();
        // Letters join and kern differently at the end of a row, so it is measured once more.
        let row = loop {
            let is_cut = paragraph.rows.len() + 1 == most_rows && end < text.len();
            let shown = [&text[start..without_space(end)], if is_cut { "…" } else { "" }].concat();
            let row = Line::new(fonts, &shown, style);
            match ends_of_letters(&text, start..end).nth_back(1) {
                Some(shorter) if row.width() > width => {
                    (end, paragraph.is_intact) = (shorter, false)
                }
                _ => break row,
            }
        };
        paragraph.rows.push(row);
        start = end + usize::from(text[end..].starts_with(' '));
    }
    paragraph
}

fn ends_of_letters(
    text: &str,
    part: Range<usize>,
) -> impl DoubleEndedIterator<Item = usize> + Clone {
    let start = part.start;
    text[part].grapheme_indices(true).map(move |(at, letter)| start + at + letter.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(text: &str, most_rows: usize) -> Vec<String> {
        let style = Style { size: 10.0, weight: Weight::Regular };
        let rows = wrap(&mut Fonts::new().unwrap(), text, style, 70.0, most_rows).rows;
        assert!(rows.iter().all(|row| row.width() <= 70.0));
        rows.into_iter().map(|row| row.text).collect()
    }

    #[test]
    fn text_breaks_between_words_and_only_a_long_word_is_split() {
        assert_eq!(rows(" Feed\twater\r\npump  two ", 3), ["Feed water", "pump two"]);
        assert_eq!(rows("000000000011111111112", 3), ["00000000001", "1111111112"]);
        assert!(rows(" \n", 3).is_empty());
    }

    #[test]
    fn what_has_no_room_ends_in_an_ellipsis() {
        assert_eq!(rows(&"0".repeat(1_000_000), 2), ["00000000000", "000000000…"]);
        for text in ["مضخة مياه التغذية رقم 12 ", "给水泵", "e\u{301}", "👩‍🔧"]
        {
            assert!(rows(&text.repeat(40), 2)[1].ends_with('…'), "{text}");
        }
    }
}
