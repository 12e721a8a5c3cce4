//! Renders templates at run time. A template's nodes are built once, and after that each binding
//! updates only its own node.

mod actions;
mod attributes;
mod binding;
mod budget;
mod inputs;
mod instance;
mod items;
mod later;
mod library;
mod panels;
mod render;
mod scope;
mod select;
mod theme;

pub use instance::template;
pub use library::Library;
pub use scope::Scope;

/// Keeps something alive for as long as the template that made it is shown.
fn keep<T: 'static>(value: T) {
    leptos::prelude::StoredValue::new_local(value);
}
