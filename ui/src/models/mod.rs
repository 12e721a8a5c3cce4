//! The view models. The names that they answer to are what templates bind to, so they stay.

mod field;
mod folder;
mod item;
mod object;
mod rows;

pub use field::FieldModel;
pub use folder::FolderModel;
pub use item::ItemModel;
pub use object::ObjectModel;
pub use rows::Rows;
