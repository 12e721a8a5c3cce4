//! Builds a template's nodes once. After that, each binding updates only its own node.

use leptos::html::div;
use leptos::prelude::*;
use leptos::tachys::html::directive::DirectiveAttribute;
use leptos::tachys::view::{Mountable, Render};
use walkdown_markup::{Attribute, Element, Expression, Kind};
use wasm_bindgen::prelude::*;
use web_sys::HtmlElement;

use super::attributes::{apply, number};
use super::{Data, Library};
use crate::controls::{object_list, property_editor};
use crate::models::{FieldModel, Rows};

/// The template called `name`, bound to `data`. A broken one shows its fault in its own place.
pub fn template(name: &str, data: Data) -> AnyView {
    let built = expect_context::<Library>().find(name).and_then(|root| {
        build(&root, &data).map_err(|cause| format!("{name}.xaml cannot be shown: {cause:?}"))
    });
    match built {
        Ok(node) => {
            let adopt = move |host: web_sys::Element| host.replace_children_with_node_1(&node);
            div().class("template").directive(adopt, ()).into_any()
        }
        Err(fault) => view! { <p class="template-fault" role="alert">{fault}</p> }.into_any(),
    }
}

fn build(element: &Element, data: &Data) -> Result<HtmlElement, JsValue> {
    let tag = if element.kind == Kind::Button { "button" } else { "div" };
    let node: HtmlElement = document().create_element(tag)?.unchecked_into();
    node.set_class_name(&format!("x-{:?}", element.kind));
    for (attribute, source) in &element.attributes {
        bind(&node, *attribute, source, data);
    }
    for child in &element.children {
        node.append_child(&build(child, data)?.into())?;
    }

    let value = |attribute| {
        let (source, data) = (element.get(attribute).cloned(), data.clone());
        move || source.as_ref().map(|source| data.evaluate(source)).unwrap_or_default()
    };
    let item_template = || untrack(value(Attribute::ItemTemplate)).text();
    match element.kind {
        Kind::Button => on_click(&node, value(Attribute::Command)),
        Kind::ItemsControl => mount(&node, items(value(Attribute::ItemsSource), item_template())),
        Kind::ListView => {
            let height = number(&untrack(value(Attribute::ItemHeight)).text()).unwrap_or(60.0);
            if let Some(rows) = untrack(value(Attribute::ItemsSource)).as_model::<Rows>() {
                mount(&node, object_list(rows.clone(), height.max(44.0), item_template()));
            }
        }
        Kind::PropertyEditor => {
            if let Some(field) = data.as_model::<FieldModel>() {
                mount(&node, property_editor(field.clone()));
            }
        }
        _ => {}
    }
    Ok(node)
}

fn bind(node: &HtmlElement, attribute: Attribute, source: &Expression, data: &Data) {
    let follows = matches!(source, Expression::Binding(_));
    let (node, source, data) = (node.clone(), source.clone(), data.clone());
    // The DOM refuses none of the fixed names that `apply` uses.
    let update = move || drop(apply(&node, attribute, &source, &data.evaluate(&source)));
    if follows { keep(RenderEffect::new(move |_| update())) } else { update() }
}

fn on_click(node: &HtmlElement, command: impl Fn() -> Data + 'static) {
    let handler = Closure::<dyn Fn()>::new(move || {
        if let Data::Command(run) = untrack(&command) {
            run();
        }
    });
    node.set_onclick(Some(handler.as_ref().unchecked_ref()));
    keep(handler);
}

fn items(source: impl Fn() -> Data + Send + 'static, name: String) -> AnyView {
    let each = move || if let Data::List(items) = source() { items } else { Vec::new() };
    let item = move |(_, data): (String, Data)| template(&name, data);
    view! { <For each=each key=|item| item.0.clone() children=item /> }.into_any()
}

fn mount(node: &HtmlElement, view: AnyView) {
    let mut state = view.build();
    state.mount(node, None);
    keep(state);
}

/// Keeps something alive for as long as the template is shown.
fn keep<T: 'static>(value: T) {
    StoredValue::new_local(value);
}
