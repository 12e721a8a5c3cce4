//! Reads the rows of CSV text, whatever its separator.

use std::collections::{BTreeMap, VecDeque};
use std::io::{self, Read};

use super::Kind;
use crate::rows::{Keeping, Rows};
use crate::{Cell, Error, Row, unreadable};

/// Appended as a last line. If it ends up inside a cell, a quote was never closed.
const END: &str = "\u{1}end\u{1}";
const MAX_ROW_BYTES: usize = 16 << 20;

/// `start` repeats the first part of the text.
pub(super) fn read(text: impl Read, start: &[u8], keeping: Keeping) -> Result<(Rows, Kind), Error> {
    let declared = declared_separator(start);
    let separator = declared.unwrap_or_else(|| likeliest_separator(start));
    let ending = format!("\n{END}");
    let tap = Tap {
        text: text.chain(ending.as_bytes()),
        kept: VecDeque::new(),
        line: 1,
        after_return: false,
    };
    let (mut reader, mut record) = (reader(separator, tap), csv::StringRecord::new());
    let (mut rows, mut offset) = (Rows::new(keeping), 0);
    while reader.read_record(&mut record).or_else(|cause| unreadable(cause.to_string()))? {
        let (from, is_first) = (offset, offset == 0);
        offset = reader.position().byte();
        let (number, raw) = reader.get_mut().record((offset - from) as usize);
        match record.iter().next_back() {
            Some(END) => break,
            Some(last) if last.ends_with(END) => {
                return unreadable(format!("A quote (\") in row {number} is never closed"));
            }
            _ if record.as_slice().contains(['\n', '\r']) && has_stray_quote(&raw, separator) => {
                return unreadable(format!(
                    "A quote (\") in row {number} is not closed until the middle of a later row"
                ));
            }
            _ if is_first && declared.is_some() => {}
            _ => rows.push(Row { number, cells: record.iter().map(Cell::text).collect() })?,
        }
    }
    Ok((rows, Kind::Text(separator)))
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
fn declared_separator(text: &[u8]) -> Option<u8> {
    let line = text.split(|byte| b"\r\n".contains(byte)).next()?;
    let line = line.strip_prefix(b"\"").unwrap_or(line);
    (line.len() > 4 && line[..4].eq_ignore_ascii_case(b"sep=")).then(|| line[4])
}

/// The separator that gives most rows one width. Among equals the comma comes last, because it
/// is also a decimal mark.
fn likeliest_separator(text: &[u8]) -> u8 {
    let score = |separator: &u8| {
        let mut widths = BTreeMap::<usize, usize>::new();
        for record in reader(*separator, text).byte_records().take(200).flatten() {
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

/// Keeps the text of the record that is being read. The csv crate counts `\n` only and starts a
/// record before any blank lines, so its line numbers are not the ones that an editor shows.
struct Tap<R> {
    text: R,
    kept: VecDeque<u8>,
    line: u64,
    after_return: bool,
}

impl<R> Tap<R> {
    /// Gives the next bytes up, with the line on which their text starts.
    fn record(&mut self, length: usize) -> (u64, Vec<u8>) {
        let raw: Vec<u8> = self.kept.drain(..length.min(self.kept.len())).collect();
        let mut start = None;
        for byte in &raw {
            match byte {
                b'\n' if self.after_return => {}
                b'\r' | b'\n' => self.line += 1,
                _ => _ = start.get_or_insert(self.line),
            }
            self.after_return = *byte == b'\r';
        }
        (start.unwrap_or(self.line), raw)
    }
}

impl<R: Read> Read for Tap<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.kept.len() > MAX_ROW_BYTES {
            return Err(io::Error::other(format!(
                "Row {} is longer than 16 MiB. Perhaps a quote (\") in it is never closed",
                self.line
            )));
        }
        self.text.read(buffer).inspect(|count| self.kept.extend(&buffer[..*count]))
    }
}
