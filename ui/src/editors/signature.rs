//! The editor of a signature.

use leptos::prelude::*;
use walkdown_model::Value;

use super::Draft;
use super::sheet::{Sheet, in_words, sheet};
use crate::controls::{ink, signature_pad, start_again};

pub(super) fn signature(draft: Draft, name: String) -> AnyView {
    let face = move || match draft.value() {
        Some(Value::Signature(strokes)) => ink(Signal::stored(strokes)).into_any(),
        _ => in_words(draft, t!("sign")).into_any(),
    };
    sheet(draft, name, "signature", face.into_any(), pad)
}

/// It starts empty: nobody adds to another's signature.
fn pad(sheet: Sheet) -> AnyView {
    let strokes = RwSignal::new(Vec::new());
    let is_blank = move || strokes.read().is_empty();
    view! {
        {signature_pad(strokes)}
        {sheet.actions(view! {
            {start_again(strokes)}
            <button class="primary" disabled=is_blank on:click=move |_| sheet.save(Some(Value::Signature(strokes.get())))>{t!("save")}</button>
        })}
    }
    .into_any()
}
