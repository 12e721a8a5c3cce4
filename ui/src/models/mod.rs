//! The view models. They answer to the names in `walkdown_markup::Model`.

mod app;
mod commands;
mod content;
mod field;
mod folder;
mod link;
mod properties;
mod shelf;

pub use app::{Locator, global};
pub use content::{Content, Handle};
pub use field::FieldModel;
pub use folder::{Rows, located, reach_notice};
pub use link::Link;
