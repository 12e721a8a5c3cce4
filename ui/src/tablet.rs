//! What the shell's plugins offer on Android and iOS: the scanner, the location service, NFC and
//! the back button.

use js_sys::{Array, Function, JSON, Promise, Reflect};
use leptos::prelude::*;
use leptos::task::spawn_local;
use serde_json::{Value as Json, json};
use walkdown_api::{ErrorCode, ReadTag, Result};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

use crate::transport::{call, tauri_module};

const SCANNER: &str = "barcodeScanner";
const LOCATION: &str = "geolocation";

pub fn is_tablet() -> bool {
    tauri_module(SCANNER).is_some()
}

fn js(json: Json) -> JsValue {
    JSON::parse(&json.to_string()).unwrap_or_default()
}

fn part(of: &JsValue, name: &str) -> JsValue {
    Reflect::get(of, &name.into()).unwrap_or_default()
}

async fn run(owner: &JsValue, function: &str, arguments: &[JsValue]) -> Result<JsValue, JsValue> {
    let started =
        part(owner, function).dyn_into::<Function>()?.apply(owner, &Array::from_iter(arguments))?;
    JsFuture::from(Promise::resolve(&started)).await
}

async fn ask(plugin: &str, function: &str, arguments: &[JsValue]) -> Result<JsValue, JsValue> {
    run(&tauri_module(plugin).unwrap_or_default(), function, arguments).await
}

/// Runs `start`, and `end` with what that gave once the owner is gone, even if it went meanwhile.
fn while_owned<T: 'static, End: Future + 'static>(
    start: impl Future<Output = Option<T>> + 'static,
    end: impl FnOnce(T) -> End + 'static,
) {
    let (alive, gone) = futures_channel::oneshot::channel::<()>();
    StoredValue::new(alive);
    spawn_local(async move {
        if let Some(started) = start.await {
            gone.await.ok();
            end(started).await;
        }
    });
}

/// Shows the camera behind the page until it sees a code or the owner goes. `None` is a camera
/// that is missing or not allowed.
pub fn scan_code(done: Callback<Option<String>>) {
    let owner = StoredValue::new(());
    on_cleanup(|| spawn_local(async { _ = ask(SCANNER, "cancel", &[]).await }));
    spawn_local(async move {
        let is_allowed =
            ask(SCANNER, "requestPermissions", &[]).await.is_ok_and(|state| state == "granted");
        let found = match is_allowed && !owner.is_disposed() {
            true => ask(SCANNER, "scan", &[js(json!({ "windowed": true }))]).await.ok(),
            false => None,
        };
        done.try_run(found.and_then(|found| part(&found, "content").as_string()));
    });
}

pub async fn has_nfc() -> bool {
    ask("nfc", "isAvailable", &[]).await.is_ok_and(|is_there| is_there == JsValue::TRUE)
}

/// Waits for a tag, and gives its code.
pub async fn scan_tag() -> Result<String> {
    let arguments = [json!({ "type": "tag" }), json!({ "message": t!("hold-to-tag") })].map(js);
    let tag = ask("nfc", "scan", &arguments).await.map_err(|cause| {
        ErrorCode::Failed.because(t!("nfc-failed", cause = cause.as_string().unwrap_or_default()))
    })?;
    let tag = JSON::stringify(&tag)
        .ok()
        .and_then(|json| serde_json::from_str::<ReadTag>(&String::from(json)).ok());
    call(tag.ok_or_else(|| ErrorCode::Failed.because(t!("nfc-unread")))?).await
}

/// Reports positions in the web's form for as long as the owner lives. `failed` is told whether
/// the permission is what is missing.
pub fn watch_position(found: Callback<JsValue>, failed: Callback<bool>) {
    let start = async move {
        let state = ask(LOCATION, "requestPermissions", &[js(json!(["location"]))]).await;
        if state.is_ok_and(|state| {
            ["location", "coarseLocation"].iter().all(|kind| part(&state, kind) != "granted")
        }) {
            failed.try_run(true);
            return None;
        }
        let report = Closure::<dyn Fn(JsValue)>::new(move |position: JsValue| {
            _ = if position.is_object() { found.try_run(position) } else { failed.try_run(false) };
        });
        // To Android, the timeout is the time between two fixes.
        let options = js(json!({ "enableHighAccuracy": true, "timeout": 1000, "maximumAge": 0 }));
        let watch = ask(LOCATION, "watchPosition", &[options, report.into_js_value()]).await;
        watch.inspect_err(|_| _ = failed.try_run(false)).ok()
    };
    while_owned(start, |watch| async { ask(LOCATION, "clearWatch", &[watch]).await });
}

/// Takes Android's back button for as long as the owner lives. Else that goes back in the history,
/// and at its start leaves the app.
pub fn on_back(pressed: impl Fn() + Send + Sync + 'static) {
    if is_tablet() {
        let pressed = Callback::new(move |()| pressed());
        let handler = Closure::<dyn Fn()>::new(move || _ = pressed.try_run(())).into_js_value();
        let start = async { ask("app", "onBackButtonPress", &[handler]).await.ok() };
        while_owned(start, |listener| async move { run(&listener, "unregister", &[]).await });
    }
}
