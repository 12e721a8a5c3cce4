//! The editor of a file.

use leptos::prelude::*;
use walkdown_api::FieldView;
use walkdown_model::{Content, FileRef, Value};

use super::Draft;
use crate::controls::{Icon, picked_file};
use crate::documents::hand_in;
use crate::format::shown;
use crate::language::spoken;
use crate::toast::Toasts;

pub(super) fn file(draft: Draft, name: String) -> AnyView {
    let (toasts, percent) = (Toasts::get(), RwSignal::new(None));
    let held = move || draft.value()?.as_file().cloned();
    let save_copy = move |_| {
        if let Some((object, file)) = draft.object().zip(held()) {
            toasts.save_copy(object, file);
        }
    };
    let pick = move |event| {
        let Some(file) = picked_file(&event) else { return };
        // Its name is checked before its bytes are read.
        let named = Value::File(FileRef {
            name: file.name(),
            content: Content { hash: [0; 32].into(), size: 0 },
        });
        let refusal = draft.look(|view| view.property.check(&named).err()).flatten();
        draft.error.set(refusal.as_ref().map(|why| spoken(&why.0)));
        if refusal.is_none() {
            draft.choose_later(async move {
                let added = hand_in(&file, percent).await;
                percent.try_set(None);
                added.map(Value::File)
            });
        }
    };
    let is_fixed = move || draft.look(FieldView::is_editable) != Some(true);
    let invitation = move || {
        percent.get().map_or(t!("choose-file"), |percent: u32| t!("adding-file", percent = percent))
    };
    view! {
        <div class="field" hidden=move || held().is_none() && !is_fixed()>
            <button class="quiet attached" disabled=move || held().is_none() title=move || held().map(|file| t!("save-a-copy", file = file.name)) on:click=save_copy>
                <Icon name="download" />
                <span>{move || draft.look(shown)}</span>
            </button>
            <button class="quiet" aria-label=t!("clear") hidden=is_fixed on:click=move |_| draft.choose(None, || ())><Icon name="x" /></button>
        </div>
        <label class="file" hidden=is_fixed>
            <Icon name="paperclip" />
            <span>{invitation}</span>
            <input type="file" aria-label=name accept=move || draft.look(|view| view.property.endings().join(",")) on:change=pick />
        </label>
    }
    .into_any()
}
