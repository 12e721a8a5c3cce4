//! Distances and directions on the globe.

use geo::{Bearing, Destination, Distance, Geodesic, Point};
use walkdown_model::Position;

pub(crate) fn point(position: Position) -> Point {
    Point::new(position.lon, position.lat)
}

/// In metres along the ellipsoid. Heights do not count.
pub fn distance(from: Position, to: Position) -> f64 {
    Geodesic.distance(point(from), point(to))
}

/// The direction in which to set off, in degrees clockwise from true north.
pub fn bearing(from: Position, to: Position) -> f64 {
    Geodesic.bearing(point(from), point(to))
}

/// The position so many metres east and north of another.
pub fn moved(from: Position, [east, north]: [f64; 2]) -> Position {
    let to = Geodesic.destination(point(from), east.atan2(north).to_degrees(), east.hypot(north));
    Position { lat: to.y(), lon: to.x(), height: None }
}

/// The reverse of [`moved`].
pub fn offset(from: Position, to: Position) -> [f64; 2] {
    let (metres, angle) = (distance(from, to), bearing(from, to).to_radians());
    [metres * angle.sin(), metres * angle.cos()]
}
