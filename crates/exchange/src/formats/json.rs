//! Reads a JSON array of objects, or the features of GeoJSON, one row for each.

use std::collections::HashMap;
use std::fmt;
use std::io::{BufReader, Read};

use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde_json::{Map, Value as Json};
use walkdown_model::Value;

use super::Kind;
use crate::entry::flattened;
use crate::rows::{Keeping, Rows};
use crate::{Cell, Error, Row, own, unreadable};

struct Collector {
    rows: Rows,
    header: Row,
    columns: HashMap<String, usize>,
}

pub(super) fn read(text: impl Read, keeping: Keeping) -> Result<(Rows, Kind), Error> {
    let mut collector =
        Collector { rows: Rows::new(keeping), header: Row::default(), columns: HashMap::new() };
    let mut json = serde_json::Deserializer::from_reader(BufReader::new(text));
    match collector.deserialize(&mut json).and_then(|()| json.end()) {
        Ok(()) => Ok((collector.rows, Kind::Json(collector.header))),
        Err(cause) => unreadable(format!("The JSON is not a list of objects or features: {cause}")),
    }
}

impl Collector {
    fn add(&mut self, number: u64, object: Map<String, Json>) -> Result<(), Error> {
        let mut row = Row { number, cells: Vec::new() };
        for (name, value) in cells(object) {
            let next = self.columns.len();
            let column = *self.columns.entry(name.to_lowercase()).or_insert(next);
            if column == next {
                self.header.set(column, Cell::text(&name))?;
            }
            row.set(column, cell(value))?;
        }
        self.rows.push(row)
    }
}

fn cells(mut object: Map<String, Json>) -> Vec<(String, Json)> {
    if object.get("type").is_none_or(|kind| kind != "Feature") {
        return flattened(object);
    }
    let (geometry, properties) = (object.remove("geometry"), object.remove("properties"));
    let point = geometry.filter(|geometry| geometry["type"] == "Point").unwrap_or_default();
    let mut cells = if let Some(Json::Object(all)) = properties { all } else { Map::new() };
    for (name, axis) in [(own::LONGITUDE, 0), (own::LATITUDE, 1)] {
        cells.extend(point["coordinates"].get(axis).map(|degrees| (name.into(), degrees.clone())));
    }
    cells.into_iter().collect()
}

fn cell(value: Json) -> Cell {
    match value {
        Json::Null => Cell::Empty,
        Json::Bool(boolean) => Cell::Typed(Value::Boolean(boolean)),
        Json::String(text) => Cell::text(&text),
        Json::Number(number) if !number.is_u64() || number.is_i64() => {
            let typed = number.as_i64().map(Value::Integer).or(number.as_f64().map(Value::Number));
            typed.map_or(Cell::Empty, Cell::Typed)
        }
        other => Cell::text(&crate::entry::spelled(&other)),
    }
}

impl<'de> DeserializeSeed<'de> for &mut Collector {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<(), D::Error> {
        json.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut Collector {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        for number in 1.. {
            let Some(object) = list.next_element()? else { break };
            self.add(number, object).map_err(de::Error::custom)?;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        let mut has_list = false;
        while let Some(key) = map.next_key::<String>()? {
            match ["features", "objects"].contains(&key.as_str()) {
                true => map.next_value_seed(&mut *self).map(|()| has_list = true)?,
                false => _ = map.next_value::<IgnoredAny>()?,
            }
        }
        has_list.then_some(()).ok_or_else(|| de::Error::missing_field("features"))
    }
}
