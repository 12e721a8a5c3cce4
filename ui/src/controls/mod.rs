//! The native controls, which screens and templates place.

mod calendar;
mod camera;
mod clipboard;
mod diagnostics;
mod dialog;
mod file;
mod icon;
mod languages;
mod modes;
mod object_list;
mod outcome;
mod plot;
mod resize;
mod scroll;
mod select;
mod signature;
mod virtual_list;

pub use calendar::{Calendar, date_button};
pub use camera::{Camera, has_camera};
pub use clipboard::copy_text;
pub use diagnostics::Diagnostics;
pub use dialog::{Dialog, is_form_open, top_dialog};
pub use file::{FilePicker, bytes_of, picked_file};
pub use icon::{Icon, icon_markup};
pub use languages::LanguagePicker;
pub use modes::{ModePicker, mode_name};
pub use object_list::object_list;
pub use outcome::{exported, failure};
pub use plot::plot;
pub use resize::on_resize;
pub use scroll::{ScrollMemory, scroll_into_sight};
pub use select::select;
pub use signature::{ink, signature_pad, start_again};
pub use virtual_list::VirtualList;
