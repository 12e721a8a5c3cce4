//! The objects that the user has selected in lists, and the strip that offers to edit them.

use std::collections::BTreeSet;
use std::ops::Range;

use leptos::prelude::*;
use walkdown_api::{Children, Item, MAX_EDITED};
use walkdown_model::ObjectId;

use crate::controls::Icon;
use crate::models::Rows;
use crate::popups::{Popup, Popups};
use crate::toast::Toasts;

/// `None` while a tap opens an object.
#[derive(Clone, Copy)]
pub struct Selected(RwSignal<Option<BTreeSet<ObjectId>>>, Toasts);

impl Selected {
    pub fn new() -> Self {
        Self(RwSignal::new(None), Toasts::get())
    }

    pub fn begin(self) {
        self.0.set(Some(BTreeSet::new()));
    }

    pub fn end(self) {
        self.0.set(None);
    }

    pub fn is_on(self) -> bool {
        self.0.read().is_some()
    }

    /// Whether the object is selected, while the user is selecting.
    pub fn has(self, id: ObjectId) -> Option<bool> {
        self.0.read().as_ref().map(|all| all.contains(&id))
    }

    pub fn toggle(self, item: &Item) {
        if self.0.write().as_mut().is_none_or(|all| !all.remove(&item.id)) {
            self.add(std::slice::from_ref(item));
        }
    }

    pub fn add_rows(self, rows: &Rows, range: Range<u32>) {
        if range.len() > MAX_EDITED as usize {
            return self.1.bad(t!("too-many-objects", most = MAX_EDITED));
        }
        match rows.source {
            Some((parent, arrangement)) => {
                let command = Children {
                    parent,
                    offset: range.start,
                    limit: range.len() as u32,
                    arrangement: arrangement.get_untracked(),
                };
                self.1.run_then(command, move |listing| self.add(&listing.items));
            }
            None => self.add(&range.filter_map(|row| (rows.item)(row)).collect::<Vec<_>>()),
        }
    }

    /// What only the server has cannot be edited.
    fn add(self, items: &[Item]) {
        let ids = items.iter().filter(|item| !item.is_remote).map(|item| item.id);
        self.0.try_update(|all| all.get_or_insert_default().extend(ids));
    }

    pub fn strip(self, has_list: Signal<bool>) -> impl IntoView {
        let (popups, count) =
            (Popups::get(), move || self.0.read().as_ref().map_or(0, BTreeSet::len));
        let open = move |popup: fn(Vec<ObjectId>) -> Popup| {
            popups.open(popup(self.0.get().into_iter().flatten().collect()))
        };
        view! {
            <div class="strip selection" hidden=move || !self.is_on() || !has_list.get()>
                <Icon name="list-checks" />
                <span role="status">{move || t!("selected-count", count = count())}</span>
                <button class="primary" disabled=move || count() == 0 on:click=move |_| open(Popup::Many)>{t!("edit-a-property")}</button>
                <button disabled=move || count() == 0 on:click=move |_| open(Popup::ActionsFor)>{t!("run-an-action")}</button>
                <button disabled=move || count() == 0 on:click=move |_| open(Popup::FromTemplate)>{t!("new-work-package")}</button>
                <button on:click=move |_| self.end()>{t!("done")}</button>
            </div>
        }
    }
}
