//! A property, and its settings.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use walkdown_words::{Words, say};

use crate::text::same_name;
use crate::{DecimalMark, Invalid, Operand, PropertyId, Query, Value, ValueType, parse_value};

/// For `skip_serializing_if`.
pub fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Property {
    pub id: PropertyId,
    pub name: String,
    #[serde(rename = "type")]
    pub value_type: ValueType,
    #[serde(default, skip_serializing_if = "is_default")]
    pub unit: Option<String>,
    /// The heading that it is shown under.
    #[serde(default, skip_serializing_if = "is_default")]
    pub category: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub read_only: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub limits: Limits,
    /// The lowest comes first.
    #[serde(default, skip_serializing_if = "is_default")]
    pub order: i32,
    /// Above the user's threshold, it also shows beside the child list.
    #[serde(default, skip_serializing_if = "is_default")]
    pub priority: u8,
    #[serde(default, skip_serializing_if = "is_default")]
    pub required: bool,
    /// Stands in while an object has no value of its own.
    #[serde(default, skip_serializing_if = "is_default")]
    pub default: Option<Value>,
    /// What a new object gets.
    #[serde(default, skip_serializing_if = "is_default")]
    pub initial: Option<Operand>,
    /// A .NET format for a number, `Length[a;b]` for text, and `*.a; *.b` for a file.
    #[serde(default, skip_serializing_if = "is_default")]
    pub format: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub multiline: bool,
    /// Saving the same value again is recorded, and the last record shows as its validation.
    #[serde(default, skip_serializing_if = "is_default")]
    pub stamped: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub needs_password: bool,
    /// If there are any, the value is one of them.
    #[serde(default, skip_serializing_if = "is_default")]
    pub choices: Vec<Choice>,
    /// The objects that a reference may lead to.
    #[serde(default, skip_serializing_if = "is_default")]
    pub targets: Option<Box<Query>>,
    /// The unit along a chart's x axis.
    #[serde(default, skip_serializing_if = "is_default")]
    pub x_unit: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub part: Option<Part>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub purpose: Option<Purpose>,
    /// The oldest first.
    #[serde(default, skip_serializing_if = "is_default")]
    pub conversions: Vec<crate::Conversion>,
    /// The function of the class's script that gives its value.
    #[serde(default, skip_serializing_if = "is_default")]
    pub computed: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub live: Option<Box<crate::LiveSource>>,
}

/// An indexed or multi-language property is one property for each key, named `Whole[key]`. Each
/// part therefore merges, validates and imports like any other.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Part {
    pub whole: String,
    pub key: String,
    /// Whether the key is a language's tag.
    pub is_language: bool,
}

/// What a capability of the class finds in this property.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Purpose {
    SafetyInstructions,
    /// What is on the object's barcodes and chips. It needs no capability.
    Code,
    /// It makes its class a relation: each object links its parent to this target.
    Target,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Choice {
    pub value: Value,
    #[serde(default, skip_serializing_if = "is_default")]
    pub label: Option<String>,
    /// It is offered while each of these names has one of its values, or none, on the object or
    /// else on its nearest ancestor that has one.
    #[serde(default, skip_serializing_if = "is_default")]
    pub when: BTreeMap<String, Operand>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Limits {
    /// Values outside are refused.
    #[serde(skip_serializing_if = "is_default")]
    pub hard: Range,
    /// Values outside are kept, and marked.
    #[serde(skip_serializing_if = "is_default")]
    pub warning: Range,
}

/// Both ends are included.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Range {
    pub min: Option<f64>,
    pub max: Option<f64>,
}

impl Range {
    pub fn contains(&self, number: f64) -> bool {
        self.min.is_none_or(|min| number >= min) && self.max.is_none_or(|max| number <= max)
    }
}

impl From<Range> for Words {
    fn from(range: Range) -> Self {
        match (range.min, range.max) {
            (Some(min), Some(max)) => say!("range-between", min = min, max = max),
            (Some(min), None) => say!("range-from", min = min),
            (None, Some(max)) => say!("range-to", max = max),
            (None, None) => say!("range-any"),
        }
    }
}

impl Choice {
    pub fn caption(&self) -> Words {
        self.label.as_ref().map_or_else(|| (&self.value).into(), Words::from)
    }
}

impl Property {
    /// An editable property without settings.
    pub fn new(id: PropertyId, name: &str, value_type: ValueType) -> Self {
        Self {
            id,
            name: name.to_owned(),
            value_type,
            unit: None,
            category: None,
            read_only: false,
            limits: Limits::default(),
            order: 0,
            priority: 0,
            required: false,
            default: None,
            initial: None,
            format: None,
            multiline: false,
            stamped: false,
            needs_password: false,
            choices: Vec::new(),
            targets: None,
            x_unit: None,
            part: None,
            purpose: None,
            conversions: Vec::new(),
            computed: None,
            live: None,
        }
    }

    /// Whether this is its name, or that of the property that it is a part of.
    pub fn answers_to(&self, name: &str) -> bool {
        same_name(&self.name, name)
            || self.part.as_ref().is_some_and(|part| same_name(&part.whole, name))
    }

    /// The text without the unit that the user may have typed after it.
    pub fn without_unit<'a>(&self, text: &'a str) -> &'a str {
        let rest = self.unit.as_deref().and_then(|unit| text.trim_end().strip_suffix(unit));
        rest.filter(|rest| !rest.trim().is_empty()).unwrap_or(text)
    }

    /// Like [`parse_value`], but it also takes the unit, and a choice by its label or in any case.
    pub fn parse(&self, text: &str, mark: DecimalMark) -> Result<Option<Value>, Invalid> {
        let fits = |name: &str| same_name(name, text.trim());
        let choice =
            (self.choices.iter().find(|choice| choice.value.to_string() == text)).or_else(|| {
                self.choices.iter().find(|choice| {
                    choice.label.as_deref().is_some_and(fits) || fits(&choice.value.to_string())
                })
            });
        match choice {
            Some(choice) => Ok(Some(choice.value.clone())),
            None => parse_value(&self.name, self.value_type, self.without_unit(text), mark),
        }
    }

    /// The fewest and the most characters of `Length[a;b]` or `Length[a]`.
    pub fn length(&self) -> Option<(usize, Option<usize>)> {
        let format = self.format.as_deref()?.to_lowercase().replace(' ', "");
        let bounds = format.strip_prefix("length[")?.strip_suffix(']')?;
        match bounds.split_once(';') {
            Some((least, most)) => Some((least.parse().ok()?, Some(most.parse().ok()?))),
            None => Some((bounds.parse().ok()?, None)),
        }
    }

    /// The endings that a file may have, such as `.pdf`. None stands for any.
    pub fn endings(&self) -> Vec<String> {
        let patterns = self.format.iter().flat_map(|format| format.split([';', ',', ' ']));
        let ending = |pattern: &str| pattern.trim_start_matches(['*', '.']).to_lowercase();
        patterns
            .map(ending)
            .filter(|ending| !ending.is_empty())
            .map(|ending| format!(".{ending}"))
            .collect()
    }
}
