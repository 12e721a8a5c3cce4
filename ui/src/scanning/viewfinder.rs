//! The camera's part of a scan. A tablet has a scanner of its own, which focuses and decodes.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{Barcode, Decode, Result};
use walkdown_model::Bytes;
use web_sys::Blob;

use crate::controls::{Camera, bytes_of};
use crate::tablet;
use crate::task::Task;
use crate::time::sleep;
use crate::transport::call;

const FRAME_WIDTH: u32 = 1600;
const PAUSE_MILLISECONDS: i32 = 120;

#[derive(Clone, Copy)]
pub(super) struct Sights {
    pub wants_codes: Signal<bool>,
    pub is_plate: Signal<bool>,
    /// What reads a nameplate.
    pub task: Task,
    pub found: Callback<Vec<Barcode>>,
    /// Gets the picture of a nameplate.
    pub shot: Callback<Blob>,
}

pub(super) fn viewfinder(sights: Sights) -> impl IntoView {
    let is_native = Memo::new(move |_| tablet::is_tablet() && !sights.is_plate.get());
    move || if is_native.get() { untrack(|| native(sights)) } else { untrack(|| in_page(sights)) }
}

fn no_camera(has_failed: RwSignal<bool>) -> impl IntoView {
    view! { <p class="note" hidden=move || !has_failed.get()>{t!("scan-without-camera")}</p> }
}

/// The camera is behind the page, which turns clear for it.
fn native(Sights { found, .. }: Sights) -> AnyView {
    let has_failed = RwSignal::new(false);
    tablet::scan_code(Callback::new(move |text| match text {
        Some(text) => found.run(vec![Barcode { format: String::new(), text }]),
        None => has_failed.set(true),
    }));
    view! { <p class:see-through=move || !has_failed.get() hidden=has_failed>{t!("aim-at-code")}</p>{no_camera(has_failed)} }.into_any()
}

fn in_page(Sights { wants_codes, is_plate, task, found, shot }: Sights) -> AnyView {
    let camera = Camera::start(FRAME_WIDTH);
    spawn_local(async move {
        let is_idle =
            move || Some(camera.is_live.try_get_untracked()? && wants_codes.get_untracked());
        while let Some(looks) = is_idle() {
            if looks
                && let Ok(frame) = camera.picture().await
                && let Ok(codes) = decode(frame, true).await
                && is_idle() == Some(true)
            {
                found.run(codes);
            }
            sleep(PAUSE_MILLISECONDS).await;
        }
    });
    let shoot = move |_| {
        spawn_local(async move { _ = camera.picture().await.map(|picture| shot.try_run(picture)) })
    };
    view! {
        {camera.view()}
        {no_camera(camera.has_failed)}
        <button class="primary" hidden=move || !(is_plate.get() && camera.is_live.get()) disabled=move || task.is_busy() on:click=shoot>{t!("read-nameplate")}</button>
    }
    .into_any()
}

pub(super) async fn decode(picture: Blob, is_frame: bool) -> Result<Vec<Barcode>> {
    call(Decode { picture: Bytes(bytes_of(&picture, &t!("picture")).await?), is_frame }).await
}
