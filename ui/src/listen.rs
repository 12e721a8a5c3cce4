//! Listens to an event for as long as the owner lives.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Event, EventTarget};

struct Listener {
    target: EventTarget,
    name: &'static str,
    is_first: bool,
    callback: Closure<dyn Fn(Event)>,
}

impl Drop for Listener {
    fn drop(&mut self) {
        let callback = self.callback.as_ref().unchecked_ref();
        self.target
            .remove_event_listener_with_callback_and_bool(self.name, callback, self.is_first)
            .ok();
    }
}

pub fn listen(target: &EventTarget, name: &'static str, on: impl Fn() + 'static) {
    add(target, name, false, Closure::new(move |_| untrack(&on)));
}

/// Gets the event before the page's own listeners do.
pub fn listen_first<E: JsCast>(target: &EventTarget, name: &'static str, on: impl Fn(E) + 'static) {
    add(target, name, true, Closure::new(move |event: Event| on(event.unchecked_into())));
}

fn add(target: &EventTarget, name: &'static str, is_first: bool, callback: Closure<dyn Fn(Event)>) {
    target
        .add_event_listener_with_callback_and_bool(
            name,
            callback.as_ref().unchecked_ref(),
            is_first,
        )
        .ok();
    StoredValue::new_local(Listener { target: target.clone(), name, is_first, callback });
}
