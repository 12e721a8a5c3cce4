//! A modal dialog. The browser keeps the focus inside it and closes it on Escape. Back closes it too.

use leptos::html;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlDialogElement;

use super::Icon;
use crate::tablet;

/// The open dialog that lies over all others.
pub fn top_dialog() -> Option<HtmlDialogElement> {
    let open = document().query_selector_all("dialog[open]").ok()?;
    Some(open.get(open.length().checked_sub(1)?)?.unchecked_into())
}

/// Whether a dialog holds something that the user may have entered.
pub fn is_form_open() -> bool {
    let fields = "dialog :is(input:not([type=file], [name=code]), textarea, .pad, .pick)";
    document().query_selector(fields).ok().flatten().is_some()
}

#[component]
pub fn Dialog(
    #[prop(into)] title: String,
    close: Callback<()>,
    children: Children,
) -> impl IntoView {
    let dialog = NodeRef::<html::Dialog>::new();
    dialog.on_load(|dialog| drop(dialog.show_modal()));
    // The browser gives the focus back to a dialog that is closed, but not to one that is removed.
    let opener = StoredValue::new_local(document().active_element());
    on_cleanup(move || {
        let opener =
            opener.get_value().and_then(|opener| opener.dyn_into::<web_sys::HtmlElement>().ok());
        request_animation_frame(move || drop(opener.map(|opener| opener.focus())));
    });
    tablet::on_back(move || {
        top_dialog()
            .filter(|top| Some(top) == dialog.get_untracked().as_ref())
            .iter()
            .for_each(HtmlDialogElement::close)
    });
    view! {
        <dialog node_ref=dialog aria-label=title.clone() on:close=move |_| close.run(())>
            <header>
                <h2>{title.clone()}</h2>
                <button class="quiet" aria-label=t!("close") on:click=move |_| close.run(())>
                    <Icon name="x" />
                </button>
            </header>
            {children()}
        </dialog>
    }
}
