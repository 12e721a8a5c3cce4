//! One property or trait of an object.

use leptos::prelude::*;
use walkdown_api::{ChangeState, ChangeView, FieldView};
use walkdown_markup::{Data, Model, TemplateRef, ViewModel};
use walkdown_model::{Field, Value};

use super::commands::{save, set_named};
use super::{Content, Handle};
use crate::choices::Choices;
use crate::editors::spelling::local;
use crate::format::{label, moment, shown};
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
    pub field: Field,
}

impl FieldModel {
    pub(super) fn new(content: &Content, field: Field) -> Self {
        let (loaded, wanted, object) = (content.handle().loaded, field.clone(), content.clone());
        let view = ArcMemo::new(move |before: Option<&Option<FieldView>>| {
            let now = loaded
                .ready(|view| view.fields.iter().find(|view| view.field == wanted).cloned())?;
            let now = now.map(|view| {
                if view.property.live.is_some() { object.live().shown_in(view) } else { view }
            });
            let emptied = |before: FieldView| FieldView { value: None, change: None, ..before };
            now.or_else(|| {
                before.cloned().flatten().filter(|_| matches!(wanted, Field::Trait(_))).map(emptied)
            })
        });
        Self { content: content.clone(), view, error: ArcRwSignal::default(), field }
    }

    fn fact(&self, view: &FieldView, name: &str) -> Option<Data> {
        let (property, shows_saved) = (&view.property, || self.error.read().is_none());
        Some(match name {
            "Name" => property.name.clone().into(),
            "Label" => label(view).into(),
            "Unit" => property.unit.clone().into(),
            "Value" => data(view.shown()),
            "DisplayValue" => shown(view).into(),
            "IsLive" => property.live.is_some().into(),
            "IsDefault" => (view.value.is_none() && property.default.is_some()).into(),
            "IsReadOnly" => (!view.is_editable()).into(),
            "IsPending" => (is_pending(view) && shows_saved()).into(),
            "LinkedLevel" => view
                .shown()
                .and_then(Value::as_reference)
                .filter(|_| view.linked_name.is_some())
                .map(|id| self.content.related(id))
                .into(),
            "Choices" => Data::List(
                view.offered.iter().flatten().map(|choice| data(Some(&choice.value))).collect(),
            ),
            "Rules" => {
                Data::List(property.rules().iter().map(|rule| spoken(rule).into()).collect())
            }
            "Warning" => view.warning.as_ref().filter(|_| shows_saved()).map(spoken).into(),
            "Validation" => {
                let validated = view
                    .validated
                    .as_ref()
                    .map(|(user, at)| t!("validated-by", user = user, time = moment(*at)));
                (property.stamped && view.value.is_some())
                    .then(|| validated.unwrap_or_else(|| t!("not-validated")))
                    .into()
            }
            // A lock on the whole object is told once, at the top.
            "LockReason" => {
                let is_own = |why: &&_| {
                    self.content.view(|all| all.locked.as_ref() != Some(*why)) == Some(true)
                };
                view.locked.as_ref().filter(is_own).map(spoken).into()
            }
            "Problems" => {
                problems(view.change.as_deref().cloned(), self.content.handle().services.toasts)
            }
            // Most rows have none, and are spared their elements.
            "NotesTemplate" => {
                let notes =
                    ["IsLive", "LinkedLevel", "Validation", "Warning", "LockReason", "Problems"];
                let has_any = notes
                    .into_iter()
                    .any(|name| self.fact(view, name).is_some_and(|note| note.is_true()));
                has_any.then(|| Data::Template(TemplateRef::Named("PropertyNotes".into()))).into()
            }
            _ => return self.command(view, name),
        })
    }

    fn command(&self, view: &FieldView, name: &str) -> Option<Data> {
        let Handle { id: object, services, .. } = self.content.handle();
        let (field, seen) = (view.field.clone(), view.value.clone());
        let set = |value: Option<Value>| {
            Data::command(move || {
                save(services, object, field.clone(), value.clone(), seen.clone())
            })
        };
        let open = |popup: Popup| Data::command(move || services.popups.open(popup.clone()));
        Some(match name {
            "Delete" => set(None),
            "ValidateCommand" => {
                (view.is_editable() && view.value.is_some()).then(|| set(view.value.clone())).into()
            }
            "EditCommand" => open(match view.field {
                Field::Trait(_) if view.is_editable() => {
                    Popup::Trait(object, Some(view.clone().into()))
                }
                _ => Popup::Field(Self::new(&self.content, view.field.clone())),
            }),
            "HistoryCommand" => (view.has_history && !is_pending(view))
                .then(|| open(Popup::FieldHistory(object, view.clone().into())))
                .into(),
            "RevertCommand" => view
                .change
                .as_deref()
                .and_then(|change| Problem(Choices(change.clone()), services.toasts).get(name))
                .into(),
            _ => return None,
        })
    }
}

fn is_pending(view: &FieldView) -> bool {
    view.change.as_ref().is_some_and(|change| change.state == ChangeState::Pending)
}

impl ViewModel for FieldModel {
    fn get(&self, name: &str) -> Option<Data> {
        self.view.with(|view| view.as_ref().map_or(Some(Data::Null), |view| self.fact(view, name)))
    }

    fn set(&self, name: &str, new: Data, was: &Data) -> bool {
        let Handle { id, services, .. } = self.content.handle();
        let view = self.view.get_untracked().filter(|view| {
            name == "Value" && matches!(view.field, Field::Property(_) | Field::Trait(_))
        });
        view.map(|view| set_named(services, id, view.property.name, new, Some(was.clone())))
            .is_some()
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

/// An instant is text, by the device's clock.
pub(super) fn data(value: Option<&Value>) -> Data {
    match value {
        None => Data::Null,
        Some(Value::Boolean(boolean)) => Data::Bool(*boolean),
        Some(Value::Integer(integer)) => Data::Integer(*integer),
        Some(Value::Number(number)) => Data::Number(*number),
        Some(Value::Date(date)) => Data::Date(*date),
        Some(Value::Instant(instant)) => {
            local(*instant).strftime("%Y-%m-%d %H:%M:%S").to_string().into()
        }
        Some(other) => other.to_string().into(),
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
