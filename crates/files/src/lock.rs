//! A lock that other threads and processes respect.

use std::fs::{File, TryLockError};
use std::io;
use std::path::Path;

/// It holds until the file is dropped. Nothing, if someone else has it.
pub fn try_lock(path: &Path) -> io::Result<Option<File>> {
    let file = File::create(path)?;
    match file.try_lock() {
        Ok(()) => Ok(Some(file)),
        Err(TryLockError::WouldBlock) => Ok(None),
        Err(TryLockError::Error(cause)) => Err(cause),
    }
}
