//! Reads tables as people save them, works out what their columns hold, and writes exports.

mod cell;
mod column;
mod dates;
mod decode;
mod entry;
mod export;
mod formats;
mod header;
mod layout;
mod numbers;
mod rows;
mod survey;
mod table;
pub mod xml;

pub use cell::{Cell, Row};
pub use column::Column;
pub use dates::DateOrder;
pub use decode::{declared_encoding, decode_text};
pub use entry::{Entry, own, plain, spelled};
pub use export::{Objects, export};
pub use layout::{Layout, Mapping};
pub use table::{ReadOptions, Table};

/// The largest file.
pub const MAX_FILE_BYTES: u64 = 1 << 30;
const MAX_ROWS: usize = 5_000_000;
const MAX_COLUMNS: usize = 2000;

#[derive(Debug, thiserror::Error)]
pub enum Error {
    #[error("{0}")]
    Unreadable(String),
    #[error(
        "Column “{column}”: “{value}” in row {row} could have its day or its month first. \
         Give the date order (--date-order dmy or mdy)"
    )]
    AmbiguousDate { column: String, value: String, row: u64 },
    #[error(
        "Column “{column}”: “{value}” in row {row} could have decimals or thousands. \
         Give the decimal mark (--decimal point or comma)"
    )]
    AmbiguousNumber { column: String, value: String, row: u64 },
    #[error("There is no column “{name}”. The columns are: {}", columns.join(", "))]
    NoSuchColumn { name: String, columns: Vec<String> },
}

impl From<std::io::Error> for Error {
    fn from(cause: std::io::Error) -> Self {
        Self::Unreadable(cause.to_string())
    }
}

fn unreadable<T>(message: impl Into<String>) -> Result<T, Error> {
    Err(Error::Unreadable(message.into()))
}

#[cfg(test)]
mod tests;
