//! The converters. Each is there as a resource under its names, without being declared.

use std::cmp::Ordering;

use crate::expression::compare;
use crate::{Data, Locale, format};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Converter {
    IsTrue,
    IsFalse,
    IsNull,
    IsNotNull,
    Equals,
    NotEquals,
    GreaterThan,
    LessThan,
    Contains,
    ToUpper,
    ToLower,
    Format,
}

impl Converter {
    /// The names without their ending `Converter`.
    pub const NAMES: &[(Self, &[&str])] = &[
        (
            Self::IsTrue,
            &["BoolToVis", "BoolToVisibility", "BooleanToVisibility", "IsStringNotNullOrEmpty"],
        ),
        (
            Self::IsFalse,
            &["BoolToCol", "InverseBool", "InvertedBool", "BoolToNotBool", "IsStringNullOrEmpty"],
        ),
        (Self::IsNull, &["IsNull", "NullToVis"]),
        (Self::IsNotNull, &["IsNotNull", "NullToCol"]),
        (Self::Equals, &["IsEqual", "EqualToVis"]),
        (Self::NotEquals, &["IsNotEqual", "EqualToCol"]),
        (Self::GreaterThan, &["GreaterThan"]),
        (Self::LessThan, &["LessThan"]),
        (Self::Contains, &["Contains"]),
        (Self::ToUpper, &["ToUpper"]),
        (Self::ToLower, &["ToLower"]),
        (Self::Format, &["StringFormat"]),
    ];

    /// The converter that a resource key or an element's name stands for.
    pub fn declared(name: &str) -> Option<Self> {
        let name = name.strip_suffix("Converter")?;
        Self::NAMES.iter().find(|(_, names)| names.contains(&name)).map(|(converter, _)| *converter)
    }

    pub fn convert(self, value: &Data, parameter: Option<&str>, locale: Locale) -> Data {
        let parameter = parameter.unwrap_or_default();
        let order = || compare(value, &parameter.into());
        match self {
            Self::IsTrue => value.is_true().into(),
            Self::IsFalse => (!value.is_true()).into(),
            Self::IsNull => (*value == Data::Null).into(),
            Self::IsNotNull => (*value != Data::Null).into(),
            Self::Equals => (order() == Some(Ordering::Equal)).into(),
            Self::NotEquals => (order() != Some(Ordering::Equal)).into(),
            Self::GreaterThan => (order() == Some(Ordering::Greater)).into(),
            Self::LessThan => (order() == Some(Ordering::Less)).into(),
            Self::Contains => {
                value.plain().to_lowercase().contains(&parameter.to_lowercase()).into()
            }
            Self::ToUpper => value.text(locale).to_uppercase().into(),
            Self::ToLower => value.text(locale).to_lowercase().into(),
            Self::Format => format(parameter, value, locale).into(),
        }
    }

    /// What a two-way binding writes. Most converters lose what would be needed for that.
    pub fn convert_back(self, value: &Data) -> Option<Data> {
        matches!(self, Self::IsTrue | Self::IsFalse)
            .then(|| self.convert(value, None, Locale::PLAIN))
    }
}
