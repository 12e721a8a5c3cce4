//! Tells a file's format by its content, and reads its rows.

mod delimited;
mod json;
mod ods;
mod sheets;
mod xls;
mod xlsx;

use std::io::{BufRead, BufReader, Read, Seek};

use encoding_rs::WINDOWS_1252;
use walkdown_model::text::excerpt;

use self::sheets::Sheets;
use crate::decode::{self, Decoded};
use crate::rows::{Keeping, Rows};
use crate::{Error, ReadOptions, Row, unreadable};

pub(crate) enum Kind {
    /// With its separator.
    Text(u8),
    /// With the names of its sheets.
    Workbook(Vec<String>),
    /// With its header, which is not among the rows.
    Json(Row),
}

/// A guess that cannot be checked is added to `notes`.
pub(crate) fn read(
    mut file: impl BufRead + Seek,
    options: &ReadOptions,
    keeping: Keeping,
    notes: &mut Vec<String>,
) -> Result<(Rows, Kind), Error> {
    let mut sheets = Sheets::new(options.sheet.as_deref(), keeping);
    match file.fill_buf()? {
        [b'P', b'K', 3, 4, ..] => match ods::is_one(&mut file) {
            true => ods::read(file, &mut sheets)?,
            false => xlsx::read(file, &mut sheets)?,
        },
        [0xd0, 0xcf, 0x11, 0xe0, ..] => xls::read(file, &mut sheets)?,
        [b'%', b'P', b'D', b'F', ..] => return unreadable("The file is a PDF, not a table"),
        _ => return read_text(file, options.encoding.as_deref(), keeping, notes),
    }
    sheets.chosen(notes).map(|(rows, names)| (rows, Kind::Workbook(names)))
}

fn read_text(
    mut file: impl BufRead + Seek,
    label: Option<&str>,
    keeping: Keeping,
    notes: &mut Vec<String>,
) -> Result<(Rows, Kind), Error> {
    let (encoding, mut start) = (decode::encoding(&mut file, label)?, Vec::new());
    Decoded::new(&mut file, encoding)?.take(1 << 20).read_to_end(&mut start)?;
    if !decode::is_text(&start) {
        return unreadable("The file is no table in CSV, JSON, XLSX, XLS or ODS");
    }
    if encoding == WINDOWS_1252 && label.is_none() {
        let mut pieces = BufReader::new(Decoded::new(&mut file, encoding)?).split(b'\n');
        let line = pieces.find(|line| !line.as_ref().is_ok_and(|line| line.is_ascii()));
        let line = String::from_utf8(line.transpose()?.unwrap_or_default()).unwrap_or_default();
        let sample = line.split([',', ';', '\t', '|', '\r']).find(|cell| !cell.is_ascii());
        notes.push(format!(
            "The file is not UTF-8 and was read as Windows-1252. If “{}” looks wrong, save it as \
             UTF-8 or {}",
            excerpt(sample.unwrap_or_default()),
            walkdown_model::TableChoices::ENCODING_HINT
        ));
    }
    let (text, mut marks) =
        (Decoded::new(file, encoding)?, start.iter().filter(|byte| !byte.is_ascii_whitespace()));
    match [marks.next(), marks.next()] {
        [Some(b'['), Some(b'{' | b']')] | [Some(b'{'), Some(b'"')] => json::read(text, keeping),
        [Some(b'<'), Some(b'?')] => {
            unreadable("The file is XML, which needs a mapping (--mapping)")
        }
        _ => delimited::read(text, &start, keeping),
    }
}
