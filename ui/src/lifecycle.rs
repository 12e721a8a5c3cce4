//! What the system does to the window: it hides it, turns it, and lays a keyboard over it.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::Resume;
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlElement};

use crate::controls::scroll_into_sight;
use crate::listen::listen_first;
use crate::presses::Presses;
use crate::transport::call;

pub fn follow(presses: Presses) {
    // Without an open project there is nothing to resume.
    let resume = || spawn_local(async { _ = call(Resume).await });
    listen_first(&window(), "online", move |_: Event| resume());
    listen_first(&document(), "visibilitychange", move |_: Event| {
        if !document().hidden() {
            return resume();
        }
        // A tablet may end a hidden app at any time. Both of these save.
        presses.cut_short();
        focused_field().map(|field| field.blur());
    });

    let width = StoredValue::new_local(window().inner_width());
    listen_first(&window(), "resize", move |_: Event| {
        // The page moves under the pen, which would draw a line across it.
        if std::mem::replace(&mut *width.write_value(), window().inner_width())
            != window().inner_width()
        {
            presses.cut_short();
        }
    });
    window()
        .visual_viewport()
        .inspect(|visible| listen_first(visible, "resize", |_: Event| make_room_for_keyboard()));
}

pub fn focused_field() -> Option<HtmlElement> {
    let focused = document().active_element()?;
    focused.matches("input, textarea").ok()?.then(|| focused.unchecked_into())
}

/// Some web views shrink the page for a keyboard. Others only cover it, and then it shrinks itself.
fn make_room_for_keyboard() {
    let (Some(visible), Some(root)) = (window().visual_viewport(), document().document_element())
    else {
        return;
    };
    let whole = window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or_default();
    let covered = (whole - visible.height() * visible.scale()).max(0.0).floor();
    root.unchecked_into::<HtmlElement>()
        .style()
        .set_property("--keyboard", &format!("{covered}px"))
        .ok();
    request_animation_frame(|| focused_field().iter().for_each(|field| scroll_into_sight(field)));
}
