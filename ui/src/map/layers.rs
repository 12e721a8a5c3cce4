//! Opens the base layers, and lets the user choose among them.

use leptos::ev::SubmitEvent;
use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{Item, Layer, MapSettings, MapView, OpenLayer, OpenMap, SetMap};
use walkdown_model::{Area, ObjectId};

use crate::controls::failure;
use crate::language::spoken;
use crate::load::{Loaded, LoadedExt, load};
use crate::task::Task;
use crate::transport::call;

#[derive(Clone, Copy)]
pub(super) struct Layers {
    pub view: Loaded<MapView>,
    /// The lowest first.
    pub shown: Memo<Vec<Layer>>,
    /// Each document that is switched on, with its layer or why it has none.
    opened: RwSignal<Vec<(ObjectId, Result<Layer, String>)>>,
}

fn is_here(item: &Item) -> bool {
    item.document.as_ref().is_some_and(|document| document.is_here)
}

impl Layers {
    pub fn new() -> Self {
        let (view, opened) = (load(|| Some(OpenMap)), RwSignal::new(Vec::new()));
        let round = StoredValue::new(0u32);
        // A file that is not on the device may be huge, so only a tap fetches it.
        Effect::new(move || {
            let wanted = view.ready(|view| {
                let on = view
                    .layers
                    .iter()
                    .filter(|item| is_here(item) && !view.settings.hidden.contains(&item.id));
                on.map(|item| item.id).collect::<Vec<_>>()
            });
            round.update_value(|round| *round += 1);
            let own = round.get_value();
            spawn_local(async move {
                let mut all = Vec::new();
                for document in wanted.into_iter().flatten() {
                    all.push((
                        document,
                        call(OpenLayer { document }).await.map_err(|error| error.to_string()),
                    ));
                }
                (round.try_get_value() == Some(own)).then(|| opened.set(all));
            });
        });
        let shown = Memo::new(move |_| {
            let remote = view.ready(|view| view.settings.tile_url.clone()).flatten().map(|url| {
                let host = url
                    .split('/')
                    .nth(2)
                    .and_then(|part| part.rsplit('@').next())
                    .map(|host| host.trim_start_matches("{s}.").to_owned());
                Layer::Tiles { archive: None, min_zoom: 0, bounds: None, attribution: host }
            });
            remote
                .into_iter()
                .chain(opened.get().into_iter().filter_map(|(_, layer)| layer.ok()))
                .collect()
        });
        Self { view, shown, opened }
    }

    /// What holds all objects, or else the topmost layer.
    pub fn extent(self) -> Option<Area> {
        let bounds = |layer: &Layer| match layer {
            Layer::Tiles { bounds, .. } => *bounds,
            Layer::Plan { page, placement, .. } => Some(Area::around(
                Area([0.0, 0.0, page[0], page[1]])
                    .corners()
                    .map(|corner| placement.to_flat(corner)),
            )),
        };
        self.view
            .ready(|view| view.extent)?
            .or_else(|| self.shown.read().iter().rev().find_map(bounds))
    }

    pub fn has_trouble(self) -> bool {
        self.opened.read().iter().any(|(_, layer)| layer.is_err())
            || self.view.ready(|view| view.trouble.is_some()) == Some(true)
    }

    pub fn credits(self) -> String {
        let credit = |layer: &Layer| {
            if let Layer::Tiles { attribution, .. } = layer { attribution.clone() } else { None }
        };
        self.shown.read().iter().filter_map(credit).collect::<Vec<_>>().join(" · ")
    }

    pub fn chooser(self) -> impl IntoView {
        let (task, settings) = (Task::new(), move || {
            self.view.ready(|view| view.settings.clone()).unwrap_or_default()
        });
        let entry = move |item: Item| {
            let (id, is_here) = (item.id, is_here(&item));
            let switch = move |event| {
                let mut settings = settings();
                settings.hidden.retain(|other| *other != id);
                settings.hidden.extend((!event_target_checked(&event)).then_some(id));
                let work = async move {
                    if !is_here {
                        call(OpenLayer { document: id }).await?;
                    }
                    call(SetMap { settings }).await
                };
                task.wait_for(t!("loading"), work, drop);
            };
            let trouble =
                move || self.opened.read().iter().find(|(own, _)| *own == id)?.1.clone().err();
            view! {
                <label class="tick">
                    <input type="checkbox" prop:checked=move || task.error.with(|_| is_here && !settings().hidden.contains(&id)) on:change=switch />
                    <span>{item.name}" "<small hidden=is_here>{t!("not-downloaded")}</small></span>
                </label>
                {move || trouble().map(failure)}
            }
        };
        let documents =
            Memo::new(move |_| self.view.ready(|view| view.layers.clone()).unwrap_or_default());
        view! {
            <div>{move || documents.get().into_iter().map(entry).collect_view()}</div>
            <small>{t!("layers-meaning")}</small>
            {task.view()}
            {tile_url(self.view)}
        }
    }
}

/// The form that names a server of tiles.
pub fn tile_url(view: Loaded<MapView>) -> impl IntoView {
    let (task, settings) =
        (Task::new(), move || view.ready(|view| view.settings.clone()).unwrap_or_default());
    let (saved, url) =
        (Memo::new(move |_| settings().tile_url.unwrap_or_default()), RwSignal::new(String::new()));
    Effect::new(move || url.set(saved.get()));
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        task.run(
            t!("saving"),
            SetMap { settings: MapSettings { tile_url: Some(url.get()), ..settings() } },
            drop,
        );
    };
    view! {
        <form on:submit=submit>
            <label>{t!("tile-url")}<input name="tiles" inputmode="url" autocomplete="off" placeholder="https://…/{z}/{x}/{y}.png" bind:value=url /></label>
            {move || view.ready(|view| view.trouble.as_ref().map(spoken)).flatten().map(failure)}
            {task.view()}
            <button disabled=move || url.read().trim() == *saved.read()>{t!("save")}</button>
        </form>
    }
}
