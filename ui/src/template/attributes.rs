//! Applies styles and attributes to a node. Text only ever becomes a text node.

use leptos::prelude::*;
use walkdown_markup::{Attribute, Data, Element, Kind, Member, css};
use wasm_bindgen::JsValue;
use web_sys::HtmlElement;

use super::theme::{Setters, setters};
use super::{Scope, inputs};
use crate::controls::icon_markup;
use crate::language::locale;

pub(super) fn apply_all(node: &HtmlElement, element: &Element, scope: &Scope) {
    let mut members = styled(node, element, scope);
    members.retain(|(attribute, ..)| element.get(*attribute).is_none());
    // MAUI draws a stroke of one unit unless it is told otherwise.
    if element.get(Attribute::BorderBrush).is_some() && element.kind == Kind::Border {
        members.insert(0, (Attribute::BorderThickness, Member::Literal("1".into()), element.at));
    }
    let (kind, state) = (element.kind, scope.state(element));
    for (attribute, member, at) in members.iter().chain(&element.members) {
        let attribute = *attribute;
        if inputs::value_attribute(kind) == Some(attribute)
            || (state.is_none() && is_read_elsewhere(kind, attribute))
        {
            continue;
        }
        let (node, state) = (node.clone(), state.clone());
        scope.follow(member, *at, move |value| {
            let applied = if is_read_elsewhere(kind, attribute) {
                Ok(())
            } else {
                apply(&node, kind, attribute, &value)
            };
            debug_assert!(applied.is_ok(), "the DOM refuses none of the fixed names");
            state.iter().for_each(|state| state.put(attribute, value.clone()));
        });
    }
}

/// The setters of the styles without a key, and then those of the element's own style.
fn styled(node: &HtmlElement, element: &Element, scope: &Scope) -> Setters {
    let find = |key: &str| scope.resource(key);
    let targets = |style: &Element| {
        let target = style
            .literal(Attribute::TargetType)
            .and_then(|name| Kind::named(name.rsplit(':').next()?));
        style.kind == Kind::Style && style.key.is_none() && target == Some(element.kind)
    };
    let theme = scope.theme.resources.read();
    let mut all: Setters = theme
        .iter()
        .chain(&*scope.resources)
        .filter(|s| targets(s))
        .flat_map(|s| setters(s, &find))
        .collect();
    match element.member(Attribute::Style) {
        Some((_, Member::Element(style), _)) => all.extend(setters(style, &find)),
        Some((_, Member::Resource(key), at)) => match (scope.local(key), scope.theme.find(key)) {
            (Some(style), _) => all.extend(setters(&style, &find)),
            (None, Some(style)) => {
                node.set_attribute("data-style", key).ok();
                let own = setters(&style, &|key| scope.theme.find(key));
                all.retain(|(attribute, ..)| own.iter().all(|setter| setter.0 != *attribute));
                all.extend(own.into_iter().filter(|(attribute, member, _)| {
                    scope.theme.fixed_css(*attribute, member).is_none()
                }));
            }
            (None, None) => scope.fail(*at, &format!("There is no style {key}")),
        },
        _ => {}
    }
    all
}

fn is_read_elsewhere(kind: Kind, attribute: Attribute) -> bool {
    use Attribute::*;
    match attribute {
        CommandParameter | ContentTemplate | DataContext | DisplayMemberPath | ItemHeight
        | ItemTemplate | Source | ItemsSource | Style | Command | IsEnabled | IsExpanded
        | SelectedIndex => true,
        Content => kind == Kind::ContentControl,
        Header => matches!(kind, Kind::Expander | Kind::Tab),
        _ => false,
    }
}

fn apply(
    node: &HtmlElement,
    kind: Kind,
    attribute: Attribute,
    value: &Data,
) -> Result<(), JsValue> {
    if let Some(declarations) = css(attribute, &value.plain()) {
        return declarations
            .iter()
            .try_for_each(|(property, value)| node.style().set_property(property, value));
    }
    let text = value.text(locale());
    // A check box is a label around its input and its words.
    let is_ticked = matches!(kind, Kind::CheckBox | Kind::Switch);
    let number = |name| node.set_attribute(name, &value.number().unwrap_or(0.0).to_string());
    match attribute {
        Attribute::AutomationName => {
            node.set_title(&text);
            if node.tag_name() == "DIV" {
                node.set_attribute("role", if kind == Kind::Icon { "img" } else { "group" })?;
            }
            let labelled =
                node.first_element_child().filter(|_| is_ticked).unwrap_or(node.clone().into());
            labelled.set_attribute("aria-label", &text)?;
        }
        Attribute::Content | Attribute::Header if is_ticked => {
            node.last_child().iter().for_each(|words| words.set_text_content(Some(&text)))
        }
        Attribute::Text | Attribute::Content if node.text_content().as_ref() != Some(&text) => {
            node.set_text_content(Some(&text))
        }
        Attribute::IsPassword => {
            node.set_attribute("type", if value.is_true() { "password" } else { "text" })?
        }
        Attribute::IsReadOnly => {
            node.toggle_attribute_with_force("readonly", value.is_true())?;
        }
        Attribute::Maximum => number("max")?,
        Attribute::Minimum => number("min")?,
        Attribute::Orientation => {
            node.set_attribute("data-flow", if text == "Horizontal" { "row" } else { "column" })?
        }
        Attribute::Placeholder => node.set_attribute("placeholder", &text)?,
        Attribute::Progress => node.set_attribute("max", "1").and_then(|()| number("value"))?,
        Attribute::Step => number("step")?,
        Attribute::Symbol => node.set_inner_html(&icon_markup(&text)),
        Attribute::ToolTip => node.set_title(&text),
        Attribute::Value if node.has_attribute("max") => number("value")?,
        Attribute::Value => node.set_attribute("max", "100").and_then(|()| number("value"))?,
        Attribute::Visibility => node.set_hidden(!value.is_true()),
        _ => {}
    }
    Ok(())
}
