//! Small pictures of documents, drawn by a worker process.

use std::collections::VecDeque;
use std::io::Cursor;

use axum::body::Bytes;
use axum::http::header::CONTENT_TYPE;
use axum::response::{IntoResponse, Response};
use image::ImageFormat;
use parking_lot::Mutex;
use walkdown_documents::{Reader, Source};
use walkdown_model::{FileHash, FileRef};
use walkdown_protocol::RefusalKind;

use crate::error::{Error, Result};
use crate::vault::Vault;

/// Pixels along the longer side.
pub(super) const USUAL_SIZE: u32 = 200;
const KEPT: usize = 200;

#[derive(Default)]
pub(super) struct Thumbnails {
    reader: Reader,
    latest: Mutex<VecDeque<((FileHash, u32), Bytes)>>,
}

impl Thumbnails {
    /// A PNG of the first page.
    pub(super) fn of(&self, files: &Vault, file: &FileRef, size: u32) -> Result<Response> {
        let key = (file.content.hash.clone(), size);
        let known =
            self.latest.lock().iter().find(|(other, _)| *other == key).map(|(_, png)| png.clone());
        let png = match known {
            Some(png) => png,
            None => {
                let source = Source { path: files.path(&file.content)?, password: None };
                let drawn = self.reader.draw_once(&source, 1, size);
                let bitmap = drawn
                    .map_err(|fault| RefusalKind::NotFound.because(fault.words(&file.name)))?;
                let mut png = Cursor::new(Vec::new());
                let picture = image::load_from_memory(&bitmap).map_err(Error::storage)?;
                picture.write_to(&mut png, ImageFormat::Png).map_err(Error::storage)?;
                let (png, mut latest) = (Bytes::from(png.into_inner()), self.latest.lock());
                latest.truncate(KEPT - 1);
                latest.push_front((key, png.clone()));
                png
            }
        };
        Ok(([(CONTENT_TYPE, "image/png")], png).into_response())
    }
}
