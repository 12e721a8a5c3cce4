//! The web view's clock and timer.

use jiff::Timestamp;
use js_sys::Promise;
use leptos::prelude::window;
use wasm_bindgen_futures::JsFuture;

pub fn now() -> Timestamp {
    Timestamp::from_millisecond(js_sys::Date::now() as i64).unwrap_or_default()
}

/// Lets the event loop run for a while.
pub async fn sleep(milliseconds: i32) {
    let timer = Promise::new(&mut |wake, _| {
        window().set_timeout_with_callback_and_timeout_and_arguments_0(&wake, milliseconds).ok();
    });
    JsFuture::from(timer).await.ok();
}
