//! The object that is being copied or moved, and the strip that offers to paste it.

use leptos::prelude::*;
use walkdown_api::{Duplicate, Item, Move, ObjectView};

use crate::controls::Icon;
use crate::load::{Loaded, LoadedExt};
use crate::route::{Page, Router};
use crate::task::Task;
use crate::toast::Toasts;

/// The object, and whether it is to be moved.
#[derive(Clone, Copy)]
pub struct Clipboard(RwSignal<Option<(Item, bool)>>);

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
        self.0.set(Some((item, false)));
    }

    pub fn cut(self, item: Item) {
        self.0.set(Some((item, true)));
    }

    pub fn strip(self, opened: Loaded<ObjectView>) -> impl IntoView {
        let (router, toasts, task) = (Router::get(), Toasts::get(), Task::new());
        Effect::new(move || {
            task.error.get().into_iter().for_each(|error| toasts.bad(error.to_string()))
        });
        let paste = move |_| {
            let (Some((item, moves)), Some(parent)) =
                (self.0.get(), opened.ready(|view| view.item.id))
            else {
                return;
            };
            let done = move |text| {
                self.0.try_set(None);
                router.go(parent, Page::List);
                toasts.undoable(text);
            };
            match moves {
                true => task.run(t!("moving"), Move { object: item.id, parent }, move |()| {
                    done(t!("moved-name", name = item.name))
                }),
                false => {
                    task.run(t!("copying"), Duplicate { object: item.id, parent }, move |_| {
                        done(t!("copied-name", name = item.name))
                    })
                }
            }
        };
        let text = move |(item, moves): (Item, bool)| {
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
