//! The worker. It answers one request after another, and as a process it ends with its pipe.

use std::cell::OnceCell;
use std::io;

use pdfium_render::prelude::Pdfium;
use serde::Serialize;
use walkdown_model::{Layout, Point, Tile};

use crate::bitmap::Bitmap;
use crate::pdf::Pdf;
use crate::photo::Photo;
use crate::request::{Request, read_frame, write_frame};
use crate::sniff::{Kind, sniff};
use crate::{Fault, Result, Source, export, text};

pub(crate) const FLAG: &str = "--document-worker";
/// Enough for two revisions that are laid over each other.
const OPEN_FILES: usize = 2;
/// PDFium keeps the fonts and pictures of every page that it has drawn until the file is closed.
const PAGES_PER_OPENING: u32 = 40;

/// If this process was started as a worker, serves until it is no longer needed, and exits.
pub fn serve_if_worker() {
    if std::env::args_os().nth(1).is_some_and(|first| first == FLAG) {
        let library = OnceCell::new();
        let mut worker = Worker::new(&library);
        while worker.serve_one().is_ok() {}
        std::process::exit(0);
    }
}

pub(crate) struct Worker<'a> {
    library: &'a OnceCell<Pdfium>,
    /// The one that was used last stands last.
    open: Vec<(Source, Opened<'a>)>,
    bitmap: Bitmap,
}

pub(crate) enum Opened<'a> {
    Pdf(Box<Pdf<'a>>),
    Photo(Photo),
}

/// The page, the size and the part of a [`Tile`].
type Wanted = (u32, u32, Option<[u32; 4]>);

fn encoded(reply: impl Serialize) -> Result<Vec<u8>> {
    Ok(postcard::to_stdvec(&reply)?)
}

impl<'a> Worker<'a> {
    pub(crate) fn new(library: &'a OnceCell<Pdfium>) -> Self {
        Self { library, open: Vec::new(), bitmap: Bitmap::default() }
    }

    pub(crate) fn reply(&mut self, source: &Source, request: Request) -> Result<Vec<u8>> {
        match request {
            Request::Draw { page, size, part, against } => {
                self.draw(source, against, (page, size, part))
            }
            Request::Layout => encoded(self.open(source)?.layout()?),
            Request::Export(export, to) => {
                encoded(export::write(self.open(source)?, source, &export, &to)?)
            }
            Request::Edit(edit, to) => match self.open(source)? {
                Opened::Photo(photo) => encoded(photo.edit(edit, &to)?),
                Opened::Pdf(_) => Err(Fault::NotViewable),
            },
            Request::Words { page } => match self.open(source)? {
                Opened::Pdf(pdf) => encoded(text::words(pdf.page(page)?)?),
                Opened::Photo(_) => encoded(Vec::<()>::new()),
            },
            Request::Find { text } => match self.open(source)? {
                Opened::Pdf(pdf) => encoded(text::find(pdf, &text)?),
                Opened::Photo(_) => encoded(Vec::<()>::new()),
            },
        }
    }

    /// It answers with two frames: its fault, if any, and the bytes of its reply.
    fn serve_one(&mut self) -> Result<()> {
        let (source, request) = postcard::from_bytes(&read_frame(&mut io::stdin().lock())?)?;
        let reply = self.reply(&source, request);
        let mut pipe = io::stdout().lock();
        write_frame(&mut pipe, &encoded(reply.as_ref().err())?)?;
        Ok(write_frame(&mut pipe, &reply.unwrap_or_default())?)
    }

    fn draw(
        &mut self,
        source: &Source,
        against: Option<Source>,
        wanted: Wanted,
    ) -> Result<Vec<u8>> {
        let mut bitmap = std::mem::take(&mut self.bitmap);
        self.open(source)?.draw(wanted, &mut bitmap)?;
        if let Some(against) = against {
            let mut old = Bitmap::default();
            match self.open(&against)?.draw(wanted, &mut old) {
                Err(Fault::NoSuchPage(_)) => old.clear(bitmap.size()),
                drawn => drawn?,
            }
            bitmap.lay_over(&mut old);
        }
        self.bitmap = bitmap;
        self.bitmap.packed()
    }

    fn open(&mut self, source: &Source) -> Result<&mut Opened<'a>> {
        self.open.retain(|(_, opened)| !matches!(opened, Opened::Pdf(pdf) if pdf.pages_loaded > PAGES_PER_OPENING));
        let opened = match self.open.iter().position(|(known, _)| known == source) {
            Some(index) => self.open.remove(index).1,
            None => {
                self.open.drain(..self.open.len().saturating_sub(OPEN_FILES - 1));
                match sniff(&source.path)? {
                    Kind::Pdf { is_whole } => {
                        Opened::Pdf(Pdf::open(self.library, source, is_whole)?.into())
                    }
                    Kind::Image(format) => Opened::Photo(Photo::open(&source.path, format)?),
                }
            }
        };
        Ok(&mut self.open.push_mut((source.clone(), opened)).1)
    }
}

impl Opened<'_> {
    fn layout(&self) -> Result<Layout> {
        match self {
            Self::Pdf(pdf) => pdf.layout(),
            Self::Photo(photo) => Ok(Layout {
                pages: vec![photo.size()],
                is_image: true,
                is_cut_short: false,
                outline: Vec::new(),
            }),
        }
    }

    pub(crate) fn size_of(&mut self, page: u32) -> Result<Point> {
        match self {
            Self::Pdf(pdf) => pdf.page(page).map(crate::pdf::size),
            Self::Photo(photo) if page == 1 => Ok(photo.size()),
            Self::Photo(_) => Err(Fault::NoSuchPage(page)),
        }
    }

    fn draw(&mut self, (page, size, part): Wanted, into: &mut Bitmap) -> Result<()> {
        let sides = self.size_of(page)?;
        let share = if part.is_some() { 1.0 } else { (sides[0] / sides[1]).min(1.0) };
        let whole = Tile::extent(sides, (f64::from(size) * share).round().max(1.0) as u32);
        let part = part.unwrap_or([0, 0, whole[0], whole[1]]);
        let fits = whole.iter().chain(&part).all(|number| *number < 1 << 24)
            && part[2]
                .checked_mul(part[3])
                .is_some_and(|pixels| (1..=Tile::MAX_PIXELS).contains(&pixels));
        if !fits {
            return Err(Fault::Other("the tile is too large".into()));
        }
        into.clear([part[2], part[3]]);
        match self {
            Self::Pdf(pdf) => pdf.draw(page, whole, part, into),
            Self::Photo(photo) => photo.draw(whole, part, into),
        }
    }
}
