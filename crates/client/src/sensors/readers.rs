//! The serial and Bluetooth readers, one for each `.rfconfig` file in the folder `readers`.

use std::collections::HashMap;
use std::io::Read;
use std::path::PathBuf;
use std::sync::Arc;

use parking_lot::Mutex;
use walkdown_api::{
    AddReader, ErrorCode, Handle, Health, ReaderView, RemoveReader, Result, SwitchReader,
};
use walkdown_devices::{Event, ReaderSetup, Running, start_reader};
use walkdown_words::{Words, say};

use super::senses::{Senses, health};
use crate::Client;
use crate::device::{Device, create_private};
use crate::error::unwritable;
use crate::files::safe_name;

const ENDING: &str = ".rfconfig";
/// More than the parser takes, so that it is the parser that refuses.
const MAX_BYTES: u64 = 4 << 20;

pub(super) struct Readers {
    folder: PathBuf,
    senses: Arc<Senses>,
    running: Mutex<HashMap<String, Running>>,
}

impl Readers {
    pub(super) fn new(device: &Device, senses: Arc<Senses>) -> Self {
        Self { folder: device.folder().join("readers"), senses, running: Mutex::default() }
    }

    pub(super) fn start(&self) {
        self.files().iter().for_each(|file| self.switch(file, None));
    }

    pub(super) fn stop(&self) {
        self.running.lock().clear();
    }

    fn files(&self) -> Vec<String> {
        let entries = std::fs::read_dir(&self.folder).into_iter().flatten().flatten();
        let names = entries.filter_map(|entry| entry.file_name().into_string().ok());
        names.filter(|name| name.to_lowercase().ends_with(ENDING)).collect()
    }

    /// Only a name that the folder lists becomes a path.
    fn known(&self, file: &str) -> Result<PathBuf> {
        let is_known = self.files().iter().any(|known| known == file);
        is_known
            .then(|| self.folder.join(file))
            .ok_or(ErrorCode::NotFound.because(say!("file-unreadable", file = file)))
    }

    fn setup(&self, file: &str) -> Result<ReaderSetup, Words> {
        let mut bytes = Vec::new();
        let read = std::fs::File::open(self.folder.join(file))
            .and_then(|own| own.take(MAX_BYTES).read_to_end(&mut bytes));
        read.map_err(|_| say!("file-unreadable", file = file))
            .and_then(|_| ReaderSetup::parse(&bytes))
    }

    /// Without `on`, the file decides.
    fn switch(&self, file: &str, on: Option<bool>) {
        let mut running = self.running.lock();
        running.remove(file);
        let setup = self.setup(file);
        let name = setup.as_ref().map_or(file, |setup| &setup.identifier).to_owned();
        let setup = setup.map(|setup| on.unwrap_or(setup.scans_by_default).then_some(setup));
        let first = match &setup {
            Ok(Some(_)) => Health::Starting,
            Ok(None) => Health::Off,
            Err(why) => Health::Missing(why.clone()),
        };
        self.senses.change(|state| {
            let views = &mut state.sensed.readers;
            views.retain(|view| view.file != file);
            views.push(ReaderView { file: file.into(), name, health: first });
            views.sort_by(|a, b| a.file.cmp(&b.file));
        });
        let (senses, own) = (self.senses.clone(), file.to_owned());
        let report = move |event| match event {
            Event::Found(tag) => senses.read(Ok(tag)),
            Event::Health(now) => senses.change(|state| {
                if let Some(view) = state.sensed.readers.iter_mut().find(|view| view.file == own) {
                    view.health = health(now);
                }
            }),
        };
        running.extend(
            setup.ok().flatten().map(|setup| (file.to_owned(), start_reader(setup, report))),
        );
    }
}

impl Handle<AddReader> for Client {
    fn handle(&self, AddReader { file }: AddReader) -> Result<()> {
        let (readers, bytes) = (&self.session()?.sensors.readers, file.bytes.0);
        let setup = ReaderSetup::parse(&bytes).map_err(|why| ErrorCode::Invalid.because(why))?;
        // UBIK's files often have no name but their ending.
        let name = format!("{}{ENDING}", safe_name(&setup.identifier));
        let path = readers.folder.join(&name);
        create_private(&readers.folder)?;
        std::fs::write(&path, bytes).map_err(|cause| unwritable(&path, cause))?;
        readers.switch(&name, None);
        Ok(())
    }
}

impl Handle<RemoveReader> for Client {
    fn handle(&self, RemoveReader { file }: RemoveReader) -> Result<()> {
        let readers = &self.session()?.sensors.readers;
        let path = readers.known(&file)?;
        readers.running.lock().remove(&file);
        std::fs::remove_file(&path).map_err(|cause| unwritable(&path, cause))?;
        readers.senses.change(|state| state.sensed.readers.retain(|view| view.file != file));
        Ok(())
    }
}

impl Handle<SwitchReader> for Client {
    fn handle(&self, SwitchReader { file, on }: SwitchReader) -> Result<()> {
        let readers = &self.session()?.sensors.readers;
        readers.known(&file).map(|_| readers.switch(&file, Some(on)))
    }
}
