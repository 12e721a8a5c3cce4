//! The panel that lists the templates on screen and looks into one.

use std::collections::BTreeSet;
use std::sync::Arc;

use leptos::prelude::*;
use walkdown_api::{CopyTemplate, TemplateOrigin};
use walkdown_markup::{Data, Model, check};
use walkdown_model::text::excerpt;

use crate::controls::Icon;
use crate::language::locale;
use crate::services::Services;

#[component]
pub fn DeveloperPanel() -> impl IntoView {
    let Services { developer, library, toasts, .. } = Services::get();
    let files = Memo::new(move |_| {
        developer.tick.track();
        let on_screen = developer
            .instances
            .read_value()
            .values()
            .map(|one| one.file.clone())
            .collect::<BTreeSet<_>>();
        on_screen.into_iter().chain(["Theme.xaml".into()]).collect::<Vec<Arc<str>>>()
    });
    let file = Memo::new(move |_| developer.picked.get().map(|(file, _)| file));
    let entry = move || library.find(&file.get()?);
    let context = Memo::new(move |_| {
        developer.tick.track();
        let (file, number) = developer.picked.get()?;
        let all = developer.instances.read_value();
        Some(all.get(&number).or_else(|| all.values().find(|one| one.file == file))?.context.get())
    });
    let choice = move |name: Arc<str>| {
        let (label, own, picked) =
            (name.trim_end_matches(".xaml").to_owned(), name.clone(), name.clone());
        view! {
            <button
                aria-pressed=move || (file.get().as_ref() == Some(&own)).to_string()
                on:click=move |_| developer.picked.set(Some((picked.clone(), 0)))
            >
                {label}
            </button>
        }
    };
    let about = move || {
        let entry = entry()?;
        let origin = match entry.origin {
            None => t!("template-is-default"),
            Some(TemplateOrigin::Server) => t!("template-from-server"),
            Some(TemplateOrigin::Device) => t!("template-from-folder"),
        };
        let command = StoredValue::new((entry.file.clone(), entry.source.clone()));
        let copy = move |_| {
            let (file, source) = command.get_value();
            toasts.run_then(CopyTemplate { file, source }, move |path| {
                toasts.good(t!("copied-to", path = path))
            });
        };
        let theme = library.custom("Theme").map(|theme| theme.source.clone());
        let faults = check(&entry.file, &entry.source, theme.as_deref(), None);
        Some(view! {
            <p><b>{entry.file.clone()}</b>" "{origin}</p>
            <button hidden=entry.origin == Some(TemplateOrigin::Device) on:click=copy>{t!("copy-to-my-template-folder")}</button>
            <ul>{faults.iter().map(|fault| view! { <li class="error">{fault.to_string()}</li> }).collect_view()}</ul>
        })
    };
    let failures = move || {
        developer
            .failures
            .get()
            .into_iter()
            .map(|text| view! { <li class="error">{text}</li> })
            .collect_view()
    };
    view! {
        <aside class="developer" aria-label=t!("developer-mode")>
            <header>
                <h2>{t!("developer-mode")}</h2>
                <button class="quiet" aria-label=t!("close") on:click=move |_| developer.is_on.set(false)><Icon name="x" /></button>
            </header>
            <small>{t!("choose-template")}</small>
            <div class="files">{move || files.get().into_iter().map(choice).collect_view()}</div>
            {about}
            <h3>{t!("failed-bindings")}</h3>
            <ul class="failures">{failures}</ul>
            <small hidden=move || !developer.failures.read().is_empty()>{t!("none")}</small>
            <h3 hidden=move || context.read().is_none()>{t!("view-model")}</h3>
            {move || context.get().map(members)}
        </aside>
    }
}

/// The names of a view model with their live values. What leads further opens on a tap.
fn members(data: Data) -> AnyView {
    let names = match &data {
        Data::List(items) => (0..items.len().min(100)).map(|index| index.to_string()).collect(),
        Data::Model(model) => {
            model.model().members().into_iter().map(|(name, _)| name.to_owned()).collect()
        }
        _ => Vec::new(),
    };
    let row = move |name: String| {
        let (data, step, open) = (data.clone(), name.clone(), RwSignal::new(false));
        let value = Memo::new(move |_| data.member(&step).unwrap_or_default());
        let leads_on = move || match value.get() {
            Data::List(items) => !items.is_empty(),
            Data::Model(model) => Model::NAMED.contains(&model.model()),
            _ => false,
        };
        let text = move || match value.get() {
            Data::Null => "null".into(),
            Data::Command(_) => "a command".into(),
            Data::List(items) => format!("{} items", items.len()),
            Data::Model(model) if !Model::NAMED.contains(&model.model()) => "[NAME]".into(),
            other => excerpt(&other.text(locale())),
        };
        view! {
            <li>
                <button class="quiet" disabled=move || !leads_on() on:click=move |_| open.update(|open| *open = !*open)>
                    <code>{name}{move || leads_on().then_some(" ›")}</code>
                    <span>{text}</span>
                </button>
                {move || open.get().then(|| members(value.get()))}
            </li>
        }
    };
    view! { <ul class="members">{names.into_iter().map(row).collect_view()}</ul> }.into_any()
}
