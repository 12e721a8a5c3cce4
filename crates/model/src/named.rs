//! An object's values by name, and the text that search looks through.

use std::fmt::Write;

use serde::{Deserialize, Serialize};

use crate::text::{fold, same_name};
use crate::{Capability, Damaged, Field, Fields, Object, Purpose, Rollup, Schema, Value};

/// What every object has, besides its properties and traits.
pub const BUILT_IN_NAMES: [&str; 6] =
    ["Name", "Description", "Class", "Parent", "Author", "Created"];

/// How much attention an object needs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Tone {
    #[default]
    Normal,
    /// A value lies outside its normal range, or a task below it has a finding.
    Warning,
    /// A defect is reported on it or below it.
    Defect,
}

impl Tone {
    pub const ALL: [Self; 3] = [Self::Normal, Self::Warning, Self::Defect];
}

/// An object with its record taken apart.
pub struct Unpacked<'a> {
    pub schema: &'a Schema,
    pub object: &'a Object,
    pub fields: Fields,
}

impl<'a> Unpacked<'a> {
    pub fn new(schema: &'a Schema, object: &'a Object) -> Result<Self, Damaged> {
        Ok(Self { schema, object, fields: object.record.fields()? })
    }

    /// The trait of this name, else the property with its default, else what every object has. A
    /// trait that is older than a read-only property of its name does not hide that. `$Name` is
    /// always the object's own.
    pub fn named(&self, name: &str) -> Option<Value> {
        if let Some(own) = name.strip_prefix('$').and_then(|name| self.built_in(name)) {
            return Some(own);
        }
        let property = self.schema.property_named(self.object.class, name);
        let own_trait =
            self.fields.trait_named(name).filter(|_| property.is_none_or(|one| !one.read_only));
        match (own_trait, property) {
            (Some((_, value)), _) => Some(value.clone()),
            (None, Some(property)) => {
                let value = self
                    .fields
                    .value(&Field::Property(property.id))
                    .or(property.default.as_ref())
                    .cloned();
                // An import makes its name column a property, which objects created later leave empty.
                value.or_else(|| self.built_in(name).filter(|_| same_name(name, "Name")))
            }
            (None, None) => self.built_in(name),
        }
    }

    /// What the user has to accept before the object opens.
    pub fn safety_instructions(&self) -> Option<String> {
        let class = self.object.class;
        let properties = self
            .schema
            .properties(class)
            .filter(|one| one.purpose == Some(Purpose::SafetyInstructions));
        let values = properties
            .filter_map(|one| self.fields.value(&Field::Property(one.id)).or(one.default.as_ref()));
        let text = values.map(Value::to_string).collect::<Vec<_>>().join("\n\n");
        (self.schema.has(class, Capability::SafetyRelevant) && !text.is_empty()).then_some(text)
    }

    /// How it shows on the map, with this rollup or else the one in its record.
    pub fn tone(&self, rollup: Option<&Rollup>) -> Tone {
        let below = rollup
            .map_or_else(|| Rollup::of(&self.fields).unwrap_or_default().tone(), Rollup::tone);
        let warns = |(field, value): (&Field, &Value)| {
            matches!(value, Value::Integer(_) | Value::Number(_))
                && self
                    .schema
                    .property_of(self.object.class, field)
                    .is_some_and(|one| one.warning(value).is_some())
        };
        below.max(if self.fields.values().any(warns) { Tone::Warning } else { Tone::Normal })
    }

    fn built_in(&self, name: &str) -> Option<Value> {
        let object = self.object;
        match *BUILT_IN_NAMES.iter().find(|known| same_name(known, name))? {
            "Name" => Some(Value::Text(object.name.clone())),
            "Description" => {
                (!object.description.is_empty()).then(|| Value::Text(object.description.clone()))
            }
            "Class" => self.schema.class(object.class).map(|class| Value::Text(class.name.clone())),
            "Parent" => Some(Value::Reference(object.parent)),
            "Author" => object.author.map(|user| Value::Text(user.to_string())),
            _ => object.id.made_at().map(Value::Instant),
        }
    }
}

impl Object {
    /// The name, the description and the values that people type, folded.
    pub fn searched_text(&self, fields: &Fields) -> String {
        let mut text = String::with_capacity(
            self.name.len() * 2 + self.description.len() + 2 * self.record.0.len(),
        );
        text.extend([&spellings(&self.name), "\n", &self.description]);
        for (field, value) in fields.values() {
            if let Field::Trait(name) = field {
                text.extend(["\n", name]);
            }
            if let Value::Integer(_)
            | Value::Number(_)
            | Value::Text(_)
            | Value::Date(_)
            | Value::Instant(_)
            | Value::File(_) = value
            {
                write!(text, "\n{value}").ok();
            }
        }
        fold(&text)
    }
}

/// The name, and for a tag such as `P-121` also `P121`, as people type it in a hurry.
pub fn spellings(name: &str) -> String {
    let is_tag = name.contains(|c: char| c.is_ascii_digit()) && name.contains(['-', '.', '_', '/']);
    if is_tag {
        format!("{name} {}", name.replace(['-', '.', '_', '/'], ""))
    } else {
        name.to_owned()
    }
}
