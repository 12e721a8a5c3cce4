//! WebDAV over the documents. Objects are its folders, and each save is a revision.

mod filesystem;
mod locks;
mod names;
mod scratch;
mod share;

use std::sync::Arc;

use axum::Router;
use axum::body::Body;
use axum::extract::{Request, State};
use axum::http::header::{CONTENT_TYPE, WWW_AUTHENTICATE};
use axum::http::{HeaderValue, StatusCode, Uri};
use axum::response::{IntoResponse, Response};
use axum::routing::any;
use dav_server::DavHandler;
use dav_server::davpath::DavPath;
use walkdown_protocol::RefusalKind;

use self::filesystem::Documents;
use self::locks::Locks;
use self::share::{Entry, Share};
use super::{Server, as_data, blocking, callers, thumbnail};
use crate::error::{Error, Result, refuse};

const PREFIX: &str = "/dav";

pub(super) fn routes() -> Router<Arc<Server>> {
    ["", "/", "/{*path}"]
        .into_iter()
        .fold(Router::new(), |routes, rest| routes.route(&format!("{PREFIX}{rest}"), any(answer)))
}

async fn answer(State(server): State<Arc<Server>>, request: Request) -> Response {
    // Programs show the body to their user as it is.
    let worded = |error: Error| {
        let text = error.to_string();
        let (mut head, _) = error.into_response().into_parts();
        head.headers.remove(CONTENT_TYPE);
        (head, text).into_response()
    };
    let mut response = as_data(try_answer(server, request).await.unwrap_or_else(worded));
    if response.status() == StatusCode::UNAUTHORIZED {
        let challenge = HeaderValue::from_static("Basic realm=\"Walkdown\", charset=\"UTF-8\"");
        response.headers_mut().insert(WWW_AUTHENTICATE, challenge);
    }
    response
}

async fn try_answer(server: Arc<Server>, request: Request) -> Result<Response> {
    let (mut head, body) = request.into_parts();
    let caller = callers::by_key_or_password(server.clone(), &head.headers).await?;
    let (method, path) = (head.method.to_string(), path_of(&head.uri)?);
    let destination = head.headers.get("destination").map(|value| {
        Uri::try_from(value.as_bytes())
            .or_else(|_| refuse("The destination is no address"))
            .and_then(|uri| path_of(&uri))
    });
    let destination = destination.transpose()?;
    let share = Share {
        caller,
        replaces: destination.is_some() && method != "DELETE",
        reads: method == "GET",
    };

    let (asker, paths) = (share.clone(), (path, destination));
    if method == "GET"
        && head
            .uri
            .query()
            .is_some_and(|query| query.to_lowercase().split('&').any(|part| part == "thumb=true"))
    {
        return blocking(move || match asker.entry(&paths.0)? {
            Some(Entry::Document(document)) => server.thumbnails.of(
                &server.project.files,
                &document.current.file,
                thumbnail::USUAL_SIZE,
            ),
            _ => Err(RefusalKind::NotFound.because("There is no such document").into()),
        })
        .await;
    }
    let asked = method.clone();
    let locks = blocking(move || {
        check(&asker, &asked, &paths.0, paths.1.as_ref())?;
        Locks::read(&server.project)
    });
    let (locks, user) = (locks.await?, &share.caller.user);
    if method == "UNLOCK" && !locks.may_unlock(&head.headers, user) {
        return Err(forbidden("The lock is someone else's"));
    }
    // With this header, the library would list a whole project in one answer.
    head.headers.remove("x-litmus");
    let handler = DavHandler::builder().strip_prefix(PREFIX).filesystem(Box::new(Documents));
    let handler = handler.autoindex(true).locksystem(Box::new(locks.clone())).build_handler();
    let response =
        handler.handle_guarded(Request::from_parts(head, body), user.name.clone(), share).await;
    locks.outcome().map(|()| response.map(Body::new))
}

/// Refuses with a reason, and before the library has begun: it would empty a folder before it
/// learns that the folder has to stay.
fn check(share: &Share, method: &str, path: &DavPath, destination: Option<&DavPath>) -> Result<()> {
    let is_folder = |path| Ok::<_, Error>(matches!(share.entry(path)?, Some(Entry::Folder(_))));
    match method {
        "MKCOL" if share.entry(path)?.is_none() => {
            Err(forbidden("Folders are objects, and are created in the app"))
        }
        "DELETE" | "MOVE" | "COPY" | "LOCK" | "PUT"
            if is_folder(path)? || destination.map_or(Ok(false), is_folder)? =>
        {
            Err(forbidden("Folders are objects, and are changed in the app"))
        }
        "DELETE" => share.may_remove(path),
        "PUT" | "LOCK" => share.may_save(path),
        "MOVE" | "COPY" => destination.map_or(Ok(()), |to| share.may_save(to)),
        _ => Ok(()),
    }
}

fn path_of(uri: &Uri) -> Result<DavPath> {
    let path = DavPath::new(uri.path()).and_then(|mut path| path.set_prefix(PREFIX).map(|()| path));
    path.or_else(|_| refuse(format!("The path is faulty, or not below {PREFIX}")))
}

fn forbidden(message: &str) -> Error {
    RefusalKind::Forbidden.because(message).into()
}
