//! A table: its header, found below any title, and its rows.

use std::borrow::Cow;
use std::ops::RangeInclusive;

use walkdown_model::text::same_name;
use walkdown_model::{DecimalMark, Value};

use crate::{DateOrder, Error, MAX_COLUMNS, MAX_ROWS, decode, delimited, unreadable, workbook};

/// Settles what a file leaves open.
#[derive(Clone, Debug, Default)]
pub struct ReadOptions {
    pub sheet: Option<String>,
    pub encoding: Option<String>,
    /// Counted from 1, as a spreadsheet shows it.
    pub header_row: Option<u64>,
    pub decimal: Option<DecimalMark>,
    pub date_order: Option<DateOrder>,
}

#[derive(Debug)]
pub struct Table {
    /// Not empty, and distinct in any letter case.
    pub headers: Vec<String>,
    /// The rows below the header that hold anything.
    pub rows: Vec<Row>,
    /// Choices made in reading that the user should know of.
    pub notes: Vec<String>,
    pub(crate) options: ReadOptions,
    /// A workbook, or text separated by commas, where `1.234` has decimals unless shown otherwise.
    pub(crate) suggests_point: bool,
}

#[derive(Debug, Default)]
pub struct Row {
    /// The line of the file, or the row of the sheet.
    pub number: u64,
    pub(crate) cells: Vec<Cell>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Cell {
    Empty,
    /// Trimmed, and not empty.
    Text(Box<str>),
    /// A value whose type the workbook states.
    Typed(Value),
}

impl Cell {
    pub(crate) fn text(text: &str) -> Self {
        match text.trim_matches(|c: char| c.is_whitespace() || "\u{200b}\u{feff}".contains(c)) {
            "" => Self::Empty,
            text if text.contains('\r') => {
                Self::Text(text.replace("\r\n", "\n").replace('\r', "\n").into())
            }
            text => Self::Text(text.into()),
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

    fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| **cell != Cell::Empty).count()
    }
}

fn check_width(row: u64, width: usize) -> Result<(), Error> {
    if width > MAX_COLUMNS {
        return unreadable(format!("Row {row} has more than {MAX_COLUMNS} columns"));
    }
    Ok(())
}

/// Collects the rows that hold anything, within the limits.
#[derive(Default)]
pub(crate) struct Rows(Vec<Row>);

impl Rows {
    pub(crate) fn push(&mut self, row: Row) -> Result<(), Error> {
        check_width(row.number, row.width())?;
        if self.0.len() > MAX_ROWS {
            return unreadable(format!("The table has more than {MAX_ROWS} rows"));
        }
        if row.width() > 0 {
            self.0.push(row);
        }
        Ok(())
    }

    pub(crate) fn cells(&self) -> usize {
        self.0.iter().map(Row::filled).sum()
    }

    /// A cell that is merged over several rows belongs to each of them.
    pub(crate) fn fill_down(
        &mut self,
        column: usize,
        numbers: RangeInclusive<u64>,
    ) -> Result<(), Error> {
        let first = self.0.partition_point(|row| row.number < *numbers.start());
        let mut rows = self.0[first..].iter_mut().take_while(|row| numbers.contains(&row.number));
        let Some(cell) = rows.next().map(|top| top.cell(column).clone()) else { return Ok(()) };
        rows.try_for_each(|row| row.set(column, cell.clone()))
    }
}

impl Table {
    /// Reads a CSV or XLSX file. Its content tells which it is, not its name.
    pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Self, Error> {
        let mut notes = Vec::new();
        let (Rows(mut rows), separator) = if bytes.starts_with(b"PK\x03\x04") {
            (workbook::read(bytes, options.sheet.as_deref(), &mut notes)?, None)
        } else if bytes.starts_with(b"\xd0\xcf\x11\xe0") {
            return unreadable(
                "The file is an old XLS workbook or has a password. Save it as XLSX, without one",
            );
        } else if bytes.starts_with(b"%PDF") {
            return unreadable("The file is a PDF, not a CSV or XLSX table");
        } else {
            let text = decode::decode(bytes, options.encoding.as_deref(), &mut notes)?;
            let (rows, separator) = delimited::read(&text)?;
            (rows, Some(separator))
        };

        let index = header_index(&rows, options.header_row)?;
        let header = rows.drain(..=index).next_back().unwrap_or_default();
        if rows.is_empty() {
            return unreadable("The table has no rows below its header");
        }
        // In a sheet, a cell beyond the header is a column without a name. In text it means that
        // the row has a stray separator, which the importer reports.
        let widest = rows.iter().map(Row::width).max().unwrap_or(0);
        let named = if separator.is_some() { widest.min(header.cells.len()) } else { widest };
        let (headers, kept) = name_columns(&header, named.max(header.width()), &rows);
        if kept.contains(&false) {
            for row in &mut rows {
                let mut keep = kept.iter();
                row.cells.retain(|_| *keep.next().unwrap_or(&true));
            }
        }
        let suggests_point = separator.is_none_or(|separator| separator == b',');
        Ok(Self { headers, rows, notes, options: options.clone(), suggests_point })
    }

    /// The index of the column with this header.
    pub fn column(&self, name: &str) -> Result<usize, Error> {
        let name = tidy_header(name);
        self.headers
            .iter()
            .position(|header| same_name(header, &name))
            .ok_or_else(|| Error::NoSuchColumn { name, columns: self.headers.clone() })
    }
}

/// Titles and notes fill a cell or two, so the header is the first row that is nearly full.
fn header_index(rows: &[Row], wanted: Option<u64>) -> Result<usize, Error> {
    if let Some(wanted) = wanted {
        let index = rows.iter().position(|row| row.number == wanted);
        return index.map_or_else(|| unreadable(format!("Row {wanted} is empty")), Ok);
    }
    let fullest = rows.iter().take(50).map(Row::filled).max().unwrap_or(0);
    let index = rows.iter().position(|row| row.filled() * 3 >= fullest * 2);
    let Some(index) = index else { return unreadable("The file is empty") };
    // A title as wide as the table gives itself away by a number above a row of words alone.
    let has_number = |row: &Row| {
        row.cells.iter().filter_map(Cell::as_text).any(|text| text.parse::<f64>().is_ok())
    };
    let is_title = match &rows[index..] {
        [title, header, first, ..] => {
            has_number(title)
                && header.filled() == fullest
                && !has_number(header)
                && has_number(first)
        }
        _ => false,
    };
    Ok(index + usize::from(is_title))
}

/// The names of the columns that have a header or a value, and which columns those are.
fn name_columns(header: &Row, width: usize, rows: &[Row]) -> (Vec<String>, Vec<bool>) {
    let mut names: Vec<String> = Vec::new();
    let mut kept = Vec::new();
    for column in 0..width {
        let stated = header.cell(column).as_text().map(|text| tidy_header(&text));
        let keep = stated.is_some() || rows.iter().any(|row| *row.cell(column) != Cell::Empty);
        kept.push(keep);
        if keep {
            let base = stated.unwrap_or_else(|| format!("Column {}", column + 1));
            let numbered = (2..).map(|number| format!("{base} ({number})"));
            let mut options = std::iter::once(base.clone()).chain(numbered);
            names.extend(options.find(|name| !names.iter().any(|taken| same_name(taken, name))));
        }
    }
    (names, kept)
}

fn tidy_header(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
