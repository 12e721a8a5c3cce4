//! One property or trait of the open object.

use leptos::prelude::*;
use walkdown_api::{ChangeState, ChangeView, FieldView};
use walkdown_model::Field;

use super::ObjectModel;
use crate::choices::Choices;
use crate::format::display;
use crate::popups::Popup;
use crate::template::{Data, ViewModel};
use crate::toast::Toasts;

#[derive(Clone)]
pub struct FieldModel {
    pub object: ObjectModel,
    pub view: ArcMemo<Option<FieldView>>,
    /// Why what is typed in its editor was refused. The row then says nothing of the saved value.
    pub error: ArcRwSignal<Option<String>>,
}

impl FieldModel {
    pub fn new(object: ObjectModel, field: Field) -> Self {
        let view = ArcMemo::new(move |_| {
            object.view(|view| view.fields.iter().find(|view| view.field == field).cloned())?
        });
        Self { object, view, error: ArcRwSignal::default() }
    }
}

impl ViewModel for FieldModel {
    fn get(&self, name: &str) -> Data {
        let Some(view) = self.view.get() else { return Data::Null };
        let ObjectModel { id: object, toasts, popups, .. } = self.object;
        let shows_saved = || self.error.read().is_none();
        let is_pending =
            view.change.as_ref().is_some_and(|change| change.state == ChangeState::Pending);
        match name {
            "Name" => view.name.into(),
            "Unit" => view.unit.into(),
            "DisplayValue" => display(view.value.as_ref(), view.unit.as_deref()).into(),
            "Warning" => view.warning.filter(|_| shows_saved()).into(),
            "IsReadOnly" => (view.read_only || view.locked.is_some()).into(),
            "IsPending" => (is_pending && shows_saved()).into(),
            // A lock on the whole object is told once, at the top.
            "LockReason" => view
                .locked
                .filter(|why| {
                    self.object.view(|all| all.locked.as_ref() != Some(why)) == Some(true)
                })
                .into(),
            "HistoryCommand" if view.has_history && !is_pending => Data::command(move || {
                popups.open(Popup::History {
                    object,
                    field: Some(view.field.clone()),
                    title: view.name.clone(),
                });
            }),
            "RevertCommand" => {
                view.change.map(|change| ProblemModel(Choices(change), toasts).get(name)).into()
            }
            "Problems" => problems(view.change, toasts),
            _ => Data::Null,
        }
    }
}

/// Those of the changes that are in conflict or rejected.
pub(super) fn problems(changes: impl IntoIterator<Item = ChangeView>, toasts: Toasts) -> Data {
    let failed = changes.into_iter().filter(|change| change.state != ChangeState::Pending);
    // Keyed by all that it holds, so that its buttons never act on an older state than is shown.
    let keyed =
        |change| (format!("{change:?}"), Data::model(ProblemModel(Choices(change), toasts)));
    Data::List(failed.map(keyed).collect())
}

/// An uncommitted change, with the ways to settle it.
struct ProblemModel(Choices, Toasts);

impl ViewModel for ProblemModel {
    fn get(&self, name: &str) -> Data {
        let (choices, toasts) = (self.0.clone(), self.1);
        match name {
            "Problem" => choices.problem().into(),
            "KeepMineLabel" => choices.keep_label().into(),
            "RevertLabel" => choices.revert_label().into(),
            "KeepMineCommand" => Data::command(move || choices.keep(toasts)),
            "RevertCommand" => Data::command(move || choices.revert(toasts)),
            _ => Data::Null,
        }
    }
}
