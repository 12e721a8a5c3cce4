//! An object as other programs get it: by names, in JSON or as the cells of a row.

use std::collections::BTreeMap;

use serde::{Serialize, Serializer};
use serde_json::{Map, Value as Json, json};
use utoipa::ToSchema;
use walkdown_model::{Damaged, Height, Object, ObjectId, Position, Schema, Value, Verdict};

/// The headers of what every object has. Like a query's `$Name`, they keep clear of properties.
pub mod own {
    pub const ID: &str = "$Id";
    pub const PARENT: &str = "$Parent";
    pub const CLASS: &str = "$Class";
    pub const NAME: &str = "$Name";
    pub const DESCRIPTION: &str = "$Description";
    pub const LATITUDE: &str = "$Latitude";
    pub const LONGITUDE: &str = "$Longitude";
    pub const HEIGHT: &str = "$Height";
    pub const PREDECESSORS: &str = "$Predecessors";
    /// What the header of a trait starts with.
    pub const TRAIT: &str = "$Trait ";
}

#[derive(Serialize, ToSchema)]
pub struct Entry {
    #[schema(value_type = String, format = Uuid)]
    pub id: ObjectId,
    /// Null for a root.
    #[schema(value_type = Option<String>, format = Uuid)]
    pub parent: Option<ObjectId>,
    pub class: String,
    pub name: String,
    pub description: String,
    /// `lat` and `lon` in degrees. A `height` in metres is measured from what `above` names.
    #[serde(serialize_with = "plain_position")]
    #[schema(value_type = Option<Object>)]
    pub position: Option<Position>,
    /// The properties that have a value, by name.
    #[serde(serialize_with = "plain_map")]
    #[schema(value_type = Object)]
    pub values: Vec<(String, Value)>,
    /// The values that the class does not declare, by name.
    #[serde(serialize_with = "plain_map")]
    #[schema(value_type = Object)]
    pub traits: Vec<(String, Value)>,
    /// The tasks that have to be finished before this one.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[schema(value_type = Vec<String>, required = false)]
    pub predecessors: Vec<ObjectId>,
    /// A task's result, or a package's confirmation.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub result: Option<Finished>,
}

#[derive(Serialize, ToSchema)]
pub struct Finished {
    /// `done`, `not_applicable`, `confirmed`, or `value`.
    verdict: &'static str,
    #[serde(serialize_with = "plain_option")]
    #[schema(value_type = serde_json::Value)]
    value: Option<Value>,
    by: String,
    #[schema(value_type = String, format = DateTime)]
    at: jiff::Timestamp,
    approved_by: Option<String>,
}

impl Entry {
    pub fn new(schema: &Schema, object: &Object) -> Result<Self, Damaged> {
        let (fields, mut values, mut result) = (object.record.fields()?, Vec::new(), None);
        for property in schema.properties(object.class) {
            match fields.value(&walkdown_model::Field::Property(property.id)) {
                Some(Value::Result(found)) => {
                    result = Some(Finished {
                        verdict: match found.verdict {
                            Verdict::Done => "done",
                            Verdict::NotApplicable => "not_applicable",
                            Verdict::Value(_) => "value",
                            Verdict::Confirmed => "confirmed",
                        },
                        value: found.verdict.value().cloned(),
                        by: found.by.clone(),
                        at: found.at,
                        approved_by: found.approved_by.clone(),
                    })
                }
                other => values.extend(other.map(|value| (property.name.clone(), value.clone()))),
            }
        }
        Ok(Self {
            id: object.id,
            parent: (object.parent != ObjectId::TOP).then_some(object.parent),
            class: schema.class(object.class).map(|class| class.name.clone()).unwrap_or_default(),
            name: object.name.clone(),
            description: object.description.clone(),
            position: fields.position(),
            values,
            traits: fields.traits().map(|(name, value)| (name.into(), value.clone())).collect(),
            predecessors: fields.predecessors().collect(),
            result,
        })
    }

    /// Its values by header, in three groups: its own, its properties, and the rest.
    pub(crate) fn cells(self) -> [Vec<(String, Value)>; 3] {
        let text = |text: String| (!text.is_empty()).then_some(Value::Text(text));
        let named = |(name, value): (&str, Option<Value>)| Some((name.to_owned(), value?));
        let height = self.position.and_then(|at| at.height).map(Height::parts);
        let own = [
            (own::ID, Some(Value::Reference(self.id))),
            (own::PARENT, self.parent.map(Value::Reference)),
            (own::CLASS, text(self.class)),
            (own::NAME, text(self.name)),
            (own::DESCRIPTION, text(self.description)),
            (own::LATITUDE, self.position.map(|at| Value::Number(at.lat))),
            (own::LONGITUDE, self.position.map(|at| Value::Number(at.lon))),
            (
                own::HEIGHT,
                height.and_then(|(metres, at)| text(format!("{metres} {}", Height::LEVELS[at]))),
            ),
        ];
        let predecessors: Vec<_> = self.predecessors.iter().map(ToString::to_string).collect();
        let result = self.result.into_iter().flat_map(|result| {
            [
                ("$Result", result.value.or_else(|| text(result.verdict.into()))),
                ("$Result by", text(result.by)),
                ("$Result at", Some(Value::Instant(result.at))),
                ("$Approved by", result.approved_by.and_then(text)),
            ]
        });
        let work = result.chain([(own::PREDECESSORS, text(predecessors.join(" ")))]);
        let traits =
            self.traits.into_iter().map(|(name, value)| (format!("{}{name}", own::TRAIT), value));
        [
            own.into_iter().filter_map(named).collect(),
            self.values,
            traits.chain(work.filter_map(named)).collect(),
        ]
    }
}

/// The JSON of an [`Entry`] by the headers of its row. Any other object stays as it is.
pub(crate) fn flattened(mut object: Map<String, Json>) -> Vec<(String, Json)> {
    if !object.contains_key("id") || !object.get("values").is_some_and(Json::is_object) {
        return object.into_iter().collect();
    }
    let mut cells = Vec::new();
    for header in [own::ID, own::PARENT, own::CLASS, own::NAME, own::DESCRIPTION, own::PREDECESSORS]
    {
        cells
            .extend(object.remove(&header[1..].to_lowercase()).map(|value| (header.into(), value)));
    }
    if let Some(at) = object.remove("position") {
        let height = at.get("height").map(|metres| format!("{metres} {}", spelled(&at["above"])));
        let parts = [at["lat"].clone(), at["lon"].clone(), height.into()];
        cells.extend(
            [own::LATITUDE, own::LONGITUDE, own::HEIGHT].map(String::from).into_iter().zip(parts),
        );
    }
    for (key, prefix) in [("values", ""), ("traits", own::TRAIT)] {
        if let Some(Json::Object(all)) = object.remove(key) {
            cells.extend(all.into_iter().map(|(name, value)| (format!("{prefix}{name}"), value)));
        }
    }
    cells
}

/// A value as scripts read it.
pub fn plain(value: Option<&Value>) -> Json {
    match value {
        None => Json::Null,
        Some(Value::Boolean(boolean)) => json!(boolean),
        Some(Value::Integer(integer)) => json!(integer),
        Some(Value::Number(number)) => json!(number),
        Some(Value::Position(Position { lat, lon, height })) => match height.map(Height::parts) {
            None => json!({ "lat": lat, "lon": lon }),
            Some((metres, at)) => {
                json!({ "lat": lat, "lon": lon, "height": metres, "above": Height::LEVELS[at] })
            }
        },
        Some(other) => json!(other.to_string()),
    }
}

/// What [`plain`] gave, as text that reads back as the value.
pub fn spelled(json: &Json) -> String {
    match json {
        Json::Null => String::new(),
        Json::String(text) => text.clone(),
        Json::Array(items) if items.iter().all(Json::is_string) => {
            items.iter().map(spelled).collect::<Vec<_>>().join(" ")
        }
        Json::Object(at) if at.contains_key("lat") => {
            let parts = ["lat", "lon", "height", "above"].map(|key| spelled(&json[key]));
            format!("{}; {}", parts[0], parts[1..].join(" ").trim_end())
        }
        other => other.to_string(),
    }
}

fn plain_option<S: Serializer>(value: &Option<Value>, to: S) -> Result<S::Ok, S::Error> {
    plain(value.as_ref()).serialize(to)
}

fn plain_position<S: Serializer>(at: &Option<Position>, to: S) -> Result<S::Ok, S::Error> {
    plain_option(&at.map(Value::Position), to)
}

fn plain_map<S: Serializer>(values: &[(String, Value)], to: S) -> Result<S::Ok, S::Error> {
    let map: BTreeMap<_, _> =
        values.iter().map(|(name, value)| (name, plain(Some(value)))).collect();
    map.serialize(to)
}
