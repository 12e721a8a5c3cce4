//! Adds documents to an object: from the file picker, a drop, the camera, or as a link.

use leptos::ev::{DragEvent, SubmitEvent, dragover, drop as dropped};
use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{Attach, Attachment};
use web_sys::{File, FileList, HtmlInputElement};

use super::attach;
use super::photo::Shutter;
use crate::controls::{Dialog, Icon};
use crate::models::Handle;
use crate::task::Task;

fn listed(files: Option<FileList>) -> Vec<File> {
    files
        .iter()
        .flat_map(|files| (0..files.length()).filter_map(|index| files.get(index)))
        .collect()
}

pub fn document_adder(handle: Handle) -> AnyView {
    let (Handle { id: parent, services, .. }, percent) = (handle, RwSignal::new(None));
    let (shoots, links) = (RwSignal::new(false), RwSignal::new(false));
    // One file that is refused does not hold up the others.
    let add = move |files: Vec<File>| {
        let saving = services.saves.begin();
        services.documents_tab.set(Some(parent));
        spawn_local(async move {
            let mut faults = Vec::new();
            for file in &files {
                faults.extend(
                    attach(parent, file, percent).await.err().map(|error| error.to_string()),
                );
            }
            percent.try_set(None);
            match faults.is_empty() {
                true => services.toasts.good(t!("documents-added", count = files.len())),
                false => services.toasts.bad(faults.join(" · ")),
            }
            drop(saving);
        });
    };
    let pick = move |event| {
        let input: HtmlInputElement = event_target(&event);
        Some(listed(input.files())).filter(|files| !files.is_empty()).into_iter().for_each(add);
        input.set_value("");
    };
    // A file that is dropped on another picker is that picker's.
    let is_ours = |event: &DragEvent| {
        event_target::<web_sys::Element>(event)
            .matches(".content-area :not([type=file], dialog *)")
            .unwrap_or(false)
    };
    let on_drop = move |event: DragEvent| {
        let files = listed(event.data_transfer().and_then(|data| data.files()));
        if is_ours(&event) && !files.is_empty() {
            event.prevent_default();
            add(files);
        }
    };
    let listeners = [
        window_event_listener(dragover, move |event| {
            if is_ours(&event) {
                event.prevent_default();
            }
        }),
        window_event_listener(dropped, on_drop),
    ];
    on_cleanup(move || listeners.into_iter().for_each(|listener| listener.remove()));
    view! {
        <label class="file">
            <Icon name="paperclip" />
            <span>{move || percent.get().map_or(t!("add-files"), |percent: u32| t!("adding-file", percent = percent))}</span>
            <input type="file" multiple aria-label=t!("add-files") on:change=pick />
        </label>
        <button aria-label=t!("take-photo") title=t!("take-photo") on:click=move |_| shoots.set(true)><Icon name="camera" /></button>
        <button aria-label=t!("add-link") title=t!("add-link") on:click=move |_| links.set(true)><Icon name="link" /></button>
        <Show when=move || shoots.get()>
            <Dialog title=t!("take-photo") close=Callback::new(move |()| shoots.set(false))>
                <Shutter taken=Callback::new(move |photo| { shoots.set(false); add(vec![photo]) }) />
            </Dialog>
        </Show>
        <Show when=move || links.get()>
            <Dialog title=t!("add-link") close=Callback::new(move |()| links.set(false))>{link_form(handle, links)}</Dialog>
        </Show>
    }
    .into_any()
}

fn link_form(handle: Handle, is_open: RwSignal<bool>) -> impl IntoView {
    let (task, address, name) =
        (Task::new(), RwSignal::new(String::new()), RwSignal::new(String::new()));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        task.run(
            t!("saving"),
            Attach {
                parent: handle.id,
                name: name.get(),
                content: Attachment::Link(address.get()),
            },
            move |_| is_open.set(false),
        );
    };
    view! {
        <form on:submit=submit>
            <label>{t!("link")}<input name="link" inputmode="url" autocomplete="off" autofocus required bind:value=address /></label>
            <label>{t!("name")}<input name="name" autocomplete="off" bind:value=name /></label>
            {task.view()}
            <button class="primary" disabled=move || task.is_busy()>{t!("save")}</button>
        </form>
    }
}
