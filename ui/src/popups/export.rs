//! Writes the uncommitted work into a bundle, once the user has confirmed their password.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use walkdown_api::{ConfirmPassword, ExportBundle};

use crate::app::Device;
use crate::task::Task;

pub fn export() -> impl IntoView {
    let has_password =
        Device::get().status.get_untracked().current.is_some_and(|c| c.profile.is_some());
    let (task, password, written) =
        (Task::new(), RwSignal::new(String::new()), RwSignal::new(None::<String>));
    let write = move || task.run(t!("writing"), ExportBundle, move |path| written.set(Some(path)));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        match has_password {
            true => {
                task.run(t!("checking"), ConfirmPassword { password: password.get() }, move |()| {
                    write()
                })
            }
            false => write(),
        }
    };
    view! {
        <p>{t!("export-meaning")}</p>
        <form hidden=move || written.read().is_some() on:submit=submit>
            {has_password.then(|| view! {
                <label>{t!("your-password")}<input name="password" type="password" autofocus required bind:value=password /></label>
            })}
            {task.view()}
            <button class="primary" disabled=move || task.is_busy()>{t!("write-the-file")}</button>
        </form>
        {move || written.get().map(|path| view! { <p class="note" role="status">{t!("give-to-admin")}" "<b>{path}</b></p> })}
    }
}
