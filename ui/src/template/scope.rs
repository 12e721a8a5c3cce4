//! What an element can see: its data, the named elements beside it, and the resources above it.

use std::collections::HashMap;
use std::sync::{Arc, Mutex};

use leptos::prelude::*;
use walkdown_markup::{Attribute, Data, Element, Model, Spot, ViewModel};

use super::theme::Theme;
use crate::services::Services;

#[derive(Clone)]
pub struct Scope {
    pub(super) services: Services,
    pub(super) theme: Theme,
    pub(super) context: ArcSignal<Data>,
    pub(super) names: Arc<HashMap<String, State>>,
    pub(super) resources: Arc<[Arc<Element>]>,
    /// The file that is being shown.
    pub(super) file: Arc<str>,
    /// The templates that it is shown within, each with the identity of its data.
    pub(super) within: Arc<[(Arc<Element>, String)]>,
}

impl Scope {
    /// The scope outside any template.
    pub fn outermost() -> Self {
        let (names, resources, file, within) = Default::default();
        Self {
            services: Services::get(),
            theme: expect_context(),
            context: ArcSignal::stored(Data::Null),
            names,
            resources,
            file,
            within,
        }
    }

    pub(super) fn bound_to(&self, context: impl Into<ArcSignal<Data>>) -> Self {
        Self { context: context.into(), ..self.clone() }
    }

    pub(super) fn with_resources(&self, element: &Element) -> Self {
        match element.resources.is_empty() {
            true => self.clone(),
            false => Self {
                resources: [&self.resources, &element.resources[..]].concat().into(),
                ..self.clone()
            },
        }
    }

    pub(super) fn local(&self, key: &str) -> Option<Arc<Element>> {
        self.resources.iter().rfind(|resource| resource.key.as_deref() == Some(key)).cloned()
    }

    pub(super) fn resource(&self, key: &str) -> Option<Arc<Element>> {
        self.local(key).or_else(|| self.theme.find(key))
    }

    /// The values of an element, which others can bind to if it has a name.
    pub(super) fn state(&self, element: &Element) -> Option<State> {
        self.names.get(element.name.as_deref()?).cloned()
    }

    /// Notes a fault that does not stop the template, for the developer mode.
    pub(super) fn fail(&self, at: Spot, message: &str) {
        self.services
            .developer
            .note_failure(format!("{}:{}:{}: {message}", self.file, at.line, at.column));
    }
}

#[derive(Clone, Default)]
pub(super) struct State(Arc<Mutex<HashMap<Attribute, ArcRwSignal<Data>>>>);

impl State {
    pub(super) fn value(&self, attribute: Attribute) -> ArcRwSignal<Data> {
        self.0
            .lock()
            .map(|mut values| values.entry(attribute).or_default().clone())
            .unwrap_or_default()
    }

    pub(super) fn put(&self, attribute: Attribute, value: Data) {
        let signal = self.value(attribute);
        if *signal.read_untracked() != value {
            signal.set(value);
        }
    }
}

impl ViewModel for State {
    fn get(&self, name: &str) -> Option<Data> {
        Attribute::named(name).map(|attribute| self.value(attribute).get())
    }

    fn set(&self, name: &str, value: Data, _: &Data) -> bool {
        Attribute::named(name).map(|attribute| self.put(attribute, value)).is_some()
    }

    fn model(&self) -> Model {
        Model::Other
    }

    fn identity(&self) -> String {
        format!("{:p}", self.0)
    }
}
