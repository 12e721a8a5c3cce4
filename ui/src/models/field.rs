//! One property or trait of the open object.

use leptos::prelude::*;
use walkdown_api::{ChangeState, FieldView};
use walkdown_model::Field;

use super::ObjectModel;
use crate::format::display;
use crate::template::{Data, ViewModel};
use crate::workspace::Choices;

#[derive(Clone)]
pub struct FieldModel {
    pub object: ObjectModel,
    pub view: ArcMemo<Option<FieldView>>,
}

impl FieldModel {
    pub fn new(object: ObjectModel, field: Field) -> Self {
        let view = ArcMemo::new(move |_| {
            object.view(|view| {
                let found = view.fields.iter().find(|view| view.field == field)?.clone();
                Some(FieldView { read_only: found.read_only || view.locked.is_some(), ..found })
            })?
        });
        Self { object, view }
    }
}

impl ViewModel for FieldModel {
    fn get(&self, name: &str) -> Data {
        let Some(view) = self.view.get() else { return Data::Null };
        let toasts = self.object.toasts;
        let choices = || view.change.clone().map(Choices);
        match name {
            "Name" => view.name.into(),
            "Unit" => view.unit.into(),
            "DisplayValue" => display(view.value.as_ref(), view.unit.as_deref()).into(),
            "Warning" => view.warning.into(),
            "IsReadOnly" => view.read_only.into(),
            "IsPending" => view.change.is_some_and(|c| c.state == ChangeState::Pending).into(),
            "Problem" => choices().and_then(|choices| choices.problem()).into(),
            "KeepMineLabel" => choices().map(|choices| choices.keep_label()).into(),
            "RevertLabel" => choices().map(|choices| choices.revert_label()).into(),
            "KeepMineCommand" => choices().map(|c| Data::command(move || c.keep(toasts))).into(),
            "RevertCommand" => choices().map(|c| Data::command(move || c.revert(toasts))).into(),
            _ => Data::Null,
        }
    }
}
