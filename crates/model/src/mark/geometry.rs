//! Where a mark lies, and how it is moved and resized.

use std::f64::consts::TAU;

use super::{Mark, MarkKind};
use crate::{Area, Point};

/// The mean width of a letter and the distance of lines, in heights of a letter.
pub(super) const LETTER: [f64; 2] = [0.62, 1.2];

/// In heights of a letter.
fn width_of(text: &str) -> f64 {
    let across = |letter: char| {
        if letter >= '\u{2e80}' {
            1.0
        } else if letter.is_uppercase() {
            0.74
        } else {
            LETTER[0]
        }
    };
    text.chars().map(across).sum()
}

/// Breaks at spaces, and within a word only where that alone is too wide.
fn wrapped(text: &str, room: f64) -> String {
    let mut lines = Vec::new();
    for paragraph in text.lines() {
        let mut line = String::new();
        for letter in paragraph.chars() {
            line.push(letter);
            if width_of(line.trim_end()) > room && line.chars().count() > 1 {
                let rest = line
                    .split_off(line.rfind(' ').map_or(line.len() - letter.len_utf8(), |at| at + 1));
                lines.push(std::mem::replace(&mut line, rest).trim_end().to_owned());
            }
        }
        lines.push(line);
    }
    lines.join("\n")
}

impl Mark {
    /// Text is broken into lines and moved, so that a page of this size shows all of it.
    pub fn fitted(mut self, page: Point) -> Self {
        const LEAST_ROOM: f64 = 14.0;
        if self.kind == MarkKind::Text {
            let room = ((page[0] - self.bounds().0[0]) / self.letter_height()).max(LEAST_ROOM);
            self.text = wrapped(&self.text, room.min(page[0] / self.letter_height()));
        }
        let Area(bounds) = self.bounds();
        self.moved(
            [0, 1].map(|axis| (page[axis] - bounds[axis + 2]).min(0.0).max(-bounds[axis].max(0.0))),
        )
    }

    /// On an image that is cut down to `crop` and then turned by quarters clockwise. Text stays
    /// upright, and what is cut off is gone.
    pub fn cropped_and_turned(&self, crop: Area, turns: u8) -> Option<Self> {
        let place = |[x, y]: Point| {
            let start = ([x - crop.0[0], y - crop.0[1]], crop.size());
            (0..turns % 4)
                .fold(start, |([x, y], [width, height]), _| ([height - y, x], [height, width]))
                .0
        };
        let (Area(own), middle) = (self.bounds(), self.bounds().centre());
        (0..2).all(|axis| own[axis] <= crop.0[axis + 2] && own[axis + 2] >= crop.0[axis]).then(
            || match self.kind {
                MarkKind::Text | MarkKind::Note | MarkKind::Stamp => {
                    self.moved([0, 1].map(|axis| place(middle)[axis] - middle[axis]))
                }
                _ => Self {
                    points: self.points.iter().copied().map(place).collect(),
                    ..self.clone()
                },
            },
        )
    }

    pub fn letter_height(&self) -> f64 {
        self.width * 6.0
    }

    pub fn ends(&self) -> [Point; 2] {
        [self.points.first(), self.points.last()].map(|point| point.copied().unwrap_or_default())
    }

    pub fn length(&self) -> f64 {
        let [from, to] = self.ends();
        crate::apart(from, to)
    }

    /// The width and the height of its text, in heights of a letter. Fonts differ, so it is a guess.
    pub(super) fn text_extent(&self) -> Point {
        let widths = self.text.lines().map(width_of);
        [widths.fold(LETTER[0], f64::max), self.text.lines().count().max(1) as f64 * LETTER[1]]
    }

    /// Without the width of its lines.
    pub fn bounds(&self) -> Area {
        let (around, size) = (Area::around(self.points.iter().copied()), self.letter_height());
        let [across, down] = self.text_extent();
        let spanned = |extent: Point| {
            Area([
                around.0[0],
                around.0[1],
                around.0[0] + extent[0] * size,
                around.0[1] + extent[1] * size,
            ])
        };
        match self.kind {
            MarkKind::Text => spanned([across, down]),
            MarkKind::Note => spanned([2.0, 2.0]),
            MarkKind::Stamp if self.points.len() < 2 => {
                spanned([across + 1.0, down + 0.6].map(|side| side * 1.5))
            }
            _ => around,
        }
    }

    /// On a page that is larger by this factor. A distance measures what it did.
    pub fn scaled(&self, by: f64) -> Self {
        Self {
            points: self.points.iter().map(|point| point.map(|at| at * by)).collect(),
            width: (self.width * by).min(super::MAX_WIDTH),
            scale: self.scale.map(|scale| scale / by),
            ..self.clone()
        }
    }

    pub fn moved(&self, by: Point) -> Self {
        Self {
            points: self.points.iter().map(|[x, y]| [x + by[0], y + by[1]]).collect(),
            ..self.clone()
        }
    }

    /// The points by which it is resized.
    pub fn handles(&self) -> Vec<Point> {
        match self.kind {
            MarkKind::Line | MarkKind::Arrow | MarkKind::Distance => self.ends().into(),
            _ => self.bounds().corners().into(),
        }
    }

    /// With one of its [`Self::handles`] dragged to another place.
    pub fn resized(&self, handle: usize, to: Point) -> Self {
        let (mut mark, handles) = (self.clone(), self.handles());
        let (from, fixed) = (
            handles[handle % handles.len()],
            handles[(handle + handles.len() / 2) % handles.len()],
        );
        let factor = [0, 1].map(|axis| {
            Some((to[axis] - fixed[axis]) / (from[axis] - fixed[axis]))
                .filter(|factor| factor.is_finite())
                .unwrap_or(1.0)
        });
        let stretched = |point: Point, factor: Point| {
            [0, 1].map(|axis| fixed[axis] + (point[axis] - fixed[axis]) * factor[axis])
        };
        match self.kind {
            MarkKind::Line | MarkKind::Arrow | MarkKind::Distance => {
                mark.points = if handle == 0 { vec![to, fixed] } else { vec![fixed, to] }
            }
            MarkKind::Text | MarkKind::Note => {
                let even = factor[0].max(factor[1]).max(0.1);
                (mark.points, mark.width) =
                    (vec![stretched(handles[0], [even; 2])], self.width * even);
            }
            kind if kind.is_freehand() => {
                mark.points.iter_mut().for_each(|point| *point = stretched(*point, factor))
            }
            _ => mark.points = vec![fixed, to],
        }
        mark
    }

    /// How far a point is from what is drawn. The inside of an empty shape is not part of it.
    pub fn distance_to(&self, point: Point) -> f64 {
        let bounds = self.bounds();
        let ([x, y], [width, height]) = (bounds.centre(), bounds.size());
        let to_line = match self.kind {
            MarkKind::Rectangle | MarkKind::Cloud => {
                to_polyline(&[0, 1, 2, 3, 0].map(|corner| bounds.corners()[corner]), point)
            }
            MarkKind::Ellipse => {
                let turns = (0..=32).map(|step| TAU * f64::from(step) / 32.0);
                to_polyline(
                    &turns
                        .map(|turn| [x + turn.cos() * width / 2.0, y + turn.sin() * height / 2.0])
                        .collect::<Vec<_>>(),
                    point,
                )
            }
            MarkKind::Line
            | MarkKind::Arrow
            | MarkKind::Distance
            | MarkKind::Pen
            | MarkKind::Highlighter => self
                .strokes()
                .map(|stroke| to_polyline(stroke, point))
                .fold(f64::INFINITY, f64::min),
            _ => bounds.distance_to(point),
        };
        (to_line - self.width / 2.0).max(0.0)
    }
}

fn to_polyline(line: &[Point], [x, y]: Point) -> f64 {
    let to_segment = |(from, to): (&Point, &Point)| {
        let (dx, dy) = (to[0] - from[0], to[1] - from[1]);
        let along = (((x - from[0]) * dx + (y - from[1]) * dy)
            / (dx * dx + dy * dy).max(f64::MIN_POSITIVE))
        .clamp(0.0, 1.0);
        (from[0] + along * dx - x).hypot(from[1] + along * dy - y)
    };
    line.iter()
        .zip(line.iter().skip(1).chain(line.last()))
        .map(to_segment)
        .fold(f64::INFINITY, f64::min)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn mark(kind: MarkKind) -> Mark {
        Mark::new(1, kind, vec![[10.0, 10.0], [110.0, 50.0]])
    }

    #[test]
    fn a_shape_is_hit_on_its_line_and_not_in_its_middle() {
        assert_eq!(
            [[60.0, 11.0], [60.0, 30.0]].map(|at| mark(MarkKind::Rectangle).distance_to(at)),
            [0.0, 19.0]
        );
        assert!(mark(MarkKind::Ellipse).distance_to([10.0, 10.0]) > 5.0);
        assert_eq!(mark(MarkKind::Line).distance_to([60.0, 30.0]), 0.0);
    }

    #[test]
    fn long_text_near_an_edge_is_wrapped_and_moved_onto_the_page() {
        let text = "Rückschlagventil undicht, Dichtung bei nächster Wartung tauschen";
        let fitted =
            Mark { text: text.into(), ..Mark::new(1, MarkKind::Text, vec![[380.0, 290.0]]) }
                .fitted([400.0, 300.0]);
        let Area([.., right, bottom]) = fitted.bounds();
        assert!(right < 400.001 && bottom < 300.001 && fitted.text.lines().count() > 2);
        assert_eq!(fitted.text.replace('\n', " "), text);
    }

    #[test]
    fn a_mark_follows_a_crop_and_a_turn() {
        let turned = mark(MarkKind::Line).cropped_and_turned(Area([10.0, 0.0, 210.0, 100.0]), 1);
        assert_eq!(turned.unwrap().points, [[90.0, 0.0], [50.0, 100.0]]);
        assert_eq!(
            mark(MarkKind::Line).cropped_and_turned(Area([120.0, 0.0, 210.0, 100.0]), 0),
            None
        );
    }

    #[test]
    fn resizing_keeps_the_opposite_corner() {
        for kind in [MarkKind::Pen, MarkKind::Cloud] {
            assert_eq!(
                mark(kind).resized(0, [60.0, 30.0]).bounds(),
                Area([60.0, 30.0, 110.0, 50.0])
            );
        }
        assert_eq!(
            mark(MarkKind::Arrow).resized(0, [0.0, 99.0]).points,
            [[0.0, 99.0], [110.0, 50.0]]
        );
    }
}
