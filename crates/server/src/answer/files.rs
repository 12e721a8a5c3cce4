//! Takes in and hands out the bytes of files.

use std::io::ErrorKind;

use walkdown_model::{Bytes, Value, Version};
use walkdown_protocol::{GetFile, PutFile, RefusalKind, check_file_size};
use walkdown_words::say;

use super::page::Page;
use crate::error::{Result, refuse};
use crate::settings::Config;
use crate::store::MAX_RECORDS;
use crate::vault::Vault;

pub(super) fn put(
    PutFile { content, offset, bytes }: PutFile,
    page: &mut Page,
    files: &Vault,
) -> Result<Option<u64>> {
    if !page.sight.access.may_write_anything() {
        return refuse(say!("viewer-only"));
    }
    let Config { max_file_mib, .. } = page.sight.store.setting()?;
    check_file_size(&content.hash.to_string(), content.size, max_file_mib)?;
    match files.receive(&content, offset, &bytes.0) {
        Err(cause) if cause.kind() == ErrorKind::InvalidData => refuse(cause.to_string()),
        due => Ok(due?),
    }
}

/// A file is as visible as the field that holds it, or held it.
pub(super) fn get(
    GetFile { object, content, offset }: GetFile,
    page: &mut Page,
    files: &Vault,
) -> Result<Bytes> {
    let sight = &mut page.sight;
    let shown = sight.store.object(object)?.map(|object| sight.show(object)).transpose()?.flatten();
    let mut is_held = shown
        .map(|object| object.record.fields())
        .transpose()?
        .is_some_and(|fields| fields.files().any(|file| file.content == content));
    if !is_held {
        for record in sight.store.records(object, Version(0), MAX_RECORDS)? {
            let mut values = record.value.iter().chain(&record.was).filter_map(Value::as_file);
            is_held |= values.any(|file| file.content == content) && sight.shows_record(&record)?;
        }
    }
    if !is_held || !files.has(&content)? {
        return Err(RefusalKind::NotFound.because(say!("server-no-such-file")).into());
    }
    Ok(Bytes(files.chunk(&content, offset)?))
}
