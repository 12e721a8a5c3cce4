//! A supervisor unlocks a task: by their tag, and then their PIN.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use walkdown_api::{ErrorCode, GivePin, ShowTag};

use super::row::Row;
use crate::controls::{Dialog, Icon};
use crate::scanning::{ScanFor, ScanSheet};
use crate::task::Task;

pub(super) fn approval(row: Row) -> impl IntoView {
    let is_open = RwSignal::new(false);
    view! {
        <button class="main" hidden=move || row.verdict().is_some() disabled=move || row.is_locked() on:click=move |_| is_open.set(true)>
            <Icon name="user-check" />
            {t!("ask-supervisor")}
        </button>
        <Show when=move || is_open.get()>
            <Dialog title=row.view.read_untracked().item.name.clone() close=Callback::new(move |()| is_open.set(false))>{steps(row)}</Dialog>
        </Show>
    }
}

fn steps(row: Row) -> impl IntoView {
    let (task, supervisor, pin) =
        (Task::new(), RwSignal::new(None::<String>), RwSignal::new(String::new()));
    // A project on this device has no accounts either, and has to be tried without a tag.
    let is_hosted = row
        .services
        .device
        .status
        .read_untracked()
        .current
        .as_ref()
        .is_some_and(|current| current.profile.is_none());
    let read = Callback::new(move |(code, _)| {
        if !task.is_busy() {
            task.run(t!("checking"), ShowTag { task: row.id, code }, move |name| {
                supervisor.set(Some(name))
            });
        }
    });
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        task.run(t!("checking"), GivePin { pin: std::mem::take(&mut pin.write()) }, drop);
    };
    Effect::new(move || {
        if task.error.read().as_ref().is_some_and(|error| error.code == ErrorCode::NotFound) {
            supervisor.set(None);
        }
    });
    let step = move || {
        match supervisor.get() {
        None => view! {
            <p>{t!("supervisor-scans")}</p>
            <ScanSheet read purpose=if is_hosted { ScanFor::ValueOrTyping } else { ScanFor::Value } />
        }
        .into_any(),
        Some(name) => {
            let input = NodeRef::<leptos::html::Input>::new();
            input.on_load(|input| drop(input.focus()));
            view! {
                <form on:submit=submit>
                    <label>{t!("pin-of", name = name)}<input name="pin" type="password" inputmode="numeric" autocomplete="off" required node_ref=input bind:value=pin /></label>
                    <button class="primary" disabled=move || task.is_busy()>{t!("approve")}</button>
                </form>
            }
            .into_any()
        }
    }
    };
    (task.view(), step)
}
