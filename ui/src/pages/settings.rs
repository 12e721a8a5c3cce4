//! The language, the sync mode, the login and the device.

use leptos::prelude::*;
use walkdown_api::{
    AboutDevice, CheckAddress, ClearDocuments, Preferences, SetMode, SetPreferences,
    SetStrictTemplates,
};

use super::Frame;
use crate::controls::{Icon, LanguagePicker, ModePicker, select};
use crate::language::spoken;
use crate::load::{LoadedExt, load};
use crate::services::Services;

#[component]
pub fn SettingsPage() -> impl IntoView {
    let Services { device, toasts, developer, library, .. } = Services::get();
    let current = device.status.get_untracked().current;
    let profile = current.as_ref().and_then(|current| current.profile.clone());
    let about = load(|| Some(AboutDevice));
    let url = profile.as_ref().map(|profile| profile.url.clone());
    let warning = load(move || url.clone().map(|server| CheckAddress { server }));
    let fact = |name: String, value: Signal<Option<String>>| {
        view! { <div hidden=move || value.read().is_none()><dt>{name}</dt><dd>{value}</dd></div> }
    };
    let is_remote = profile.is_some();
    let token = move || {
        let place = |in_keyring| {
            if in_keyring { t!("in-keyring") } else { t!("in-file") }
        };
        about.ready(|about| place(about.in_keyring)).filter(|_| is_remote)
    };
    let warn =
        |text| view! { <p class="warning"><Icon name="triangle-alert" />{spoken(&text)}</p> };
    let threshold = move || Some(device.priority_threshold.get().into());
    let set_threshold = move |step: Option<usize>| {
        let preferences = Preferences {
            priority_threshold: step.unwrap_or(0) as u8,
            ..device.status.read_untracked().preferences
        };
        toasts.run(SetPreferences { preferences });
    };
    let clear = move |_| {
        toasts.run_then(ClearDocuments, move |bytes| {
            toasts.good(t!("freed", size = walkdown_model::text::size(bytes)))
        })
    };
    let project = current.as_ref().map(|current| current.project.clone()).unwrap_or_default();
    view! {
        <Frame title=t!("settings") summary=project>
            <div class="settings">
                <h3>{t!("language")}</h3>
                <LanguagePicker />
                <h3>{t!("sync-mode")}</h3>
                <ModePicker mode=device.mode choose=move |mode| toasts.run(SetMode { mode }) />
                <h3>{t!("properties")}</h3>
                <fieldset class="threshold">{select(t!("priority-threshold"), None, (0..=9).map(|step| step.to_string()).collect(), threshold, set_threshold)}</fieldset>
                <h3>{t!("documents")}</h3>
                <p>{t!("clear-documents-meaning")}</p>
                <button on:click=clear>{t!("clear-documents")}</button>
                <h3>{t!("connection")}</h3>
                <dl>
                    {fact(t!("user"), current.map(|current| current.user).into())}
                    {fact(t!("profile"), profile.as_ref().filter(|p| p.name != p.url).map(|p| p.name.clone()).into())}
                    {fact(t!("server"), Some(profile.map_or(t!("this-device"), |profile| profile.url)).into())}
                    {fact(t!("login-kept-in"), Signal::derive(token))}
                </dl>
                {move || warning.ready(Clone::clone).flatten().map(warn)}
                <h3>{t!("templates")}</h3>
                <label class="tick"><input type="checkbox" bind:checked=developer.is_on />{t!("developer-mode-key")}</label>
                <label class="tick">
                    <input
                        type="checkbox"
                        prop:checked=library.strict
                        on:change=move |event| toasts.run(SetStrictTemplates { strict: event_target_checked(&event) })
                    />
                    {t!("strict-templates")}
                </label>
                <h3>{t!("this-device")}</h3>
                <dl>
                    {fact(t!("device-id"), Signal::derive(move || about.ready(|about| about.id.to_string())))}
                    {fact(t!("data-folder"), Signal::derive(move || about.ready(|about| about.data_folder.clone())))}
                </dl>
            </div>
        </Frame>
    }
}
