//! What is always in sight: search, scan, the state of sync, what is uncommitted, and where the user is.

use leptos::ev::{KeyboardEvent, keydown, resize};
use leptos::html::Ol;
use leptos::prelude::*;
use walkdown_api::{LinkState, Mode, ObjectView, UnsentCounts};
use walkdown_model::{ObjectId, Selection};
use wasm_bindgen::JsCast;

use super::syncing::Syncing;
use crate::app::Device;
use crate::controls::{Icon, mode_name, top_dialog};
use crate::format::count;
use crate::load::{Loaded, LoadedExt};
use crate::popups::{Popup, Popups};
use crate::route::{Page, Router};
use crate::toast::Toasts;

fn unsent() -> Memo<UnsentCounts> {
    let status = Device::get().status;
    Memo::new(move |_| status.read().current.as_ref().map(|c| c.unsent).unwrap_or_default())
}

#[component]
pub fn TopBar() -> impl IntoView {
    let (router, status, syncing, unsent) =
        (Router::get(), Device::get().status, Syncing::get(), unsent());
    let (popups, mode) = (Popups::get(), Device::get().mode);
    let link = Memo::new(move |_| {
        let status = status.read();
        match status.link {
            LinkState::Unreachable if mode.get() != Mode::Offline => {
                ("cloud-off", t!("no-connection"), "warn")
            }
            LinkState::LoginRequired => ("lock", t!("login-expired"), "warn"),
            LinkState::Failing => ("circle-alert", t!("sync-fails"), "bad"),
            _ if status.current.as_ref().is_some_and(|c| c.profile.is_none()) => {
                ("server", t!("on-this-device"), "")
            }
            _ if mode.get() == Mode::Offline => ("cloud-off", t!("on-request"), ""),
            LinkState::Connected => ("cloud", t!("connected"), "good"),
            _ => ("cloud", t!("connecting"), ""),
        }
    });
    let on_key = move |event: KeyboardEvent| match event.key().as_str() {
        "Escape" => router.set_search(String::new()),
        "Enter" | "ArrowDown" => {
            event.prevent_default();
            let first_hit = document().query_selector(".hits .row").ok().flatten();
            first_hit.and_then(|row| row.unchecked_into::<web_sys::HtmlElement>().focus().ok());
        }
        _ => {}
    };
    let troubled = move || unsent.get().total() > unsent.get().pending;
    let commits = move || unsent.get().pending > 0;
    let busy = move || status.read().syncing;
    view! {
        <header class="top-bar">
            <button class="quiet account" on:click=move |_| popups.open(Popup::Menu)>
                <span class="unseen">{t!("menu")}</span>
                <Icon name="menu" />
                <span>
                    <strong>{move || status.read().current.as_ref().map(|current| current.project.clone())}</strong>
                    <small>{move || status.read().current.as_ref().filter(|c| c.profile.is_some()).map(|c| c.user.clone())}</small>
                </span>
            </button>
            <label class="search">
                <Icon name="search" />
                <input
                    type="search"
                    aria-label=t!("search")
                    placeholder=t!("search")
                    maxlength="200"
                    prop:value=router.search
                    on:input=move |event| router.set_search(event_target_value(&event))
                    on:keydown=on_key
                />
            </label>
            <button class="way-in" aria-label=t!("scan") on:click=move |_| popups.open(Popup::Scan)><Icon name="scan" /><span>{t!("scan")}</span></button>
            <button class="way-in" aria-label=t!("my-work") on:click=move |_| router.show(Page::Work)><Icon name="clipboard-list" /><span>{t!("my-work")}</span></button>
            <button class="way-in" aria-label=t!("map") on:click=move |_| router.show(Page::Map)><Icon name="map" /><span>{t!("map")}</span></button>
            <Show when=move || status.read().unread != 0>
                <button class="unread" aria-label=move || format!("{}. {}", t!("inbox"), t!("unread-count", count = status.read().unread)) on:click=move |_| router.show(Page::Inbox)>
                    <Icon name="bell" /><strong>{move || count(status.read().unread)}</strong>
                </button>
            </Show>
            <button class="quiet link" data-tone=move || link.get().2 on:click=move |_| popups.open(Popup::Mode)>
                <Icon name=Signal::derive(move || link.get().0.to_owned()) />
                <span>
                    <b>{move || mode_name(mode.get())}</b>
                    <span role="status">{move || link.get().1}</span>
                </span>
            </button>
            <Show when=move || unsent.get().total() != 0>
                <button
                    class="indicator"
                    class:troubled=troubled
                    on:click=move |_| router.show(Page::Changes)
                >
                    <span class="unseen">{move || t!("uncommitted-changes-count", count = unsent.get().total())}</span>
                    <Icon name=Signal::derive(move || {
                        if troubled() { "circle-alert" } else { "pencil" }.to_owned()
                    }) />
                    <strong aria-hidden="true">{move || count(unsent.get().total())}</strong>
                    <span aria-hidden="true">{t!("uncommitted")}</span>
                </button>
            </Show>
            <button
                class="sync"
                class:primary=commits
                aria-busy=move || busy().to_string()
                on:click=move |_| syncing.start(Selection::All)
            >
                <Icon name=Signal::derive(move || {
                    if commits() && !busy() { "cloud-upload" } else { "refresh" }.to_owned()
                }) />
                <span>{move || if commits() { t!("commit") } else { t!("sync") }}</span>
            </button>
        </header>
    }
}

#[component]
pub fn Breadcrumb(opened: Loaded<ObjectView>) -> impl IntoView {
    let router = Router::get();
    let path = Memo::new(move |_| {
        let steps = opened.ready(|view| {
            let items =
                view.ancestors.iter().chain([&view.item]).filter(|item| item.id != ObjectId::TOP);
            items.map(|item| (item.id, item.title(), item.has_list())).collect::<Vec<_>>()
        });
        steps.unwrap_or_default()
    });
    let (status, toasts, popups) = (Device::get().status, Toasts::get(), Popups::get());
    let list = NodeRef::<Ol>::new();
    // A long path scrolls, and its end matters most.
    let show_end = move || {
        drop(
            list.try_get_untracked()
                .flatten()
                .inspect(|list| list.set_scroll_left(list.scroll_width())),
        )
    };
    // The page decides whether Actions takes some of the room.
    Effect::new(move || path.with(|_| router.page.with(|_| request_animation_frame(show_end))));
    let on_key = move |event: KeyboardEvent| {
        let is_typing =
            event_target::<web_sys::Element>(&event).matches("input, textarea").unwrap_or(false);
        match (event.key().to_lowercase().as_str(), event.shift_key()) {
            _ if is_typing || top_dialog().is_some() || !(event.ctrl_key() || event.meta_key()) => {
            }
            ("z", false) => toasts.undo(),
            ("y", _) | ("z", true) => toasts.redo(),
            _ => {}
        }
    };
    let listeners = [
        window_event_listener(resize, move |_| show_end()),
        window_event_listener(keydown, on_key),
    ];
    on_cleanup(move || listeners.into_iter().for_each(|listener| listener.remove()));
    let undo = Memo::new(move |_| status.read().undo.clone());
    let actions = move |_| {
        opened
            .ready(|view| Box::new(view.clone()))
            .into_iter()
            .for_each(|view| popups.open(Popup::Actions(view)))
    };
    let step = move |(id, name, has_children): (ObjectId, String, bool)| {
        let page = if has_children { Page::List } else { Page::Details };
        view! {
            <li>
                <Icon name="chevron-right" />
                <button class="quiet" on:click=move |_| router.go(id, page)>{name}</button>
            </li>
        }
    };
    view! {
        <nav class="breadcrumb" aria-label=t!("path")>
            <button
                class="quiet"
                aria-label=t!("back")
                disabled=move || !router.can_go_back()
                on:click=move |_| router.back()
            >
                <Icon name="arrow-left" />
            </button>
            <button class="quiet" aria-label=t!("top") on:click=move |_| router.go(ObjectId::TOP, Page::List)>
                <Icon name="house" />
            </button>
            <ol node_ref=list>{move || path.get().into_iter().map(step).collect_view()}</ol>
            <button
                class="quiet"
                aria-label=t!("undo")
                title=move || undo.get().map(|what| t!("undo-what", what = what))
                disabled=move || undo.read().is_none()
                on:click=move |_| toasts.undo()
            >
                <Icon name="undo" />
                <span class="word">{t!("undo")}</span>
            </button>
            <button class="quiet object-actions" aria-label=t!("actions") on:click=actions>
                <Icon name="ellipsis" />
                <span class="word">{t!("actions")}</span>
            </button>
        </nav>
    }
}

/// Shown only where there is room for one pane.
#[component]
pub fn BottomBar() -> impl IntoView {
    let (router, popups, unsent) = (Router::get(), Popups::get(), unsent());
    let tab = move |page: Page, icon: &'static str, label: String| {
        let badge = move || {
            let total = unsent.get().total();
            let troubled = total > unsent.get().pending;
            (page == Page::Changes && total > 0)
                .then(|| view! { <b class="badge" class:troubled=troubled>{count(total)}</b> })
        };
        view! {
            <button
                class="quiet"
                aria-current=move || (router.page.get() == page).then_some("page")
                on:click=move |_| router.show(page)
            >
                <Icon name=icon />
                {label}
                {badge}
            </button>
        }
    };
    view! {
        <nav class="bottom-bar" aria-label=t!("panes")>
            {tab(Page::List, "list", t!("browse"))}
            {tab(Page::Details, "sliders", t!("details"))}
            <button class="quiet" on:click=move |_| popups.open(Popup::Scan)><Icon name="scan" />{t!("scan")}</button>
            {tab(Page::Map, "map", t!("map"))}
            {tab(Page::Changes, "pencil", t!("changes"))}
        </nav>
    }
}
