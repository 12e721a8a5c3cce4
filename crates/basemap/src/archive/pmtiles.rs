//! PMTiles version 3. The reader of the `pmtiles` crate is async and inflates directories without a
//! bound, so only its header and its tile numbers are used.

use std::collections::VecDeque;
use std::fs::File;
use std::io::{ErrorKind, Read, Seek, SeekFrom};
use std::sync::Arc;

use parking_lot::Mutex;
use pmtiles::{Compression, Header, TileCoord, TileId};
use walkdown_words::{Words, say};

use super::directory::{self, Entry};
use super::{About, Survey, about, unreadable};
use crate::Result;
use crate::tile::{MAX_ZOOM, Tile};
use crate::unpack::{MAX_BYTES, damaged, gunzip, too_large};

const HEADER_BYTES: u64 = 127;
/// Writers make one level of leaves. More than a few is a loop.
const MAX_DEPTH: usize = 4;
const KEPT_ENTRIES: usize = 500_000;
const KEPT_LEAVES: usize = 32;

pub(super) struct PmTiles {
    file: Mutex<File>,
    is_gzipped: bool,
    root: Vec<Entry>,
    leaves_start: u64,
    tiles_start: u64,
    /// By their offset, the newest first.
    leaves: Mutex<VecDeque<(u64, Arc<[Entry]>)>>,
}

impl PmTiles {
    pub fn open(file: File, size: u64) -> Result<(Self, Survey)> {
        let file = Mutex::new(file);
        let start = read_at(&file, 0, HEADER_BYTES)?;
        // `Header` keeps the offset and the length of each section to itself.
        let words = start.as_chunks().0;
        let sections = [1, 3, 5, 7].map(|at| [words[at], words[at + 1]].map(u64::from_le_bytes));
        if sections.iter().any(|&[at, length]| length > 0 && at.saturating_add(length) > size) {
            return Err(say!("basemap-cut"));
        }
        let [root, metadata, [leaves_start, _], [tiles_start, _]] = sections;
        let header = Header::try_from_bytes(start.into()).map_err(damaged)?;
        let packings = [header.internal_compression(), header.tile_compression];
        if packings.iter().any(|one| matches!(one, Compression::Brotli | Compression::Zstd)) {
            return Err(say!("basemap-packing"));
        }
        let is_gzipped = header.internal_compression() == Compression::Gzip;
        let leaves = Mutex::default();
        let mut store =
            Self { file, is_gzipped, root: Vec::new(), leaves_start, tiles_start, leaves };
        store.root = store.directory(root)?;
        let survey = store.survey(&header, metadata)?;
        Ok((store, survey))
    }

    pub fn read(&self, tile: Tile) -> Result<Option<Vec<u8>>> {
        let id = TileId::from(TileCoord::new(tile.zoom, tile.x, tile.y).map_err(damaged)?).value();
        let entry = self.descend(|entries| directory::find(entries, id))?;
        entry.filter(|entry| id - entry.id < entry.run).map(|entry| self.tile(entry)).transpose()
    }

    fn survey(&self, header: &Header, metadata: [u64; 2]) -> Result<Survey> {
        let first = self.descend(|entries| entries.first().copied())?;
        let last = self.descend(|entries| entries.last().copied())?;
        let (first, last) = first.zip(last).ok_or_else(|| say!("basemap-empty"))?;
        let zoom = |id| TileId::new(id).map(|id| TileCoord::from(id).z()).map_err(damaged);
        let min_zoom = zoom(first.id)?;
        let max_zoom = zoom(last.id.saturating_add(last.run - 1))?.min(MAX_ZOOM);
        if min_zoom > max_zoom {
            return Err(say!("basemap-empty"));
        }
        let Header { min_longitude, min_latitude, max_longitude, max_latitude, .. } = *header;
        let bounds = about::bounds([min_longitude, min_latitude, max_longitude, max_latitude]);
        // The map shows without its metadata, so no fault there is an error.
        let attribution = self.section(metadata).ok().and_then(|json| {
            let metadata: serde_json::Value = serde_json::from_slice(&json).ok()?;
            about::attribution(metadata.get("attribution")?.as_str()?)
        });
        let about = About { min_zoom, max_zoom, bounds, attribution };
        Ok(Survey { about, first_tile: self.tile(first)? })
    }

    /// Follows the entry that `pick` chooses in each directory, down to a tile.
    fn descend(&self, pick: impl Fn(&[Entry]) -> Option<Entry>) -> Result<Option<Entry>> {
        let mut found = pick(&self.root);
        for _ in 0..MAX_DEPTH {
            match found {
                Some(entry) if entry.run == 0 => found = pick(&self.leaf(entry)?),
                _ => return Ok(found),
            }
        }
        Err(bad_index())
    }

    fn leaf(&self, Entry { offset, length, .. }: Entry) -> Result<Arc<[Entry]>> {
        if let Some((_, leaf)) = self.leaves.lock().iter().find(|(at, _)| *at == offset) {
            return Ok(leaf.clone());
        }
        let leaf: Arc<[Entry]> =
            self.directory([self.leaves_start.saturating_add(offset), length])?.into();
        let (mut leaves, mut entries) = (self.leaves.lock(), 0);
        leaves.push_front((offset, leaf.clone()));
        leaves.truncate(KEPT_LEAVES);
        leaves.retain(|(_, leaf)| {
            entries += leaf.len();
            entries <= KEPT_ENTRIES
        });
        Ok(leaf)
    }

    fn directory(&self, place: [u64; 2]) -> Result<Vec<Entry>> {
        directory::parse(&self.section(place)?).ok_or_else(bad_index)
    }

    fn section(&self, [offset, length]: [u64; 2]) -> Result<Vec<u8>> {
        let bytes = read_at(&self.file, offset, length)?;
        if self.is_gzipped { gunzip(&bytes) } else { Ok(bytes) }
    }

    fn tile(&self, entry: Entry) -> Result<Vec<u8>> {
        read_at(&self.file, self.tiles_start.saturating_add(entry.offset), entry.length)
    }
}

fn read_at(file: &Mutex<File>, offset: u64, length: u64) -> Result<Vec<u8>> {
    if length > MAX_BYTES as u64 {
        return Err(too_large());
    }
    let (mut file, mut bytes) = (file.lock(), vec![0; length as usize]);
    file.seek(SeekFrom::Start(offset)).map_err(|_| bad_index())?;
    file.read_exact(&mut bytes).map_err(|cause| match cause.kind() {
        ErrorKind::UnexpectedEof => say!("basemap-cut"),
        _ => unreadable(cause),
    })?;
    Ok(bytes)
}

fn bad_index() -> Words {
    say!("basemap-bad-index")
}
