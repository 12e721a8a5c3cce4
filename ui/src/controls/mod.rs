//! The native controls, which screens and templates place.

mod calendar;
mod dialog;
mod draft;
mod editor;
mod file;
mod icon;
mod languages;
mod modes;
mod object_list;
mod virtual_list;

pub use calendar::date_button;
pub use dialog::Dialog;
pub use draft::Saves;
pub use editor::editor;
pub use file::FilePicker;
pub use icon::{Icon, icon_markup};
pub use languages::LanguagePicker;
pub use modes::{ModePicker, mode_name};
pub use object_list::object_list;
pub use virtual_list::{ScrollMemory, VirtualList, scroll_into_sight};
