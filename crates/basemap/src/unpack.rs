//! Reads and inflates no more than a tile can need.

use std::io::{self, Read};

use flate2::read::{GzDecoder, ZlibDecoder};
use walkdown_words::{Words, say};

use crate::Result;

const MAX_MEGABYTES: u32 = 8;
/// For a tile, a directory or the metadata, packed or not.
pub(crate) const MAX_BYTES: usize = (MAX_MEGABYTES as usize) << 20;

pub(crate) fn too_large() -> Words {
    say!("basemap-too-large", megabytes = MAX_MEGABYTES)
}

pub(crate) fn damaged(cause: impl ToString) -> Words {
    say!("basemap-damaged", cause = cause.to_string())
}

/// None if there is too much.
pub(crate) fn read_bounded(reader: impl Read) -> io::Result<Option<Vec<u8>>> {
    walkdown_http::read_bounded(reader, MAX_BYTES as u64)
}

pub(crate) fn gunzip(bytes: &[u8]) -> Result<Vec<u8>> {
    inflated(GzDecoder::new(bytes))
}

/// Goes by the bytes, because archives often misstate how their tiles are packed.
pub(crate) fn tile(bytes: Vec<u8>) -> Result<Vec<u8>> {
    match bytes[..] {
        [0x1f, 0x8b, ..] => gunzip(&bytes),
        [0x78, 0x01 | 0x5e | 0x9c | 0xda, ..] => inflated(ZlibDecoder::new(&bytes[..])),
        _ => Ok(bytes),
    }
}

fn inflated(decoder: impl Read) -> Result<Vec<u8>> {
    read_bounded(decoder).map_err(damaged)?.ok_or_else(too_large)
}
