//! What the user has typed into an editor and not yet saved.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{ErrorCode, FieldView, ObjectView, Open, SaveValue};
use walkdown_model::Value;

use crate::format::{decimal_mark, editable};
use crate::models::{FieldModel, Handle};
use crate::transport::{call, sleep};

/// Counts the saves that are under way.
#[derive(Clone, Copy)]
pub struct Saves(StoredValue<u32>);

impl Saves {
    pub fn provide() {
        provide_context(Self(StoredValue::new(0)));
    }

    pub fn begin(self) {
        self.0.update_value(|count| *count += 1);
    }

    pub fn end(self) {
        self.0.try_update_value(|count| *count -= 1);
    }

    /// Tapping Commit also ends an edit, and that edit belongs in the commit.
    pub async fn settled(self) {
        while self.0.try_get_value().is_some_and(|count| count > 0) {
            sleep(10).await;
        }
    }
}

/// While there is typed text the editor shows it, so a sync never wipes the field.
#[derive(Clone, Copy)]
pub(super) struct Draft {
    pub view: Memo<Option<FieldView>>,
    pub error: RwSignal<Option<String>>,
    typed: RwSignal<Option<String>>,
    /// The value that was shown when typing began.
    seen: StoredValue<Option<Value>>,
    saving: StoredValue<bool>,
    object: Handle,
}

impl Draft {
    pub fn new(FieldModel { content, view, error, .. }: FieldModel) -> Self {
        let object = content.handle();
        // Going elsewhere takes the editor away, and must not take its refusal along unseen.
        let refusal = error.clone();
        on_cleanup(move || {
            refusal
                .get_untracked()
                .into_iter()
                .for_each(|why| object.services.toasts.bad(t!("not-saved", cause = why)))
        });
        Self {
            view: view.into(),
            error: error.into(),
            typed: RwSignal::new(None),
            seen: StoredValue::new(None),
            saving: StoredValue::new(false),
            object,
        }
    }

    pub fn value(self) -> Option<Value> {
        self.view.try_with(|view| view.as_ref()?.value.clone())?
    }

    pub fn text(self) -> String {
        self.typed.get().unwrap_or_else(|| editable(self.value().as_ref()))
    }

    pub fn type_text(self, text: String) {
        if self.typed.read_untracked().is_none() {
            self.seen.set_value(untrack(|| self.value()));
        }
        self.typed.set(Some(text));
        self.error.set(None);
    }

    pub fn cancel(self) {
        self.typed.set(None);
        self.error.set(None);
    }

    /// For a tap that gives the whole value.
    pub fn choose(self, text: String) {
        self.type_text(text);
        self.save(|| ());
    }

    /// Leaving the field saves, but does not insist on what was refused.
    pub fn leave(self) {
        if self.error.try_get_untracked() == Some(None) {
            self.save(|| ());
        }
    }

    /// Calls `done` once the field holds nothing unsaved.
    pub fn save(self, done: impl FnOnce() + 'static) {
        if self.saving.get_value() {
            return;
        }
        // Read now: the tap that ended the edit may take this editor away before the task runs.
        let Some(first) = self.command() else { return done() };
        self.saving.set_value(true);
        self.object.services.saves.begin();
        spawn_local(async move {
            let mut next = Some(first);
            while let Some(command) = next {
                next = if self.send(command).await { self.command() } else { None };
            }
            self.saving.try_set_value(false);
            self.object.services.saves.end();
            if self.error.try_get_untracked() == Some(None) {
                done();
            }
        });
    }

    fn command(self) -> Option<SaveValue> {
        Some(SaveValue {
            text: self.typed.try_get_untracked()??,
            object: self.object.id,
            field: self.view.get_untracked()?.field,
            mark: decimal_mark(),
            seen: self.seen.get_value(),
        })
    }

    /// Returns whether it was saved.
    async fn send(self, command: SaveValue) -> bool {
        let text = command.text.clone();
        let error = match call(command).await {
            Ok(view) => {
                self.show(view);
                self.typed.try_update(|typed| typed.take_if(|typed| *typed == text));
                return true;
            }
            Err(error) => error,
        };
        let mut message = error.to_string();
        if error.code == ErrorCode::Overtaken
            && let Ok(view) = call(Open { id: self.object.id }).await
        {
            self.show(view);
            message = t!("save-again", cause = message);
        }
        if self.error.try_set(Some(message)).is_some() {
            self.object.services.toasts.bad(t!("not-saved", cause = error.message));
        }
        false
    }

    /// Shows the object as it now stands. The user knows this field's value from here on.
    fn show(self, view: ObjectView) {
        self.object.loaded.try_set(Some(Ok(view)));
        self.seen.try_set_value(untrack(|| self.value()));
    }
}
