//! Cuts shapes down to the picture. Far zoomed in, they reach further than `f32` can place them.

use std::ops::RangeInclusive;

pub(super) type Point = [f64; 2];

/// The part of a ring that is within `range` on both axes (Sutherland and Hodgman).
pub(super) fn ring(mut points: Vec<Point>, range: RangeInclusive<f64>) -> Vec<Point> {
    for (axis, edge, sign) in edges(&range) {
        let is_in = |point: &Point| (point[axis] - edge) * sign >= 0.0;
        if points.iter().all(is_in) {
            continue;
        }
        let mut kept = Vec::new();
        for (from, to) in points.iter().zip(points.iter().cycle().skip(1)) {
            kept.extend(is_in(from).then_some(*from));
            kept.extend((is_in(from) != is_in(to)).then(|| crossing(*from, *to, axis, edge)));
        }
        points = kept;
    }
    points
}

/// The runs of a line that are within `range` on both axes.
pub(super) fn line(points: &[Point], range: RangeInclusive<f64>) -> Vec<Vec<Point>> {
    let mut runs: Vec<Vec<Point>> = Vec::new();
    for [from, to] in points.windows(2).filter_map(|pair| segment([pair[0], pair[1]], &range)) {
        match runs.last_mut().filter(|run| run.last() == Some(&from)) {
            Some(run) => run.push(to),
            None => runs.push(vec![from, to]),
        }
    }
    runs
}

fn segment([mut from, mut to]: [Point; 2], range: &RangeInclusive<f64>) -> Option<[Point; 2]> {
    for (axis, edge, sign) in edges(range) {
        match [from, to].map(|point| (point[axis] - edge) * sign >= 0.0) {
            [true, true] => {}
            [true, false] => to = crossing(from, to, axis, edge),
            [false, true] => from = crossing(from, to, axis, edge),
            [false, false] => return None,
        }
    }
    Some([from, to])
}

/// Each edge's axis and place, and the direction in which the inside lies.
fn edges(range: &RangeInclusive<f64>) -> [(usize, f64, f64); 4] {
    let (low, high) = (*range.start(), *range.end());
    [(0, low, 1.0), (0, high, -1.0), (1, low, 1.0), (1, high, -1.0)]
}

fn crossing(from: Point, to: Point, axis: usize, edge: f64) -> Point {
    let share = (edge - from[axis]) / (to[axis] - from[axis]);
    [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * share)
}

pub(super) fn distance(from: Point, to: Point) -> f64 {
    (to[0] - from[0]).hypot(to[1] - from[1])
}
