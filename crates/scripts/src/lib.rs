//! Runs a project's Rhai scripts. The device and the server each hand in a [`World`], so a script
//! does the same on both, and reaches nothing else.

mod actions;
mod call;
mod check;
mod dates;
mod derived;
mod engine;
mod events;
mod happening;
mod imports;
mod objects;
mod values;
mod world;

pub use actions::{Returned, applies, perform};
pub use check::check;
pub use derived::{compute, display_name, has_library_function, library_function};
pub use engine::LIBRARY;
pub use events::{Blame, settle};
pub use happening::Happening;
pub use imports::{ImportStage, import_stage};
pub use world::{Fault, Outcome, World};
