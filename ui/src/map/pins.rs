//! What stands on the map: objects and their clusters, the user, and the target.

use leptos::prelude::*;
use walkdown_api::{Pin, Pins};
use walkdown_model::{Cell, Point, Position, Tone};

use super::lens::{Lens, Sight};
use crate::controls::Icon;
use crate::format::count;
use crate::load::{LoadedExt, load};
use crate::sensors::Sensors;

/// A tile is 200 to 400 pixels wide, so a cell this many levels below it has room for a finger.
const FINER: u8 = 2;

fn shifted([x, y]: Point) -> String {
    format!("translate({x:.0}px, {y:.0}px)")
}

/// The word for a style sheet, the icon that tells it without colour, and what it means.
pub(super) fn tone(tone: Tone) -> (&'static str, Option<(&'static str, String)>) {
    match tone {
        Tone::Normal => ("normal", None),
        Tone::Warning => ("warn", Some(("circle-alert", t!("outside-normal")))),
        Tone::Defect => ("bad", Some(("triangle-alert", t!("has-defect")))),
    }
}

pub(super) fn pins(
    lens: Lens,
    tap: impl Fn(&Pin, &leptos::ev::MouseEvent) + Copy + Send + Sync + 'static,
) -> impl IntoView {
    let wanted = Memo::new(move |_| {
        let sight = lens.sight.get();
        let (level, mut tiles) = ((sight.zoom + 0.35) as u8, Vec::new());
        for (_, tile) in Cell::covering(sight.area().grown(64.0 / sight.scale()).0, level) {
            tiles.extend((!tiles.contains(&tile)).then_some(tile));
        }
        (sight.size[0] > 0.0).then_some((tiles, level + FINER))
    });
    let loaded = load(move || wanted.get().map(|(tiles, level)| Pins { tiles, level }));
    // A drag moves this one element. The pins move only with the zoom, or when it has gone far.
    let anchor = Memo::new(move |before: Option<&Sight>| {
        let now = lens.sight.get();
        let is_near = |before: &&Sight| {
            before.zoom == now.zoom
                && (0..2).all(|axis| {
                    (before.centre[axis] - now.centre[axis]).abs() < (2000.0 / now.scale()).min(0.1)
                })
        };
        before.filter(is_near).copied().unwrap_or(Sight { size: [0.0; 2], ..now })
    });
    let pin = move |pin: Pin| {
        let ((word, alert), centre) = (tone(pin.tone), pin.centre);
        let name =
            pin.item.as_ref().map_or(t!("objects", count = pin.count), |item| item.name.clone());
        let face = match &pin.item {
            Some(item) => view! { <b><Icon name=item.icon.clone().unwrap_or("box".into()) /></b><small>{item.name.clone()}</small> }.into_any(),
            None => view! { <b>{count(pin.count)}</b> }.into_any(),
        };
        let place =
            move || shifted(anchor.with(|anchor| anchor.on_screen(anchor.nearest_copy(centre))));
        let (icon, meaning) = alert.unzip();
        view! {
            <button class="pin" class:many=pin.item.is_none() data-tone=word aria-label=name title=meaning style:transform=place on:click=move |event| tap(&pin, &event)>
                {face}
                {icon.map(|icon| view! { <Icon name=icon /> })}
            </button>
        }
    };
    let key = |pin: &Pin| {
        (
            pin.centre.map(f64::to_bits),
            pin.count,
            pin.tone as u8,
            pin.item.as_ref().map(|item| item.name.clone()),
        )
    };
    view! {
        <div class="pins" style:transform=move || shifted(lens.sight.get().on_screen(anchor.get().centre))>
            <For each=move || loaded.ready(Vec::clone).unwrap_or_default() key children=pin />
        </div>
        {move || loaded.failure().map(|why| view! { <p class="banner bad" role="alert">{why}</p> })}
    }
}

/// The circle of accuracy and the way to the target, which lie beneath the pins.
pub(super) fn underlay(
    lens: Lens,
    sensors: Sensors,
    target: Signal<Option<Position>>,
) -> impl IntoView {
    let at = move |position: Option<Position>| {
        position.map(|position| lens.sight.get().of_position(position))
    };
    let circle = move || {
        let (fix, sight) = (sensors.fix.get()?, lens.sight.get());
        let ([x, y], radius) = (
            sight.of_position(fix.position),
            fix.accuracy / fix.position.flat_metres() * sight.scale(),
        );
        let radius = radius.min(4000.0);
        let half = |to: f64| format!("A{radius} {radius} 0 0 0 {to} {y}");
        Some(format!("M{} {y}{}{}", x + radius, half(x - radius), half(x + radius)))
    };
    let line = move || {
        let (from, to) = (at(sensors.position.get())?, at(target.get())?);
        Some(format!("M{} {}L{} {}", from[0], from[1], to[0], to[1]))
    };
    view! {
        <svg class="underlay" class:stale=sensors.is_stale aria-hidden="true">
            <path class="accuracy" d=circle />
            <path class="way" d=line />
        </svg>
    }
}

pub(super) fn overlay(
    lens: Lens,
    sensors: Sensors,
    target: Signal<Option<Position>>,
) -> impl IntoView {
    let place = move |position: Option<Position>| {
        position.map(|position| shifted(lens.sight.get().of_position(position))).unwrap_or_default()
    };
    let heading = move || {
        sensors.fix.read().as_ref().and_then(|fix| fix.heading).filter(|_| !sensors.is_stale.get())
    };
    view! {
        <div class="target" hidden=move || target.read().is_none() style:transform=move || place(target.get()) />
        <div class="me" class:stale=sensors.is_stale hidden=move || sensors.position.read().is_none() style:transform=move || place(sensors.position.get())>
            <i hidden=move || heading().is_none() style:rotate=move || format!("{}deg", heading().unwrap_or(0.0)) />
        </div>
    }
}
