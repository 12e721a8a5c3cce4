//! The open project: its bars, and the panes between them.

mod bars;
mod clipboard;
mod downloads;
mod search;
mod syncing;
mod tree;

use leptos::prelude::*;
use walkdown_api::{ConnectionKey, ObjectView, Open};
use walkdown_model::ObjectId;

use self::bars::{BottomBar, Breadcrumb, TopBar};
pub use self::clipboard::Clipboard;
use self::downloads::Downloads;
use self::search::SearchResults;
pub use self::syncing::Syncing;
use self::tree::Tree;
use crate::app::Device;
use crate::controls::{Icon, Saves, ScrollMemory};
use crate::load::{Loaded, LoadedExt, load};
use crate::models::{FolderModel, ObjectModel};
use crate::popups::Popups;
use crate::route::{Page, Router};
use crate::template::{Data, Library, template};
use crate::toast::Toasts;

#[component]
pub fn Workspace(key: ConnectionKey) -> impl IntoView {
    let router = Router::provide(key);
    let (library, popups, clipboard) =
        (Library::provide(), Popups::provide(), Clipboard::provide());
    ScrollMemory::provide();
    Saves::provide();
    let syncing = Syncing::provide();
    let opened = load(move || Some(Open { id: router.object.get() }));
    let shows = move || match router.page.get() {
        Page::List => "list",
        Page::Details => "details",
        _ => "page",
    };
    let searching = Memo::new(move |_| !router.search.read().trim().is_empty());

    // An object without children is shown among its siblings, where the next one is a tap away.
    let listed = Memo::new(move |_| {
        let listed = opened.ready(|view| match view.item.children + view.item.documents {
            0 => {
                (view.ancestors.last().map_or(ObjectId::TOP, |parent| parent.id), Some(view.index))
            }
            _ => (view.item.id, None),
        });
        listed.or_else(|| opened.failure().map(|_| (ObjectId::TOP, None)))
    });
    let folder =
        Memo::new(move |_| listed.get().filter(|_| library.is_loaded()).map(|(folder, _)| folder));
    let list = move || {
        if searching.get() && library.is_loaded() {
            return Some(view! { <SearchResults /> }.into_any());
        }
        let id = folder.get()?;
        let reveal = Memo::new(move |_| listed.get().filter(|(folder, _)| *folder == id)?.1);
        Some(template("ChildArea", Data::model(FolderModel::new(id, reveal.into()))))
    };

    view! {
        <div class="workspace" data-shows=shows>
            <TopBar />
            <Breadcrumb opened />
            <ClockWarning />
            <Downloads />
            {clipboard.strip(opened)}
            <main>
                <nav class="pane tree" aria-label="Tree"><Tree opened folder /></nav>
                <section class="pane list" aria-label="List">{list}</section>
                <section class="pane details" aria-label="Details"><Details opened /></section>
                {move || crate::pages::page(router.page.get())}
            </main>
            <BottomBar />
            {popups.view()}
            {syncing.login_dialog()}
        </div>
    }
}

#[component]
fn Details(opened: Loaded<ObjectView>) -> impl IntoView {
    let (toasts, popups, library) = (Toasts::get(), Popups::get(), expect_context::<Library>());
    let id = Memo::new(move |_| opened.ready(|view| view.item.id).filter(|_| library.is_loaded()));
    move || match id.get() {
        Some(id) => {
            template("PropertyArea", Data::model(ObjectModel { id, opened, toasts, popups }))
        }
        None => view! { <p data-style="Empty">{move || opened.failure()}</p> }.into_any(),
    }
}

#[component]
fn ClockWarning() -> impl IntoView {
    let status = Device::get().status;
    let lead = Memo::new(move |_| status.read().clock_lead.map(|lead| lead > 0));
    move || {
        let side = if lead.get()? { "ahead of" } else { "behind" };
        let text = format!("This device's clock is far {side} the server's. Syncing still works.");
        Some(view! { <p class="warning"><Icon name="triangle-alert" />{text}</p> })
    }
}
