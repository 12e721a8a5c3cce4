//! A package's starting content. Each object is created once, and then belongs to the users.

use std::collections::{BTreeMap, HashMap};

use serde::Deserialize;
use walkdown_model::{
    Asker, DecimalMark, Field, ObjectId, Operand, Property, Value, ValueType, infer_value,
    parse_value,
};

use super::property::spelled;
use super::{Package, Plan};
use crate::admin::{find_object, object};
use crate::error::{Error, Result, refuse};
use crate::import::intake::{Intake, Values};
use crate::store::SourceRow;
use crate::tree::{Origin, Tree};

/// The register that remembers which objects packages have created.
const REGISTER: u32 = u32::MAX;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ContentEntry {
    name: String,
    class: String,
    description: Option<String>,
    position: Option<String>,
    #[serde(default)]
    values: BTreeMap<String, toml::Value>,
    #[serde(default)]
    traits: BTreeMap<String, toml::Value>,
    /// The paths of a task's predecessors.
    #[serde(default)]
    after: Vec<String>,
}

/// The package's objects by the paths that it gives them, wherever they are now.
struct Ids(HashMap<String, ObjectId>);

pub(super) fn add(tree: &mut Tree, package: &Package, plan: &mut Plan) -> Result<()> {
    let key = |path: &str| {
        format!("{}\n{path}", package.head.as_ref().map_or("", |head| head.name.trim()))
    };
    let mut entries: Vec<_> = (package.content.iter())
        .flat_map(|(parent, entries)| entries.iter().map(|entry| (joined("", parent), entry)))
        .collect();
    // A parent's path sorts before those below it, and the sort keeps siblings in their order.
    entries.sort_by(|a, b| a.0.cmp(&b.0));
    let (mut ids, mut new) = (Ids(HashMap::new()), Vec::new());
    for (parent, entry) in entries {
        let path = format!("{parent}/{}", entry.name.trim());
        let known = match tree.store().source_row(REGISTER, &key(&path))? {
            Some(earlier) => Some(earlier.object),
            None => find_object(tree.store(), &path)?,
        };
        let id = known.unwrap_or_else(|| uuid::Uuid::now_v7().into());
        if ids.0.insert(path.clone(), id).is_some() {
            return refuse(format!("{path} stands twice"));
        }
        tree.writer().put_source_row(REGISTER, &key(&path), &SourceRow::of(id))?;
        new.extend(known.is_none().then_some((id, parent, path, entry)));
    }

    let mut intake = Intake::new(tree, Origin::now("Model package"), false);
    for (id, parent, path, entry) in new {
        match entry.create(&mut intake, id, &parent, &ids) {
            Err(Error::Refused(refusal)) => return refuse(format!("{path}: {refusal}")),
            other => other?,
        }
        plan.step("add", "object", &path, entry.class.clone());
    }
    Ok(())
}

/// A path without a slash at its end. One that does not start with a slash starts at `from`.
fn joined(from: &str, path: &str) -> String {
    let (mut from, mut rest) =
        (if path.starts_with('/') { "" } else { from }, path.trim_matches('/'));
    while let Some(below) = rest.strip_prefix("../") {
        (from, rest) = (from.rsplit_once('/').map_or("", |(above, _)| above), below);
    }
    if rest.is_empty() { from.into() } else { format!("{from}/{rest}") }
}

impl ContentEntry {
    fn create(&self, intake: &mut Intake, id: ObjectId, parent: &str, ids: &Ids) -> Result<()> {
        let tree = &*intake.tree;
        let Some(class) = tree.schema.class_named(&self.class).map(|class| class.id) else {
            return refuse(format!("There is no class {}", self.class));
        };
        let find = |path: &str| {
            let path = joined(parent, path);
            ids.0.get(&path).map_or_else(|| object(tree.store(), &path), |id| Ok(*id))
        };
        let position = self.position.as_deref().unwrap_or_default();
        let mut values: Values = vec![
            (Field::Description, self.description.clone().map(Value::Text)),
            (
                Field::Position,
                parse_value("Position", ValueType::Position, position, DecimalMark::Point)?,
            ),
        ];
        for (name, stated) in &self.values {
            let Some(property) = tree.schema.property_named(class, name) else {
                return refuse(format!("{} has no property {name}", self.class));
            };
            let value = match property.value_type {
                ValueType::Reference => Some(Value::Reference(find(&spelled(stated))?)),
                _ => value(property, stated)?,
            };
            values.push((Field::Property(property.id), value));
        }
        for (name, stated) in &self.traits {
            let value = match stated {
                toml::Value::String(text) => Some(Value::Text(text.clone())),
                toml::Value::Float(number) => Some(Value::Number(*number)),
                other => infer_value(&spelled(other)),
            };
            values.push((Field::Trait(name.clone()), value));
        }
        for id in self.after.iter().map(|path| find(path)).collect::<Result<Vec<_>>>()? {
            values.push((Field::Predecessor(id), Some(Value::Reference(id))));
        }
        let parent = match ids.0.get(parent) {
            Some(id) => *id,
            None => crate::import::folders::at_path(intake.tree, parent)?,
        };
        intake.create((id, class), parent, self.name.trim().into(), values)
    }
}

/// A constant, or a computed value such as `{ now = "7d" }`.
fn value(property: &Property, stated: &toml::Value) -> Result<Option<Value>> {
    if !stated.is_table() {
        return Ok(property.parse(&spelled(stated), DecimalMark::Point)?);
    }
    let operand: Operand =
        stated.clone().try_into().or_else(|cause: toml::de::Error| refuse(cause.message()))?;
    let asker = Asker { user: &crate::sight::nobody(), clock: jiff::Timestamp::now().into() };
    let value = operand.value(&asker)?.and_then(|value| asker.convert(&value, property.value_type));
    value.map_or_else(
        || refuse(format!("{} cannot take {stated}", property.name)),
        |value| Ok(Some(value)),
    )
}
