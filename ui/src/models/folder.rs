//! The children of an object, of which only the rows in sight are read.

use std::ops::Range;
use std::sync::Arc;

use leptos::prelude::*;
use walkdown_api::{
    Children, Download, DownloadState, Item, LinkState, Listing, Mode, ObjectView, Offline,
    StartDownload, Visit,
};
use walkdown_markup::{Data, Model, ViewModel};
use walkdown_model::ObjectId;

use super::Handle;
use crate::load::{Loaded, LoadedExt, load};
use crate::popups::Popup;
use crate::services::Services;

/// Rows are read in whole pages, one more on each side of those in sight.
const PAGE: u32 = 50;

/// A list of objects of any length.
#[derive(Clone)]
pub struct Rows {
    /// Names the list, so that its scroll position can be remembered.
    pub name: String,
    pub count: Signal<u32>,
    /// Set by the list control.
    pub in_sight: RwSignal<Range<u32>>,
    /// A row to bring into sight.
    pub reveal: Signal<Option<u32>>,
    pub item: Arc<dyn Fn(u32) -> Option<Item> + Send + Sync>,
    pub are_roots: bool,
}

impl ViewModel for Rows {
    fn get(&self, name: &str) -> Option<Data> {
        match name {
            "Count" => Some(self.count.get().into()),
            "Items" => Some(Data::model(self.clone())),
            _ => None,
        }
    }

    fn model(&self) -> Model {
        Model::Children
    }

    fn identity(&self) -> String {
        format!("rows {}", self.name)
    }
}

pub(super) struct Folder {
    id: ObjectId,
    view: Loaded<ObjectView>,
    listing: Loaded<Listing>,
    rows: Rows,
    services: Services,
}

impl Folder {
    pub(super) const NAMES: [&str; 6] =
        ["Children", "Notice", "ChildSummary", "DownloadLabel", "DownloadCommand", "CreateCommand"];

    pub(super) fn new(Handle { id, loaded: view, services }: Handle) -> Self {
        let Services { device, toasts, opened, .. } = services;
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
        let is_child = move |view: &ObjectView| {
            view.item.id != id
                && view.ancestors.last().map_or(ObjectId::TOP, |parent| parent.id) == id
        };
        let rows = Rows {
            name: id.to_string(),
            count: Memo::new(move |_| listing.ready(|listing| listing.total).unwrap_or(0)).into(),
            in_sight,
            reveal: Memo::new(move |_| {
                opened.ready(|view| {
                    (is_child(view) && view.item.children == 0).then_some(view.index)
                })?
            })
            .into(),
            item: Arc::new(move |row| {
                listing
                    .ready(|read| read.items.get(row.checked_sub(read.offset)? as usize).cloned())?
            }),
            are_roots: id == ObjectId::TOP,
        };

        // Asks at once, and again whenever it may work now or has become necessary.
        let chance = Memo::new(move |_| {
            let connected = device.status.read().link == LinkState::Connected;
            (connected, device.mode.get(), view.ready(|view| view.children_held))
        });
        Effect::new(move || {
            if chance.get().2 == Some(false) {
                toasts.run(Visit { id });
            }
        });
        Self { id, view, listing, rows, services }
    }

    /// Answers to [`Self::NAMES`].
    pub(super) fn get(&self, name: &str) -> Data {
        let (id, toasts) = (self.id, self.services.toasts);
        match name {
            "Children" => Data::model(self.rows.clone()),
            "Notice" => self.notice().into(),
            "ChildSummary" => self
                .view
                .ready(|view| t!("objects", count = view.item.children + view.item.documents))
                .into(),
            "DownloadLabel" if self.download().is_some_and(|begun| begun.received > 0) => {
                t!("resume-download").into()
            }
            "DownloadLabel" if id == ObjectId::TOP => t!("download-all").into(),
            "DownloadLabel" => t!("download").into(),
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
            _ => self.popup(Popup::Create),
        }
    }

    fn notice(&self) -> Option<String> {
        if let Some(failure) = self.listing.failure() {
            return Some(failure);
        }
        let (held, count) =
            (self.view.ready(|view| view.children_held)?, self.listing.ready(|l| l.total)?);
        let status = self.services.device.status.read();
        let fetching = status.visiting == Some(self.id)
            || (matches!(status.link, LinkState::Untried | LinkState::Connected)
                && self.services.device.mode.get() != Mode::Offline);
        let text = match (held, count) {
            (true, 0) if self.id == ObjectId::TOP => t!("project-empty"),
            (true, 0) => t!("nothing-below"),
            (true, _) => return None,
            (false, _) if fetching => t!("loading-from-the-server"),
            (false, 0) => {
                t!("branch-not-here")
            }
            (false, _) => t!("list-partly-here"),
        };
        Some(text)
    }

    /// The unfinished download of this branch.
    fn download(&self) -> Option<Download> {
        self.services
            .device
            .status
            .read()
            .downloads
            .iter()
            .find(|download| download.id == self.id)
            .cloned()
    }

    fn popup(&self, popup: fn(Item) -> Popup) -> Data {
        let (popups, item) = (self.services.popups, self.view.ready(|view| view.item.clone()));
        item.map(|item| Data::command(move || popups.open(popup(item.clone())))).into()
    }
}
