//! An object of the asset tree, as it is stored and sent.

use serde::{Deserialize, Serialize};

use crate::{ClassId, ObjectId, Place, Record, Version};

/// What lists need comes first; all other values stay in the record until someone asks.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Object {
    pub id: ObjectId,
    /// [`ObjectId::TOP`] for a root.
    pub parent: ObjectId,
    pub place: Place,
    /// The server's last write to this object.
    pub version: Version,
    pub class: ClassId,
    pub name: String,
    pub description: String,
    /// The children that are not documents, whether or not this device holds them.
    pub children: u32,
    /// The children that are documents.
    pub documents: u32,
    pub record: Record,
}
