//! The children of an object, of which only the rows in sight are read.

use std::ops::Range;
use std::sync::Arc;

use leptos::prelude::*;
use walkdown_api::{
    Arrangement, Children, Download, DownloadState, Hits, Item, LinkState, Listing, Mode,
    ObjectView, Offline, SearchServer, StartDownload, Total, Wanted,
};
use walkdown_markup::{Data, Model, ViewModel};
use walkdown_model::{ObjectId, Value};

use super::Handle;
use crate::format::{display, figure, shown, whereabouts};
use crate::language::spoken;
use crate::load::{Loaded, LoadedExt, load};
use crate::popups::Popup;
use crate::services::Services;

/// Rows are read in whole pages, one more on each side of those in sight.
const PAGE: u32 = 50;
const REMOTE_ROWS: u32 = 200;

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
    /// Where to ask for rows that are not in sight.
    pub source: Option<(ObjectId, Memo<Arrangement>)>,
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
    /// The results of a query object that only the server has.
    remote: Loaded<Hits>,
    arrangement: Memo<Arrangement>,
    rows: Rows,
    services: Services,
}

impl Folder {
    pub(super) const NAMES: [&str; 11] = [
        "Totals",
        "ArrangeCommand",
        "ArrangeLabel",
        "SelectCommand",
        "SelectLabel",
        "Children",
        "Notice",
        "ChildSummary",
        "DownloadLabel",
        "DownloadCommand",
        "CreateCommand",
    ];

    pub(super) fn new(handle: Handle) -> Self {
        let Handle { id, loaded: view, services } = handle;
        let opened = services.opened;
        let in_sight = RwSignal::new(0..0);
        let pages = Memo::new(move |_| {
            let rows = in_sight.get();
            (rows.start / PAGE).saturating_sub(1)..rows.end / PAGE + 2
        });
        let arrangement =
            Memo::new(move |_| services.arrangements.read().get(&id).cloned().unwrap_or_default());
        let is_query = Memo::new(move |_| view.ready(|view| view.item.is_query));
        let remote = load(move || {
            is_query.get()?.then(|| SearchServer {
                wanted: Wanted::Results(id, arrangement.get()),
                limit: REMOTE_ROWS,
            })
        });
        let listing = load(move || {
            let pages = pages.get();
            Some(Children {
                parent: id,
                offset: pages.start * PAGE,
                limit: pages.len() as u32 * PAGE,
                arrangement: arrangement.get(),
            })
        });
        let is_child = move |view: &ObjectView| view.item.id != id && view.parent() == id;
        let rows = Rows {
            name: id.to_string(),
            count: Memo::new(move |_| {
                listing
                    .ready(|listing| {
                        listing.total + remote.ready(|hits| hits.items.len() as u32).unwrap_or(0)
                    })
                    .unwrap_or(0)
            })
            .into(),
            in_sight,
            reveal: Memo::new(move |_| {
                opened.ready(|view| {
                    (is_child(view)
                        && !view.item.has_list()
                        && *arrangement.read() == Arrangement::default())
                    .then_some(view.index)
                })?
            })
            .into(),
            item: Arc::new(move |row| {
                listing.ready(|read| match row.checked_sub(read.total) {
                    Some(beyond) => {
                        remote.ready(|hits| hits.items.get(beyond as usize).map(located))?
                    }
                    None => with_sort_value(read, row.checked_sub(read.offset)? as usize),
                })?
            }),
            source: Some((id, arrangement)),
            are_roots: id == ObjectId::TOP,
        };

        handle.fetch_children();
        Self { id, view, listing, remote, arrangement, rows, services }
    }

    /// Answers to [`Self::NAMES`].
    pub(super) fn get(&self, name: &str) -> Data {
        let (id, Services { toasts, selected, .. }) = (self.id, self.services);
        match name {
            "Children" => Data::model(self.rows.clone()),
            "Notice" => self.notice().into(),
            "ChildSummary" => self.summary().into(),
            "Totals" => self.totals(),
            "ArrangeLabel" => self.arrange_label().into(),
            "ArrangeCommand" if self.rows.count.get() < 2 && !self.is_arranged() => Data::Null,
            "ArrangeCommand" => self.popup(Popup::Arrange),
            "SelectLabel" => if selected.is_on() { t!("select-all") } else { t!("select") }.into(),
            "SelectCommand" => {
                let rows = self.rows.clone();
                Data::command(move || {
                    if selected.is_on() {
                        selected.add_rows(&rows, 0..rows.count.get_untracked())
                    } else {
                        selected.begin()
                    }
                })
            }
            "DownloadCommand" | "CreateCommand" if self.is_query() => Data::Null,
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

    fn is_query(&self) -> bool {
        self.view.ready(|view| view.item.is_query).unwrap_or(false)
    }

    fn is_arranged(&self) -> bool {
        *self.arrangement.read() != Arrangement::default()
    }

    fn summary(&self) -> Option<String> {
        let (all, listed) = (self.view.ready(|view| view.item.children)?, self.rows.count.get());
        Some(match self.is_query() {
            true => t!("objects", count = listed),
            false if self.arrangement.read().filters.is_empty() => t!("objects", count = all),
            false => t!("objects-of", objects = t!("objects", count = listed), total = all),
        })
    }

    fn totals(&self) -> Data {
        let lines: Vec<_> = self
            .listing
            .ready(|listing| listing.totals.iter().map(total).collect())
            .unwrap_or_default();
        let is_partial =
            !lines.is_empty() && self.remote.ready(|hits| !hits.items.is_empty()) == Some(true);
        Data::List(
            is_partial
                .then(|| t!("on-this-device") + ":")
                .into_iter()
                .chain(lines)
                .map(Data::from)
                .collect(),
        )
    }

    fn arrange_label(&self) -> String {
        let Arrangement { order, filters } = self.arrangement.get();
        let parts = [
            order.map(|order| t!("sorted-by", name = order.field)),
            (!filters.is_empty()).then(|| t!("filters-count", count = filters.len())),
        ];
        parts
            .into_iter()
            .flatten()
            .reduce(|order, filters| format!("{order} · {filters}"))
            .unwrap_or_else(|| t!("sort-and-filter"))
    }

    fn notice(&self) -> Option<String> {
        if let Some(failure) = self.listing.failure() {
            return Some(failure);
        }
        let is_empty = self.listing.ready(|_| self.rows.count.get() == 0)?;
        if self.is_query() {
            return reach_notice(self.remote).or(is_empty.then(|| t!("nothing-matches")));
        }
        let (held, count) =
            (self.view.ready(|view| view.children_held)?, self.listing.ready(|l| l.total)?);
        let status = self.services.device.status.read();
        let fetching = status.visiting == Some(self.id)
            || (matches!(status.link, LinkState::Untried | LinkState::Connected)
                && self.services.device.mode.get() != Mode::Offline);
        let text = match (held, count) {
            (true, 0) if self.is_arranged() => t!("nothing-matches"),
            (true, 0) if self.id == ObjectId::TOP => t!("project-empty"),
            (true, 0) => t!("nothing-below"),
            (true, _) => return None,
            (false, 0) if fetching => t!("loading-from-the-server"),
            // A notice that goes a moment after the rows have come would move them under the finger.
            (false, _) if fetching => return None,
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

/// A hit, told from its namesakes by where it is.
pub fn located((item, path): &(Item, Vec<String>)) -> Item {
    Item { description: whereabouts(item, path), ..item.clone() }
}

/// What the server's part of a search leaves to be said.
pub fn reach_notice(remote: Loaded<Hits>) -> Option<String> {
    match remote.ready(|hits| (hits.everywhere, hits.more)) {
        Some((true, more)) => more.then(|| t!("more-on-server")),
        None if remote.failure().is_none() => None,
        _ => Some(t!("searched-device-only")),
    }
}

/// An item of a sorted list says the value that put it there.
fn with_sort_value(listing: &Listing, index: usize) -> Option<Item> {
    let item = listing.items.get(index)?.clone();
    match listing.sorted_by.get(index).and_then(Option::as_ref) {
        Some(view) => Some(Item {
            description: format!("{} · {}", shown(view), item.description)
                .trim_end_matches([' ', '·'])
                .into(),
            ..item
        }),
        None => Some(item),
    }
}

fn total(Total { keys, figures }: &Total) -> String {
    let spell = |value: &Option<Value>| {
        if let Some(Value::Number(number)) = value {
            figure(*number)
        } else {
            display(value.as_ref(), None)
        }
    };
    let figures =
        figures.iter().map(|(caption, value)| format!("{}: {}", spoken(caption), spell(value)));
    keys.iter().map(spell).chain(figures).collect::<Vec<_>>().join(" · ")
}
