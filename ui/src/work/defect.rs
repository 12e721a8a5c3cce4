//! Reports a defect, with text and a photo.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use walkdown_api::ReportDefect;
use walkdown_model::{FileRef, ObjectId};

use crate::controls::Icon;
use crate::documents::{hand_in, photo_source};
use crate::services::Services;
use crate::task::Task;

pub fn defect(object: ObjectId) -> impl IntoView {
    let (Services { popups, toasts, .. }, task, percent) =
        (Services::get(), Task::new(), RwSignal::new(None));
    let (text, photo, shoots) =
        (RwSignal::new(String::new()), RwSignal::new(None::<FileRef>), RwSignal::new(false));
    let taken = Callback::new(move |file: web_sys::File| {
        shoots.set(false);
        task.wait_for(t!("reading"), async move { hand_in(&file, percent).await }, move |file| {
            _ = photo.try_set(Some(file))
        });
    });
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        task.run_anyway(
            t!("saving"),
            ReportDefect { object, text: text.get(), photo: photo.get() },
            move |_| {
                popups.close();
                toasts.undoable(t!("defect-reported"));
            },
        );
    };
    view! {
        <form id="defect" on:submit=submit>
            <label>{t!("what-is-wrong")}<textarea class="prose" name="defect" rows="4" autofocus required bind:value=text /></label>
        </form>
        <Show when=move || shoots.get()>{photo_source(taken)}</Show>
        <button hidden=shoots on:click=move |_| shoots.set(true)>
            <Icon name=Signal::derive(move || if photo.read().is_some() { "image" } else { "camera" }.to_owned()) />
            {move || photo.get().map_or(t!("take-photo"), |file| walkdown_model::text::excerpt(&file.name))}
        </button>
        {task.view()}
        <button class="primary" form="defect" disabled=move || task.is_busy()>{t!("save")}</button>
    }
}
