//! Where the user is. Each step is an entry in the window's history, so Back works everywhere.

use leptos::ev::popstate;
use leptos::prelude::*;
use serde::{Deserialize, Serialize};
use walkdown_api::{ConnectionKey, Item, Reach};
use walkdown_model::{Field, ObjectId};

use crate::controls::top_dialog;
use crate::toast::Toasts;
use crate::viewer::Focus;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Route {
    pub object: ObjectId,
    pub page: Page,
    /// While it is not blank, its hits stand in place of the child list.
    pub search: String,
    /// How many steps Back can take.
    steps: u32,
    /// History outlives a switch to another project, where its objects mean nothing.
    project: ConnectionKey,
}

/// A narrow window shows one of `List` and `Details`; a wider one shows both.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Page {
    List,
    Details,
    Changes,
    Offline,
    Bin,
    Settings,
    Map,
    /// The settings, from their part on devices.
    Devices,
    Work,
    Inbox,
}

#[derive(Clone, Copy)]
pub struct Router {
    route: RwSignal<Route>,
    pub object: Memo<ObjectId>,
    pub page: Memo<Page>,
    pub search: Memo<String>,
    /// A field whose editor is to scroll into sight.
    pub spotlight: RwSignal<Option<(ObjectId, Field)>>,
    /// A document, and what its viewer is to show of it.
    pub focus: RwSignal<Option<(ObjectId, Focus)>>,
    toasts: Toasts,
}

impl Router {
    pub fn provide(project: ConnectionKey) -> Self {
        let recorded = move || {
            let json = window().history().ok()?.state().ok()?.as_string()?;
            serde_json::from_str(&json).ok().filter(|route: &Route| route.project == project)
        };
        let start = move || {
            let (object, page) = (ObjectId::TOP, Page::List);
            recorded().unwrap_or(Route { object, page, search: String::new(), steps: 0, project })
        };
        let route = RwSignal::new(start());
        let listener = window_event_listener(popstate, move |_| match top_dialog() {
            // Back is meant for the dialog, so the page under it stays.
            Some(dialog) => {
                dialog.close();
                note_in_history(&route.get_untracked(), true);
            }
            None => route.set(start()),
        });
        on_cleanup(move || listener.remove());
        let router = Self {
            route,
            object: Memo::new(move |_| route.read().object),
            page: Memo::new(move |_| route.read().page),
            search: Memo::new(move |_| route.read().search.clone()),
            spotlight: RwSignal::new(None),
            focus: RwSignal::new(None),
            toasts: Toasts::get(),
        };
        provide_context(router);
        router
    }

    pub fn get() -> Self {
        expect_context()
    }

    pub fn go(self, object: ObjectId, page: Page) {
        if let Some(now) = self.route.try_get_untracked() {
            self.push(Route { object, page, search: String::new(), ..now });
        }
    }

    pub fn go_to_field(self, object: ObjectId, field: Option<Field>) {
        self.spotlight.set(field.map(|field| (object, field)));
        self.go(object, Page::Details);
    }

    /// Shows the children of an object that has some. A search hit is wanted for itself.
    pub fn open(self, item: &Item) {
        self.reach(item, self.search.read_untracked().is_empty(), || ());
    }

    /// Shows the object itself. `then` is called once it is open.
    pub fn open_hit(self, item: &Item, then: impl FnOnce() + 'static) {
        self.reach(item, false, then);
    }

    fn reach(self, item: &Item, is_browsing: bool, then: impl FnOnce() + 'static) {
        let lists = item.is_query || item.document.is_some() || (is_browsing && item.has_list());
        let (id, page) = (item.id, if lists { Page::List } else { Page::Details });
        let arrive = move |()| {
            self.go(id, page);
            then();
        };
        if item.is_remote { self.toasts.run_then(Reach { id }, arrive) } else { arrive(()) }
    }

    /// Goes elsewhere without a step that Back would return to.
    pub fn replace(self, object: ObjectId) {
        let now = self.route.get_untracked();
        let page = if now.page == Page::Details { Page::List } else { now.page };
        self.record(Route { object, page, ..now }, false);
    }

    /// Shows another page of the same object, without a step that Back would return to.
    pub fn turn(self, page: Page) {
        self.record(Route { page, ..self.route.get_untracked() }, false);
    }

    pub fn show(self, page: Page) {
        self.go(self.object.get_untracked(), page);
    }

    /// Starting a search is one step; typing on is not.
    pub fn set_search(self, search: String) {
        let now = self.route.get_untracked();
        let begins = now.search.is_empty();
        let next = Route { search, page: Page::List, ..now };
        if begins { self.push(next) } else { self.record(next, false) }
    }

    pub fn can_go_back(self) -> bool {
        self.route.read().steps > 0
    }

    pub fn back(self) {
        window().history().and_then(|history| history.back()).ok();
    }

    fn push(self, next: Route) {
        if next != self.route.get_untracked() {
            self.toasts.clear();
            self.record(Route { steps: next.steps + 1, ..next }, true);
        }
    }

    fn record(self, route: Route, new_entry: bool) {
        note_in_history(&route, new_entry);
        self.route.set(route);
    }
}

fn note_in_history(route: &Route, new_entry: bool) {
    let state = serde_json::to_string(route).unwrap_or_default().into();
    // WebKit refuses more than 100 entries in 10 seconds. Back then skips a step.
    let _ = window().history().and_then(|history| match new_entry {
        true => history.push_state(&state, ""),
        false => history.replace_state(&state, ""),
    });
}
