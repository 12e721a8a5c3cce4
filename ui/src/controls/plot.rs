//! A line through points, between the limits of their property.

use leptos::prelude::*;
use walkdown_model::Property;

use crate::format::figure;

const WIDTH: f64 = 320.0;
const HEIGHT: f64 = 150.0;
/// Room for the figures at the left and below, and for the dots at the other edges.
const MARGINS: [f64; 4] = [46.0, 8.0, 8.0, 22.0];
/// More points than this get no dots.
const MAX_DOTS: usize = 60;

/// The lowest and the highest, drawn apart if they are the same.
fn extent(numbers: impl Iterator<Item = f64>) -> (f64, f64) {
    let (low, high) = numbers
        .fold((f64::MAX, f64::MIN), |(low, high), number| (low.min(number), high.max(number)));
    if low < high {
        (low, high)
    } else {
        (low - 1.0 - low.abs() / 10.0, high + 1.0 + high.abs() / 10.0)
    }
}

/// `x_label` spells the two ends of the x axis.
pub fn plot(
    name: String,
    points: &[[f64; 2]],
    property: &Property,
    x_label: impl Fn(f64) -> String,
) -> AnyView {
    let (hard, warning) = (property.limits.hard, property.limits.warning);
    let (first, last) = extent(points.iter().map(|[x, _]| *x));
    // A hard limit is often far off, and would flatten the line.
    let (low, high) = extent(points.iter().map(|[_, y]| *y).chain(warning.min).chain(warning.max));
    let (floor, ceiling) = (low - (high - low) / 8.0, high + (high - low) / 8.0);
    let [left, top, right, bottom] =
        [MARGINS[0], MARGINS[1], WIDTH - MARGINS[2], HEIGHT - MARGINS[3]];
    let across = |x: f64| left + (x - first) / (last - first) * (right - left);
    let down = |y: f64| bottom - (y - floor) / (ceiling - floor) * (bottom - top);

    let limits =
        [(hard.min, "hard"), (hard.max, "hard"), (warning.min, "normal"), (warning.max, "normal")];
    let limits: Vec<_> = limits
        .into_iter()
        .filter_map(|(y, class)| Some((y.filter(|y| (floor..=ceiling).contains(y))?, class)))
        .collect();
    let is_clear = |y: &f64| limits.iter().all(|(limit, _)| (down(*limit) - down(*y)).abs() > 12.0);
    let rules =
        [low, high].into_iter().filter(is_clear).map(|y| (y, "level")).chain(limits.clone());
    let rule = |(y, class): (f64, &'static str)| {
        view! { <g class=class><path d=format!("M{left} {}H{right}", down(y)) /><text x=left - 6.0 y=down(y) + 4.0 text-anchor="end">{figure(y)}</text></g> }
    };
    let dot = |[x, y]: &[f64; 2]| view! { <circle class:outside=!warning.contains(*y) cx=across(*x) cy=down(*y) r="3.5" /> };
    let line: String =
        points.iter().map(|[x, y]| format!("{:.1},{:.1} ", across(*x), down(*y))).collect();
    view! {
        <svg class="plot" role="img" aria-label=name viewBox=format!("0 0 {WIDTH} {HEIGHT}")>
            {rules.map(rule).collect_view()}
            <polyline points=line />
            {points.iter().filter(|_| points.len() <= MAX_DOTS).map(dot).collect_view()}
            <text x="0" y=HEIGHT - 4.0>{property.unit.clone()}</text>
            <text x=left y=HEIGHT - 4.0>{x_label(first)}</text>
            <text x=right y=HEIGHT - 4.0 text-anchor="end">{x_label(last)}</text>
        </svg>
    }
    .into_any()
}
