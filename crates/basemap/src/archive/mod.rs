//! A file of tiles. What its tiles are, and which zooms it has, is read from the tiles themselves.

mod about;
mod directory;
mod mbtiles;
mod pmtiles;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use walkdown_words::{Words, say};

pub use self::about::About;
use self::mbtiles::MbTiles;
use self::pmtiles::PmTiles;
use crate::raster::{Picture, Raster};
use crate::tile::Tile;
use crate::{Result, unpack, vector};

pub struct Archive {
    store: Store,
    about: About,
}

enum Store {
    MbTiles(MbTiles),
    PmTiles(PmTiles),
}

/// What opening a store finds.
struct Survey {
    about: About,
    first_tile: Vec<u8>,
}

enum Content {
    Raster(Raster),
    Vector(Vec<u8>),
}

impl Archive {
    /// Opens MBTiles or PMTiles v3, told by its bytes. Nothing is written to the file or beside it,
    /// and it must not change while it is open.
    pub fn open(path: &Path) -> Result<Self> {
        let file = File::open(path).map_err(unreadable)?;
        let mut start = Vec::new();
        (&file).take(100).read_to_end(&mut start).map_err(unreadable)?;
        let size = file.metadata().map_err(unreadable)?.len();
        let (store, survey) = match &start[..] {
            header if header.starts_with(b"SQLite format 3\0") => {
                mbtiles::check_size(header, size)?;
                MbTiles::open(path).map(|(store, survey)| (Store::MbTiles(store), survey))?
            }
            [b'P', b'M', b'T', b'i', b'l', b'e', b's', 3, ..] => {
                PmTiles::open(file, size).map(|(store, survey)| (Store::PmTiles(store), survey))?
            }
            [b'P', b'M', b'T', b'i', b'l', b'e', b's', _, ..] | [b'P', b'M', 1 | 2, 0, ..] => {
                return Err(say!("basemap-pmtiles-version"));
            }
            [] => return Err(say!("basemap-empty")),
            _ => return Err(say!("basemap-foreign")),
        };
        // Tiles of a kind that cannot be shown are better refused once than one by one.
        Content::of(survey.first_tile)?;
        Ok(Self { store, about: survey.about })
    }

    pub fn about(&self) -> &About {
        &self.about
    }

    /// The tile in XYZ numbering, for any zoom from `min_zoom` to 24. One that is not stored is cut
    /// from its nearest ancestor. None where the archive has nothing.
    pub fn tile(&self, zoom: u8, x: u32, y: u32) -> Result<Option<Picture>> {
        let zooms = self.about.min_zoom..=self.about.max_zoom;
        let lineage = Tile::new(zoom, x, y).into_iter().flat_map(Tile::lineage);
        for (source, part) in lineage.filter(|(source, _)| zooms.contains(&source.zoom)) {
            let stored = match &self.store {
                Store::MbTiles(store) => store.read(source)?,
                Store::PmTiles(store) => store.read(source)?,
            };
            let Some(bytes) = stored.filter(|bytes| !bytes.is_empty()) else { continue };
            return Ok(Some(match Content::of(bytes)? {
                Content::Raster(raster) => raster.show(part)?,
                Content::Vector(bytes) => vector::draw(&bytes, zoom, part)?,
            }));
        }
        Ok(None)
    }
}

impl Content {
    fn of(stored: Vec<u8>) -> Result<Self> {
        let bytes = unpack::tile(stored)?;
        match Raster::format(&bytes) {
            Some(format) => Raster::decode(bytes, format).map(Self::Raster),
            None if vector::is_vector(&bytes) => Ok(Self::Vector(bytes)),
            None => Err(say!("basemap-unknown-tiles")),
        }
    }
}

fn unreadable(cause: io::Error) -> Words {
    say!("basemap-unreadable", cause = cause.kind().to_string())
}
