//! A mark in the terms of PDF: a standard annotation, and the stream that draws it.

use lopdf::content::{Content, Operation};
use lopdf::{Dictionary, Object, ObjectId, Stream, dictionary, text_string};
use resvg::tiny_skia::{self, Transform};
use walkdown_model::{Area, Mark, MarkKind, Point};

use super::outlines::{self, matrix, operation};
use crate::{Result, SignedMark};

const PRINTED: i64 = 4;
const NOT_TURNED: i64 = 16;

/// A mark, with the way from its coordinates to those of the file.
pub(super) struct Placed<'a> {
    signed: &'a SignedMark,
    to_file: Transform,
    tree: resvg::usvg::Tree,
    is_flat: bool,
}

fn numbers(numbers: impl IntoIterator<Item = f64>) -> Object {
    Object::Array(numbers.into_iter().map(Object::from).collect())
}

impl<'a> Placed<'a> {
    /// `flat_page` is the size of the page, if the mark is to become part of it.
    pub(super) fn new(
        signed: &'a SignedMark,
        to_file: Transform,
        flat_page: Option<Point>,
    ) -> Result<Self> {
        let mut placed = Self {
            signed,
            to_file,
            tree: outlines::tree(&signed.mark, flat_page)?,
            is_flat: flat_page.is_some(),
        };
        // Viewers never turn a note with its page, but hang it upright from its top left corner.
        if placed.is_upright() {
            let corner = placed.drawn().corners()[0];
            let [x, y] = placed.place(corner);
            placed.to_file = Transform::from_row(
                1.0,
                0.0,
                0.0,
                -1.0,
                (x - corner[0]) as f32,
                (y + corner[1]) as f32,
            );
        }
        Ok(placed)
    }

    fn is_upright(&self) -> bool {
        self.signed.mark.kind == MarkKind::Note && !self.is_flat
    }

    /// A form in the file's own coordinates, so that it needs no fitting to its rectangle.
    pub(super) fn appearance(&self) -> Result<Stream> {
        let (mark, color) = (&self.signed.mark, self.color().map(|part| part as f32));
        let mut operations = vec![
            matrix(self.to_file),
            operation("RG", color),
            operation("rg", color),
            operation("w", [mark.width as f32]),
        ];
        operations.extend(["J", "j"].map(|ends| Operation::new(ends, vec![1.into()])));
        outlines::paint(self.tree.root(), &mut operations);
        let figure = mark.figure();
        let mut resources = dictionary! { "ExtGState" => dictionary! { "Shape" => dictionary! { "CA" => figure.opacity, "ca" => figure.fill } } };
        if self.is_flat && !mark.wording().is_empty() {
            operations.extend(searchable(mark));
            resources.set("Font", dictionary! { "Any" => dictionary! { "Type" => "Font", "Subtype" => "Type1", "BaseFont" => "Courier" } });
        }
        let form = dictionary! { "Type" => "XObject", "Subtype" => "Form", "BBox" => numbers(self.rectangle().0), "Resources" => resources };
        let mut stream = Stream::new(form, Content { operations }.encode()?);
        stream.compress()?;
        Ok(stream)
    }

    pub(super) fn annotation(&self, page: ObjectId, appearance: ObjectId) -> Dictionary {
        let SignedMark { mark, id, author, made_at } = self.signed;
        let mut annotation = self.particulars();
        annotation.extend(&dictionary! {
            "Type" => "Annot",
            "P" => page,
            "Rect" => numbers(self.rectangle().0),
            "F" => if self.is_upright() { PRINTED | NOT_TURNED } else { PRINTED },
            "NM" => text_string(id),
            "T" => text_string(author),
            "Contents" => text_string(&mark.wording()),
            "AP" => dictionary! { "N" => appearance },
        });
        // On free text these two would be a background and a frame.
        let is_text = mark.kind == MarkKind::Text;
        annotation.set("C", numbers(self.color().into_iter().filter(|_| !is_text)));
        annotation.set("BS", dictionary! { "W" => if is_text { 0.0 } else { mark.width } });
        made_at.iter().for_each(|at| annotation.set("M", text_string(&format!("D:{at}Z"))));
        annotation
    }

    /// What a program needs that draws the annotation anew after an edit.
    fn particulars(&self) -> Dictionary {
        let mark = &self.signed.mark;
        let placed = |points: &[Point]| numbers(points.iter().flat_map(|point| self.place(*point)));
        let line = |ends: [&str; 2]| dictionary! { "Subtype" => "Line", "L" => placed(&mark.ends()), "LE" => ends.map(Object::from).to_vec() };
        let [red, green, blue] = self.color();
        match mark.kind {
            MarkKind::Line => line(["None", "None"]),
            MarkKind::Arrow => line(["None", "OpenArrow"]),
            MarkKind::Distance => line(["OpenArrow", "OpenArrow"]),
            MarkKind::Ellipse => dictionary! { "Subtype" => "Circle" },
            MarkKind::Cloud => {
                dictionary! { "Subtype" => "Square", "BE" => dictionary! { "S" => "C", "I" => 1 } }
            }
            MarkKind::Note => dictionary! { "Subtype" => "Text", "Name" => "Comment" },
            MarkKind::Stamp => dictionary! { "Subtype" => "Stamp" },
            MarkKind::Text => {
                dictionary! { "Subtype" => "FreeText", "DA" => Object::string_literal(format!("{red:.3} {green:.3} {blue:.3} rg /Helv {:.1} Tf", mark.letter_height())) }
            }
            kind if kind.is_freehand() => {
                dictionary! { "Subtype" => "Ink", "InkList" => mark.strokes().map(placed).collect::<Vec<_>>() }
            }
            _ => dictionary! { "Subtype" => "Square" },
        }
    }

    fn color(&self) -> [f64; 3] {
        self.signed.mark.color.0.map(|part| f64::from(part) / 255.0)
    }

    fn place(&self, [x, y]: Point) -> Point {
        let mut point = tiny_skia::Point::from_xy(x as f32, y as f32);
        self.to_file.map_point(&mut point);
        [point.x, point.y].map(f64::from)
    }

    fn rectangle(&self) -> Area {
        Area::around(self.drawn().corners().map(|corner| self.place(corner)))
    }

    /// On the page as it is shown.
    fn drawn(&self) -> Area {
        let (drawn, mark) = (self.tree.root().abs_stroke_bounding_box(), &self.signed.mark);
        let drawn = drawn.map(|drawn| {
            Area([drawn.left(), drawn.top(), drawn.right(), drawn.bottom()].map(f64::from))
        });
        let own = mark.bounds().grown(mark.width / 2.0);
        drawn.map_or(own, |drawn| drawn.with(own))
    }
}

/// Unseen letters that stand for the outlines when the page is searched or read out.
fn searchable(mark: &Mark) -> [Operation; 8] {
    let (Area([left, _, _, bottom]), text) = (mark.bounds(), mark.wording());
    [
        Operation::new(
            "BDC",
            vec!["Span".into(), dictionary! { "ActualText" => text_string(&text) }.into()],
        ),
        operation("BT", []),
        Operation::new("Tr", vec![3.into()]),
        Operation::new("Tf", vec!["Any".into(), mark.letter_height().into()]),
        operation("Tm", [1.0, 0.0, 0.0, -1.0, left as f32, bottom as f32]),
        Operation::new(
            "Tj",
            vec![Object::string_literal(
                "x".repeat(text.lines().next().unwrap_or_default().chars().count().max(1)),
            )],
        ),
        operation("ET", []),
        operation("EMC", []),
    ]
}
