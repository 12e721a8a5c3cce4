//! The form that logs in to a server.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use walkdown_api::{CheckAddress, LogIn, LoggedIn};

use crate::controls::Icon;
use crate::language::spoken;
use crate::load::{LoadedExt, load};
use crate::task::Task;
use crate::toast::Toasts;

/// `server` is an address or a profile's name. With `done`, it renews the login of this one user.
#[component]
pub fn LoginForm(
    server: RwSignal<String>,
    user: String,
    #[prop(optional)] done: Option<Callback<()>>,
) -> impl IntoView {
    let (user, password) = (RwSignal::new(user), RwSignal::default());
    let (task, toasts) = (Task::new(), Toasts::get());
    let warning = load(move || Some(CheckAddress { server: server.get() }));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let command =
            LogIn { server: server.get(), user: user.get(), password: password.get(), ca: None };
        task.run_anyway(t!("logging-in"), command, move |LoggedIn { offline }| {
            if offline {
                toasts.good(t!("logged-in-offline"));
            }
            done.and_then(|done| done.try_run(()));
        });
    };
    let warn = |text| view! { <p class="warning" role="alert"><Icon name="triangle-alert" />{spoken(&text)}</p> };
    view! {
        <form on:submit=submit>
            <label>
                {t!("server-address-or-profile")}
                <input
                    name="url"
                    inputmode="url"
                    autocapitalize="off"
                    spellcheck="false"
                    placeholder="https://plant.example:7450"
                    required
                    bind:value=server
                />
            </label>
            {move || warning.ready(Clone::clone).flatten().map(warn)}
            <label>
                {t!("user-name")}
                <input name="user" autocomplete="username" autocapitalize="off" required readonly=done.is_some() bind:value=user />
            </label>
            <label>
                {t!("password")}
                <input name="password" type="password" autocomplete="current-password" required bind:value=password />
            </label>
            {task.view()}
            <button class="primary" disabled=move || task.is_busy()>{t!("log-in")}</button>
        </form>
    }
}
