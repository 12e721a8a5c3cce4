//! The form that logs in to a server.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use walkdown_api::LogIn;

use super::task::Task;

#[component]
pub fn LoginForm(
    url: String,
    user: String,
    #[prop(optional)] done: Option<Callback<()>>,
) -> impl IntoView {
    let (url, user, password) = (RwSignal::new(url), RwSignal::new(user), RwSignal::default());
    let task = Task::new();
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        let command = LogIn { url: url.get(), user: user.get(), password: password.get() };
        task.run("Logging in…", command, move |()| done.map_or((), |done| done.run(())));
    };
    view! {
        <form on:submit=submit>
            <label>
                "Server address"
                <input
                    name="url"
                    inputmode="url"
                    autocapitalize="off"
                    spellcheck="false"
                    placeholder="https://plant.example:7450"
                    required
                    bind:value=url
                />
            </label>
            <label>
                "User name"
                <input name="user" autocomplete="username" autocapitalize="off" required bind:value=user />
            </label>
            <label>
                "Password"
                <input
                    name="password"
                    type="password"
                    autocomplete="current-password"
                    required
                    bind:value=password
                />
            </label>
            {task.view()}
            <button class="primary" disabled=move || task.is_busy()>"Log in"</button>
        </form>
    }
}
