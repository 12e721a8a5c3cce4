//! The branch downloads that are running or have failed.

use leptos::prelude::*;
use walkdown_api::{CancelDownload, Download, StartDownload};
use walkdown_model::ObjectId;

use crate::app::Device;
use crate::controls::Icon;
use crate::format::{count, counted};
use crate::toast::Toasts;

#[component]
pub fn Downloads() -> impl IntoView {
    let status = Device::get().status;
    let shown = move || {
        let status = status.read();
        let active = status.downloads.iter().filter(|found| found.running || found.error.is_some());
        active.map(|download| download.id).collect::<Vec<_>>()
    };
    view! { <div class="downloads"><For each=shown key=|id| *id children=strip /></div> }
}

/// Its buttons stay the same nodes while the numbers change, or a tap could fall between them.
fn strip(id: ObjectId) -> impl IntoView {
    let (status, toasts) = (Device::get().status, Toasts::get());
    let download = Memo::new(move |_| status.read().downloads.iter().find(|d| d.id == id).cloned());
    let failed = move || download.get().is_some_and(|download| download.error.is_some());
    let text = |Download { name, received, total, error, .. }| match (error, total) {
        (Some(error), _) => format!("The download of {name} stopped. {error}."),
        (None, None) => format!("Downloading {name}…"),
        (None, Some(total)) => {
            format!(
                "Downloading {name}: {} of {}",
                count(received.min(total)),
                counted(total, "object")
            )
        }
    };
    let share = move || {
        download.get().and_then(|d| Some(f64::from(d.received) / f64::from(d.total?.max(1))))
    };
    view! {
        <div class="download" class:bad=failed>
            <Icon name=Signal::derive(move || if failed() { "circle-alert" } else { "download" }.to_owned()) />
            <span>{move || download.get().map(text)}</span>
            <progress hidden=failed aria-label="Download" value=share />
            <button hidden=move || !failed() on:click=move |_| toasts.run(StartDownload { id })>
                "Try again"
            </button>
            <button on:click=move |_| toasts.run(CancelDownload { id })>"Cancel"</button>
        </div>
    }
}
