//! What all documents share: the page, its units and its inks.

use krilla::Document;
use krilla::color::luma;
use krilla::geom::{Path, PathBuilder, Rect};
use krilla::metadata::Metadata;
use krilla::page::PageSettings;
use krilla::paint::Fill;
use walkdown_words::{Words, say};

pub(crate) const MM: f32 = 72.0 / 25.4;
pub(crate) const A4: [f32; 2] = [210.0 * MM, 297.0 * MM];

pub(crate) fn document(title: &str) -> Document {
    let mut document = Document::new();
    let title = crate::text::printable(title);
    document.set_metadata(Metadata::new().title(title).creator("Walkdown".into()));
    document
}

pub(crate) fn a4() -> PageSettings {
    PageSettings::from_wh(A4[0], A4[1]).unwrap_or_default()
}

pub(crate) fn finish(document: Document) -> Result<Vec<u8>, Words> {
    document.finish().map_err(|error| say!("pdf-not-composed", cause = error.to_string()))
}

/// A grey from black at 0, which printers make without their colours.
pub(crate) fn ink(lightness: u8) -> Fill {
    Fill { paint: luma::Color::new(lightness).into(), ..Fill::default() }
}

/// Each is its left, top, width and height.
pub(crate) fn rectangles(all: impl IntoIterator<Item = [f32; 4]>) -> Option<Path> {
    let mut path = PathBuilder::new();
    for [x, y, width, height] in all {
        path.push_rect(Rect::from_xywh(x, y, width, height)?);
    }
    path.finish()
}
