//! Reads the files that arguments name.

use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result};
use serde::de::DeserializeOwned;

/// `what` completes "FILE is not".
pub fn read_json<T: DeserializeOwned>(path: &Path, what: &str) -> Result<T> {
    let (bytes, is_not) = (read_small(path)?, || format!("{} is not {what}", path.display()));
    let text = walkdown_exchange::decode_text(&bytes, None).with_context(is_not)?;
    serde_json::from_str(&text).with_context(is_not)
}

pub fn read_small(path: &Path) -> Result<Vec<u8>> {
    read_within(path, 16)
}

pub fn read_within(path: &Path, most_mib: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path)
        .and_then(|file| file.take((most_mib << 20) + 1).read_to_end(&mut bytes));
    let count = read.with_context(|| format!("{} cannot be read", path.display()))?;
    anyhow::ensure!(
        count as u64 <= most_mib << 20,
        "{} is larger than {most_mib} MiB",
        path.display()
    );
    Ok(bytes)
}
