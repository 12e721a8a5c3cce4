//! Writes a copy of a file with its marks.

mod annotation;
mod outlines;
mod pdf;

use std::path::Path;

use resvg::tiny_skia::Transform;

use crate::worker::Opened;
use crate::{Export, Fault, Format, Result, Source, photo};

pub(crate) fn write(
    opened: &mut Opened,
    source: &Source,
    export: &Export,
    to: &Path,
) -> Result<()> {
    match (opened, export.format) {
        (opened, Format::Pdf | Format::FlatPdf) => pdf::write(opened, source, export, to),
        (Opened::Photo(image), format) => {
            let painted = image.painted(|canvas| {
                for signed in export.marks.iter().filter(|signed| signed.mark.page == 1) {
                    resvg::render(
                        &outlines::tree(&signed.mark, Some(image.size()))?,
                        Transform::identity(),
                        &mut canvas.as_mut(),
                    );
                }
                Ok(())
            })?;
            photo::save(&painted, format == Format::Jpeg, to)
        }
        (Opened::Pdf(_), _) => Err(Fault::Other("a PDF is exported as a PDF".into())),
    }
}
