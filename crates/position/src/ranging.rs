//! From the strength of signals to distances, and from distances to a position.

use walkdown_model::{Invalid, Position};
use walkdown_words::say;

use crate::way::{moved, offset};

/// `power` is the signal at one metre, and `factor` its loss in dB over each tenfold distance.
pub(crate) fn metres(signal: f64, power: f64, factor: f64) -> f64 {
    10f64.powf((power - signal) / factor)
}

/// The power and the factor that best explain signals measured at known distances. With only one
/// distance, the factor stays as it is.
pub fn calibrate(samples: &[(f64, f64)], factor: f64) -> Result<(f64, f64), Invalid> {
    if samples.is_empty() || samples.iter().any(|(metres, _)| !(0.1..=200.0).contains(metres)) {
        return Err(Invalid(say!("calibration-distance")));
    }
    let mean = |of: &dyn Fn(f64, f64) -> f64| {
        samples.iter().map(|(metres, signal)| of(metres.log10(), *signal)).sum::<f64>()
            / samples.len() as f64
    };
    let (decades, signal) = (mean(&|x, _| x), mean(&|_, y| y));
    let spread = mean(&|x, _| (x - decades).powi(2));
    let factor =
        if spread > 1e-4 { -mean(&|x, y| (x - decades) * (y - signal)) / spread } else { factor };
    if !(10.0..=60.0).contains(&factor) {
        return Err(Invalid(say!("calibration-implausible")));
    }
    let tenths = |number: f64| (number * 10.0).round() / 10.0;
    Ok((tenths(signal + factor * decades), tenths(factor)))
}

/// The position that best fits three or more distances, and its accuracy. Beacons along one line
/// cannot tell its sides apart, and give none.
pub(crate) fn trilaterate(ranges: &[(Position, f64)]) -> Option<(Position, f64)> {
    let origin = ranges.first().filter(|_| ranges.len() >= 3)?.0;
    let ranges: Vec<_> =
        ranges.iter().map(|(at, metres)| (offset(origin, *at), metres.max(0.5))).collect();
    let is_wide = |a: [f64; 2], b: [f64; 2]| {
        (a[0] * b[1] - a[1] * b[0]).abs() > 0.1 * a[0].hypot(a[1]).max(b[0].hypot(b[1])).powi(2)
    };
    ranges.iter().find(|(a, _)| ranges.iter().any(|(b, _)| is_wide(*a, *b)))?;

    // The error of a distance grows with it.
    let weight = |metres: f64| metres.powi(-2);
    let mean = |of: &dyn Fn([f64; 2], f64) -> f64| {
        let total: f64 = ranges.iter().map(|(_, metres)| weight(*metres)).sum();
        ranges.iter().map(|(at, metres)| weight(*metres) * of(*at, *metres)).sum::<f64>() / total
    };
    let away = |from: [f64; 2], to: [f64; 2]| (to[0] - from[0]).hypot(to[1] - from[1]).max(1e-6);
    // Each round moves to the mean of the nearest points on all circles, which never fits worse.
    let mut guess = [0, 1].map(|axis| mean(&|at, _| at[axis]));
    for _ in 0..300 {
        guess = [0, 1].map(|axis| {
            mean(&|at, metres| at[axis] + metres * (guess[axis] - at[axis]) / away(at, guess))
        });
    }
    let misfit = mean(&|at, metres| (away(at, guess) - metres).powi(2)).sqrt();
    Some((moved(origin, guess), 1.0 + misfit + 0.3 * mean(&|_, metres| metres)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::distance;

    #[test]
    fn calibration_finds_the_power_and_the_factor_again() {
        let samples = [1.0, 4.0, 10.0].map(|metres: f64| (metres, -61.0 - 27.0 * metres.log10()));
        assert_eq!(calibrate(&samples, 25.0), Ok((-61.0, 27.0)));
        assert_eq!(calibrate(&[(10.0, -85.0)], 25.0), Ok((-60.0, 25.0)));
        assert!((metres(samples[1].1, -61.0, 27.0) - 4.0).abs() < 1e-9);
        assert!(calibrate(&[(1.0, -70.0), (5.0, -65.0)], 25.0).is_err());
        assert!(calibrate(&[(0.0, -70.0)], 25.0).is_err());
    }

    #[test]
    fn three_beacons_give_the_position_between_them_unless_they_stand_in_line() {
        let (corner, mut random) =
            (Position::new(-17.0, 179.9999).unwrap(), fastrand::Rng::with_seed(5));
        for _ in 0..50 {
            let east = 1.0 + random.f64() * 20.0;
            let user = moved(corner, [east, 1.0 + random.f64() * (21.0 - east)]);
            let ranges = |places: [[f64; 2]; 3]| {
                places.map(|at| (moved(corner, at), distance(moved(corner, at), user)))
            };
            let (found, accuracy) =
                trilaterate(&ranges([[0.0, 0.0], [24.0, 0.0], [0.0, 24.0]])).unwrap();
            assert!(distance(found, user) < 0.1 && accuracy < 7.0, "{}", distance(found, user));
            assert_eq!(trilaterate(&ranges([[0.0, 0.0], [10.0, 0.2], [20.0, 0.0]])), None);
        }
    }
}
