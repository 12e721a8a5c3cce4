//! Asks for a new object's class and name.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use walkdown_api::{ClassView, Classes, Create};
use walkdown_model::{ClassId, ObjectId};

use super::Popups;
use crate::language::spoken;
use crate::load::{LoadedExt, load};
use crate::route::{Page, Router};
use crate::task::Task;

pub fn create(parent: ObjectId) -> impl IntoView {
    let (popups, router, task) = (Popups::get(), Router::get(), Task::new());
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
    let option = move |ClassView { id, name, .. }| view! { <option value=id.0 selected=untrack(class) == Some(id)>{name}</option> };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        if let Some(class) = class() {
            task.run(t!("saving"), Create { parent, class, name: name.get() }, move |id| {
                popups.close();
                router.go(id, Page::Details);
            });
        }
    };
    view! {
        <form on:submit=submit>
            <label>{t!("name")}<input name="name" autocomplete="off" autofocus required bind:value=name /></label>
            <label>
                {t!("class")}
                <select aria-label=t!("class") on:change=move |event| picked.set(event_target_value(&event).parse().ok().map(ClassId))>
                    {move || allowed.get().into_iter().map(option).collect_view()}
                </select>
            </label>
            {move || why_none().map(|why| view! { <p class="error" role="alert">{why}</p> })}
            {task.view()}
            <button class="primary" disabled=move || task.is_busy() || class().is_none()>{t!("create")}</button>
        </form>
    }
}
