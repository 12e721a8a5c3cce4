//! Shows what the camera sees, and takes a photo at the camera's full size.

use js_sys::{Array, JSON, Promise};
use leptos::html::Video;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    CanvasRenderingContext2d, File, HtmlCanvasElement, HtmlVideoElement, MediaStream,
    MediaStreamTrack,
};

const WISH: &str = r#"{"video": {"facingMode": "environment", "width": {"ideal": 4096}, "height": {"ideal": 3072}}}"#;

/// Switches the camera off when it is dropped.
struct Running(MediaStream);

impl Drop for Running {
    fn drop(&mut self) {
        self.0
            .get_tracks()
            .iter()
            .for_each(|track| track.unchecked_into::<MediaStreamTrack>().stop());
    }
}

#[component]
pub(super) fn Camera(taken: Callback<File>) -> impl IntoView {
    let (video, running, is_live, has_failed) = (
        NodeRef::<Video>::new(),
        StoredValue::new_local(None),
        RwSignal::new(false),
        RwSignal::new(false),
    );
    spawn_local(async move {
        match start().await {
            Ok(stream) => {
                video
                    .try_get_untracked()
                    .flatten()
                    .inspect(|video| video.set_src_object(Some(&stream.0)));
                drop(running.try_set_value(Some(stream)));
            }
            Err(_) => _ = has_failed.try_set(true),
        }
    });
    let shoot = move |_| {
        let Some(video) = video.get_untracked() else { return };
        spawn_local(async move {
            photo(&video)
                .await
                .map_or_else(|_| _ = has_failed.try_set(true), |file| _ = taken.try_run(file))
        });
    };
    view! {
        <video class="camera" autoplay playsinline hidden=has_failed node_ref=video on:playing=move |_| is_live.set(true) />
        <p class="error" role="alert" hidden=move || !has_failed.get()>{t!("no-camera")}</p>
        <button class="primary" hidden=has_failed disabled=move || !is_live.get() on:click=shoot>{t!("shutter")}</button>
    }
}

async fn start() -> Result<Running, JsValue> {
    let request = window()
        .navigator()
        .media_devices()?
        .get_user_media_with_constraints(JSON::parse(WISH)?.unchecked_ref())?;
    Ok(Running(JsFuture::from(request).await?.dyn_into()?))
}

async fn photo(video: &HtmlVideoElement) -> Result<File, JsValue> {
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.dyn_into()?;
    canvas.set_width(video.video_width());
    canvas.set_height(video.video_height());
    let context: CanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.dyn_into()?;
    context.draw_image_with_html_video_element(video, 0.0, 0.0)?;
    let encoded = Promise::new(&mut |done, failed| {
        canvas
            .to_blob_with_type_and_encoder_options(&done, "image/jpeg", &0.92.into())
            .or_else(|cause| failed.call1(&JsValue::NULL, &cause).map(drop))
            .ok();
    });
    let (blob, now) =
        (JsFuture::from(encoded).await?.dyn_into::<web_sys::Blob>()?, js_sys::Date::new_0());
    let name = format!(
        "{} {:02}.{:02}.{:02}.jpg",
        crate::format::today(),
        now.get_hours(),
        now.get_minutes(),
        now.get_seconds()
    );
    File::new_with_blob_sequence(&Array::of1(&blob), &name)
}
