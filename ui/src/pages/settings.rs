//! The sync mode, the login and the device.

use leptos::prelude::*;
use walkdown_api::{AboutDevice, CheckAddress, SetMode, SetStrictTemplates};

use super::Frame;
use crate::controls::{Icon, ModePicker};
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
    let fact = |name: &'static str, value: Signal<Option<String>>| {
        view! { <div hidden=move || value.read().is_none()><dt>{name}</dt><dd>{value}</dd></div> }
    };
    let is_remote = profile.is_some();
    let token = move || {
        let place = |in_keyring| {
            if in_keyring {
                "The system's keyring"
            } else {
                "A file that only this system user can read"
            }
        };
        about.ready(|about| place(about.in_keyring).to_owned()).filter(|_| is_remote)
    };
    let warn = |text| view! { <p class="warning"><Icon name="triangle-alert" />{text}</p> };
    let project = current.as_ref().map(|current| current.project.clone()).unwrap_or_default();
    view! {
        <Frame title="Settings" summary=project>
            <div class="settings">
                <h3>"Sync mode"</h3>
                <ModePicker mode=device.mode choose=move |mode| toasts.run(SetMode { mode }) />
                <h3>"Connection"</h3>
                <dl>
                    {fact("User", current.map(|current| current.user).into())}
                    {fact("Profile", profile.as_ref().filter(|p| p.name != p.url).map(|p| p.name.clone()).into())}
                    {fact("Server", Some(profile.map_or("This device".into(), |profile| profile.url)).into())}
                    {fact("Login kept in", Signal::derive(token))}
                </dl>
                {move || warning.ready(Clone::clone).flatten().map(warn)}
                <h3>"Templates"</h3>
                <label class="tick"><input type="checkbox" bind:checked=developer.is_on />"Developer mode (F12)"</label>
                <label class="tick">
                    <input
                        type="checkbox"
                        prop:checked=library.strict
                        on:change=move |event| toasts.run(SetStrictTemplates { strict: event_target_checked(&event) })
                    />
                    "Show an error where a template that an object names is missing"
                </label>
                <h3>"This device"</h3>
                <dl>
                    {fact("Device id", Signal::derive(move || about.ready(|about| about.id.to_string())))}
                    {fact("Data folder", Signal::derive(move || about.ready(|about| about.data_folder.clone())))}
                </dl>
            </div>
        </Frame>
    }
}
