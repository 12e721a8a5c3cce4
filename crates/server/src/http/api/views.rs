//! Objects and classes as the API shows them.

use serde::Serialize;
use serde_json::Value as Json;
use utoipa::ToSchema;
use walkdown_exchange::{Entry, plain};
use walkdown_model::{Capability, Class, Object, Schema, ValueType};

use crate::error::Result;

#[derive(Serialize, ToSchema)]
#[schema(as = Object)]
pub(super) struct ObjectView {
    #[serde(flatten)]
    #[schema(inline)]
    entry: Entry,
    /// Rises with each write. An edit names it, so that it overwrites nothing unseen.
    version: i64,
    /// Whether it has been put into the bin, where all below it is too.
    deleted: bool,
    children: u32,
    documents: u32,
    /// A document's current file.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[schema(inline)]
    file: Option<FileView>,
}

#[derive(Serialize, ToSchema)]
struct FileView {
    name: String,
    size: u64,
    sha256: String,
    revision: String,
}

#[derive(Serialize, ToSchema)]
#[schema(as = Class)]
pub(super) struct ClassView {
    name: String,
    base: Option<String>,
    #[schema(value_type = Vec<String>)]
    capabilities: Vec<Capability>,
    /// With the inherited ones.
    properties: Vec<PropertyView>,
}

#[derive(Serialize, ToSchema)]
#[schema(as = Property)]
struct PropertyView {
    name: String,
    #[serde(rename = "type")]
    #[schema(value_type = String)]
    value_type: ValueType,
    unit: Option<String>,
    read_only: bool,
    required: bool,
    /// If there are any, the value is one of them.
    choices: Vec<Json>,
}

impl ObjectView {
    pub(super) fn new(schema: &Schema, object: &Object) -> Result<Self> {
        let file = object.record.fields()?.current_revision().map(|current| FileView {
            name: current.file.name,
            size: current.file.content.size,
            sha256: current.file.content.hash.to_string(),
            revision: current.label,
        });
        let (version, Object { deleted, children, .. }) = (object.version.0, object);
        // Those of a document are its marks.
        let documents = if schema.is_attached(object.class) { 0 } else { object.documents };
        Ok(Self {
            entry: Entry::new(schema, object)?,
            version,
            deleted: *deleted,
            children: *children,
            documents,
            file,
        })
    }
}

impl ClassView {
    pub(super) fn new(schema: &Schema, class: &Class) -> Self {
        let properties =
            schema.properties(class.id).filter(|one| one.value_type != ValueType::Result);
        let properties = properties.map(|one| PropertyView {
            name: one.name.clone(),
            value_type: one.value_type,
            unit: one.unit.clone(),
            read_only: one.read_only,
            required: one.required,
            choices: one.choices.iter().map(|choice| plain(Some(&choice.value))).collect(),
        });
        Self {
            name: class.name.clone(),
            base: schema.lineage(class.id).nth(1).map(|base| base.name.clone()),
            capabilities: schema.capabilities(class.id).collect(),
            properties: properties.collect(),
        }
    }
}
