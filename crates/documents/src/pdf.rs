//! A PDF that PDFium has open.

use std::cell::OnceCell;

use pdfium_render::prelude::*;
use resvg::tiny_skia::Transform;
use walkdown_model::{Heading, Layout, Point};

use crate::bitmap::Bitmap;
use crate::{Fault, Result, Source};

/// It also ends an outline that runs in a circle.
const MAX_HEADINGS: usize = 5000;

pub(crate) struct Pdf<'a> {
    /// The last page, because tile after tile is drawn from it. It has to go before its document.
    page: Option<(u32, PdfPage<'a>)>,
    pub document: PdfDocument<'a>,
    pub pages_loaded: u32,
    is_whole: bool,
}

/// As it is shown.
pub(crate) fn size(page: &PdfPage) -> Point {
    [page.width(), page.height()].map(|side| f64::from(side.value))
}

/// From the page as it is shown to the file's own coordinates, whatever its crop and rotation.
pub(crate) fn to_file(page: &PdfPage) -> Result<Transform> {
    let (unit, [width, height]) =
        (PdfRenderConfig::new().set_fixed_size(1, 1), size(page).map(|side| side as f32));
    let corner = |x, y| page.pixels_to_points(x, y, &unit).map(|(x, y)| [x.value, y.value]);
    let ([x, y], right, below) = (corner(0, 0)?, corner(1, 0)?, corner(0, 1)?);
    Ok(Transform::from_row(
        (right[0] - x) / width,
        (right[1] - y) / width,
        (below[0] - x) / height,
        (below[1] - y) / height,
        x,
        y,
    ))
}

impl<'a> Pdf<'a> {
    pub(crate) fn open(
        library: &'a OnceCell<Pdfium>,
        source: &Source,
        is_whole: bool,
    ) -> Result<Self> {
        if library.get().is_none() {
            let bindings = walkdown_pdfium::library_path()
                .and_then(|path| Pdfium::bind_to_library(path).ok())
                .ok_or(Fault::NoLibrary)?;
            library.get_or_init(|| Pdfium::new(bindings));
        }
        let loaded = library
            .get()
            .ok_or(Fault::NoLibrary)?
            .load_pdf_from_file(&source.path, source.password.as_deref());
        match loaded {
            Ok(document) if !document.pages().is_empty() => {
                Ok(Self { page: None, document, pages_loaded: 0, is_whole })
            }
            Err(PdfiumError::PdfiumLibraryInternalError(PdfiumInternalError::PasswordError)) => {
                Err(if source.password.is_some() {
                    Fault::WrongPassword
                } else {
                    Fault::PasswordNeeded
                })
            }
            _ if is_whole => Err(Fault::Damaged),
            _ => Err(Fault::CutShort),
        }
    }

    pub(crate) fn page_count(&self) -> u32 {
        self.document.pages().len().unsigned_abs()
    }

    pub(crate) fn page(&mut self, number: u32) -> Result<&PdfPage<'a>> {
        if !(1..=self.page_count()).contains(&number) {
            return Err(Fault::NoSuchPage(number));
        }
        let page = match self.page.take().filter(|(loaded, _)| *loaded == number) {
            Some((_, page)) => page,
            None => {
                self.pages_loaded += 1;
                self.document.pages().get(number.cast_signed() - 1)?
            }
        };
        Ok(&self.page.insert((number, page)).1)
    }

    pub(crate) fn layout(&self) -> Result<Layout> {
        let sizes = self.document.pages().page_sizes().or(Err(if self.is_whole {
            Fault::Damaged
        } else {
            Fault::CutShort
        }))?;
        let pages = sizes
            .iter()
            .map(|size| [size.width(), size.height()].map(|side| f64::from(side.value).max(1.0)))
            .collect();
        Ok(Layout { pages, is_image: false, is_cut_short: !self.is_whole, outline: self.outline() })
    }

    fn outline(&self) -> Vec<Heading> {
        let (mut headings, mut open) = (
            Vec::new(),
            Vec::from_iter(self.document.bookmarks().root().map(|first| (first, 0u8))),
        );
        while let Some((bookmark, level)) = open.pop().filter(|_| headings.len() < MAX_HEADINGS) {
            let by_action = || {
                bookmark
                    .action()?
                    .as_local_destination_action()?
                    .destination()
                    .ok()?
                    .page_index()
                    .ok()
            };
            let index = bookmark
                .destination()
                .and_then(|destination| destination.page_index().ok())
                .or_else(by_action);
            headings.push(Heading {
                title: bookmark.title().unwrap_or_default(),
                level,
                page: index.map(|index| index.unsigned_abs() + 1),
            });
            open.extend(bookmark.next_sibling().map(|next| (next, level)));
            open.extend(bookmark.first_child().map(|child| (child, level.saturating_add(1))));
        }
        headings
    }

    pub(crate) fn draw(
        &mut self,
        page: u32,
        whole: [u32; 2],
        part: [u32; 4],
        into: &mut Bitmap,
    ) -> Result<()> {
        let [x, y, width, height] = part.map(u32::cast_signed);
        let config = PdfRenderConfig::new()
            .set_fixed_size(whole[0].cast_signed(), whole[1].cast_signed())
            .set_origin(-x, -y)
            .set_reverse_byte_order(false);
        let mut bitmap = PdfBitmap::from_bytes(width, height, PdfBitmapFormat::BGR, into.rows())?;
        Ok(self
            .page(page)?
            .render_into_bitmap_with_config(&mut bitmap, &config.clear_before_rendering(false))?)
    }
}
