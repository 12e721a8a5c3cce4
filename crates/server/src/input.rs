//! Reads the files that an admin names, up to a limit.

use std::io::Read;
use std::path::Path;

use walkdown_exchange::xml;

use crate::error::{Result, refuse};

pub(crate) fn read_within(path: &Path, most: u64) -> Result<Vec<u8>> {
    let read = || {
        let (file, mut bytes) = (std::fs::File::open(path)?, Vec::new());
        let fits = file.metadata()?.len() <= most
            && file.take(most + 1).read_to_end(&mut bytes)? as u64 <= most;
        std::io::Result::Ok(fits.then_some(bytes))
    };
    match read() {
        Ok(Some(bytes)) => Ok(bytes),
        Ok(None) => refuse(format!("{} is larger than {} MiB", path.display(), most >> 20)),
        Err(cause) => refuse(format!("{} cannot be read: {cause}", path.display())),
    }
}

/// XML or JSON, in any of the encodings that people save them in.
pub(crate) fn read_text(path: &Path) -> Result<String> {
    Ok(xml::decode(&read_within(path, xml::MAX_BYTES)?)?.into_owned())
}
