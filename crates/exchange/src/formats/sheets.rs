//! What all workbooks share: the choice of a sheet, merged cells, and cells as they are shown.

use std::collections::HashMap;

use calamine::{DataRef, ExcelDateTime};
use jiff::civil::Date;
use walkdown_model::Value;
use walkdown_model::text::same_name;

use crate::rows::{Keeping, Rows};
use crate::{Cell, Error, Row, unreadable};

/// Keeps the sheet that is wanted, else the visible one with the most cells.
pub(super) struct Sheets<'a> {
    wanted: Option<&'a str>,
    keeping: Keeping,
    names: Vec<String>,
    best: Option<Sheet>,
}

/// One sheet, which takes its cells row by row.
pub(super) struct Sheet {
    name: String,
    rows: Rows,
    row: Row,
    /// How many cells show an error, and the row of the first.
    errors: (u64, Option<u64>),
    /// The last row of each area that is merged downwards, by its first row and its column.
    merged: HashMap<(u64, usize), u64>,
    /// The merged cells that reach further down, each with its column and its last row.
    hanging: Vec<(Cell, usize, u64)>,
}

impl<'a> Sheets<'a> {
    pub(super) fn new(wanted: Option<&'a str>, keeping: Keeping) -> Self {
        Self { wanted, keeping, names: Vec::new(), best: None }
    }

    /// A sheet to fill, unless this one need not be read.
    pub(super) fn begin(&mut self, name: &str, is_visible: bool) -> Option<Sheet> {
        self.names.extend((is_visible || self.wanted.is_some()).then(|| name.to_owned()));
        self.wanted.map_or(is_visible, |wanted| same_name(wanted, name)).then(|| Sheet {
            name: name.to_owned(),
            rows: Rows::new(self.keeping),
            row: Row::default(),
            errors: (0, None),
            merged: HashMap::new(),
            hanging: Vec::new(),
        })
    }

    pub(super) fn end(&mut self, mut sheet: Sheet) -> Result<(), Error> {
        sheet.end_row()?;
        if self.best.as_ref().is_none_or(|best| sheet.rows.cells > best.rows.cells) {
            self.best = Some(sheet);
        }
        Ok(())
    }

    pub(super) fn chosen(self, notes: &mut Vec<String>) -> Result<(Rows, Vec<String>), Error> {
        let names = self.names.join(", ");
        match (self.best, self.wanted) {
            (None, Some(wanted)) => {
                unreadable(format!("There is no sheet “{wanted}”. The sheets are: {names}"))
            }
            (None, None) => unreadable("The file is empty"),
            (Some(Sheet { name, rows, errors: (count, first), .. }), wanted) => {
                notes.extend(first.map(|row| {
                    format!(
                        "An error such as #N/A counts as an empty cell: {}, from row {row} on",
                        walkdown_model::text::counted(count, "cell")
                    )
                }));
                let note = format!("Only the largest sheet, “{name}”, was read, of: {names}");
                notes.extend((wanted.is_none() && self.names.len() > 1).then_some(note));
                Ok((rows, self.names))
            }
        }
    }
}

impl Sheet {
    /// A cell that is merged over several rows belongs to each of them. Lines count from 0.
    pub(super) fn merge(&mut self, (line, column): (u32, u32), last: (u32, u32)) {
        if column == last.1 {
            self.merged.insert((u64::from(line) + 1, column as usize), u64::from(last.0) + 1);
        }
    }

    /// A cell that shows an error is `None`.
    pub(super) fn set(
        &mut self,
        (line, column): (u32, u32),
        cell: Option<Cell>,
    ) -> Result<(), Error> {
        let (number, column) = (u64::from(line) + 1, column as usize);
        let cell = cell.unwrap_or_else(|| {
            self.errors = (self.errors.0 + 1, self.errors.1.or(Some(number)));
            Cell::Empty
        });
        if number != self.row.number {
            self.end_row()?;
            self.row.number = number;
        }
        let last = self.merged.remove(&(number, column));
        self.hanging.extend(last.map(|last| (cell.clone(), column, last)));
        self.row.set(column, cell)
    }

    fn end_row(&mut self) -> Result<(), Error> {
        let mut row = std::mem::take(&mut self.row);
        self.hanging.retain(|(.., last)| *last >= row.number);
        if row.width() > 0 {
            self.hanging.iter().try_for_each(|(cell, column, _)| row.set(*column, cell.clone()))?;
        }
        self.rows.push(row)
    }
}

/// How many digits a format such as `00000` shows at least.
pub(super) fn least_digits(format: &str) -> usize {
    if format.bytes().all(|byte| byte == b'0') { format.len() } else { 0 }
}

/// A postcode is often the number 6776 in the format `00000`, and means 06776.
pub(super) fn padded(cell: Cell, digits: usize) -> Cell {
    match cell {
        Cell::Typed(Value::Integer(number @ 0..)) if number.to_string().len() < digits => {
            Cell::text(&format!("{number:0digits$}"))
        }
        other => other,
    }
}

pub(super) fn cell(data: &DataRef) -> Option<Cell> {
    Some(match data {
        DataRef::Error(_) => return None,
        DataRef::Empty => Cell::Empty,
        DataRef::Bool(boolean) => Cell::Typed(Value::Boolean(*boolean)),
        DataRef::Int(integer) => Cell::Typed(Value::Integer(*integer)),
        DataRef::Float(number) => Cell::number(*number),
        DataRef::DateTime(moment) => date_cell(moment),
        DataRef::SharedString(text) => Cell::text(text),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => {
            Cell::text(text)
        }
    })
}

pub(super) fn clock_cell(seconds: f64) -> Cell {
    let seconds = seconds.round() as i64;
    let (sign, seconds) = (if seconds < 0 { "-" } else { "" }, seconds.unsigned_abs());
    Cell::text(&format!("{sign}{:02}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60))
}

/// A time of day has no zone in a workbook, so it is kept as text.
pub(super) fn moment_cell(date: Date, [hour, minute, second]: [u8; 3]) -> Cell {
    match (hour, minute, second) {
        (0, 0, 0) => Cell::Typed(Value::Date(date)),
        _ => Cell::text(&format!("{date} {hour:02}:{minute:02}:{second:02}")),
    }
}

fn date_cell(moment: &ExcelDateTime) -> Cell {
    if moment.is_duration() || moment.as_f64() < 1.0 {
        return clock_cell(moment.as_f64() * 86_400.0);
    }
    let (year, month, day, hour, minute, second, _) = moment.to_ymd_hms_milli();
    match Date::new(year as i16, month as i8, day as i8) {
        Ok(date) => moment_cell(date, [hour, minute, second]),
        Err(_) => Cell::Typed(Value::Number(moment.as_f64())),
    }
}
