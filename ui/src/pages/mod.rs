//! The pages that stand in place of the three panes.

mod bin;
mod changes;
mod devices;
mod inbox;
mod offline;
mod settings;
mod work;

use leptos::prelude::*;

use crate::route::Page;

pub fn page(page: Page) -> Option<AnyView> {
    match page {
        Page::List | Page::Details => None,
        Page::Changes => Some(view! { <changes::ChangesPage /> }.into_any()),
        Page::Offline => Some(view! { <offline::OfflinePage /> }.into_any()),
        Page::Bin => Some(view! { <bin::BinPage /> }.into_any()),
        Page::Map => Some(view! { <crate::map::MapPage /> }.into_any()),
        Page::Work => Some(view! { <work::WorkPage /> }.into_any()),
        Page::Inbox => Some(view! { <inbox::InboxPage /> }.into_any()),
        Page::Settings | Page::Devices => {
            Some(view! { <settings::SettingsPage at_devices=page == Page::Devices /> }.into_any())
        }
    }
}

#[component]
fn Frame(
    title: String,
    #[prop(into)] summary: Signal<String>,
    #[prop(optional)] actions: Option<AnyView>,
    children: Children,
) -> impl IntoView {
    view! {
        <section class="pane page" aria-label=title.clone()>
            <header data-style="PaneHeader">
                <div>
                    <h2 data-style="Heading">{title.clone()}</h2>
                    <p data-style="Caption">{summary}</p>
                </div>
                <div class="actions">{actions}</div>
            </header>
            {children()}
        </section>
    }
}
