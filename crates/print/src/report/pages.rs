//! Collects what goes onto each page, so that a footer can say how many there are.

use krilla::color::rgb;
use krilla::geom::{PathBuilder, Size, Transform};
use krilla::image::Image;
use krilla::page::PageSettings;
use krilla::paint::{Fill, LineCap, LineJoin, Stroke};
use krilla::surface::Surface;
use walkdown_words::Words;

use super::SMALL;
use crate::paper::{self, A4, MM};
use crate::text::{Fonts, Line, Style, wrap};

pub(super) const LEFT: f32 = 18.0 * MM;
pub(super) const WIDTH: f32 = A4[0] - 2.0 * LEFT;
const TOP: f32 = 16.0 * MM;
const BOTTOM: f32 = 20.0 * MM;

#[derive(Clone, Copy)]
pub(super) enum Colour {
    Text,
    Muted,
    Line,
    Shade,
    Accent,
    Alarm,
}

pub(super) enum Shape {
    Line(Line, [f32; 2]),
    Box([f32; 4]),
    Stroke(Vec<[f32; 2]>),
    /// Its corner, and its size.
    Picture(Image, [f32; 2], [f32; 2]),
}

pub(super) struct Text(Vec<Line>, Colour);

struct Page {
    size: [f32; 2],
    shapes: Vec<(Shape, Colour)>,
}

pub(super) struct Pages {
    fonts: Fonts,
    done: Vec<Page>,
    current: Page,
    /// Where the next thing goes.
    pub top: f32,
}

impl Text {
    pub(super) fn height(&self) -> f32 {
        self.0.iter().map(Line::height).sum()
    }
}

impl Pages {
    pub(super) fn new() -> Result<Self, Words> {
        Ok(Self {
            fonts: Fonts::new()?,
            done: Vec::new(),
            current: Page { size: A4, shapes: Vec::new() },
            top: TOP,
        })
    }

    /// Begins a page, and returns the room on it.
    pub(super) fn begin(&mut self, is_turned: bool) -> [f32; 2] {
        let size = if is_turned { [A4[1], A4[0]] } else { A4 };
        self.done.push(std::mem::replace(&mut self.current, Page { size, shapes: Vec::new() }));
        self.top = TOP;
        [size[0] - 2.0 * LEFT, size[1] - TOP - BOTTOM]
    }

    /// Returns whether that took a new page.
    pub(super) fn make_room(&mut self, height: f32) -> bool {
        (self.top + height > self.current.size[1] - BOTTOM).then(|| self.begin(false)).is_some()
    }

    pub(super) fn set(
        &mut self,
        text: &str,
        style: Style,
        colour: Colour,
        width: f32,
        most_rows: usize,
    ) -> Text {
        Text(wrap(&mut self.fonts, text, style, width, most_rows).rows, colour)
    }

    pub(super) fn put(&mut self, shape: Shape, colour: Colour) {
        self.current.shapes.push((shape, colour));
    }

    /// Returns where it ends.
    pub(super) fn write(&mut self, Text(lines, colour): Text, [left, mut top]: [f32; 2]) -> f32 {
        for line in lines {
            let height = line.height();
            self.put(Shape::Line(line, [left, top]), colour);
            top += height;
        }
        top
    }

    pub(super) fn paragraph(&mut self, text: &str, style: Style, colour: Colour) {
        let text = self.set(text, style, colour, self.current.size[0] - 2.0 * LEFT, 12);
        self.make_room(text.height());
        self.top = self.write(text, [LEFT, self.top]);
    }

    pub(super) fn finish(mut self, title: &str, footer: &str) -> Result<Vec<u8>, Words> {
        self.done.push(self.current);
        let (mut document, count) = (paper::document(title), self.done.len());
        for (number, Page { size: [width, height], mut shapes }) in (1..).zip(self.done) {
            let top = height - BOTTOM + 6.0 * MM;
            for line in wrap(
                &mut self.fonts,
                &format!("{footer} · {title}"),
                SMALL,
                width - 2.0 * LEFT - 20.0 * MM,
                1,
            )
            .rows
            {
                shapes.push((Shape::Line(line, [LEFT, top]), Colour::Muted));
            }
            for line in
                wrap(&mut self.fonts, &format!("{number} / {count}"), SMALL, 20.0 * MM, 1).rows
            {
                let left = width - LEFT - line.width();
                shapes.push((Shape::Line(line, [left, top]), Colour::Muted));
            }
            let mut page =
                document.start_page_with(PageSettings::from_wh(width, height).unwrap_or_default());
            let mut surface = page.surface();
            shapes.into_iter().for_each(|(shape, colour)| _ = draw(&mut surface, shape, colour));
        }
        paper::finish(document)
    }
}

fn draw(surface: &mut Surface, shape: Shape, colour: Colour) -> Option<()> {
    let [red, green, blue] = match colour {
        Colour::Text => [20, 24, 30],
        Colour::Muted => [90, 98, 108],
        Colour::Line => [195, 200, 206],
        Colour::Shade => [236, 240, 245],
        Colour::Accent => [11, 70, 140],
        Colour::Alarm => [176, 30, 24],
    };
    let paint = rgb::Color::new(red, green, blue);
    surface.set_fill(Some(Fill { paint: paint.into(), ..Fill::default() }));
    match shape {
        Shape::Line(line, corner) => line.draw(surface, corner),
        Shape::Box(area) => surface.draw_path(&paper::rectangles([area])?),
        Shape::Stroke(points) => {
            let (mut path, [x, y]) = (PathBuilder::new(), *points.first()?);
            // A stroke of one point is a dot.
            path.move_to(x - 0.01, y);
            points.iter().for_each(|[x, y]| path.line_to(*x, *y));
            let path = path.finish()?;
            surface.set_fill(None);
            surface.set_stroke(Some(Stroke {
                paint: paint.into(),
                width: 0.9,
                line_cap: LineCap::Round,
                line_join: LineJoin::Round,
                ..Stroke::default()
            }));
            surface.draw_path(&path);
            surface.set_stroke(None);
        }
        Shape::Picture(image, [left, top], [width, height]) => {
            let size = Size::from_wh(width, height)?;
            surface.push_transform(&Transform::from_translate(left, top));
            surface.draw_image(image, size);
            surface.pop();
        }
    }
    Some(())
}
