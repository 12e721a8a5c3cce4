//! Reads the rows of CSV text, whatever its separator.

use std::collections::BTreeMap;
use std::io::Read;

use crate::table::{Cell, Row, Rows};
use crate::{Error, unreadable};

/// Appended as a last line. If it ends up inside a cell, a quote was never closed.
const END: &str = "\u{1}end\u{1}";

/// The rows, and the separator that was found.
pub(crate) fn read(text: &str) -> Result<(Rows, u8), Error> {
    let declared = declared_separator(text);
    let separator = declared.unwrap_or_else(|| likeliest_separator(text));
    let ending = format!("\n{END}");
    let mut reader = reader(separator, text.as_bytes().chain(ending.as_bytes()));
    let mut lines = LineCounter { text: text.as_bytes(), offset: 0, line: 1 };
    let mut rows = Rows::default();
    let mut spanning = None;
    for record in reader.records().skip(usize::from(declared.is_some())) {
        let record = record.or_else(|cause| unreadable(format!("The CSV is broken: {cause}")))?;
        let start = record.position().map_or(0, |at| at.byte() as usize).min(text.len());
        let number = lines.line_at(start);
        if let Some((from, row)) = spanning.take()
            && has_stray_quote(&text.as_bytes()[from..start], separator)
        {
            return unreadable(format!(
                "A quote (\") in row {row} is not closed until the middle of a later row"
            ));
        }
        spanning = record.iter().any(|cell| cell.contains(['\n', '\r'])).then_some((start, number));
        match record.iter().next_back() {
            Some(END) => break,
            Some(last) if last.ends_with(END) => {
                return unreadable(format!("A quote (\") in row {number} is never closed"));
            }
            _ => rows.push(Row { number, cells: record.iter().map(Cell::text).collect() })?,
        }
    }
    Ok((rows, separator))
}

/// Whether a quoted cell ends with more text after its closing quote, as when `"6 inch` runs on
/// to the `8" pipe` of another row.
fn has_stray_quote(record: &[u8], separator: u8) -> bool {
    let (mut quoted, mut at_start) = (false, true);
    let mut bytes = record.iter().copied().peekable();
    while let Some(byte) = bytes.next() {
        let ends_cell = |byte: u8| [separator, b'\r', b'\n'].contains(&byte);
        if byte == b'"' && quoted && bytes.next_if_eq(&b'"').is_none() {
            while bytes.next_if_eq(&b' ').is_some() {}
            if bytes.peek().is_some_and(|next| !ends_cell(*next)) {
                return true;
            }
            quoted = false;
        } else if byte == b'"' && at_start {
            quoted = true;
        }
        at_start = !quoted && ends_cell(byte);
    }
    false
}

fn reader<R: Read>(separator: u8, source: R) -> csv::Reader<R> {
    csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(source)
}

/// Excel's first line `sep=;`.
fn declared_separator(text: &str) -> Option<u8> {
    let line = text.split(['\r', '\n']).next()?.trim_matches('"').as_bytes();
    (line.len() > 4 && line[..4].eq_ignore_ascii_case(b"sep=")).then(|| line[4])
}

/// The separator that gives most rows one width. Among equals the comma comes last, because it
/// is also a decimal mark.
fn likeliest_separator(text: &str) -> u8 {
    let score = |separator: &u8| {
        let mut widths = BTreeMap::<usize, usize>::new();
        for record in reader(*separator, text.as_bytes()).byte_records().take(200).flatten() {
            *widths.entry(record.len()).or_default() += 1;
        }
        widths.into_iter().filter(|(width, _)| *width > 1).map(|(w, rows)| (rows, w)).max()
    };
    [b',', b'|', b';', b'\t']
        .into_iter()
        .filter(|separator| score(separator).is_some())
        .max_by_key(score)
        .unwrap_or(b',')
}

/// The csv crate counts `\n` only and starts a record before any blank lines, so its line numbers
/// are not the ones that an editor shows.
struct LineCounter<'a> {
    text: &'a [u8],
    offset: usize,
    line: u64,
}

impl LineCounter<'_> {
    fn line_at(&mut self, start: usize) -> u64 {
        while let Some(&byte) = self.text.get(self.offset) {
            if self.offset >= start && byte != b'\r' && byte != b'\n' {
                break;
            }
            self.offset += 1;
            let lone_return = byte == b'\r' && self.text.get(self.offset) != Some(&b'\n');
            self.line += u64::from(byte == b'\n' || lone_return);
        }
        self.line
    }
}
