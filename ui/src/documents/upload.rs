//! Hands a file that the user has picked to the client.

use leptos::prelude::*;
use walkdown_api::{AddFile, Attach, Attachment, ErrorCode, Result};
use walkdown_model::{Bytes, FileRef, ObjectId};

use crate::controls::bytes_of;
use crate::transport::call;

const CHUNK_BYTES: f64 = 2_000_000.0;

/// It goes in parts, so that its size does not matter to the window.
pub async fn hand_in(file: &web_sys::File, percent: RwSignal<Option<u32>>) -> Result<FileRef> {
    let (name, size, ticket) = (file.name(), file.size(), (js_sys::Math::random() * 1e15) as u64);
    let unreadable = || ErrorCode::Invalid.because(t!("file-unreadable", file = &name));
    let mut offset = 0.0;
    loop {
        percent.try_set(Some((100.0 * offset / size.max(1.0)) as u32));
        let part =
            file.slice_with_f64_and_f64(offset, offset + CHUNK_BYTES).map_err(|_| unreadable())?;
        let bytes = bytes_of(&part, &name).await?;
        let command = AddFile {
            name: name.clone(),
            size: size as u64,
            ticket,
            offset: offset as u64,
            bytes: Bytes(bytes),
        };
        match call(command).await? {
            Some(added) => return Ok(added),
            None => offset += CHUNK_BYTES,
        }
    }
}

/// Makes it a document of `parent`.
pub async fn attach(
    parent: ObjectId,
    file: &web_sys::File,
    percent: RwSignal<Option<u32>>,
) -> Result<()> {
    let content = Attachment::File(hand_in(file, percent).await?);
    call(Attach { parent, name: String::new(), content }).await.map(drop)
}
