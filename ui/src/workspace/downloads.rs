//! The strip of the download that is running or has stopped.

use leptos::prelude::*;
use walkdown_api::{CancelDownload, Download, DownloadState, StartDownload};

use crate::app::Device;
use crate::controls::Icon;
use crate::toast::Toasts;

/// Its buttons stay the same nodes while the numbers change, or a tap could fall between them.
#[component]
pub fn Downloads() -> impl IntoView {
    let (status, toasts) = (Device::get().status, Toasts::get());
    let download = Memo::new(move |_| {
        let is_active = |found: &&Download| {
            matches!(found.state, DownloadState::Running | DownloadState::Failed(_))
        };
        status.read().downloads.iter().find(is_active).cloned()
    });
    let failed =
        move || download.get().is_some_and(|download| download.state != DownloadState::Running);
    let text = move |Download { name, received, total, state, .. }| {
        let queued = status
            .read()
            .downloads
            .iter()
            .filter(|other| other.state == DownloadState::Queued)
            .count();
        let text = match (state, total) {
            (DownloadState::Failed(why), _) => t!("download-stopped", name = name, cause = why),
            (_, None) => t!("downloading-name", name = name),
            (_, Some(total)) => t!(
                "downloading-progress",
                name = name,
                received = received.min(total),
                count = total
            ),
        };
        if queued > 0 { format!("{text} {}", t!("more-queued", count = queued)) } else { text }
    };
    let share = move || {
        download.get().and_then(|d| Some(f64::from(d.received) / f64::from(d.total?.max(1))))
    };
    let retry = move |_| {
        download
            .get()
            .into_iter()
            .for_each(|Download { id, depth, .. }| toasts.run(StartDownload { id, depth }))
    };
    let cancel = move |_| {
        download.get().into_iter().for_each(|Download { id, .. }| toasts.run(CancelDownload { id }))
    };
    view! {
        <div class="strip download" class:bad=failed hidden=move || download.read().is_none()>
            <Icon name=Signal::derive(move || if failed() { "circle-alert" } else { "download" }.to_owned()) />
            <span>{move || download.get().map(text)}</span>
            <progress hidden=failed aria-label=t!("download") value=share />
            <button hidden=move || !failed() on:click=retry>{t!("try-again")}</button>
            <button on:click=cancel>{t!("cancel")}</button>
        </div>
    }
}
