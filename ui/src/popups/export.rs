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
    let write = move || task.run("Writing…", ExportBundle, move |path| written.set(Some(path)));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        match has_password {
            true => {
                task.run("Checking…", ConfirmPassword { password: password.get() }, move |()| {
                    write()
                })
            }
            false => write(),
        }
    };
    view! {
        <p>"An admin can apply the file on the server, in your name. The changes also stay here, and never count twice."</p>
        <form hidden=move || written.read().is_some() on:submit=submit>
            {has_password.then(|| view! {
                <label>"Your password"<input name="password" type="password" autofocus required bind:value=password /></label>
            })}
            {task.view()}
            <button class="primary" disabled=move || task.is_busy()>"Write the file"</button>
        </form>
        {move || written.get().map(|path| view! { <p class="note" role="status">"Give this file to your admin: "<b>{path}</b></p> })}
    }
}
