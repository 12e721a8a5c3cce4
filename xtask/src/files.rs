//! Writes and lists files.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

/// Leaves an equal file untouched: nothing is built again for it, and a worker may have it mapped.
pub fn put(path: impl AsRef<Path>, content: impl AsRef<[u8]>) -> Result<()> {
    let (path, content) = (path.as_ref(), content.as_ref());
    if fs::read(path).ok().as_deref() != Some(content) {
        make_room(path)?;
        fs::write(path, content).with_context(|| format!("Cannot write {}", path.display()))?;
    }
    Ok(())
}

/// It keeps the permissions.
pub fn copy(from: impl AsRef<Path>, to: impl AsRef<Path>) -> Result<()> {
    let (from, to) = (from.as_ref(), to.as_ref());
    make_room(to)?;
    fs::copy(from, to).map(drop).with_context(|| format!("Cannot copy {}", from.display()))
}

pub fn copy_folder(from: &Path, to: &Path) -> Result<()> {
    below(from)?.iter().try_for_each(|file| copy(file, to.join(file.strip_prefix(from)?)))
}

/// All files in a folder and below it, sorted.
pub fn below(folder: &Path) -> Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).with_context(|| format!("No folder {}", folder.display()))? {
        let entry = entry?;
        match entry.file_type()?.is_dir() {
            true => files.extend(below(&entry.path())?),
            false => files.push(entry.path()),
        }
    }
    files.sort();
    Ok(files)
}

pub fn empty_folder(folder: &Path) -> Result<()> {
    if folder.exists() {
        fs::remove_dir_all(folder)?;
    }
    Ok(fs::create_dir_all(folder)?)
}

pub fn make_room(file: &Path) -> Result<()> {
    Ok(file.parent().map_or(Ok(()), fs::create_dir_all)?)
}
