//! The branches on the device, and those that wait to be downloaded.

use leptos::prelude::*;
use walkdown_api::{
    Branch, Branches, CancelDownload, CheckOut, Download, DownloadState, RefreshBranch,
    RemoveBranch, StartDownload,
};
use walkdown_model::ObjectId;
use walkdown_model::text::size;

use super::Frame;
use crate::app::Device;
use crate::controls::Icon;
use crate::format::age;
use crate::load::{LoadedExt, load};
use crate::route::{Page, Router};
use crate::toast::Toasts;

#[component]
pub fn OfflinePage() -> impl IntoView {
    let status = Device::get().status;
    let loaded = load(move || Some(Branches).inspect(|_| status.track()));
    let summary = Signal::derive(move || match loaded.ready(|list| list.branches.len()) {
        Some(0) => t!("no-branches"),
        Some(_) => t!("branches-meaning"),
        None => loaded.failure().unwrap_or(t!("loading")),
    });
    let updated = Signal::derive(move || {
        let at = loaded.ready(|list| list.updated_at)??;
        Some(t!("updated-ago", age = age(at, status.read().clock_lead.unwrap_or(0))))
    });
    let ids = move || {
        loaded
            .ready(|list| list.branches.iter().map(|b| b.download.id).collect::<Vec<_>>())
            .unwrap_or_default()
    };
    let row = move |id| {
        let find = move |_: Option<&_>| {
            loaded.ready(|list| list.branches.iter().find(|b| b.download.id == id).cloned())?
        };
        entry(id, Memo::new(find), updated)
    };
    view! {
        <Frame title=t!("offline-branches") summary>
            <ul class="entries"><For each=ids key=|id| *id children=row /></ul>
        </Frame>
    }
}

/// Its buttons stay the same nodes while the numbers change, or a tap could fall between them.
fn entry(
    id: ObjectId,
    branch: Memo<Option<Branch>>,
    updated: Signal<Option<String>>,
) -> impl IntoView {
    let (router, toasts) = (Router::get(), Toasts::get());
    let state = Memo::new(move |_| branch.get().map(|branch| branch.download.state));
    let held = move || branch.get().is_some_and(|branch| branch.checked_out);
    let facts =
        move |Branch { download: Download { depth, state, total, .. }, size: here, .. }| {
            let unfinished = total.filter(|_| state != DownloadState::Complete);
            let objects = t!("objects", count = here.objects);
            let facts = [
                Some(
                    unfinished
                        .map(|total| t!("objects-of", objects = &objects, total = total))
                        .unwrap_or(objects),
                ),
                Some(size(here.bytes)),
                depth.map(|depth| t!("levels-deep", count = depth)),
                updated.get().filter(|_| here.objects > 0),
            ];
            facts.into_iter().flatten().collect::<Vec<_>>().join(" · ")
        };
    let chip = move |state| {
        let (icon, word, tone) = match state {
            DownloadState::Complete => ("circle-check", t!("complete"), "good"),
            DownloadState::Running => ("download", t!("downloading"), ""),
            DownloadState::Queued => ("circle-dashed", t!("in-the-queue"), ""),
            DownloadState::Paused => ("circle-dashed", t!("cancelled"), "warn"),
            DownloadState::Failed(_) => ("circle-alert", t!("stopped"), "bad"),
        };
        view! { <span class=format!("chip {tone}")><Icon name=icon />{word}</span> }
    };
    let unless = move |wanted: fn(&DownloadState) -> bool| {
        move || !state.read().as_ref().is_some_and(wanted)
    };
    let resume = move |_| {
        toasts.run(StartDownload { id, depth: branch.get().and_then(|b| b.download.depth) })
    };
    let asking = RwSignal::new(false);
    let remove = move |_| {
        asking.set(false);
        toasts.run(RemoveBranch { id });
    };
    let refresh = move |_| {
        toasts.run_then(RefreshBranch { id }, move |()| toasts.good(t!("branch-up-to-date")))
    };
    view! {
        <li>
            <button class="quiet what" on:click=move |_| router.go(id, Page::List)>
                <span class="head">
                    <strong>{move || branch.get().map(|branch| Some(branch.download.name).filter(|name| !name.is_empty()).unwrap_or_else(|| t!("branch-hidden")))}</strong>
                    {move || state.get().map(chip)}
                    <span class="chip" hidden=move || !held()><Icon name="lock" />{t!("checked-out")}</span>
                </span>
                <small>{move || branch.get().map(facts)}</small>
            </button>
            <div class="actions">
                <button hidden=unless(|s| matches!(s, DownloadState::Paused | DownloadState::Failed(_))) on:click=resume>
                    {t!("resume")}
                </button>
                <button
                    hidden=unless(|s| matches!(s, DownloadState::Queued | DownloadState::Running))
                    on:click=move |_| toasts.run(CancelDownload { id })
                >
                    {t!("cancel")}
                </button>
                <button hidden=unless(|s| *s == DownloadState::Complete) on:click=refresh>{t!("refresh")}</button>
                <button on:click=move |_| toasts.run(CheckOut { id, held: !held() })>
                    {move || if held() { t!("check-in") } else { t!("check-out") }}
                </button>
                <button hidden=move || !asking.get() on:click=remove>{t!("yes-remove-it")}</button>
                <button on:click=move |_| asking.update(|asking| *asking = !*asking)>
                    {move || if asking.get() { t!("keep-it") } else { t!("remove") }}
                </button>
            </div>
        </li>
    }
}
