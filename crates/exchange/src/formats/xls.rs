//! Reads a workbook of Excel 97 to 2003.

use std::collections::HashMap;
use std::io::{self, Read, Seek};

use calamine::{Data, DataRef, Reader, SheetType, SheetVisible, Xls, XlsError};

use super::sheets::{Sheets, cell, least_digits, padded};
use crate::Error;

pub(super) fn read(mut file: impl Read + Seek, sheets: &mut Sheets) -> Result<(), Error> {
    let digits = padded_cells(&mut file).unwrap_or_default();
    file.rewind()?;
    let mut workbook = Xls::new(file).map_err(broken)?;
    for (index, about) in workbook.sheets_metadata().to_vec().into_iter().enumerate() {
        let is_visible = about.visible == SheetVisible::Visible;
        let sheet =
            (about.typ == SheetType::WorkSheet).then(|| sheets.begin(&about.name, is_visible));
        let Some(mut sheet) = sheet.flatten() else { continue };
        for area in workbook.merge_cells_by_sheet_name(&about.name).map_err(broken)? {
            sheet.merge(area.start, area.end);
        }
        let range = workbook.worksheet_range(&about.name).map_err(broken)?;
        let (top, left) = range.start().unwrap_or_default();
        for (line, column, data) in range.used_cells() {
            let at = (top + line as u32, left + column as u32);
            let least = digits.get(&(index, at)).copied().unwrap_or(0);
            sheet.set(at, cell(&borrowed(data)).map(|cell| padded(cell, least)))?;
        }
        sheets.end(sheet)?;
    }
    Ok(())
}

fn borrowed(data: &Data) -> DataRef<'_> {
    match data {
        Data::Empty => DataRef::Empty,
        Data::Error(error) => DataRef::Error(error.clone()),
        Data::Bool(boolean) => DataRef::Bool(*boolean),
        Data::Int(integer) => DataRef::Int(*integer),
        Data::Float(number) => DataRef::Float(*number),
        Data::DateTime(moment) => DataRef::DateTime(*moment),
        Data::String(text) | Data::DateTimeIso(text) | Data::DurationIso(text) => {
            DataRef::SharedString(text)
        }
    }
}

/// A sheet's index, and a line and a column in it.
type Address = (usize, (u32, u32));

/// The least digits of each number in a format such as `00000`, which calamine does not tell.
/// The records are those of [MS-XLS] 2.4.
fn padded_cells(file: impl Read + Seek) -> io::Result<HashMap<Address, usize>> {
    const FORMULA: u16 = 0x0006;
    const SHEET: u16 = 0x0085;
    const SHORT_NUMBERS: u16 = 0x00bd;
    const STYLE: u16 = 0x00e0;
    const NUMBER: u16 = 0x0203;
    const SHORT_NUMBER: u16 = 0x027e;
    const FORMAT: u16 = 0x041e;

    let mut stream = Vec::new();
    cfb::CompoundFile::open(file)?.open_stream("Workbook")?.read_to_end(&mut stream)?;
    let (mut formats, mut styles, mut starts) = (HashMap::new(), Vec::new(), Vec::new());
    let (mut found, mut sheet, mut offset) = (HashMap::new(), 0, 0);
    while let Some(&[a, b, c, d]) = stream.get(offset..offset + 4) {
        let end = offset + 4 + usize::from(u16::from_le_bytes([c, d]));
        let body = stream.get(offset + 4..end).unwrap_or_default();
        let word =
            |at: usize| body.get(at..at + 2).map_or(0, |two| u16::from_le_bytes([two[0], two[1]]));
        sheet = starts.iter().position(|start| *start == offset).unwrap_or(sheet);
        let mut note = |column: u32, style: u16| {
            let digits = styles.get(usize::from(style)).and_then(|format| formats.get(format));
            found.extend(digits.map(|digits| ((sheet, (word(0).into(), column)), *digits)));
        };
        match u16::from_le_bytes([a, b]) {
            NUMBER | SHORT_NUMBER | FORMULA => note(word(2).into(), word(4)),
            SHORT_NUMBERS => (0..body.len().saturating_sub(6) / 6)
                .for_each(|nth| note(u32::from(word(2)) + nth as u32, word(4 + 6 * nth))),
            SHEET => starts.push(usize::from(word(0)) | usize::from(word(2)) << 16),
            STYLE => styles.push(word(2)),
            FORMAT => {
                // Its letters have one byte or two.
                let text = String::from_utf8_lossy(body.get(5..).unwrap_or_default());
                let digits = least_digits(&text.replace('\0', ""));
                formats.extend((digits > 1).then_some((word(0), digits)));
            }
            _ => {}
        }
        offset = end;
    }
    Ok(found)
}

fn broken(cause: XlsError) -> Error {
    Error::Unreadable(format!("The file has a password, or is not a whole XLS workbook ({cause})"))
}
