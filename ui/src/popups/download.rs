//! Shows how large a branch is before it is downloaded.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{CheckOut, EstimateDownload, StartDownload};
use walkdown_model::ObjectId;
use walkdown_model::text::size;

use super::Popups;
use crate::task::Task;
use crate::transport::call;

pub fn download(id: ObjectId) -> impl IntoView {
    let (popups, task) = (Popups::get(), Task::new());
    let (depth, check_out) = (RwSignal::new(None::<u8>), RwSignal::new(false));
    let estimate = RwSignal::new(String::new());
    // Not `load`: talking to the server counts as a change of content, and would ask again.
    Effect::new(move || {
        let depth_asked = depth.get();
        estimate.set(t!("asking-size"));
        spawn_local(async move {
            let text = match call(EstimateDownload { id, depth: depth_asked }).await {
                Ok(found) => {
                    t!(
                        "download-size",
                        objects = t!("objects", count = found.objects),
                        size = size(found.bytes)
                    )
                }
                Err(error) => t!("download-waits", cause = error.message),
            };
            if depth.try_get_untracked() == Some(depth_asked) {
                estimate.set(text);
            }
        });
    });
    let start = move || {
        task.run(t!("starting"), StartDownload { id, depth: depth.get_untracked() }, move |()| {
            popups.close()
        })
    };
    let submit = move |_| match check_out.get_untracked() {
        true => task.run(t!("checking-out"), CheckOut { id, held: true }, move |()| start()),
        false => start(),
    };
    let level = |levels: u8| view! { <option value=levels>{t!("levels", count = levels)}</option> };
    view! {
        <fieldset>
            <label>
                {t!("depth")}
                <select aria-label=t!("depth") on:change=move |event| depth.set(event_target_value(&event).parse().ok())>
                    <option value="">{t!("everything-below")}</option>
                    {(1..=6).map(level).collect_view()}
                </select>
            </label>
            <p class="note" role="status">{estimate}</p>
            <label class="tick">
                <input type="checkbox" bind:checked=check_out />
                {t!("check-out-meaning")}
            </label>
            {task.view()}
            <button class="primary" disabled=move || task.is_busy() on:click=submit>{t!("start-download")}</button>
        </fieldset>
    }
}
