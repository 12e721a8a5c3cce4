//! Picks a file and reads it.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{ErrorCode, MAX_TABLE_BYTES, Result, UserFile};
use walkdown_model::Bytes;
use wasm_bindgen_futures::JsFuture;
use web_sys::HtmlInputElement;

use super::Icon;

#[component]
pub fn FilePicker(
    #[prop(into)] label: Signal<String>,
    accept: &'static str,
    #[prop(into)] picked: Callback<Result<UserFile>>,
) -> impl IntoView {
    let pick = move |event| {
        if let Some(file) = picked_file(&event) {
            spawn_local(async move { _ = picked.try_run(read(file).await) });
        }
    };
    view! {
        <label class="file">
            <Icon name="file-text" />
            <span>{label}</span>
            <input type="file" accept=accept on:change=pick />
        </label>
    }
}

async fn read(file: web_sys::File) -> Result<UserFile> {
    Ok(UserFile { name: file.name(), bytes: Bytes(bytes_of(&file, &file.name()).await?) })
}

pub async fn bytes_of(blob: &web_sys::Blob, name: &str) -> Result<Vec<u8>> {
    if blob.size() > MAX_TABLE_BYTES as f64 {
        return Err(ErrorCode::Invalid.because(t!("file-too-large-to-read", file = name)));
    }
    let buffer = JsFuture::from(blob.array_buffer()).await;
    let buffer =
        buffer.map_err(|_| ErrorCode::Invalid.because(t!("file-unreadable", file = name)))?;
    Ok(js_sys::Uint8Array::new(&buffer).to_vec())
}

/// Empties the input, so that picking the same file again after mending it counts as a change.
pub fn picked_file(event: &leptos::ev::Event) -> Option<web_sys::File> {
    let input: HtmlInputElement = event_target(event);
    input.files()?.get(0).inspect(|_| input.set_value(""))
}
