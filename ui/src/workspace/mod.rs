//! The open project: its bars, and the panes between them.

mod account;
mod bars;
mod changes;
mod downloads;
mod search;
mod syncing;
mod tree;

use leptos::prelude::*;
use walkdown_api::{ObjectView, Open};
use walkdown_model::ObjectId;

use self::bars::{BottomBar, Breadcrumb, TopBar};
use self::changes::ChangesPage;
pub use self::changes::Choices;
use self::downloads::Downloads;
use self::search::SearchResults;
use self::syncing::Syncing;
use self::tree::Tree;
use crate::app::Device;
use crate::controls::{Saves, ScrollMemory};
use crate::load::{Loaded, LoadedExt, load};
use crate::models::{FolderModel, ObjectModel};
use crate::route::{Page, Router};
use crate::template::{Data, template};
use crate::toast::Toasts;

#[component]
pub fn Workspace() -> impl IntoView {
    let project = Device::get().status.read_untracked().current.as_ref().map(|current| current.key);
    let router = Router::provide(project);
    ScrollMemory::provide();
    Saves::provide();
    let syncing = Syncing::provide();
    let opened = load(move || Some(Open { id: router.object.get() }));
    let page = move || format!("{:?}", router.page.get());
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
    let folder = Memo::new(move |_| listed.get().map(|(folder, _)| folder));
    let list = move || {
        if searching.get() {
            return Some(view! { <SearchResults /> }.into_any());
        }
        let id = folder.get()?;
        let reveal = Memo::new(move |_| listed.get().filter(|(folder, _)| *folder == id)?.1);
        Some(template("ChildArea", Data::model(FolderModel::new(id, reveal.into()))))
    };

    view! {
        <div class="workspace" data-page=page>
            <TopBar />
            <Breadcrumb opened />
            <Downloads />
            <main>
                <nav class="pane tree" aria-label="Tree"><Tree opened folder /></nav>
                <section class="pane list" aria-label="List">{list}</section>
                <section class="pane details" aria-label="Details"><Details opened /></section>
                <Show when=move || router.page.get() == Page::Changes><ChangesPage /></Show>
            </main>
            <BottomBar />
            {syncing.login_dialog()}
        </div>
    }
}

#[component]
fn Details(opened: Loaded<ObjectView>) -> impl IntoView {
    let toasts = Toasts::get();
    let id = Memo::new(move |_| opened.ready(|view| view.item.id));
    move || match id.get() {
        Some(id) => template("PropertyArea", Data::model(ObjectModel { id, opened, toasts })),
        None => view! { <p data-style="Empty">{move || opened.failure()}</p> }.into_any(),
    }
}
