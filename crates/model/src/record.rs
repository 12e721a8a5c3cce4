//! An object's values as one compact record.

use serde::{Deserialize, Serialize};
use walkdown_words::{Words, say};

use crate::{FileHash, ObjectId, PropertyId, Value, Version};

/// The unit of editing and of merging.
///
/// Stored records name a variant by its place in this list, so new variants go at the end.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Field {
    Property(PropertyId),
    /// A value on one object that its class does not declare.
    Trait(String),
    Position,
    Name,
    Description,
    Parent,
    /// Whether the object is in the bin.
    Deleted,
    /// The safety instructions that a user accepted. Only the value records keep it.
    Acceptance,
    /// A document's file, by its number and its hash. Two revisions are two fields, so they never
    /// conflict and both are kept.
    Revision(u32, FileHash),
    /// What a mark looks like.
    Shape,
    /// A task that has to be finished before this one. Each is a field of its own, so two users can
    /// add one each. Its value refers to it too.
    Predecessor(ObjectId),
}

impl Field {
    pub fn property(&self) -> Option<PropertyId> {
        match self {
            Self::Property(id) => Some(*id),
            _ => None,
        }
    }

    /// What the user reads for a field that the project calls `name`.
    pub fn caption(&self, name: &str) -> Words {
        match self {
            Self::Property(id) => id.caption().unwrap_or_else(|| name.into()),
            Self::Trait(_) => name.into(),
            Self::Revision(number, _) => say!("revision", label = *number),
            Self::Shape => say!("shape"),
            Self::Predecessor(_) => say!("predecessor"),
            Self::Position => say!("position"),
            Self::Name => say!("name"),
            Self::Description => say!("description"),
            Self::Parent => say!("parent"),
            Self::Deleted => say!("deleted"),
            Self::Acceptance => say!("safety-instructions"),
        }
    }

    /// Whether a change to it changes the shape of the tree.
    pub fn is_structure(&self) -> bool {
        matches!(self, Self::Parent | Self::Deleted)
    }

    /// Whether it holds a task's result or a package's confirmation.
    pub fn is_result(&self) -> bool {
        matches!(self.property(), Some(PropertyId::RESULT | PropertyId::CONFIRMATION))
    }

    /// Whether its value is in the record, and not in the object's head.
    pub(crate) fn is_value(&self) -> bool {
        matches!(
            self,
            Self::Property(_)
                | Self::Trait(_)
                | Self::Position
                | Self::Revision(..)
                | Self::Shape
                | Self::Predecessor(_)
        )
    }
}

/// A field's value, and the server's write that gave it. A cleared field keeps its version, and
/// one that is as it was created has the version zero.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Slot {
    pub version: Version,
    pub value: Option<Value>,
}

/// A record taken apart. It is sorted by field, as a record is, so reading one builds no tree.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Fields(Vec<(Field, Slot)>);

/// A record as it is stored and sent.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Record(pub Vec<u8>);

#[derive(Debug, thiserror::Error)]
#[error("a stored record is damaged, or comes from a newer release")]
pub struct Damaged;

impl Record {
    pub fn fields(&self) -> Result<Fields, Damaged> {
        postcard::from_bytes(&self.0).map_err(|_| Damaged)
    }
}

impl Fields {
    pub fn record(&self) -> Record {
        Record(postcard::to_stdvec(self).expect("lists of known length always encode"))
    }

    pub fn slot(&self, field: &Field) -> Slot {
        self.find(field).map(|at| self.0[at].1.clone()).unwrap_or_default()
    }

    pub fn value(&self, field: &Field) -> Option<&Value> {
        self.0[self.find(field).ok()?].1.value.as_ref()
    }

    pub fn set(&mut self, field: Field, value: Option<Value>, version: Version) {
        match self.find(&field) {
            Ok(at) => self.0[at].1 = Slot { version, value },
            Err(at) => self.0.insert(at, (field, Slot { version, value })),
        }
    }

    fn find(&self, field: &Field) -> Result<usize, usize> {
        self.0.binary_search_by(|(other, _)| other.cmp(field))
    }

    pub fn retain(&mut self, keep: impl Fn(&Field) -> bool) {
        self.0.retain(|(field, _)| keep(field));
    }

    /// Also the fields that were cleared.
    pub fn slots(&self) -> impl Iterator<Item = (Field, Slot)> {
        self.0.clone().into_iter()
    }

    /// The fields that have a value.
    pub fn values(&self) -> impl Iterator<Item = (&Field, &Value)> {
        self.0.iter().filter_map(|(field, slot)| Some((field, slot.value.as_ref()?)))
    }

    /// The trait of this name in any letter case, with its own spelling.
    pub fn trait_named(&self, name: &str) -> Option<(&str, &Value)> {
        self.traits().find(|(own, _)| crate::text::same_name(own, name))
    }

    pub fn files(&self) -> impl Iterator<Item = &crate::FileRef> {
        self.values().filter_map(|(_, value)| value.as_file())
    }

    pub fn position(&self) -> Option<crate::Position> {
        self.value(&Field::Position)?.as_position()
    }

    pub fn shape(&self) -> Option<&crate::Shape> {
        self.value(&Field::Shape)?.as_shape()
    }

    pub fn predecessors(&self) -> impl Iterator<Item = ObjectId> {
        self.values().filter_map(|(field, value)| {
            value.as_reference().filter(|id| *field == Field::Predecessor(*id))
        })
    }

    /// The names and values of the traits.
    pub fn traits(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.values().filter_map(|(field, value)| match field {
            Field::Trait(name) => Some((name.as_str(), value)),
            _ => None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Position;

    #[test]
    fn the_stored_encoding_does_not_drift() {
        let mut fields = Fields::default();
        let values = [
            Value::Boolean(true),
            Value::Integer(-2),
            Value::Number(1.5),
            Value::Text("é".into()),
            Value::Date(jiff::civil::date(2025, 3, 31)),
        ];
        for (id, value) in (1..).zip(values) {
            fields.set(Field::Property(PropertyId(id)), Some(value), Version(7));
        }
        fields.set(Field::Trait("a".into()), None, Version(8));
        fields.set(Field::Position, Position::new(0.0, 2.0).map(Value::Position), Version(1));

        let expected = [
            &[7][..],
            &[0, 1, 14, 1, 0, 1],
            &[0, 2, 14, 1, 1, 3],
            &[0, 3, 14, 1, 2, 0, 0, 0, 0, 0, 0, 0xf8, 0x3f],
            &[0, 4, 14, 1, 3, 2, 0xc3, 0xa9],
            &[0, 5, 14, 1, 4, 10],
            b"2025-03-31",
            &[1, 1, b'a', 16, 0],
            &[2, 2, 1, 5, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x40, 0],
        ]
        .concat();
        assert_eq!(fields.record().0, expected);
        assert_eq!(Record(expected).fields().unwrap(), fields);
    }

    #[test]
    fn a_cut_record_is_reported_as_damaged() {
        assert!(Record(vec![3, 0, 1]).fields().is_err());
    }
}
