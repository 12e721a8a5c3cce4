//! What becomes of values when a property gets another type or unit.
//!
//! The property gets a new id and remembers the old one. So each stored value and each offline edit
//! tells by its field what it means, and none is converted twice or not at all.

use serde::{Deserialize, Serialize};
use walkdown_words::say;

use crate::property::is_default;
use crate::text::same_name;
use crate::{
    Change, ClassId, Damaged, DecimalMark, Effect, Field, Fields, Invalid, Object, Property,
    PropertyId, Schema, Slot, Value, ValueRecord, ValueType, parse_value,
};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Conversion {
    /// The id that the property had before.
    pub from: PropertyId,
    pub was: ValueType,
    pub to: ValueType,
    /// What a number is multiplied by, and what is added then.
    #[serde(default, skip_serializing_if = "is_default")]
    pub scale: Option<[f64; 2]>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub round: bool,
    /// Old values as they are spelled, each with what it becomes.
    #[serde(default, skip_serializing_if = "is_default")]
    pub map: Vec<(String, Option<Value>)>,
}

impl Conversion {
    fn apply(&self, name: &str, value: &Value) -> Result<Option<Value>, Invalid> {
        let spelled = value.to_string();
        if let Some((_, mapped)) = self.map.iter().find(|(old, _)| same_name(old, spelled.trim())) {
            return Ok(mapped.clone());
        }
        let read = |to| parse_value(name, to, &spelled, DecimalMark::Point);
        let number = match (value, self.scale, self.to) {
            (_, None, to) if to.holds(value) => return Ok(Some(value.clone())),
            (Value::Boolean(is), _, ValueType::Integer | ValueType::Number) => {
                f64::from(u8::from(*is))
            }
            (_, Some(_), _) | (_, _, ValueType::Integer) if self.round || self.scale.is_some() => {
                match read(ValueType::Number)?.and_then(|number| number.as_number()) {
                    Some(number) => number,
                    None => return Ok(None),
                }
            }
            (_, _, to) => return read(to),
        };
        let [factor, offset] = self.scale.unwrap_or([1.0, 0.0]);
        let exact =
            if self.scale.is_some() { without_noise(number * factor + offset) } else { number };
        let result = if self.round { exact.round() } else { exact };
        parse_value(name, self.to, &(result + 0.0).to_string(), DecimalMark::Point)
    }
}

impl Property {
    /// Whether this is its id, or was before a conversion.
    pub fn has_had(&self, id: PropertyId) -> bool {
        self.id == id || self.conversions.iter().any(|step| step.from == id)
    }

    pub fn conversions_since(&self, from: PropertyId) -> &[Conversion] {
        let first = self.conversions.iter().position(|step| step.from == from);
        &self.conversions[first.unwrap_or(self.conversions.len())..]
    }

    /// A value that was given while the property had the id `from`, as it is now.
    pub fn converted(
        &self,
        from: PropertyId,
        value: Option<&Value>,
    ) -> Result<Option<Value>, Invalid> {
        self.conversions_since(from).iter().try_fold(value.cloned(), |value, step| {
            let converted = value.map_or(Ok(None), |value| step.apply(&self.name, &value));
            converted.map_err(|why| Invalid(say!("model-changed", cause = why.0)))
        })
    }
}

impl Schema {
    pub fn has_conversions(&self) -> bool {
        self.classes
            .iter()
            .flat_map(|class| &class.properties)
            .any(|one| !one.conversions.is_empty())
    }

    /// The property whose former id the field has, with that id.
    pub fn successor(&self, class: ClassId, field: &Field) -> Option<(&Property, PropertyId)> {
        let id = field.property()?;
        self.properties(class).find(|one| one.id != id && one.has_had(id)).map(|one| (one, id))
    }

    /// Converts what has a former id. A value that cannot be converted keeps its id.
    pub fn upgrade_fields(&self, class: ClassId, fields: &mut Fields) -> Result<(), Invalid> {
        let mut outcome = Ok(());
        for (field, Slot { version, value }) in fields.slots().collect::<Vec<_>>() {
            let Some((property, from)) = self.successor(class, &field) else { continue };
            match property.converted(from, value.as_ref()) {
                Ok(value) => {
                    fields.retain(|other| *other != field);
                    fields.set(Field::Property(property.id), value, version);
                }
                Err(why) => outcome = Err(why),
            }
        }
        outcome
    }

    /// The object with its values converted, if it has any with a former id.
    pub fn upgraded_object(&self, object: &Object) -> Result<Option<Object>, Damaged> {
        let mut fields = object.record.fields()?;
        self.upgrade_fields(object.class, &mut fields).ok();
        let record = fields.record();
        Ok((record != object.record).then(|| Object { record, ..object.clone() }))
    }

    /// The change as it would be made now, to an object of this class.
    pub fn upgraded_change(&self, class: ClassId, mut change: Change) -> Result<Change, Invalid> {
        match &mut change.effect {
            Effect::Create(new) => {
                for (field, value) in std::mem::take(&mut new.values) {
                    new.values.extend(match self.successor(new.class, &field) {
                        Some((property, from)) => property
                            .converted(from, Some(&value))?
                            .map(|value| (Field::Property(property.id), value)),
                        None => Some((field, value)),
                    });
                }
            }
            Effect::Set(set) => {
                if let Some((property, from)) = self.successor(class, &set.field) {
                    set.value = property.converted(from, set.value.as_ref())?;
                    // A base that cannot be converted was replaced since, which then is a conflict.
                    set.base.value =
                        property.converted(from, set.base.value.as_ref()).unwrap_or(None);
                    set.field = Field::Property(property.id);
                }
            }
        }
        Ok(change)
    }

    /// The record in the present type and unit. A value that cannot be converted stays as it was.
    pub fn upgraded_record(&self, class: ClassId, mut record: ValueRecord) -> ValueRecord {
        if let Some((property, from)) = self.successor(class, &record.field) {
            for value in [&mut record.value, &mut record.was] {
                *value = property.converted(from, value.as_ref()).unwrap_or(value.clone());
            }
            record.field = Field::Property(property.id);
        }
        record
    }
}

/// Twelve digits drop the noise of binary fractions: 4.35 bar are 435 kPa.
pub(crate) fn without_noise(number: f64) -> f64 {
    format!("{number:.11e}").parse().unwrap_or(number)
}
