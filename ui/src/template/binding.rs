//! Reads and writes through bindings.

use std::sync::Arc;

use leptos::prelude::*;
use walkdown_markup::{
    Attribute, Binding, BindingMode, Converter, Data, Element, Kind, Member, Selector, Source,
    Spot, TemplateRef, format,
};

use super::budget::Updates;
use super::{Scope, keep};
use crate::language::locale;
use crate::models::{Locator, global};

impl Scope {
    /// The value of an attribute now. It reads signals, so an effect around it follows the value.
    pub(super) fn read(&self, member: &Member, at: Spot) -> Data {
        match member {
            Member::Null => Data::Null,
            Member::Literal(text) => text.clone().into(),
            Member::Binding(binding) => self.bound(binding, at),
            Member::Resource(key) => self.resource_value(key, at),
            Member::Reference(name) => self.element_value(name, at),
            Member::Element(element) => self.value_of(element),
        }
    }

    pub(super) fn attribute(&self, element: &Element, attribute: Attribute) -> Data {
        let found = element.member(attribute);
        found.map(|(_, member, at)| self.read(member, *at)).unwrap_or_default()
    }

    /// Calls `apply` with the value now, and again whenever it may have changed.
    pub(super) fn follow(&self, member: &Member, at: Spot, apply: impl Fn(Data) + 'static) {
        let mode = match member {
            Member::Null | Member::Literal(_) => return apply(self.read(member, at)),
            Member::Binding(binding) => binding.mode,
            _ => None,
        };
        let (scope, member, updates) = (self.clone(), member.clone(), Updates::default());
        keep(RenderEffect::new(move |settled: Option<bool>| {
            if settled == Some(true) || mode == Some(BindingMode::OneWayToSource) {
                return true;
            }
            if !updates.may_run() {
                scope.fail(at, "The binding depends on itself, and was stopped");
                return true;
            }
            let value = scope.read(&member, at);
            // Data arrives a moment after the nodes, so "once" means the first time that it is there.
            let arrived =
                mode == Some(BindingMode::OneTime) && scope.raw(&member, at) != Data::Null;
            untrack(|| apply(value));
            arrived
        }));
    }

    /// What a binding's path ends in, before any converter or format.
    pub(super) fn raw(&self, member: &Member, at: Spot) -> Data {
        if let Member::Binding(binding) = member {
            self.walk(binding, &binding.path, at).into()
        } else {
            Data::Null
        }
    }

    pub(super) fn breaks_off(&self, binding: &Binding, at: Spot) -> bool {
        self.walk(binding, &binding.path, at).is_none()
    }

    /// Writes what the user entered while the binding's value was `was`.
    pub(super) fn write(&self, binding: &Binding, at: Spot, value: Data, was: &Data) {
        let value = match &binding.converter {
            Some(key) => self.converter(key).and_then(|converter| converter.convert_back(&value)),
            None => Some(value),
        };
        let written = binding.path.split_last().zip(value).is_some_and(|((last, before), value)| {
            matches!(self.walk(binding, before, at), Some(Data::Model(model)) if model.set(last, value, was))
        });
        if !written {
            self.fail(at, "The binding cannot write here");
            self.services.toasts.bad(t!("cannot-be-set"));
        }
    }

    fn bound(&self, binding: &Binding, at: Spot) -> Data {
        let value = match (
            self.walk(binding, &binding.path, at),
            &binding.fallback,
            &binding.target_null,
        ) {
            (None, Some(text), _)
            | (Some(Data::Null), _, Some(text))
            | (None, None, Some(text)) => return text.clone().into(),
            (value, ..) => value.unwrap_or_default(),
        };
        let value = match binding.converter.as_ref().map(|key| (key, self.converter(key))) {
            None => value,
            Some((_, Some(converter))) => {
                converter.convert(&value, binding.parameter.as_deref(), locale())
            }
            // MAUI's selectors are converters. They choose when the template is shown.
            Some((key, None)) => self.resource_value(key, at),
        };
        match &binding.format {
            Some(pattern) if value != Data::Null => format(pattern, &value, locale()).into(),
            _ => value,
        }
    }

    /// `None` where the path breaks off before its end.
    fn walk(&self, binding: &Binding, path: &[String], at: Spot) -> Option<Data> {
        let (mut data, path) =
            match (&binding.source, path.first().and_then(|first| global(self.services, first))) {
                (Source::Context, Some(global)) => (global, &path[1..]),
                (Source::Context, None) => (self.context.get(), path),
                (Source::Element(name), _) => (self.element_value(name, at), path),
                (Source::Resource(key), _) => (self.resource_value(key, at), path),
            };
        for step in path {
            if data == Data::Null {
                return None;
            }
            data = data.member(step).or_else(|| {
                self.fail(at, &format!("There is no {step} to bind to"));
                None
            })?;
        }
        Some(data)
    }

    fn converter(&self, key: &str) -> Option<Converter> {
        Converter::declared(&self.resource(key).map_or(key.into(), |declared| declared.tag.clone()))
    }

    fn element_value(&self, name: &str, at: Spot) -> Data {
        let state = self.names.get(name).cloned();
        state.map(Data::model).unwrap_or_else(|| {
            self.fail(at, &format!("No element is called {name}"));
            Data::Null
        })
    }

    fn resource_value(&self, key: &str, at: Spot) -> Data {
        match (self.resource(key), Selector::named(key)) {
            // A list of parameters could name itself.
            (Some(resource), _) if resource.kind == Kind::KeyValueList => Data::Null,
            (Some(resource), _) => self.value_of(&resource),
            (None, Some(selector)) => {
                Data::Template(TemplateRef::Selected(selector, String::new()))
            }
            (None, None) if key == "Locator" => Data::model(Locator(self.services)),
            (None, None) => {
                self.fail(at, &format!("There is no resource {key}"));
                Data::Null
            }
        }
    }

    fn value_of(&self, element: &Arc<Element>) -> Data {
        match (element.kind, Selector::named(&element.tag)) {
            (_, Some(selector)) => Data::Template(TemplateRef::Selected(
                selector,
                element.literal(Attribute::Suffix).unwrap_or("").into(),
            )),
            (Kind::KeyValueList, _) => {
                let pair = |one: &Arc<Element>| {
                    (
                        self.attribute(one, Attribute::Key).plain(),
                        self.attribute(one, Attribute::Value),
                    )
                };
                Data::Pairs(element.children.iter().map(pair).collect())
            }
            (Kind::Color | Kind::Constant, _) => self.theme.text(element).into(),
            _ => Data::Template(TemplateRef::Inline(element.clone())),
        }
    }
}
