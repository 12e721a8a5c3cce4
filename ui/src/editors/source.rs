//! Shows XML, source code and bytes, which are not edited in the field.

use leptos::prelude::*;
use walkdown_model::Value;
use walkdown_model::text::excerpt;

use super::Draft;
use crate::controls::{Dialog, Icon};
use crate::format::shown;

/// A dump takes four times the room of its bytes.
const DUMPED_BYTES: usize = 64 << 10;

pub(super) fn source(draft: Draft, name: String) -> AnyView {
    let is_open = RwSignal::new(false);
    let whole = move || {
        draft.look(|view| {
            if let Some(Value::Bytes(bytes)) = view.shown() { dump(&bytes.0) } else { shown(view) }
        })
    };
    let title = name.clone();
    let dialog = move || view! { <Dialog title=title.clone() close=Callback::new(move |()| is_open.set(false))><pre class="source" tabindex="0">{whole}</pre></Dialog> };
    view! {
        <button class="pick field" title=t!("show-all") disabled=move || draft.look(|view| view.shown().is_none()) on:click=move |_| is_open.set(true)>
            <span class="unseen">{name}</span>
            <code>{move || draft.look(|view| excerpt(&shown(view)))}</code>
            <Icon name="external" />
        </button>
        {move || is_open.get().then(&dialog)}
    }
    .into_any()
}

fn dump(bytes: &[u8]) -> String {
    let line = |(row, bytes): (usize, &[u8])| {
        let digits: String = bytes.iter().map(|byte| format!("{byte:02x} ")).collect();
        let letters: String = bytes
            .iter()
            .map(|byte| if byte.is_ascii_graphic() { char::from(*byte) } else { '.' })
            .collect();
        format!("{:04x}  {digits:24} {letters}\n", row * 8)
    };
    let lines: String = bytes.chunks(8).take(DUMPED_BYTES / 8).enumerate().map(line).collect();
    lines + if bytes.len() > DUMPED_BYTES { "…" } else { "" }
}
