//! A list of equally high rows, of which only those in sight exist as nodes.

use std::ops::Range;

use leptos::ev::KeyboardEvent;
use leptos::html::Div;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

use super::ScrollMemory;

/// Rows beyond each edge, so that neither scrolling nor the Tab key meets a gap.
const MARGIN: u32 = 6;
/// Browsers cap an element's height. A longer list scrolls more than a pixel for each pixel.
const MAX_HEIGHT: f64 = 15_000_000.0;

#[component]
pub fn VirtualList(
    name: String,
    count: Signal<u32>,
    row_height: f64,
    in_sight: RwSignal<Range<u32>>,
    reveal: Signal<Option<u32>>,
    row: Callback<u32, AnyView>,
) -> impl IntoView {
    let memory: ScrollMemory = expect_context();
    let scroller = NodeRef::<Div>::new();
    let top = RwSignal::new(memory.recall(&name));
    let viewport = RwSignal::new(0.0);
    let full_height = move || f64::from(count.get()) * row_height;
    let height = move || full_height().min(MAX_HEIGHT);
    let scale = Memo::new(move |_| match full_height() > MAX_HEIGHT {
        true => (full_height() - viewport.get()) / (MAX_HEIGHT - viewport.get()),
        false => 1.0,
    });
    let rows = Memo::new(move |_| {
        let from = top.get() * scale.get();
        let (first, last) = (from / row_height, (from + viewport.get()) / row_height);
        (first as u32).saturating_sub(MARGIN)..last as u32 + 1 + MARGIN
    });
    Effect::new(move || in_sight.set(rows.get()));
    super::on_resize(scroller, move |node| viewport.set(f64::from(node.client_height())));

    let scroll_to = move |to: f64| {
        if let Some(scroller) = scroller.get_untracked() {
            scroller.set_scroll_top(to as i32);
            top.set(f64::from(scroller.scroll_top()));
        }
    };
    let bring_into_sight = move |index: u32| {
        let (at, scale) = (f64::from(index) * row_height, scale.get_untracked());
        let lowest = (at + row_height - viewport.get_untracked()) / scale;
        scroll_to(top.get_untracked().max(lowest).min(at / scale));
    };
    // A position can be set only once there are rows to scroll over, and the list is shown.
    let ready = Memo::new(move |_| count.get() > 0 && viewport.get() > 0.0);
    Effect::new(move || {
        let (ready, reveal) = (ready.get(), reveal.get());
        if ready {
            scroll_to(top.get_untracked());
            reveal.into_iter().for_each(bring_into_sight);
        }
    });

    let on_scroll = move |_| {
        scroller.get_untracked().iter().for_each(|scroller| memory.note(&name, scroller));
        top.set(memory.recall(&name));
    };
    let on_key = move |event: KeyboardEvent| {
        let page = (viewport.get_untracked() / row_height) as u32;
        if let Some(index) = key_target(&event, page, count.get_untracked()) {
            event.prevent_default();
            bring_into_sight(index);
            request_animation_frame(move || focus_row(scroller, index).unwrap_or(()));
        }
    };
    let place = move |index: u32| {
        let y = move || {
            let shift = if scale.get() > 1.0 { top.get() * (scale.get() - 1.0) } else { 0.0 };
            format!("{}px", f64::from(index) * row_height - shift)
        };
        view! {
            <div
                class="slot"
                role="listitem"
                aria-posinset=index + 1
                aria-setsize=count
                style:top=y
                style:height=format!("{row_height}px")
            >
                {row.run(index)}
            </div>
        }
    };
    let existing = move || rows.get().start..rows.get().end.min(count.get());
    view! {
        <div class="virtual-list" node_ref=scroller on:scroll=on_scroll on:keydown=on_key>
            <div role="list" style:height=move || format!("{}px", height())>
                <For each=existing key=|index| *index children=place />
            </div>
        </div>
    }
}

/// The row that a key leads to from the focused one.
fn key_target(event: &KeyboardEvent, page: u32, count: u32) -> Option<u32> {
    let slot = event_target::<web_sys::Element>(event).closest(".slot").ok()??;
    let from = slot.get_attribute("aria-posinset")?.parse::<u32>().ok()? - 1;
    let to = match event.key().as_str() {
        "ArrowDown" => from + 1,
        "ArrowUp" => from.saturating_sub(1),
        "PageDown" => from + page,
        "PageUp" => from.saturating_sub(page),
        "Home" => 0,
        "End" => count,
        _ => return None,
    };
    Some(to.min(count.checked_sub(1)?))
}

fn focus_row(scroller: NodeRef<Div>, index: u32) -> Option<()> {
    let selector = format!("[aria-posinset='{}'] button", index + 1);
    let button = scroller.try_get_untracked()??.query_selector(&selector).ok()??;
    button.unchecked_into::<HtmlElement>().focus().ok()
}
