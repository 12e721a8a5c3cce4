//! Reads the conversion that a package states for a property.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use walkdown_model::{Conversion, Property, ValueType, is_default};

use super::property::{constant, spelled};
use super::{Definitions, Plan};

/// A value in it is `factor` times as much, plus `offset`, in its quantity's base unit.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Unit {
    quantity: String,
    pub factor: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    pub offset: f64,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct Convert {
    from: Option<ValueType>,
    from_unit: Option<String>,
    factor: Option<f64>,
    offset: f64,
    round: bool,
    map: BTreeMap<String, toml::Value>,
}

impl Convert {
    /// The step from `old` to `new`, if the values need one. So a conversion can stay in its file.
    pub(super) fn step(
        stated: Option<&Self>,
        old: &Property,
        new: &Property,
        definitions: &Definitions,
        plan: &mut Plan,
    ) -> Result<Option<Conversion>, String> {
        let none = Self::default();
        let convert = stated.unwrap_or(&none);
        let retypes = old.value_type != new.value_type;
        if retypes && convert.from != Some(old.value_type) {
            let from = toml::Value::try_from(old.value_type).map_err(|cause| cause.to_string())?;
            return Err(format!(
                "Its type is {}. To change that for the values that exist, state convert = {{ from = {from} }}",
                old.value_type.caption()
            ));
        }
        let scale = match old.unit.as_ref().zip(new.unit.as_ref()).filter(|(from, to)| from != to) {
            Some((from, to)) if convert.from_unit.as_ref() == Some(from) => {
                Some(convert.scale(from, to, definitions)?)
            }
            Some((from, to)) => {
                plan.harm(format!(
                    "The values of {} are in {from}, and would be read as {to}. State convert = {{ from_unit = {from:?} }}",
                    new.name
                ))?;
                None
            }
            None => convert.factor.filter(|_| retypes).map(|factor| [factor, convert.offset]),
        };
        let scale = scale.filter(|scale| *scale != [1.0, 0.0]);
        if scale.is_some_and(|scale| !scale.iter().all(|number| number.is_finite())) {
            return Err("A factor and an offset are finite".into());
        }
        if !retypes && scale.is_none() && (convert.map.is_empty() || old.choices == new.choices) {
            return Ok(None);
        }
        let mapped = |(from, to): (&String, &toml::Value)| {
            let value = (!spelled(to).is_empty()).then(|| constant(new, to)).transpose()?;
            Ok((from.trim().to_owned(), value))
        };
        let map = convert.map.iter().map(mapped).collect::<Result<_, String>>()?;
        let step = Conversion {
            from: old.id,
            was: old.value_type,
            to: new.value_type,
            scale,
            round: convert.round,
            map,
        };
        // A list that grows later is no reason to map its values once more.
        let is_repeated = |last: &Conversion| !retypes && scale.is_none() && last.map == step.map;
        Ok((!old.conversions.last().is_some_and(is_repeated)).then_some(step))
    }

    fn scale(&self, from: &str, to: &str, definitions: &Definitions) -> Result<[f64; 2], String> {
        match (self.factor, definitions.units.get(from).zip(definitions.units.get(to))) {
            (Some(factor), _) => Ok([factor, self.offset]),
            (None, Some((from, to))) if from.quantity == to.quantity => {
                Ok([from.factor / to.factor, (from.offset - to.offset) / to.factor])
            }
            _ => Err(format!(
                "[units] does not say how {from} and {to} compare. Define both there, or state a factor"
            )),
        }
    }
}
