//! Carries commands to the client: by Tauri's IPC in the app, by HTTP in a browser.

use js_sys::{Object, Promise, Reflect};
use leptos::prelude::window;
use walkdown_api::{Command, ErrorCode, Result, decode_reply, encode_request};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Headers, RequestInit, Response};

use crate::language::spoken;

/// An error comes in the user's language.
pub async fn call<C: Command>(command: C) -> Result<C::Reply> {
    let reply = decode_reply::<C>(&exchange(&encode_request(&command)?).await?);
    reply.map_err(|error| error.code.because(spoken(&error.message)))
}

fn in_tauri() -> bool {
    tauri_module("core").is_some()
}

/// A part of Tauri's API, or of a plugin's, if the shell has it.
pub fn tauri_module(name: &str) -> Option<JsValue> {
    let all = Reflect::get(&window(), &"__TAURI__".into()).ok()?;
    Reflect::get(&all, &name.into()).ok().filter(JsValue::is_object)
}

/// Where the host serves a resource of one of its protocols.
pub fn address_of(protocol: &str, path: &str) -> String {
    match in_tauri() {
        true => convert_file_src(path, protocol),
        false => format!("/{protocol}/{path}{}", window().location().search().unwrap_or_default()),
    }
}

async fn exchange(request: &str) -> Result<String> {
    let reply = if in_tauri() { by_ipc(request).await } else { by_http(request).await };
    reply.map(|reply| reply.as_string().unwrap_or_default()).map_err(|cause| {
        let unknown = || t!("app-stopped");
        ErrorCode::Failed.because(cause.as_string().unwrap_or_else(unknown))
    })
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = ["__TAURI__", "core"])]
    fn invoke(command: &str, arguments: &Object) -> Promise;

    #[wasm_bindgen(js_namespace = ["__TAURI__", "core"], js_name = convertFileSrc)]
    fn convert_file_src(path: &str, protocol: &str) -> String;
}

async fn by_ipc(request: &str) -> Result<JsValue, JsValue> {
    let arguments = Object::new();
    Reflect::set(&arguments, &"request".into(), &request.into())?;
    JsFuture::from(invoke("call", &arguments)).await
}

async fn by_http(request: &str) -> Result<JsValue, JsValue> {
    let query = window().location().search()?;
    let headers = Headers::new()?;
    headers.set("Authorization", &format!("Bearer {}", query.trim_start_matches("?token=")))?;
    let init = RequestInit::new();
    init.set_method("POST");
    init.set_headers(&headers);
    init.set_body(&request.into());
    let response = JsFuture::from(window().fetch_with_str_and_init("/call", &init)).await?;
    let response: Response = response.dyn_into()?;
    if response.status() == 401 {
        return Err(t!("token-missing").into());
    }
    JsFuture::from(response.text()?).await
}
