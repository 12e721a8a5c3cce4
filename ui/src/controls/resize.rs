//! Follows the size of an element.

use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{HtmlElement, ResizeObserver};

/// Disconnects before its callback is freed.
struct Watcher(ResizeObserver, #[expect(dead_code, reason = "kept alive")] Closure<dyn Fn()>);

impl Drop for Watcher {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}

/// Calls `measure` once the element is there, and again whenever its size has changed.
pub fn on_resize(element: NodeRef<Div>, measure: impl Fn(&HtmlElement) + Copy + 'static) {
    Effect::new(move |_| {
        let node = element.get()?;
        let measured = node.clone();
        untrack(|| measure(&node));
        let callback = Closure::<dyn Fn()>::new(move || measure(&measured));
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(&node);
        StoredValue::new_local(Watcher(observer, callback));
        Some(())
    });
}
