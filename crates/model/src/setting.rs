//! The rules that depend on where an object stands: dynamic lists and initial values.

use walkdown_words::say;

use crate::query::compare;
use crate::{
    Asker, Choice, Computed, Damaged, Field, Invalid, Object, ObjectId, Operand, Property, Query,
    Run, Schema, Unpacked, User, Value,
};

/// An object and its ancestors, the root first.
pub struct Setting<'a> {
    lineage: Vec<Unpacked<'a>>,
}

impl<'a> Setting<'a> {
    pub fn new(schema: &'a Schema, lineage: &'a [Object]) -> Result<Self, Damaged> {
        let unpacked = lineage.iter().map(|object| Unpacked::new(schema, object));
        Ok(Self { lineage: unpacked.collect::<Result<_, _>>()? })
    }

    /// The value on the object, or else on its nearest ancestor that has one.
    pub fn look_up(&self, name: &str) -> Option<Value> {
        self.lineage.iter().rev().find_map(|object| object.named(name))
    }

    pub fn offers(&self, choice: &Choice) -> bool {
        choice.when.iter().all(|(name, wanted)| {
            let is = |value: &Value, one: &Operand| {
                one.constant()
                    .and_then(|one| compare(value, &one))
                    .is_some_and(|order| order.is_eq())
            };
            self.look_up(name).is_none_or(|value| wanted.items().iter().any(|one| is(&value, one)))
        })
    }

    /// The query of a reference, with the values that it looks up put in.
    pub fn targets(&self, property: &Property) -> Option<Query> {
        property.targets.as_ref().map(|query| query.bound(&|name| self.look_up(name)))
    }

    /// The first value of a property of a new object below the last of the lineage.
    pub fn initial(&self, property: &Property, asker: &Asker) -> Option<Value> {
        let operand = property.initial.as_ref()?.bound(&|name| self.look_up(name));
        let value = asker.convert(&operand.value(asker).ok()??, property.value_type)?;
        property.check(&value).ok().map(|()| value)
    }
}

impl Property {
    /// Whether the value could be its initial one, which a new object gets even if it is read-only.
    /// The server can know neither the device's clock nor what its user saw further up.
    pub(crate) fn may_start_as(&self, value: &Value, user: &User) -> bool {
        match &self.initial {
            None => false,
            Some(Operand::Computed(Computed::Current(_))) => value.to_string() == user.name,
            Some(Operand::Computed(_)) => true,
            Some(constant) => constant
                .constant()
                .and_then(|one| compare(value, &one))
                .is_some_and(|order| order.is_eq()),
        }
    }
}

/// Checks a value against what surrounds it. `lineage_of` gives an object with its ancestors as
/// the user sees them, or nothing if it is not known here.
pub fn check_in_place<E: From<Invalid> + From<Damaged>>(
    schema: &Schema,
    asker: &Asker,
    object: &Object,
    (field, value): (&Field, &Value),
    mut lineage_of: impl FnMut(ObjectId) -> Result<Vec<Object>, E>,
) -> Result<(), E> {
    if let Field::Trait(name) = field {
        let fields = object.record.fields()?;
        return match fields.trait_named(name).filter(|_| fields.value(field).is_none()) {
            Some((other, _)) => Err(Invalid(say!("trait-twice", name = other)).into()),
            None => Ok(()),
        };
    }
    let is_dynamic = |one: &&Property| {
        one.targets.is_some() || one.choices.iter().any(|choice| !choice.when.is_empty())
    };
    let Some(property) = schema.property_of(object.class, field).filter(is_dynamic) else {
        return Ok(());
    };
    let lineage = lineage_of(object.id)?;
    let setting = Setting::new(schema, &lineage)?;
    let refuse =
        |value| Err(Invalid(say!("not-offered", name = &property.name, value = value)).into());

    if let Some((query, id)) = setting.targets(property).zip(value.as_reference()) {
        let (run, target) = (Run::new(&query, schema, asker)?, lineage_of(id)?);
        return match target.last() {
            Some(linked) if !run.finds(&target)? => {
                refuse(walkdown_words::Words::from(&linked.name))
            }
            _ => Ok(()),
        };
    }
    let mut own = property.choices.iter().filter(|choice| choice.value == *value);
    if own.any(|choice| setting.offers(choice)) { Ok(()) } else { refuse(value.into()) }
}
