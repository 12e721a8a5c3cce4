//! The editors that show their value in the row, and open a dialog to change it.

use leptos::prelude::*;
use walkdown_api::FieldView;
use walkdown_model::Value;

use super::{Draft, refusal};
use crate::controls::{Dialog, Icon};
use crate::format::shown;

#[derive(Clone, Copy)]
pub(super) struct Sheet {
    pub draft: Draft,
    is_open: RwSignal<bool>,
}

impl Sheet {
    /// The dialog stays until the value is saved, so that a refusal loses nothing.
    pub(super) fn save(self, value: Option<Value>) {
        self.draft.choose(value, move || _ = self.is_open.try_set(false));
    }

    /// The last row of the dialog: Clear, and what else it offers.
    pub(super) fn actions(self, more: impl IntoView + 'static) -> impl IntoView {
        let is_empty = move || self.draft.value().is_none();
        view! {
            {refusal(self.draft)}
            <div class="actions">
                <button hidden=is_empty on:click=move |_| self.save(None)>{t!("clear")}</button>
                {more}
            </div>
        }
    }
}

/// The value in words, or an invitation to give one.
pub(super) fn in_words(draft: Draft, invitation: String) -> impl IntoView {
    let is_empty = move || draft.value().is_none();
    let text = move |view: &FieldView| {
        if view.shown().is_none() && view.is_editable() { invitation.clone() } else { shown(view) }
    };
    view! { <span class:unset=is_empty>{move || draft.look(&text)}</span> }
}

pub(super) fn sheet(
    draft: Draft,
    name: String,
    icon: &'static str,
    face: AnyView,
    body: fn(Sheet) -> AnyView,
) -> AnyView {
    let sheet = Sheet { draft, is_open: RwSignal::new(false) };
    let open = move |_| {
        draft.begin();
        sheet.is_open.set(true);
    };
    let close = Callback::new(move |()| {
        draft.cancel();
        sheet.is_open.set(false);
    });
    let (title, is_fixed) =
        (name.clone(), move || draft.look(FieldView::is_editable) != Some(true));
    view! {
        <button class="pick field" aria-haspopup="dialog" disabled=is_fixed on:click=open>
            <span class="unseen">{name}</span>
            {face}
            <Icon name=icon />
        </button>
        {move || sheet.is_open.get().then(|| view! { <Dialog title=title.clone() close>{untrack(|| body(sheet))}</Dialog> })}
    }
    .into_any()
}
