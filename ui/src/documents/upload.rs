//! Hands a file that the user has picked to the client.

use leptos::prelude::*;
use walkdown_api::{AddFile, ErrorCode, Result};
use walkdown_model::{Bytes, FileRef};
use wasm_bindgen_futures::JsFuture;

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
        let bytes = js_sys::Uint8Array::new(
            &JsFuture::from(part.array_buffer()).await.map_err(|_| unreadable())?,
        )
        .to_vec();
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
