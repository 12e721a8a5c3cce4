//! Lists. Objects are shown by a virtual list, and anything else item by item.

use std::collections::HashMap;
use std::sync::Arc;

use leptos::prelude::*;
use walkdown_markup::{Attribute, Data, Element, Kind, number};
use web_sys::HtmlElement;

use super::instance::present;
use super::later::when_near;
use super::render::{append, create, memo, mount, reader};
use super::{Scope, budget, keep};
use crate::controls::object_list;
use crate::models::{Content, FieldModel, Rows};

type Shown = HashMap<(String, u32), (HtmlElement, Owner)>;

pub(super) fn list(node: &HtmlElement, element: &Arc<Element>, scope: &Scope) {
    let source = memo(reader(element, scope, Attribute::ItemsSource));
    let (is_rows, rows) = (source.clone(), source.clone());
    let is_rows = ArcMemo::new(move |_| is_rows.read().as_model::<Rows>().is_some());
    let (node, element, scope) = (node.clone(), element.clone(), scope.clone());
    keep(RenderEffect::new(move |_| {
        let which = reader(&element, &scope, Attribute::ItemTemplate);
        node.replace_children_with_node_0();
        let is_rows = is_rows.get();
        node.toggle_attribute_with_force("data-virtual", is_rows).ok();
        if !is_rows {
            return keyed(&node, &scope, source.clone(), which, element.kind == Kind::ListView);
        }
        let height = number(&scope.attribute(&element, Attribute::ItemHeight).plain())
            .unwrap_or(60.0)
            .max(44.0);
        let (scope, rows, which) = (scope.clone(), rows.clone(), which());
        mount(
            &node,
            move || rows.get(),
            move |rows| {
                Some(object_list(&scope, rows.as_model::<Rows>()?.clone(), height, which.clone()))
            },
        );
    }));
}

/// An item keeps its nodes, and with them its focus, for as long as it is in the list.
fn keyed(
    node: &HtmlElement,
    scope: &Scope,
    source: ArcMemo<Data>,
    which: impl Fn() -> Data + Clone + Send + Sync + 'static,
    spaced: bool,
) {
    let (node, scope, owner) =
        (node.clone(), scope.clone(), Owner::current().unwrap_or_default().downgrade());
    keep(RenderEffect::new(move |old: Option<Shown>| {
        let (mut old, mut shown, mut order) = (old.unwrap_or_default(), Shown::new(), Vec::new());
        let items = if let Data::List(items) = source.get() { items } else { Arc::default() };
        let mut repeats = HashMap::<String, u32>::new();
        for item in items.iter() {
            let identity = item.identity();
            let key = (
                identity.clone(),
                *repeats.entry(identity).and_modify(|count| *count += 1).or_default(),
            );
            let (host, own) = old.remove(&key).unwrap_or_else(|| {
                let (host, own) = (
                    create("div", "x-ContentControl"),
                    owner.upgrade().unwrap_or_default().child(),
                );
                host.toggle_attribute_with_force("data-item", spaced).ok();
                own.with(|| fill(&host, &scope, item.clone(), which.clone()));
                (host, own)
            });
            order.push(host.clone());
            shown.insert(key, (host, own));
        }
        for (host, own) in old.into_values() {
            host.remove();
            own.cleanup();
        }
        let mut next = node.first_element_child();
        for host in order {
            match &next {
                Some(stands) if *stands == *host => next = stands.next_element_sibling(),
                Some(stands) => drop(stands.before_with_node_1(&host)),
                None => append(&node, &host),
            }
        }
        shown
    }));
}

fn fill(
    host: &HtmlElement,
    scope: &Scope,
    item: Data,
    which: impl Fn() -> Data + Send + Sync + 'static,
) {
    let field =
        item.as_model::<FieldModel>().map(|model| (model.content.handle().id, model.field.clone()));
    let can_wait = field.is_some() || item.as_model::<Content>().is_some();
    let (spotlight, node, scope) =
        (scope.services.router.spotlight, host.clone(), scope.bound_to(ArcSignal::stored(item)));
    let show = move || present(&node, &scope, which, true);
    match can_wait && budget::is_spent() {
        true => when_near(host, move || field.is_some() && *spotlight.read() == field, show),
        false => show(),
    }
}
