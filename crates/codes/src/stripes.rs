//! Finds the stretches of a line of shades that look like a barcode between its quiet zones.

/// The bars and spaces of the shortest Code 128.
const FEWEST: usize = 25;
/// In mean widths of the stripes beside it. No bar or space of a code is that wide.
const QUIET_ZONE: f32 = 3.4;
const BESIDE: usize = 12;

/// Where the line turns from dark to light or back, to a fraction of a pixel. An edge lies halfway
/// between a peak and the next trough, so shadow and glare do not move it.
pub(crate) fn edges(shades: &[f32], least_contrast: f32) -> Vec<f32> {
    let mut edges = Vec::new();
    let first_change = shades.iter().find(|shade| (*shade - shades[0]).abs() > least_contrast);
    let mut sign = first_change.map_or(1.0, |shade| (shades[0] - shade).signum());
    let (mut last, mut extreme) = (None::<usize>, 0);
    for (at, shade) in shades.iter().enumerate() {
        let beyond = (shade - shades[extreme]) * sign;
        if beyond > 0.0 {
            extreme = at;
        } else if -beyond > least_contrast {
            edges.extend(last.and_then(|last| halfway(shades, last, extreme)));
            (last, extreme, sign) = (Some(extreme), at, -sign);
        }
    }
    edges.extend(last.and_then(|last| halfway(shades, last, extreme)));
    edges
}

fn halfway(shades: &[f32], from: usize, to: usize) -> Option<f32> {
    let middle = (shades[from] + shades[to]) / 2.0;
    let at = (from..to).find(|&at| (shades[at] < middle) != (shades[at + 1] < middle))?;
    Some(at as f32 + (middle - shades[at]) / (shades[at + 1] - shades[at]))
}

/// The edges of each. The ends of the line count as quiet, as codes are often cropped closely.
pub(crate) fn stretches(edges: &[f32]) -> impl Iterator<Item = &[f32]> {
    let mean = |from: usize| (edges[from + BESIDE] - edges[from]) / BESIDE as f32;
    let starts = (0..edges.len().saturating_sub(FEWEST))
        .filter(move |&at| at == 0 || edges[at] - edges[at - 1] > QUIET_ZONE * mean(at));
    starts.filter_map(move |start| {
        let end = (start + BESIDE..edges.len()).find(|&at| {
            edges.get(at + 1).is_none_or(|next| next - edges[at] > QUIET_ZONE * mean(at - BESIDE))
        })?;
        (end - start >= FEWEST).then(|| &edges[start..=end])
    })
}

/// Gives narrow stripes back the contrast that blur took from them.
pub(crate) fn sharpened(shades: &[f32]) -> Vec<f32> {
    let last = shades.len().saturating_sub(1);
    let beside = |at: usize| shades[at.saturating_sub(1)] + shades[(at + 1).min(last)];
    (0..shades.len()).map(|at| 3.0 * shades[at] - beside(at)).collect()
}
