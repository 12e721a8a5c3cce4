//! Draws a Mapbox vector tile, or a part of it, as a picture.

mod canvas;
mod clip;
mod labels;
mod schema;
mod shape;
mod style;

use fast_mvt::MvtReaderRef;
use walkdown_words::{Words, say};

use self::canvas::Canvas;
use self::schema::{Kind, Tags};
use self::shape::Shape;
use self::style::Look;
use crate::Result;
use crate::raster::Picture;
use crate::tile::Part;
use crate::unpack::damaged;

/// Twice the 256 CSS pixels that a tile covers, to be sharp on a dense screen.
const SIDE: u32 = 512;
const MAX_POINTS: usize = 1_000_000;

struct Feature<'a> {
    kind: Kind,
    names: [&'a str; 2],
    shapes: Vec<Shape>,
}

/// A vector tile is a list of layers, and this is the protobuf key of one.
pub(crate) fn is_vector(bytes: &[u8]) -> bool {
    matches!(bytes, [] | [0x1a, ..])
}

pub(crate) fn draw(bytes: &[u8], zoom: u8, part: Part) -> Result<Picture> {
    let tile = MvtReaderRef::new(bytes).map_err(damaged)?;
    let features = in_sight(&tile, part)?;
    // A schema draws either the land on the sea, or the sea on the land.
    let mut earth = tile.layers().filter(|layer| layer.name() == "earth");
    let has_earth = earth.any(|layer| {
        layer.features().any(|one| one.geom_type() == Some(fast_mvt::proto::GeomType::Polygon))
    });
    let mut canvas = Canvas::new(if has_earth { style::WATER } else { style::LAND });

    let (ground, ways) =
        features.split_at(features.partition_point(|one| one.kind <= Kind::Boundary));
    // Areas go first, since those of an unknown layer may cover all its lines.
    for alike in ground.chunk_by(|one, next| one.kind == next.kind) {
        pass(&mut canvas, alike, zoom, |look| Look { fill: look.fill, ..Look::default() })?;
        pass(&mut canvas, alike, zoom, |look| Look { fill: None, ..look })?;
    }
    pass(&mut canvas, ways, zoom, |look| Look { line: look.casing, ..look })?;
    pass(&mut canvas, ways, zoom, |look| Look { fill: None, ..look })?;
    labels::draw(&mut canvas.pixmap, &features, zoom);
    // All of it is opaque, so premultiplied pixels are plain ones.
    Picture::png(canvas.pixmap.data(), SIDE)
}

/// Draws as much of each feature's look as `pick` leaves.
fn pass(canvas: &mut Canvas, all: &[Feature<'_>], zoom: u8, pick: fn(Look) -> Look) -> Result<()> {
    all.iter().try_for_each(|feature| {
        let look = pick(style::look(feature.kind, zoom));
        feature.shapes.iter().try_for_each(|shape| canvas.draw(shape, &look))
    })
}

/// In the order of drawing.
fn in_sight<'a>(tile: &'a MvtReaderRef<'_>, part: Part) -> Result<Vec<Feature<'a>>> {
    let (mut features, mut points) = (Vec::new(), 0);
    for layer in tile.layers() {
        let Some(kind_of) = schema::layer(layer.name()) else { continue };
        for feature in layer.features() {
            let tags = Tags::of(feature);
            let Some(kind) = kind_of(&tags) else { continue };
            let shapes = shape::shapes(feature, layer.extent(), part);
            points += shapes.iter().map(Shape::points).sum::<usize>();
            if points > MAX_POINTS {
                return Err(too_detailed());
            }
            features.extend((!shapes.is_empty()).then_some(Feature {
                kind,
                names: tags.names,
                shapes,
            }));
        }
    }
    features.sort_by_key(|feature| feature.kind);
    Ok(features)
}

fn too_detailed() -> Words {
    say!("basemap-too-detailed")
}
