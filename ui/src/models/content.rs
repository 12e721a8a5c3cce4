//! An object, wherever it is shown. It reads its values and its children only once a binding asks
//! for them, so a plain row costs nothing more than its list does.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock};

use leptos::prelude::*;
use walkdown_api::{Accept, Item, LinkState, ObjectView, Offline, Open, SetDeleted, Visit};
use walkdown_markup::{Data, Model, ViewModel};
use walkdown_model::ObjectId;

use super::commands::command;
use super::field::problems;
use super::folder::Folder;
use super::properties;
use super::shelf::{Shelf, about};
use crate::format::{class_name, subtitle};
use crate::language::spoken;
use crate::live::Live;
use crate::load::{Loaded, LoadedExt, load};
use crate::popups::Popup;
use crate::services::Services;

#[derive(Clone)]
pub struct Content(Arc<Inner>);

struct Inner {
    id: ObjectId,
    services: Services,
    /// Owns the signals below, and disposes of them when the last binding lets go.
    owner: Owner,
    listed: Option<Memo<Option<Item>>>,
    view: OnceLock<Loaded<ObjectView>>,
    folder: OnceLock<Folder>,
    shelf: OnceLock<Shelf>,
    live: OnceLock<Live>,
    /// The parent and linked objects, which would otherwise go before their values arrive.
    related: Mutex<HashMap<ObjectId, Content>>,
}

/// An object's values, in a form that can be copied into closures.
#[derive(Clone, Copy)]
pub struct Handle {
    pub id: ObjectId,
    pub loaded: Loaded<ObjectView>,
    pub services: Services,
}

impl Handle {
    /// Has what lies below the object fetched if the device lacks it: at once, and again whenever
    /// that may work now or has become necessary.
    pub fn fetch_children(self) {
        let Services { device, toasts, .. } = self.services;
        let chance = Memo::new(move |_| {
            let connected = device.status.read().link == LinkState::Connected;
            (connected, device.mode.get(), self.loaded.ready(|view| view.children_held))
        });
        Effect::new(move || {
            if chance.get().2 == Some(false) {
                toasts.run(Visit { id: self.id });
            }
        });
    }
}

impl Content {
    /// `listed` is its row, where a list has it already.
    pub fn new(services: Services, id: ObjectId, listed: Option<Memo<Option<Item>>>) -> Self {
        let owner = services
            .owner
            .try_get_value()
            .and_then(|owner| owner.upgrade())
            .unwrap_or_default()
            .child();
        let (view, folder, shelf, live, related) = Default::default();
        Self(Arc::new(Inner { id, services, owner, listed, view, folder, shelf, live, related }))
    }

    /// Starts with values that were just read, so that nothing flickers.
    pub fn opened(services: Services, view: ObjectView) -> Self {
        let content = Self::new(services, view.item.id, None);
        content.handle().loaded.set(Some(Ok(view)));
        content
    }

    pub fn handle(&self) -> Handle {
        let Inner { id, services, .. } = *self.0;
        Handle {
            id,
            services,
            loaded: *self.0.view.get_or_init(|| self.owned(|| load(move || Some(Open { id })))),
        }
    }

    /// From the first call on, they are asked for again and again.
    pub fn live(&self) -> Live {
        *self.0.live.get_or_init(|| self.owned(|| Live::follow(self.0.id)))
    }

    pub fn item(&self) -> Option<Item> {
        match self.0.listed {
            Some(listed) => listed.try_get()?.filter(|item| item.id == self.0.id),
            None => self.view(|view| view.item.clone()),
        }
    }

    pub(super) fn view<U>(&self, look: impl FnOnce(&ObjectView) -> U) -> Option<U> {
        self.handle().loaded.ready(look)
    }

    pub(super) fn related(&self, id: ObjectId) -> Data {
        let new = || Self::new(self.0.services, id, None);
        self.0
            .related
            .lock()
            .ok()
            .map(|mut all| Data::model(all.entry(id).or_insert_with(new).clone()))
            .into()
    }

    fn owned<T>(&self, make: impl FnOnce() -> T) -> T {
        self.0.owner.with(|| untrack(make))
    }

    fn parent(&self) -> Data {
        let parent = self.view(ObjectView::parent);
        parent.filter(|_| self.0.id != ObjectId::TOP).map(|parent| self.related(parent)).into()
    }

    fn item_value(&self, name: &str) -> Option<Data> {
        let is_branch =
            |item: &Item| item.children + item.documents > 0 || item.id == ObjectId::TOP;
        let read: fn(Item, bool) -> Data = match name {
            "Title" => |item, _| item.title().into(),
            "SubTitle" => |item, _| subtitle(&item).into(),
            "Description" => |item, _| item.description.into(),
            "Summary" => |item, _| {
                [class_name(&item.class), item.description]
                    .join(" · ")
                    .trim_end_matches([' ', '·'])
                    .into()
            },
            "ClassName" => |item, _| item.class.into(),
            "Icon" => |item, _| item.icon.as_deref().unwrap_or("box").into(),
            "ChildCount" => |item, _| item.children.into(),
            "DocumentCount" => |item, _| item.documents.into(),
            "IsDocument" => |item, _| item.document.is_some().into(),
            "DocumentSummary" => |item, _| item.document.as_deref().map(about).into(),
            "Progress" => |item, _| item.work.and_then(|work| work.status.progress).into(),
            "ProgressText" => |item, _| {
                item.work.and_then(|work| work.status.progress).map(crate::work::percent).into()
            },
            "ConfirmedProgress" => {
                |item, _| item.work.map_or(0.0, |work| work.status.confirmed).into()
            }
            "IsConfirmed" => |item, _| item.work.is_some_and(|work| work.is_confirmed).into(),
            "DefectCount" => |item, _| item.work.map_or(0, |work| work.status.defects).into(),
            "FindingCount" => |item, _| item.work.map_or(0, |work| work.status.findings).into(),
            "IsQuery" => |item, _| item.is_query.into(),
            "HasChanges" => |item, _| item.has_unsent.into(),
            "IsOffline" => |item, _| (item.offline == Offline::Whole).into(),
            "IsOfflineBranch" => |item, branch| (branch && item.offline == Offline::Whole).into(),
            "IsPartlyOffline" => |item, _| (item.offline == Offline::Partly).into(),
            "IsOnlineOnly" => |item, branch| (branch && item.offline == Offline::No).into(),
            _ => return None,
        };
        Some(
            self.item()
                .map(|item| {
                    if item.id == ObjectId::TOP {
                        Item { class: t!("project"), ..item }
                    } else {
                        item
                    }
                })
                .map(|item| (is_branch(&item), item))
                .map(|(branch, item)| read(item, branch))
                .into(),
        )
    }
}

impl ViewModel for Content {
    fn get(&self, name: &str) -> Option<Data> {
        let Inner { id, services, .. } = *self.0;
        Some(match name {
            "UID" => id.to_string().into(),
            "Content" | "NextLevel" => Data::model(self.clone()),
            "ParentLevel" => self.parent(),
            "ListedLevel" => match self.item() {
                Some(item) if !item.has_list() && id != ObjectId::TOP => self.parent(),
                _ => Data::model(self.clone()),
            },
            "LockReason" => self.view(|view| view.locked.as_ref().map(spoken)).into(),
            "IsLocked" => self.view(|view| view.locked.is_some()).into(),
            "NeedsScan" => self.view(|view| view.needs_scan).into(),
            "ShowOnMapCommand" => {
                let position = self.view(ObjectView::position).flatten();
                position
                    .map(|at| Data::command(move || crate::map::guide_to(services, id, at)))
                    .into()
            }
            "Problems" => problems(
                self.view(|view| view.changes.clone()).unwrap_or_default(),
                services.toasts,
            ),
            "SafetyInstructions" => self.view(|view| view.instructions.clone()).into(),
            "AcceptCommand" => {
                let accept = |instructions: String| {
                    Data::command(move || {
                        services
                            .toasts
                            .run(Accept { object: id, instructions: instructions.clone() })
                    })
                };
                self.view(|view| view.instructions.clone()).flatten().map(accept).into()
            }
            "AddTraitCommand" => {
                let is_open = id != ObjectId::TOP
                    && self.view(|view| view.locked.is_none() && !view.item.is_query) == Some(true);
                is_open
                    .then(|| Data::command(move || services.popups.open(Popup::Trait(id, None))))
                    .into()
            }
            "RestoreCommand" => {
                let restore = |object| {
                    Data::command(move || {
                        services.toasts.run(SetDeleted { object, deleted: false })
                    })
                };
                self.view(|view| view.in_bin_with).flatten().map(restore).into()
            }
            _ if Folder::NAMES.contains(&name) => {
                let handle = self.handle();
                self.0.folder.get_or_init(|| self.owned(|| Folder::new(handle))).get(name)
            }
            _ if Shelf::NAMES.contains(&name) => {
                let handle = self.handle();
                self.0.shelf.get_or_init(|| self.owned(|| Shelf::new(handle))).get(name)
            }
            "OpenCommand" => {
                self.item().map(|item| Data::command(move || services.router.open(&item))).into()
            }
            _ => {
                return self
                    .item_value(name)
                    .or_else(|| properties::get(self, name))
                    .or_else(|| command(services, id, name));
            }
        })
    }

    fn set(&self, name: &str, value: Data, _: &Data) -> bool {
        let shows_documents = (value.number() == Some(1.0)).then_some(self.0.id);
        (name == "DetailsTab").then(|| self.0.services.documents_tab.set(shows_documents)).is_some()
    }

    fn model(&self) -> Model {
        Model::Content
    }

    fn identity(&self) -> String {
        self.0.id.to_string()
    }

    fn caption(&self) -> Data {
        self.get("Title").into()
    }
}
