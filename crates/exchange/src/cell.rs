//! A row and its cells.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};
use walkdown_model::Value;

use crate::{Error, MAX_COLUMNS, unreadable};

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Row {
    /// The line of the file, or the row of the sheet.
    pub number: u64,
    pub(crate) cells: Vec<Cell>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Cell {
    Empty,
    /// Trimmed, and not empty.
    Text(Box<str>),
    /// A value whose type the workbook states.
    Typed(Value),
}

impl Cell {
    pub fn text(text: &str) -> Self {
        match text.trim_matches(|c: char| c.is_whitespace() || "\u{200b}\u{feff}".contains(c)) {
            "" => Self::Empty,
            text if text.contains('\r') => {
                Self::Text(text.replace("\r\n", "\n").replace('\r', "\n").into())
            }
            text => Self::Text(text.into()),
        }
    }

    /// Workbooks do not tell whole numbers from others.
    pub(crate) fn number(number: f64) -> Self {
        match number.fract() == 0.0 && number.abs() < 1e15 {
            true => Self::Typed(Value::Integer(number as i64)),
            false => Self::Typed(Value::Number(number)),
        }
    }

    pub fn as_text(&self) -> Option<Cow<'_, str>> {
        match self {
            Self::Empty => None,
            Self::Text(text) => Some(Cow::Borrowed(text)),
            Self::Typed(value) => Some(Cow::Owned(value.to_string())),
        }
    }
}

impl Row {
    /// Notes which columns it has something in.
    pub(crate) fn mark_used(&self, used: &mut Vec<bool>) {
        used.resize(used.len().max(self.width()), false);
        used.iter_mut().zip(&self.cells).for_each(|(used, cell)| *used |= *cell != Cell::Empty);
    }

    pub fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(&Cell::Empty)
    }

    /// The number of columns up to the last one that holds something.
    pub fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| *cell != Cell::Empty).map_or(0, |last| last + 1)
    }

    pub(crate) fn set(&mut self, column: usize, cell: Cell) -> Result<(), Error> {
        if cell != Cell::Empty {
            check_width(self.number, column + 1)?;
            self.cells.resize(self.cells.len().max(column + 1), Cell::Empty);
            self.cells[column] = cell;
        }
        Ok(())
    }

    pub(crate) fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| **cell != Cell::Empty).count()
    }
}

pub(crate) fn check_width(row: u64, width: usize) -> Result<(), Error> {
    if width > MAX_COLUMNS {
        return unreadable(format!("Row {row} has more than {MAX_COLUMNS} columns"));
    }
    Ok(())
}
