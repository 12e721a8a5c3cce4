//! The PDFs that Walkdown composes itself. Lengths are in points, from the top left of a page.

mod labels;
mod paper;
mod qr;
mod text;

pub use self::labels::{Label, LabelSize, MAX_LABELS, label_sheets};
