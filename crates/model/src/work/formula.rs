//! The expressions of switch and calculation tasks.

use std::rc::Rc;

use walkdown_markup::{Data, Expression};
use walkdown_words::say;

use super::{Need, Verdict, Work, WorkKind, WorkSource, Workflow};
use crate::conversion::without_noise;
use crate::text::same_name;
use crate::{Invalid, PropertyId, Schema, Unpacked, Value};

const OWNER: &str = "Owner";

/// It reads the results of tasks by their keys, and the owner's values as `Owner["Name"]`.
pub(crate) struct Formula(Expression);

impl Formula {
    pub(crate) fn parse(text: &str) -> Result<Self, Invalid> {
        Expression::parse(text)
            .map(Self)
            .map_err(|cause| Invalid(say!("expression-wrong", cause = cause)))
    }

    pub(crate) fn check_key(key: &str) -> Result<(), Invalid> {
        let is_name =
            Self::parse(key).is_ok_and(|alone| alone.0.variables() == [key] && key != OWNER);
        is_name.then_some(()).ok_or(Invalid(say!("key-form")))
    }
}

fn data(value: &Value) -> Data {
    match value {
        Value::Boolean(truth) => Data::Bool(*truth),
        other => other.as_number().map_or_else(|| Data::Text(other.to_string()), Data::Number),
    }
}

impl<S: WorkSource> Workflow<'_, S> {
    /// What the task's expression gives now, if it has one.
    pub fn evaluate(&self, schema: &Schema, work: &Work) -> Result<Option<Value>, S::Error> {
        let Some(text) = work.text(PropertyId::EXPRESSION) else { return Ok(None) };
        let Formula(expression) = Formula::parse(text)?;
        let mut inputs = Vec::new();
        for name in expression.variables() {
            inputs.push((
                name,
                if name == OWNER {
                    self.owners_values(schema, work)?
                } else {
                    self.input(work, name)?
                },
            ));
        }
        let input = |name: &str| {
            inputs
                .iter()
                .find(|(own, _)| *own == name)
                .map(|(_, data)| data.clone())
                .unwrap_or_default()
        };
        // A comparison with nothing is false, and would open a branch without a reason.
        let mut absent = expression
            .members_of(OWNER)
            .into_iter()
            .filter(|name| input(OWNER).member(name).is_none());
        if let Some(name) = absent.next().filter(|_| !text.contains("??")) {
            return Err(Invalid(say!("owner-lacks-value", name = name)).into());
        }
        match (expression.evaluate(&input), work.is(WorkKind::Switch)) {
            (Data::Bool(truth), true) => Ok(Some(Value::Boolean(truth))),
            (Data::Number(number), false) => Ok(Some(Value::Number(without_noise(number)))),
            _ => Err(Invalid(say!("expression-gives-nothing", name = &work.object.name)).into()),
        }
    }

    /// Whether the results that it was worked out from have been corrected since. The owner's values
    /// go on changing after the work, so an expression that reads them never is.
    pub fn is_outdated(&self, schema: &Schema, work: &Work) -> bool {
        let formula = work.text(PropertyId::EXPRESSION).and_then(|text| Formula::parse(text).ok());
        formula.is_some_and(|formula| !formula.0.variables().contains(&OWNER))
            && work.result().and_then(|result| result.verdict.value()).is_some_and(|then| {
                self.evaluate(schema, work).is_ok_and(|now| now.as_ref() != Some(then))
            })
    }

    /// The first task in a branch that counts and is outdated.
    pub fn first_outdated(
        &self,
        schema: &Schema,
        root: &Work,
    ) -> Result<Option<Rc<Work>>, S::Error> {
        let mut open = self.below(root.id())?.to_vec();
        while let Some(one) = open.pop() {
            if self.is_outdated(schema, &one) && self.need(&one)? == Need::Needed {
                return Ok(Some(one));
            }
            if one.object.children > 0 && !one.object.node().confirmed {
                open.extend(self.below(one.id())?.iter().cloned());
            }
        }
        Ok(None)
    }

    fn owners_values(&self, schema: &Schema, work: &Work) -> Result<Data, S::Error> {
        let owner = self.held_owner(work)?;
        let owner = owner.ok_or(Invalid(say!("owner-absent")))?;
        let unpacked = Unpacked::new(schema, &owner.object)?;
        let properties = schema.properties(owner.object.class).map(|one| one.name.as_str());
        let names = properties
            .chain(owner.fields.traits().map(|(name, _)| name))
            .chain(crate::BUILT_IN_NAMES);
        Ok(Data::Pairs(
            names
                .filter_map(|name| Some((name.to_owned(), data(&unpacked.named(name)?))))
                .collect(),
        ))
    }

    /// The result of the nearest task with this key, within the outermost package.
    fn input(&self, work: &Work, key: &str) -> Result<Data, S::Error> {
        let holds_tasks = |one: &Rc<Work>| one.kind.is_some_and(|kind| kind != WorkKind::Owner);
        let above = self.above(work)?;
        for root in &above
            [..above.iter().take_while(|one| holds_tasks(one)).count().max(1).min(above.len())]
        {
            let mut open = std::collections::VecDeque::from([root.clone()]);
            while let Some(one) = open.pop_front() {
                if one.text(PropertyId::KEY).is_some_and(|own| same_name(own, key)) {
                    return match one.result().map(|result| &result.verdict) {
                        Some(Verdict::Value(value)) => Ok(data(value)),
                        Some(Verdict::Done) => Ok(Data::Bool(true)),
                        _ => Err(Invalid(say!("input-missing", name = &one.object.name)).into()),
                    };
                }
                if one.object.children > 0 {
                    open.extend(
                        self.below(one.id())?.iter().filter(|one| holds_tasks(one)).cloned(),
                    );
                }
            }
        }
        Err(Invalid(say!("key-unknown", key = key)).into())
    }
}
