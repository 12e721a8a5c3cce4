//! A folder of files that are named by their hash, on the device and on the server.
//!
//! A file has its name only once it is whole, verified and on the disk. Until then it is a `.part`,
//! from whose end a broken transfer goes on.

mod lock;

use std::fs::{self, File, OpenOptions};
use std::io::{self, ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};
use walkdown_model::{Content, FileHash};

pub use self::lock::try_lock;

/// How much of a file travels in one request.
pub const CHUNK_BYTES: u64 = 1 << 20;

#[derive(Clone)]
pub struct Files {
    folder: PathBuf,
}

impl Files {
    /// The folder is made by the first write.
    pub fn new(folder: PathBuf) -> Self {
        Self { folder }
    }

    pub fn path(&self, hash: &FileHash) -> PathBuf {
        self.folder.join(hash.to_string())
    }

    pub fn has(&self, content: &Content) -> bool {
        self.path(&content.hash).metadata().is_ok_and(|file| file.len() == content.size)
    }

    pub fn list(&self) -> io::Result<Vec<Content>> {
        let entries = match fs::read_dir(&self.folder) {
            Err(cause) if cause.kind() == ErrorKind::NotFound => return Ok(Vec::new()),
            entries => entries?,
        };
        let mut all = Vec::new();
        for entry in entries {
            let entry = entry?;
            if let Ok(hash) = entry.file_name().to_string_lossy().into_owned().try_into() {
                all.push(Content { hash, size: entry.metadata()?.len() });
            }
        }
        Ok(all)
    }

    /// Stores all of `source`. Bytes that are here already are stored once.
    pub fn add(&self, source: impl Read) -> io::Result<Content> {
        fs::create_dir_all(&self.folder)?;
        let mut draft = tempfile::NamedTempFile::new_in(&self.folder)?;
        let content = digest(source, &mut draft)?;
        draft.as_file().sync_all()?;
        draft.persist(self.path(&content.hash))?;
        sync_folder(&self.folder).map(|()| content)
    }

    /// Where a transfer has to go on, or `None` if the file is here.
    pub fn lacks_from(&self, content: &Content) -> Option<u64> {
        (!self.has(content)).then(|| self.part(content).metadata().map_or(0, |part| part.len()))
    }

    /// Takes the next bytes of a file, and answers as [`Self::lacks_from`] does. Bytes at any other
    /// offset than the one that is due are passed over, so a repeated request does no harm.
    pub fn receive(&self, content: &Content, offset: u64, bytes: &[u8]) -> io::Result<Option<u64>> {
        if self.has(content) {
            return Ok(None);
        }
        fs::create_dir_all(&self.folder)?;
        let path = self.part(content);
        let mut part = OpenOptions::new().create(true).read(true).append(true).open(&path)?;
        // Two devices may send the same file at once.
        part.lock()?;
        if self.has(content) {
            return Ok(None);
        }
        if part.metadata()?.len() == offset {
            part.write_all(bytes)?;
        }
        let length = part.metadata()?.len();
        if length < content.size {
            return Ok(Some(length));
        }
        part.rewind()?;
        if digest(&part, io::sink())? != *content {
            part.set_len(0)?;
            return Err(mismatch());
        }
        part.sync_all()?;
        fs::rename(path, self.path(&content.hash))?;
        sync_folder(&self.folder).map(|()| None)
    }

    pub fn chunk(&self, hash: &FileHash, offset: u64) -> io::Result<Vec<u8>> {
        let (mut file, mut bytes) = (File::open(self.path(hash))?, Vec::new());
        file.seek(SeekFrom::Start(offset))?;
        file.take(CHUNK_BYTES).read_to_end(&mut bytes).map(|_| bytes)
    }

    fn part(&self, Content { hash, size }: &Content) -> PathBuf {
        self.folder.join(format!("{hash}.{size}.part"))
    }
}

/// What a transfer ends in if its bytes are not those that were announced.
pub fn mismatch() -> io::Error {
    io::Error::new(ErrorKind::InvalidData, "the file does not match its hash")
}

/// Copies `source` to `copy`, and tells what it held.
fn digest(mut source: impl Read, mut copy: impl Write) -> io::Result<Content> {
    let (mut hasher, mut size, mut buffer) = (Sha256::new(), 0, vec![0; 1 << 16]);
    loop {
        let count = source.read(&mut buffer)?;
        if count == 0 {
            return Ok(Content { hash: <[u8; 32]>::from(hasher.finalize()).into(), size });
        }
        hasher.update(&buffer[..count]);
        copy.write_all(&buffer[..count])?;
        size += count as u64;
    }
}

/// Makes a rename outlast a loss of power. Windows cannot open a folder, and needs no such step.
fn sync_folder(folder: &Path) -> io::Result<()> {
    if cfg!(unix) { File::open(folder)?.sync_all() } else { Ok(()) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_transfer_resumes_ignores_repeats_and_never_names_wrong_bytes() {
        let folder = tempfile::tempdir().unwrap();
        let [here, there] = ["a", "b"].map(|name| Files::new(folder.path().join(name)));
        let content = here.add(&b"abcdef"[..]).unwrap();

        assert_eq!(there.receive(&content, 0, b"abX").unwrap(), Some(3));
        assert!(there.receive(&content, 3, b"def").is_err());
        assert_eq!((there.lacks_from(&content), there.list().unwrap()), (Some(0), vec![]));

        for _ in 0..2 {
            assert_eq!(there.receive(&content, 0, b"abc").unwrap(), Some(3));
        }
        assert_eq!(there.receive(&content, 3, b"def").unwrap(), None);
        assert_eq!(there.chunk(&content.hash, 2).unwrap(), b"cdef");
        assert_eq!(there.list().unwrap(), [content]);
    }
}
