//! The ways to an object's properties and traits: as lists, in groups, and by name.

use walkdown_api::FieldView;
use walkdown_markup::{Data, Model, ViewModel};
use walkdown_model::text::same_name;
use walkdown_model::{Field, ObjectId};

use super::field::data;
use super::{Content, FieldModel};

pub(super) fn get(content: &Content, name: &str) -> Option<Data> {
    let part = |model, selection: &str| {
        Some(Data::model(Part { content: content.clone(), model, selection: selection.into() }))
    };
    match name {
        "Traits" => Some(fields(content, is_trait)),
        "Properties" => part(Model::Properties, ""),
        "PropertyItems" | "PropertyByName" => part(Model::PropertyIndex, ""),
        "ValueAccessors" => part(Model::AccessorIndex, ""),
        "TraitByName" => part(Model::AccessorIndex, TRAITS_ONLY),
        "Values" => part(Model::ValueIndex, ""),
        _ => None,
    }
}

const TRAITS_ONLY: &str = "traits";

struct Part {
    content: Content,
    model: Model,
    /// The heading of a group, or [`TRAITS_ONLY`].
    selection: String,
}

impl Part {
    /// A trait of this name, else the property.
    fn named(&self, name: &str) -> Option<FieldView> {
        let wanted = |view: &&FieldView| match self.model {
            Model::PropertyIndex => !is_trait(view),
            _ => {
                is_trait(view) || (self.selection != TRAITS_ONLY && view.field.property().is_some())
            }
        };
        self.content.view(|view| {
            let named =
                view.fields.iter().filter(wanted).filter(|view| same_name(&view.name, name.trim()));
            named.min_by_key(|view| !is_trait(view)).cloned()
        })?
    }

    fn groups(&self) -> Data {
        let mut headings: Vec<String> = self
            .content
            .view(|view| view.fields.iter().filter_map(heading).collect())
            .unwrap_or_default();
        let mut seen = std::collections::HashSet::new();
        headings.retain(|heading| seen.insert(heading.clone()));
        let group = |selection| {
            Data::model(Part { content: self.content.clone(), model: Model::Group, selection })
        };
        Data::List(headings.into_iter().map(group).collect())
    }
}

impl ViewModel for Part {
    fn get(&self, name: &str) -> Option<Data> {
        let content = &self.content;
        Some(match (self.model, name) {
            (Model::ValueIndex, _) => self.named(name).map(|view| data(view.value)).into(),
            (Model::PropertyIndex | Model::AccessorIndex, _) => self
                .named(name)
                .map(|view| Data::model(FieldModel::new(content, view.field)))
                .into(),
            (Model::Group, "Name") => self.selection.clone().into(),
            (Model::Group, "Items") => {
                fields(content, |view| heading(view).as_ref() == Some(&self.selection))
            }
            (Model::Properties, "AllItems" | "Items") => {
                fields(content, |view| view.field.property().is_some())
            }
            (Model::Properties, "VisibleItems") => fields(content, |view| !is_trait(view)),
            (Model::Properties, "Groups") => self.groups(),
            (Model::Properties, "EmptyText") => {
                (content.handle().id == ObjectId::TOP).then(|| t!("open-an-object")).into()
            }
            _ => return None,
        })
    }

    fn set(&self, name: &str, value: Data, was: &Data) -> bool {
        let handle = self.content.handle();
        let seen = Some(super::field::value(was));
        (self.model == Model::ValueIndex)
            .then(|| {
                super::commands::set_named(handle.services, handle.id, name.into(), value, seen)
            })
            .is_some()
    }

    fn model(&self) -> Model {
        self.model
    }

    fn identity(&self) -> String {
        format!("{} {:?} {}", self.content.identity(), self.model, self.selection)
    }
}

fn fields(content: &Content, wanted: impl Fn(&FieldView) -> bool) -> Data {
    let found: Option<Vec<_>> = content.view(|view| {
        view.fields.iter().filter(|view| wanted(view)).map(|view| view.field.clone()).collect()
    });
    Data::List(
        found
            .unwrap_or_default()
            .into_iter()
            .map(|field| Data::model(FieldModel::new(content, field)))
            .collect(),
    )
}

fn is_trait(view: &FieldView) -> bool {
    matches!(view.field, Field::Trait(_))
}

fn heading(view: &FieldView) -> Option<String> {
    match view.field {
        Field::Property(_) => Some(view.category.clone().unwrap_or_else(|| t!("properties"))),
        Field::Position => Some(t!("location")),
        Field::Trait(_) => None,
        Field::Name | Field::Description | Field::Parent | Field::Deleted => Some(t!("object")),
    }
}
