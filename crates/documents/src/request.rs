//! What the worker is asked, and how a message crosses the pipe.

use std::io::{self, Read, Write};
use std::path::PathBuf;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use walkdown_model::{Area, Mark};

/// A worker that has not answered by then is given up.
pub(crate) const PATIENCE: Duration = Duration::from_secs(120);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Source {
    /// The file must not change: the worker remembers it by its path.
    pub path: PathBuf,
    pub password: Option<String>,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Export {
    pub marks: Vec<SignedMark>,
    pub format: Format,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct SignedMark {
    pub mark: Mark,
    pub id: String,
    pub author: String,
    /// `YYYYMMDDhhmmss` in UTC.
    pub made_at: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Format {
    /// The marks are annotations that other programs can select.
    Pdf,
    /// The marks are part of the page.
    FlatPdf,
    Png,
    Jpeg,
}

/// The crop is made first.
#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct ImageEdit {
    pub crop: Option<Area>,
    /// Quarters, clockwise.
    pub turns: u8,
}

#[derive(Serialize, Deserialize)]
pub(crate) enum Request {
    Layout,
    /// As in [`walkdown_model::Tile`].
    Draw {
        page: u32,
        size: u32,
        part: Option<[u32; 4]>,
        against: Option<Source>,
    },
    Words {
        page: u32,
    },
    Find {
        text: String,
    },
    Export(Export, PathBuf),
    Edit(ImageEdit, PathBuf),
}

pub(crate) fn write_frame(pipe: &mut impl Write, bytes: &[u8]) -> io::Result<()> {
    pipe.write_all(&u32::try_from(bytes.len()).map_err(io::Error::other)?.to_le_bytes())?;
    pipe.write_all(bytes)?;
    pipe.flush()
}

pub(crate) fn read_frame(pipe: &mut impl Read) -> io::Result<Vec<u8>> {
    const MAX_BYTES: u32 = 1 << 28;
    let mut length = [0; 4];
    pipe.read_exact(&mut length)?;
    let length = Some(u32::from_le_bytes(length))
        .filter(|length| *length <= MAX_BYTES)
        .ok_or(io::ErrorKind::InvalidData)?;
    let mut bytes = vec![0; length as usize];
    pipe.read_exact(&mut bytes).map(|()| bytes)
}
