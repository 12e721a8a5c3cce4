//! The object whose children are listed.

use std::sync::Arc;

use leptos::prelude::*;
use walkdown_api::{
    Children, Download, DownloadState, LinkState, Mode, ObjectView, Offline, Open, StartDownload,
    Visit,
};
use walkdown_model::ObjectId;

use super::Rows;
use super::item::item_value;
use crate::app::Device;
use crate::format::counted;
use crate::load::{Loaded, LoadedExt, load};
use crate::popups::{Popup, Popups};
use crate::template::{Data, ViewModel};
use crate::toast::Toasts;

/// Rows are read in whole pages, one more on each side of those in sight.
const PAGE: u32 = 50;

pub struct FolderModel {
    id: ObjectId,
    view: Loaded<ObjectView>,
    listing: Loaded<walkdown_api::Listing>,
    rows: Rows,
    device: Device,
    toasts: Toasts,
    popups: Popups,
}

impl FolderModel {
    /// `reveal` is the row of the child that is open.
    pub fn new(id: ObjectId, reveal: Signal<Option<u32>>) -> Self {
        let (device, toasts) = (Device::get(), Toasts::get());
        let in_sight = RwSignal::new(0..0);
        let pages = Memo::new(move |_| {
            let rows = in_sight.get();
            (rows.start / PAGE).saturating_sub(1)..rows.end / PAGE + 2
        });
        let listing = load(move || {
            let pages = pages.get();
            Some(Children {
                parent: id,
                offset: pages.start * PAGE,
                limit: pages.len() as u32 * PAGE,
            })
        });
        let rows = Rows {
            name: id.to_string(),
            count: Memo::new(move |_| listing.ready(|listing| listing.total).unwrap_or(0)).into(),
            in_sight,
            reveal,
            item: Arc::new(move |row| {
                listing
                    .ready(|read| read.items.get(row.checked_sub(read.offset)? as usize).cloned())?
            }),
        };

        // Asks at once, and again whenever it may work now or has become necessary.
        let view = load(move || Some(Open { id }));
        let chance = Memo::new(move |_| {
            let connected = device.status.read().link == LinkState::Connected;
            (connected, device.mode.get(), view.ready(|view| view.children_held))
        });
        Effect::new(move || {
            if chance.get().2 == Some(false) {
                toasts.run(Visit { id });
            }
        });
        Self { id, view, listing, rows, device, toasts, popups: Popups::get() }
    }

    fn notice(&self) -> Option<String> {
        if let Some(failure) = self.listing.failure() {
            return Some(failure);
        }
        let (held, count) =
            (self.view.ready(|view| view.children_held)?, self.listing.ready(|l| l.total)?);
        let status = self.device.status.read();
        let fetching = status.visiting == Some(self.id)
            || (matches!(status.link, LinkState::Untried | LinkState::Connected)
                && self.device.mode.get() != Mode::Offline);
        let text = match (held, count) {
            (true, 0) if self.id == ObjectId::TOP => "This project has no objects yet.",
            (true, 0) => "There is nothing below this object.",
            (true, _) => return None,
            (false, _) if fetching => "Loading from the server…",
            (false, 0) => {
                "This branch is not on the device. Download it when the server is in reach."
            }
            (false, _) => "Only a part of this list is on the device.",
        };
        Some(text.into())
    }

    /// The unfinished download of this branch.
    fn download(&self) -> Option<Download> {
        self.device.status.read().downloads.iter().find(|download| download.id == self.id).cloned()
    }

    fn popup(&self, popup: fn(walkdown_api::Item) -> Popup) -> Data {
        let (popups, item) = (self.popups, self.view.ready(|view| view.item.clone()));
        item.map(|item| Data::command(move || popups.open(popup(item.clone())))).into()
    }
}

impl ViewModel for FolderModel {
    fn get(&self, name: &str) -> Data {
        let (id, toasts) = (self.id, self.toasts);
        match name {
            "Children" => Data::model(self.rows.clone()),
            "Notice" => self.notice().into(),
            "ChildSummary" => self
                .view
                .ready(|view| counted(view.item.children + view.item.documents, "object"))
                .into(),
            "DownloadLabel" if self.download().is_some_and(|begun| begun.received > 0) => {
                "Resume download".into()
            }
            "DownloadLabel" if id == ObjectId::TOP => "Download all".into(),
            "DownloadLabel" => "Download".into(),
            "DownloadCommand" => match self.download() {
                Some(Download {
                    state: DownloadState::Running | DownloadState::Queued, ..
                }) => Data::Null,
                Some(Download { depth, received: 1.., .. }) => {
                    Data::command(move || toasts.run(StartDownload { id, depth }))
                }
                _ if self.view.ready(|view| view.item.offline) == Some(Offline::Whole) => {
                    Data::Null
                }
                _ => self.popup(Popup::Download),
            },
            "CreateCommand" => self.popup(Popup::Create),
            _ => self.view.ready(|view| item_value(&view.item, name)).into(),
        }
    }
}
