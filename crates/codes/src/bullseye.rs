//! Finds the rings at the heart of Aztec codes. Their reader only looks in the middle of a picture.

use rxing::common::BitMatrix;

/// The largest symbol reaches 76 modules from its centre, and further when it is turned.
const REACH_IN_MODULES: u32 = 110;
/// Bounds the work on a picture that is all pattern.
const MOST: usize = 200;

/// The left, top and side of a square around each.
pub(crate) fn squares(matrix: &BitMatrix) -> Vec<[usize; 3]> {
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
    let square = |[x, y, module]: [u32; 3]| {
        let reach = x.min(y).min(width - x).min(height - y).min(module * REACH_IN_MODULES);
        [x - reach, y - reach, 2 * reach].map(|pixels| pixels as usize)
    };
    centres.into_iter().map(square).collect()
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
