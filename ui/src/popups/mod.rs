//! The dialogs of an open project. One is shown at a time.

mod actions;
mod arrange;
mod calibrate;
mod create;
mod download;
mod export;
mod field;
mod history;
mod labels;
mod many;
mod menu;
mod traits;
mod watch;

use leptos::ev::MouseEvent;
use leptos::prelude::*;
use walkdown_api::{DocumentFile, FieldView, Item, ObjectView, Scan, Scanned};
use walkdown_model::ObjectId;

use crate::actions::{Launch, entries, form};
use crate::controls::{Dialog, Icon};
use crate::format::label;
use crate::load::reach;
use crate::models::FieldModel;
use crate::scanning::{ScanFor, ScanSheet, find, matches};
use crate::services::Services;
use crate::{tables, work};

#[derive(Clone)]
pub enum Popup {
    Menu,
    Mode,
    Actions(Box<ObjectView>),
    /// The project's actions for these objects.
    ActionsFor(Vec<ObjectId>),
    Action(Box<Launch>),
    Watch(ObjectId),
    Create(Item),
    Download(Item),
    History(Item),
    FieldHistory(ObjectId, Box<FieldView>),
    Field(FieldModel),
    /// A trait to change, or a new one.
    Trait(ObjectId, Option<Box<FieldView>>),
    Many(Vec<ObjectId>),
    Arrange(Item),
    Export,
    ExportTable(Item),
    ImportTable(Item),
    Scan,
    Matches(Scan, Scanned),
    Labels(Item),
    Defect(Item),
    /// For these assets.
    FromTemplate(Vec<ObjectId>),
    Report(Item),
    Calibrate(Item),
    /// A document, with the field of its control points.
    Placing(DocumentFile, Box<FieldView>),
}

/// A right click on an object offers its actions, unless it inspects a template.
pub fn offer_actions(services: Services, item: &Item, click: &MouseEvent) {
    let (Services { popups, toasts, developer, .. }, id) = (services, item.id);
    if !developer.is_on.get_untracked() {
        click.prevent_default();
        toasts.wait_for(reach(id), move |view| popups.open(Popup::Actions(view.into())));
    }
}

#[derive(Clone, Copy)]
pub struct Popups(RwSignal<Option<Popup>>);

impl Popups {
    pub fn provide() -> Self {
        let popups = Self(RwSignal::new(None));
        provide_context(popups);
        popups
    }

    pub fn get() -> Self {
        expect_context()
    }

    pub fn open(self, popup: Popup) {
        self.0.set(Some(popup));
    }

    pub fn shows_matches(self) -> bool {
        matches!(*self.0.read_untracked(), Some(Popup::Matches(..)))
    }

    pub fn close(self) {
        self.0.try_set(None);
    }

    pub fn view(self) -> impl IntoView {
        // Keyed by a count, so that each popup gets a dialog of its own.
        let shown = Memo::new(move |count: Option<&u32>| {
            self.0.with(|_| count.map_or(0, |count| count + 1))
        });
        let dialog = move |_| {
            let (title, body) = match self.0.get_untracked()? {
                Popup::Menu => (t!("menu"), menu::menu().into_any()),
                Popup::Mode => (t!("sync-mode"), menu::mode().into_any()),
                Popup::Actions(view) => {
                    (view.item.name.clone(), actions::actions(*view).into_any())
                }
                Popup::ActionsFor(objects) => (
                    t!("selected-count", count = objects.len()),
                    view! { <div class="menu">{entries(objects, true)}</div> }.into_any(),
                ),
                Popup::Action(launch) => (launch.action.label.clone(), form(*launch).into_any()),
                Popup::Watch(object) => (t!("watch"), watch::watch(object).into_any()),
                Popup::Create(parent) => {
                    (t!("new-in", name = parent.name), create::create(parent.id).into_any())
                }
                Popup::Download(item) => {
                    (t!("download-name", name = item.name), download::download(item.id).into_any())
                }
                Popup::History(item) => {
                    (t!("history-of", name = item.name), history::history(item.id, None).into_any())
                }
                Popup::FieldHistory(object, view) => (
                    t!("history-of", name = label(&view)),
                    history::history(object, Some(*view)).into_any(),
                ),
                Popup::Field(model) => (
                    model.view.read_untracked().as_ref().map(label)?,
                    field::field(model).into_any(),
                ),
                Popup::Trait(object, view) => (
                    if view.is_some() { t!("trait") } else { t!("add-trait") },
                    traits::editor(object, view.map(|view| *view)).into_any(),
                ),
                Popup::Many(objects) => {
                    (t!("edit-objects", count = objects.len()), many::many(objects).into_any())
                }
                Popup::Arrange(item) => {
                    (t!("sort-and-filter"), arrange::arrange(item.id).into_any())
                }
                Popup::Scan => {
                    let services = Services::get();
                    let read = Callback::new(move |(text, kind)| {
                        self.close();
                        find(services, text, kind);
                    });
                    (t!("scan"), view! { <ScanSheet read purpose=ScanFor::Search /> }.into_any())
                }
                Popup::Matches(scan, scanned) => matches(scan, scanned),
                Popup::Labels(item) => (t!("print-labels"), labels::labels(item).into_any()),
                Popup::Calibrate(item) => (
                    t!("calibrate-name", name = item.name),
                    calibrate::calibrate(item.id).into_any(),
                ),
                Popup::Placing(of, field) => {
                    (t!("place-on-map"), crate::map::placing(of, *field).into_any())
                }
                Popup::Defect(item) => {
                    (t!("defect-on", name = item.name), work::defect(item.id).into_any())
                }
                Popup::FromTemplate(assets) => {
                    (t!("new-work-package"), work::from_template(assets).into_any())
                }
                Popup::Report(item) => (item.name, work::report(item.id).into_any()),
                Popup::ExportTable(item) => {
                    (t!("export-name", name = &item.name), tables::export(item).into_any())
                }
                Popup::ImportTable(item) => {
                    (t!("import-below", name = item.name), tables::import(item.id).into_any())
                }
                Popup::Export => (t!("export-uncommitted-work"), export::export().into_any()),
            };
            Some(
                view! { <Dialog title close=Callback::new(move |()| self.close())>{body}</Dialog> },
            )
        };
        view! { <For each=move || [shown.get()] key=|count| *count children=dialog /> }
    }

    /// An entry of a menu, which closes it. One that is `locked` says why.
    fn item(
        self,
        icon: &'static str,
        label: String,
        locked: Option<String>,
        act: impl Fn() + 'static,
    ) -> impl IntoView {
        let on_click = move |_| {
            self.close();
            act();
        };
        view! {
            <button class="quiet" disabled=locked.is_some() on:click=on_click>
                <Icon name=icon />
                <span><span>{label}</span><small>{locked.clone()}</small></span>
            </button>
        }
    }
}
