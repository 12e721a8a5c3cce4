//! Whether an object passes a filter.

use std::cmp::Ordering;

use walkdown_words::say;

use super::{Asker, Clock, Computed, Filter, Operand, Operator};
use crate::text::{fold, same_name, sort_key};
use crate::{
    ClassId, Code, DecimalMark, Invalid, Schema, Unpacked, Value, ValueType, parse_date,
    parse_value,
};

/// A filter with its names and operands worked out.
pub(super) struct Test {
    all: Vec<Test>,
    any: Vec<Test>,
    not: Option<Box<Test>>,
    words: Vec<String>,
    code: Option<Code>,
    comparison: Option<(String, Operator, Vec<Option<Value>>)>,
    classes: Option<Vec<ClassId>>,
}

/// The named classes and those derived from them, or `None` for all.
pub(super) fn class_ids(
    names: &[String],
    schema: &Schema,
) -> Result<Option<Vec<ClassId>>, Invalid> {
    let id = |name: &String| {
        schema
            .class_named(name)
            .map(|class| class.id)
            .ok_or_else(|| Invalid(say!("no-such-class", name = name)))
    };
    let named = names.iter().map(id).collect::<Result<Vec<_>, _>>()?;
    let all = schema.all_classes().map(|class| class.id);
    let derived = all.filter(|id| schema.lineage(*id).any(|class| named.contains(&class.id)));
    Ok((!named.is_empty()).then(|| derived.collect()))
}

impl Test {
    pub(super) fn new(filter: &Filter, schema: &Schema, asker: &Asker) -> Result<Self, Invalid> {
        let new = |part: &Filter| Self::new(part, schema, asker);
        let comparison = match (&filter.field, filter.op) {
            (None, None) if filter.value.is_none() => None,
            (Some(field), Some(op)) => {
                let with = operands(field, op, filter.value.as_ref(), asker)?;
                with.iter()
                    .flatten()
                    .try_for_each(|value| check_constant(schema, field, op, value))?;
                Some((field.clone(), op, with))
            }
            _ => return Err(Invalid(say!("query-needs-field"))),
        };
        Ok(Self {
            all: filter.all.iter().map(new).collect::<Result<_, _>>()?,
            any: filter.any.iter().map(new).collect::<Result<_, _>>()?,
            not: filter.not.as_deref().map(new).transpose()?.map(Box::new),
            words: fold(&filter.text).split_whitespace().map(String::from).collect(),
            code: (!filter.code.is_empty()).then(|| Code::new(&filter.code)),
            comparison,
            classes: class_ids(&filter.for_classes, schema)?,
        })
    }

    /// `None` if all of it is left out for this object.
    pub(super) fn passes(&self, object: &Unpacked, clock: Clock) -> Option<bool> {
        if self.classes.as_ref().is_some_and(|classes| !classes.contains(&object.object.class)) {
            return None;
        }
        let words = (!self.words.is_empty()).then(|| {
            let text = object.object.searched_text(&object.fields);
            self.words.iter().all(|word| text.contains(word))
        });
        let compared = self
            .comparison
            .as_ref()
            .and_then(|(field, op, with)| holds(object.named(field), *op, with, clock));
        let any = self.any.iter().filter_map(|part| part.passes(object, clock)).max();
        let not =
            self.not.as_ref().and_then(|part| part.passes(object, clock)).map(|passes| !passes);
        let all = self.all.iter().map(|part| part.passes(object, clock));
        let code = self.code.as_ref().map(|code| object.fit(code).is_some());
        [words, code, compared, any, not].into_iter().chain(all).flatten().min()
    }
}

fn operands(
    field: &str,
    op: Operator,
    stated: Option<&Operand>,
    asker: &Asker,
) -> Result<Vec<Option<Value>>, Invalid> {
    let items = stated.map_or(&[][..], Operand::items);
    let value = |item: &Operand| match item {
        // An author is stored by id, so that the name of a user need not reach every device.
        Operand::Computed(Computed::Current(_))
            if same_name(field.trim_start_matches('$'), "Author") =>
        {
            Ok(Some(Value::Text(asker.user.id.to_string())))
        }
        other => other.value(asker),
    };
    match (op, items.len()) {
        (Operator::Empty | Operator::NotEmpty, _) => Ok(Vec::new()),
        (Operator::Between, 2) | (Operator::In, 1..) => items.iter().map(value).collect(),
        (Operator::Between, _) => Err(Invalid(say!("query-needs-pair", name = field))),
        (_, 1) => items.iter().map(value).collect(),
        _ => Err(Invalid(say!("query-needs-value", name = field))),
    }
}

/// Refuses text that no property of this name could be compared with, such as `1,234` for a number.
fn check_constant(
    schema: &Schema,
    field: &str,
    op: Operator,
    value: &Value,
) -> Result<(), Invalid> {
    use Operator::*;
    let (Value::Text(text), false) =
        (value, matches!(op, Contains | ContainsAny | StartsWith | EndsWith))
    else {
        return Ok(());
    };
    let read = |value_type| parse_value(field, value_type, text, DecimalMark::Point).map(drop);
    let properties = schema
        .all_classes()
        .flat_map(|class| &class.properties)
        .filter(|one| same_name(&one.name, field));
    let outcomes = properties.map(|property| match property.value_type {
        ValueType::Integer | ValueType::Number => read(ValueType::Number),
        ValueType::Instant => read(ValueType::Date).or(read(ValueType::Instant)),
        ValueType::Date | ValueType::Boolean => read(property.value_type),
        _ => Ok(()),
    });
    outcomes.reduce(Result::or).unwrap_or(Ok(()))
}

/// An object without a value fails every comparison but `!=`.
fn holds(value: Option<Value>, op: Operator, with: &[Option<Value>], clock: Clock) -> Option<bool> {
    use Operator::*;
    if let Empty | NotEmpty = op {
        return Some(value.is_none() == (op == Empty));
    }
    let first = with.iter().flatten().next()?;
    let Some(value) = value else { return Some(op == NotEqual) };
    let is = |other: &Value, wanted: fn(Ordering) -> bool| {
        compare_on(&value, other, clock).is_some_and(wanted)
    };
    let texts = || (fold(&value.to_string()), fold(&first.to_string()));
    Some(match op {
        Equal | In => with.iter().flatten().any(|one| is(one, Ordering::is_eq)),
        NotEqual => !is(first, Ordering::is_eq),
        Less => is(first, Ordering::is_lt),
        AtMost => is(first, Ordering::is_le),
        Greater => is(first, Ordering::is_gt),
        AtLeast => is(first, Ordering::is_ge),
        Between => {
            with[0].iter().all(|low| is(low, Ordering::is_ge))
                && with[1].iter().all(|high| is(high, Ordering::is_le))
        }
        Contains | ContainsAny | StartsWith | EndsWith | Empty | NotEmpty => {
            let (text, wanted) = texts();
            match op {
                StartsWith => text.starts_with(&wanted),
                EndsWith => text.ends_with(&wanted),
                ContainsAny => wanted.split_whitespace().any(|word| text.contains(word)),
                _ => text.contains(&wanted),
            }
        }
    })
}

/// Where a day meets an instant, the instant counts as its day on the asker's clock.
fn compare_on(value: &Value, with: &Value, clock: Clock) -> Option<Ordering> {
    match (value, with) {
        (Value::Date(date), Value::Instant(instant)) => Some(date.cmp(&clock.day_of(*instant))),
        (Value::Instant(instant), Value::Text(text)) if let Some(date) = parse_date(text) => {
            Some(clock.day_of(*instant).cmp(&date))
        }
        _ => compare(value, with),
    }
}

/// Text compares without case and accents, and is read as the type of any other value that it meets.
pub(crate) fn compare(value: &Value, with: &Value) -> Option<Ordering> {
    match (value, with) {
        (Value::Text(a), Value::Text(b)) => {
            Some((sort_key(a), fold(a)).cmp(&(sort_key(b), fold(b))))
        }
        (Value::Text(_), other) => compare(value, &Value::Text(other.to_string())),
        (Value::Integer(_), Value::Text(text)) if text.parse::<i64>().is_err() => {
            value.as_number()?.partial_cmp(&text.parse().ok()?)
        }
        (_, Value::Text(text)) => {
            match parse_value("", value.value_type(), text, DecimalMark::Point) {
                Ok(Some(read)) => compare(value, &read),
                _ => (value.to_string() == *text).then_some(Ordering::Equal),
            }
        }
        (Value::Boolean(a), Value::Boolean(b)) => Some(a.cmp(b)),
        (Value::Integer(a), Value::Integer(b)) => Some(a.cmp(b)),
        (Value::Date(a), Value::Date(b)) => Some(a.cmp(b)),
        (Value::Instant(a), Value::Instant(b)) => Some(a.cmp(b)),
        _ if value == with => Some(Ordering::Equal),
        _ => value.as_number()?.partial_cmp(&with.as_number()?),
    }
}
