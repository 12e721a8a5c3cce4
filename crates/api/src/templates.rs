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
