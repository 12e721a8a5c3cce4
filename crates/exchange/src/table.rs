//! A table: its header and its rows.

use std::borrow::Cow;
use std::io::{BufRead, BufReader, Cursor, Seek};
use std::path::Path;

use walkdown_model::text::same_name;
use walkdown_model::{DecimalMark, TableChoices};

use crate::formats::{self, Kind};
use crate::rows::{Keeping, Spool};
use crate::{Cell, DateOrder, Error, MAX_FILE_BYTES, Row, export, header, own, unreadable};

/// How many cells of an opened file stay in memory.
const CELLS_HELD: usize = 200_000;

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

impl From<&TableChoices> for ReadOptions {
    fn from(choices: &TableChoices) -> Self {
        let order = |day_first| if day_first { DateOrder::DayFirst } else { DateOrder::MonthFirst };
        Self {
            sheet: choices.sheet.clone(),
            encoding: choices.encoding.clone(),
            header_row: None,
            decimal: choices.decimal,
            date_order: choices.day_first.map(order),
        }
    }
}

#[derive(Debug)]
pub struct Table {
    /// Not empty, and distinct in any letter case.
    pub headers: Vec<String>,
    /// The rows that are in memory: all after [`Self::read`], and the first after [`Self::open`].
    pub rows: Vec<Row>,
    /// Choices made in reading that the user should know of.
    pub notes: Vec<String>,
    /// Those of a workbook.
    pub sheets: Vec<String>,
    pub(crate) options: ReadOptions,
    /// A workbook, or text separated by commas, where `1.234` has decimals unless shown otherwise.
    pub(crate) suggests_point: bool,
    spool: Spool,
    tidying: Tidying,
}

/// What is done to a row as the file has it.
#[derive(Debug)]
struct Tidying {
    /// False for a column without a header or a value.
    kept: Vec<bool>,
    /// Whether text carries the apostrophes by which an export keeps it from being a formula.
    is_guarded: bool,
}

impl Table {
    /// Whether it is one sheet of several, which nobody has named.
    pub fn is_guessed_sheet(&self) -> bool {
        self.sheets.len() > 1 && self.options.sheet.is_none()
    }

    /// Reads a file in any of the formats. Its content tells which it is, not its name.
    pub fn read(bytes: &[u8], options: &ReadOptions) -> Result<Self, Error> {
        Self::from(Cursor::new(bytes), options, usize::MAX)
    }

    /// Like [`Self::read`], in bounded memory.
    pub fn open(path: &Path, options: &ReadOptions) -> Result<Self, Error> {
        let opened = std::fs::File::open(path).and_then(|file| Ok((file.metadata()?, file)));
        match opened {
            Err(cause) => unreadable(format!("The file cannot be read: {cause}")),
            Ok((about, _)) if about.is_dir() => unreadable("It is a folder, not a file"),
            Ok((about, _)) if about.len() > MAX_FILE_BYTES => too_large(),
            Ok((about, file)) if about.is_file() => {
                Self::from(BufReader::new(file), options, CELLS_HELD)
            }
            // A pipe can be read only once.
            Ok((_, pipe)) => {
                let (mut copy, limit) = (tempfile::tempfile()?, MAX_FILE_BYTES + 1);
                if std::io::copy(&mut std::io::Read::take(pipe, limit), &mut copy)? == limit {
                    return too_large();
                }
                copy.rewind()?;
                Self::from(BufReader::new(copy), options, CELLS_HELD)
            }
        }
    }

    fn from(file: impl BufRead + Seek, options: &ReadOptions, room: usize) -> Result<Self, Error> {
        let (keeping, mut notes) =
            (Keeping { from: options.header_row.unwrap_or(0), room }, vec![]);
        let (rows, kind) = formats::read(file, options, keeping, &mut notes)?;
        let (mut rows, spool) = rows.finish()?;
        let header = match &kind {
            Kind::Json(header) => header.clone(),
            _ => {
                let index = header::index(&rows, options.header_row)?;
                if rows[..index].iter().any(|above| above.filled() > 1) {
                    notes.push(format!("Row {} is taken for the header. If it is not, name the right one (--header-row)", rows[index].number));
                }
                rows.drain(..=index).next_back().unwrap_or_default()
            }
        };
        if rows.is_empty() {
            return unreadable("The table has no rows below its header");
        }
        let mut used = spool.used.clone();
        rows.iter().for_each(|row| row.mark_used(&mut used));
        // In a sheet, a cell beyond the header is a column without a name. In text it means that
        // the row has a stray separator, which the importer reports.
        let is_text = matches!(kind, Kind::Text(_));
        let named = if is_text { used.len().min(header.cells.len()) } else { used.len() };
        let (mut headers, kept) = header::names(&header, named.max(header.width()), &used);
        let is_guarded = is_text && headers.iter().any(|header| same_name(header, own::ID));
        if is_guarded {
            headers.iter_mut().for_each(|header| *header = export::unguarded(header).into());
        }
        let tidying = Tidying { kept, is_guarded };
        let rows = rows.into_iter().map(|row| tidying.apply(row)).collect();
        let (options, suggests_point) =
            (options.clone(), !is_text || matches!(kind, Kind::Text(b',')));
        let sheets = if let Kind::Workbook(names) = kind { names } else { Vec::new() };
        Ok(Self { headers, rows, notes, sheets, options, suggests_point, spool, tidying })
    }

    /// How many rows below the header hold anything.
    pub fn count(&self) -> usize {
        self.rows.len() + self.spool.count
    }

    pub fn all(&self) -> impl Iterator<Item = Result<Cow<'_, Row>, Error>> {
        self.picked(|_| true).map(|found| Ok(found?.1))
    }

    /// The rows whose index is wanted, each with it.
    pub fn picked(
        &self,
        wanted: impl Fn(usize) -> bool + Copy,
    ) -> impl Iterator<Item = Result<(usize, Cow<'_, Row>), Error>> {
        let first = self.rows.len();
        let held = self.rows.iter().enumerate().filter(move |(index, _)| wanted(*index));
        let rest = self.spool.read(move |index| wanted(first + index)).map(move |found| {
            found.map(|(index, row)| (first + index, Cow::Owned(self.tidying.apply(row))))
        });
        held.map(|(index, row)| Ok((index, Cow::Borrowed(row)))).chain(rest)
    }

    /// The index of the column with this header.
    pub fn column(&self, name: &str) -> Result<usize, Error> {
        let name = header::tidy(name);
        self.headers
            .iter()
            .position(|header| same_name(header, &name))
            .ok_or_else(|| Error::NoSuchColumn { name, columns: self.headers.clone() })
    }

    /// Whether [`crate::export`] wrote it, so that its rows say which objects they are.
    pub fn is_export(&self) -> bool {
        self.column(own::ID).is_ok()
    }
}

impl Tidying {
    fn apply(&self, mut row: Row) -> Row {
        let mut keep = self.kept.iter();
        row.cells.retain(|_| *keep.next().unwrap_or(&true));
        for cell in row.cells.iter_mut().filter(|_| self.is_guarded) {
            if let Cell::Text(text) = cell {
                *cell = Cell::text(export::unguarded(text));
            }
        }
        row
    }
}

fn too_large<T>() -> Result<T, Error> {
    unreadable(format!("The file is larger than {} GiB", MAX_FILE_BYTES >> 30))
}
