//! Commands, behaviours and expressions.

use std::sync::Arc;

use leptos::prelude::*;
use walkdown_markup::{Attribute, Data, Element, Kind, Member};
use web_sys::HtmlElement;

use super::budget::Updates;
use super::render::reader;
use super::{Scope, keep};
use crate::listen::listen;

/// Only what a user does can start a command. So there is no `Loaded`, and opening an object
/// never changes it.
const EVENTS: [(&str, &[&str]); 3] = [
    ("click", &["Click", "Clicked", "Tapped"]),
    ("dblclick", &["DoubleTapped"]),
    (
        "change",
        &[
            "Completed",
            "Toggled",
            "CheckedChanged",
            "SelectionChanged",
            "SelectedIndexChanged",
            "DateChanged",
            "DateSelected",
            "ValueChanged",
        ],
    ),
];

pub(super) fn attach(node: &HtmlElement, element: &Arc<Element>, scope: &Scope) {
    let has = |attribute| element.get(attribute).is_some();
    if has(Attribute::Command) {
        let (element, scope) = (element.clone(), scope.clone());
        listen(node, "click", move || run(&element, &scope));
    }
    if has(Attribute::Command) || has(Attribute::IsEnabled) {
        let command = has(Attribute::Command).then(|| reader(element, scope, Attribute::Command));
        let enabled =
            has(Attribute::IsEnabled).then(|| reader(element, scope, Attribute::IsEnabled));
        let node = node.clone();
        keep(RenderEffect::new(move |_| {
            let is_on =
                command.as_ref().is_none_or(|command| matches!(command(), Data::Command(_)))
                    && enabled.as_ref().is_none_or(|enabled| enabled().is_true());
            let is_control = ["BUTTON", "INPUT", "SELECT"].contains(&node.tag_name().as_str());
            node.toggle_attribute_with_force(if is_control { "disabled" } else { "inert" }, !is_on)
                .ok();
        }));
    }
    for behavior in &element.behaviors {
        let name = behavior.literal(Attribute::EventName).unwrap_or("Clicked");
        let Some((event, _)) = EVENTS.iter().find(|(_, names)| names.contains(&name)) else {
            scope.fail(behavior.at, &format!("There is no event {name}"));
            continue;
        };
        let (behavior, scope) = (behavior.clone(), scope.clone());
        listen(node, event, move || {
            behavior.children.iter().for_each(|action| run(action, &scope))
        });
    }
}

fn run(action: &Element, scope: &Scope) {
    let command = match action.kind {
        Kind::InvokeMethod => {
            let stated = action
                .get(Attribute::TargetObject)
                .map(|_| scope.attribute(action, Attribute::TargetObject));
            stated
                .unwrap_or_else(|| scope.context.get())
                .member(&scope.attribute(action, Attribute::MethodName).plain())
                .into()
        }
        _ => scope.attribute(action, Attribute::Command),
    };
    match command {
        Data::Command(run) => run(scope.attribute(action, Attribute::CommandParameter)),
        _ => scope.fail(action.at, "There is no command or method to run here"),
    }
}

/// Keeps the `Result` of a named `EvalExpression` up to date.
pub(super) fn evaluate(element: &Arc<Element>, scope: &Scope) {
    let (Some(state), Some(expression)) = (scope.state(element), element.expression.clone()) else {
        return;
    };
    let (element, scope, updates) = (element.clone(), scope.clone(), Updates::default());
    keep(RenderEffect::new(move |_| {
        if !updates.may_run() {
            return scope.fail(element.at, "The expression depends on itself, and was stopped");
        }
        let variable = |name: &str| {
            let is_named = |one: &&Arc<Element>| {
                one.get(Attribute::Name) == Some(&Member::Literal(name.into()))
            };
            match element.children.iter().find(is_named) {
                Some(parameter) => scope.attribute(parameter, Attribute::Value),
                None => (name == "Context")
                    .then(|| scope.attribute(&element, Attribute::Context))
                    .into(),
            }
        };
        state.put(Attribute::Result, expression.evaluate(&variable));
    }));
}
