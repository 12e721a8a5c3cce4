//! Takes files in from the user, and hands copies out.

use std::collections::HashMap;
use std::fs::File;
use std::io::{ErrorKind, Read, Seek, Write};
use std::path::{Path, PathBuf};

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
        let path = self.free_export_path(&file.name)?;
        self.save_file(object, &file, &path).map(|()| path.display().to_string())
    }
}

/// A name that stays in its folder and means a plain file on every system.
pub(crate) fn safe_name(name: &str) -> String {
    const DEVICES: [&str; 6] = ["con", "prn", "aux", "nul", "com", "lpt"];
    let name =
        name.replace(|letter: char| letter.is_control() || r#"/\:*?"<>|"#.contains(letter), "_");
    let name = name.trim_matches(['.', ' ']);
    // Its end says what it is, and 255 bytes is the usual limit.
    let name = &name[name.ceil_char_boundary(name.len().saturating_sub(200))..];
    let stem = name
        .split('.')
        .next()
        .unwrap_or_default()
        .trim_end_matches(|letter: char| letter.is_ascii_digit());
    if name.is_empty() || DEVICES.contains(&&*stem.to_lowercase()) {
        format!("_{name}")
    } else {
        name.into()
    }
}

impl Client {
    /// A copy that is there already may have been worked on, so it is never written over.
    pub(crate) fn free_export_path(&self, name: &str) -> Result<PathBuf> {
        let (exports, name) =
            (std::path::absolute(self.device.exports()?).map_err(failed)?, safe_name(name));
        let names =
            [name.clone()].into_iter().chain((2..).map(|number| format!("{number} {name}")));
        Ok(names.map(|name| exports.join(name)).find(|path| !path.exists()).unwrap_or_default())
    }

    /// Copies a file into the project's store on this device, and gives a value to save.
    pub fn add_file(&self, path: &Path) -> Result<FileRef> {
        self.session()?.add_file(path)
    }

    /// Writes a file of an object to a new path. It is fetched first, if the device lacks it.
    pub fn save_file(&self, object: ObjectId, file: &FileRef, to: &Path) -> Result<()> {
        let stored = self.session()?.fetched(object, file)?;
        write_new(to, |copy| std::io::copy(&mut File::open(stored)?, copy).map(drop))
    }
}

impl Session {
    pub(crate) fn add_file(&self, path: &Path) -> Result<FileRef> {
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let unreadable = |cause: std::io::Error| {
            ErrorCode::Invalid.because(format!("{} cannot be read: {cause}", path.display()))
        };
        let file = File::open(path).map_err(unreadable)?;
        let about = file.metadata().map_err(unreadable)?;
        if !about.is_file() {
            return Err(unreadable(ErrorKind::IsADirectory.into()));
        }
        self.check_size(&name, about.len())?;
        Ok(FileRef { name, content: self.replica.files.add(file).map_err(failed)? })
    }

    /// Where the store has a file of an object, once it has been fetched if need be.
    pub(crate) fn fetched(&self, object: ObjectId, file: &FileRef) -> Result<PathBuf> {
        if !self.replica.files.has(&file.content) {
            let not_here = |error: walkdown_api::Error| {
                error.code.because(say!("file-not-here", file = &file.name, cause = error.message))
            };
            self.online(|syncer| syncer.fetch_file(object, &file.content)).map_err(not_here)?;
        }
        Ok(self.replica.files.path(&file.content.hash))
    }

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

#[cfg(test)]
mod tests {
    #[test]
    fn a_name_never_chooses_a_path() {
        let names =
            ["../../a.pdf", r"C:\a.pdf:x", "COM1.pdf", "..", "Größe.pdf"].map(super::safe_name);
        assert_eq!(names, ["_.._a.pdf", "C__a.pdf_x", "_COM1.pdf", "_", "Größe.pdf"]);
    }
}
