//! Takes files in from the user, and hands copies out.

use std::collections::HashMap;
use std::fs::File;
use std::io::{ErrorKind, Read, Seek, Write};
use std::path::Path;

use parking_lot::Mutex;
use walkdown_api::{AddFile, ErrorCode, Handle, Result, SaveFile};
use walkdown_model::{FileRef, ObjectId};
use walkdown_protocol::check_file_size;
use walkdown_words::say;

use crate::Client;
use crate::error::{explain, failed, unwritable};
use crate::session::Session;

/// The files that the window is handing in. They have no name, and go with the process.
#[derive(Default)]
pub(crate) struct Incoming(Mutex<HashMap<u64, File>>);

impl Handle<AddFile> for Client {
    fn handle(
        &self,
        AddFile { name, size, ticket, offset, bytes }: AddFile,
    ) -> Result<Option<FileRef>> {
        let session = self.session()?;
        session.check_size(&name, size)?;
        let unwritable = |cause| unwritable(self.device.folder(), cause);
        let begun = session.incoming.0.lock().remove(&ticket);
        let mut file = begun
            .map_or_else(|| tempfile::tempfile_in(self.device.folder()), Ok)
            .map_err(unwritable)?;
        if file.stream_position().map_err(unwritable)? != offset {
            return Err(ErrorCode::Failed.because(say!("file-unreadable", file = name)));
        }
        file.write_all(&bytes.0).map_err(unwritable)?;
        if offset + (bytes.0.len() as u64) < size {
            session.incoming.0.lock().insert(ticket, file);
            return Ok(None);
        }
        let content = file
            .rewind()
            .and_then(|()| session.replica.files.add(file.take(size)))
            .map_err(unwritable)?;
        Ok(Some(FileRef { name, content }))
    }
}

impl Handle<SaveFile> for Client {
    fn handle(&self, SaveFile { object, file }: SaveFile) -> Result<String> {
        if !file.has_plain_name() {
            return Err(ErrorCode::Invalid.because(say!("file-name")));
        }
        // Windows would read a colon as a drive or a stream.
        let name = file.name.replace([':', '*', '?', '"', '<', '>', '|'], "_");
        // A copy that is there already may have been worked on.
        let names =
            [name.clone()].into_iter().chain((2..).map(|number| format!("{number} {name}")));
        let exports = self.device.exports()?;
        let path =
            names.map(|name| exports.join(name)).find(|path| !path.exists()).unwrap_or_default();
        self.save_file(object, &file, &path)?;
        Ok(std::path::absolute(&path).unwrap_or(path).display().to_string())
    }
}

impl Client {
    /// Copies a file into the project's store on this device, and gives a value to save.
    pub fn add_file(&self, path: &Path) -> Result<FileRef> {
        let (session, name) =
            (self.session()?, path.file_name().unwrap_or_default().to_string_lossy().into_owned());
        let unreadable = |cause: std::io::Error| {
            ErrorCode::Invalid.because(format!("{} cannot be read: {cause}", path.display()))
        };
        let file = File::open(path).map_err(unreadable)?;
        let about = file.metadata().map_err(unreadable)?;
        if !about.is_file() {
            return Err(unreadable(ErrorKind::IsADirectory.into()));
        }
        session.check_size(&name, about.len())?;
        Ok(FileRef { name, content: session.replica.files.add(file).map_err(failed)? })
    }

    /// Writes a file of an object to a new path. It is fetched first, if the device lacks it.
    pub fn save_file(&self, object: ObjectId, file: &FileRef, to: &Path) -> Result<()> {
        let session = self.session()?;
        if !session.replica.files.has(&file.content) {
            let not_here = |error: walkdown_api::Error| {
                error.code.because(say!("file-not-here", file = &file.name, cause = error.message))
            };
            session.online(|syncer| syncer.fetch_file(object, &file.content)).map_err(not_here)?;
        }
        write_new(to, |copy| {
            std::io::copy(&mut File::open(session.replica.files.path(&file.content.hash))?, copy)
                .map(drop)
        })
    }
}

impl Session {
    fn check_size(&self, name: &str, size: u64) -> Result<()> {
        let limit = self.read(|replica| Ok(replica.setup()?.max_file_mib))?;
        check_file_size(name, size, limit).map_err(explain)
    }
}

/// Writes a file that must not exist yet, and leaves none behind if that fails.
pub(crate) fn write_new(
    path: &Path,
    write: impl FnOnce(&mut File) -> std::io::Result<()>,
) -> Result<()> {
    let written = File::create_new(path).and_then(|mut file| {
        write(&mut file)
            .and_then(|()| file.sync_all())
            .inspect_err(|_| drop(std::fs::remove_file(path)))
    });
    written.map_err(|cause| unwritable(path, cause))
}
