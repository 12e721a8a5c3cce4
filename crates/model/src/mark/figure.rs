//! What a mark looks like. The screen and every export draw this one description.

use super::geometry::LETTER;
use super::{Mark, MarkKind};
use crate::{Area, Point};

/// In the mark's colour, with round ends and joints.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    /// SVG path data, stroked at the mark's width.
    pub path: String,
    pub opacity: f64,
    /// How strongly the path is filled, from 0 to 1.
    pub fill: f64,
    pub labels: Vec<Label>,
}

/// One line of text.
#[derive(Clone, Debug, PartialEq)]
pub struct Label {
    pub text: String,
    /// On its baseline: where it starts, or its middle.
    pub at: Point,
    pub is_centred: bool,
    pub height: f64,
    /// Clockwise around `at`.
    pub degrees: f64,
}

impl Mark {
    pub fn figure(&self) -> Figure {
        let (bounds, [from, to]) = (self.bounds(), self.ends());
        let path = match self.kind {
            MarkKind::Pen | MarkKind::Highlighter | MarkKind::Signature => {
                self.strokes().map(smooth).collect()
            }
            MarkKind::Line => polyline(&[from, to]),
            MarkKind::Arrow => polyline(&[from, to]) + &self.head(from, to),
            MarkKind::Distance => {
                polyline(&[from, to]) + &self.head(from, to) + &self.head(to, from)
            }
            MarkKind::Ellipse | MarkKind::RoundLinkSpot => ellipse(bounds),
            MarkKind::Cloud => cloud(bounds, self.width),
            MarkKind::Note => speech_bubble(bounds),
            MarkKind::Text => String::new(),
            _ => polyline(&bounds.corners()) + "Z",
        };
        let opacity = if self.kind == MarkKind::Highlighter { 0.35 } else { 1.0 };
        let fill = if self.kind == MarkKind::Note { 0.25 } else { 0.0 };
        Figure { path, opacity, fill, labels: self.labels() }
    }

    /// The text of a note, written beside it, for where a note cannot be opened.
    pub fn spelled_out(&self) -> Option<Self> {
        let [_, beside, ..] = self.bounds().grown(self.width * 2.0).corners();
        (self.kind == MarkKind::Note).then(|| Self {
            kind: MarkKind::Text,
            points: vec![[beside[0], beside[1] + self.width * 3.0]],
            ..self.clone()
        })
    }

    fn labels(&self) -> Vec<Label> {
        let (bounds, [across, down]) = (self.bounds(), self.text_extent());
        let (middle, [width, height]) = (bounds.centre(), bounds.size());
        let lines = |start: Point, is_centred, height: f64| {
            let line = |(row, text): (usize, &str)| Label {
                text: text.replace(char::is_control, " "),
                at: [start[0], start[1] + height * (0.95 + row as f64 * LETTER[1])],
                is_centred,
                height,
                degrees: 0.0,
            };
            self.text.lines().enumerate().map(line).collect()
        };
        match self.kind {
            MarkKind::Text => lines(bounds.corners()[0], false, self.letter_height()),
            MarkKind::Stamp => {
                let size = (width / (across + 1.0)).min(height / (down + 0.6));
                lines([middle[0], middle[1] - size * down / 2.0], true, size)
            }
            MarkKind::Distance => {
                let [from, to] = self.ends();
                // Never upside down.
                let slope = Some(((to[1] - from[1]) / (to[0] - from[0])).atan())
                    .filter(|slope| slope.is_finite())
                    .unwrap_or(0.0);
                let lift = self.width * 2.5;
                let at = [middle[0] + lift * slope.sin(), middle[1] - lift * slope.cos()];
                vec![Label {
                    text: self.wording().replace(char::is_control, " "),
                    at,
                    is_centred: true,
                    height: self.letter_height(),
                    degrees: slope.to_degrees(),
                }]
            }
            _ => Vec::new(),
        }
    }

    fn head(&self, tail: Point, tip: Point) -> String {
        let (back, size) = (
            (tail[1] - tip[1]).atan2(tail[0] - tip[0]),
            (self.width * 6.0).min(self.length() / 3.0),
        );
        let barb =
            |turn: f64| [tip[0] + size * (back + turn).cos(), tip[1] + size * (back + turn).sin()];
        polyline(&[barb(0.45), tip, barb(-0.45)])
    }
}

fn spell([x, y]: Point) -> String {
    format!("{x:.2} {y:.2} ")
}

fn polyline(points: &[Point]) -> String {
    format!("M{}", points.iter().copied().map(spell).collect::<String>())
}

/// Curves through the middles between the points. The last line makes a dot of a single point.
fn smooth(points: &[Point]) -> String {
    let Some((first, last)) = points.first().zip(points.last()) else { return String::new() };
    let curve = |pair: &[Point]| {
        format!(
            "Q{}{}",
            spell(pair[0]),
            spell([0, 1].map(|axis| pair[0][axis].midpoint(pair[1][axis])))
        )
    };
    format!(
        "M{}{}L{}",
        spell(*first),
        points[1..].windows(2).map(curve).collect::<String>(),
        spell(*last)
    )
}

fn ellipse(bounds: Area) -> String {
    let (radii, y) = (spell(bounds.size().map(|side| side / 2.0)), bounds.centre()[1]);
    let [left, right] = [bounds.0[0], bounds.0[2]].map(|x| spell([x, y]));
    format!("M{left}A{radii}0 1 1 {right}A{radii}0 1 1 {left}Z")
}

fn cloud(bounds: Area, width: f64) -> String {
    let (corners, [across, down]) = (bounds.corners(), bounds.size());
    let bump = (width * 9.0).max((across + down) / 100.0);
    let mut path = format!("M{}", spell(corners[0]));
    for (side, length) in [across, down, across, down].into_iter().enumerate() {
        let (from, to, count) =
            (corners[side], corners[(side + 1) % 4], (length / bump).round().max(1.0));
        for step in 1..=count as u32 {
            let end =
                [0, 1].map(|axis| from[axis] + (to[axis] - from[axis]) * f64::from(step) / count);
            path += &format!("A{}0 0 1 {}", spell([length / count * 0.56; 2]), spell(end));
        }
    }
    path + "Z"
}

fn speech_bubble(bounds: Area) -> String {
    let (corner, size) = (bounds.corners()[0], bounds.size());
    let part = |shares: &[Point]| {
        polyline(
            &shares
                .iter()
                .map(|share| [0, 1].map(|axis| corner[axis] + share[axis] * size[axis]))
                .collect::<Vec<_>>(),
        )
    };
    let outline = part(&[
        [0.0, 0.0],
        [1.0, 0.0],
        [1.0, 0.75],
        [0.45, 0.75],
        [0.2, 1.0],
        [0.2, 0.75],
        [0.0, 0.75],
    ]);
    outline + "Z" + &part(&[[0.22, 0.26], [0.78, 0.26]]) + &part(&[[0.22, 0.49], [0.6, 0.49]])
}
