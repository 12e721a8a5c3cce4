//! Listens to an event before the page's own listeners get it.

use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Event, EventTarget};

struct Listener(EventTarget, &'static str, Closure<dyn Fn(Event)>);

impl Drop for Listener {
    fn drop(&mut self) {
        let Self(target, name, callback) = self;
        target
            .remove_event_listener_with_callback_and_bool(
                name,
                callback.as_ref().unchecked_ref(),
                true,
            )
            .ok();
    }
}

/// It listens for as long as the owner lives.
pub fn listen_first<E: JsCast>(target: &EventTarget, name: &'static str, on: impl Fn(E) + 'static) {
    let callback = Closure::<dyn Fn(Event)>::new(move |event: Event| on(event.unchecked_into()));
    target
        .add_event_listener_with_callback_and_bool(name, callback.as_ref().unchecked_ref(), true)
        .ok();
    StoredValue::new_local(Listener(target.clone(), name, callback));
}
