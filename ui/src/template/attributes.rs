//! Applies an attribute's value to a node.
//!
//! No text from a template or a value reaches CSS or HTML as it is: numbers are parsed, words are
//! matched, and text becomes a text node.

use walkdown_markup::{Attribute, Expression};
use wasm_bindgen::JsValue;
use web_sys::HtmlElement;

use super::Data;
use crate::controls::icon_markup;

pub(super) fn apply(
    node: &HtmlElement,
    attribute: Attribute,
    source: &Expression,
    value: &Data,
) -> Result<(), JsValue> {
    let text = value.text();
    let css = |property: &str, value: Option<String>| {
        node.style().set_property(property, &value.unwrap_or_default())
    };
    let line = || text.trim().parse::<u8>().ok().map(|index| (u16::from(index) + 1).to_string());
    match attribute {
        Attribute::AutomationName => {
            node.set_title(&text);
            if node.tag_name() != "BUTTON" {
                let is_icon = node.class_name().contains("x-Icon");
                node.set_attribute("role", if is_icon { "img" } else { "group" })?;
            }
            node.set_attribute("aria-label", &text)?;
        }
        Attribute::Column => css("grid-column", line())?,
        Attribute::Row => css("grid-row", line())?,
        Attribute::ColumnDefinitions => css("grid-template-columns", tracks(&text))?,
        Attribute::RowDefinitions => css(
            "grid-template-rows",
            tracks(&text).map(|rows| rows.replace("auto", "max-content")),
        )?,
        Attribute::ColumnSpacing => css("column-gap", pixels(&text))?,
        Attribute::Spacing => css("gap", pixels(&text))?,
        Attribute::Padding => css("padding", thickness(&text))?,
        Attribute::Orientation => {
            node.toggle_attribute_with_force("data-horizontal", text == "Horizontal")?;
        }
        Attribute::VerticalAlignment => {
            let words = [("Top", "start"), ("Center", "center"), ("Bottom", "end")];
            css("align-self", words.iter().find(|(word, _)| *word == text).map(|w| w.1.into()))?;
        }
        Attribute::Style => node.set_attribute("data-style", &text)?,
        Attribute::Symbol => node.set_inner_html(&icon_markup(&text)),
        Attribute::Text => {
            if node.text_content().as_ref() != Some(&text) {
                node.set_text_content(Some(&text));
            }
        }
        Attribute::Visibility => {
            let collapsed = matches!(source, Expression::Literal(word) if word == "Collapsed");
            node.set_hidden(collapsed || !value.is_something());
        }
        Attribute::Command => {
            node.toggle_attribute_with_force("disabled", !matches!(value, Data::Command(_)))?;
        }
        Attribute::ItemHeight | Attribute::ItemTemplate | Attribute::ItemsSource => {}
    }
    Ok(())
}

pub(super) fn number(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|number| (0.0..=10_000.0).contains(number))
}

fn pixels(text: &str) -> Option<String> {
    number(text).map(|number| format!("{number}px"))
}

/// XAML gives left, top, right and bottom, or horizontal and vertical.
fn thickness(text: &str) -> Option<String> {
    let sides: Vec<String> = text.split(',').map(pixels).collect::<Option<_>>()?;
    match &sides[..] {
        [all] => Some(all.clone()),
        [x, y] => Some(format!("{y} {x}")),
        [left, top, right, bottom] => Some(format!("{top} {right} {bottom} {left}")),
        _ => None,
    }
}

fn tracks(text: &str) -> Option<String> {
    let track = |text: &str| match text.trim().strip_suffix('*') {
        Some("") => Some("minmax(0, 1fr)".into()),
        Some(share) => number(share).map(|share| format!("minmax(0, {share}fr)")),
        None if text.trim().eq_ignore_ascii_case("auto") => Some("auto".into()),
        None => pixels(text),
    };
    Some(text.split(',').map(track).collect::<Option<Vec<_>>>()?.join(" "))
}
