//! The routes for files, thumbnails and exports.

use std::io::Seek;
use std::sync::Arc;

use axum::Json;
use axum::body::Body;
use axum::extract::{Path, Query, State};
use axum::http::StatusCode;
use axum::http::header::{CONTENT_DISPOSITION, CONTENT_LENGTH, CONTENT_TYPE};
use axum::response::{IntoResponse, Response};
use futures_util::StreamExt;
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use serde::Deserialize;
use tokio::io::AsyncWriteExt;
use utoipa::{IntoParams, ToSchema};
use uuid::Uuid;
use walkdown_model::{
    Capability, ClassId, ExportFormat, Field, FileRef, Object, ObjectId, Schema, Value, ValueType,
    Version,
};
use walkdown_protocol::{RefusalKind, check_file_size};

use super::objects::view;
use super::views::ObjectView;
use crate::caller::Caller;
use crate::error::{Error, Result, refuse};
use crate::export::Selection;
use crate::http::{BODY_DEADLINE, Server, blocking, thumbnail};

/// The bytes of a file.
#[derive(ToSchema)]
#[schema(value_type = String, format = Binary)]
struct Binary(#[expect(dead_code, reason = "it only describes bodies")] Vec<u8>);

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
#[serde(deny_unknown_fields)]
pub(super) struct Which {
    /// The property that holds the file. Without it, the object is a document.
    property: Option<String>,
    /// An earlier revision of the document, such as `2` or `3a`.
    revision: Option<String>,
}

/// Download a file
#[utoipa::path(get, path = "/api/v1/objects/{id}/file", tag = "Files", params(Which),
    responses((status = OK, description = "The file", body = Binary, content_type = "application/octet-stream")))]
pub(super) async fn read_file(
    caller: Caller,
    Path(id): Path<Uuid>,
    Query(which): Query<Which>,
) -> Result<Response> {
    blocking(move || {
        let file = find(&caller, id.into(), &which)?;
        download(std::fs::File::open(caller.project.files.path(&file.content)?)?, &file.name)
    })
    .await
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
#[serde(deny_unknown_fields)]
pub(super) struct Picture {
    /// The property that holds the file. Without it, the object is a document.
    property: Option<String>,
    /// Pixels along the longer side, 200 by default.
    #[param(minimum = 16, maximum = 1024)]
    size: Option<u32>,
}

/// Get a thumbnail of a PDF's first page, or of a picture
///
/// Other files have none, and give 404.
#[utoipa::path(get, path = "/api/v1/objects/{id}/thumbnail", tag = "Files", params(Picture),
    responses((status = OK, description = "The thumbnail", body = Binary, content_type = "image/png")))]
pub(super) async fn read_thumbnail(
    caller: Caller,
    State(server): State<Arc<Server>>,
    Path(id): Path<Uuid>,
    Query(Picture { property, size }): Query<Picture>,
) -> Result<Response> {
    let size @ 16..=1024 = size.unwrap_or(thumbnail::USUAL_SIZE) else {
        return refuse("The size is 16 to 1024");
    };
    blocking(move || {
        server.thumbnails.of(
            &server.project.files,
            &find(&caller, id.into(), &Which { property, revision: None })?,
            size,
        )
    })
    .await
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
#[serde(deny_unknown_fields)]
pub(super) struct Named {
    /// The file's name, with its ending.
    name: String,
}

/// Add a file to an object, as a new document
#[utoipa::path(post, path = "/api/v1/objects/{id}/documents", tag = "Files", params(Named),
    request_body(content = Binary, content_type = "application/octet-stream"),
    responses((status = CREATED, description = "The new document", body = ObjectView)))]
pub(super) async fn add_document(
    caller: Caller,
    Path(id): Path<Uuid>,
    Query(Named { name }): Query<Named>,
    body: Body,
) -> Result<(StatusCode, Json<ObjectView>)> {
    let asker = caller.clone();
    blocking(move || {
        asker.read(|sight, schema| sight.may_create(schema, id.into(), ClassId::DOCUMENT))
    })
    .await?;
    let file = receive(&caller, name, body).await?;
    blocking(move || {
        Ok((
            StatusCode::CREATED,
            view(&caller, caller.write(|editor| editor.attach(id.into(), file))?)?,
        ))
    })
    .await
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
#[serde(deny_unknown_fields)]
pub(super) struct Replacement {
    /// The object's version when it was read.
    version: i64,
    /// The property that is to hold the file. Without it, the object is a document.
    property: Option<String>,
    /// The file's name, by default that of the one that it replaces.
    name: Option<String>,
}

/// Add a revision to a document, or put a file into a property
///
/// It is refused with 409 if the file has changed since `version`.
#[utoipa::path(put, path = "/api/v1/objects/{id}/file", tag = "Files", params(Replacement),
    request_body(content = Binary, content_type = "application/octet-stream"),
    responses((status = OK, description = "The object as it is now", body = ObjectView)))]
pub(super) async fn replace_file(
    caller: Caller,
    Path(id): Path<Uuid>,
    Query(Replacement { version, property, name }): Query<Replacement>,
    body: Body,
) -> Result<Json<ObjectView>> {
    let (asker, id, seen) = (caller.clone(), id.into(), Version(version));
    let (field, old) = blocking(move || {
        asker.read(|sight, schema| {
            let (field, old) =
                holder(schema, &sight.object(id)?, &Which { property, revision: None })?;
            sight.may_change(schema, id, field.as_ref()).map(|()| (field, old))
        })
    })
    .await?;
    let Some(name) = name.or(old.map(|old| old.name)) else {
        return refuse("The file needs a name");
    };
    let file = receive(&caller, name, body).await?;
    blocking(move || {
        caller.write(|editor| {
            let object = editor.sight()?.object(id)?;
            super::edits::check_version(&object, seen)?;
            let fields = object.record.fields()?;
            let is_unseen =
                fields.revisions().iter().any(|one| fields.slot(&one.field()).version > seen);
            match field {
                Some(field) => editor.set(id, seen, field, Some(Value::File(file))),
                None if is_unseen => Err(RefusalKind::Conflict
                    .because("The document has a newer revision. Read it again")
                    .into()),
                None => editor.revise(id, None, file).map(drop),
            }
        })?;
        view(&caller, id)
    })
    .await
}

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
#[serde(deny_unknown_fields)]
pub(super) struct Wanted {
    /// The root of the branch, or a query object. Without it, all is exported.
    root: Option<Uuid>,
    /// `csv`, `xlsx`, `json` or `geojson`.
    #[param(value_type = String, pattern = "^(csv|xlsx|json|geojson)$")]
    format: ExportFormat,
}

/// Export a branch, or the results of a query object
#[utoipa::path(get, path = "/api/v1/export", tag = "Files", params(Wanted),
    responses((status = OK, description = "The export", body = Binary, content_type = "application/octet-stream")))]
pub(super) async fn export_objects(
    caller: Caller,
    Query(Wanted { root, format }): Query<Wanted>,
) -> Result<Response> {
    blocking(move || {
        let mut file = tempfile::tempfile()?;
        caller.read(|sight, schema| {
            Selection::new(sight, schema, root.map_or(ObjectId::TOP, Into::into), None)?
                .write(sight, schema, format, &mut file)
        })?;
        file.rewind()?;
        download(file, &format!("export.{}", format.ending()))
    })
    .await
}

fn find(caller: &Caller, id: ObjectId, which: &Which) -> Result<FileRef> {
    let (_, file) = caller.read(|sight, schema| holder(schema, &sight.object(id)?, which))?;
    Ok(file.ok_or_else(|| RefusalKind::NotFound.because("There is no such file"))?)
}

/// The property's field, unless it is about a document, and the file.
fn holder(
    schema: &Schema,
    object: &Object,
    which: &Which,
) -> Result<(Option<Field>, Option<FileRef>)> {
    let fields = object.record.fields()?;
    let Some(name) = &which.property else {
        if !schema.has(object.class, Capability::Document) {
            return refuse("The object is no document. Name the property that holds the file");
        }
        let mut revisions = fields.revisions().into_iter();
        return Ok((
            None,
            revisions
                .rfind(|one| which.revision.as_ref().is_none_or(|label| *label == one.label))
                .map(|one| one.file),
        ));
    };
    match schema.property_named(object.class, name).filter(|one| one.value_type == ValueType::File)
    {
        Some(property) => {
            let field = Field::Property(property.id);
            Ok((Some(field.clone()), fields.value(&field).and_then(Value::as_file).cloned()))
        }
        None => refuse(format!("Its class has no property {name} for a file")),
    }
}

async fn receive(caller: &Caller, name: String, body: Body) -> Result<FileRef> {
    let asker = caller.clone();
    let (limit, draft) = blocking(move || Ok((asker.file_limit()?, asker.draft()?))).await?;
    let (mut parts, mut file, mut size) =
        (body.into_data_stream(), tokio::fs::File::from_std(draft.reopen()?), 0);
    while let Some(part) = tokio::time::timeout(BODY_DEADLINE, parts.next())
        .await
        .or_else(|_| refuse("The file stopped arriving"))?
    {
        let part = part.or_else(|_| refuse("The file did not arrive whole"))?;
        size += part.len() as u64;
        check_file_size(&name, size, limit)
            .map_err(|why| Error::from(RefusalKind::TooLarge.because(why.0)))?;
        file.write_all(&part).await?;
    }
    file.flush().await?;
    let caller = caller.clone();
    blocking(move || caller.store(name, draft.reopen()?)).await
}

fn download(file: std::fs::File, name: &str) -> Result<Response> {
    let disposition =
        format!("attachment; filename*=UTF-8''{}", utf8_percent_encode(name, NON_ALPHANUMERIC));
    let headers = [
        (CONTENT_TYPE, "application/octet-stream".to_owned()),
        (CONTENT_LENGTH, file.metadata()?.len().to_string()),
        (CONTENT_DISPOSITION, disposition),
    ];
    Ok((
        headers,
        Body::from_stream(tokio_util::io::ReaderStream::new(tokio::fs::File::from_std(file))),
    )
        .into_response())
}
