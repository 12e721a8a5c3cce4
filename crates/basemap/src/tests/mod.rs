//! Builds archives and pictures as other programs would, and reads them through the public API.

mod archives;
mod bad_files;
mod drawing;
mod remote;

use std::io::{Cursor, Write};
use std::path::PathBuf;

use image::{ImageFormat, Rgb, RgbImage};
use pmtiles::{Compression, PmTilesWriter, TileCoord, TileType};
use rusqlite::Connection;
use tempfile::TempDir;
use walkdown_words::Words;

use crate::{Archive, Picture, Result};

type Stored = (u8, u32, u32, Vec<u8>);

const RED: [u8; 3] = [255, 0, 0];
const GREEN: [u8; 3] = [0, 255, 0];
const BLUE: [u8; 3] = [0, 0, 255];
const GREY: [u8; 3] = [99, 99, 99];

const TABLE: &str = "CREATE TABLE tiles (zoom_level INTEGER, tile_column INTEGER, tile_row INTEGER, tile_data BLOB);
                     CREATE UNIQUE INDEX place ON tiles (zoom_level, tile_column, tile_row);";

struct MapFile {
    folder: TempDir,
    path: PathBuf,
}

impl MapFile {
    fn of(bytes: &[u8]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        // No ending, and characters that mean something in a URI.
        let path = folder.path().join("Süd #1 100%25");
        std::fs::write(&path, bytes).unwrap();
        Self { folder, path }
    }

    /// A plain table of `tiles`, given in XYZ, after which `sql` runs.
    fn mbtiles(tiles: &[Stored], sql: &str) -> Self {
        let file = Self::of(b"");
        let database = Connection::open(&file.path).unwrap();
        database.execute_batch(&format!("PRAGMA synchronous = OFF; {TABLE}")).unwrap();
        for (zoom, x, y, bytes) in tiles {
            let row = (zoom, x, 2u32.pow((*zoom).into()) - 1 - y, bytes);
            database.execute("INSERT INTO tiles VALUES (?, ?, ?, ?)", row).unwrap();
        }
        database.execute_batch(sql).unwrap();
        file
    }

    fn pmtiles(tiles: &[Stored], set: impl FnOnce(PmTilesWriter) -> PmTilesWriter) -> Self {
        let mut bytes = Cursor::new(Vec::new());
        let writer = PmTilesWriter::new(TileType::Unknown).precompressed(Compression::None);
        let mut writer = set(writer).create(&mut bytes).unwrap();
        for (zoom, x, y, tile) in tiles {
            writer.add_tile(TileCoord::new(*zoom, *x, *y).unwrap(), tile).unwrap();
        }
        writer.finalize().unwrap();
        Self::of(bytes.get_ref())
    }

    fn both(tiles: &[Stored]) -> [Self; 2] {
        [Self::mbtiles(tiles, ""), Self::pmtiles(tiles, |writer| writer)]
    }

    fn bytes(&self) -> Vec<u8> {
        std::fs::read(&self.path).unwrap()
    }

    fn open(&self) -> Archive {
        Archive::open(&self.path).unwrap()
    }

    #[track_caller]
    fn refusal(&self) -> String {
        key(Archive::open(&self.path))
    }
}

#[track_caller]
fn key<T>(result: Result<T>) -> String {
    match result.err() {
        Some(Words::Message { key, .. }) => key,
        other => panic!("not refused with a message: {other:?}"),
    }
}

fn encoded(picture: &RgbImage, format: ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    picture.write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

fn plain(colour: [u8; 3]) -> Vec<u8> {
    encoded(&RgbImage::from_pixel(8, 8, Rgb(colour)), ImageFormat::Png)
}

/// Red and green above, blue and grey below.
fn quartered(side: u32, format: ImageFormat) -> Vec<u8> {
    let colour = |x, y| Rgb([RED, GREEN, BLUE, GREY][(x * 2 / side + y * 2 / side * 2) as usize]);
    encoded(&RgbImage::from_fn(side, side, colour), format)
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(bytes).unwrap();
    packer.finish().unwrap()
}

#[track_caller]
fn pixels(tile: Result<Option<Picture>>) -> RgbImage {
    let Picture { media_type, bytes } = tile.unwrap().unwrap();
    let format = ImageFormat::from_mime_type(media_type).unwrap();
    image::load_from_memory_with_format(&bytes, format).unwrap().into_rgb8()
}

#[track_caller]
fn middle(tile: Result<Option<Picture>>) -> [u8; 3] {
    let pixels = pixels(tile);
    pixels[(pixels.width() / 2, pixels.height() / 2)].0
}
