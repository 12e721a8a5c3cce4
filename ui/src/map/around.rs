//! Lays the nearest objects over the camera's picture, or onto a radar.

use leptos::prelude::*;
use walkdown_api::{Neighbour, Way};

use super::near::{Origin, Surroundings};
use super::pins::tone;
use crate::controls::{Camera, Icon};
use crate::format::{direction, length};
use crate::load::LoadedExt;
use crate::sensors::compass;
use crate::services::Services;

/// In degrees, from side to side. No web view tells it, and this is near for most tablets.
const FIELD_OF_VIEW: f64 = 60.0;
const TURN: f64 = 30.0;
/// How much of the picture a label covers, across and up, in percent.
const LABEL: [f64; 2] = [26.0, 11.0];

/// In percent of the picture, from its top left.
type Spot = [f64; 2];

/// The nearest stand lowest, and one that would cover another goes a row up.
fn in_picture(way: Way, heading: f64, taken: &[Spot]) -> Option<Spot> {
    let angle = (way.bearing - heading + 180.0).rem_euclid(360.0) - 180.0;
    (angle.abs() <= FIELD_OF_VIEW / 2.0).then_some(())?;
    let x = 50.0 + 50.0 * angle.to_radians().tan() / (FIELD_OF_VIEW / 2.0).to_radians().tan();
    (0..6)
        .map(|row| [x, 75.0 - LABEL[1] * f64::from(row)])
        .find(|spot| is_free(*spot, taken, [LABEL[0], 1.0]))
}

/// One that would be covered is left to the list.
fn on_radar(way: Way, heading: f64, range: f64, taken: &[Spot]) -> Option<Spot> {
    let (angle, reach) =
        ((way.bearing - heading).to_radians(), 42.0 * (way.metres / range).min(1.0));
    Some([50.0 + reach * angle.sin(), 50.0 - reach * angle.cos()])
        .filter(|spot| is_free(*spot, taken, [13.0, 12.0]))
}

fn is_free(spot: Spot, taken: &[Spot], room: [f64; 2]) -> bool {
    taken.iter().all(|other| (0..2).any(|axis| (other[axis] - spot[axis]).abs() >= room[axis]))
}

pub(super) fn around(surroundings: Surroundings, aim: Memo<Option<Neighbour>>) -> impl IntoView {
    let (Services { sensors, router, .. }, compass) = (Services::get(), compass());
    surroundings.spot.set(None);
    let (wants_camera, has_camera, turned) =
        (RwSignal::new(true), RwSignal::new(true), RwSignal::new(0.0));
    let is_radar = Memo::new(move |_| !(wants_camera.get() && has_camera.get()));
    let measured =
        Memo::new(move |_| compass.get().or_else(|| sensors.fix.read().as_ref()?.heading));
    let heading = Memo::new(move |_| {
        (measured.get().unwrap_or(0.0) + turned.get()).round().rem_euclid(360.0)
    });
    let near = Memo::new(move |_| {
        let own = surroundings
            .near
            .ready(Vec::clone)
            .filter(|_| matches!(surroundings.origin.get(), Some(Origin::Me(_))));
        own.unwrap_or_default()
    });
    let range = Memo::new(move |_| {
        let farthest =
            near.read().iter().filter_map(|one| one.way).map(|way| way.metres).fold(2.0, f64::max);
        let decade = 10f64.powf(farthest.log10().floor());
        [2.0, 4.0, 6.0]
            .map(|step| step * decade)
            .into_iter()
            .find(|range| *range >= farthest)
            .unwrap_or(10.0 * decade)
    });
    let placed = Memo::new(move |_| {
        let (aim, mut placed) = (aim.get(), Vec::<(Neighbour, Spot)>::new());
        let others = near
            .get()
            .into_iter()
            .filter(|one| aim.as_ref().is_none_or(|aim| aim.item.id != one.item.id));
        for one in aim.clone().into_iter().chain(others) {
            let taken: Vec<_> = placed.iter().map(|(_, spot)| *spot).collect();
            let spot = one.way.and_then(|way| match is_radar.get() {
                true => on_radar(way, heading.get(), range.get(), &taken),
                false => in_picture(way, heading.get(), &taken),
            });
            placed.extend(spot.map(|spot| (one, spot)));
        }
        placed
    });
    let sign = move |(Neighbour { item, tone: own, .. }, _): (Neighbour, Spot)| {
        let (id, (word, alert)) = (item.id, tone(own));
        let now = Memo::new(move |_| {
            placed
                .read()
                .iter()
                .find(|(one, _)| one.item.id == id)
                .map(|(one, spot)| (one.way, *spot))
        });
        let [left, top] = [0, 1].map(|axis| {
            move || now.get().map(|(_, spot)| format!("{:.1}%", spot[axis])).unwrap_or_default()
        });
        let (name, icon) = (
            item.name.clone(),
            alert.map_or(item.icon.clone().unwrap_or("box".into()), |(icon, _)| icon.into()),
        );
        view! {
            <button class="sign" data-tone=word aria-current=move || aim.read().as_ref().is_some_and(|aim| aim.item.id == id).then_some("true") style:left=left style:top=top on:click=move |_| router.open_hit(&item, || ())>
                <b><Icon name=icon /></b>
                <span>{name}</span>
                <small>{move || now.get()?.0.map(|way| length(way.metres))}</small>
            </button>
        }
    };
    let backdrop = move || {
        match is_radar.get() {
        true => view! {
            <svg class="rings" viewBox="0 0 100 100" aria-hidden="true">
                <circle cx="50" cy="50" r="42" />
                <circle cx="50" cy="50" r="21" />
                <circle class="self" cx="50" cy="50" r="1.4" />
                <text x="50" y="96.5">{move || length(range.get())}</text>
                <text x="50" y="5.5" transform=move || format!("rotate({} 50 50)", -heading.get())>{direction(0.0)}</text>
            </svg>
        }
        .into_any(),
        false => {
            let camera = Camera::start(1280);
            Effect::new(move || has_camera.set(!camera.has_failed.get()));
            camera.view().into_any()
        }
    }
    };
    let turn = move |icon: &'static str, label: String, by: f64| {
        view! { <button aria-label=label on:click=move |_| turned.update(|angle| *angle += by)><Icon name=icon /></button> }
    };
    let notice = move || match (sensors.position.get(), measured.get()) {
        (None, _) => Some(t!("around-needs-position")),
        (_, None) => Some(t!("no-compass")),
        _ => None,
    };
    view! {
        <div class="around" class:radar=is_radar>
            <div class="scene">
                {backdrop}
                <For each=move || placed.get() key=|(one, _)| one.item.id children=sign />
            </div>
            <p class="note" role="status" hidden=move || notice().is_none()>{notice}</p>
            <div class="bearing">
                {turn("chevron-left", t!("turn-left"), -TURN)}
                <b>{move || format!("{} · {}°", direction(heading.get()), heading.get())}</b>
                {turn("chevron-right", t!("turn-right"), TURN)}
                <button aria-label=t!("camera") title=t!("camera") hidden=move || !has_camera.get() aria-pressed=move || wants_camera.get().to_string() on:click=move |_| wants_camera.update(|on| *on = !*on)>
                    <Icon name="camera" />
                </button>
            </div>
        </div>
    }
}
