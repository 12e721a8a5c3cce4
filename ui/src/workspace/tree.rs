//! The tree of objects that have children. Each open level reads only its own.

use leptos::prelude::*;
use walkdown_api::{Containers, Item, ObjectView, Offline, Visit};
use walkdown_model::ObjectId;

use crate::controls::{Icon, scroll_into_sight};
use crate::load::{Loaded, LoadedExt, load};
use crate::popups::offer_actions;
use crate::route::{Page, Router};
use crate::services::Services;
use crate::work::badges;

/// The list is the place for more siblings than this.
const LIMIT: usize = 100;

#[derive(Clone, Copy)]
struct Position {
    /// From a root down to the open object.
    path: Memo<Vec<Item>>,
    folder: Memo<Option<ObjectId>>,
}

#[component]
pub fn Tree(opened: Loaded<ObjectView>) -> impl IntoView {
    let folder = Memo::new(move |_| {
        opened.ready(|view| {
            view.ancestors
                .iter()
                .chain([&view.item])
                .rfind(|item| item.children > 0)
                .map(|item| item.id)
        })?
    });
    let path = Memo::new(move |_| {
        let path =
            opened.ready(|view| view.ancestors.iter().chain([&view.item]).cloned().collect());
        path.unwrap_or_default()
    });
    level(ObjectId::TOP, Position { path, folder })
}

fn level(parent: ObjectId, position: Position) -> AnyView {
    let router = Router::get();
    let loaded = load(move || Some(Containers { parent, limit: LIMIT as u32 + 1 }));
    let items = Memo::new(move |_| {
        let Some(mut items) = loaded.ready(|all| all[..all.len().min(LIMIT)].to_vec()) else {
            return Vec::new();
        };
        // The way to the open object is shown even where it lies past the limit.
        let path = position.path.read();
        let after = path.iter().position(|item| item.id == parent).map_or(0, |at| at + 1);
        let on_path = path.get(after).filter(|next| {
            (after > 0 || parent == ObjectId::TOP) && next.id != ObjectId::TOP && next.children > 0
        });
        items.extend(on_path.filter(|next| items.iter().all(|item| item.id != next.id)).cloned());
        items
    });
    let ids = move || items.read().iter().map(|item| item.id).collect::<Vec<_>>();
    let child = move |id| {
        let item = Memo::new(move |_| items.read().iter().find(|item| item.id == id).cloned());
        node(id, item, position)
    };
    view! {
        <ul>
            <For each=ids key=|id| *id children=child />
            <li hidden=move || loaded.ready(|all| all.len() <= LIMIT).unwrap_or(true)>
                <button class="quiet more" on:click=move |_| router.go(parent, Page::List)>
                    {t!("more-in-the-list")}
                </button>
            </li>
            {move || loaded.failure().map(|failure| view! { <li class="error">{failure}</li> })}
        </ul>
    }
    .into_any()
}

fn node(id: ObjectId, item: Memo<Option<Item>>, position: Position) -> impl IntoView {
    let services @ Services { router, toasts, .. } = Services::get();
    let expanded = RwSignal::new(false);
    let on_path = Memo::new(move |_| position.path.read().iter().any(|step| step.id == id));
    Effect::new(move || {
        if on_path.get() {
            expanded.set(true);
        }
    });
    let toggle = move |_| {
        expanded.update(|expanded| *expanded = !*expanded);
        if expanded.get_untracked() {
            toasts.run(Visit { id });
        }
    };
    let name = move || item.get().map(|item| item.title()).unwrap_or_default();
    let row = NodeRef::<leptos::html::Div>::new();
    Effect::new(move || {
        if let Some(row) = row.get().filter(|_| position.folder.get() == Some(id)) {
            scroll_into_sight(&row);
        }
    });
    let is_expanded = Memo::new(move |_| expanded.get());
    view! {
        <li>
            <div
                class="node"
                node_ref=row
                on:contextmenu=move |click| item.get_untracked().iter().for_each(|item| offer_actions(services, item, &click))
                aria-current=move || (position.folder.get() == Some(id)).then_some("true")
            >
                <button
                    class="quiet twisty"
                    aria-label=move || t!("expand-name", name = name())
                    aria-expanded=move || expanded.get().to_string()
                    on:click=toggle
                >
                    <Icon name="chevron-right" />
                </button>
                <button class="quiet name" on:click=move |_| router.go(id, Page::List)>
                    <span>{name}</span>
                    {badges(move || item.read().as_ref()?.work)}
                    <span
                        data-style="Good"
                        role="img"
                        aria-label=t!("on-this-device")
                        hidden=move || item.get().is_none_or(|item| item.offline != Offline::Whole)
                    >
                        <Icon name="circle-check" />
                    </span>
                </button>
            </div>
            {move || is_expanded.get().then(|| level(id, position))}
        </li>
    }
}
