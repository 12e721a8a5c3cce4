//! Reads CSV and XLSX tables as people save them, and works out what their columns hold.

mod column;
mod dates;
mod decode;
mod delimited;
mod layout;
mod numbers;
mod table;
mod workbook;

pub use column::Column;
pub use dates::DateOrder;
pub use decode::decode_text;
pub use layout::{Layout, Mapping};
pub use table::{Cell, ReadOptions, Row, Table};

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

fn unreadable<T>(message: impl Into<String>) -> Result<T, Error> {
    Err(Error::Unreadable(message.into()))
}

#[cfg(test)]
mod tests;
