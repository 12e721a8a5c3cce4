//! Reads the rows of one sheet of an XLSX workbook.

use std::io::Cursor;

use calamine::{DataRef, ExcelDateTime, Reader, SheetType, SheetVisible, Xlsx, XlsxError};
use jiff::civil::Date;
use walkdown_model::Value;
use walkdown_model::text::same_name;

use crate::table::{Cell, Row, Rows};
use crate::{Error, unreadable};

type Workbook<'a> = Xlsx<Cursor<&'a [u8]>>;

/// Reads the sheet called `wanted`, else the visible one with the most cells.
pub(crate) fn read(
    bytes: &[u8],
    wanted: Option<&str>,
    notes: &mut Vec<String>,
) -> Result<Rows, Error> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(broken)?;
    let sheets = workbook.sheets_metadata().iter().filter(|sheet| {
        sheet.typ == SheetType::WorkSheet
            && (wanted.is_some() || sheet.visible == SheetVisible::Visible)
    });
    let names: Vec<String> = sheets.map(|sheet| sheet.name.clone()).collect();
    if let Some(wanted) = wanted {
        return match names.iter().find(|name| same_name(name, wanted)) {
            Some(name) => read_sheet(&mut workbook, name),
            None => unreadable(format!(
                "There is no sheet “{wanted}”. The sheets are: {}",
                names.join(", ")
            )),
        };
    }
    let mut largest: Option<(&String, Rows)> = None;
    for name in &names {
        let rows = read_sheet(&mut workbook, name)?;
        if largest.as_ref().is_none_or(|(_, known)| rows.cells() > known.cells()) {
            largest = Some((name, rows));
        }
    }
    if let Some((name, _)) = largest.as_ref().filter(|_| names.len() > 1) {
        notes.push(format!("Only the largest sheet, “{name}”, was read, of: {}", names.join(", ")));
    }
    Ok(largest.map(|(_, rows)| rows).unwrap_or_default())
}

/// Goes cell by cell: one stray cell far out would make a whole range too large for memory.
fn read_sheet(workbook: &mut Workbook, name: &str) -> Result<Rows, Error> {
    let merged = workbook.merge_cells_by_sheet_name(name).map_err(broken)?;
    let mut cells = workbook.worksheet_cells_reader(name).map_err(broken)?;
    let mut rows = Rows::default();
    let mut row = Row::default();
    while let Some((found, style)) = cells.next_cell_with_style_id().map_err(broken)? {
        let (line, column) = found.get_position();
        let number = u64::from(line) + 1;
        if number != row.number {
            rows.push(std::mem::replace(&mut row, Row { number, cells: Vec::new() }))?;
        }
        let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
        let read = padded(cell(found.get_value()), format.map_or("", |format| &format.format_code));
        row.set(column as usize, read)?;
    }
    rows.push(row)?;
    for area in merged.iter().filter(|area| area.start.1 == area.end.1) {
        rows.fill_down(
            area.start.1 as usize,
            u64::from(area.start.0) + 1..=u64::from(area.end.0) + 1,
        )?;
    }
    Ok(rows)
}

/// A postcode is often the number 6776 in the format `00000`, and means 06776.
fn padded(cell: Cell, format: &str) -> Cell {
    match cell {
        Cell::Typed(Value::Integer(number @ 0..))
            if format.bytes().all(|byte| byte == b'0')
                && number.to_string().len() < format.len() =>
        {
            Cell::text(&format!("{number:00$}", format.len()))
        }
        other => other,
    }
}

fn cell(data: &DataRef) -> Cell {
    match data {
        DataRef::Empty | DataRef::Error(_) => Cell::Empty,
        DataRef::Bool(boolean) => Cell::Typed(Value::Boolean(*boolean)),
        DataRef::Int(integer) => Cell::Typed(Value::Integer(*integer)),
        DataRef::Float(number) if number.fract() == 0.0 && number.abs() < 1e15 => {
            Cell::Typed(Value::Integer(*number as i64))
        }
        DataRef::Float(number) => Cell::Typed(Value::Number(*number)),
        DataRef::DateTime(moment) => date_cell(moment),
        DataRef::SharedString(text) => Cell::text(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            Cell::text(text)
        }
    }
}

/// A time of day has no zone in a workbook, so it is kept as text.
fn date_cell(moment: &ExcelDateTime) -> Cell {
    if moment.is_duration() || moment.as_f64() < 1.0 {
        let seconds = (moment.as_f64() * 86_400.0).round() as i64;
        let (sign, seconds) = (if seconds < 0 { "-" } else { "" }, seconds.unsigned_abs());
        let (hours, minutes) = (seconds / 3600, seconds / 60 % 60);
        return Cell::text(&format!("{sign}{hours:02}:{minutes:02}:{:02}", seconds % 60));
    }
    let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
    match Date::new(year as i16, month as i8, day as i8) {
        Ok(date) if (hour, minute, second) == (0, 0, 0) => Cell::Typed(Value::Date(date)),
        Ok(date) => Cell::text(&format!("{date} {hour:02}:{minute:02}:{second:02}")),
        Err(_) => Cell::Typed(Value::Number(moment.as_f64())),
    }
}

fn broken(cause: XlsxError) -> Error {
    Error::Unreadable(format!("The file is not a whole XLSX workbook ({cause})"))
}
