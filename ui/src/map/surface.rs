//! The map itself, wherever it is shown.

use leptos::ev::MouseEvent;
use leptos::html::{Canvas, Div};
use leptos::prelude::*;
use walkdown_api::Pin;
use walkdown_model::{Area, Position};

use super::gestures::Gestures;
use super::layers::Layers;
use super::lens::Lens;
use super::paint::paint;
use super::pictures::Pictures;
use super::pins::{overlay, pins, underlay};
use crate::controls::{Dialog, Icon, on_resize};
use crate::format::length;
use crate::load::LoadedExt;
use crate::services::Services;

pub(super) enum Tap {
    /// One object, or a cluster that no zoom can take apart.
    Pin(Box<Pin>),
    Ground(Position),
}

pub(super) fn surface(
    lens: Lens,
    layers: Layers,
    target: Signal<Option<Position>>,
    on_tap: Callback<Tap>,
) -> impl IntoView {
    let (node, canvas, pictures) =
        (NodeRef::<Div>::new(), NodeRef::<Canvas>::new(), Pictures::new());
    let (sensors, gestures, chooses) =
        (Services::get().sensors, Gestures::new(lens, node), RwSignal::new(false));
    on_resize(node, move |node| {
        lens.resize([node.client_width(), node.client_height()].map(f64::from))
    });
    on_cleanup(move || _ = lens.sight.try_update_untracked(|sight| sight.size = [0.0; 2]));
    let everything =
        move || layers.extent().or(sensors.position.get().map(|at| Area::around([at.flat()])));
    Effect::new(move || {
        if layers.view.read().is_some() && !lens.is_aimed.get_value() {
            everything().into_iter().for_each(|area| lens.show(area));
        }
    });
    Effect::new(move || {
        sensors
            .position
            .get()
            .filter(|_| lens.follows.get())
            .into_iter()
            .for_each(|at| lens.centre_on(at))
    });
    let url =
        Memo::new(move |_| layers.view.ready(|view| view.settings.tile_url.clone()).flatten());
    Effect::new(move |before: Option<Option<String>>| {
        let now = url.get();
        before.filter(|before| *before != now).inspect(|_| pictures.forget());
        pictures.arrived.track();
        canvas
            .get()
            .and_then(|canvas| paint(&canvas, lens.sight.get(), &layers.shown.read(), pictures));
        now
    });

    let tap_pin = move |pin: &Pin, event: &MouseEvent| {
        event.stop_propagation();
        if gestures.tapped(event).is_some() && !lens.enter(pin.bounds) {
            on_tap.run(Tap::Pin(pin.clone().into()));
        }
    };
    let tap_ground = move |event| {
        gestures
            .tapped(&event)
            .into_iter()
            .for_each(|at| on_tap.run(Tap::Ground(Position::of_flat(at))))
    };
    let find_me = move || {
        let Some(fix) = sensors.fix.get_untracked() else { return };
        if lens.sight.get_untracked().zoom < 16.0 {
            lens.show(
                Area::around([fix.position.flat()])
                    .grown(fix.accuracy.max(30.0) / fix.position.flat_metres()),
            );
        }
        lens.follows.set(true);
    };
    let tool = move |icon: &'static str, label: String, act: Box<dyn Fn()>| {
        view! { <button aria-label=label.clone() title=label on:click=move |_| act()><Icon name=icon /></button> }
    };
    let yardstick = Memo::new(move |_| lens.sight.get().yardstick());
    view! {
        <div class="map" aria-busy=move || (pictures.coming.get() > 0).to_string()>
            <div
                class="ground"
                role="group"
                aria-label=t!("map")
                tabindex="0"
                node_ref=node
                on:pointerdown=move |event| gestures.down(event)
                on:pointermove=move |event| gestures.moved(event)
                on:pointerup=move |event| gestures.up(event)
                on:pointercancel=move |event| gestures.up(event)
                on:wheel=move |event| gestures.wheel(event)
                on:dblclick=move |event| gestures.double_click(event)
                on:keydown=move |event| gestures.key(event)
                on:click=tap_ground
            >
                <canvas node_ref=canvas />
                {underlay(lens, sensors, target)}
                {pins(lens, tap_pin)}
                {overlay(lens, sensors, target)}
            </div>
            <div class="tools">
                {tool("plus", t!("zoom-in"), Box::new(move || lens.zoom_by(1.0, None)))}
                {tool("minus", t!("zoom-out"), Box::new(move || lens.zoom_by(-1.0, None)))}
                {tool("expand", t!("show-all"), Box::new(move || everything().into_iter().for_each(|area| lens.show(area))))}
                <button aria-label=t!("follow-me") title=t!("follow-me") aria-pressed=move || lens.follows.get().to_string() disabled=move || sensors.fix.read().is_none() on:click=move |_| find_me()>
                    <Icon name="crosshair" />
                </button>
                <button aria-label=t!("layers") title=t!("layers") class:bad=move || layers.has_trouble() on:click=move |_| chooses.set(true)>
                    <Icon name=Signal::derive(move || if layers.has_trouble() { "circle-alert" } else { "layers" }.to_owned()) />
                </button>
            </div>
            <div class="legend">
                <span class="yardstick" style:width=move || format!("{:.0}px", yardstick.get().1)>{move || length(yardstick.get().0)}</span>
                <small>{move || layers.credits()}</small>
            </div>
        </div>
        <Show when=move || chooses.get()>
            <Dialog title=t!("layers") close=Callback::new(move |()| chooses.set(false))>{layers.chooser()}</Dialog>
        </Show>
    }
}

/// A map on which a tap picks a position.
pub fn picker(picked: Signal<Option<Position>>, pick: Callback<Position>) -> impl IntoView {
    let lens = Lens::new();
    Effect::new(move || {
        let Some(at) = picked.get() else { return };
        let sight = lens.sight.get_untracked();
        if !lens.is_aimed.get_value() {
            lens.show(Area::around([at.flat()]));
        } else if sight.area().distance_to(sight.nearest_copy(at.flat())) > 0.0 {
            lens.centre_on(at);
        }
    });
    let on_tap = move |tap| match tap {
        Tap::Pin(pin) => pick.run(Position::of_flat(pin.centre)),
        Tap::Ground(at) => pick.run(at),
    };
    surface(lens, Layers::new(), picked, Callback::new(on_tap))
}
