//! The flat world of web maps: a square of side 1, from the top left, and its tiles.

use std::f64::consts::{PI, TAU};
use std::ops::Range;

use serde::{Deserialize, Serialize};

use crate::{Point, Position};

const EQUATOR_METRES: f64 = 40_075_016.686;
/// Its cells are two centimetres wide, and their numbers fit a database's integers.
const FINEST: u8 = 31;

/// One of the 4^level tiles of the world.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Cell {
    pub level: u8,
    pub x: u32,
    pub y: u32,
}

impl Position {
    /// The poles lie on the square's edges.
    pub fn flat(self) -> Point {
        let y = 0.5 - self.lat.to_radians().tan().asinh() / TAU;
        [self.lon / 360.0 + 0.5, y.clamp(0.0, 1.0)]
    }

    /// The world repeats from left to right.
    pub fn of_flat([x, y]: Point) -> Self {
        let lat = (PI * (1.0 - 2.0 * y.clamp(0.0, 1.0))).sinh().atan().to_degrees();
        Self { lat, lon: (x.rem_euclid(1.0) - 0.5) * 360.0, height: None }
    }

    /// How many metres the square's side stands for, around here.
    pub fn flat_metres(self) -> f64 {
        EQUATOR_METRES * self.lat.to_radians().cos()
    }

    /// Its number along the Z curve, on which every [`Cell`] is one stretch.
    pub fn z_number(self) -> i64 {
        Cell::at(self.flat(), FINEST).z_numbers().start
    }
}

impl Cell {
    pub fn at([x, y]: Point, level: u8) -> Self {
        let (level, side) = (level.min(FINEST), 1u32 << level.min(FINEST));
        let index = |share: f64| ((share * f64::from(side)) as u32).min(side - 1);
        Self { level, x: index(x), y: index(y) }
    }

    /// The cells that touch a rectangle, which may reach over the date line. Each comes with its
    /// column as it is counted in the rectangle.
    pub fn covering(
        [left, top, right, bottom]: [f64; 4],
        level: u8,
    ) -> impl Iterator<Item = (i64, Self)> {
        let (level, side) = (level.min(FINEST), 1i64 << level.min(FINEST));
        let index = move |share: f64| (share * side as f64).floor() as i64;
        (index(top).max(0)..=index(bottom).min(side - 1)).flat_map(move |y| {
            (index(left)..=index(right))
                .map(move |x| (x, Self { level, x: x.rem_euclid(side) as u32, y: y as u32 }))
        })
    }

    /// The cell so many levels up that holds this one.
    pub fn above(self, levels: u8) -> Option<Self> {
        Some(Self {
            level: self.level.checked_sub(levels)?,
            x: self.x >> levels,
            y: self.y >> levels,
        })
    }

    pub fn z_numbers(self) -> Range<i64> {
        let level = self.level.min(FINEST);
        let spread = |index: u32| {
            (0..level).map(|bit| i64::from(index >> bit & 1) << (2 * bit)).sum::<i64>()
        };
        let (number, finer) = (spread(self.x) | spread(self.y) << 1, 2 * (FINEST - level));
        number << finer..(number + 1) << finer
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_position_lies_in_the_tile_that_web_maps_give_it() {
        let gate = Position::new(52.5163, 13.3777).unwrap();
        assert_eq!(Cell::at(gate.flat(), 17), Cell { level: 17, x: 70406, y: 42987 });
        let back = Position::of_flat(gate.flat());
        assert!((back.lat - gate.lat).abs() + (back.lon - gate.lon).abs() < 1e-9);
    }

    #[test]
    fn a_cell_holds_just_the_numbers_of_its_positions() {
        let mut random = fastrand::Rng::with_seed(3);
        let mut position =
            || Position::new(random.f64() * 180.0 - 90.0, random.f64() * 360.0 - 180.0).unwrap();
        for level in (0..2000).map(|round| round % 5).chain(5..=32).map(|level: u32| level as u8) {
            let (one, other) = (position(), position());
            let cell = Cell::at(one.flat(), level);
            assert!(cell.z_numbers().contains(&one.z_number()));
            assert_eq!(
                cell.z_numbers().contains(&other.z_number()),
                Cell::at(other.flat(), level) == cell
            );
        }
    }
}
