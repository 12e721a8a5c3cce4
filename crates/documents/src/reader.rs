//! Asks a worker about files, and keeps the last tiles.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use parking_lot::Mutex;
use serde::de::DeserializeOwned;
use walkdown_model::{Layout, TextHit, Tile, Word};

use crate::bitmap::Bitmap;
use crate::process::Process;
use crate::request::Request;
use crate::{Export, ImageEdit, Result, Source, thread};

const CACHE_BYTES: usize = 16 << 20;

/// It starts its worker at the first request, and another after one has failed. Requests take turns.
pub struct Reader {
    /// Absent where the worker is a thread.
    program: Option<PathBuf>,
    worker: Mutex<Option<Process>>,
    /// Packed. The one that was used last stands last.
    tiles: Mutex<VecDeque<(Tile, Arc<Vec<u8>>)>>,
}

impl Default for Reader {
    fn default() -> Self {
        if cfg!(any(target_os = "android", target_os = "ios")) {
            return Self::on_thread();
        }
        // Linux still has this name for a program whose file has been replaced by an update.
        let own = Some(PathBuf::from("/proc/self/exe"))
            .filter(|path| cfg!(target_os = "linux") && path.exists());
        Self::new(own.or_else(|| std::env::current_exe().ok()).unwrap_or_default())
    }
}

impl Reader {
    /// `program` has to call [`crate::serve_if_worker`] first of all. By default it is this one.
    pub fn new(program: PathBuf) -> Self {
        Self { program: Some(program), ..Self::on_thread() }
    }

    /// All such readers share one thread. A file that crashes PDFium then ends the program.
    pub fn on_thread() -> Self {
        Self { program: None, worker: Mutex::default(), tiles: Mutex::default() }
    }

    /// Starts the worker ahead of the first request, and does not wait for it.
    pub fn prepare(&self) {
        if let Some(mut slot) = self.worker.try_lock().filter(|slot| slot.is_none()) {
            *slot = self.program.as_ref().and_then(|program| Process::start(program).ok());
        }
    }

    pub fn layout(&self, source: &Source) -> Result<Layout> {
        self.ask(source, Request::Layout)
    }

    /// In the order in which the file has them.
    pub fn words(&self, source: &Source, page: u32) -> Result<Vec<Word>> {
        self.ask(source, Request::Words { page })
    }

    /// The first thousand places that have the text, whatever its case and accents.
    pub fn find(&self, source: &Source, text: &str) -> Result<Vec<TextHit>> {
        self.ask(source, Request::Find { text: text.into() })
    }

    pub fn export(&self, source: &Source, export: Export, to: &Path) -> Result<()> {
        self.ask(source, Request::Export(export, to.into()))
    }

    /// Answers the ending that fits the new file.
    pub fn edit_image(&self, source: &Source, edit: ImageEdit, to: &Path) -> Result<String> {
        self.ask(source, Request::Edit(edit, to.into()))
    }

    /// A BMP file of a whole page, whose longer side has `size` pixels. It is not kept.
    pub fn draw_once(&self, source: &Source, page: u32, size: u32) -> Result<Vec<u8>> {
        Bitmap::unpack(
            &self.exchange(source, Request::Draw { page, size, part: None, against: None })?,
        )
    }

    /// A BMP file. `sources` are those of the tile's file and of the one that it is laid against.
    pub fn draw(
        &self,
        tile: &Tile,
        (source, against): (&Source, Option<Source>),
    ) -> Result<Vec<u8>> {
        let known = {
            let mut tiles = self.tiles.lock();
            tiles.iter().position(|(known, _)| known == tile).and_then(|index| tiles.remove(index))
        };
        let picture = match known {
            Some((_, picture)) => picture,
            None => Arc::new(self.exchange(
                source,
                Request::Draw { page: tile.page, size: tile.size, part: tile.part, against },
            )?),
        };
        let mut tiles = self.tiles.lock();
        tiles.push_back((tile.clone(), picture.clone()));
        let mut bytes: usize = tiles.iter().map(|(_, picture)| picture.len()).sum();
        while let Some((_, oldest)) = tiles.pop_front_if(|_| bytes > CACHE_BYTES) {
            bytes -= oldest.len();
        }
        drop(tiles);
        Bitmap::unpack(&picture)
    }

    /// The id of the worker process, while one runs.
    pub fn process(&self) -> Option<u32> {
        self.worker.lock().as_ref().map(Process::id)
    }

    fn ask<T: DeserializeOwned>(&self, source: &Source, request: Request) -> Result<T> {
        Ok(postcard::from_bytes(&self.exchange(source, request)?)?)
    }

    fn exchange(&self, source: &Source, request: Request) -> Result<Vec<u8>> {
        let Some(program) = &self.program else { return thread::ask(source, request) };
        let mut slot = self.worker.lock();
        slot.take_if(|worker| worker.has_ended());
        let mut worker = slot.take().map_or_else(|| Process::start(program), Ok)?;
        let reply = worker.ask(source, request)?;
        *slot = Some(worker);
        reply
    }
}
