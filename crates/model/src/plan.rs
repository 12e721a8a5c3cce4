//! Lays a site plan onto the map by its control points.

use serde::{Deserialize, Serialize};
use walkdown_words::say;

use crate::{DecimalMark, Invalid, Point, Position, Value, ValueType, parse_value};

const MAX_POINTS: usize = 100;

/// A point of a document's first page, and where it is in the world.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ControlPoint {
    pub on_page: Point,
    pub position: Position,
}

/// Takes a page's points to the flat world: `x' = a x + c y + e` and `y' = b x + d y + f`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Placement(pub [f64; 6]);

impl ControlPoint {
    /// The name of the value that holds a plan's.
    pub const PROPERTY: &str = "Control points";

    /// Each is `x y = latitude, longitude`, on a line of its own or after a semicolon.
    pub fn parse_all(text: &str) -> Result<Vec<Self>, Invalid> {
        let parse = |line: &str| {
            let (on_page, position) = line.split_once('=')?;
            let numbers = on_page.split([' ', ',', '\t']).filter(|part| !part.is_empty());
            let numbers =
                numbers.map(|part| part.parse().ok().filter(|number: &f64| number.is_finite()));
            match parse_value("", ValueType::Position, position, DecimalMark::Point) {
                Ok(Some(Value::Position(position))) => Some(Self {
                    on_page: numbers.collect::<Option<Vec<_>>>()?.try_into().ok()?,
                    position,
                }),
                _ => None,
            }
        };
        let lines = text.split(['\n', ';']).map(str::trim).filter(|line| !line.is_empty());
        let refusal = |line| Invalid(say!("control-point-form", line = crate::text::excerpt(line)));
        lines.map(|line| parse(line).ok_or_else(|| refusal(line))).collect()
    }

    pub fn spell_all(points: &[Self]) -> String {
        let line = |Self { on_page: [x, y], position }: &Self| {
            format!("{x:.1} {y:.1} = {:.7}, {:.7}", position.lat, position.lon)
        };
        points.iter().map(line).collect::<Vec<_>>().join("\n")
    }
}

impl Placement {
    pub fn parse(control_points: &str) -> Result<Self, Invalid> {
        Self::fitting(&ControlPoint::parse_all(control_points)?)
    }

    /// The best fit by least squares. Two points, or points along a line, shift, turn and scale the
    /// plan. More may also stretch and shear it, as scanning does.
    pub fn fitting(points: &[ControlPoint]) -> Result<Self, Invalid> {
        let too_few = || Invalid(say!("control-points-count", most = MAX_POINTS));
        let first = points
            .first()
            .filter(|_| points.len() <= MAX_POINTS)
            .ok_or_else(too_few)?
            .position
            .flat()[0];
        // A site may lie on the date line.
        let flat = |point: &ControlPoint| {
            let ([x, y], [u, v]) = (point.on_page, point.position.flat());
            [x, y, u - (u - first).round(), v]
        };
        let all: Vec<_> = points.iter().map(flat).collect();
        let mean = [0, 1, 2, 3]
            .map(|axis| all.iter().map(|one| one[axis]).sum::<f64>() / all.len() as f64);
        let sum = |a: usize, b: usize| {
            all.iter().map(|one| (one[a] - mean[a]) * (one[b] - mean[b])).sum::<f64>()
        };
        let ([xx, xy, yy], [xu, yu, xv, yv]) =
            ([sum(0, 0), sum(0, 1), sum(1, 1)], [sum(0, 2), sum(1, 2), sum(0, 3), sum(1, 3)]);
        let (spread, area) = (xx + yy, xx * yy - xy * xy);
        let [a, b, c, d] = if area > 0.01 * spread * spread {
            [xu * yy - yu * xy, xv * yy - yv * xy, yu * xx - xu * xy, yv * xx - xv * xy]
                .map(|part| part / area)
        } else {
            [xu + yv, xv - yu, yu - xv, xu + yv].map(|part| part / spread)
        };
        let fit = Self([
            a,
            b,
            c,
            d,
            mean[2] - a * mean[0] - c * mean[1],
            mean[3] - b * mean[0] - d * mean[1],
        ]);
        match a * d - b * c {
            scale if scale > 1e-30 && scale.is_finite() => Ok(fit),
            mirrored if mirrored < -1e-30 => Err(Invalid(say!("control-points-mirrored"))),
            _ => Err(too_few()),
        }
    }

    pub fn to_flat(self, [x, y]: Point) -> Point {
        let Self([a, b, c, d, e, f]) = self;
        [a * x + c * y + e, b * x + d * y + f]
    }

    pub fn to_page(self, [u, v]: Point) -> Point {
        let Self([a, b, c, d, e, f]) = self;
        [d * (u - e) - c * (v - f), a * (v - f) - b * (u - e)].map(|part| part / (a * d - b * c))
    }

    /// The length in the flat world of one of the page's units.
    pub fn scale(self) -> f64 {
        let Self([a, b, c, d, ..]) = self;
        (a * d - b * c).sqrt()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn lands(control_points: &str, on_page: Point, expected: [f64; 2]) {
        let placement = Placement::parse(control_points).unwrap();
        let Position { lat, lon, .. } = Position::of_flat(placement.to_flat(on_page));
        assert!((lat - expected[0]).abs() + (lon - expected[1]).abs() < 1e-7, "{lat} {lon}");
        let back = placement.to_page(placement.to_flat(on_page));
        assert!((back[0] - on_page[0]).abs() + (back[1] - on_page[1]).abs() < 1e-3);
    }

    #[test]
    fn two_points_turn_a_plan_and_three_stretch_it() {
        // The page's right is north, so its bottom is east.
        lands("0 0 = 0, 10\r\n100 0 = 0.001, 10\r\n", [0.0, 100.0], [0.0, 10.001]);
        lands(
            "0 0 = 0, 10; 100 0 = 0, 10.002; 0, 100 = -0.001, 10",
            [100.0, 100.0],
            [-0.001, 10.002],
        );
        lands("0 0 = 0, 179.9995; 100 0 = 0, -179.9995", [75.0, 0.0], [0.0, -179.99975]);
    }

    #[test]
    fn points_that_place_nothing_are_refused() {
        let refusal = |text| Placement::parse(text).unwrap_err().to_string();
        for text in ["", "1 1 = 5, 5", "1 1 = 5, 5; 1 1 = 6, 6", "1 1 = 5, 5; 9 9 = 5, 5"] {
            assert!(refusal(text).contains("different"), "{text}");
        }
        assert!(refusal("1 1 = 5, 5; 2 = 6, 6").contains("“2 = 6, 6”"));
        assert!(refusal("0 0 = 0, 10; 100 0 = 0, 10.002; 0 100 = 0.001, 10").contains("mirror"));
    }
}
