//! The panels that do more than lay their children out.

use std::sync::Arc;

use leptos::prelude::*;
use walkdown_markup::{Attribute, Data, Element, Member};
use web_sys::HtmlElement;

use super::Scope;
use super::inputs::Port;
use super::render::{append, build, create};
use crate::controls::ScrollMemory;
use crate::language::locale;
use crate::listen::listen;

/// Fills `node` with the element's header, which is text or an element.
fn header(node: &HtmlElement, element: &Element, scope: &Scope) -> Result<(), String> {
    match element.member(Attribute::Header) {
        Some((_, Member::Element(inner), _)) => append(node, &build(inner, scope)?),
        Some((_, member, at)) => {
            let node = node.clone();
            scope
                .follow(member, *at, move |text| node.set_text_content(Some(&text.text(locale()))));
        }
        None => {}
    }
    Ok(())
}

pub(super) fn expander(
    node: &HtmlElement,
    element: &Arc<Element>,
    scope: &Scope,
) -> Result<(), String> {
    let summary = create("summary", "");
    header(&summary, element, scope)?;
    node.prepend_with_node_1(&summary).ok();
    let (open, shown, read) =
        (Port::new(element, scope, Attribute::IsExpanded), node.clone(), node.clone());
    open.show(move |open| drop(shown.toggle_attribute_with_force("open", open.is_true())));
    listen(node, "toggle", move || {
        if open.value.get().is_true() != read.has_attribute("open") {
            open.choose(read.has_attribute("open").into());
        }
    });
    Ok(())
}

pub(super) fn tabs(
    node: &HtmlElement,
    pages: &[HtmlElement],
    element: &Arc<Element>,
    scope: &Scope,
) -> Result<(), String> {
    let (bar, selected) =
        (create("div", "tab-bar"), Port::new(element, scope, Attribute::SelectedIndex));
    bar.set_attribute("role", "tablist").ok();
    for ((index, tab), page) in (0..).zip(&element.children).zip(pages) {
        let (button, page, choosing) = (create("button", "quiet"), page.clone(), selected.clone());
        button
            .set_attribute("role", "tab")
            .and_then(|()| page.set_attribute("role", "tabpanel"))
            .ok();
        header(&button, tab, scope)?;
        listen(&button, "click", move || choosing.choose(Data::Integer(index)));
        append(&bar, &button);
        selected.show(move |selected| {
            let is_shown = selected.number().unwrap_or(0.0) as i64 == index;
            page.set_hidden(!is_shown);
            button.set_attribute("aria-selected", &is_shown.to_string()).ok();
        });
    }
    node.prepend_with_node_1(&bar).ok();
    Ok(())
}

/// The first child is the list and the second the details. A narrow window shows one of them.
pub(super) fn panes(children: &[HtmlElement]) {
    for (pane, (class, label)) in
        children.iter().zip([("list", t!("list")), ("details", t!("details"))])
    {
        pane.set_class_name(&format!("{} pane {class}", pane.class_name()));
        pane.set_attribute("role", "region")
            .and_then(|()| pane.set_attribute("aria-label", &label))
            .ok();
    }
}

/// Going back to an object, or reloading its template, returns to the same place in it.
pub(super) fn remember_scroll(node: &HtmlElement, element: &Element, scope: &Scope) {
    let (memory, name) =
        (expect_context::<ScrollMemory>(), element.name.as_deref().unwrap_or_default());
    let key = format!("{} {name} {}", scope.file, scope.context.get_untracked().identity());
    let (top, shown, read) = (memory.recall(&key), node.clone(), node.clone());
    if top > 0.0 {
        request_animation_frame(move || shown.set_scroll_top(top as i32));
    }
    listen(node, "scroll", move || memory.note(&key, &read));
}
