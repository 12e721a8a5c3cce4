//! The ways to an object's properties and traits: as lists, in groups, and by name.

use std::collections::BTreeSet;

use leptos::prelude::*;
use walkdown_api::FieldView;
use walkdown_markup::{Data, Model, ViewModel};
use walkdown_model::text::same_name;
use walkdown_model::{Field, ObjectId};
use walkdown_words::Language;

use super::field::data;
use super::{Content, FieldModel, Handle};
use crate::language::locale;

pub(super) fn get(content: &Content, name: &str) -> Option<Data> {
    let part = |model, selection: &str| {
        Some(Data::model(Part { content: content.clone(), model, selection: selection.into() }))
    };
    match name {
        "Traits" => Some(traits(content)),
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
    /// A trait of this name, else the property. The name of a whole gives one of its parts: that in
    /// the user's language, or else the first that has a value.
    fn named(&self, name: &str) -> Option<FieldView> {
        let name = name.trim();
        self.content.view(|view| {
            let mut fields = view.fields.iter();
            let found = match self.model {
                Model::PropertyIndex => {
                    fields.find(|view| !is_trait(view) && same_name(&view.property.name, name))
                }
                _ if self.selection == TRAITS_ONLY => {
                    return fields
                        .find(|view| is_trait(view) && same_name(&view.property.name, name))
                        .cloned();
                }
                _ => view.value_named(name),
            };
            let parts = view
                .fields
                .iter()
                .filter(|view| view.property.part.is_some() && view.property.answers_to(name));
            let is_spoken = |view: &FieldView| {
                view.property
                    .part
                    .as_ref()
                    .is_some_and(|part| Language::of_tag(&part.key) == Some(locale().language))
            };
            found
                .or_else(|| parts.min_by_key(|view| (view.shown().is_none(), !is_spoken(view))))
                .cloned()
        })?
    }

    /// An indexed property gives its values by key.
    fn value(&self, name: &str) -> Data {
        let by_key = |view: &FieldView| {
            let part = view
                .property
                .part
                .as_ref()
                .filter(|part| !part.is_language && same_name(&part.whole, name.trim()))?;
            Some((part.key.clone(), data(view.shown())))
        };
        match self.content.view(|view| view.fields.iter().filter_map(by_key).collect::<Vec<_>>()) {
            Some(pairs) if !pairs.is_empty() => Data::Pairs(pairs.into()),
            _ => self.named(name).map(|view| data(view.shown())).into(),
        }
    }

    fn high_priority(&self) -> Data {
        let threshold = self.content.handle().services.device.priority_threshold.get();
        fields(&self.content, |view| view.property.priority > threshold)
    }

    /// What stands for a linked object: a few of its values, the most important first.
    fn key_items(&self) -> Data {
        let found = self.content.view(|view| {
            let mut set: Vec<_> = view
                .fields
                .iter()
                .filter(|view| view.field.property().is_some() && view.shown().is_some())
                .collect();
            set.sort_by_key(|view| std::cmp::Reverse(view.property.priority));
            set.into_iter().take(3).map(|view| view.field.clone()).collect()
        });
        models(&self.content, found)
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
            (Model::ValueIndex, _) => self.value(name),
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
            (Model::Properties, "HighPriorityItems") => self.high_priority(),
            (Model::Properties, "KeyItems") => self.key_items(),
            (Model::Properties, "Groups") => self.groups(),
            (Model::Properties, "EmptyText") => {
                (content.handle().id == ObjectId::TOP).then(|| t!("open-an-object")).into()
            }
            _ => return None,
        })
    }

    fn set(&self, name: &str, value: Data, was: &Data) -> bool {
        let handle = self.content.handle();
        let (name, was) = (
            untrack(|| self.named(name)).map_or(name.into(), |view| view.property.name),
            Some(was.clone()),
        );
        (self.model == Model::ValueIndex)
            .then(|| super::commands::set_named(handle.services, handle.id, name, value, was))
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
    let found = content.view(|view| {
        view.fields.iter().filter(|view| wanted(view)).map(|view| view.field.clone()).collect()
    });
    models(content, found)
}

fn traits(content: &Content) -> Data {
    let Handle { id, services, .. } = content.handle();
    let typed = services
        .typing
        .get()
        .filter(|(object, field)| *object == id && matches!(field, Field::Trait(_)));
    let found = content.view(|view| {
        let own = view.fields.iter().filter(|view| is_trait(view)).map(|view| view.field.clone());
        own.chain(typed.map(|(_, field)| field)).collect::<BTreeSet<_>>().into_iter().collect()
    });
    models(content, found)
}

fn models(content: &Content, found: Option<Vec<Field>>) -> Data {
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
        Field::Property(_) => {
            Some(view.property.category.clone().unwrap_or_else(|| t!("properties")))
        }
        Field::Position => Some(t!("location")),
        Field::Trait(_)
        | Field::Acceptance
        | Field::Revision(..)
        | Field::Shape
        | Field::Predecessor(_) => None,
        Field::Name | Field::Description | Field::Parent | Field::Deleted => Some(t!("object")),
    }
}
