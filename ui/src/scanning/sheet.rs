//! Reads a code with the camera, from a picture, or as the user types it.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{Barcode, ErrorCode, Open, ReadNameplate, ScanKind};
use walkdown_model::text::excerpt;
use walkdown_model::{Bytes, Code};
use web_sys::Blob;

use super::viewfinder::{Sights, decode, viewfinder};
use crate::controls::{Icon, bytes_of, picked_file};
use crate::load::{LoadedExt, load};
use crate::services::Services;
use crate::tablet;
use crate::task::Task;
use crate::transport::call;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum ScanFor {
    #[default]
    Value,
    ValueOrTyping,
    /// Nameplates count too.
    Search,
}

/// While it is there, readers report to `read` too.
#[component]
pub fn ScanSheet(
    read: Callback<(String, ScanKind)>,
    #[prop(optional)] purpose: ScanFor,
) -> impl IntoView {
    let (task, is_plate) = (Task::new(), RwSignal::new(false));
    let (several, typed) = (RwSignal::new(Vec::<Barcode>::new()), RwSignal::new(String::new()));
    Services::get()
        .scanner
        .divert(Callback::new(move |code| read.try_run((code, ScanKind::Code)).is_some()));
    let found = move |mut codes: Vec<Barcode>| match codes.len() {
        1 => _ = read.try_run((codes.remove(0).text, ScanKind::Code)),
        _ => _ = several.try_set(codes),
    };
    let look_at = move |picture: Blob| match is_plate.get_untracked() {
        true => {
            let text = async move {
                call(ReadNameplate { picture: Bytes(bytes_of(&picture, &t!("picture")).await?) })
                    .await
            };
            task.wait_for(t!("reading"), text, move |text| {
                _ = read.try_run((text, ScanKind::Nameplate))
            });
        }
        false => {
            let codes = async move {
                Some(decode(picture, false).await?)
                    .filter(|codes| !codes.is_empty())
                    .ok_or(ErrorCode::NotFound.because(t!("no-code-found")))
            };
            task.wait_for(t!("reading"), codes, found);
        }
    };
    let sights = Sights {
        wants_codes: Signal::derive(move || !is_plate.get() && several.read().is_empty()),
        is_plate: is_plate.into(),
        task,
        found: Callback::new(found),
        shot: Callback::new(look_at),
    };
    let (has_nfc, tag_task) = (RwSignal::new(false), Task::new());
    spawn_local(async move { _ = has_nfc.try_set(tablet::has_nfc().await) });
    let read_tag = move |_| {
        tag_task.wait_for(t!("hold-to-tag"), tablet::scan_tag(), move |code| {
            _ = read.try_run((code, ScanKind::Code))
        })
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        read.run((typed.get(), ScanKind::Typed));
    };
    let mode = move |plate: bool, icon: &'static str, label: String| {
        let choose = move |_| {
            is_plate.set(plate);
            task.error.set(None);
        };
        view! { <button aria-pressed=move || (is_plate.get() == plate).to_string() on:click=choose><Icon name=icon />{label}</button> }
    };
    let option = move |Barcode { text, .. }| {
        let (labelled, plain) = (Code::new(&text).id, excerpt(&text));
        let object = load(move || Some(Open { id: labelled? }));
        let shown = move || object.ready(|view| view.item.name.clone()).unwrap_or(plain.clone());
        view! { <button class="quiet what" on:click=move |_| read.run((text.clone(), ScanKind::Code))>{shown}</button> }
    };
    view! {
        <div class="choice" hidden=purpose != ScanFor::Search || tablet::is_tablet()>{mode(false, "qr-code", t!("code"))}{mode(true, "scan-text", t!("nameplate"))}</div>
        {viewfinder(sights)}
        <div class="stack" hidden=move || several.read().is_empty()>
            <p>{t!("several-codes")}</p>
            <div class="options">{move || several.get().into_iter().map(option).collect_view()}</div>
            <button on:click=move |_| several.set(Vec::new())>{t!("scan-again")}</button>
        </div>
        <button hidden=move || !has_nfc.get() || tag_task.is_busy() on:click=read_tag><Icon name="nfc" />{t!("read-tag")}</button>
        {tag_task.view()}
        {task.view()}
        <label class="file">
            <Icon name="image" />
            <span>{t!("choose-picture")}</span>
            <input type="file" accept="image/*" on:change=move |event| picked_file(&event).into_iter().for_each(|file| look_at(file.into())) />
        </label>
        <form class="inline" hidden=purpose == ScanFor::Value on:submit=submit>
            <input name="code" aria-label=t!("type-code-in") placeholder=t!("type-code-in") autocomplete="off" required bind:value=typed />
            <button>{t!("find")}</button>
        </form>
    }
}
