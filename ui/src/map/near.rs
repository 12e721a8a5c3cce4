//! The list of the nearest objects.

use std::time::Duration;

use leptos::prelude::*;
use walkdown_api::{Near, Neighbour, Way};
use walkdown_model::{ObjectId, Position};

use super::lens::Lens;
use super::pins::tone;
use crate::controls::Icon;
use crate::format::{direction, length, subtitle};
use crate::load::{Loaded, LoadedExt, load};
use crate::route::Router;
use crate::sensors::Sensors;

const LISTED: u32 = 30;
/// In metres. What is nearer has no direction.
const HERE: f64 = 0.5;
/// How long the map has to rest before the list follows it.
const REST: Duration = Duration::from_millis(350);

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Origin {
    Me(Position),
    Middle(Position),
    /// A cluster of so many that no zoom takes apart.
    Spot(Position, u32),
}

#[derive(Clone, Copy)]
pub(super) struct Surroundings {
    pub spot: RwSignal<Option<Origin>>,
    pub origin: Memo<Option<Origin>>,
    pub near: Loaded<Vec<Neighbour>>,
}

fn way(Way { metres, bearing }: Way) -> String {
    if metres < HERE { t!("here") } else { format!("{} {}", length(metres), direction(bearing)) }
}

pub(super) fn way_in_degrees(to: Way) -> String {
    if to.metres < HERE {
        way(to)
    } else {
        format!("{} · {}°", way(to), to.bearing.round().rem_euclid(360.0))
    }
}

impl Surroundings {
    pub fn new(lens: Lens, sensors: Sensors) -> Self {
        let (spot, middle) = (RwSignal::new(None), RwSignal::new(None));
        Effect::new(move || {
            let centre = Position::of_flat(lens.sight.read().centre);
            let timer = set_timeout_with_handle(
                move || _ = middle.try_set(Some(Origin::Middle(centre))),
                REST,
            );
            on_cleanup(move || timer.into_iter().for_each(|timer| timer.clear()));
        });
        let origin = Memo::new(move |_| {
            spot.get().or_else(|| sensors.position.get().map(Origin::Me)).or_else(|| middle.get())
        });
        let near = load(move || match origin.get()? {
            Origin::Me(from) | Origin::Middle(from) => Some(Near { from, limit: LISTED }),
            Origin::Spot(from, limit) => Some(Near { from, limit }),
        });
        Self { spot, origin, near }
    }

    pub fn list(self, target: RwSignal<Option<ObjectId>>) -> impl IntoView {
        let router = Router::get();
        let title = move || match self.origin.get() {
            Some(Origin::Me(_)) => t!("near-me"),
            Some(Origin::Spot(..)) => t!("at-this-spot"),
            _ => t!("near-the-middle"),
        };
        // While a finger or the mouse is on the list, its rows keep their order.
        let is_held = RwSignal::new(false);
        let rows = Memo::new(move |before: Option<&Vec<Neighbour>>| {
            let now = self.near.ready(Vec::clone).unwrap_or_default();
            let renewed = |old: &Neighbour| {
                now.iter().find(|new| new.item.id == old.item.id).unwrap_or(old).clone()
            };
            before
                .filter(|before| is_held.get() && !before.is_empty())
                .map_or(now.clone(), |before| before.iter().map(renewed).collect())
        });
        let entry = move |Neighbour { item, tone: own, .. }| {
            let (id, (word, alert)) = (item.id, tone(own));
            let how_far = move || rows.read().iter().find(|row| row.item.id == id)?.way.map(way);
            let (name, about) = (item.name.clone(), subtitle(&item));
            view! {
                <li>
                    <button class="quiet what" on:click=move |_| router.open_hit(&item, || ())>
                        <span class="head">
                            <strong>{name.clone()}</strong>
                            {alert.map(|(icon, meaning)| view! { <span class=format!("chip {word}") role="img" aria-label=meaning.clone() title=meaning><Icon name=icon /></span> })}
                        </span>
                        <small>{about}</small>
                    </button>
                    <button class="quiet" aria-pressed=move || (target.get() == Some(id)).to_string() on:click=move |_| target.set(Some(id))>
                        <span class="unseen">{t!("guide-to", name = &name)}</span>
                        {how_far}
                        <Icon name="navigation" />
                    </button>
                </li>
            }
        };
        let notice = move || match self.near.ready(Vec::is_empty) {
            Some(is_empty) => is_empty.then(|| t!("nothing-located-here")),
            None => self.near.failure().or(Some(t!("loading"))),
        };
        view! {
            <aside class="near" on:pointerenter=move |_| is_held.set(true) on:pointerleave=move |_| _ = is_held.try_set(false)>
                <h3>
                    {title}
                    <button class="quiet" aria-label=t!("close") hidden=move || self.spot.read().is_none() on:click=move |_| { is_held.set(false); self.spot.set(None) }><Icon name="x" /></button>
                </h3>
                {move || notice().map(|text| view! { <p data-style="Empty">{text}</p> })}
                <ul class="entries"><For each=move || rows.get() key=|row| (row.item.id, row.item.name.clone(), row.tone as u8) children=entry /></ul>
            </aside>
        }
    }
}
