//! An edit on its way to the server, and how it merges there.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::{ChangeId, Field, ObjectId, Slot, Value, Version};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Change {
    pub id: ChangeId,
    pub object: ObjectId,
    pub field: Field,
    /// What the server was known to hold when the user made the edit.
    pub base: Slot,
    /// The device's earlier changes to this field that may have reached the server.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub follows: Vec<ChangeId>,
    pub value: Option<Value>,
    /// By the device's clock. It is recorded and never decides anything.
    pub made_at: Timestamp,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Merge {
    Apply,
    /// The field has this value already.
    Same,
    /// Someone set another value that the user had not seen.
    Conflict,
}

impl Change {
    /// `own` holds the versions under which the server accepted the changes in `follows`.
    pub fn merge(&self, current: &Slot, own: &[Version]) -> Merge {
        if current.value == self.value {
            Merge::Same
        } else if *current == self.base || own.contains(&current.version) {
            // The base's value is compared too: a restored server counts the same versions again.
            Merge::Apply
        } else {
            Merge::Conflict
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn slot(version: i64, value: i64) -> Slot {
        Slot { version: Version(version), value: Some(Value::Integer(value)) }
    }

    fn merge_20_based_on_10(current: Slot, own: &[Version]) -> Merge {
        let change = Change {
            id: ChangeId::from_bytes([1; 16]),
            object: ObjectId::from_bytes([2; 16]),
            field: Field::Trait("Flow".into()),
            base: slot(3, 10),
            follows: Vec::new(),
            value: Some(Value::Integer(20)),
            made_at: Timestamp::UNIX_EPOCH,
        };
        change.merge(&current, own)
    }

    #[test]
    fn an_untouched_field_takes_the_edit() {
        assert_eq!(merge_20_based_on_10(slot(3, 10), &[]), Merge::Apply);
    }

    #[test]
    fn equal_values_merge() {
        assert_eq!(merge_20_based_on_10(slot(9, 20), &[]), Merge::Same);
    }

    #[test]
    fn an_unseen_value_conflicts_unless_it_is_the_devices_own() {
        assert_eq!(merge_20_based_on_10(slot(9, 15), &[Version(8)]), Merge::Conflict);
        assert_eq!(merge_20_based_on_10(slot(9, 15), &[Version(9)]), Merge::Apply);
    }

    #[test]
    fn the_same_version_from_another_history_conflicts() {
        assert_eq!(merge_20_based_on_10(slot(3, 11), &[]), Merge::Conflict);
    }
}
