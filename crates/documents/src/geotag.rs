//! Reads where a photo was taken. That needs no PDFium and no decoder, so it takes no worker.

use std::fs::File;
use std::io::BufReader;
use std::path::Path;

use exif::{In, Tag};
use walkdown_model::{Height, Position};

/// Where a photo was taken, if its EXIF data says so.
pub fn position_of(path: &Path) -> Option<Position> {
    // The reader takes all of a TIFF into memory.
    let file = File::open(path)
        .ok()
        .filter(|file| file.metadata().is_ok_and(|about| about.len() < 64 << 20))?;
    let data = exif::Reader::new().read_from_container(&mut BufReader::new(file)).ok()?;
    let value = |tag| data.get_field(tag, In::PRIMARY).map(|field| &field.value);
    let sexagesimal = |tag| match value(tag)? {
        exif::Value::Rational(parts) => {
            Some(parts.iter().rev().fold(0.0, |smaller, part| part.to_f64() + smaller / 60.0))
        }
        _ => None,
    };
    let angle = |tag, side, negative: u8| {
        let is_negative = matches!(value(side)?, exif::Value::Ascii(texts) if texts.concat().starts_with(&[negative]));
        sexagesimal(tag)
            .map(|degrees| (degrees * 1e7).round() / if is_negative { -1e7 } else { 1e7 })
    };
    let position = Position::new(
        angle(Tag::GPSLatitude, Tag::GPSLatitudeRef, b'S')?,
        angle(Tag::GPSLongitude, Tag::GPSLongitudeRef, b'W')?,
    )?;
    let is_below = value(Tag::GPSAltitudeRef).and_then(|side| side.get_uint(0)) == Some(1);
    let height = sexagesimal(Tag::GPSAltitude)
        .filter(|metres| metres.is_finite())
        .map(|metres| Height::AboveSeaLevel(if is_below { -metres } else { metres }));
    // Cameras without a fix write zeros.
    (position.lat != 0.0 || position.lon != 0.0).then_some(Position { height, ..position })
}
