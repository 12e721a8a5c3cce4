//! What is always in sight: search, the state of sync, what is uncommitted, and where the user is.

use leptos::ev::KeyboardEvent;
use leptos::html::Ol;
use leptos::prelude::*;
use walkdown_api::{LinkState, ObjectView, UnsentCounts};
use walkdown_model::ObjectId;

use super::account::Account;
use super::syncing::Syncing;
use crate::app::Device;
use crate::controls::Icon;
use crate::format::{count, counted};
use crate::load::{Loaded, LoadedExt};
use crate::route::{Page, Router};

fn unsent() -> Memo<UnsentCounts> {
    let status = Device::get().status;
    Memo::new(move |_| status.read().current.as_ref().map(|c| c.unsent).unwrap_or_default())
}

#[component]
pub fn TopBar() -> impl IntoView {
    let (router, status, syncing, unsent) =
        (Router::get(), Device::get().status, Syncing::get(), unsent());
    let link = Memo::new(move |_| {
        let status = status.read();
        match status.link {
            _ if status.current.as_ref().is_some_and(|c| c.url.is_none()) => {
                ("server", "Local", "")
            }
            LinkState::Untried => ("cloud", "Not synced yet", ""),
            LinkState::Connected => ("cloud", "Connected", "good"),
            LinkState::Unreachable => ("cloud-off", "Offline", "warn"),
            LinkState::LoginRequired => ("lock", "Login expired", "warn"),
        }
    });
    let troubled = move || unsent.get().total() > unsent.get().pending;
    let commits = move || unsent.get().pending > 0;
    let busy = move || status.read().syncing;
    view! {
        <header class="top-bar">
            <Account />
            <label class="search">
                <Icon name="search" />
                <input
                    type="search"
                    aria-label="Search"
                    placeholder="Search"
                    maxlength="200"
                    prop:value=router.search
                    on:input=move |event| router.set_search(event_target_value(&event))
                    on:keydown=move |event: KeyboardEvent| {
                        if event.key() == "Escape" {
                            router.set_search(String::new());
                        }
                    }
                />
            </label>
            <span class="link" role="status" data-tone=move || link.get().2>
                <Icon name=Signal::derive(move || link.get().0.to_owned()) />
                <span>{move || link.get().1}</span>
            </span>
            <Show when=move || unsent.get().total() != 0>
                <button
                    class="indicator"
                    class:troubled=troubled
                    aria-label=move || counted(unsent.get().total(), "uncommitted change")
                    on:click=move |_| router.show(Page::Changes)
                >
                    <Icon name=Signal::derive(move || {
                        if troubled() { "circle-alert" } else { "pencil" }.to_owned()
                    }) />
                    <strong>{move || count(unsent.get().total())}</strong>
                    <span>"uncommitted"</span>
                </button>
            </Show>
            <button
                class="sync"
                class:primary=commits
                aria-busy=move || busy().to_string()
                on:click=move |_| syncing.start()
            >
                <Icon name=Signal::derive(move || {
                    if commits() && !busy() { "cloud-upload" } else { "refresh" }.to_owned()
                }) />
                <span>{move || if commits() { "Commit" } else { "Sync" }}</span>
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
            items.map(|item| (item.id, item.name.clone(), item.children > 0)).collect::<Vec<_>>()
        });
        steps.unwrap_or_default()
    });
    let list = NodeRef::<Ol>::new();
    // A long path scrolls, and its end matters most.
    Effect::new(move || {
        path.track();
        request_animation_frame(move || {
            list.try_get_untracked()
                .flatten()
                .inspect(|list| list.set_scroll_left(list.scroll_width()));
        });
    });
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
        <nav class="breadcrumb" aria-label="Path">
            <button
                class="quiet"
                aria-label="Back"
                disabled=move || !router.can_go_back()
                on:click=move |_| router.back()
            >
                <Icon name="arrow-left" />
            </button>
            <button class="quiet" aria-label="Top" on:click=move |_| router.go(ObjectId::TOP, Page::List)>
                <Icon name="house" />
            </button>
            <ol node_ref=list>{move || path.get().into_iter().map(step).collect_view()}</ol>
        </nav>
    }
}

/// Shown only where there is room for one pane.
#[component]
pub fn BottomBar() -> impl IntoView {
    let (router, unsent) = (Router::get(), unsent());
    let tab = move |page: Page, icon: &'static str, label: &'static str| {
        let badge = move || {
            let total = unsent.get().total();
            (page == Page::Changes && total > 0)
                .then(|| view! { <b class="badge">{count(total)}</b> })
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
        <nav class="bottom-bar" aria-label="Panes">
            {tab(Page::List, "list", "Browse")}
            {tab(Page::Details, "sliders", "Details")}
            {tab(Page::Changes, "pencil", "Changes")}
        </nav>
    }
}
