//! Turns the theme into one style sheet, which native screens and templates share.

use std::sync::Arc;

use leptos::prelude::*;
use walkdown_api::Brightness;
use walkdown_markup::{Attribute, Element, Kind, Member, Spot, css};
use wasm_bindgen::prelude::*;
use web_sys::CssStyleSheet;

use super::{Library, keep};
use crate::app::Device;

pub(super) type Setters = Vec<(Attribute, Member, Spot)>;

#[derive(Clone, Copy)]
pub(super) struct Theme {
    /// The default theme's resources, then those of a custom one.
    pub resources: Memo<Vec<Arc<Element>>>,
    dark: Memo<bool>,
}

pub(super) fn apply(library: Library) {
    let resources = Memo::new(move |_| {
        let themes = [library.default("Theme"), library.custom("Theme")].into_iter().flatten();
        themes
            .filter_map(|theme| theme.root.clone().ok())
            .flat_map(|root| root.resources.clone())
            .collect()
    });
    let (status, system) = (Device::get().status, follow_darkness());
    let dark = Memo::new(move |_| {
        status.read().preferences.brightness.map_or(system.get(), |own| own == Brightness::Dark)
    });
    let theme = Theme { resources, dark };
    provide_context(theme);
    let Ok(sheet) = CssStyleSheet::new() else { return };
    js_sys::Reflect::set(&document(), &"adoptedStyleSheets".into(), &js_sys::Array::of1(&sheet))
        .ok();
    keep(RenderEffect::new(move |_| drop(sheet.replace_sync(&theme.rules()))));
}

fn follow_darkness() -> RwSignal<bool> {
    let dark = RwSignal::new(false);
    if let Ok(Some(query)) = window().match_media("(prefers-color-scheme: dark)") {
        dark.set(query.matches());
        let asked = query.clone();
        let listener = Closure::<dyn Fn()>::new(move || dark.set(asked.matches()));
        query.set_onchange(Some(listener.as_ref().unchecked_ref()));
        keep((query, listener));
    }
    dark
}

impl Theme {
    pub(super) fn find(self, key: &str) -> Option<Arc<Element>> {
        self.resources.read().iter().rfind(|resource| resource.key.as_deref() == Some(key)).cloned()
    }

    /// The text of a colour or a constant.
    pub(super) fn text(self, resource: &Element) -> Option<String> {
        let dark = resource.literal(Attribute::Dark).filter(|_| self.dark.get());
        dark.or(resource.literal(Attribute::Color))
            .or(resource.literal(Attribute::Content))
            .map(String::from)
    }

    /// The CSS of a setter that the style sheet can hold.
    pub(super) fn fixed_css(
        self,
        attribute: Attribute,
        member: &Member,
    ) -> Option<Vec<(&'static str, String)>> {
        match member {
            Member::Literal(text) => css(attribute, text),
            Member::Resource(key) => css(attribute, &self.text(&*self.find(key)?)?),
            _ => None,
        }
    }

    fn rules(self) -> String {
        let mut rules =
            format!(":root{{color-scheme:{}}}", if self.dark.get() { "dark" } else { "light" });
        for key in self.resources.get().iter().filter_map(|resource| resource.key.as_deref()) {
            let Some(resource) =
                self.find(key).filter(|_| key.chars().all(|c| c.is_alphanumeric() || c == '_'))
            else {
                continue;
            };
            if resource.kind == Kind::Style {
                let setters = setters(&resource, &|key| self.find(key));
                let all = setters
                    .iter()
                    .filter_map(|(attribute, member, _)| self.fixed_css(*attribute, member))
                    .flatten();
                let body: String = all
                    .filter(|(_, value)| !value.is_empty())
                    .map(|(name, value)| format!("{name}:{value};"))
                    .collect();
                rules += &format!("[data-style=\"{key}\"]{{{body}}}");
            } else if let Some(name) =
                key.strip_suffix("Color").filter(|_| resource.kind == Kind::Color)
            {
                // AccentSoftColor gives --accent-soft.
                let name: String = name
                    .chars()
                    .flat_map(|c| {
                        c.is_uppercase().then_some('-').into_iter().chain(c.to_lowercase())
                    })
                    .collect();
                let colours = self
                    .text(&resource)
                    .and_then(|text| css(Attribute::Foreground, &text))
                    .into_iter()
                    .flatten();
                rules.extend(colours.map(|(_, colour)| format!(":root{{-{name}:{colour}}}")));
            }
        }
        rules
    }
}

/// A style's setters, after those of the styles that it is based on.
pub(super) fn setters(
    style: &Arc<Element>,
    find: &dyn Fn(&str) -> Option<Arc<Element>>,
) -> Setters {
    let base = |style: &Arc<Element>| match style.get(Attribute::BasedOn)? {
        Member::Resource(key) => find(key),
        _ => None,
    };
    let styles: Vec<_> = std::iter::successors(Some(style.clone()), base).take(8).collect();
    let setter = |setter: &Arc<Element>| {
        Some((
            Attribute::named(setter.literal(Attribute::Property)?)?,
            setter.get(Attribute::Value)?.clone(),
            setter.at,
        ))
    };
    styles.iter().rev().flat_map(|style| &style.children).filter_map(setter).collect()
}
