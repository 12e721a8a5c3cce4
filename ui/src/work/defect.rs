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
    let (Services { popups, toasts, unreported, .. }, task, percent) =
        (Services::get(), Task::new(), RwSignal::new(None));
    let earlier = unreported.get_value().filter(|(own, _)| *own == object).map(|(_, text)| text);
    let (text, photo, shoots) = (
        RwSignal::new(earlier.unwrap_or_default()),
        RwSignal::new(None::<FileRef>),
        RwSignal::new(false),
    );
    Effect::new(move || unreported.set_value(Some((object, text.get()))));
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
                unreported.try_set_value(None);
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
