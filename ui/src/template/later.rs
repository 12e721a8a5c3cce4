//! Puts off the rows of a very long list of properties or documents until they come near the screen.

use std::cell::Cell;

use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{
    HtmlElement, IntersectionObserver, IntersectionObserverEntry, IntersectionObserverInit,
};

use super::keep;

/// Disconnects before its callback is freed.
struct Watcher(
    IntersectionObserver,
    #[expect(dead_code, reason = "kept alive")] Closure<dyn Fn(Vec<IntersectionObserverEntry>)>,
);

impl Drop for Watcher {
    fn drop(&mut self) {
        self.0.disconnect();
    }
}

/// Calls `fill` when `host` is within a screen's height of being seen, or `is_wanted` says so.
pub(super) fn when_near(
    host: &HtmlElement,
    is_wanted: impl Fn() -> bool + 'static,
    fill: impl FnOnce() + 'static,
) {
    let (is_near, watcher) = (RwSignal::new(false), StoredValue::new_local(None));
    host.toggle_attribute_with_force("data-later", true).ok();
    let watched = host.clone();
    // By the next frame it is in the document, and its scroller can be found.
    request_animation_frame(move || {
        let callback = Closure::<dyn Fn(_)>::new(move |entries: Vec<IntersectionObserverEntry>| {
            entries
                .iter()
                .any(IntersectionObserverEntry::is_intersecting)
                .then(|| is_near.try_set(true));
        });
        let options = IntersectionObserverInit::new();
        options.set_root(watched.closest(".x-ScrollViewer, .x-ListView").ok().flatten().as_ref());
        options.set_root_margin("100% 0px");
        if let Ok(observer) =
            IntersectionObserver::new_with_options(callback.as_ref().unchecked_ref(), &options)
        {
            observer.observe(&watched);
            watcher.try_set_value(Some(Watcher(observer, callback)));
        }
    });
    let (host, fill) = (host.clone(), Cell::new(Some(fill)));
    // Once it has filled the host it follows no signal, and so never runs again.
    keep(RenderEffect::new(move |_| {
        if untrack(|| is_near.get() || is_wanted()) {
            watcher.set_value(None);
            host.remove_attribute("data-later").ok();
            fill.take().into_iter().for_each(untrack);
        } else {
            _ = (is_near.get(), is_wanted());
        }
    }));
}
