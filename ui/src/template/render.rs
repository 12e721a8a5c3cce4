//! Builds the node of one element.

use std::sync::Arc;

use leptos::prelude::*;
use leptos::tachys::view::{Mountable, Render};
use walkdown_markup::{Attribute, Data, Element, Kind, Selector, TemplateRef};
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

use super::instance::present;
use super::{Scope, actions, attributes, budget, inputs, items, keep, panels};
use crate::documents::{document_adder, document_preview};
use crate::editors::editor;
use crate::models::{Content, FieldModel};
use crate::viewer::document_viewer;
use crate::work::{badges, task_list, work_details};

/// Fails with a message that names the file and the place.
pub(super) fn build(element: &Arc<Element>, outer: &Scope) -> Result<HtmlElement, String> {
    let kind = element.kind;
    let fault =
        |what: &str| format!("{}:{}:{}: {what}", outer.file, element.at.line, element.at.column);
    if !budget::may_build() {
        return Err(fault("The template makes too many elements"));
    }
    if !kind.is_drawn() && kind != Kind::DataTemplate {
        return Err(fault(&format!("{} cannot be shown", element.tag)));
    }
    let mut scope = outer.with_resources(element);
    if element.get(Attribute::DataContext).is_some() {
        scope = scope.bound_to(memo(reader(element, &scope, Attribute::DataContext)));
    }
    let scope = &scope;
    let expressions = element
        .children
        .iter()
        .chain(&element.resources)
        .filter(|inner| inner.kind == Kind::EvalExpression);
    expressions.for_each(|expression| actions::evaluate(expression, scope));

    let node = inputs::build(element, scope).unwrap_or_else(|| {
        let tag = match kind {
            Kind::Button => "button",
            Kind::Expander => "details",
            Kind::Image => "img",
            Kind::ProgressBar => "progress",
            _ => "div",
        };
        create(tag, &format!("x-{kind:?}"))
    });
    attributes::apply_all(&node, element, scope);
    actions::attach(&node, element, scope);
    let drawn = element.children.iter().filter(|child| child.kind.is_drawn());
    let children = drawn.map(|child| build(child, scope)).collect::<Result<Vec<_>, _>>()?;
    children.iter().for_each(|child| append(&node, child));

    match kind {
        Kind::Expander => panels::expander(&node, element, scope)?,
        Kind::Tabs => panels::tabs(&node, &children, element, scope)?,
        Kind::Image => picture(&node, element, scope),
        Kind::Panes => panels::panes(&children),
        Kind::ScrollViewer => panels::remember_scroll(&node, element, scope),
        Kind::ItemsControl | Kind::ListView => items::list(&node, element, scope),
        Kind::ContentControl if children.is_empty() => {
            let content = element
                .get(Attribute::Content)
                .map(|_| memo(reader(element, scope, Attribute::Content)));
            let inner = content.map_or(scope.clone(), |content| scope.bound_to(content));
            present(&node, &inner, reader(element, scope, Attribute::ContentTemplate), true);
        }
        Kind::PropertyEditor => {
            present(
                &node,
                scope,
                || Data::Template(TemplateRef::Selected(Selector::Editor, String::new())),
                true,
            );
        }
        Kind::DocumentViewer | Kind::DocumentPreview | Kind::DocumentAdder => {
            let (context, inner) = (scope.context.clone(), scope.clone());
            let size =
                walkdown_markup::number(&scope.attribute(element, Attribute::Maximum).plain())
                    .unwrap_or(320.0)
                    .clamp(16.0, 2048.0);
            mount(
                &node,
                move || context.get(),
                move |data| {
                    let content = data.as_model::<Content>()?;
                    match kind {
                        Kind::DocumentPreview => {
                            Some(document_preview(content.clone(), size as u32))
                        }
                        Kind::DocumentAdder => Some(document_adder(content.handle())),
                        _ => content
                            .item()?
                            .document
                            .map(|_| document_viewer(content.handle(), &inner)),
                    }
                },
            );
        }
        Kind::LiveStatus => {
            let context = scope.context.clone();
            mount(
                &node,
                move || context.get(),
                |data| {
                    Some(
                        crate::live::live_status(data.as_model::<FieldModel>()?.clone()).into_any(),
                    )
                },
            );
        }
        Kind::StatusBadges | Kind::TaskList | Kind::WorkDetails => {
            let context = scope.context.clone();
            mount(
                &node,
                move || context.get(),
                move |data| {
                    let content = data.as_model::<Content>()?.clone();
                    match kind {
                        Kind::StatusBadges => Some(badges(move || content.item()?.work).into_any()),
                        Kind::TaskList => Some(task_list(content.handle().id)),
                        _ => {
                            let (id, kind) = (
                                content.handle().id,
                                Memo::new(move |_| content.item()?.work_kind()),
                            );
                            Some(
                                (move || kind.get().map(|kind| untrack(|| work_details(id, kind))))
                                    .into_any(),
                            )
                        }
                    }
                },
            );
        }
        _ if kind.is_editor() => {
            let context = scope.context.clone();
            mount(
                &node,
                move || context.get(),
                move |data| Some(editor(data.as_model::<FieldModel>()?.clone(), kind)),
            );
        }
        _ => {}
    }
    Ok(node)
}

/// Only a picture among the templates is shown, so no address is ever fetched.
fn picture(node: &HtmlElement, element: &Arc<Element>, scope: &Scope) {
    let (node, source, library) =
        (node.clone(), reader(element, scope, Attribute::Source), scope.services.library);
    keep(RenderEffect::new(move |_| {
        let file =
            source().plain().rsplit(['/', '\\']).next().and_then(|name| library.custom(name));
        match file.filter(|file| file.source.starts_with("data:image/")) {
            Some(file) => node.set_attribute("src", &file.source).ok(),
            None => node.remove_attribute("src").ok(),
        }
    }));
}

pub(super) fn reader(
    element: &Arc<Element>,
    scope: &Scope,
    attribute: Attribute,
) -> impl Fn() -> Data + Clone + Send + Sync + use<> {
    let (element, scope) = (element.clone(), scope.clone());
    move || scope.attribute(&element, attribute)
}

/// Puts a native control into the node, and another one whenever its data is another.
pub(super) fn mount(
    node: &HtmlElement,
    data: impl Fn() -> Data + Send + Sync + 'static,
    control: impl Fn(Data) -> Option<AnyView> + 'static,
) {
    let (node, data) = (node.clone(), memo(data));
    keep(RenderEffect::new(move |_| {
        let data = data.get();
        node.replace_children_with_node_0();
        untrack(|| {
            let mut state = control(data)?.build();
            state.mount(&node, None);
            keep(state);
            Some(())
        });
    }));
}

pub(super) fn create(tag: &str, class: &str) -> HtmlElement {
    let node: HtmlElement =
        document().create_element(tag).expect("the tags are fixed").unchecked_into();
    node.set_class_name(class);
    node
}

pub(super) fn append(parent: &HtmlElement, child: &HtmlElement) {
    parent.append_child(child).expect("a new node can always be appended");
}

/// Of two equal view models it keeps the first, because that is the one that bindings follow.
pub(super) fn memo(read: impl Fn() -> Data + Send + Sync + 'static) -> ArcMemo<Data> {
    ArcMemo::new(move |before: Option<&Data>| {
        let now = read();
        before.filter(|before| **before == now).cloned().unwrap_or(now)
    })
}
