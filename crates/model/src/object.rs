//! An object of the asset tree, as it is stored and sent.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::{
    ClassId, Damaged, Field, ObjectId, Place, PropertyId, Record, Slot, UserId, Value, Version,
};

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
    /// The children that are not documents, marks or deleted, whether or not this device holds them.
    pub children: u32,
    /// The children that are documents, or on a document its marks.
    pub documents: u32,
    /// It is in the bin, and with it all below it.
    pub deleted: bool,
    /// Who created it, unless an import did.
    pub author: Option<UserId>,
    pub record: Record,
}

/// What rights depend on. A lineage is a slice of these, from a root down to an object.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Node {
    pub id: ObjectId,
    pub class: ClassId,
    pub author: Option<UserId>,
    pub deleted: bool,
    /// It is a confirmed work package, which locks all below it.
    pub confirmed: bool,
}

/// Who set a field to what, and when.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ValueRecord {
    pub object: ObjectId,
    pub version: Version,
    pub field: Field,
    pub value: Option<Value>,
    /// The value that it replaced.
    pub was: Option<Value>,
    /// A user's name, or what else wrote it.
    pub by: String,
    /// By the server's clock.
    pub committed_at: Timestamp,
    /// By the device's clock.
    pub made_at: Option<Timestamp>,
    /// An import wrote it without vouching for it, so it does not count as a validation.
    #[serde(default, skip_serializing_if = "crate::property::is_default")]
    pub unvalidated: bool,
}

impl Object {
    pub fn node(&self) -> Node {
        let confirmation = Field::Property(PropertyId::CONFIRMATION);
        let confirmed =
            self.record.fields().is_ok_and(|fields| fields.value(&confirmation).is_some());
        Node {
            id: self.id,
            class: self.class,
            author: self.author,
            deleted: self.deleted,
            confirmed,
        }
    }

    pub fn slot(&self, field: &Field) -> Result<Slot, Damaged> {
        let slot = self.record.fields()?.slot(field);
        let value = match field {
            Field::Name => Some(Value::Text(self.name.clone())),
            Field::Description => {
                (!self.description.is_empty()).then(|| Value::Text(self.description.clone()))
            }
            Field::Parent => Some(Value::Reference(self.parent)),
            Field::Deleted => Some(Value::Boolean(self.deleted)),
            _ => slot.value,
        };
        Ok(Slot { version: slot.version, value })
    }

    /// Sets fields that [`crate::check_edit`] has passed. Of those that stand outside the record,
    /// the record keeps the version. A new parent does not change the place.
    pub fn set(&mut self, slots: impl IntoIterator<Item = (Field, Slot)>) -> Result<(), Damaged> {
        let mut fields = self.record.fields()?;
        for (field, Slot { version, mut value }) in slots {
            match (&field, value.take_if(|_| !field.is_value())) {
                (Field::Name, Some(Value::Text(name))) => self.name = name,
                (Field::Description, text) => {
                    self.description = text.map(|text| text.to_string()).unwrap_or_default();
                }
                (Field::Parent, Some(Value::Reference(parent))) => self.parent = parent,
                (Field::Deleted, Some(Value::Boolean(deleted))) => self.deleted = deleted,
                _ => {}
            }
            fields.set(field, value, version);
        }
        self.record = fields.record();
        Ok(())
    }
}
