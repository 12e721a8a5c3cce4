//! The change feed.

use std::ops::ControlFlow::{Break, Continue};

use axum::Json;
use axum::extract::Query;
use serde::{Deserialize, Serialize};
use utoipa::{IntoParams, ToSchema};
use walkdown_model::{ClassId, ObjectId, Schema, Version};
use walkdown_protocol::{Point, RefusalKind};

use super::page_size;
use super::views::ObjectView;
use crate::answer::head;
use crate::caller::Caller;
use crate::error::{Result, refuse};
use crate::http::blocking;
use crate::sight::Sight;

/// A page ends after looking at this many objects, even if the caller may see few of them.
const MAX_LOOKED_AT: usize = 50_000;

#[derive(Deserialize, IntoParams)]
#[into_params(parameter_in = Query)]
#[serde(deny_unknown_fields)]
pub(super) struct Following {
    /// That of the page before. Without it, the feed starts with all objects.
    cursor: Option<String>,
    /// 100 by default.
    #[param(minimum = 1, maximum = 1000)]
    limit: Option<u32>,
}

#[derive(Serialize, ToSchema)]
pub(super) struct Changes {
    /// As they are now, in the order of their last writes.
    objects: Vec<ObjectView>,
    /// Objects that may have been seen before, and have moved to where the key may not view them.
    #[schema(value_type = Vec<String>)]
    gone: Vec<ObjectId>,
    /// Keep it, and ask with it next time.
    cursor: String,
    /// Whether there is more to fetch at once.
    more: bool,
}

/// List the objects that have changed
///
/// Each comes once, however often it has changed. A cursor is refused with 409 once the server has
/// been put back to an earlier state, or the key may view other things. Start without one then.
#[utoipa::path(get, path = "/api/v1/changes", tag = "Changes", params(Following), responses((status = OK, description = "A page", body = Changes)))]
pub(super) async fn list_changes(
    caller: Caller,
    Query(following): Query<Following>,
) -> Result<Json<Changes>> {
    blocking(move || caller.read(|sight, schema| page(sight, schema, &following).map(Json))).await
}

fn page(sight: &mut Sight, schema: &Schema, following: &Following) -> Result<Changes> {
    let (store, limit, seen) = (sight.store, page_size(following.limit)?, sight.fingerprint()?);
    let after = match following.cursor.as_deref().map(read_cursor) {
        None => Version(0),
        Some(None) => return refuse("That is not a cursor of this feed"),
        Some(Some((after, point, saw))) if store.knows(point)? && saw == seen => after,
        Some(Some(_)) => {
            let message = "The server was put back to an earlier state, or the key may view other things. Start without a cursor";
            return Err(RefusalKind::Conflict.because(message).into());
        }
    };
    let (head, mut objects, mut gone) = (head(store)?, Vec::new(), Vec::new());
    let (mut through, mut looked_at) = (head.version, 0);
    store.written_after(after, &mut |(object, moved)| {
        let (id, version) = (object.id, object.version);
        match sight.show(object)? {
            Some(shown) if shown.class == ClassId::MARK => {}
            Some(shown) => objects.push(ObjectView::new(schema, &shown)?),
            None => gone.extend((moved > Version(0) && following.cursor.is_some()).then_some(id)),
        }
        looked_at += 1;
        if objects.len() + gone.len() < limit && looked_at < MAX_LOOKED_AT {
            return Ok(Continue(()));
        }
        through = version;
        Ok(Break(()))
    })?;
    let cursor = format!("{}.{}.{}.{seen}", through.0, head.version.0, head.mark);
    Ok(Changes { objects, gone, cursor, more: through < head.version })
}

/// How far the feed has been read, in which history, and with what sight.
fn read_cursor(text: &str) -> Option<(Version, Point, &str)> {
    let [after, version, mark, sight] = text.split('.').collect::<Vec<_>>()[..] else {
        return None;
    };
    Some((
        Version(after.parse().ok()?),
        Point { version: Version(version.parse().ok()?), mark: mark.parse().ok()? },
        sight,
    ))
}
