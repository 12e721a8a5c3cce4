//! What the viewer remembers on this device: the pen, and each document's zoom.

use leptos::prelude::window;
use serde::Serialize;
use serde::de::DeserializeOwned;

pub(super) fn recall<T: DeserializeOwned>(key: &str) -> Option<T> {
    serde_json::from_str(&window().local_storage().ok()??.get_item(key).ok()??).ok()
}

/// It is a convenience, so a storage that is full or switched off is no error.
pub(super) fn note(key: &str, value: &impl Serialize) {
    if let (Ok(Some(storage)), Ok(json)) = (window().local_storage(), serde_json::to_string(value))
    {
        storage.set_item(key, &json).ok();
    }
}
