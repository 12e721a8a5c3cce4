//! Finds the spots that are nearest to a position, by looking through ever wider rings of cells.

use std::collections::HashSet;

use geo::{Distance, Haversine};
use walkdown_model::{Cell, Position};

use crate::Spot;
use crate::way::{distance, point};

const FIRST_METRES: f64 = 30.0;
/// Less than any radius of the earth's curve, so that a ring is never too narrow.
const EARTH_METRES: f64 = 6_330_000.0;
/// A sphere's distances, which are quick to get, are within this share of the true ones.
const ROUGHNESS: f64 = 1.01;

/// The nearest spots with their distances, the nearest first. `look` shows all spots of a cell.
pub fn nearest<K, E>(
    from: Position,
    count: usize,
    mut look: impl FnMut(Cell, &mut dyn FnMut(Spot<K>)) -> Result<(), E>,
) -> Result<Vec<(Spot<K>, f64)>, E> {
    let mut radius = FIRST_METRES;
    loop {
        let (mut found, is_everywhere) = (Vec::new(), radius > 4.0 * EARTH_METRES);
        for cell in cells_around(from, radius) {
            look(cell, &mut |spot| {
                found.push((Haversine.distance(point(from), point(spot.position)), spot))
            })?;
        }
        found.sort_by(|a, b| a.0.total_cmp(&b.0));
        let reach =
            found.get(count.saturating_sub(1)).map(|(rough, _)| rough * ROUGHNESS * ROUGHNESS);
        match reach {
            Some(reach) if reach * ROUGHNESS > radius && !is_everywhere => {
                radius = reach * ROUGHNESS
            }
            None if !is_everywhere => radius *= 4.0,
            _ => {
                found.retain(|(rough, _)| reach.is_none_or(|reach| *rough <= reach));
                let mut exact: Vec<_> = found
                    .into_iter()
                    .map(|(_, spot)| (distance(from, spot.position), spot))
                    .collect();
                exact.sort_by(|a, b| a.0.total_cmp(&b.0));
                return Ok(exact
                    .into_iter()
                    .take(count)
                    .map(|(metres, spot)| (spot, metres))
                    .collect());
            }
        }
    }
}

/// A few cells that hold all within so many metres.
fn cells_around(centre: Position, metres: f64) -> Vec<Cell> {
    let angle = (metres / EARTH_METRES).to_degrees();
    let [top, bottom] = [angle, -angle]
        .map(|step| Position { lat: (centre.lat + step).clamp(-90.0, 90.0), ..centre }.flat()[1]);
    let half_width = match centre.lat.abs() + angle < 90.0 {
        true => {
            (angle.to_radians().sin() / centre.lat.to_radians().cos()).asin().to_degrees() / 360.0
        }
        false => 0.5,
    };
    let level = (1.0 - (2.0 * half_width).max(bottom - top).log2()) as u8;
    let (x, mut seen) = (centre.flat()[0], HashSet::new());
    let cells = Cell::covering(
        [x - half_width, top.min(1.0 - f64::EPSILON), x + half_width, bottom],
        level,
    );
    cells.map(|(_, cell)| cell).filter(|cell| seen.insert(*cell)).collect()
}

#[cfg(test)]
mod tests {
    use walkdown_model::Tone;

    use super::*;

    #[test]
    fn it_finds_what_looking_at_all_finds_also_at_the_date_line_and_the_poles() {
        let mut random = fastrand::Rng::with_seed(2);
        for (lat, lon, spread) in [
            (0.0, 0.0, 180.0),
            (-17.0, 180.0, 0.5),
            (52.0, -2.0, 0.002),
            (89.0, 0.0, 3.0),
            (-89.9, 180.0, 0.2),
        ] {
            let mut position = || {
                let [north, east] = [(); 2].map(|()| (2.0 * random.f64() - 1.0) * spread);
                Position::new(
                    f64::clamp(lat + north, -90.0, 90.0),
                    (lon + east + 540.0) % 360.0 - 180.0,
                )
                .unwrap()
            };
            let spots: Vec<_> = (0..150)
                .map(|key| Spot { key, position: position(), tone: Tone::Normal })
                .map(|spot| (spot.position.z_number(), spot))
                .collect();
            for (from, count) in [1, 7, 7, 40, 200].map(|count| (position(), count)) {
                let found = nearest(from, count, |cell, show| {
                    spots
                        .iter()
                        .filter(|(number, _)| cell.z_numbers().contains(number))
                        .for_each(|(_, spot)| show(*spot));
                    Ok::<_, ()>(())
                });
                let mut all: Vec<_> =
                    spots.iter().map(|(_, spot)| distance(from, spot.position)).collect();
                all.sort_by(f64::total_cmp);
                all.truncate(count);
                assert_eq!(
                    found.unwrap().iter().map(|(_, metres)| *metres).collect::<Vec<_>>(),
                    all
                );
            }
        }
    }
}
