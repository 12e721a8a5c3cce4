//! The system's clipboard.

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;

use crate::toast::Toasts;

/// `done` is the toast that says so.
pub fn copy_text(toasts: Toasts, text: &str, done: String) {
    let written = JsFuture::from(window().navigator().clipboard().write_text(text));
    spawn_local(async move {
        match written.await {
            Ok(_) => toasts.good(done),
            Err(_) => toasts.bad(t!("clipboard-refused")),
        }
    });
}
