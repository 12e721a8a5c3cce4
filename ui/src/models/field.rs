//! One property or trait of an object.

use leptos::prelude::*;
use walkdown_api::{ChangeState, ChangeView, FieldView};
use walkdown_markup::{Data, Model, ViewModel};
use walkdown_model::{Field, Value};

use super::commands::set_named;
use super::{Content, Handle};
use crate::choices::Choices;
use crate::format::{caption, display};
use crate::language::spoken;
use crate::load::LoadedExt;
use crate::popups::Popup;
use crate::toast::Toasts;

#[derive(Clone)]
pub struct FieldModel {
    pub content: Content,
    pub view: ArcMemo<Option<FieldView>>,
    /// Why what is typed in its editor was refused. The row then says nothing of the saved value.
    pub error: ArcRwSignal<Option<String>>,
    field: Field,
}

impl FieldModel {
    pub(super) fn new(content: &Content, field: Field) -> Self {
        let (loaded, wanted) = (content.handle().loaded, field.clone());
        let view = ArcMemo::new(move |_| {
            loaded.ready(|view| view.fields.iter().find(|view| view.field == wanted).cloned())?
        });
        Self { content: content.clone(), view, error: ArcRwSignal::default(), field }
    }
}

impl ViewModel for FieldModel {
    fn get(&self, name: &str) -> Option<Data> {
        let Some(view) = self.view.get() else { return Some(Data::Null) };
        let Handle { id: object, services, .. } = self.content.handle();
        let shows_saved = || self.error.read().is_none();
        let is_pending =
            view.change.as_ref().is_some_and(|change| change.state == ChangeState::Pending);
        Some(match name {
            "Name" => view.name.into(),
            "Label" => caption(&view.field, &view.name).into(),
            "Unit" => view.unit.into(),
            "Value" => data(view.value),
            "DisplayValue" => view
                .linked_name
                .unwrap_or_else(|| display(view.value.as_ref(), view.unit.as_deref()))
                .into(),
            "LinkedLevel" => {
                if let Some(Value::Reference(id)) = view.value {
                    self.content.related(id)
                } else {
                    Data::Null
                }
            }
            "Warning" => view.warning.as_ref().filter(|_| shows_saved()).map(spoken).into(),
            "IsReadOnly" => (view.read_only || view.locked.is_some()).into(),
            "IsPending" => (is_pending && shows_saved()).into(),
            // A lock on the whole object is told once, at the top.
            "LockReason" => view
                .locked
                .filter(|why| {
                    self.content.view(|all| all.locked.as_ref() != Some(why)) == Some(true)
                })
                .map(|why| spoken(&why))
                .into(),
            "Delete" => Data::command(move || {
                set_named(services, object, view.name.clone(), Data::Null, Some(view.value.clone()))
            }),
            "HistoryCommand" => {
                let (offered, popup) = (
                    view.has_history && !is_pending,
                    Popup::History {
                        object,
                        title: caption(&view.field, &view.name),
                        field: Some(view.field),
                    },
                );
                offered.then(|| Data::command(move || services.popups.open(popup.clone()))).into()
            }
            "RevertCommand" => view
                .change
                .and_then(|change| Problem(Choices(change), services.toasts).get(name))
                .into(),
            "Problems" => problems(view.change, services.toasts),
            _ => return None,
        })
    }

    fn set(&self, name: &str, new: Data, was: &Data) -> bool {
        let Handle { id, services, .. } = self.content.handle();
        let view = self.view.get_untracked().filter(|view| {
            name == "Value" && matches!(view.field, Field::Property(_) | Field::Trait(_))
        });
        view.map(|view| set_named(services, id, view.name, new, Some(value(was)))).is_some()
    }

    fn model(&self) -> Model {
        Model::Property
    }

    fn identity(&self) -> String {
        format!("{} {:?}", self.content.identity(), self.field)
    }

    fn caption(&self) -> Data {
        let text = |name| self.get(name).unwrap_or_default().plain();
        format!("{}: {}", text("Label"), text("DisplayValue")).into()
    }
}

pub(super) fn data(value: Option<Value>) -> Data {
    match value {
        None => Data::Null,
        Some(Value::Boolean(boolean)) => Data::Bool(boolean),
        Some(Value::Integer(integer)) => Data::Integer(integer),
        Some(Value::Number(number)) => Data::Number(number),
        Some(Value::Date(date)) => Data::Date(date),
        Some(other @ (Value::Text(_) | Value::Position(_) | Value::Reference(_))) => {
            Data::Text(other.to_string())
        }
    }
}

/// The reverse of [`data`], for the types that have an editor.
pub(super) fn value(data: &Data) -> Option<Value> {
    match data {
        Data::Bool(boolean) => Some(Value::Boolean(*boolean)),
        Data::Integer(integer) => Some(Value::Integer(*integer)),
        Data::Number(number) => Some(Value::Number(*number)),
        Data::Date(date) => Some(Value::Date(*date)),
        Data::Text(text) => Some(Value::Text(text.clone())),
        _ => None,
    }
}

/// Those of the changes that are in conflict or rejected.
pub(super) fn problems(changes: impl IntoIterator<Item = ChangeView>, toasts: Toasts) -> Data {
    let failed = changes.into_iter().filter(|change| change.state != ChangeState::Pending);
    Data::List(failed.map(|change| Data::model(Problem(Choices(change), toasts))).collect())
}

/// An uncommitted change, with the ways to settle it.
struct Problem(Choices, Toasts);

impl ViewModel for Problem {
    fn get(&self, name: &str) -> Option<Data> {
        let (choices, toasts) = (self.0.clone(), self.1);
        Some(match name {
            "Problem" => choices.problem().into(),
            "KeepMineLabel" => choices.keep_label().into(),
            "RevertLabel" => choices.revert_label().into(),
            "KeepMineCommand" => Data::command(move || choices.keep(toasts)),
            "RevertCommand" => Data::command(move || choices.revert(toasts)),
            _ => return None,
        })
    }

    fn model(&self) -> Model {
        Model::Problem
    }

    /// All that it holds, so that its buttons never act on an older state than is shown.
    fn identity(&self) -> String {
        format!("{:?}", self.0.0)
    }
}
