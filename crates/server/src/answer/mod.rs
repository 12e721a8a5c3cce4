//! Answers a logged-in device, whatever carried its request.

mod fetch;
mod pull;
mod push;

use jiff::Timestamp;
use walkdown_model::{Object, ObjectId, Version, resolve_path};
use walkdown_protocol::{
    Answer, Asked, Estimate, Fetch, PAGE_BYTES, PAGE_OBJECTS, Point, Pull, Push, RefusalKind,
    Request, Resolve, Setup,
};

use crate::Project;
use crate::accounts::authenticate;
use crate::error::{Error, Result, refuse};
use crate::store::{Reader, Session};
use crate::tree::{SetupVersion, Tree};

impl Project {
    /// Takes the body of a request to one of the protocol's routes, and gives that of the reply.
    pub fn answer(&self, route: &str, token: &str, body: &[u8], now: Timestamp) -> Result<Vec<u8>> {
        let session = authenticate(&*self.store.read()?, token, now)?;
        match route {
            Resolve::ROUTE => self.answer_reading(&session, body, now, resolve),
            Estimate::ROUTE => self.answer_reading(&session, body, now, fetch::estimate),
            Fetch::ROUTE => self.answer_reading(&session, body, now, fetch::fetch),
            Pull::ROUTE => self.answer_reading(&session, body, now, pull::pull),
            Push::ROUTE => self.answer_push(&session, body, now),
            _ => Err(RefusalKind::NotFound.because("This server does not know the request").into()),
        }
    }

    fn answer_reading<R: Request>(
        &self,
        session: &Session,
        body: &[u8],
        now: Timestamp,
        handle: fn(&dyn Reader, R, &mut Page) -> Result<R::Reply>,
    ) -> Result<Vec<u8>> {
        let store = self.store.read()?;
        let (request, setup) = unwrap_request(&*store, session, body)?;
        let mut page = Page::default();
        let reply = handle(&*store, request, &mut page)?;
        let answer =
            Answer { head: head(&*store)?, time: now, setup, reply, objects: page.objects };
        answer.encode().map_err(Error::storage)
    }

    fn answer_push(&self, session: &Session, body: &[u8], now: Timestamp) -> Result<Vec<u8>> {
        let mut tree = Tree::begin(&*self.store)?;
        let (request, setup) = unwrap_request(tree.store(), session, body)?;
        let (reply, objects) = push::push(&mut tree, session, request, now)?;
        Answer { head: tree.commit()?, time: now, setup, reply, objects }
            .encode()
            .map_err(Error::storage)
    }
}

/// The request itself, and the setup if the device's is out of date.
fn unwrap_request<R: Request>(
    store: &dyn Reader,
    session: &Session,
    body: &[u8],
) -> Result<(R, Option<Setup>)> {
    let asked: Asked<R> = serde_json::from_slice(body)
        .or_else(|cause| refuse(format!("The request is malformed: {cause}")))?;
    if let Some(known) = asked.known
        && !store.knows(known)?
    {
        let message = "The server was put back to an earlier state";
        return Err(RefusalKind::OtherHistory.because(message).into());
    }
    let SetupVersion(version) = store.setting()?;
    let setup = match asked.setup == Some(version) {
        true => None,
        false => Some(Setup { version, schema: store.setting()?, user: session.user.clone() }),
    };
    Ok((asked.request, setup))
}

fn head(store: &dyn Reader) -> Result<Point> {
    Ok(store.head()?.unwrap_or(Point { version: Version(0), mark: 0 }))
}

fn resolve(store: &dyn Reader, request: Resolve, _: &mut Page) -> Result<Vec<ObjectId>> {
    resolve_path(&request.path, |parent, name| store.children_like(parent, name))
}

/// The objects of one answer.
#[derive(Default)]
struct Page {
    objects: Vec<Object>,
    bytes: usize,
}

impl Page {
    fn add(&mut self, object: Object) {
        self.bytes += size(&object);
        self.objects.push(object);
    }

    fn is_full(&self) -> bool {
        self.objects.len() >= PAGE_OBJECTS || self.bytes >= PAGE_BYTES
    }
}

/// About what an object takes before compression.
fn size(object: &Object) -> usize {
    48 + object.place.0.len() + object.name.len() + object.description.len() + object.record.0.len()
}
