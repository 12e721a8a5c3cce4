//! Creates work packages from a template, for one asset or many.

use leptos::prelude::*;
use walkdown_api::{FieldView, FromTemplate, WorkTemplates};
use walkdown_model::{Field, ObjectId, PropertyId, Value, ValueType};

use crate::controls::select;
use crate::editors::{Draft, form_field};
use crate::load::{LoadedExt, load};
use crate::route::Page;
use crate::services::Services;
use crate::task::Task;
use crate::transport::call;

pub fn from_template(assets: Vec<ObjectId>) -> impl IntoView {
    let (Services { popups, router, toasts, device, selected, .. }, task) =
        (Services::get(), Task::new());
    let (own, everywhere) =
        (load(|| Some(WorkTemplates { on_server: false })), RwSignal::new(None));
    leptos::task::spawn_local(async move {
        _ = everywhere
            .try_set(Some(call(WorkTemplates { on_server: true }).await.unwrap_or_default()))
    });
    let all =
        Memo::new(move |_| everywhere.get().or_else(|| own.ready(Vec::clone)).unwrap_or_default());
    let picked = RwSignal::new(None);
    let chosen = move || picked.get().or_else(|| all.read().first().map(|item| item.id));
    let assigned_to = RwSignal::new(
        device.status.get_untracked().current.map(|current| current.user).unwrap_or_default(),
    );
    let due =
        Draft::of_form(FieldView::plain(Field::Property(PropertyId::DUE), "", ValueType::Date));
    let create = move |_| {
        let Some((template, due)) = chosen().zip(due.take()) else { return };
        let due = if let Some(Value::Date(date)) = due { Some(date) } else { None };
        task.run_anyway(
            t!("saving"),
            FromTemplate { template, assets: assets.clone(), assigned_to: assigned_to.get(), due },
            move |created| {
                popups.close();
                selected.end();
                if let [only] = created[..] {
                    router.go(only, Page::List);
                }
                toasts.undoable(t!("packages-created", count = created.len()));
            },
        );
    };
    let templates = move || {
        let names: Vec<_> = all.get().into_iter().map(|item| item.name).collect();
        let (index, choose) = (
            move || all.read().iter().position(|item| Some(item.id) == chosen()),
            move |index: Option<usize>| {
                picked.set(all.read().get(index.unwrap_or(0)).map(|item| item.id))
            },
        );
        match names.is_empty() {
            true => view! { <p class="note">{if everywhere.read().is_some() { t!("no-work-templates") } else { t!("loading") }}</p> }.into_any(),
            false => select(t!("work-template"), None, names, index, choose).into_any(),
        }
    };
    view! {
        <fieldset>
            {templates}
            <label>{t!("assigned-to")}<input name="assigned" autocomplete="off" bind:value=assigned_to /></label>
            {form_field(due, t!("due"))}
            {task.view()}
            <button class="primary" disabled=move || task.is_busy() || chosen().is_none() on:click=create>{t!("create")}</button>
        </fieldset>
    }
}
