//! Takes a photo at the camera's full size.

use js_sys::Array;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsValue;
use web_sys::File;

use crate::controls::{Camera, Icon, failure, picked_file};

#[component]
pub fn Shutter(taken: Callback<File>) -> impl IntoView {
    let camera = Camera::start(4096);
    let Camera { is_live, has_failed, .. } = camera;
    let shoot = move |_| {
        spawn_local(async move {
            photo(camera)
                .await
                .map_or_else(|_| _ = has_failed.try_set(true), |file| _ = taken.try_run(file))
        });
    };
    view! {
        {camera.view()}
        {move || has_failed.get().then(|| failure(t!("no-camera")))}
        <button class="primary" hidden=has_failed disabled=move || !is_live.get() on:click=shoot>{t!("shutter")}</button>
    }
}

/// The camera, or else a picture that is on the device already.
pub fn photo_source(taken: Callback<File>) -> impl IntoView {
    view! {
        <Shutter taken />
        <label class="file">
            <Icon name="image" />
            <span>{t!("choose-picture")}</span>
            <input type="file" accept="image/*" on:change=move |event| picked_file(&event).into_iter().for_each(|file| taken.run(file)) />
        </label>
    }
}

async fn photo(camera: Camera) -> Result<File, JsValue> {
    let (blob, now) = (camera.picture().await?, js_sys::Date::new_0());
    let name = format!(
        "{} {:02}.{:02}.{:02}.jpg",
        crate::format::today(),
        now.get_hours(),
        now.get_minutes(),
        now.get_seconds()
    );
    File::new_with_blob_sequence(&Array::of1(&blob), &name)
}
