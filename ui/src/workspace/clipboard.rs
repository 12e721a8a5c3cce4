//! The object that is being copied or moved, and the strip that offers to paste it.

use leptos::prelude::*;
use walkdown_api::{Duplicate, ErrorCode, Item, Move, ObjectView};
use walkdown_model::ObjectId;

use crate::controls::Icon;
use crate::load::{Loaded, LoadedExt};
use crate::route::{Page, Router};
use crate::task::Task;
use crate::toast::Toasts;

#[derive(Clone, Copy)]
pub struct Clipboard(RwSignal<Option<(Item, Intent)>>);

#[derive(Clone, Copy)]
enum Intent {
    Copy,
    /// With the parent that the user saw it below.
    Move(Option<ObjectId>),
}

impl Clipboard {
    pub fn provide() -> Self {
        let clipboard = Self(RwSignal::new(None));
        provide_context(clipboard);
        clipboard
    }

    pub fn get() -> Self {
        expect_context()
    }

    pub fn copy(self, item: Item) {
        self.0.set(Some((item, Intent::Copy)));
    }

    pub fn cut(self, item: Item, parent: ObjectId) {
        self.0.set(Some((item, Intent::Move(Some(parent)))));
    }

    pub fn strip(self, opened: Loaded<ObjectView>) -> impl IntoView {
        let (router, toasts, task) = (Router::get(), Toasts::get(), Task::new());
        Effect::new(move || {
            let Some(error) = task.error.get() else { return };
            toasts.bad(error.to_string());
            // The user knows now that it has been moved.
            if let (ErrorCode::Overtaken, Some((_, Intent::Move(from)))) =
                (error.code, &mut *self.0.write())
            {
                *from = None;
            }
        });
        let paste = move |_| {
            let (Some((item, intent)), Some(parent)) =
                (self.0.get(), opened.ready(|view| view.item.id))
            else {
                return;
            };
            let done = move |text| {
                self.0.try_set(None);
                router.go(parent, Page::List);
                toasts.undoable(text);
            };
            match intent {
                Intent::Move(from) => {
                    task.run(t!("moving"), Move { object: item.id, parent, from }, move |()| {
                        done(t!("moved-name", name = item.name))
                    })
                }
                Intent::Copy => {
                    task.run(t!("copying"), Duplicate { object: item.id, parent }, move |_| {
                        done(t!("copied-name", name = item.name))
                    })
                }
            }
        };
        let text = move |(item, intent): (Item, Intent)| {
            let moves = matches!(intent, Intent::Move(_));
            let (target, name) = (opened.ready(|view| view.item.clone()), item.name);
            match (target.filter(|target| target.id != item.id), moves) {
                (Some(target), true) => t!("move-into", name = name, target = target.name),
                (Some(target), false) => t!("copy-into", name = name, target = target.name),
                (None, true) => t!("move-where", name = name),
                (None, false) => t!("copy-where", name = name),
            }
        };
        let at_source =
            move || self.0.get().map(|(item, _)| item.id) == opened.ready(|view| view.item.id);
        view! {
            <div class="strip" hidden=move || self.0.read().is_none()>
                <Icon name="copy" />
                <span>{move || self.0.get().map(text)}</span>
                <button class="primary" disabled=move || at_source() || task.is_busy() on:click=paste>
                    {move || if task.is_busy() { t!("pasting") } else { t!("paste-here") }}
                </button>
                <button on:click=move |_| self.0.set(None)>{t!("cancel")}</button>
            </div>
        }
    }
}
