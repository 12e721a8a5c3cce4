//! Shows what the camera sees, and takes pictures of it.

use js_sys::{JSON, Promise};
use leptos::html::Video;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, MediaStream, MediaStreamTrack};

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

/// It runs for as long as its owner lives.
#[derive(Clone, Copy)]
pub struct Camera {
    pub is_live: RwSignal<bool>,
    pub has_failed: RwSignal<bool>,
    video: NodeRef<Video>,
}

impl Camera {
    /// The camera picks the size nearest to `width` that it has.
    pub fn start(width: u32) -> Self {
        let (is_live, has_failed, video) = Default::default();
        let (camera, running) = (Self { is_live, has_failed, video }, StoredValue::new_local(None));
        spawn_local(async move {
            match stream(width).await {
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
        camera
    }

    pub fn view(self) -> impl IntoView {
        view! { <video class="camera" autoplay playsinline hidden=self.has_failed node_ref=self.video on:playing=move |_| self.is_live.set(true) /> }
    }

    /// A JPEG of what it sees now.
    pub async fn picture(self) -> Result<Blob, JsValue> {
        let video = self.video.try_get_untracked().flatten().ok_or(JsValue::NULL)?;
        let canvas: HtmlCanvasElement = document().create_element("canvas")?.dyn_into()?;
        canvas.set_width(video.video_width());
        canvas.set_height(video.video_height());
        let context: CanvasRenderingContext2d =
            canvas.get_context("2d")?.ok_or(JsValue::NULL)?.dyn_into()?;
        context.draw_image_with_html_video_element(&video, 0.0, 0.0)?;
        let encoded = Promise::new(&mut |done, failed| {
            canvas
                .to_blob_with_type_and_encoder_options(&done, "image/jpeg", &0.92.into())
                .or_else(|cause| failed.call1(&JsValue::NULL, &cause).map(drop))
                .ok();
        });
        JsFuture::from(encoded).await?.dyn_into()
    }
}

async fn stream(width: u32) -> Result<Running, JsValue> {
    let wish = serde_json::json!({ "video": { "facingMode": "environment", "width": { "ideal": width }, "height": { "ideal": width / 4 * 3 } } });
    let request = window()
        .navigator()
        .media_devices()?
        .get_user_media_with_constraints(JSON::parse(&wish.to_string())?.unchecked_ref())?;
    Ok(Running(JsFuture::from(request).await?.dyn_into()?))
}

/// It asks for no permission, and switches nothing on.
pub async fn has_camera() -> bool {
    let list =
        async { JsFuture::from(window().navigator().media_devices()?.enumerate_devices()?).await };
    let is_camera = |device: JsValue| {
        js_sys::Reflect::get(&device, &"kind".into()).is_ok_and(|kind| kind == "videoinput")
    };
    list.await.is_ok_and(|all| js_sys::Array::from(&all).iter().any(is_camera))
}
