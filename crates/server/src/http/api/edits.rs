//! The routes that create, change and delete objects.

use axum::Json;
use axum::extract::{Path, Query};
use axum::http::StatusCode;
use serde::{Deserialize, Deserializer};
use serde_json::{Map, Value as Raw};
use utoipa::{IntoParams, ToSchema};
use uuid::Uuid;
use walkdown_exchange::spelled;
use walkdown_model::{
    ClassId, Creation, DecimalMark, Field, Fields, ObjectId, Schema, Value, ValueType, Version,
    parse_value,
};

use super::objects::view;
use super::views::ObjectView;
use crate::caller::Caller;
use crate::error::{Result, refuse};
use crate::http::blocking;
use crate::import::intake::Values;

#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(examples(json!({ "class": "Pump", "name": "P-125", "values": { "Speed": 1480 } })))]
pub(super) struct NewObject {
    /// With an id of its own, a request that is sent twice creates one object.
    id: Option<Uuid>,
    /// Without it, the object is a root.
    parent: Option<Uuid>,
    class: String,
    name: String,
    description: Option<String>,
    /// `lat` and `lon` in degrees.
    #[schema(value_type = Option<Object>)]
    position: Option<Raw>,
    #[serde(default)]
    #[schema(value_type = Object)]
    values: Map<String, Raw>,
    #[serde(default)]
    #[schema(value_type = Object)]
    traits: Map<String, Raw>,
}

/// What it leaves out stays, and null clears a value.
#[derive(Deserialize, ToSchema)]
#[serde(deny_unknown_fields)]
#[schema(examples(json!({ "version": 812, "values": { "Vibration": 3.2, "Remarks": null } })))]
pub(super) struct Edit {
    /// The object's version when it was read. Edits since then to other fields are no obstacle.
    version: i64,
    name: Option<String>,
    #[serde(default, deserialize_with = "stated")]
    description: Option<Option<String>>,
    /// Null makes it a root.
    #[serde(default, deserialize_with = "stated")]
    parent: Option<Option<Uuid>>,
    /// False takes it out of the bin.
    deleted: Option<bool>,
    #[serde(default, deserialize_with = "stated")]
    #[schema(value_type = Option<Object>)]
    position: Option<Raw>,
    #[serde(default)]
    #[schema(value_type = Object)]
    values: Map<String, Raw>,
    #[serde(default)]
    #[schema(value_type = Object)]
    traits: Map<String, Raw>,
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
#[serde(deny_unknown_fields)]
pub(super) struct Seen {
    /// The object's version when it was read.
    version: i64,
}

/// One from before a restore may be too high, and would pass for having seen everything.
pub(super) fn check_version(object: &walkdown_model::Object, seen: Version) -> Result<()> {
    match seen > object.version {
        true => refuse(format!("The object has no version {} yet", seen.0)),
        false => Ok(()),
    }
}

/// Tells null from what is left out.
fn stated<'de, T: Deserialize<'de>, D: Deserializer<'de>>(from: D) -> Result<Option<T>, D::Error> {
    T::deserialize(from).map(Some)
}

/// Create an object
#[utoipa::path(post, path = "/api/v1/objects", tag = "Objects", responses((status = CREATED, description = "The new object", body = ObjectView)))]
pub(super) async fn create_object(
    caller: Caller,
    Json(new): Json<NewObject>,
) -> Result<(StatusCode, Json<ObjectView>)> {
    blocking(move || {
        let id = new.id.unwrap_or_else(Uuid::now_v7).into();
        caller.write(|editor| {
            let class = editor.schema().class_named(&new.class).map(|class| class.id);
            let Some(class) =
                class.filter(|class| *class != ClassId::MARK && *class != ClassId::TASK)
            else {
                return refuse(format!("There is no class {}", new.class));
            };
            let mut values = read(
                editor.schema(),
                class,
                &Fields::default(),
                [&new.values, &new.traits],
                new.position.as_ref(),
            )?;
            values.push((Field::Description, text(new.description)));
            let values =
                values.into_iter().filter_map(|(field, value)| Some((field, value?))).collect();
            let parent = new.parent.map_or(ObjectId::TOP, Into::into);
            editor.create(id, Creation { parent, class, name: new.name.trim().into(), values })
        })?;
        Ok((StatusCode::CREATED, view(&caller, id)?))
    })
    .await
}

/// Change, move or restore an object
///
/// All of the edit takes effect, or none. It is refused with 409 if one of its fields has been given
/// another value since `version`.
#[utoipa::path(patch, path = "/api/v1/objects/{id}", tag = "Objects", responses((status = OK, description = "The object as it is now", body = ObjectView)))]
pub(super) async fn change_object(
    caller: Caller,
    Path(id): Path<Uuid>,
    Json(edit): Json<Edit>,
) -> Result<Json<ObjectView>> {
    blocking(move || {
        let id = id.into();
        caller.write(|editor| {
            let object = editor.sight()?.object(id)?;
            check_version(&object, Version(edit.version))?;
            let mut values = read(
                editor.schema(),
                object.class,
                &object.record.fields()?,
                [&edit.values, &edit.traits],
                edit.position.as_ref(),
            )?;
            values
                .extend(edit.name.map(|name| (Field::Name, Some(Value::Text(name.trim().into())))));
            values.extend(
                edit.description.map(|description| (Field::Description, text(description))),
            );
            values.extend(edit.parent.map(|parent| {
                (Field::Parent, Some(Value::Reference(parent.map_or(ObjectId::TOP, Into::into))))
            }));
            // Nothing in the bin can be edited.
            if let Some(deleted) = edit.deleted {
                values.insert(
                    if deleted { values.len() } else { 0 },
                    (Field::Deleted, Some(Value::Boolean(deleted))),
                );
            }
            values.into_iter().try_for_each(|(field, value)| {
                editor.set(id, Version(edit.version), field, value)
            })?;
            // A move may take it out of the caller's sight, and is then refused here.
            editor.sight()?.object(id).map(drop)
        })?;
        view(&caller, id)
    })
    .await
}

/// Put an object into the bin
///
/// It is refused with 409 if the object has changed since `version`.
#[utoipa::path(delete, path = "/api/v1/objects/{id}", tag = "Objects", params(Seen), responses((status = NO_CONTENT, description = "It is in the bin")))]
pub(super) async fn delete_object(
    caller: Caller,
    Path(id): Path<Uuid>,
    Query(Seen { version }): Query<Seen>,
) -> Result<StatusCode> {
    blocking(move || {
        caller.write(|editor| {
            let object = editor.sight()?.object(id.into())?;
            if object.version.0 != version && !object.deleted {
                let message =
                    format!("The object is at version {}. Read it again", object.version.0);
                return Err(walkdown_protocol::RefusalKind::Conflict.because(message).into());
            }
            editor.set(object.id, object.version, Field::Deleted, Some(Value::Boolean(true)))
        })
    })
    .await
    .map(|()| StatusCode::NO_CONTENT)
}

fn text(text: Option<String>) -> Option<Value> {
    text.filter(|text| !text.trim().is_empty()).map(Value::Text)
}

fn read(
    schema: &Schema,
    class: ClassId,
    held: &Fields,
    [properties, traits]: [&Map<String, Raw>; 2],
    position: Option<&Raw>,
) -> Result<Values> {
    let mut values = Values::new();
    for (name, raw) in properties {
        let Some(property) = schema.property_named(class, name) else {
            return refuse(format!(
                "Its class has no property {name}. Other values go into “traits”"
            ));
        };
        let field = Field::Property(property.id);
        // A file reads as its name, and may be sent back as that.
        if held.value(&field).and_then(Value::as_file).is_some_and(|file| *raw == file.name) {
            continue;
        }
        if (raw.is_array() || raw.is_object()) && property.value_type != ValueType::Position {
            return refuse(format!("{name} takes {}", property.value_type.expectation()));
        }
        values.push((field, property.parse(&spelled(raw), DecimalMark::Point)?));
    }
    for (name, raw) in traits {
        let (name, old) = held
            .trait_named(name)
            .map_or((name.trim(), None), |(own, old)| (own, Some(old.value_type())));
        let value_type = match (raw, old) {
            (Raw::Bool(_), _) => ValueType::Boolean,
            (Raw::Number(number), _) if number.is_i64() && old != Some(ValueType::Number) => {
                ValueType::Integer
            }
            (Raw::Number(_), _) => ValueType::Number,
            (Raw::String(_), Some(dated @ (ValueType::Date | ValueType::Instant))) => dated,
            (Raw::String(_) | Raw::Null, _) => ValueType::Text,
            _ => return refuse(format!("The trait {name} takes text, a number, or true or false")),
        };
        values.push((
            Field::Trait(name.into()),
            parse_value(name, value_type, &spelled(raw), DecimalMark::Point)?,
        ));
    }
    let position = position
        .map(|raw| parse_value("Position", ValueType::Position, &spelled(raw), DecimalMark::Point));
    values.extend(position.transpose()?.map(|position| (Field::Position, position)));
    Ok(values)
}
