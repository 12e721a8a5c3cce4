//! The routes that read classes and objects.

use std::ops::ControlFlow::Break;

use axum::Json;
use axum::extract::{Path, Query};
use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};
use uuid::Uuid;
use walkdown_exchange::plain;
use walkdown_model::{ClassId, Object, ObjectId, Place, Value, Version};

use super::page_size;
use super::views::{ClassView, ObjectView};
use crate::caller::Caller;
use crate::error::{Result, refuse};
use crate::http::blocking;
use crate::sight::Sight;
use crate::store::MAX_RECORDS;

/// List the classes with their properties
#[utoipa::path(get, path = "/api/v1/classes", tag = "Objects", responses((status = OK, description = "The classes", body = Vec<ClassView>)))]
pub(super) async fn list_classes(caller: Caller) -> Result<Json<Vec<ClassView>>> {
    let schema = blocking(move || caller.project.schema()).await?;
    let classes = schema.offered().chain(schema.class(ClassId::DOCUMENT));
    Ok(Json(classes.map(|class| ClassView::new(&schema, class)).collect()))
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
#[serde(deny_unknown_fields)]
pub(super) struct Listing {
    /// The object whose children are listed. Without it, the roots are.
    parent: Option<Uuid>,
    /// Whether to list all below the parent.
    recursive: Option<bool>,
    /// List instead the objects that a path of names fits, such as `/Stations/FR/Lyon`.
    path: Option<String>,
    /// The `next` of the page before.
    after: Option<String>,
    /// 100 by default.
    #[param(minimum = 1, maximum = 1000)]
    limit: Option<u32>,
}

#[derive(Serialize, ToSchema)]
pub(super) struct Page {
    objects: Vec<ObjectView>,
    /// Null on the last page.
    next: Option<String>,
}

/// List objects
///
/// They come in the order of the tree, older siblings first. What is in the bin is left out.
#[utoipa::path(get, path = "/api/v1/objects", tag = "Objects", params(Listing), responses((status = OK, description = "A page", body = Page)))]
pub(super) async fn list_objects(
    caller: Caller,
    Query(listing): Query<Listing>,
) -> Result<Json<Page>> {
    blocking(move || {
        caller.read(|sight, schema| {
            let (objects, next) = match &listing.path {
                Some(path) => (
                    sight
                        .resolve(path)?
                        .into_iter()
                        .filter_map(|id| sight.find(id).transpose())
                        .collect::<Result<_>>()?,
                    None,
                ),
                None => below(sight, &listing)?,
            };
            let objects = objects
                .iter()
                .map(|object| ObjectView::new(schema, object))
                .collect::<Result<_>>()?;
            Ok(Json(Page {
                objects,
                next: next.map(|place| BASE64_URL_SAFE_NO_PAD.encode(place.0)),
            }))
        })
    })
    .await
}

/// It steps over the branches that it does not list, so a page costs the same in any project.
fn below(sight: &mut Sight, listing: &Listing) -> Result<(Vec<Object>, Option<Place>)> {
    let (root, limit) =
        (sight.place(listing.parent.map_or(ObjectId::TOP, Into::into))?, page_size(listing.limit)?);
    let (mut from, mut objects) = (root.child(0), Vec::new());
    if let Some(after) = &listing.after {
        let place = BASE64_URL_SAFE_NO_PAD
            .decode(after)
            .map(Place)
            .ok()
            .filter(|place| root.contains(place));
        from = from.max(
            place.map_or_else(|| refuse("“after” is not the “next” of a page of this list"), Ok)?,
        );
    }
    loop {
        let mut found = None;
        sight.store.scan(&from, &root.end(), &mut |object| {
            found = Some(object);
            Ok(Break(()))
        })?;
        let Some(object) = found else { return Ok((objects, None)) };
        let place = object.place.clone();
        let shown =
            sight.show(object)?.filter(|object| !object.deleted && object.class != ClassId::MARK);
        if shown.is_some() && objects.len() == limit {
            return Ok((objects, Some(place)));
        }
        from = if shown.is_some() && listing.recursive == Some(true) {
            place.child(0)
        } else {
            place.end()
        };
        objects.extend(shown);
    }
}

/// Read an object
#[utoipa::path(get, path = "/api/v1/objects/{id}", tag = "Objects", responses((status = OK, description = "The object", body = ObjectView)))]
pub(super) async fn read_object(caller: Caller, Path(id): Path<Uuid>) -> Result<Json<ObjectView>> {
    blocking(move || view(&caller, id.into())).await
}

pub(super) fn view(caller: &Caller, id: ObjectId) -> Result<Json<ObjectView>> {
    caller.read(|sight, schema| ObjectView::new(schema, &sight.object(id)?).map(Json))
}

#[derive(Serialize, ToSchema)]
pub(super) struct Record {
    property: String,
    value: serde_json::Value,
    was: serde_json::Value,
    by: String,
    #[schema(value_type = String, format = DateTime)]
    committed_at: jiff::Timestamp,
    version: i64,
}

/// List who set an object's values to what
///
/// The newest 1,000 records, newest first.
#[utoipa::path(get, path = "/api/v1/objects/{id}/history", tag = "Objects", responses((status = OK, description = "The records", body = Vec<Record>)))]
pub(super) async fn read_history(
    caller: Caller,
    Path(id): Path<Uuid>,
) -> Result<Json<Vec<Record>>> {
    blocking(move || {
        caller.read(|sight, schema| {
            let (object, mut shown) = (sight.object(id.into())?, Vec::new());
            for record in sight.store.records(object.id, Version(0), MAX_RECORDS)? {
                let record = schema.upgraded_record(object.class, record);
                shown.extend(sight.shows_record(&record)?.then(|| Record {
                    property: schema.label(object.class, &record.field).unwrap_or_default().into(),
                    value: plain(record.value.as_ref()),
                    was: plain(record.was.as_ref()),
                    by: record.by,
                    committed_at: record.committed_at,
                    version: record.version.0,
                }));
            }
            Ok(Json(shown))
        })
    })
    .await
}

/// A query as the manual describes it. Its `limit` is 100 by default, and at most 1,000.
#[derive(Deserialize, ToSchema)]
#[schema(value_type = Object, examples(json!({
    "classes": ["Pump"],
    "where": { "field": "Vibration", "op": ">", "value": 4.5 },
    "order": [{ "field": "Vibration", "descending": true }]
})))]
pub(super) struct Question(walkdown_model::Query);

#[derive(Serialize, ToSchema)]
pub(super) struct Results {
    objects: Vec<ObjectView>,
    /// Whether the limit cut them short. `offset` gives the next ones.
    more: bool,
    #[schema(inline)]
    groups: Vec<Group>,
    /// The names in the query that no class has as a property, so that only traits can answer.
    unknown_names: Vec<String>,
}

#[derive(Serialize, ToSchema)]
struct Group {
    keys: Vec<serde_json::Value>,
    figures: Vec<serde_json::Value>,
}

/// Run a query
#[utoipa::path(post, path = "/api/v1/query", tag = "Objects", responses((status = OK, description = "The results", body = Results)))]
pub(super) async fn run_query(
    caller: Caller,
    Json(Question(mut query)): Json<Question>,
) -> Result<Json<Results>> {
    query.limit = Some(page_size(query.limit)? as u32);
    blocking(move || {
        caller.read(|sight, schema| {
            let found = sight.run(&query, schema, jiff::Timestamp::now().into())?;
            let list = |values: &[Option<Value>]| {
                values.iter().map(|value| plain(value.as_ref())).collect()
            };
            Ok(Json(Results {
                objects: found
                    .objects
                    .iter()
                    .map(|id| ObjectView::new(schema, &sight.object(*id)?))
                    .collect::<Result<_>>()?,
                more: found.more,
                groups: found
                    .groups
                    .iter()
                    .map(|group| Group { keys: list(&group.keys), figures: list(&group.figures) })
                    .collect(),
                unknown_names: query.unknown_names(schema).into_iter().map(String::from).collect(),
            }))
        })
    })
    .await
}
