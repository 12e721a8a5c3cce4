//! What the user has entered into an editor and not yet saved.

use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{ErrorCode, FieldEdit, FieldView, ObjectView, Open, SetValues};
use walkdown_model::{Invalid, ObjectId, Value};

use super::spelling::{read, reading, spell};
use crate::language::spoken;
use crate::models::{FieldModel, Handle};
use crate::transport::call;

/// While something is entered the editor shows that, so a sync never wipes the field.
#[derive(Clone, Copy)]
pub struct Draft {
    pub view: Signal<Option<FieldView>>,
    pub error: RwSignal<Option<String>>,
    /// How an ambiguous number was read.
    pub reading: RwSignal<Option<String>>,
    entered: RwSignal<Option<Entered>>,
    /// The value that was shown when the edit began.
    seen: StoredValue<Option<Option<Value>>>,
    saving: StoredValue<Option<Successor>>,
    target: Target,
}

/// What was entered behind a save that is under way. It outlives the editor.
type Successor = ArcStoredValue<Option<Option<Value>>>;

#[derive(Clone, PartialEq)]
enum Entered {
    Text(String),
    Value(Option<Value>),
}

#[derive(Clone, Copy)]
#[expect(clippy::large_enum_variant, reason = "it has to be `Copy`, and is all handles")]
enum Target {
    Object(Handle),
    /// A dialog holds the value, and saves it with others.
    Form(RwSignal<Option<FieldView>>),
}

impl Draft {
    pub fn of_field(FieldModel { content, view, error, .. }: FieldModel) -> Self {
        let object = content.handle();
        let draft = Self::new(view.into(), error.clone().into(), Target::Object(object));
        let own = move || Some((object.id, untrack(|| draft.look(|view| view.field.clone()))?));
        let note_typing = move |is_typing: bool| {
            if is_typing != (object.services.typing.try_get_untracked() == Some(own())) {
                object.services.typing.try_set(own().filter(|_| is_typing));
            }
        };
        Effect::new(move || note_typing(draft.entered.read().is_some()));
        // A lock or a new template takes the editor away, and must not take the entry along unseen.
        on_cleanup(move || {
            note_typing(false);
            match error.get_untracked().or_else(|| draft.checked().err().map(|why| spoken(&why.0)))
            {
                Some(why) => {
                    object.services.toasts.bad(match draft.entered.try_get_untracked().flatten() {
                        Some(Entered::Text(text)) => {
                            t!("not-saved-typed", cause = why, typed = text)
                        }
                        _ => t!("not-saved", cause = why),
                    })
                }
                None => draft.save(|| ()),
            }
        });
        draft
    }

    pub fn of_form(view: FieldView) -> Self {
        let view = RwSignal::new(Some(view));
        Self::new(view.into(), RwSignal::new(None), Target::Form(view))
    }

    fn new(
        view: Signal<Option<FieldView>>,
        error: RwSignal<Option<String>>,
        target: Target,
    ) -> Self {
        let (reading, entered, seen, saving) = Default::default();
        Self { view, error, reading, entered, seen, saving, target }
    }

    pub fn object(self) -> Option<ObjectId> {
        if let Target::Object(object) = self.target { Some(object.id) } else { None }
    }

    /// Follows the field as it is saved.
    pub fn look<T>(self, look: impl FnOnce(&FieldView) -> T) -> Option<T> {
        self.view.try_with(|view| view.as_ref().map(look))?
    }

    pub fn value(self) -> Option<Value> {
        self.look(|view| view.value.clone())?
    }

    pub fn text(self) -> String {
        match self.entered.get() {
            Some(Entered::Text(text)) => text,
            _ => spell(self.value().as_ref()),
        }
    }

    pub fn is_unsaved(self) -> bool {
        self.entered.read_untracked().is_some()
    }

    /// From here on, a value that arrives is not replaced without the user being told.
    pub fn begin(self) {
        self.seen.update_value(|seen| _ = seen.get_or_insert_with(|| untrack(|| self.value())));
    }

    pub fn type_text(self, text: String) {
        self.reading.set(untrack(|| self.look(|view| reading(view, &text))).flatten());
        self.enter(Entered::Text(text));
    }

    /// For a tap that gives the whole value. `done` is called once it is saved.
    pub fn choose(self, value: Option<Value>, done: impl FnOnce() + 'static) {
        self.enter(Entered::Value(value));
        self.save(done);
    }

    /// For a value that takes a while to make. It is saved even if the user has gone elsewhere.
    pub fn choose_later(self, value: impl Future<Output = walkdown_api::Result<Value>> + 'static) {
        self.begin();
        let away = match self.target {
            Target::Object(object) => {
                self.edit(object, None).map(|edit| (object, edit, object.services.saves.begin()))
            }
            Target::Form(_) => None,
        };
        spawn_local(async move {
            match (value.await, away) {
                (Ok(value), _) if !self.entered.is_disposed() => self.choose(Some(value), || ()),
                (Ok(value), Some((object, edit, _saving))) => {
                    _ = self.send(object, FieldEdit { value: Some(value), ..edit }).await
                }
                (Ok(_), None) => {}
                (Err(error), _) => self.refuse(error.to_string()),
            }
        });
    }

    /// A form has no client to tell it the name of the object that was picked.
    pub fn name_link(self, name: &str) {
        if let Target::Form(view) = self.target {
            view.write().iter_mut().for_each(|view| view.linked_name = Some(name.to_owned()));
        }
    }

    pub fn cancel(self) {
        self.entered.set(None);
        self.seen.set_value(None);
        self.error.set(None);
        self.reading.set(None);
    }

    /// Leaving the field saves, but does not insist on what was refused.
    pub fn leave(self) {
        if self.error.try_get_untracked() == Some(None) {
            self.save(|| ());
        }
    }

    /// The value of a form's field, or `None` if it is refused, which then shows.
    pub fn take(self) -> Option<Option<Value>> {
        self.save(|| ());
        let value = untrack(|| self.value());
        let refusal =
            untrack(|| self.look(|view| view.property.check_edit(value.as_ref()).err())).flatten();
        refusal
            .into_iter()
            .filter(|_| self.error.read_untracked().is_none())
            .for_each(|why| self.refuse(spoken(&why.0)));
        self.error.read_untracked().is_none().then_some(value)
    }

    /// Calls `done` once the field holds nothing unsaved.
    pub fn save(self, done: impl FnOnce() + 'static) {
        self.save_then(Box::new(done));
    }

    fn save_then(self, done: Box<dyn FnOnce()>) {
        match self.saving.try_get_value() {
            None => return,
            Some(Some(next)) => {
                return next.set_value(self.checked().ok().flatten().map(|(_, value)| value));
            }
            Some(None) => {}
        }
        // Read now: the tap that ended the edit may take this editor away before the task runs.
        let (entered, value) = match self.checked() {
            Ok(Some(both)) => both,
            Ok(None) => return done(),
            Err(why) => return self.refuse(spoken(&why.0)),
        };
        match self.target {
            Target::Form(view) => {
                view.update(|view| view.iter_mut().for_each(|view| view.value = value.clone()));
                self.entered.set(None);
                done();
            }
            Target::Object(object) => {
                let Some(edit) = self.edit(object, value) else { return };
                let (saving, next) = (object.services.saves.begin(), Successor::default());
                self.saving.set_value(Some(next.clone()));
                spawn_local(async move {
                    let is_saved = self.send(object, edit.clone()).await;
                    let is_gone = self.saving.try_set_value(None).is_some();
                    if let Some(value) =
                        next.get_value().filter(|value| is_gone && *value != edit.value)
                    {
                        let seen = if is_saved { edit.value.clone() } else { edit.seen.clone() };
                        self.send(object, FieldEdit { value, seen, ..edit }).await;
                    }
                    if is_saved
                        && self
                            .entered
                            .try_update(|now| now.take_if(|now| *now == entered))
                            .is_some()
                    {
                        self.seen.update_value(|seen| {
                            _ = seen.take_if(|_| self.entered.read_untracked().is_none())
                        });
                        // The user may have typed on meanwhile.
                        self.save_then(done);
                    }
                    drop(saving);
                });
            }
        }
    }

    fn enter(self, entered: Entered) {
        self.begin();
        self.entered.set(Some(entered));
        self.error.set(None);
    }

    fn refuse(self, why: String) {
        if let (Some(Some(why)), Target::Object(object)) =
            (self.error.try_set(Some(why)), self.target)
        {
            object.services.toasts.bad(t!("not-saved", cause = why));
        }
    }

    fn checked(self) -> Result<Option<(Entered, Option<Value>)>, Invalid> {
        let Some((entered, view)) =
            self.entered.try_get_untracked().flatten().zip(self.view.try_get_untracked().flatten())
        else {
            return Ok(None);
        };
        let value = match &entered {
            Entered::Text(text) => read(&view, text)?,
            Entered::Value(value) => value.clone(),
        };
        view.property.check_edit(value.as_ref()).map(|()| Some((entered, value)))
    }

    fn edit(self, object: Handle, value: Option<Value>) -> Option<FieldEdit> {
        let (field, seen) =
            (untrack(|| self.look(|view| view.field.clone()))?, self.seen.try_get_value()??);
        Some(FieldEdit { object: object.id, field, value, seen })
    }

    /// Returns whether it was saved.
    async fn send(self, object: Handle, edit: FieldEdit) -> bool {
        let error =
            match object.services.saves.call(|| SetValues { edits: vec![edit.clone()] }).await {
                Ok(view) => {
                    self.show(object, view);
                    return true;
                }
                Err(error) => error,
            };
        let is_overtaken = error.code == ErrorCode::Overtaken && !self.entered.is_disposed();
        if is_overtaken && let Ok(view) = call(Open { id: object.id }).await {
            self.show(object, view);
            self.refuse(t!("save-again", cause = error.message));
        } else {
            self.refuse(error.to_string());
        }
        false
    }

    /// Shows the object as it now stands. The user knows this field's value from here on.
    fn show(self, object: Handle, view: ObjectView) {
        object.loaded.try_set(Some(Ok(view)));
        self.seen.try_set_value(Some(untrack(|| self.value())));
    }
}
