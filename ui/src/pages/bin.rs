//! The deleted objects.

use leptos::prelude::*;
use walkdown_api::{Bin, Item, SetDeleted};

use super::Frame;
use crate::format::class_name;
use crate::load::{LoadedExt, load};
use crate::route::{Page, Router};
use crate::toast::Toasts;

#[component]
pub fn BinPage() -> impl IntoView {
    let (router, toasts) = (Router::get(), Toasts::get());
    let loaded = load(|| Some(Bin));
    let items = Memo::new(move |_| loaded.ready(Vec::clone));
    let summary = Signal::derive(move || match items.read().as_ref().map(Vec::len) {
        Some(0) => t!("bin-empty"),
        Some(total) => {
            t!("deleted-objects", count = total)
        }
        None => loaded.failure().unwrap_or(t!("loading")),
    });
    let entry = move |(Item { id, name, class, .. }, path): (Item, Vec<String>)| {
        let restored = t!("restored-name", name = &name);
        let restore = move |_| {
            let restored = restored.clone();
            toasts.run_then(SetDeleted { object: id, deleted: false }, move |()| {
                toasts.undoable(restored)
            });
        };
        view! {
            <li>
                <button class="quiet what" on:click=move |_| router.go(id, Page::Details)>
                    <strong>{name}</strong>
                    <small>{[class_name(&class), path.join(" › ")].join(" · ")}</small>
                </button>
                <button on:click=restore>{t!("restore")}</button>
            </li>
        }
    };
    view! {
        <Frame title=t!("bin") summary>
            <ul class="entries">{move || items.get().into_iter().flatten().map(entry).collect_view()}</ul>
        </Frame>
    }
}
