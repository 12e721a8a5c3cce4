//! The hits of a search, in place of the child list.

use std::sync::Arc;
use std::time::Duration;

use leptos::prelude::*;
use walkdown_api::{Search, SearchServer, Wanted};
use walkdown_markup::Data;

use crate::controls::{Icon, object_list};
use crate::load::{LoadedExt, load};
use crate::models::{Rows, located, reach_notice};
use crate::route::Router;
use crate::services::Services;
use crate::template::Scope;

const LIMIT: u32 = 200;
const PAUSE: Duration = Duration::from_millis(300);

#[component]
pub fn SearchResults() -> impl IntoView {
    let Services { selected, router: Router { search, .. }, .. } = Services::get();
    let own = load(move || Some(Search { text: search.get(), limit: LIMIT, among: None }));
    // The server is asked once typing pauses, and its hits count only for the text that they are for.
    let settled = RwSignal::new(None);
    Effect::new(move || {
        let text = search.get();
        settled.set(None);
        let timer = set_timeout_with_handle(move || _ = settled.try_set(Some(text)), PAUSE);
        on_cleanup(move || timer.into_iter().for_each(|timer| timer.clear()));
    });
    let remote = Memo::new(move |_| {
        let text = settled.get()?;
        Some(load(move || Some(SearchServer { wanted: Wanted::Text(text.clone()), limit: LIMIT })))
    });
    let hits = Memo::new(move |_| {
        let theirs = remote
            .get()
            .and_then(|remote| remote.ready(|hits| hits.items.clone()))
            .unwrap_or_default();
        own.ready(|hits| hits.items.iter().chain(&theirs).map(located).collect::<Vec<_>>())
    });
    let notice = move || remote.get().and_then(reach_notice);
    let summary = move || match (hits.read().as_ref().map(Vec::len), own.ready(|hits| hits.more)) {
        (None, _) => own.failure().unwrap_or(t!("searching")),
        (Some(0), _) => t!("nothing-matches"),
        (Some(found), Some(true)) => t!("first-hits", count = found),
        (Some(found), _) => t!("objects", count = found),
    };
    let list = move || {
        let rows = Rows {
            name: format!("search {}", search.get()),
            count: Signal::derive(move || hits.read().as_ref().map_or(0, |hits| hits.len() as u32)),
            in_sight: RwSignal::new(0..0),
            reveal: Signal::stored(None),
            are_roots: false,
            source: None,
            item: Arc::new(move |row| hits.try_read()?.as_ref()?.get(row as usize).cloned()),
        };
        object_list(&Scope::outermost(), rows, 60.0, Data::Null)
    };
    view! {
        <section class="pane page list stack" aria-label=t!("search-results")>
            <header data-style="PaneHeader">
                <div>
                    <h2 data-style="Heading">{t!("search")}</h2>
                    <p data-style="Caption" role="status">{summary}</p>
                </div>
                <button hidden=move || selected.is_on() on:click=move |_| selected.begin()><Icon name="list-checks" />{t!("select")}</button>
            </header>
            <p data-style="Notice" hidden=move || notice().is_none()>
                <Icon name="info" />
                {notice}
            </p>
            <div class="stack hits">{list}</div>
        </section>
    }
}
