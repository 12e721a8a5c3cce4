//! Writes a sheet of labels or location markers.

use leptos::prelude::*;
use walkdown_api::{Item, PrintLabels};
use walkdown_model::ObjectId;

use crate::controls::{exported, select};
use crate::task::Task;

pub fn labels(item: Item) -> impl IntoView {
    let (task, root, written) = (Task::new(), item.id, RwSignal::new(None));
    let (markers, is_branch) = (RwSignal::new(false), RwSignal::new(item.children > 0));
    Effect::new(move || {
        markers.track();
        is_branch.track();
        written.set(None);
    });
    let write = move |_| {
        task.run(
            t!("writing"),
            PrintLabels { root, is_branch: is_branch.get(), markers: markers.get() },
            move |done| written.set(Some(done)),
        );
    };
    let kinds = vec![t!("object-labels"), t!("location-markers")];
    view! {
        <fieldset>
            {select(t!("kind"), None, kinds, move || Some(markers.get().into()), move |index| markers.set(index == Some(1)))}
            <small>{move || if markers.get() { t!("markers-meaning") } else { t!("labels-meaning") }}</small>
            <label class="tick" hidden=item.children == 0 || root == ObjectId::TOP><input type="checkbox" bind:checked=is_branch />{t!("everything-below")}</label>
            {task.view()}
            <button class="primary" hidden=move || written.read().is_some() disabled=move || task.is_busy() on:click=write>{t!("write-the-file")}</button>
            {move || written.get().map(|(path, count): (String, usize)| exported(t!("labels-count", count = count), path, Some(t!("open-to-print")), task))}
        </fieldset>
    }
}
