//! The geometry of a feature, in pixels of the picture.

use fast_mvt::{MvtCoord, MvtFeatureRef, MvtGeometry, MvtLineString, MvtPolygon};

use super::SIDE;
use super::clip::{self, Point};
use crate::tile::Part;

/// More than half of the widest line, so that no cut end shows.
const MARGIN: f64 = 64.0;
const SEEN: std::ops::RangeInclusive<f64> = -MARGIN..=SIDE as f64 + MARGIN;

pub(super) enum Shape {
    Dot(Point),
    Line(Vec<Point>),
    /// The outline and its holes.
    Area(Vec<Vec<Point>>),
}

/// What is in sight of a feature. A malformed one has nothing, and costs the tile no other.
pub(super) fn shapes(feature: MvtFeatureRef<'_>, extent: u32, part: Part) -> Vec<Shape> {
    // The reader works out areas in `i64`, which a longer walk could overflow.
    let walk: u64 = feature.geometry_commands().iter().copied().map(u64::from).sum();
    if extent == 0 || walk >> 31 != 0 {
        return Vec::new();
    }
    let pixel = |coord: &MvtCoord| {
        [(coord.x, part.column), (coord.y, part.row)].map(|(at, square)| {
            (f64::from(at) / f64::from(extent) * part.across - square) * f64::from(SIDE)
        })
    };
    let pixels = |line: &MvtLineString| {
        let mut points: Vec<Point> = line.0.iter().map(pixel).collect();
        points.dedup_by(|next, last| (next[0] - last[0]).abs() + (next[1] - last[1]).abs() < 0.5);
        points
    };
    let dot = |coord: &MvtCoord| {
        Some(pixel(coord)).filter(|at| at.iter().all(|at| SEEN.contains(at))).map(Shape::Dot)
    };
    let runs = |line: &MvtLineString| clip::line(&pixels(line), SEEN).into_iter().map(Shape::Line);
    let area = |polygon: &MvtPolygon| {
        let rings = std::iter::once(polygon.exterior()).chain(polygon.interiors());
        let rings = rings.map(|ring| clip::ring(pixels(ring), SEEN)).filter(|ring| ring.len() > 2);
        Some(rings.collect::<Vec<_>>()).filter(|rings| !rings.is_empty()).map(Shape::Area)
    };
    match feature.geometry() {
        Ok(MvtGeometry::Point(point)) => dot(&point.0).into_iter().collect(),
        Ok(MvtGeometry::MultiPoint(all)) => all.iter().filter_map(|point| dot(&point.0)).collect(),
        Ok(MvtGeometry::LineString(line)) => runs(&line).collect(),
        Ok(MvtGeometry::MultiLineString(all)) => all.iter().flat_map(runs).collect(),
        Ok(MvtGeometry::Polygon(polygon)) => area(&polygon).into_iter().collect(),
        Ok(MvtGeometry::MultiPolygon(all)) => all.iter().filter_map(area).collect(),
        _ => Vec::new(),
    }
}

impl Shape {
    pub fn points(&self) -> usize {
        match self {
            Self::Dot(_) => 1,
            Self::Line(points) => points.len(),
            Self::Area(rings) => rings.iter().map(Vec::len).sum(),
        }
    }
}
