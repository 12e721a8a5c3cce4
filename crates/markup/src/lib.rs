//! XAML-like templates: their parser, what their bindings mean, and their checks.
//!
//! Nothing here knows the DOM. The UI builds nodes from the tree, and takes their CSS from [`css`].

mod catalog;
mod check;
mod convert;
mod css;
mod data;
mod diagnostic;
mod expression;
mod extension;
mod file;
mod format;
mod names;
mod tree;
mod vocabulary;
mod xml;

pub use catalog::{Attribute, Kind};
pub use check::check;
pub use convert::Converter;
pub use css::{css, number};
pub use data::{Data, TemplateRef, ViewModel};
pub use diagnostic::{Diagnostic, Severity, Spot};
pub use expression::Expression;
pub use extension::{Binding, BindingMode, Member, Source};
pub use file::{decode, read_bounded, read_file};
pub use format::format;
pub use names::{DEFAULT_TEMPLATES, Selector, canonical, image_type, is_template_file};
pub use tree::{Element, Template, parse};
pub use vocabulary::Model;
pub use walkdown_words::Locale;

const MAX_TEMPLATE_BYTES: usize = 2 << 20;
const MAX_LEVELS: usize = 128;

#[cfg(test)]
mod tests;
