//! The table of a report.

use super::pages::{Colour, LEFT, Pages, Shape, Text, WIDTH};
use super::{BOLD, GAP, NORMAL, Row, SMALL};
use crate::paper::MM;
use crate::text::{Style, Weight};

/// Where each column begins, and the last ends, as shares of the width.
const EDGES: [f32; 5] = [0.0, 0.42, 0.66, 0.81, 1.0];
const SIGNATURE: [f32; 2] = [38.0 * MM, 15.2 * MM];
/// The rows of text in a cell, so that it fits onto a page.
const MOST_ROWS: usize = 62;

fn column(index: usize) -> (f32, f32) {
    (LEFT + EDGES[index] * WIDTH + GAP / 2.0, (EDGES[index + 1] - EDGES[index]) * WIDTH - GAP)
}

fn head(pages: &mut Pages, columns: &[String; 4]) {
    for (index, name) in columns.iter().enumerate() {
        let (left, width) = column(index);
        let name =
            pages.set(name, Style { weight: Weight::Bold, ..SMALL }, Colour::Muted, width, 1);
        pages.write(name, [left, pages.top]);
    }
    pages.top += SMALL.row_height() + GAP / 2.0;
    pages.put(Shape::Box([LEFT, pages.top - 0.6, WIDTH, 0.6]), Colour::Muted);
}

pub(super) fn table(pages: &mut Pages, columns: &[String; 4], rows: &[Row]) {
    head(pages, columns);
    for row in rows {
        let cells = [0, 1, 2, 3].map(|index| cell(pages, row, index));
        let mut heights =
            cells.each_ref().map(|(_, lines)| lines.iter().map(Text::height).sum::<f32>());
        let above_signature = heights[1];
        heights[1] += if row.signature.is_empty() { 0.0 } else { SIGNATURE[1] };
        let height = heights.into_iter().fold(0.0, f32::max) + 1.4 * GAP;
        // A heading does not end a page.
        if pages.make_room(height + if row.is_heading { 15.0 * MM } else { 0.0 }) {
            head(pages, columns);
        }
        if row.is_heading {
            pages.put(Shape::Box([LEFT, pages.top, WIDTH, height]), Colour::Shade);
        }
        let top = pages.top + 0.7 * GAP;
        for (left, lines) in cells {
            lines.into_iter().fold(top, |top, line| pages.write(line, [left, top]));
        }
        let on_page = |[x, y]: [f32; 2]| {
            [column(1).0 + x * SIGNATURE[0], top + above_signature + y * SIGNATURE[1]]
        };
        for stroke in &row.signature {
            pages.put(Shape::Stroke(stroke.iter().copied().map(on_page).collect()), Colour::Accent);
        }
        pages.top += height;
        pages.put(Shape::Box([LEFT, pages.top - 0.3, WIDTH, 0.3]), Colour::Line);
    }
    pages.top += GAP;
}

/// Its left edge, and its lines.
fn cell(pages: &mut Pages, row: &Row, index: usize) -> (f32, Vec<Text>) {
    let ((left, width), indent) =
        (column(index), if index == 0 { row.depth.min(5) as f32 * 3.0 * MM } else { 0.0 });
    let look = |line: usize| match (index, line) {
        (1, 0) if row.is_flagged => (BOLD, Colour::Alarm),
        (0, 0) if row.is_heading => (BOLD, Colour::Text),
        (2, _) => (SMALL, Colour::Text),
        (_, 0) => (NORMAL, Colour::Text),
        _ => (SMALL, Colour::Muted),
    };
    let (mut lines, mut room) = (Vec::new(), MOST_ROWS);
    for (line, text) in row.cells[index].iter().enumerate() {
        let ((style, colour), later) = (look(line), row.cells[index].len() - line - 1);
        let text = pages.set(text, style, colour, width - indent, room.saturating_sub(later));
        room -= (text.height() / style.row_height()).round() as usize;
        lines.push(text);
    }
    (left + indent, lines)
}
