//! Sets one property of all selected objects.

use leptos::prelude::*;
use walkdown_api::{FieldEdit, FieldView, SetValues, SharedFields, ValuesOf};
use walkdown_model::{ObjectId, Value};

use crate::controls::select;
use crate::editors::{Draft, form_field};
use crate::format::{label, shown};
use crate::load::{LoadedExt, load};
use crate::services::Services;
use crate::task::Task;

pub fn many(objects: Vec<ObjectId>) -> impl IntoView {
    let objects = StoredValue::new(objects);
    let loaded = load(move || Some(SharedFields { objects: objects.get_value() }));
    let (shared, chosen) =
        (Memo::new(move |_| loaded.ready(Vec::clone)), RwSignal::new(None::<usize>));
    let choice = move || match shared.get() {
        None => view! { <p>{loaded.failure().unwrap_or(t!("loading"))}</p> }.into_any(),
        Some(all) if all.is_empty() => view! { <p>{t!("nothing-shared")}</p> }.into_any(),
        Some(all) => select(
            t!("property"),
            Some(t!("choose")),
            all.iter().map(label).collect(),
            move || chosen.get(),
            move |index| chosen.set(index),
        )
        .into_any(),
    };
    let rest = move || {
        shared
            .get()?
            .get(chosen.get()?)
            .cloned()
            .map(|view| untrack(|| value(objects.get_value(), view)))
    };
    view! { <fieldset>{choice}{rest}</fieldset> }
}

fn value(objects: Vec<ObjectId>, view: FieldView) -> impl IntoView {
    let (Services { popups, toasts, selected, saves, .. }, task) = (Services::get(), Task::new());
    // Read once: a value that arrives while the dialog is open is not replaced unseen.
    let seen = RwSignal::new(None);
    task.run(
        t!("loading"),
        ValuesOf { objects: objects.clone(), field: view.field.clone() },
        move |values| seen.set(Some(values)),
    );
    let (field, draft) = (view.field.clone(), Draft::of_form(view.clone()));
    let present = move || {
        let values: Vec<_> = seen.get()?;
        let value = FieldView { value: values.first().cloned()?, ..view.clone() };
        let is_same = values.iter().all(|one| *one == value.value)
            && value.shown().is_none_or(|one| one.as_reference().is_none());
        Some(if is_same { t!("all-have", value = shown(&value)) } else { t!("values-differ") })
    };
    let save = Callback::new(move |value: Option<Value>| {
        let Some(seen) = seen.get() else { return };
        let edit = |(object, seen): (&ObjectId, _)| FieldEdit {
            object: *object,
            field: field.clone(),
            value: value.clone(),
            seen,
        };
        let edits: Vec<_> = objects.iter().zip(seen).map(edit).collect();
        let told = [Some(t!("saved-on", count = edits.len())), draft.reading.get()]
            .into_iter()
            .flatten()
            .collect::<Vec<_>>()
            .join(" ");
        task.save(
            saves,
            move || SetValues { edits: edits.clone() },
            move |_| {
                popups.close();
                selected.end();
                toasts.undoable(told);
            },
        );
    });
    // Enter taps the main button, and must not empty thousands of values.
    let is_blank = move || draft.text().trim().is_empty();
    view! {
        <small>{present}</small>
        {form_field(draft, t!("value"))}
        {task.view()}
        <div class="actions">
            <button disabled=move || task.is_busy() on:click=move |_| save.run(None)>{t!("clear-on-all")}</button>
            <button class="primary" disabled=move || task.is_busy() || is_blank() on:click=move |_| draft.take().flatten().into_iter().for_each(|value| save.run(Some(value)))>{t!("save")}</button>
        </div>
    }
}
