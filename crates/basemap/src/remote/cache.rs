//! The tiles that were fetched, one file each. All servers share the folder and its bound.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::PathBuf;
use std::time::Duration;

use parking_lot::Mutex;
use sha2::{Digest, Sha256};

use crate::raster::Raster;
use crate::tile::Tile;
use crate::unpack::read_bounded;

const MAX_BYTES: u64 = 256 << 20;
const FRESH_FOR: Duration = Duration::from_secs(30 * 24 * 3600);
/// What the smallest file takes on disk.
const BLOCK: u64 = 4096;
const SUFFIX: &str = ".tile";

pub(crate) struct Cache {
    folder: PathBuf,
    server: String,
    pub max_bytes: u64,
    /// Unknown until the first write, so that starting reads no folder.
    used: Mutex<Option<u64>>,
}

impl Cache {
    pub fn new(folder: PathBuf, template: &str) -> Self {
        let hash = Sha256::digest(template);
        let server = hash.iter().take(8).map(|byte| format!("{byte:02x}")).collect();
        Self { folder, server, max_bytes: MAX_BYTES, used: Mutex::default() }
    }

    /// A damaged file counts as none.
    pub fn get(&self, tile: Tile) -> Option<Raster> {
        let bytes = File::open(self.path(tile)).and_then(read_bounded).ok()??;
        let format = Raster::format(&bytes)?;
        Raster::decode(bytes, format).ok()
    }

    pub fn is_fresh(&self, tile: Tile) -> bool {
        let written = fs::metadata(self.path(tile)).and_then(|file| file.modified());
        written.is_ok_and(|time| time.elapsed().unwrap_or_default() < FRESH_FOR)
    }

    pub fn put(&self, tile: Tile, bytes: &[u8]) -> io::Result<()> {
        let mut used = self.used.lock();
        fs::create_dir_all(&self.folder)?;
        // With the suffix, what a crash leaves behind is trimmed like any tile.
        let mut file = tempfile::Builder::new().suffix(SUFFIX).tempfile_in(&self.folder)?;
        file.write_all(bytes)?;
        file.persist(self.path(tile))?;
        let grown = used.map(|used| used + (bytes.len() as u64).next_multiple_of(BLOCK));
        *used = Some(match grown {
            Some(grown) if grown <= self.max_bytes => grown,
            _ => self.trim()?,
        });
        Ok(())
    }

    /// Removes the oldest tiles, with room to spare so that it is seldom needed. Gives what is left.
    fn trim(&self) -> io::Result<u64> {
        let mut files: Vec<_> = (fs::read_dir(&self.folder)?.flatten())
            .filter(|entry| entry.file_name().to_string_lossy().ends_with(SUFFIX))
            .filter_map(|entry| {
                let file = entry.metadata().ok()?;
                Some((file.modified().ok()?, file.len().next_multiple_of(BLOCK), entry.path()))
            })
            .collect();
        files.sort();
        let mut used: u64 = files.iter().map(|(_, size, _)| size).sum();
        for (_, size, path) in files {
            if used > self.max_bytes / 10 * 9 && fs::remove_file(path).is_ok() {
                used -= size;
            }
        }
        Ok(used)
    }

    fn path(&self, Tile { zoom, x, y }: Tile) -> PathBuf {
        self.folder.join(format!("{}-{zoom}-{x}-{y}{SUFFIX}", self.server))
    }
}
