//! Finds the rings at the heart of Aztec codes. Their reader only copes with a symbol that stands
//! upright in the middle of a picture.

use image::{GrayImage, Luma};
use rxing::common::BitMatrix;

use crate::picture::shade_at;

/// Bounds the work on a picture that is all pattern.
const MOST: usize = 100;
/// In pixels of an upright view. The reader measures the rings in whole pixels, and misses at one
/// size what it finds at another.
pub(crate) const MODULES: [f32; 2] = [5.0, 9.0];
/// Room for the largest symbol, of 151 modules, at the first size.
const SIDE: u32 = 800;

/// The x and y of each, and the width of a ring along a row.
pub(crate) fn centres(matrix: &BitMatrix) -> Vec<[u32; 3]> {
    let (width, height) = (matrix.width(), matrix.height());
    let mut centres: Vec<[u32; 3]> = Vec::new();
    let mut edges = Vec::new();
    for y in (0..height).step_by(2) {
        let row = matrix.getRow(y);
        edges.clear();
        let mut x = row.getNextSet(0);
        while x < width as usize {
            let end = row.getNextUnset(x);
            edges.extend([x as u32, end as u32]);
            x = row.getNextSet(end);
        }
        // From the first light ring to the last, with the dark centre in the middle.
        for rings in edges.windows(8).skip(1).step_by(2).filter(|rings| are_even(rings)) {
            let (x, module) = ((rings[3] + rings[4]) / 2, (rings[7] - rings[0]).div_ceil(7));
            let is_near = |old: &[u32; 3]| old[0].abs_diff(x).max(old[1].abs_diff(y)) < 4 * module;
            if centres.len() < MOST
                && !centres.iter().any(is_near)
                && let Some(down) = middle(matrix, [x, y], [0, 1], module)
                && let y = y.saturating_add_signed(down)
                && [[1, 1], [1, -1]]
                    .iter()
                    .all(|way| middle(matrix, [x, y], *way, module).is_some())
            {
                centres.push([x, y, module]);
            }
        }
    }
    centres
}

pub(crate) fn upright(picture: &GrayImage, centre: [u32; 3], module: f32) -> GrayImage {
    let [x, y, ring] = centre.map(|pixels| pixels as f32);
    let (sin, cos) = slant(picture, [x, y], 3.5 * ring).sin_cos();
    let scale = ring * cos / module;
    GrayImage::from_fn(SIDE, SIDE, |across, down| {
        let [across, down] = [across, down].map(|at| (at as f32 - SIDE as f32 / 2.0) * scale);
        let from = [x + across * cos - down * sin, y + across * sin + down * cos];
        Luma([shade_at(picture, from) as u8])
    })
}

/// The mean direction of the edges around a point, in radians. Taken four times, the directions
/// of all sides of a square are the same.
fn slant(picture: &GrayImage, [x, y]: [f32; 2], reach: f32) -> f32 {
    let (mut sines, mut cosines) = (0.0, 0.0);
    let steps = || (-20..=20).map(|step| step as f32 * reach / 20.0);
    for (x, y) in steps().flat_map(|across| steps().map(move |down| (x + across, y + down))) {
        let at = |across: f32, down: f32| shade_at(picture, [x + across, y + down]);
        // Scharr's weights, which favour no direction.
        let weights = [(-1.0, 3.0), (0.0, 10.0), (1.0, 3.0)];
        let across: f32 = weights.map(|(by, of)| of * (at(1.0, by) - at(-1.0, by))).iter().sum();
        let down: f32 = weights.map(|(by, of)| of * (at(by, 1.0) - at(by, -1.0))).iter().sum();
        let (sin, cos) = (4.0 * down.atan2(across)).sin_cos();
        sines += sin * across.hypot(down);
        cosines += cos * across.hypot(down);
    }
    f32::atan2(sines, cosines) / 4.0
}

/// Compares pairs of a dark and a light ring, which spreading ink leaves as they are.
fn are_even(edges: &[u32]) -> bool {
    let pair = (edges[7] - edges[0]) as f32 * 2.0 / 7.0;
    edges.windows(3).all(|three| ((three[2] - three[0]) as f32 - pair).abs() <= 0.25 * pair + 0.5)
}

/// How many steps away the middle is, if a line through this point crosses even rings.
fn middle(matrix: &BitMatrix, [x, y]: [u32; 2], way: [i32; 2], module: u32) -> Option<i32> {
    let reach = 7 * module;
    let is_dark = |steps: i32| {
        let (x, y) = (x.checked_add_signed(way[0] * steps)?, y.checked_add_signed(way[1] * steps)?);
        (x < matrix.width() && y < matrix.height()).then(|| matrix.get(x, y))
    };
    let edges = |sign: i32| {
        (1..reach)
            .filter(move |&step| is_dark(sign * step as i32) != is_dark(sign * (step as i32 - 1)))
    };
    let mut all: Vec<u32> = edges(-1).take(4).map(|step| reach + 1 - step).collect();
    all.reverse();
    all.extend(edges(1).take(4).map(|step| reach + step));
    (all.len() == 8 && are_even(&all)).then(|| ((all[3] + all[4]) / 2) as i32 - reach as i32)
}
