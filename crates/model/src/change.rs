//! An edit on its way to the server, and how it merges there.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};

use crate::{
    ChangeId, ClassId, Damaged, Field, Fields, Object, ObjectId, Place, Slot, UserId, Value,
    Version,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Change {
    pub id: ChangeId,
    pub object: ObjectId,
    pub effect: Effect,
    /// By the device's clock. It is recorded and never decides anything.
    pub made_at: Timestamp,
    /// Whether the device has let the scripts react to it. If not, the server does.
    #[serde(default, skip_serializing_if = "crate::is_default")]
    pub reacted: bool,
    /// The edit that a script has made it for. It counts only if that does.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cause: Option<Cause>,
}

/// An edit of a field, or without one a creation. It names no change, because a newer edit may
/// replace that.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Cause(pub ObjectId, pub Option<Field>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Effect {
    Create(Creation),
    /// Also renames, moves, deletes and restores.
    Set(Assignment),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Creation {
    pub parent: ObjectId,
    pub class: ClassId,
    pub name: String,
    pub values: Vec<(Field, Value)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Assignment {
    pub field: Field,
    /// What the server was known to hold when the user made the edit.
    pub base: Slot,
    /// The device's earlier changes to this field that may reach the server before it.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub follows: Vec<ChangeId>,
    /// The task's result that has written this value. It counts only if that is accepted.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub with: Option<ChangeId>,
    pub value: Option<Value>,
}

/// Which uncommitted changes to commit or revert.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Selection {
    Field(ObjectId, Field),
    Object(ObjectId),
    Branch(ObjectId),
    All,
}

impl Change {
    pub fn assignment(&self) -> Option<&Assignment> {
        match &self.effect {
            Effect::Set(assignment) => Some(assignment),
            Effect::Create(_) => None,
        }
    }

    /// The field that it sets. A creation has none.
    pub fn field(&self) -> Option<&Field> {
        self.assignment().map(|assignment| &assignment.field)
    }

    /// How its effects name it.
    pub fn as_cause(&self) -> Cause {
        Cause(self.object, self.field().cloned())
    }

    pub fn is_result(&self) -> bool {
        self.field().is_some_and(Field::is_result)
    }

    /// The result that it goes with.
    pub fn with(&self) -> Option<ChangeId> {
        self.assignment()?.with
    }

    /// The values that it gives.
    pub fn values(&self) -> Vec<&Value> {
        match &self.effect {
            Effect::Create(creation) => creation.values.iter().map(|(_, value)| value).collect(),
            Effect::Set(assignment) => assignment.value.iter().collect(),
        }
    }

    pub fn files(&self) -> impl Iterator<Item = &crate::FileRef> {
        self.values().into_iter().filter_map(Value::as_file)
    }

    /// The parent that it puts its object under.
    pub fn target(&self) -> Option<ObjectId> {
        match &self.effect {
            Effect::Create(creation) => Some(creation.parent),
            Effect::Set(Assignment {
                field: Field::Parent,
                value: Some(Value::Reference(id)),
                ..
            }) => Some(*id),
            Effect::Set(_) => None,
        }
    }
}

impl Creation {
    /// The object as it is created, before the server gives it a version.
    pub fn object(
        &self,
        id: ObjectId,
        place: Place,
        author: Option<UserId>,
    ) -> Result<Object, Damaged> {
        let mut object = Object {
            id,
            parent: self.parent,
            place,
            version: Version(0),
            class: self.class,
            name: self.name.clone(),
            description: String::new(),
            children: 0,
            documents: 0,
            deleted: false,
            author,
            record: Fields::default().record(),
        };
        let slot = |value: &Value| Slot { version: Version(0), value: Some(value.clone()) };
        object.set(self.values.iter().map(|(field, value)| (field.clone(), slot(value))))?;
        Ok(object)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Merge {
    Apply,
    /// The field has this value already.
    Same,
    /// Someone set another value that the user had not seen.
    Conflict,
}

impl Assignment {
    /// `own` holds the versions under which the server accepted the changes in `follows`.
    pub fn merge(&self, current: &Slot, own: &[Version]) -> Merge {
        if current.value == self.value || self.repeats_result(current) {
            // A restored server has lost the value that this edit replaced. Without a new version,
            // that value would come back with its own device's replay and stay.
            if current.version < self.base.version { Merge::Apply } else { Merge::Same }
        } else if *current == self.base || own.contains(&current.version) {
            // The base's value is compared too: a restored server counts the same versions again.
            Merge::Apply
        } else {
            Merge::Conflict
        }
    }

    /// Whether someone else has meanwhile come to the same result, which then stays theirs.
    fn repeats_result(&self, current: &Slot) -> bool {
        let [mine, theirs] = [&self.value, &current.value].map(|value| value.as_ref()?.as_result());
        *current != self.base
            && mine.zip(theirs).is_some_and(|(mine, theirs)| {
                mine.verdict == theirs.verdict && mine.by != theirs.by
            })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn slot(version: i64, value: i64) -> Slot {
        Slot { version: Version(version), value: Some(Value::Integer(value)) }
    }

    fn merge_20_based_on_10(current: Slot, own: &[Version]) -> Merge {
        let change = Assignment {
            field: Field::Trait("Flow".into()),
            base: slot(3, 10),
            follows: Vec::new(),
            with: None,
            value: Some(Value::Integer(20)),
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
