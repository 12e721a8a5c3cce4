//! Parses XAML-like templates into a checked tree. Rendering is the UI's job.

mod binding;
mod catalog;
mod parse;

pub use binding::{Binding, Expression};
pub use catalog::{Attribute, Kind};
pub use parse::{Element, decode, parse};

pub const MAX_TEMPLATE_BYTES: usize = 2 << 20;
const MAX_LEVELS: usize = 128;

macro_rules! templates {
    ($($name:literal),*) => {
        [$(($name, include_str!(concat!("../../../xaml-like-templates/", $name, ".xaml")))),*]
    };
}

/// The names and the markup of the default screens.
pub const DEFAULT_TEMPLATES: &[(&str, &str)] = &templates![
    "ChildArea",
    "ChildItem",
    "ProblemItem",
    "PropertyArea",
    "PropertyGroup",
    "PropertyItem"
];

/// Line and column count from 1.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{line}:{column}: {message}")]
pub struct Error {
    pub line: usize,
    pub column: usize,
    pub message: String,
}
