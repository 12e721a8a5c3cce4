//! The page of the map, with the list of what is near.

mod around;
mod gestures;
mod layers;
mod lens;
mod near;
mod paint;
mod pictures;
mod pins;
mod placing;
mod surface;

use leptos::prelude::*;
use walkdown_api::{Neighbour, Replay, WayTo};
use walkdown_model::{Area, ObjectId, Position};

use self::layers::Layers;
pub use self::layers::tile_url;
use self::lens::Lens;
use self::near::{Origin, Surroundings, way_in_degrees};
pub use self::placing::placing;
pub use self::surface::picker;
use self::surface::{Tap, surface};
use crate::controls::Icon;
use crate::load::{LoadedExt, load};
use crate::route::Page;
use crate::services::Services;

/// What the map keeps while the user is elsewhere.
#[derive(Clone, Copy)]
pub struct MapMemory {
    lens: Lens,
    target: RwSignal<Option<ObjectId>>,
    /// Whether the camera or the radar stands in place of the map.
    looks_around: RwSignal<bool>,
}

impl MapMemory {
    pub fn new() -> Self {
        Self { lens: Lens::new(), target: RwSignal::new(None), looks_around: RwSignal::new(false) }
    }
}

/// Opens the map with the way from the user to an object.
pub fn guide_to(
    Services { map, router, sensors, .. }: Services,
    object: ObjectId,
    position: Position,
) {
    let to = position.flat();
    let from =
        sensors.position.get_untracked().map(|at| at.flat()).map(|from| lens::copy_near(from, to));
    map.target.set(Some(object));
    map.lens.show(Area::around(from.into_iter().chain([to])));
    router.show(Page::Map);
}

#[component]
pub fn MapPage() -> impl IntoView {
    let Services { map: MapMemory { lens, target, looks_around }, sensors, router, toasts, .. } =
        Services::get();
    let (layers, surroundings) = (Layers::new(), Surroundings::new(lens, sensors));
    let asked = load(move || Some(WayTo { from: sensors.position.get(), object: target.get()? }));
    let aim = Memo::new(move |_| {
        asked.ready(Clone::clone)?.filter(|aim| Some(aim.item.id) == target.get())
    });
    let aimed_at = Memo::new(move |_| aim.read().as_ref().map(|aim| aim.position));
    let on_tap = move |tap| match tap {
        Tap::Pin(pin) => match &pin.item {
            Some(item) => router.open_hit(item, || ()),
            None => {
                surroundings.spot.set(Some(Origin::Spot(Position::of_flat(pin.centre), pin.count)))
            }
        },
        Tap::Ground(_) => surroundings.spot.set(None),
    };
    let tab = move |around: bool, icon: &'static str, label: String| {
        view! { <button aria-pressed=move || (looks_around.get() == around).to_string() on:click=move |_| looks_around.set(around)><Icon name=icon />{label}</button> }
    };
    let replaying = Memo::new(move |_| sensors.look(|all| all.replaying.is_some()));
    let recording = Memo::new(move |_| {
        layers.view.ready(|view| view.recordings.first().map(|item| item.id)).flatten()
    });
    let replay = move |_| {
        lens.follows.set(!replaying.get());
        toasts.run(Replay { document: recording.get().filter(|_| !replaying.get()) });
    };
    let name = Memo::new(move |_| aim.read().as_ref().map(|aim| aim.item.name.clone()));
    let open = move |_| {
        aim.get().into_iter().for_each(|Neighbour { item, .. }| router.open_hit(&item, || ()))
    };
    view! {
        <section class="pane page atlas" aria-label=t!("map")>
            <header>
                <div class="choice">{tab(false, "map", t!("map"))}{tab(true, "radar", t!("around-me"))}</div>
                <button class="quiet" title=t!("devices") on:click=move |_| router.show(Page::Devices)>{sensors.summary()}</button>
                <button hidden=move || !replaying.get() && (recording.read().is_none() || (sensors.fix.read().is_some() && !sensors.is_stale.get())) on:click=replay>
                    <Icon name=Signal::derive(move || if replaying.get() { "square" } else { "play" }.to_owned()) />
                    {move || if replaying.get() { t!("stop-replay") } else { t!("replay-walk") }}
                </button>
            </header>
            <div class="strip aim" hidden=move || name.read().is_none()>
                <button class="quiet" on:click=open><Icon name="navigation" /><strong>{name}</strong></button>
                <span role="status">{move || aim.get().map(|aim| aim.way.map_or(t!("no-position"), way_in_degrees))}</span>
                <button class="quiet" aria-label=t!("clear-target") on:click=move |_| target.set(None)><Icon name="x" /></button>
            </div>
            {move || match looks_around.get() {
                true => untrack(|| around::around(surroundings, aim)).into_any(),
                false => untrack(|| surface(lens, layers, aimed_at.into(), Callback::new(on_tap))).into_any(),
            }}
            {surroundings.list(target)}
        </section>
    }
}
