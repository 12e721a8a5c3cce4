//! Puts shapes on the picture, and gives up on a tile that would take too long.

use std::time::{Duration, Instant};

use resvg::tiny_skia::{
    Color, FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, Stroke, Transform,
};

use super::clip::Point;
use super::shape::Shape;
use super::style::{Colour, Look, Pen};
use super::{SIDE, too_detailed};
use crate::Result;

const DEADLINE: Duration = Duration::from_secs(5);
/// The work on one path cannot be interrupted, so it is bounded before it starts.
const MAX_FILL_WORK: i64 = 300_000_000;
const STROKED_AT_ONCE: usize = 128;

pub(super) struct Canvas {
    pub pixmap: Pixmap,
    end: Instant,
}

impl Canvas {
    pub fn new(background: Colour) -> Self {
        let mut pixmap = Pixmap::new(SIDE, SIDE).expect("the side is not zero");
        pixmap.fill(color(background));
        Self { pixmap, end: Instant::now() + DEADLINE }
    }

    pub fn draw(&mut self, shape: &Shape, look: &Look) -> Result<()> {
        match shape {
            // With round caps, the shortest line is a dot.
            Shape::Dot([x, y]) => self.stroke(&[[*x, *y], [x + 0.1, *y]], look.dot),
            Shape::Line(points) => self.stroke(points, look.line),
            Shape::Area(rings) if fill_work(rings) > MAX_FILL_WORK => Err(too_detailed()),
            Shape::Area(rings) => {
                self.check_time()?;
                if let Some(colour) = look.fill
                    && let Some(path) = path(rings.iter().map(Vec::as_slice))
                {
                    let (rule, place) = (FillRule::EvenOdd, Transform::identity());
                    self.pixmap.fill_path(&path, &paint(colour), rule, place, None);
                }
                rings.iter().try_for_each(|ring| {
                    self.stroke(&[&ring[..], &ring[..1]].concat(), look.outline)
                })
            }
        }
    }

    fn stroke(&mut self, points: &[Point], pen: Option<Pen>) -> Result<()> {
        let Some(Pen { colour, width }) = pen else { return Ok(()) };
        let (line_cap, line_join) = (LineCap::Round, LineJoin::Round);
        let stroke = Stroke { width, line_cap, line_join, ..Stroke::default() };
        for start in (0..points.len()).step_by(STROKED_AT_ONCE) {
            self.check_time()?;
            if let Some(path) =
                path([&points[start..points.len().min(start + STROKED_AT_ONCE + 1)]])
            {
                self.pixmap.stroke_path(
                    &path,
                    &paint(colour),
                    &stroke,
                    Transform::identity(),
                    None,
                );
            }
        }
        Ok(())
    }

    fn check_time(&self) -> Result<()> {
        if Instant::now() > self.end { Err(too_detailed()) } else { Ok(()) }
    }
}

/// Filling sorts the edges that cross each row, at worst in the square of their number.
fn fill_work(rings: &[Vec<Point>]) -> i64 {
    let edges = rings.iter().flat_map(|ring| ring.windows(2));
    let (rows, count) = (SIDE as usize, rings.iter().map(Vec::len).sum::<usize>() as i64);
    // For the many small areas, the worst case is bound enough.
    if count < 500 {
        return count * count * i64::from(SIDE);
    }
    let mut changes = vec![0i64; rows + 2];
    for edge in edges {
        let [from, to] = [0, 1].map(|end| (edge[end][1] as usize).min(rows));
        changes[from.min(to)] += 1;
        changes[from.max(to) + 1] -= 1;
    }
    let mut crossing = 0;
    let per_row = changes.iter().map(|change| {
        crossing += change;
        crossing * crossing
    });
    per_row.sum()
}

fn path<'a>(lines: impl IntoIterator<Item = &'a [Point]>) -> Option<Path> {
    let mut path = PathBuilder::new();
    for ([x, y], rest) in lines.into_iter().filter_map(<[Point]>::split_first) {
        path.move_to(*x as f32, *y as f32);
        rest.iter().for_each(|[x, y]| path.line_to(*x as f32, *y as f32));
    }
    path.finish()
}

fn color(colour: Colour) -> Color {
    let [_, red, green, blue] = colour.to_be_bytes();
    Color::from_rgba8(red, green, blue, u8::MAX)
}

fn paint(colour: Colour) -> Paint<'static> {
    let mut paint = Paint::default();
    paint.set_color(color(colour));
    paint
}
