//! Reads a code with the camera, from a picture, or as the user types it.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{Barcode, Decode, ErrorCode, Open, ReadNameplate, Result, ScanKind};
use walkdown_model::text::excerpt;
use walkdown_model::{Bytes, Code};
use web_sys::Blob;

use crate::controls::{Camera, Icon, bytes_of, picked_file};
use crate::load::{LoadedExt, load};
use crate::services::Services;
use crate::task::Task;
use crate::transport::{call, sleep};

const FRAME_WIDTH: u32 = 1600;
const PAUSE_MILLISECONDS: i32 = 120;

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
    let (camera, task, is_plate) = (Camera::start(FRAME_WIDTH), Task::new(), RwSignal::new(false));
    let (several, typed) = (RwSignal::new(Vec::<Barcode>::new()), RwSignal::new(String::new()));
    Services::get()
        .scanner
        .divert(Callback::new(move |code| read.try_run((code, ScanKind::Code)).is_some()));
    let found = move |mut codes: Vec<Barcode>| match codes.len() {
        1 => _ = read.try_run((codes.remove(0).text, ScanKind::Code)),
        _ => _ = several.try_set(codes),
    };
    spawn_local(async move {
        let is_idle = move || {
            Some(
                camera.is_live.try_get_untracked()?
                    && !is_plate.get_untracked()
                    && several.read_untracked().is_empty(),
            )
        };
        while let Some(looks) = is_idle() {
            if looks
                && let Ok(frame) = camera.picture().await
                && let Ok(codes) = decode(frame, true).await
                && is_idle() == Some(true)
            {
                found(codes);
            }
            sleep(PAUSE_MILLISECONDS).await;
        }
    });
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
    let shoot =
        move |_| spawn_local(async move { camera.picture().await.into_iter().for_each(look_at) });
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
        <div class="choice" hidden=purpose != ScanFor::Search>{mode(false, "qr-code", t!("code"))}{mode(true, "scan-text", t!("nameplate"))}</div>
        {camera.view()}
        <p class="note" hidden=move || !camera.has_failed.get()>{t!("scan-without-camera")}</p>
        <div class="stack" hidden=move || several.read().is_empty()>
            <p>{t!("several-codes")}</p>
            <div class="options">{move || several.get().into_iter().map(option).collect_view()}</div>
            <button on:click=move |_| several.set(Vec::new())>{t!("scan-again")}</button>
        </div>
        <button class="primary" hidden=move || !(is_plate.get() && camera.is_live.get()) disabled=move || task.is_busy() on:click=shoot>{t!("read-nameplate")}</button>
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

async fn decode(picture: Blob, is_frame: bool) -> Result<Vec<Barcode>> {
    call(Decode { picture: Bytes(bytes_of(&picture, &t!("picture")).await?), is_frame }).await
}
