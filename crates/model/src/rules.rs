//! Whether a field can take a value, whoever asks.

use crate::{ClassId, Field, Position, Property, Schema, Value, ValueType};
use walkdown_words::{Words, say};

/// The longest text value.
pub const MAX_TEXT_BYTES: usize = 1 << 20;
const MAX_NAME_CHARS: usize = 1000;
const MAX_TRAIT_NAME_CHARS: usize = 200;

/// Why a value is refused, in words for the user.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{0}")]
pub struct Invalid(pub Words);

/// Checks a user's edit of one field of an object of `class`. `None` clears the field.
pub fn check_edit(
    schema: &Schema,
    class: ClassId,
    field: &Field,
    value: Option<&Value>,
) -> Result<(), Invalid> {
    match field {
        Field::Property(id) => {
            let property =
                schema.property(class, *id).ok_or_else(|| Invalid(say!("property-gone")))?;
            if property.read_only {
                return Err(Invalid(say!("read-only", name = &property.name)));
            }
            value.map_or(Ok(()), |value| property.check(value))
        }
        Field::Trait(name) => value.map_or(Ok(()), |value| {
            check_trait_name(schema, class, name)?;
            check_value(name, value.value_type(), value)
        }),
        Field::Position => {
            value.map_or(Ok(()), |value| check_value(say!("position"), ValueType::Position, value))
        }
        Field::Description => {
            value.map_or(Ok(()), |value| check_value(say!("description"), ValueType::Text, value))
        }
        Field::Name => match value {
            Some(Value::Text(name))
                if !name.trim().is_empty() && name.chars().count() <= MAX_NAME_CHARS =>
            {
                Ok(())
            }
            _ => Err(Invalid(say!("name-length", most = MAX_NAME_CHARS))),
        },
        Field::Parent if matches!(value, Some(Value::Reference(_))) => Ok(()),
        Field::Deleted if matches!(value, Some(Value::Boolean(_))) => Ok(()),
        Field::Parent | Field::Deleted => Err(Invalid(say!("change-malformed"))),
    }
}

fn check_trait_name(schema: &Schema, class: ClassId, name: &str) -> Result<(), Invalid> {
    if name.trim().is_empty() || name.chars().count() > MAX_TRAIT_NAME_CHARS {
        return Err(Invalid(say!("trait-name-length", most = MAX_TRAIT_NAME_CHARS)));
    }
    match schema.property_named(class, name) {
        Some(property) => Err(Invalid(say!("trait-hides", name = &property.name))),
        None => Ok(()),
    }
}

fn check_value(label: impl Into<Words>, expected: ValueType, value: &Value) -> Result<(), Invalid> {
    let label = label.into();
    let sound = match value {
        Value::Text(text) if text.len() > MAX_TEXT_BYTES => {
            return Err(Invalid(say!("text-too-large", name = label)));
        }
        Value::Number(number) => number.is_finite(),
        Value::Position(position) => Position::new(position.lat, position.lon).is_some(),
        _ => true,
    };
    if sound && value.value_type() == expected {
        Ok(())
    } else {
        Err(Invalid(say!("takes", name = label, expected = expected.expectation())))
    }
}

impl Property {
    /// Checks the type and the hard limits.
    pub fn check(&self, value: &Value) -> Result<(), Invalid> {
        check_value(&self.name, self.value_type, value)?;
        match value.as_number() {
            Some(number) if !self.limits.hard.contains(number) => Err(Invalid(say!(
                "outside-limits",
                name = &self.name,
                range = self.limits.hard,
                unit = self.unit_suffix(),
                value = value
            ))),
            _ => Ok(()),
        }
    }

    /// Why a value that is allowed deserves a look.
    pub fn warning(&self, value: &Value) -> Option<Words> {
        let normal = self.limits.warning;
        (!normal.contains(value.as_number()?))
            .then(|| say!("normal-is", range = normal, unit = self.unit_suffix()))
    }

    fn unit_suffix(&self) -> String {
        self.unit.as_ref().map(|unit| format!(" {unit}")).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Range;

    fn gauge() -> (Schema, ClassId, Field) {
        let mut schema = Schema::default();
        let class = schema.add_class("Gauge").id;
        schema.add_property(class, "Tag", ValueType::Text).unwrap().read_only = true;
        let reading = schema.add_property(class, "Reading", ValueType::Number).unwrap();
        reading.unit = Some("bar".into());
        reading.limits.hard = Range { min: Some(0.0), max: Some(16.0) };
        reading.limits.warning = Range { min: None, max: Some(10.0) };
        let field = Field::Property(reading.id);
        (schema, class, field)
    }

    #[test]
    fn hard_limits_refuse_and_warning_limits_mark() {
        let (schema, class, field) = gauge();
        let check = |number| check_edit(&schema, class, &field, Some(&Value::Number(number)));
        assert_eq!(check(16.0), Ok(()));
        assert_eq!(check(16.5).unwrap_err().to_string(), "Reading must be 0 to 16 bar, not 16.5");
        assert_eq!(check(f64::NAN).unwrap_err().to_string(), "Reading takes a number");

        let reading = schema.property_named(class, "reading").unwrap();
        assert_eq!(reading.warning(&Value::Number(10.0)), None);
        assert_eq!(
            reading.warning(&Value::Number(11.0)).unwrap().to_string(),
            "Normal is at most 10 bar"
        );
    }

    #[test]
    fn a_value_of_another_type_is_refused() {
        let (schema, class, field) = gauge();
        assert!(check_edit(&schema, class, &field, Some(&Value::Text("4".into()))).is_err());
    }

    #[test]
    fn a_read_only_property_can_be_neither_cleared_nor_hidden_by_a_trait() {
        let (schema, class, _) = gauge();
        let tag = Field::Property(schema.property_named(class, "Tag").unwrap().id);
        assert_eq!(
            check_edit(&schema, class, &tag, None).unwrap_err().to_string(),
            "Tag is read-only"
        );
        let mask = Field::Trait("TAG".into());
        assert!(check_edit(&schema, class, &mask, Some(&Value::Integer(1))).is_err());
    }

    #[test]
    fn text_past_the_limit_is_refused() {
        let (schema, class, _) = gauge();
        let check = |length| {
            let text = Value::Text("x".repeat(length));
            check_edit(&schema, class, &Field::Trait("Note".into()), Some(&text))
        };
        assert!(check(MAX_TEXT_BYTES).is_ok());
        assert!(check(MAX_TEXT_BYTES + 1).is_err());
    }
}
