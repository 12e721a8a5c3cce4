//! Builds the demo plant from its description in `assets/demo`.

mod drawing;
mod manual;
mod sheet;
mod site;
mod work;

use std::collections::BTreeMap;

use jiff::ToSpan;
use jiff::civil::date;
use serde::Deserialize;
use walkdown_files::Files;
use walkdown_model::{
    Capability, ClassId, Creation, DecimalMark, Field, FileRef, ObjectId, Property, PropertyId,
    Value, parse_value,
};

use crate::error::{Error, Result};
use crate::tree::Tree;

pub(crate) const NAME: &str = "Alder Brook Water Treatment Works";

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Plant {
    assemblies: BTreeMap<String, Vec<Item>>,
    area: Vec<Item>,
}

/// The file's head explains these fields.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Item {
    class: String,
    name: String,
    text: String,
    numbers: Option<(u32, u32)>,
    #[serde(default)]
    at: (f64, f64),
    #[serde(default)]
    step: (f64, f64),
    #[serde(default)]
    values: BTreeMap<String, toml::Value>,
    assembly: Option<String>,
    #[serde(default)]
    parts: Vec<Item>,
}

/// What an item takes over from the one above it.
#[derive(Clone, Copy)]
struct Site {
    parent: ObjectId,
    number: u32,
    ordinal: u32,
    metres: (f64, f64),
}

pub(crate) fn plant(tree: &mut Tree, files: &Files) -> Result<()> {
    crate::model::apply(&mut tree.schema, include_str!("../../../../assets/demo/model.toml"))?;
    let plant: Plant = toml::from_str(include_str!("../../../../assets/demo/plant.toml"))
        .map_err(Error::storage)?;
    let card = include_bytes!("../../../../assets/demo/ChildItem_Pump.xaml");
    crate::admin::templates::publish(tree, &[("ChildItem_Pump.xaml".into(), card.into())])?;
    let mut builder =
        Builder { tree, plant: &plant, random: fastrand::Rng::with_seed(1974), placed: Vec::new() };
    let top = Site { parent: ObjectId::TOP, number: 0, ordinal: 0, metres: (0.0, 0.0) };
    plant.area.iter().try_for_each(|area| builder.add(area, top))?;

    let placed = builder.placed;
    work::add(tree)?;

    const STATION: &str = "/100 Raw water intake/120 Raw water pumping";
    const WAYFINDING: &str = "/800 Wayfinding";
    let control_points =
        (Field::Property(PropertyId::CONTROL_POINTS), Value::Text(site::control_points()));
    for (parent, name, bytes, values) in [
        (STATION, "P&ID 120 Raw water pumping.pdf", drawing::pdf(), vec![]),
        (STATION, "Pump station manual.pdf", manual::pdf(), vec![]),
        (WAYFINDING, "Site plan.pdf", site::plan(&placed), vec![control_points]),
        (WAYFINDING, "Location markers.pdf", site::markers(&placed)?, vec![]),
        (WAYFINDING, "Replay of an invented walk.nmea", site::walk().into(), vec![]),
    ] {
        let parent = crate::admin::object(tree.store(), parent)?;
        tree.attach(
            parent,
            FileRef { name: name.into(), content: files.add(&bytes[..])? },
            values,
        )?;
    }
    Ok(())
}

struct Builder<'a, 't> {
    tree: &'a mut Tree<'t>,
    plant: &'a Plant,
    random: fastrand::Rng,
    /// In the order of the tree.
    placed: Vec<site::Placed>,
}

impl Builder<'_, '_> {
    fn add(&mut self, item: &Item, above: Site) -> Result<()> {
        let class = class_id(self.tree, &item.class)?;
        let assembly = match &item.assembly {
            Some(name) => self.plant.assemblies.get(name).ok_or(unknown(name))?.as_slice(),
            None => &[],
        };
        let (first, last) = item.numbers.unwrap_or((above.number, above.number));
        for number in first..=last {
            let index = f64::from(number - first);
            let site = Site {
                parent: above.parent,
                number,
                ordinal: if item.numbers.is_some() { number - first + 1 } else { above.ordinal },
                metres: (
                    above.metres.0 + item.at.0 + item.step.0 * index,
                    above.metres.1 + item.at.1 + item.step.1 * index,
                ),
            };
            let mut values = self.values(item, class, site)?;
            values.push((Field::Description, Value::Text(site.fill(&item.text))));
            let name = site.fill(&item.name);
            let (text, metres) = (site.fill(&item.text), site.metres);
            self.placed.push(site::Placed {
                class: item.class.clone(),
                name: name.clone(),
                text,
                metres,
            });
            let parent = self.tree.add(&Creation { parent: site.parent, class, name, values })?;
            for part in assembly.iter().chain(&item.parts) {
                self.add(part, Site { parent, ..site })?;
            }
        }
        Ok(())
    }

    fn values(&mut self, item: &Item, class: ClassId, site: Site) -> Result<Vec<(Field, Value)>> {
        let schema = &self.tree.schema;
        if let Some(name) = item.values.keys().find(|n| schema.property_named(class, n).is_none()) {
            return Err(unknown(name));
        }
        let mut values = Vec::new();
        let position = schema.has(class, Capability::Located).then(|| site::position(site.metres));
        values.extend(position.map(|position| (Field::Position, Value::Position(position))));
        for property in schema.properties(class) {
            let value = match item.values.get(&property.name) {
                Some(stated) => stated_value(property, stated, site, &mut self.random)?,
                None => routine_value(property, site, &mut self.random),
            };
            if let Some(value) = value {
                property.check(&value).map_err(Error::storage)?;
                values.push((Field::Property(property.id), value));
            }
        }
        Ok(values)
    }
}

impl Site {
    fn fill(&self, text: &str) -> String {
        text.replace("{n}", &self.number.to_string()).replace("{i}", &self.ordinal.to_string())
    }
}

fn stated_value(
    property: &Property,
    stated: &toml::Value,
    site: Site,
    random: &mut fastrand::Rng,
) -> Result<Option<Value>> {
    use toml::Value::{Array, Float, Integer, String};
    let text = match stated {
        String(text) => site.fill(text),
        Array(range) => match range[..] {
            [Integer(low), Integer(high)] => random.i64(low..=high).to_string(),
            [Float(low), Float(high)] => {
                let decimals = if high < 3.0 { 2 } else { 1 };
                format!("{:.decimals$}", low + (high - low) * random.f64())
            }
            _ => return Err(unknown(&property.name)),
        },
        other => other.to_string(),
    };
    parse_value(&property.name, property.value_type, &text, DecimalMark::Point)
        .map_err(Error::storage)
}

/// The values that all equipment has, which would be tedious to write out.
fn routine_value(property: &Property, site: Site, random: &mut fastrand::Rng) -> Option<Value> {
    let mut day_from =
        |year, days| date(year, 1, 8).checked_add(random.i32(0..days).days()).ok().map(Value::Date);
    match property.name.as_str() {
        "Measures" => Some(Value::Reference(site.parent)),
        "In service" => Some(Value::Boolean(true)),
        "Installed" => day_from(2009, 4400),
        "Last inspected" | "Last calibrated" => day_from(2026, 240),
        "Serial number" => Some(Value::Text(format!(
            "{}{}-{:06}",
            random.uppercase(),
            random.uppercase(),
            random.u32(..1_000_000)
        ))),
        _ => None,
    }
}

fn class_id(tree: &Tree, name: &str) -> Result<ClassId> {
    Ok(tree.schema.class_named(name).ok_or(unknown(name))?.id)
}

fn unknown(name: &str) -> Error {
    Error::storage(format!("the demo plant misuses “{name}”"))
}
