//! One property of a model file.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use walkdown_model::text::same_name;
use walkdown_model::{
    Choice, Class, ClassId, DecimalMark, Limits, Operand, Part, Property, PropertyId, Purpose,
    Query, Schema, Value, ValueType, is_default, parse_value,
};

use super::convert::Convert;
use super::{Definitions, Plan, TARGET};

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PropertyEntry {
    pub name: String,
    #[serde(rename = "type")]
    value_type: ValueType,
    #[serde(skip_serializing)]
    was: Option<String>,
    #[serde(skip_serializing)]
    convert: Option<Convert>,
    unit: Option<String>,
    x_unit: Option<String>,
    category: Option<String>,
    format: Option<String>,
    purpose: Option<Purpose>,
    targets: Option<Box<Query>>,
    default: Option<toml::Value>,
    initial: Option<toml::Value>,
    #[serde(default, skip_serializing_if = "is_default")]
    order: i32,
    #[serde(default, skip_serializing_if = "is_default")]
    priority: u8,
    #[serde(default, skip_serializing_if = "is_default")]
    read_only: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    required: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    multiline: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    stamped: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    needs_password: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    limits: Limits,
    #[serde(default, skip_serializing_if = "is_default")]
    choices: Vec<toml::Value>,
    #[serde(default, skip_serializing_if = "is_default")]
    keys: Vec<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    languages: Vec<String>,
    list: Option<String>,
    computed: Option<String>,
    live: Option<Box<walkdown_model::LiveSource>>,
}

#[derive(Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
struct ChoiceEntry {
    value: toml::Value,
    label: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    when: BTreeMap<String, Operand>,
}

impl PropertyEntry {
    pub(super) fn target(classes: Vec<String>) -> Self {
        let targets =
            (!classes.is_empty()).then(|| Box::new(Query { classes, ..Query::default() }));
        let plain = Property::new(PropertyId(0), TARGET, ValueType::Reference);
        Self::of(
            &[Property { targets, required: true, purpose: Some(Purpose::Target), ..plain }],
            None,
        )
    }

    /// The entry that gives a property, or all parts of one.
    pub(super) fn of(parts: &[Property], list: Option<&String>) -> Self {
        let first = parts[0].clone();
        let keys = |wanted| {
            parts
                .iter()
                .flat_map(|one| &one.part)
                .filter(|part| part.is_language == wanted)
                .map(|part| part.key.clone())
                .collect()
        };
        let choice = |Choice { value, label, when }: Choice| match label.is_none()
            && when.is_empty()
        {
            true => Some(stated(&value)),
            false => toml::Value::try_from(ChoiceEntry { value: stated(&value), label, when }).ok(),
        };
        Self {
            name: first.part.map_or(first.name, |part| part.whole),
            value_type: first.value_type,
            was: None,
            convert: None,
            unit: first.unit,
            x_unit: first.x_unit,
            category: first.category,
            format: first.format,
            purpose: first.purpose,
            targets: first.targets,
            default: first.default.as_ref().map(stated),
            initial: first.initial.and_then(|initial| toml::Value::try_from(initial).ok()),
            order: first.order,
            priority: first.priority,
            read_only: first.read_only && first.computed.is_none() && first.live.is_none(),
            required: first.required,
            multiline: first.multiline,
            stamped: first.stamped,
            needs_password: first.needs_password,
            limits: first.limits,
            choices: first
                .choices
                .into_iter()
                .filter(|_| list.is_none())
                .filter_map(choice)
                .collect(),
            keys: keys(false),
            languages: keys(true),
            list: list.cloned(),
            computed: first.computed,
            live: first.live,
        }
    }

    /// Does nothing once the class has the new name.
    pub(super) fn rename(&self, class: &mut Class) {
        let name = self.name.trim();
        let Some(was) =
            self.was.as_ref().filter(|_| !class.properties.iter().any(|one| one.answers_to(name)))
        else {
            return;
        };
        for property in class.properties.iter_mut().filter(|one| one.answers_to(was.trim())) {
            property.part.iter_mut().for_each(|part| part.whole = name.into());
            property.name = full_name(name, property.part.as_ref());
        }
    }

    /// Adds the property, or replaces the settings of the one of its name.
    pub(super) fn put(
        &self,
        schema: &mut Schema,
        class: ClassId,
        definitions: &mut Definitions,
        plan: &mut Plan,
    ) -> Result<(), String> {
        let (whole, is_language) = (self.name.trim(), !self.languages.is_empty());
        if whole.is_empty()
            || (is_language && (!self.keys.is_empty() || self.value_type != ValueType::Text))
        {
            return Err("A property needs a name, and only text without keys has languages".into());
        }
        let settings = self.settings(definitions)?;
        let part =
            |key: &String| Some(Part { whole: whole.into(), key: key.trim().into(), is_language });
        let parts: Vec<_> = self.keys.iter().chain(&self.languages).map(part).collect();
        for part in if parts.is_empty() { vec![None] } else { parts } {
            let mut new =
                Property { name: full_name(whole, part.as_ref()), part, ..settings.clone() };
            let own = schema.class(class).map_or(&[][..], |class| &class.properties);
            let index = own.iter().position(|one| same_name(&one.name, &new.name));
            match index.map(|index| &own[index]) {
                None => new.id = schema.free_property_id(class.0, &new.name),
                Some(old) => {
                    (new.id, new.conversions) = (old.id, old.conversions.clone());
                    definitions.listed.remove(&old.id);
                    if let Some(step) =
                        Convert::step(self.convert.as_ref(), old, &new, definitions, plan)?
                    {
                        new.id = schema.free_property_id(old.id.0, "");
                        new.conversions.push(step);
                    }
                }
            }
            definitions.listed.extend(self.list.clone().map(|list| (new.id, list)));
            let own = &mut schema.class_mut(class).ok_or("The class is gone")?.properties;
            match index {
                Some(index) => own[index] = new,
                None => own.push(new),
            }
        }
        Ok(())
    }

    pub(super) fn settings(&self, definitions: &Definitions) -> Result<Property, String> {
        let mut property = Property {
            unit: self.unit.clone(),
            x_unit: self.x_unit.clone(),
            category: self.category.clone(),
            format: self.format.clone(),
            purpose: self.purpose,
            targets: self.targets.clone(),
            order: self.order,
            priority: self.priority,
            read_only: self.read_only || self.computed.is_some() || self.live.is_some(),
            computed: self.computed.clone(),
            live: self.live.clone(),
            required: self.required,
            multiline: self.multiline,
            stamped: self.stamped,
            needs_password: self.needs_password,
            limits: self.limits,
            ..Property::new(PropertyId(0), self.name.trim(), self.value_type)
        };
        check_settings(&property)?;
        let choices = match &self.list {
            Some(_) if !self.choices.is_empty() => {
                return Err("It has a list or choices, not both".into());
            }
            Some(name) => definitions.lists.get(name).ok_or(format!("There is no list {name}"))?,
            None => &self.choices,
        };
        property.choices = read_choices(&property, choices)?;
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

/// Gives each property the choices that its list has now, also in classes that the file leaves out.
pub(super) fn follow_lists(
    schema: &mut Schema,
    definitions: &mut Definitions,
) -> Result<(), String> {
    let mut listed = BTreeMap::new();
    for property in schema.classes.iter_mut().flat_map(|class| &mut class.properties) {
        let Some(name) = definitions.listed.get(&property.id) else { continue };
        let list = definitions.lists.get(name).map_or(&[][..], Vec::as_slice);
        property.choices =
            read_choices(property, list).map_err(|why| format!("The list {name}: {why}"))?;
        listed.insert(property.id, name.clone());
    }
    definitions.listed = listed;
    Ok(())
}

fn full_name(whole: &str, part: Option<&Part>) -> String {
    part.map_or(whole.into(), |part| format!("{whole}[{}]", part.key))
}

fn read_choices(property: &Property, stated: &[toml::Value]) -> Result<Vec<Choice>, String> {
    let open = Property { choices: Vec::new(), ..property.clone() };
    stated.iter().map(|stated| choice(&open, stated)).collect()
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
    } else if property.live.is_some()
        && (property.computed.is_some()
            || !matches!(property.value_type, Boolean | Integer | Number | Text | Instant))
    {
        Err("A live value is a number, text, an instant or yes or no, and is not computed")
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
pub(super) fn constant(property: &Property, stated: &toml::Value) -> Result<Value, String> {
    let value =
        parse_value(&property.name, property.value_type, &spelled(stated), DecimalMark::Point)
            .map_err(|why| why.to_string())?;
    let value = value.ok_or("A value is empty")?;
    property.check(&value).map(|()| value).map_err(|why| why.to_string())
}

pub(super) fn spelled(stated: &toml::Value) -> String {
    stated.as_str().map_or_else(|| stated.to_string(), String::from)
}

/// The reverse of [`constant`].
fn stated(value: &Value) -> toml::Value {
    match value {
        Value::Boolean(boolean) => (*boolean).into(),
        Value::Integer(integer) => (*integer).into(),
        Value::Number(number) => (*number).into(),
        other => other.to_string().into(),
    }
}
