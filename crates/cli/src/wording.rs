//! How objects and values are printed.

use serde_json::{Value as Json, json};
use walkdown_api::{ChangeState, FieldView, Item};
pub use walkdown_exchange::plain;
use walkdown_model::Value;
use walkdown_words::Words;

pub fn hit_line((item, path): &(Item, Vec<String>)) -> String {
    let path: String = path.iter().map(|name| format!("/{name}")).collect();
    let place = if item.is_remote { ", on the server" } else { "" };
    format!("{}  {path}/{}  ({}{place})", item.id, item.name, item.class)
}

pub fn summary(item: &Item) -> Json {
    json!({ "id": item.id, "name": item.name, "class": item.class })
}

/// A value as people read it.
pub fn with_unit(value: Option<&Value>, unit: Option<&str>) -> String {
    match (value, unit) {
        (None, _) => "–".into(),
        (Some(large @ (Value::Signature(_) | Value::Bytes(_))), _) => {
            Words::from(large).to_string()
        }
        (Some(value), None) => value.to_string(),
        (Some(value), Some(unit)) => format!("{value} {unit}"),
    }
}

pub fn worded(view: &FieldView) -> String {
    let mut text = view
        .linked_name
        .clone()
        .unwrap_or_else(|| with_unit(view.shown(), view.property.unit.as_deref()));
    let state = view.change.as_ref().map(|change| state_word(change.state));
    let validated = view.validated.as_ref().map(|(by, at)| format!("validated by {by}, {at:.0}"));
    for note in
        view.warning.iter().map(ToString::to_string).chain(validated).chain(state.map(String::from))
    {
        text.push_str(&format!("  [{note}]"));
    }
    text
}

pub fn state_word(state: ChangeState) -> &'static str {
    match state {
        ChangeState::Pending => "pending",
        ChangeState::Conflict => "conflict",
        ChangeState::Rejected => "rejected",
    }
}
