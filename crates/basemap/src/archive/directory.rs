//! The directories of PMTiles, which say where each tile is.

use integer_encoding::VarInt;

#[derive(Clone, Copy, Default)]
pub(super) struct Entry {
    pub id: u64,
    /// How many tiles from `id` on share the bytes. Zero for an entry that is a leaf directory.
    pub run: u64,
    pub length: u64,
    pub offset: u64,
}

/// None if it is malformed.
pub(super) fn parse(mut bytes: &[u8]) -> Option<Vec<Entry>> {
    let most = bytes.len() / 4;
    let mut number = || {
        let (number, length) = u64::decode_var(bytes)?;
        bytes = bytes.get(length..)?;
        Some(number)
    };
    let count = usize::try_from(number()?).ok().filter(|count| *count <= most)?;
    let mut entries = vec![Entry::default(); count];
    let mut id = 0u64;
    for entry in &mut entries {
        id = id.checked_add(number()?)?;
        entry.id = id;
    }
    for entry in &mut entries {
        entry.run = number()?;
    }
    for entry in &mut entries {
        entry.length = number()?;
    }
    let mut end = None;
    for entry in &mut entries {
        // Zero stands for "right after the one before".
        entry.offset = number()?.checked_sub(1).or(end)?;
        end = entry.offset.checked_add(entry.length);
    }
    Some(entries)
}

/// The last entry that starts at `id` or before it.
pub(super) fn find(entries: &[Entry], id: u64) -> Option<Entry> {
    entries[..entries.partition_point(|entry| entry.id <= id)].last().copied()
}
