//! The dialogs of an open project. One is shown at a time.

mod actions;
mod create;
mod download;
mod export;
mod history;
mod menu;

use leptos::prelude::*;
use walkdown_api::{Item, ObjectView};
use walkdown_model::{Field, ObjectId};

use crate::controls::{Dialog, Icon};

#[derive(Clone)]
pub enum Popup {
    Menu,
    Mode,
    Actions(Box<ObjectView>),
    Create(Item),
    Download(Item),
    History { object: ObjectId, field: Option<Field>, title: String },
    Export,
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

    fn close(self) {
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
                Popup::Create(parent) => {
                    (t!("new-in", name = parent.name), create::create(parent.id).into_any())
                }
                Popup::Download(item) => {
                    (t!("download-name", name = item.name), download::download(item.id).into_any())
                }
                Popup::History { object, field, title } => {
                    (t!("history-of", name = title), history::history(object, field).into_any())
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
