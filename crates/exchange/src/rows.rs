//! Keeps a table's rows: the first in memory, and the others in a file without a name.

use std::fs::File;
use std::io::{self, BufReader, BufWriter, Read, Seek, SeekFrom, Write};
use std::sync::{Mutex, PoisonError};

use crate::cell::check_width;
use crate::{Error, MAX_ROWS, Row, unreadable};

/// Enough to find the header among.
const ALWAYS_HELD: usize = 64;

/// How rows are to be kept.
#[derive(Clone, Copy)]
pub(crate) struct Keeping {
    /// The rows before this one are dropped.
    pub from: u64,
    /// How many cells may stay in memory.
    pub room: usize,
}

/// Collects the rows that hold anything, within the limits.
pub(crate) struct Rows {
    keeping: Keeping,
    held: Vec<Row>,
    file: Option<BufWriter<File>>,
    spilled: usize,
    used: Vec<bool>,
    pub cells: usize,
}

/// The rows that did not fit into memory.
#[derive(Debug, Default)]
pub(crate) struct Spool {
    file: Option<Mutex<File>>,
    pub count: usize,
    /// Which columns hold anything in these rows.
    pub used: Vec<bool>,
}

impl Rows {
    pub(crate) fn new(keeping: Keeping) -> Self {
        Self { keeping, held: Vec::new(), file: None, spilled: 0, used: Vec::new(), cells: 0 }
    }

    pub(crate) fn push(&mut self, row: Row) -> Result<(), Error> {
        let width = row.width();
        check_width(row.number, width)?;
        if width == 0 || row.number < self.keeping.from {
            return Ok(());
        }
        if self.held.len() + self.spilled > MAX_ROWS {
            return unreadable(format!("The table has more than {MAX_ROWS} rows"));
        }
        self.cells += row.filled();
        if self.keeping.room > 0 || self.held.len() < ALWAYS_HELD {
            self.keeping.room = self.keeping.room.saturating_sub(row.cells.len());
            self.held.push(row);
            return Ok(());
        }
        row.mark_used(&mut self.used);
        self.spilled += 1;
        self.spill(&row).map_err(no_room)
    }

    fn spill(&mut self, row: &Row) -> io::Result<()> {
        let file = match &mut self.file {
            Some(file) => file,
            None => self.file.insert(BufWriter::new(tempfile::tempfile()?)),
        };
        let bytes = postcard::to_stdvec(row).map_err(io::Error::other)?;
        file.write_all(&u32::try_from(bytes.len()).map_err(io::Error::other)?.to_le_bytes())?;
        file.write_all(&bytes)
    }

    pub(crate) fn finish(self) -> Result<(Vec<Row>, Spool), Error> {
        let file = self.file.map(BufWriter::into_inner).transpose();
        let file = file.map_err(|failed| no_room(failed.into_error()))?.map(Mutex::new);
        Ok((self.held, Spool { file, count: self.spilled, used: self.used }))
    }
}

impl Spool {
    /// Each row whose index is wanted. The others are not decoded.
    pub(crate) fn read(
        &self,
        wanted: impl Fn(usize) -> bool,
    ) -> impl Iterator<Item = Result<(usize, Row), Error>> {
        let mut source = BufReader::with_capacity(1 << 16, Reading { spool: self, offset: 0 });
        let mut bytes = Vec::new();
        let mut next = move |index| {
            let mut length = [0; 4];
            source.read_exact(&mut length)?;
            bytes.resize(u32::from_le_bytes(length) as usize, 0);
            source.read_exact(&mut bytes)?;
            let row = wanted(index).then(|| postcard::from_bytes(&bytes)).transpose();
            Ok(row.map_err(io::Error::other)?.map(|row| (index, row)))
        };
        (0..self.count).filter_map(move |index| next(index).map_err(no_room).transpose())
    }
}

/// Has an offset of its own, so that several can read at once.
struct Reading<'a> {
    spool: &'a Spool,
    offset: u64,
}

impl Read for Reading<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let Some(file) = &self.spool.file else { return Ok(0) };
        let mut file = file.lock().unwrap_or_else(PoisonError::into_inner);
        file.seek(SeekFrom::Start(self.offset))?;
        file.read(buffer).inspect(|count| self.offset += *count as u64)
    }
}

fn no_room(cause: io::Error) -> Error {
    let folder = std::env::temp_dir();
    Error::Unreadable(format!("The rows cannot be kept in {}: {cause}", folder.display()))
}
