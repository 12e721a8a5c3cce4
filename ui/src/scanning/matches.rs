//! What a scan has found, unless that was just one object.

use leptos::prelude::*;
use walkdown_api::{Match, Scan, ScanKind, ScanReach, Scanned};

use crate::format::whereabouts;
use crate::language::spoken;
use crate::popups::Popup;
use crate::services::Services;

/// The title of the dialog, and its content.
pub fn matches(
    Scan { text, kind, .. }: Scan,
    Scanned { matches, more, reach, .. }: Scanned,
) -> (String, AnyView) {
    let Services { popups, router, .. } = Services::get();
    let title = match matches.len() {
        0 if reach == ScanReach::Device => t!("searching"),
        0 => t!("no-match"),
        count if more => t!("first-hits", count = count),
        count => t!("matches-count", count = count),
    };
    let entry = move |Match { item, path, likeness }| {
        let chip = likeness
            .map(|percent| format!("{percent}\u{a0}%"))
            .or(item.is_remote.then(|| t!("on-the-server")));
        let (name, place) = (item.name.clone(), whereabouts(&item, &path));
        let open = move |_| {
            popups.close();
            router.open_hit(&item, || ());
        };
        view! {
            <button class="quiet what" on:click=open>
                <span class="head"><strong>{name}</strong>{chip.map(|text| view! { <span class="chip">{text}</span> })}</span>
                <small>{place}</small>
            </button>
        }
    };
    let reach = match reach {
        ScanReach::Everywhere => None,
        ScanReach::Device => Some(
            view! { <p class="doing" role="status"><progress />{t!("asking-server")}</p> }
                .into_any(),
        ),
        ScanReach::DeviceOnly(why) => {
            Some(view! { <p class="note" role="status">{spoken(&why)}</p> }.into_any())
        }
    };
    let words: String = text.trim().chars().take(200).collect();
    let search = move |_| {
        popups.close();
        router.set_search(words.clone());
    };
    let body = view! {
        <pre class="scanned">{if text.trim().is_empty() { t!("no-text-read") } else { text }}</pre>
        <div class="options">{matches.into_iter().map(entry).collect_view()}</div>
        {reach}
        <div class="actions">
            <button hidden=kind == ScanKind::Nameplate on:click=search>{t!("search-for-it")}</button>
            <button class="primary" on:click=move |_| popups.open(Popup::Scan)>{t!("scan-again")}</button>
        </div>
    };
    (title, body.into_any())
}
