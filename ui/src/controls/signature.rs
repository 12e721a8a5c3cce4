//! The pad that is signed on, and a signature as it is shown.

use leptos::ev::PointerEvent;
use leptos::prelude::*;
use walkdown_model::SIGNATURE_PAD;

type Strokes = Vec<Vec<[u16; 2]>>;

pub fn ink(strokes: Signal<Strokes>) -> impl IntoView {
    // The line of no length makes a dot of a stroke with one point.
    let stroke = |points: &Vec<[u16; 2]>| {
        format!("M{}h0", points.iter().map(|[x, y]| format!("{x} {y} ")).collect::<String>())
    };
    let path = move || strokes.read().iter().map(stroke).collect::<String>();
    view! {
        <svg class="ink" role="img" aria-label=t!("signed") viewBox=format!("0 0 {} {}", SIGNATURE_PAD[0], SIGNATURE_PAD[1])>
            <path d=path />
        </svg>
    }
}

pub fn start_again(strokes: RwSignal<Strokes>) -> impl IntoView {
    view! { <button type="button" disabled=move || strokes.read().is_empty() on:click=move |_| strokes.set(Vec::new())>{t!("start-again")}</button> }
}

pub fn signature_pad(strokes: RwSignal<Strokes>) -> impl IntoView {
    let (pen, node) = (StoredValue::new(None), NodeRef::<leptos::html::Div>::new());
    let point = move |event: &PointerEvent| {
        let area = node.get_untracked()?.get_bounding_client_rect();
        let shares = [
            (f64::from(event.client_x()) - area.left()) / area.width(),
            (f64::from(event.client_y()) - area.top()) / area.height(),
        ];
        Some([0, 1].map(|axis| {
            (shares[axis].clamp(0.0, 1.0) * f64::from(SIGNATURE_PAD[axis])).round() as u16
        }))
    };
    // One pointer at a time, so that a resting palm draws nothing.
    let down = move |event: PointerEvent| {
        if let Some(first) = point(&event).filter(|_| pen.get_value().is_none()) {
            node.get_untracked().map(|pad| pad.set_pointer_capture(event.pointer_id()));
            pen.set_value(Some(event.pointer_id()));
            strokes.write().push(vec![first]);
        }
    };
    let draw = move |event: PointerEvent| {
        if let Some(next) = point(&event).filter(|_| pen.get_value() == Some(event.pointer_id())) {
            strokes
                .write()
                .last_mut()
                .filter(|stroke| stroke.last() != Some(&next))
                .into_iter()
                .for_each(|stroke| stroke.push(next));
        }
    };
    let up = move |event: PointerEvent| {
        pen.update_value(|pen| _ = pen.take_if(|id| *id == event.pointer_id()))
    };
    let is_blank = move || strokes.read().is_empty();
    // Chromium would take a quick stroke for a fling, and the next tap for stopping it.
    view! {
        <div class="pad" node_ref=node on:pointerdown=down on:pointermove=draw on:pointerup=up on:pointercancel=up on:touchmove=|event| event.prevent_default()>
            {ink(strokes.into())}
            <small hidden=move || !is_blank()>{t!("sign-here")}</small>
        </div>
    }
}
