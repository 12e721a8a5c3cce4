//! The hits of a search, in place of the child list.

use std::sync::Arc;

use leptos::prelude::*;
use walkdown_api::{Item, Search};
use walkdown_markup::Data;

use crate::controls::{Icon, object_list};
use crate::load::{LoadedExt, load};
use crate::models::Rows;
use crate::route::Router;
use crate::template::Scope;

const LIMIT: u32 = 200;

#[component]
pub fn SearchResults() -> impl IntoView {
    let search = Router::get().search;
    let hits = load(move || Some(Search { text: search.get(), limit: LIMIT }));
    let summary = move || {
        let found = hits.ready(|hits| match (hits.items.len() as u32, hits.more) {
            (0, _) => t!("nothing-matches"),
            (found, false) => t!("objects", count = found),
            (found, true) => t!("first-hits", count = found),
        });
        found.or_else(|| hits.failure()).unwrap_or(t!("searching"))
    };
    let list = move || {
        let rows = Rows {
            name: format!("search {}", search.get()),
            count: Signal::derive(move || hits.ready(|hits| hits.items.len() as u32).unwrap_or(0)),
            in_sight: RwSignal::new(0..0),
            reveal: Signal::stored(None),
            are_roots: false,
            item: Arc::new(move |row| {
                hits.ready(|hits| hits.items.get(row as usize).map(located))?
            }),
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
            </header>
            <p data-style="Notice" hidden=move || hits.ready(|hits| hits.everywhere).unwrap_or(true)>
                <Icon name="info" />
                {t!("searched-device-only")}
            </p>
            <div class="stack hits">{list}</div>
        </section>
    }
}

/// Hits with one name are told apart by where they are.
fn located((item, path): &(Item, Vec<String>)) -> Item {
    let path = path.join(" › ");
    let parts = [item.description.as_str(), &path].into_iter().filter(|part| !part.is_empty());
    Item { description: parts.collect::<Vec<_>>().join(" · "), ..item.clone() }
}
