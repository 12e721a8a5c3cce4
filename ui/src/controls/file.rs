//! Picks a file and reads it.

use base64::prelude::{BASE64_STANDARD, Engine};
use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{ErrorCode, MAX_TABLE_BYTES, Result, UserFile};
use wasm_bindgen_futures::JsFuture;
use web_sys::HtmlInputElement;

use super::Icon;

#[component]
pub fn FilePicker(
    #[prop(into)] label: Signal<String>,
    accept: &'static str,
    #[prop(into)] picked: Callback<Result<UserFile>>,
) -> impl IntoView {
    let pick = async move |input: HtmlInputElement| {
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            let file = read(file).await;
            // Cleared, so that picking the same file again after mending it counts as a change.
            input.set_value("");
            picked.try_run(file);
        }
    };
    view! {
        <label class="file">
            <Icon name="file-text" />
            <span>{label}</span>
            <input
                type="file"
                accept=accept
                on:change=move |event| {
                    let input = event_target(&event);
                    spawn_local(async move { pick(input).await });
                }
            />
        </label>
    }
}

async fn read(file: web_sys::File) -> Result<UserFile> {
    if file.size() > MAX_TABLE_BYTES as f64 {
        return Err(ErrorCode::Invalid.because(t!("file-too-large-to-read", file = file.name())));
    }
    let buffer = JsFuture::from(file.array_buffer())
        .await
        .map_err(|_| ErrorCode::Invalid.because(t!("file-unreadable", file = file.name())))?;
    let base64 = BASE64_STANDARD.encode(js_sys::Uint8Array::new(&buffer).to_vec());
    Ok(UserFile { name: file.name(), base64 })
}
