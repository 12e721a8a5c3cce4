//! Asks for a new object's class, name and required values.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use walkdown_api::{ClassView, Classes, Create, RequiredFields};
use walkdown_model::{ClassId, ObjectId};

use crate::controls::failure;
use crate::editors::{Draft, form_field};
use crate::format::{class_name, label};
use crate::language::spoken;
use crate::load::{LoadedExt, load};
use crate::route::Page;
use crate::services::Services;
use crate::task::Task;

pub fn create(parent: ObjectId) -> impl IntoView {
    let (Services { popups, router, saves, .. }, task) = (Services::get(), Task::new());
    let loaded = load(move || Some(Classes { parent }));
    let allowed = Memo::new(move |_| {
        let classes = loaded.ready(|all| {
            all.iter().filter(|class| class.locked.is_none()).cloned().collect::<Vec<_>>()
        });
        classes.unwrap_or_default()
    });
    let (name, picked) = (RwSignal::new(String::new()), RwSignal::new(None));
    let class = move || {
        let usual =
            || allowed.read().iter().min_by_key(|class| !class.is_usual).map(|class| class.id);
        picked.get().or_else(usual)
    };
    let why_none = move || {
        let why = loaded.ready(|all| {
            all.first().map_or(Some(t!("no-classes")), |c| c.locked.as_ref().map(spoken))
        });
        why.flatten().or_else(|| loaded.failure()).filter(|_| allowed.read().is_empty())
    };
    let option = move |ClassView { id, name, .. }| view! { <option value=id.0 selected=untrack(class) == Some(id)>{class_name(&name)}</option> };
    let asked = load(move || Some(RequiredFields { parent, class: class()? }));
    let (required, drafts) = (
        Memo::new(move |_| asked.ready(Vec::clone).unwrap_or_default()),
        StoredValue::new(Vec::new()),
    );
    let fields = move || {
        let all: Vec<_> = required
            .get()
            .into_iter()
            .map(|view| (view.field.clone(), label(&view), Draft::of_form(view)))
            .collect();
        drafts.set_value(all.clone());
        all.into_iter()
            .map(|(_, caption, draft)| untrack(|| form_field(draft, caption)))
            .collect_view()
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        // All are taken, so that each refusal shows at once.
        let values: Vec<_> = drafts
            .get_value()
            .into_iter()
            .map(|(field, _, draft)| Some((field, draft.take()??)))
            .collect();
        let (Some(class), Some(values), name) =
            (class(), values.into_iter().collect::<Option<Vec<_>>>(), name.get())
        else {
            return;
        };
        task.save(
            saves,
            move || Create { parent, class, name: name.clone(), values: values.clone() },
            move |id| {
                popups.close();
                router.go(id, Page::Details);
            },
        );
    };
    view! {
        <form id="create" on:submit=submit>
            <label>{t!("name")}<input name="name" autocomplete="off" autofocus required bind:value=name /></label>
            <label>
                {t!("class")}
                <select aria-label=t!("class") on:change=move |event| picked.set(event_target_value(&event).parse().ok().map(ClassId))>
                    {move || allowed.get().into_iter().map(option).collect_view()}
                </select>
            </label>
        </form>
        {fields}
        {move || why_none().map(failure)}
        {task.view()}
        <button class="primary" form="create" disabled=move || task.is_busy() || class().is_none()>{t!("create")}</button>
    }
}
