//! Keeps the tiles that a map has shown. Only those that a frame asks for are fetched.

use std::collections::HashMap;

use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen_futures::JsFuture;
use web_sys::HtmlImageElement;

/// A browser opens six connections to one host, and two of them wait for news.
const IN_FLIGHT: usize = 3;
const MAX_PIXELS: u32 = 32 << 20;
const RETRY_MILLISECONDS: f64 = 20_000.0;

enum Entry {
    Coming,
    /// With the frame that last drew it.
    Here(HtmlImageElement, u64),
    /// With the time at which it may be asked for again.
    Lacking(f64),
}

#[derive(Clone, Copy)]
pub(super) struct Pictures {
    entries: StoredValue<HashMap<String, Entry>, LocalStorage>,
    frame: StoredValue<u64>,
    pub coming: RwSignal<usize>,
    pub arrived: Trigger,
}

impl Pictures {
    pub fn new() -> Self {
        Self {
            entries: StoredValue::new_local(HashMap::new()),
            frame: StoredValue::new(0),
            coming: RwSignal::new(0),
            arrived: Trigger::new(),
        }
    }

    /// Lets go of what was not drawn for longest, as far as the limit asks.
    pub fn begin_frame(self) {
        let (mut entries, now, last) =
            (self.entries.write_value(), js_sys::Date::now(), self.frame.get_value());
        let mut held: Vec<_> = entries
            .values()
            .filter_map(|entry| match entry {
                Entry::Here(picture, drawn) => {
                    Some((*drawn, picture.natural_width() * picture.natural_height()))
                }
                _ => None,
            })
            .collect();
        held.sort_unstable_by(|a, b| b.cmp(a));
        let mut room = MAX_PIXELS;
        let too_old = held
            .into_iter()
            .find(|(_, pixels)| room.checked_sub(*pixels).map(|left| room = left).is_none());
        entries.retain(|_, entry| match entry {
            Entry::Coming => true,
            Entry::Here(_, drawn) => {
                *drawn == last || too_old.is_none_or(|(oldest, _)| *drawn > oldest)
            }
            Entry::Lacking(until) => *until > now,
        });
        self.frame.set_value(last + 1);
    }

    pub fn held(self, address: &str) -> Option<HtmlImageElement> {
        let mut entries = self.entries.write_value();
        let Entry::Here(picture, drawn) = entries.get_mut(address)? else { return None };
        *drawn = self.frame.get_value();
        Some(picture.clone())
    }

    /// Each arrival brings a new frame, which asks for the next.
    pub fn fetch(self, address: String) {
        let mut entries = self.entries.write_value();
        let is_due = !entries.contains_key(&address) && self.coming.get_untracked() < IN_FLIGHT;
        let Some(picture) = is_due.then(|| HtmlImageElement::new().ok()).flatten() else { return };
        entries.insert(address.clone(), Entry::Coming);
        self.coming.update(|count| *count += 1);
        picture.set_src(&address);
        spawn_local(async move {
            let entry = match JsFuture::from(picture.decode()).await {
                Ok(_) => Entry::Here(picture, self.frame.try_get_value().unwrap_or_default()),
                Err(_) => Entry::Lacking(js_sys::Date::now() + RETRY_MILLISECONDS),
            };
            if self.entries.try_update_value(|entries| entries.insert(address, entry)).is_some() {
                self.coming.update(|count| *count -= 1);
                self.arrived.notify();
            }
        });
    }

    /// For when an address stands for another picture than before.
    pub fn forget(self) {
        self.entries.write_value().retain(|_, entry| matches!(entry, Entry::Coming));
    }
}
