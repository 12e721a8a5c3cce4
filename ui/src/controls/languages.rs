//! Chooses the app's language.

use leptos::prelude::*;
use walkdown_api::SetPreferences;
use walkdown_words::Language;

use super::Icon;
use crate::app::Device;
use crate::toast::Toasts;

/// It has an icon, so that it can be found in a language that the user cannot read.
#[component]
pub fn LanguagePicker() -> impl IntoView {
    let (status, toasts) = (Device::get().status, Toasts::get());
    let chosen = status.read_untracked().preferences.language;
    let choose = move |event| {
        let mut preferences = status.read_untracked().preferences;
        preferences.language = Language::of_tag(&event_target_value(&event));
        toasts.run(SetPreferences { preferences });
    };
    let option = |one: &Language| view! { <option value=one.tag() lang=one.tag() selected=chosen == Some(*one)>{one.name()}</option> };
    view! {
        <label class="language">
            <Icon name="languages" />
            <select aria-label=t!("language") on:change=choose>
                <option value="">{t!("system-language")}</option>
                {Language::ALL.iter().map(option).collect_view()}
            </select>
        </label>
    }
}
