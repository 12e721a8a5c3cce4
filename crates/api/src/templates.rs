//! The templates of a device.

use serde::{Deserialize, Serialize};

/// The templates besides the defaults, unless their stamp is still `known`.
#[derive(Serialize, Deserialize)]
pub struct Templates {
    pub known: Option<String>,
}

/// Writes a new file into the template folder, and answers its path.
#[derive(Serialize, Deserialize)]
pub struct CopyTemplate {
    pub file: String,
    pub source: String,
}

/// Whether a missing template that an object names is an error, or gives way to the default.
#[derive(Serialize, Deserialize)]
pub struct SetStrictTemplates {
    pub strict: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TemplateSet {
    pub stamp: String,
    pub strict: bool,
    /// A later one replaces an earlier one of its name.
    pub files: Vec<TemplateFile>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TemplateFile {
    pub file: String,
    pub origin: TemplateOrigin,
    /// The markup or a picture's data URL, or `line:column: message` if the file cannot be read.
    pub source: Result<String, String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum TemplateOrigin {
    Server,
    Device,
}
