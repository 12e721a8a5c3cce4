//! One property of a model file.

use std::collections::BTreeMap;

use serde::Deserialize;
use walkdown_model::text::same_name;
use walkdown_model::{
    Choice, ClassId, DecimalMark, Limits, Operand, Part, Property, PropertyId, Purpose, Query,
    Schema, Value, ValueType, parse_value,
};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PropertyEntry {
    pub name: String,
    #[serde(rename = "type")]
    value_type: ValueType,
    unit: Option<String>,
    x_unit: Option<String>,
    category: Option<String>,
    format: Option<String>,
    purpose: Option<Purpose>,
    targets: Option<Box<Query>>,
    default: Option<toml::Value>,
    initial: Option<toml::Value>,
    #[serde(default)]
    order: i32,
    #[serde(default)]
    priority: u8,
    #[serde(default)]
    read_only: bool,
    #[serde(default)]
    required: bool,
    #[serde(default)]
    multiline: bool,
    #[serde(default)]
    stamped: bool,
    #[serde(default)]
    needs_password: bool,
    #[serde(default)]
    limits: Limits,
    #[serde(default)]
    choices: Vec<toml::Value>,
    #[serde(default)]
    keys: Vec<String>,
    #[serde(default)]
    languages: Vec<String>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ChoiceEntry {
    value: toml::Value,
    label: Option<String>,
    #[serde(default)]
    when: BTreeMap<String, Operand>,
}

impl PropertyEntry {
    /// Adds the property, or replaces the settings of the one of its name.
    pub(super) fn put(self, schema: &mut Schema, class: ClassId) -> Result<(), String> {
        let (whole, is_language) = (self.name.trim(), !self.languages.is_empty());
        if whole.is_empty()
            || (is_language && (!self.keys.is_empty() || self.value_type != ValueType::Text))
        {
            return Err("A property needs a name, and only text without keys has languages".into());
        }
        let settings = self.settings()?;
        let part =
            |key: &String| Some(Part { whole: whole.into(), key: key.trim().into(), is_language });
        let parts: Vec<_> = self.keys.iter().chain(&self.languages).map(part).collect();
        for part in if parts.is_empty() { vec![None] } else { parts } {
            let name = part.as_ref().map_or(whole.into(), |part| format!("{whole}[{}]", part.key));
            let own = schema.class(class).and_then(|class| {
                class.properties.iter().position(|one| same_name(&one.name, &name))
            });
            let property = match own {
                Some(index) => schema.class_mut(class).map(|class| &mut class.properties[index]),
                None => schema.add_property(class, &name, self.value_type),
            };
            let property = property.ok_or("The class is gone")?;
            if property.value_type != self.value_type {
                return Err(format!(
                    "Its type is {}, and stays so for the values that exist",
                    property.value_type.caption()
                ));
            }
            *property = Property { id: property.id, name, part, ..settings.clone() };
        }
        Ok(())
    }

    fn settings(&self) -> Result<Property, String> {
        let mut property = Property {
            unit: self.unit.clone(),
            x_unit: self.x_unit.clone(),
            category: self.category.clone(),
            format: self.format.clone(),
            purpose: self.purpose,
            targets: self.targets.clone(),
            order: self.order,
            priority: self.priority,
            read_only: self.read_only,
            required: self.required,
            multiline: self.multiline,
            stamped: self.stamped,
            needs_password: self.needs_password,
            limits: self.limits,
            ..Property::new(PropertyId(0), self.name.trim(), self.value_type)
        };
        check_settings(&property)?;
        property.choices = self
            .choices
            .iter()
            .map(|stated| choice(&property, stated))
            .collect::<Result<_, _>>()?;
        property.default =
            self.default.as_ref().map(|stated| constant(&property, stated)).transpose()?;
        property.initial = match &self.initial {
            Some(table @ toml::Value::Table(_)) => Some(
                table
                    .clone()
                    .try_into()
                    .map_err(|cause: toml::de::Error| cause.message().to_owned())?,
            ),
            Some(stated) => Some(Some(constant(&property, stated)?).into()),
            None => None,
        };
        Ok(property)
    }
}

fn check_settings(property: &Property) -> Result<(), &'static str> {
    use ValueType::*;
    let format = property.format.as_deref();
    let format_fits = match property.value_type {
        Text => {
            property.length().is_some_and(|(least, most)| most.is_none_or(|most| least <= most))
        }
        Integer | Number => format.is_some_and(|format| {
            format.contains(['0', '#']) || format.starts_with(['F', 'N', 'P', 'D'])
        }),
        other => other == File,
    };
    let Limits { hard, warning } = property.limits;
    let is_sound = |range: walkdown_model::Range| {
        range.min.iter().chain(&range.max).all(|end| end.is_finite())
            && range.min.zip(range.max).is_none_or(|(min, max)| min <= max)
    };
    if format.is_some() && !format_fits {
        Err(
            "A format is like #,##0.00 for a number, Length[2;10] for text, and *.pdf; *.jpg for a file",
        )
    } else if property.limits != Limits::default()
        && !matches!(property.value_type, Integer | Number | Chart)
    {
        Err("Only numbers and charts have limits")
    } else if !is_sound(hard) || !is_sound(warning) {
        Err("Limits are finite, and min is not above max")
    } else if property.priority > 9 {
        Err("A priority is 0 to 9")
    } else if property.targets.is_some() && property.value_type != Reference {
        Err("Only a reference has targets")
    } else {
        Ok(())
    }
}

fn choice(property: &Property, stated: &toml::Value) -> Result<Choice, String> {
    let ChoiceEntry { value, label, when } = match stated {
        toml::Value::Table(_) => stated
            .clone()
            .try_into()
            .map_err(|cause: toml::de::Error| cause.message().to_owned())?,
        plain => ChoiceEntry { value: plain.clone(), label: None, when: BTreeMap::new() },
    };
    Ok(Choice { value: constant(property, &value)?, label, when })
}

/// A value that the property takes.
fn constant(property: &Property, stated: &toml::Value) -> Result<Value, String> {
    let text = stated.as_str().map_or_else(|| stated.to_string(), String::from);
    let value = parse_value(&property.name, property.value_type, &text, DecimalMark::Point)
        .map_err(|why| why.to_string())?;
    let value = value.ok_or("A value is empty")?;
    property.check(&value).map(|()| value).map_err(|why| why.to_string())
}
