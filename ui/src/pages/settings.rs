//! All settings, on one page.

use leptos::html::Section;
use leptos::prelude::*;
use walkdown_api::{
    AboutDevice, Brightness, CheckAddress, ClearDocuments, DeviceInfo, OpenMap, Preferences,
    SetMode, SetPreferences, SetStrictTemplates,
};

use super::Frame;
use super::devices::Devices;
use crate::controls::{Diagnostics, Icon, LanguagePicker, ModePicker, select};
use crate::language::spoken;
use crate::load::{Loaded, LoadedExt, load};
use crate::map::tile_url;
use crate::services::Services;

const BRIGHTNESSES: [Brightness; 2] = [Brightness::Light, Brightness::Dark];

#[component]
pub fn SettingsPage(at_devices: bool) -> impl IntoView {
    let services @ Services { device, .. } = Services::get();
    let (about, devices) = (load(|| Some(AboutDevice)), NodeRef::<Section>::new());
    let parts = [
        (t!("display"), NodeRef::new(), display(services).into_any()),
        (t!("connection"), NodeRef::new(), connection(services, about).into_any()),
        (t!("documents"), NodeRef::new(), documents(services).into_any()),
        (t!("map"), NodeRef::new(), tile_url(load(|| Some(OpenMap))).into_any()),
        (t!("devices"), devices, view! { <p>{t!("devices-meaning")}</p><Devices /> }.into_any()),
        (t!("templates"), NodeRef::new(), templates(services).into_any()),
        (t!("this-device"), NodeRef::new(), this_device(about).into_any()),
    ];
    let go_to = |part: NodeRef<Section>| {
        part.try_get_untracked().flatten().iter().for_each(|part| part.scroll_into_view())
    };
    if at_devices {
        request_animation_frame(move || go_to(devices));
    }
    let contents = parts.each_ref().map(|(title, part, _)| {
        let part = *part;
        view! { <button on:click=move |_| go_to(part)>{title.clone()}</button> }
    });
    let parts = parts.map(
        |(title, part, body)| view! { <section node_ref=part><h3>{title}</h3>{body}</section> },
    );
    let project =
        device.status.get_untracked().current.map(|current| current.project).unwrap_or_default();
    view! {
        <Frame title=t!("settings") summary=project>
            <div class="settings"><div class="suggestions">{contents}</div>{parts}</div>
        </Frame>
    }
}

fn fact(name: String, value: Signal<Option<String>>) -> impl IntoView {
    view! { <div hidden=move || value.read().is_none()><dt>{name}</dt><dd>{value}</dd></div> }
}

fn display(Services { device, toasts, .. }: Services) -> impl IntoView {
    let now = Memo::new(move |_| device.status.read().preferences);
    let set = move |preferences| toasts.run(SetPreferences { preferences });
    let brightness = move || BRIGHTNESSES.iter().position(|one| Some(*one) == now.get().brightness);
    let set_brightness = move |index: Option<usize>| {
        set(Preferences { brightness: index.map(|index| BRIGHTNESSES[index]), ..now.get() })
    };
    let threshold = move || Some(now.get().priority_threshold.into());
    let set_threshold = move |step: Option<usize>| {
        set(Preferences { priority_threshold: step.unwrap_or(0) as u8, ..now.get() })
    };
    view! {
        <fieldset class="narrow">
            <div class="labelled">{t!("language")}<LanguagePicker /></div>
            {select(t!("theme"), Some(t!("system-language")), vec![t!("theme-light"), t!("theme-dark")], brightness, set_brightness)}
            {select(t!("priority-threshold"), None, (0..=9).map(|step| step.to_string()).collect(), threshold, set_threshold)}
        </fieldset>
    }
}

fn connection(
    Services { device, toasts, .. }: Services,
    about: Loaded<DeviceInfo>,
) -> impl IntoView {
    let current = device.status.get_untracked().current;
    let profile = current.as_ref().and_then(|current| current.profile.clone());
    let url = profile.as_ref().map(|profile| profile.url.clone());
    let warning = load(move || url.clone().map(|server| CheckAddress { server }));
    let is_remote = profile.is_some();
    let token = move || {
        let place = |in_keyring| if in_keyring { t!("in-keyring") } else { t!("in-file") };
        about.ready(|about| place(about.in_keyring)).filter(|_| is_remote)
    };
    let warn =
        |text| view! { <p class="warning"><Icon name="triangle-alert" />{spoken(&text)}</p> };
    view! {
        <ModePicker mode=device.mode choose=move |mode| toasts.run(SetMode { mode }) />
        <dl>
            {fact(t!("user"), current.map(|current| current.user).into())}
            {fact(t!("profile"), profile.as_ref().filter(|p| p.name != p.url).map(|p| p.name.clone()).into())}
            {fact(t!("server"), Some(profile.map_or(t!("this-device"), |profile| profile.url)).into())}
            {fact(t!("login-kept-in"), Signal::derive(token))}
        </dl>
        {move || warning.ready(Clone::clone).flatten().map(warn)}
    }
}

fn documents(Services { toasts, .. }: Services) -> impl IntoView {
    let clear = move |_| {
        toasts.run_then(ClearDocuments, move |bytes| {
            toasts.good(t!("freed", size = walkdown_model::text::size(bytes)))
        })
    };
    view! {
        <button on:click=clear>{t!("clear-documents")}</button>
        <small>{t!("clear-documents-meaning")}</small>
    }
}

fn templates(Services { toasts, developer, library, .. }: Services) -> impl IntoView {
    let set_strict =
        move |event| toasts.run(SetStrictTemplates { strict: event_target_checked(&event) });
    view! {
        <label class="tick"><input type="checkbox" bind:checked=developer.is_on />{t!("developer-mode-key")}</label>
        <label class="tick"><input type="checkbox" prop:checked=library.strict on:change=set_strict />{t!("strict-templates")}</label>
    }
}

fn this_device(about: Loaded<DeviceInfo>) -> impl IntoView {
    let told = move |part: fn(&DeviceInfo) -> String| Signal::derive(move || about.ready(part));
    view! {
        <dl>
            {fact(t!("app-version"), told(|about| about.version.clone()))}
            {fact(t!("device-id"), told(|about| about.id.to_string()))}
            {fact(t!("data-folder"), told(|about| about.data_folder.clone()))}
        </dl>
        <Diagnostics />
    }
}
