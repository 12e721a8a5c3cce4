//! The open project: its bars, and the panes between them.

mod bars;
mod clipboard;
mod downloads;
mod links;
mod search;
mod selection;
mod syncing;
mod tree;

use leptos::prelude::*;
use walkdown_api::{ConnectionKey, ObjectView, Open};
use walkdown_markup::{Data, Selector, TemplateRef};
use walkdown_model::ObjectId;
use wasm_bindgen::JsCast;

use self::bars::{BottomBar, Breadcrumb, TopBar};
pub use self::clipboard::Clipboard;
use self::downloads::Downloads;
use self::search::SearchResults;
pub use self::selection::Selected;
pub use self::syncing::Syncing;
use self::tree::Tree;
use crate::app::Device;
use crate::controls::{Icon, ScrollMemory, top_dialog};
use crate::developer::DeveloperPanel;
use crate::lifecycle::focused_field;
use crate::listen::listen_first;
use crate::load::{LoadedExt, load};
use crate::models::Content;
use crate::pages::page;
use crate::popups::Popups;
use crate::route::{Page, Router};
use crate::saves::Saves;
use crate::services::Services;
use crate::template::{Scope, template};
use crate::viewer::Focus;

#[component]
pub fn Workspace(key: ConnectionKey) -> impl IntoView {
    let router = Router::provide(key);
    let (popups, clipboard) = (Popups::provide(), Clipboard::provide());
    ScrollMemory::provide();
    let saves = Saves::provide();
    let syncing = Syncing::provide();
    let opened = load(move || Some(Open { id: router.object.get() }));
    let services = Services::provide(opened);
    let searching = Memo::new(move |_| !router.search.read().trim().is_empty());
    let shows = move || match router.page.get() {
        _ if searching.get() => "page",
        Page::List => "list",
        Page::Details => "details",
        _ => "page",
    };
    let has_list = Signal::derive(move || searching.get() || shows() != "page");

    // An object can go while it is open: by an undo, a revert, or the loss of a right.
    Effect::new(move |parent: Option<Option<ObjectId>>| {
        if let Some(failure) = opened.failure() {
            let parent = parent.flatten().filter(|parent| *parent != router.object.get_untracked());
            router.replace(parent.unwrap_or(ObjectId::TOP));
            if parent.is_none() {
                services.toasts.bad(failure);
            }
        }
        opened.ready(ObjectView::parent)
    });
    // A mark is looked at on its document.
    Effect::new(move || {
        let mark = opened.ready(|view| {
            Some((view.item.id, view.ancestors.last()?.id))
                .filter(|_| view.item.is_mark && view.in_bin_with.is_none())
        });
        if let Some((mark, document)) =
            mark.flatten().filter(|(mark, _)| *mark == router.object.get_untracked())
        {
            router.focus.set(Some((document, Focus::Mark(mark))));
            router.replace(document);
        }
    });
    keep_the_pane_in_use(router);
    lead_keys_into_the_list();
    links::follow(services);
    let is_document =
        Memo::new(move |_| opened.ready(|view| view.item.document.is_some()).unwrap_or(false));
    let content = ArcMemo::new(move |before: Option<&Data>| {
        let is_new = |view: &ObjectView| {
            before.is_none_or(|before| before.identity() != view.item.id.to_string())
        };
        let new = opened.ready(|view| is_new(view).then(|| view.clone())).flatten();
        new.map(|view| Data::model(Content::opened(services, view)))
            .or(before.cloned())
            .unwrap_or_default()
    });
    let area =
        Data::Template(TemplateRef::Selected(Selector::ForObject("ContentArea"), String::new()));

    // The area stays, unseen, so that instructions which change meanwhile wipe nothing that is typed.
    let is_gated =
        Memo::new(move |_| opened.ready(|view| view.instructions.is_some()).unwrap_or(false));
    let (gated, notice) =
        (content.clone(), Data::Template(TemplateRef::Named("SafetyNotice".into())));
    let gate = move || view! { <div class="content-area gate">{template(&Scope::outermost(), notice.clone(), gated.clone().into())}</div> };
    view! {
        <div class="workspace" class:developing=services.developer.is_on class:viewing=is_document data-shows=shows>
            <TopBar />
            <Breadcrumb opened />
            <ClockWarning />
            <Downloads />
            {clipboard.strip(opened)}
            {services.selected.strip(has_list)}
            <div class="stage">
                <main>
                    <nav class="pane tree" aria-label=t!("tree")><Tree opened /></nav>
                    <div class="content-area" hidden=is_gated>{template(&Scope::outermost(), area, content.into())}</div>
                    {move || is_gated.get().then(&gate)}
                    {move || if searching.get() { Some(view! { <SearchResults /> }.into_any()) } else { page(router.page.get()) }}
                </main>
                <Show when=move || services.developer.is_on.get()><DeveloperPanel /></Show>
            </div>
            <BottomBar />
            {popups.view()}
            {syncing.login_dialog()}
            {saves.password_dialog()}
        </div>
    }
}

/// When a turn leaves room for one pane only, that is the one with the dialog or the focus.
fn keep_the_pane_in_use(router: Router) {
    listen_first(&window(), "resize", move |_: web_sys::Event| {
        let is_hidden = |pane: &web_sys::Element| pane.client_width() == 0;
        let used = top_dialog().map(Into::into).or(focused_field().map(Into::into));
        let pane = used.and_then(|used: web_sys::Element| used.closest(".x-Panes > *").ok()?);
        if let Some(pane) = pane.filter(is_hidden) {
            router.turn(if pane.class_list().contains("details") {
                Page::Details
            } else {
                Page::List
            });
        }
    });
}

/// Opening a branch takes away the row that had the focus.
fn lead_keys_into_the_list() {
    // After a click in the details, the keys scroll those.
    let was_in_list = StoredValue::new(true);
    listen_first(&window(), "pointerdown", move |event: web_sys::Event| {
        let details = event_target::<web_sys::Element>(&event).closest(".details");
        was_in_list.set_value(details.ok().flatten().is_none());
    });
    listen_first(&window(), "keydown", move |event: web_sys::KeyboardEvent| {
        let is_adrift = event_target::<web_sys::Element>(&event).tag_name() == "BODY";
        if is_adrift
            && was_in_list.get_value()
            && ["ArrowDown", "ArrowUp", "PageDown", "PageUp", "Home", "End"]
                .contains(&&*event.key())
        {
            let row = document().query_selector(".list .row").ok().flatten();
            row.and_then(|row| row.unchecked_into::<web_sys::HtmlElement>().focus().ok());
        }
    });
}

#[component]
fn ClockWarning() -> impl IntoView {
    let status = Device::get().status;
    let lead = Memo::new(move |_| status.read().clock_lead.map(|lead| lead > 0));
    move || {
        let text = if lead.get()? { t!("clock-ahead") } else { t!("clock-behind") };
        Some(view! { <p class="warning"><Icon name="triangle-alert" />{text}</p> })
    }
}
