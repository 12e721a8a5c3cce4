//! The demo's maintenance work, from its description in `assets/demo/work.toml`.

use std::collections::BTreeMap;

use jiff::ToSpan;
use serde::Deserialize;
use walkdown_model::{Creation, DecimalMark, Field, ObjectId, Value, ValueType};

use super::{class_id, unknown};
use crate::admin::{object, supervisors};
use crate::error::{Error, Result};
use crate::tree::Tree;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Plan {
    supervisor: Supervisor,
    lists: BTreeMap<String, Vec<Item>>,
    work: Vec<Item>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Supervisor {
    name: String,
    qualifications: Vec<String>,
    tag: String,
    pin: String,
}

/// The file's head explains these fields.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Item {
    under: Option<String>,
    class: String,
    name: String,
    #[serde(default)]
    text: String,
    #[serde(default)]
    values: BTreeMap<String, toml::Value>,
    #[serde(default)]
    after: Vec<String>,
    list: Option<String>,
}

pub(super) fn add(tree: &mut Tree) -> Result<()> {
    let plan: Plan = toml::from_str(include_str!("../../../../assets/demo/work.toml"))
        .map_err(Error::storage)?;
    let Supervisor { name, qualifications, tag, pin } = &plan.supervisor;
    supervisors::set(tree, name, qualifications, tag, pin)?;
    for item in &plan.work {
        let parent = object(tree.store(), item.under.as_deref().unwrap_or("/"))?;
        add_item(tree, &plan, item, parent, &mut BTreeMap::new())?;
    }
    Ok(())
}

fn add_item(
    tree: &mut Tree,
    plan: &Plan,
    item: &Item,
    parent: ObjectId,
    numbered: &mut BTreeMap<String, ObjectId>,
) -> Result<()> {
    let (class, today) = (
        class_id(tree, &item.class)?,
        jiff::tz::Offset::UTC.to_datetime(jiff::Timestamp::now()).date(),
    );
    let mut values = Vec::from_iter(
        (!item.text.is_empty()).then(|| (Field::Description, Value::Text(item.text.clone()))),
    );
    for (name, stated) in &item.values {
        let property = tree.schema.property_named(class, name).ok_or(unknown(name))?;
        let text = stated.as_str().map_or(stated.to_string(), String::from);
        let value = match (property.value_type, stated.as_integer()) {
            (ValueType::Date, Some(days)) => Some(Value::Date(today.saturating_add(days.days()))),
            (ValueType::Reference, _) => Some(Value::Reference(object(tree.store(), &text)?)),
            _ => property.parse(&text, DecimalMark::Point)?,
        };
        values.extend(value.map(|value| (Field::Property(property.id), value)));
    }
    for number in &item.after {
        let before = *numbered.get(number).ok_or(unknown(number))?;
        values.push((Field::Predecessor(before), Value::Reference(before)));
    }
    let id = tree.add(&Creation { parent, class, name: item.name.clone(), values })?;
    numbered.extend(item.name.split_once(' ').map(|(number, _)| (number.to_owned(), id)));
    let below =
        item.list.as_ref().map(|name| plan.lists.get(name).ok_or(unknown(name))).transpose()?;
    below.into_iter().flatten().try_for_each(|child| add_item(tree, plan, child, id, numbered))
}
