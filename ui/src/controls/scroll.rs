//! Where lists are scrolled to.

use std::collections::HashMap;

use leptos::prelude::*;

/// Each list's scroll position, by its name, for when the user comes back.
#[derive(Clone, Copy)]
pub struct ScrollMemory(StoredValue<HashMap<String, f64>>);

impl ScrollMemory {
    pub fn provide() {
        provide_context(Self(StoredValue::default()));
    }

    pub fn recall(self, name: &str) -> f64 {
        self.0.read_value().get(name).copied().unwrap_or(0.0)
    }

    /// A list that is being hidden reports a scroll to the top, which does not count.
    pub fn note(self, name: &str, list: &web_sys::Element) {
        if list.client_height() > 0 {
            self.0.write_value().insert(name.into(), f64::from(list.scroll_top()));
        }
    }
}

/// Scrolls no further than is needed to show the element.
pub fn scroll_into_sight(element: &web_sys::Element) {
    let options = web_sys::ScrollIntoViewOptions::new();
    options.set_block(web_sys::ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
}
