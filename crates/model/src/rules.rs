//! Whether a field can take a value, whoever asks.

use crate::work::Formula;
use crate::{
    Capability, ClassId, Field, Placement, Position, Property, PropertyId, Range, SIGNATURE_PAD,
    Schema, Value, ValueType, check_link,
};
use walkdown_words::{Words, say};

/// The longest text value.
pub const MAX_TEXT_BYTES: usize = 1 << 20;
const MAX_POINTS: usize = 20_000;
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
    let malformed = || Err(Invalid(say!("change-malformed")));
    match field {
        Field::Property(id) => {
            let property =
                schema.property(class, *id).ok_or_else(|| Invalid(say!("property-gone")))?;
            match (*id, value) {
                (PropertyId::LINK, Some(Value::Text(link))) => check_link(link)?,
                (PropertyId::CONTROL_POINTS, Some(Value::Text(points))) => {
                    _ = Placement::parse(points)?
                }
                (PropertyId::BEACON_UUID | PropertyId::EDDYSTONE_UID, Some(Value::Text(id))) => {
                    _ = crate::beacon::parse_id(id)?
                }
                (PropertyId::EXPRESSION, Some(Value::Text(text))) => _ = Formula::parse(text)?,
                (PropertyId::KEY, Some(Value::Text(key))) => Formula::check_key(key)?,
                _ => {}
            }
            property.check_edit(value)
        }
        Field::Trait(name) => value.map_or(Ok(()), |value| {
            check_trait_name(schema, class, name)?;
            let held = ValueType::OF_TRAITS.into_iter().find(|one| one.holds(value));
            check_value(name, held.unwrap_or(ValueType::Text), value)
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
        Field::Acceptance if schema.has(class, Capability::SafetyRelevant) => value
            .map_or(Ok(()), |value| {
                check_value(say!("safety-instructions"), ValueType::Text, value)
            }),
        Field::Revision(number, hash) if schema.has(class, Capability::Document) && *number > 0 => {
            match value {
                None => Ok(()),
                Some(Value::File(file)) if file.content.size == 0 => {
                    Err(Invalid(say!("file-empty", file = &file.name)))
                }
                Some(value @ Value::File(file)) if file.content.hash == *hash => {
                    check_value(&file.name, ValueType::File, value)
                }
                Some(_) => malformed(),
            }
        }
        Field::Shape if class == ClassId::MARK => {
            value.and_then(Value::as_shape).map_or_else(malformed, |shape| shape.mark.check())
        }
        Field::Predecessor(_) if !schema.has(class, Capability::Task) => {
            Err(Invalid(say!("only-tasks-follow")))
        }
        Field::Predecessor(id) if value.is_none_or(|value| *value == Value::Reference(*id)) => {
            Ok(())
        }
        Field::Parent
        | Field::Deleted
        | Field::Acceptance
        | Field::Revision(..)
        | Field::Shape
        | Field::Predecessor(_) => malformed(),
    }
}

fn check_trait_name(schema: &Schema, class: ClassId, name: &str) -> Result<(), Invalid> {
    if name.trim().is_empty() || name.chars().count() > MAX_TRAIT_NAME_CHARS {
        return Err(Invalid(say!("trait-name-length", most = MAX_TRAIT_NAME_CHARS)));
    }
    match schema.properties(class).find(|property| property.answers_to(name.trim())) {
        Some(property) => Err(Invalid(say!("trait-hides", name = &property.name))),
        None => Ok(()),
    }
}

pub(crate) fn check_value(
    label: impl Into<Words>,
    expected: ValueType,
    value: &Value,
) -> Result<(), Invalid> {
    let label = label.into();
    let too_many = |name| Invalid(say!("too-many-points", name = name, most = MAX_POINTS));
    let sound = match value {
        Value::Text(text) if text.len() > MAX_TEXT_BYTES => {
            return Err(Invalid(say!("text-too-large", name = label)));
        }
        Value::Bytes(bytes) if bytes.0.len() > MAX_TEXT_BYTES => {
            return Err(Invalid(say!("value-too-large", name = label)));
        }
        Value::Chart(points) if points.len() > MAX_POINTS => return Err(too_many(label)),
        Value::Signature(strokes) if strokes.iter().flatten().count() > MAX_POINTS => {
            return Err(too_many(label));
        }
        Value::File(file) if !file.has_plain_name() => return Err(Invalid(say!("file-name"))),
        Value::Chart(points) => {
            !points.is_empty() && points.iter().flatten().all(|number| number.is_finite())
        }
        Value::Signature(strokes) => {
            let on_pad = |[x, y]: &[u16; 2]| *x <= SIGNATURE_PAD[0] && *y <= SIGNATURE_PAD[1];
            !strokes.is_empty()
                && strokes.iter().all(|stroke| !stroke.is_empty() && stroke.iter().all(on_pad))
        }
        Value::Number(number) => number.is_finite(),
        Value::Position(position) => {
            Position::new(position.lat, position.lon).is_some()
                && position.height.is_none_or(|height| height.parts().0.is_finite())
        }
        _ => true,
    };
    if sound && expected.holds(value) {
        Ok(())
    } else {
        Err(Invalid(say!("takes", name = label, expected = expected.expectation())))
    }
}

impl Property {
    /// Checks a user's edit. `None` clears the property.
    pub fn check_edit(&self, value: Option<&Value>) -> Result<(), Invalid> {
        match value {
            _ if self.read_only => Err(Invalid(say!("read-only", name = &self.name))),
            Some(value) => self.check(value),
            None if self.needs_value() => Err(Invalid(say!("required", name = &self.name))),
            None => Ok(()),
        }
    }

    /// A default satisfies a required property.
    pub fn needs_value(&self) -> bool {
        self.required && self.default.is_none()
    }

    /// Checks all that does not depend on other values.
    pub fn check(&self, value: &Value) -> Result<(), Invalid> {
        check_value(&self.name, self.value_type, value)?;
        let name = &self.name;
        let refusal = match value {
            _ if !self.choices.is_empty() => {
                let captions =
                    self.choices.iter().take(20).map(|choice| choice.caption().to_string());
                let more = (self.choices.len() > 20).then(|| "…".into());
                let choices = captions.chain(more).collect::<Vec<_>>().join(", ");
                let is_listed = self.choices.iter().any(|choice| choice.value == *value);
                (!is_listed).then(|| say!("not-a-choice", name = name, choices = choices))
            }
            Value::Text(text) => {
                let count = text.chars().count();
                let fits = self
                    .length()
                    .is_none_or(|(least, most)| (least..=most.unwrap_or(count)).contains(&count));
                self.length_rule().filter(|_| !fits)
            }
            Value::File(file) => {
                let fits =
                    self.endings().iter().any(|ending| file.name.to_lowercase().ends_with(ending));
                self.ending_rule().filter(|_| !fits)
            }
            _ => numbers(value).find(|number| !self.limits.hard.contains(*number)).map(|number| {
                say!(
                    "outside-limits",
                    name = name,
                    range = self.limits.hard,
                    unit = self.unit_suffix(),
                    value = number
                )
            }),
        };
        refusal.map_or(Ok(()), |why| Err(Invalid(why)))
    }

    /// Why a value that is allowed deserves a look.
    pub fn warning(&self, value: &Value) -> Option<Words> {
        numbers(value)
            .any(|number| !self.limits.warning.contains(number))
            .then(|| self.normal_rule())?
    }

    /// What the property takes, to be read before typing.
    pub fn rules(&self) -> Vec<Words> {
        let hard = (self.limits.hard != Range::default())
            .then(|| say!("allowed-is", range = self.limits.hard, unit = self.unit_suffix()));
        let rules = [
            self.needs_value().then(|| say!("required", name = &self.name)),
            hard,
            self.normal_rule(),
            self.length_rule(),
            self.ending_rule(),
            self.needs_password.then(|| say!("needs-password", name = &self.name)),
        ];
        rules.into_iter().flatten().collect()
    }

    fn normal_rule(&self) -> Option<Words> {
        let normal = self.limits.warning;
        (normal != Range::default())
            .then(|| say!("normal-is", range = normal, unit = self.unit_suffix()))
    }

    fn length_rule(&self) -> Option<Words> {
        self.length().map(|bounds| match bounds {
            (least, None) => say!("length-from", name = &self.name, count = least),
            (least, Some(most)) => {
                say!("length-between", name = &self.name, least = least, count = most)
            }
        })
    }

    fn ending_rule(&self) -> Option<Words> {
        let endings = self.endings().join(", ");
        (self.value_type == ValueType::File && !endings.is_empty())
            .then(|| say!("only-endings", name = &self.name, endings = endings))
    }

    fn unit_suffix(&self) -> String {
        self.unit.as_ref().map(|unit| format!(" {unit}")).unwrap_or_default()
    }
}

/// The numbers that limits apply to.
fn numbers(value: &Value) -> impl Iterator<Item = f64> {
    let points = if let Value::Chart(points) = value { &points[..] } else { &[] };
    value.as_number().into_iter().chain(points.iter().map(|[_, y]| *y))
}

#[cfg(test)]
mod tests {
    use super::*;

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
    fn a_refusal_names_the_rule() {
        let refusal = |value_type, format: &str, value: Value| {
            let property = Property {
                format: Some(format.into()),
                ..Property::new(crate::PropertyId(1), "Tag", value_type)
            };
            property.check(&value).err().map(|why| why.to_string())
        };
        let text = |format, text: &str| refusal(ValueType::Text, format, Value::Text(text.into()));
        assert_eq!(
            [text("Length[2;3]", "äö"), text("Length[2;3]", "äöü"), text("length[2]", "abcdef")],
            [None, None, None]
        );
        assert_eq!(text("Length[2;3]", "abcd").unwrap(), "Tag takes 2 to 3 characters");
        assert_eq!(text("Length[2]", "a").unwrap(), "Tag takes at least 2 characters");
        let file = |name: &str| {
            let content = crate::Content { hash: [0; 32].into(), size: 1 };
            refusal(
                ValueType::File,
                "*.xls; *.xlsx",
                Value::File(crate::FileRef { name: name.into(), content }),
            )
        };
        assert_eq!(file("Sheet.XLSX"), None);
        assert_eq!(file("a.xls.exe").unwrap(), "Tag takes only files of these types: .xls, .xlsx");
        assert!(file("../a.xls").unwrap().contains("no slashes"));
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
