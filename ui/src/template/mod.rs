//! Renders templates at run time.

mod attributes;
mod data;
mod library;
mod render;

pub use data::{Data, ViewModel};
pub use library::Library;
pub use render::template;
