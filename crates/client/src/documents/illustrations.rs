//! Pictures of documents with their marks, for reports.

use std::collections::BTreeSet;

use walkdown_api::{DocumentFile, ErrorCode, ExportForm, MarkView, Result};
use walkdown_documents::Source;
use walkdown_model::{ObjectId, Tile};
use walkdown_print::Picture;

use super::marks::{is_printed, marks};
use crate::Client;
use crate::error::failed;

/// The longer side in pixels. A drawing fills a page at about 300 dpi, and a photo half of one.
const DRAWING: f64 = 3400.0;
const PHOTO: f64 = 1400.0;

pub(crate) struct Illustration {
    pub picture: Picture,
    /// An image has none.
    pub page: Option<u32>,
}

impl Client {
    /// The pages that bear a mark which `counts`. With `is_own`, an image needs none.
    pub(crate) fn illustrations(
        &self,
        document: ObjectId,
        is_own: bool,
        counts: impl Fn(&MarkView) -> bool,
    ) -> Result<Vec<Illustration>> {
        let session = self.session()?;
        let of = DocumentFile { document, file: session.current_file(document)? };
        let mut marks = session.read(|replica| marks(replica, document, &of.file))?;
        marks.retain(is_printed);
        let mut pages: BTreeSet<_> =
            marks.iter().filter(|view| counts(view)).map(|view| view.mark.page).collect();
        if pages.is_empty() && !is_own {
            return Ok(Vec::new());
        }
        let layout = session.with_source(&of, |source| session.desk.back.layout(source))?;
        pages.extend(layout.is_image.then_some(1));

        let folder = tempfile::tempdir_in(self.device.folder()).map_err(failed)?;
        let flat = folder.path().join("flat.pdf");
        if !marks.is_empty() {
            self.export_document(&of, ExportForm::Flattened, &flat)?;
        }
        let draw = |page: u32| {
            let [width, height] = layout.pages.get(page as usize - 1).copied().unwrap_or([1.0; 2]);
            let most =
                (f64::from(Tile::MAX_PIXELS) * 0.95 * width.max(height) / width.min(height)).sqrt();
            let size = most.min(if layout.is_image { PHOTO } else { DRAWING }) as u32;
            let bitmap = session.with_source(&of, |source| {
                let path = if marks.is_empty() { source.path.clone() } else { flat.clone() };
                session.desk.back.draw_once(&Source { path, ..source.clone() }, page, size)
            })?;
            let picture = Picture::new(&bitmap).map_err(|why| ErrorCode::Failed.because(why))?;
            Ok(Illustration { picture, page: (!layout.is_image).then_some(page) })
        };
        pages.into_iter().map(draw).collect()
    }
}
