//! Lists, edits and imports profiles.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use walkdown_api::{
    ImportProfile, Profile, RemoveProfile, Result, SaveProfile, UserFile, certificate_text,
};

use crate::app::Device;
use crate::controls::{Dialog, FilePicker, Icon, ModePicker, mode_name};
use crate::task::Task;

/// A tap on a profile puts its name into `server`.
#[component]
pub fn Profiles(server: RwSignal<String>) -> impl IntoView {
    let (status, task) = (Device::get().status, Task::new());
    let profiles = Memo::new(move |_| status.read().profiles.clone());
    let editing = RwSignal::new(None);
    let row = move |profile: Profile| {
        let Profile { name, url, mode, is_default, .. } = profile.clone();
        let (chosen, about) = (
            name.clone(),
            Some(url)
                .filter(|url| *url != name)
                .into_iter()
                .chain([mode_name(mode)])
                .chain(is_default.then(|| t!("default")))
                .collect::<Vec<_>>()
                .join(" · "),
        );
        view! {
            <li>
                <button class="quiet what" on:click=move |_| server.set(chosen.clone())>
                    <strong>{name.clone()}</strong>
                    <small>{about}</small>
                </button>
                <button class="quiet" aria-label=t!("edit-name", name = &name) on:click=move |_| editing.set(Some(profile.clone()))>
                    <Icon name="pencil" />
                </button>
            </li>
        }
    };
    let import = move |file: Result<UserFile>| match file {
        Ok(file) => {
            task.run(t!("reading"), ImportProfile { file }, move |profile| server.set(profile.name))
        }
        Err(error) => task.error.set(Some(error)),
    };
    let close = Callback::new(move |saved: Option<String>| {
        editing.set(None);
        saved.into_iter().for_each(|name| server.set(name));
    });
    view! {
        <h2>{t!("profiles")}</h2>
        <ul class="entries boxed" hidden=move || profiles.read().is_empty()>
            {move || profiles.get().into_iter().map(row).collect_view()}
        </ul>
        <div class="pairs">
            <button on:click=move |_| editing.set(Some(Profile::default()))>
                <Icon name="plus" />
                {t!("new-profile")}
            </button>
            <FilePicker label=t!("import-xml") accept=".xml" picked=import />
        </div>
        {task.view()}
        {move || editing.get().map(|profile| view! { <Editor profile close /> })}
    }
}

/// `close` gets the name of the profile, if it was saved.
#[component]
fn Editor(profile: Profile, close: Callback<Option<String>>) -> impl IntoView {
    let (task, old_name) = (Task::new(), profile.name.clone());
    let is_new = old_name.is_empty();
    let draft = RwSignal::new(profile);
    let field = move |label: String,
                      get: fn(Profile) -> Option<String>,
                      set: fn(&mut Profile, Option<String>)| {
        let on_input = move |event| {
            let text = event_target_value(&event).trim().to_owned();
            set(&mut draft.write(), Some(text).filter(|text| !text.is_empty()));
        };
        // Another name would make another profile.
        let fixed = label == t!("name") && !is_new;
        view! { <label>{label.clone()}<input aria-label=label.clone() disabled=fixed value=get(draft.get_untracked()) on:input=on_input /></label> }
    };
    let pick_authority = move |file: Result<UserFile>| {
        task.error.set(file.as_ref().err().cloned());
        file.into_iter().for_each(|file| draft.write().ca = Some(certificate_text(file.bytes.0)));
    };
    let authority = Signal::derive(move || match draft.read().ca {
        Some(_) => t!("authority-set"),
        None => t!("authority-add"),
    });
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let profile = draft.get_untracked();
        let name = profile.name.clone();
        task.run(t!("saving"), SaveProfile { profile }, move |()| close.run(Some(name)));
    };
    let remove = move |_| {
        task.run(t!("removing"), RemoveProfile { name: old_name.clone() }, move |()| {
            close.run(None)
        })
    };
    view! {
        <Dialog title=t!("profile") close=Callback::new(move |()| close.run(None))>
            <form on:submit=submit>
                {field(t!("name"), |p| Some(p.name), |p, text| p.name = text.unwrap_or_default())}
                {field(t!("server-address"), |p| Some(p.url), |p, text| p.url = text.unwrap_or_default())}
                <div class="pairs">
                    {field(t!("project"), |p| p.project, |p, text| p.project = text)}
                    {field(t!("template-folder"), |p| p.templates, |p, text| p.templates = text)}
                </div>
                <ModePicker mode=Signal::derive(move || draft.read().mode) choose=move |mode| draft.write().mode = mode />
                <FilePicker label=authority accept=".pem,.crt,.cer" picked=pick_authority />
                <label class="tick">
                    <input
                        type="checkbox"
                        checked=draft.read_untracked().is_default
                        on:change=move |event| draft.write().is_default = event_target_checked(&event)
                    />
                    {t!("use-by-default")}
                </label>
                {task.view()}
                <div class="actions">
                    <button type="button" hidden=is_new on:click=remove>{t!("remove")}</button>
                    <button class="primary">{t!("save")}</button>
                </div>
            </form>
        </Dialog>
    }
}
