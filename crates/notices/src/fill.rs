//! Works out a template's expressions for one event and one reader.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use walkdown_model::Value;
use walkdown_model::text::fold;

use crate::syntax::Expression;
use crate::{Message, Result};

/// Partials that use each other end here.
const MAX_STEPS: u32 = 2000;
const MAX_PARTIALS_DEEP: u32 = 8;

/// A value, with what a reader calls it and reads for it.
#[derive(Clone, Debug, Default)]
pub struct Fact {
    pub value: Option<Value>,
    pub label: String,
    pub text: String,
    /// The reader may not see it, so its rows are left out.
    pub is_hidden: bool,
}

/// What one reader may know of one event.
pub trait Facts {
    fn look_up(&mut self, path: &[String]) -> Result<Fact>;
    /// Each changed value, as it was and as it is.
    fn changes(&mut self) -> Result<Vec<[Fact; 2]>>;
    /// Calls a function of the project's scripts.
    fn call(&mut self, function: &str, arguments: &[Option<Value>]) -> Result<Fact>;
}

impl From<Value> for Fact {
    fn from(value: Value) -> Self {
        Self { text: value.to_string(), value: Some(value), ..Self::default() }
    }
}

impl Fact {
    fn is_true(&self) -> bool {
        !self.text.is_empty() && self.value != Some(Value::Boolean(false))
    }

    /// An empty value is neither below nor above any other. A choice also equals its label.
    fn compare(&self, other: &Self) -> Option<Ordering> {
        let [own, others] =
            [self, other].map(|fact| fact.value.as_ref().map(Value::to_string).unwrap_or_default());
        match self
            .value
            .as_ref()
            .and_then(Value::as_number)
            .zip(other.value.as_ref().and_then(Value::as_number))
        {
            Some((a, b)) => a.partial_cmp(&b),
            None if fold(&self.text) == fold(&other.text) => Some(Ordering::Equal),
            None => (!own.is_empty() && !others.is_empty()).then(|| fold(&own).cmp(&fold(&others))),
        }
    }

    fn or_dash(&self) -> &str {
        if self.text.is_empty() { "–" } else { &self.text }
    }
}

/// The functions of the language itself.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum BuiltIn {
    Same,
    Partial,
    /// Marks out a table, which rows make by themselves.
    Nothing,
    Changes,
    Row {
        is_wide: bool,
        compares: bool,
        only_if_changed: bool,
    },
}

impl BuiltIn {
    pub(crate) fn named(name: &str) -> Option<Self> {
        Some(match name {
            "SR" => Self::Same,
            "Partial" => Self::Partial,
            "TableStart" | "TableEnd" | "EmptyRow" | "ExtensionZone" => Self::Nothing,
            "Changes" => Self::Changes,
            _ => {
                let rest = name.strip_prefix("Property")?;
                let kind = rest
                    .trim_start_matches("Full")
                    .strip_prefix("Row")
                    .filter(|kind| ["", "WithChanges", "IfChanged"].contains(kind))?;
                Self::Row {
                    is_wide: rest.starts_with("Full"),
                    compares: !kind.is_empty(),
                    only_if_changed: kind == "IfChanged",
                }
            }
        })
    }
}

pub(crate) struct Filler<'a> {
    facts: &'a mut dyn Facts,
    partials: &'a BTreeMap<String, Expression>,
    steps: u32,
    depth: u32,
}

impl<'a> Filler<'a> {
    pub(crate) fn new(
        facts: &'a mut dyn Facts,
        partials: &'a BTreeMap<String, Expression>,
    ) -> Self {
        Self { facts, partials, steps: 0, depth: 0 }
    }

    pub(crate) fn holds(&mut self, condition: &Expression) -> Result<bool> {
        Ok(self.fact(condition)?.is_true())
    }

    pub(crate) fn message(&mut self, expression: &Expression) -> Result<Message> {
        let mut message = Message::default();
        self.write(expression, &mut message).map(|()| message)
    }

    fn write(&mut self, expression: &Expression, into: &mut Message) -> Result<()> {
        self.steps += 1;
        if self.steps > MAX_STEPS || self.depth > MAX_PARTIALS_DEEP {
            return Err("Its partials use each other without end".into());
        }
        match expression {
            Expression::Text(parts) => parts.iter().try_for_each(|part| self.write(part, into))?,
            Expression::If(parts) => {
                let chosen = if self.holds(&parts[0])? { 1 } else { 2 };
                self.write(&parts[chosen], into)?
            }
            Expression::Call(name, arguments) if let Some(function) = BuiltIn::named(name) => {
                self.built_in(function, arguments, into)?
            }
            other => into.add_text(&self.fact(other)?.text),
        }
        Ok(())
    }

    fn built_in(
        &mut self,
        function: BuiltIn,
        arguments: &[Expression],
        into: &mut Message,
    ) -> Result<()> {
        let given = arguments.iter().map(|one| self.fact(one)).collect::<Result<Vec<_>>>()?;
        let first = given.first().cloned().unwrap_or_default();
        match function {
            BuiltIn::Same => into.add_text(&first.text),
            BuiltIn::Nothing => {}
            BuiltIn::Partial => {
                self.depth += 1;
                self.write(
                    self.partials
                        .get(&first.text)
                        .ok_or(format!("There is no partial {}", first.text))?,
                    into,
                )?;
                self.depth -= 1;
            }
            BuiltIn::Changes => into.add_changes(&self.facts.changes()?),
            BuiltIn::Row { is_wide, compares, only_if_changed } => {
                let [new, rest @ ..] = given.get(usize::from(compares)..).unwrap_or_default()
                else {
                    return Err("A row lacks its value".into());
                };
                let is_left_out = new.is_hidden
                    || (only_if_changed && first.value == new.value)
                    || (!compares && new.text.is_empty());
                if !is_left_out && rest.get(1).is_none_or(Fact::is_true) {
                    into.add_row(
                        rest.first().map_or(&new.label, |label| &label.text),
                        &change(&first, new),
                        is_wide,
                    );
                }
            }
        }
        Ok(())
    }

    fn fact(&mut self, expression: &Expression) -> Result<Fact> {
        let truth = |holds| Ok(Value::Boolean(holds).into());
        match expression {
            Expression::Constant(value) => Ok(value.clone().into()),
            Expression::Path(path) => self.facts.look_up(path),
            Expression::Not(within) => truth(!self.holds(within)?),
            Expression::Binary("and", sides) => {
                truth(self.holds(&sides[0])? && self.holds(&sides[1])?)
            }
            Expression::Binary("or", sides) => {
                truth(self.holds(&sides[0])? || self.holds(&sides[1])?)
            }
            Expression::Binary(sign, sides) => {
                let order = self.fact(&sides[0])?.compare(&self.fact(&sides[1])?);
                truth(order.map_or(*sign == "<>", |order| {
                    sign.contains(['<', '=', '>'][(order as i8 + 1) as usize])
                }))
            }
            Expression::Call(name, arguments) if BuiltIn::named(name).is_none() => {
                let values = arguments
                    .iter()
                    .map(|one| Ok(self.fact(one)?.value))
                    .collect::<Result<Vec<_>>>()?;
                self.facts.call(name, &values)
            }
            text => Ok(Value::Text(self.message(text)?.text()).into()),
        }
    }
}

impl Message {
    pub fn add_changes(&mut self, changes: &[[Fact; 2]]) {
        changes.iter().for_each(|[old, new]| self.add_row(&new.label, &change(old, new), false));
    }
}

fn change(old: &Fact, new: &Fact) -> String {
    if old.value == new.value || old.value.is_none() {
        new.or_dash().into()
    } else {
        format!("{} → {}", old.or_dash(), new.or_dash())
    }
}
