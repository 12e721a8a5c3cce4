//! Redlines and hot spots.

mod figure;
mod geometry;

use serde::{Deserialize, Serialize};
use walkdown_words::{Words, say};

pub use self::figure::{Figure, Label};
use crate::{FileHash, Invalid, ObjectId, Point};

const MAX_POINTS: usize = 20_000;
const MAX_TEXT_CHARS: usize = 4000;
const MAX_WIDTH: f64 = 1000.0;
/// No page reaches this far.
const MAX_COORDINATE: f64 = 1e6;

/// Where and how a mark is drawn. It is one value, so an edit never leaves half a shape.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Mark {
    /// From 1.
    pub page: u32,
    pub kind: MarkKind,
    /// From the top left of the page as it is shown: points on a PDF, and pixels on an image.
    pub points: Vec<Point>,
    /// The indexes of the points at which the pen comes down again.
    #[serde(default)]
    pub breaks: Vec<u32>,
    #[serde(default)]
    pub color: Color,
    /// Of its lines. Its letters are six times as high.
    #[serde(default = "usual_width")]
    pub width: f64,
    /// What it says; for a distance its unit, and for an input or signature spot the property.
    #[serde(default)]
    pub text: String,
    /// How many of a distance's units one point stands for.
    #[serde(default)]
    pub scale: Option<f64>,
    /// The object that a hot spot leads to.
    #[serde(default)]
    pub target: Option<ObjectId>,
}

fn usual_width() -> f64 {
    2.0
}

/// A mark on the revision that has this file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shape {
    pub file: FileHash,
    pub mark: Mark,
}

/// Stored records name a variant by its place in this list, so new variants go at the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum MarkKind {
    Pen,
    Highlighter,
    Line,
    Arrow,
    Rectangle,
    Ellipse,
    Cloud,
    Text,
    Note,
    Stamp,
    Signature,
    Distance,
    LinkSpot,
    RoundLinkSpot,
    ObjectSpot,
    MediaSpot,
    InputSpot,
    SignatureSpot,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum MarkStatus {
    #[default]
    Open,
    Done,
    Rejected,
}

/// Written as `#rrggbb`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Color(pub [u8; 3]);

impl Default for Color {
    fn default() -> Self {
        Self([0xe0, 0, 0])
    }
}

impl TryFrom<String> for Color {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let digits = text.strip_prefix('#').filter(|digits| {
            digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit())
        });
        let number = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok());
        let [_, rgb @ ..] = number.ok_or("a colour is written as #rrggbb")?.to_be_bytes();
        Ok(Self(rgb))
    }
}

impl From<Color> for String {
    fn from(Color([red, green, blue]): Color) -> Self {
        format!("#{red:02x}{green:02x}{blue:02x}")
    }
}

impl MarkStatus {
    pub const ALL: [Self; 3] = [Self::Open, Self::Done, Self::Rejected];

    /// The value of the property.
    pub fn name(self) -> &'static str {
        ["open", "done", "rejected"][self as usize]
    }

    pub fn caption(self) -> Words {
        match self {
            Self::Open => say!("mark-open"),
            Self::Done => say!("mark-done"),
            Self::Rejected => say!("mark-rejected"),
        }
    }
}

impl MarkKind {
    pub fn is_hot_spot(self) -> bool {
        matches!(
            self,
            Self::LinkSpot
                | Self::RoundLinkSpot
                | Self::ObjectSpot
                | Self::MediaSpot
                | Self::InputSpot
                | Self::SignatureSpot
        )
    }

    /// Whether it follows the pen, and is not spanned by two points.
    pub fn is_freehand(self) -> bool {
        matches!(self, Self::Pen | Self::Highlighter | Self::Signature)
    }

    /// Whether it is nothing without its text.
    pub fn needs_text(self) -> bool {
        matches!(
            self,
            Self::Text | Self::Note | Self::Stamp | Self::InputSpot | Self::SignatureSpot
        )
    }

    pub fn caption(self) -> Words {
        match self {
            Self::Pen => say!("mark-pen"),
            Self::Highlighter => say!("mark-highlighter"),
            Self::Line => say!("mark-line"),
            Self::Arrow => say!("mark-arrow"),
            Self::Rectangle => say!("mark-rectangle"),
            Self::Ellipse => say!("mark-ellipse"),
            Self::Cloud => say!("mark-cloud"),
            Self::Text => say!("mark-text"),
            Self::Note => say!("mark-note"),
            Self::Stamp => say!("mark-stamp"),
            Self::Signature => say!("mark-signature"),
            Self::Distance => say!("mark-distance"),
            Self::LinkSpot => say!("spot-link"),
            Self::RoundLinkSpot => say!("spot-round-link"),
            Self::ObjectSpot => say!("spot-object"),
            Self::MediaSpot => say!("spot-media"),
            Self::InputSpot => say!("spot-input"),
            Self::SignatureSpot => say!("spot-signature"),
        }
    }
}

impl Mark {
    pub fn new(page: u32, kind: MarkKind, points: Vec<Point>) -> Self {
        let (breaks, color, text, scale, target) = Default::default();
        Self { page, kind, points, breaks, color, width: usual_width(), text, scale, target }
    }

    pub fn check(&self) -> Result<(), Invalid> {
        let (kind, count) = (self.kind, self.points.len());
        let (least, most) = match kind {
            _ if kind.is_freehand() => (1, MAX_POINTS),
            MarkKind::Text | MarkKind::Note | MarkKind::Stamp => (1, 2),
            _ => (2, 2),
        };
        let breaks_fit = self.breaks.is_sorted_by(|a, b| a < b)
            && self.breaks.iter().all(|at| (1..count).contains(&(*at as usize)));
        let fault = match () {
            () if self.page == 0 => say!("mark-page-zero"),
            () if count < least => {
                say!("mark-too-few-points", kind = kind.caption(), count = least)
            }
            () if count > most => say!("too-many-points", name = kind.caption(), most = most),
            () if !self.points.iter().flatten().all(|at| at.abs() <= MAX_COORDINATE) => {
                say!("mark-off-page")
            }
            () if !(self.width > 0.0 && self.width <= MAX_WIDTH) => {
                say!("mark-width", most = MAX_WIDTH)
            }
            () if self.text.chars().count() > MAX_TEXT_CHARS
                || (kind.needs_text() && self.text.trim().is_empty()) =>
            {
                say!("length-between", name = kind.caption(), least = 1u32, count = MAX_TEXT_CHARS)
            }
            () if kind.is_hot_spot() && self.target.is_none() => say!("spot-needs-target"),
            () if !breaks_fit || self.scale.is_some_and(|scale| !(scale > 0.0 && scale < 1e12)) => {
                say!("change-malformed")
            }
            () => return Ok(()),
        };
        Err(Invalid(fault))
    }

    /// The points between one lifting of the pen and the next.
    pub fn strokes(&self) -> impl Iterator<Item = &[Point]> {
        let breaks = self.breaks.iter().map(|at| *at as usize);
        let starts = [0].into_iter().chain(breaks.clone());
        starts
            .zip(breaks.chain([self.points.len()]))
            .filter_map(|(start, end)| self.points.get(start..end))
    }

    /// What it says to a reader. A distance without a scale is measured on the paper.
    pub fn wording(&self) -> String {
        match (self.kind, self.scale) {
            (MarkKind::Distance, Some(scale)) => {
                format!("{} {}", rounded(self.length() * scale), self.text).trim_end().into()
            }
            (MarkKind::Distance, None) => format!("{} mm", rounded(self.length() * 25.4 / 72.0)),
            _ => self.text.clone(),
        }
    }

    /// Enough to tell two states of it apart.
    pub(crate) fn description(&self) -> Words {
        let ([x, y], [width, height]) = (self.bounds().corners()[0], self.bounds().size());
        let (color, text) = (String::from(self.color), crate::text::excerpt(&self.wording()));
        let facts =
            format!("→{x:.0} ↓{y:.0}, {width:.0} × {height:.0}, {color} {:.1} {text}", self.width);
        say!("mark-described", mark = self.caption(), facts = facts.trim_end())
    }

    pub fn caption(&self) -> Words {
        say!("mark-on-page", kind = self.kind.caption(), page = self.page)
    }
}

/// About four digits, which is more than a finger can point.
fn rounded(length: f64) -> f64 {
    let step = 10f64.powi((3.0 - length.log10().floor()).clamp(0.0, 4.0) as i32);
    (length * step).round() / step
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_faulty_mark_is_refused_by_its_fault() {
        let line = || Mark::new(1, MarkKind::Line, vec![[0.0, 0.0], [3.0, 4.0]]);
        assert_eq!(line().check(), Ok(()));
        for (mark, words) in [
            (Mark { page: 0, ..line() }, "from 1"),
            (Mark { points: vec![[0.0; 2]], ..line() }, "2 points"),
            (Mark { points: vec![[f64::NAN; 2]; 2], ..line() }, "off the page"),
            (Mark { width: 0.0, ..line() }, "width"),
            (Mark { kind: MarkKind::Text, ..line() }, "characters"),
            (Mark { kind: MarkKind::LinkSpot, ..line() }, "object"),
        ] {
            assert!(mark.check().unwrap_err().to_string().contains(words), "{words}");
        }
    }

    #[test]
    fn a_distance_reads_in_its_calibrated_unit() {
        let distance = Mark::new(1, MarkKind::Distance, vec![[0.0, 0.0], [72.0, 0.0]]);
        assert_eq!(distance.wording(), "25.4 mm");
        assert_eq!(
            Mark { scale: Some(1.0 / 7.0), text: "m".into(), ..distance }.wording(),
            "10.29 m"
        );
    }
}
