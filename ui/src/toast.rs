//! Tells the outcome of something that the user started.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{Command, Redo, Result, SaveFile, Undo};
use walkdown_model::{FileRef, ObjectId};

use crate::controls::Icon;
use crate::time::sleep;
use crate::transport::call;

#[derive(Clone, Copy)]
pub struct Toasts {
    shown: RwSignal<Option<(Kind, String)>>,
    /// Tells one toast from a later one with the same text.
    count: StoredValue<u32>,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Good,
    Undoable,
    Bad,
}

impl Toasts {
    pub fn provide() -> Self {
        let toasts = Self { shown: RwSignal::new(None), count: StoredValue::new(0) };
        provide_context(toasts);
        toasts
    }

    pub fn get() -> Self {
        expect_context()
    }

    pub fn good(self, text: String) {
        self.show(Kind::Good, text);
    }

    /// Offers to undo the last action.
    pub fn undoable(self, text: String) {
        self.show(Kind::Undoable, text);
    }

    /// Stays until it is closed or replaced, or the user goes elsewhere.
    pub fn bad(self, text: String) {
        self.show(Kind::Bad, text);
    }

    pub fn clear(self) {
        self.shown.set(None);
    }

    /// For when something else is saved, which is then what its Undo would take back.
    pub fn withdraw_undo(self) {
        if self.shows(Kind::Undoable) {
            self.clear();
        }
    }

    /// For news that must not hide a failure.
    pub fn good_unless_bad(self, text: String) {
        if !self.shows(Kind::Bad) {
            self.good(text);
        }
    }

    fn shows(self, kind: Kind) -> bool {
        self.shown.with_untracked(|shown| shown.as_ref().is_some_and(|shown| shown.0 == kind))
    }

    fn show(self, kind: Kind, text: String) {
        self.shown.set(Some((kind, text)));
        self.count.update_value(|count| *count += 1);
        let number = self.count.get_value();
        spawn_local(async move {
            sleep(6000).await;
            if kind != Kind::Bad && self.count.get_value() == number {
                self.clear();
            }
        });
    }

    /// Runs a command whose success shows by itself.
    pub fn run<C: Command + 'static>(self, command: C) {
        self.run_then(command, drop);
    }

    pub fn run_then<C: Command + 'static>(self, command: C, done: impl FnOnce(C::Reply) + 'static) {
        self.wait_for(call(command), done);
    }

    pub fn wait_for<T>(
        self,
        work: impl Future<Output = Result<T>> + 'static,
        done: impl FnOnce(T) + 'static,
    ) {
        spawn_local(
            async move { work.await.map_or_else(|error| self.bad(error.to_string()), done) },
        );
    }

    /// Writes a copy of an object's file into the exports.
    pub fn save_copy(self, object: ObjectId, file: FileRef) {
        self.run_then(SaveFile { object, file }, move |path| {
            self.good(t!("saved-to", path = path))
        });
    }

    pub fn undo(self) {
        self.run_then(Undo, move |what| self.good(t!("undid", what = what)));
    }

    pub fn redo(self) {
        self.run_then(Redo, move |what| self.good(t!("redid", what = what)));
    }

    pub fn view(self) -> impl IntoView {
        let toast = move |(kind, text)| {
            view! {
                <div class="toast" class:bad=kind == Kind::Bad>
                    <Icon name=if kind == Kind::Bad { "circle-alert" } else { "circle-check" } />
                    <span>{text}</span>
                    <button hidden=kind != Kind::Undoable on:click=move |_| self.undo()>{t!("undo")}</button>
                    <button class="quiet" aria-label=t!("close") on:click=move |_| self.clear()>
                        <Icon name="x" />
                    </button>
                </div>
            }
        };
        view! { <div class="toasts" role="status">{move || self.shown.get().map(toast)}</div> }
    }
}
