//! Scans into a text editor.

use leptos::prelude::*;
use walkdown_model::Purpose;

use super::Draft;
use crate::controls::{Dialog, Icon};
use crate::scanning::{ScanSheet, is_sign};
use crate::services::Services;

/// The button for the camera. While the editor has the focus, readers also write into it.
pub(super) fn scan_into(draft: Draft, has_focus: Signal<bool>) -> impl IntoView {
    let (scanner, is_open) = (Services::get().scanner, RwSignal::new(false));
    let holds_codes =
        untrack(|| draft.look(|view| view.property.purpose)).flatten() == Some(Purpose::Code);
    let is_multiline = untrack(|| draft.look(|view| view.property.multiline)).unwrap_or(false);
    // Codes and notes get a further line. Any other value is replaced, unless it is being typed.
    let write = move |code: String| {
        let (before, code) = (untrack(|| draft.text()), code.trim());
        if before.lines().all(|line| line.trim() != code) {
            let (kept, gap) = match holds_codes || is_multiline {
                true => (before.trim_end(), '\n'),
                false => (if draft.is_unsaved() { before.trim_end() } else { "" }, ' '),
            };
            draft.type_text(format!("{kept}{gap}{code}").trim_start().into());
            draft.save(|| ());
        }
    };
    let is_active = Memo::new(move |_| has_focus.get() || is_open.get());
    Effect::new(move || {
        if has_focus.get() {
            scanner.divert(Callback::new(move |code: String| {
                (!is_sign(&code)).then(|| write(code)).is_some()
            }));
        }
    });
    let read = move |(code, _)| {
        is_open.set(false);
        write(code);
    };
    view! {
        <Show when=move || holds_codes || is_active.get()>
            <button class="quiet scan-into" tabindex=if holds_codes { 0 } else { -1 } aria-label=t!("scan-into") title=t!("scan-into") on:mousedown=|event| event.prevent_default() on:click=move |_| is_open.set(true)>
                <Icon name="scan" />
            </button>
        </Show>
        <Show when=move || is_open.get()>
            <Dialog title=t!("scan-into") close=Callback::new(move |()| is_open.set(false))><ScanSheet read=Callback::new(read) /></Dialog>
        </Show>
    }
}
