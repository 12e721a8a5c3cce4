//! The PDFs that Walkdown composes itself. Lengths are in points, from the top left of a page.

mod labels;
mod paper;
mod qr;
mod report;
mod text;

pub use self::labels::{Label, LabelSize, MAX_LABELS, label_sheets};
pub use self::report::{Block, Picture, Report, Row, report};
