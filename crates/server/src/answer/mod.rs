//! Answers a logged-in device, whatever carried its request.

mod fetch;
mod files;
mod hold;
mod merge;
mod page;
mod pull;
mod push;
mod query;
mod wait;

use jiff::Timestamp;
use walkdown_model::{ObjectId, Version};
use walkdown_protocol::{
    Answer, Ask, Asked, EditInbox, Estimate, Fetch, FetchTemplates, GetFile, Hold, Leave, Observe,
    Perform, Point, Pull, Push, PutFile, PutTable, RefusalKind, Request, Resolve, Setup, Wait,
};

pub(crate) use self::merge::{check_files, merge};
use self::page::Page;
pub(crate) use self::push::{Sender, apply};
pub(crate) use self::wait::{Interest, Recent};
use crate::Project;
use crate::accounts::{authenticate, token_hash};
use crate::error::{Error, Result, refuse};
use crate::notify::edit_inbox;
use crate::scripts::Failing;
use crate::settings::{Config, Rules, SetupVersion, Supervisors, TemplatesDigest};
use crate::sight::Sight;
use crate::store::Reader;
use crate::tree::Tree;

struct Call<'a> {
    project: &'a Project,
    token: &'a str,
    body: &'a [u8],
    now: Timestamp,
}

impl Project {
    /// What the device that sends this [`Wait`] is waiting for.
    pub(crate) fn interest(&self, token: &str, body: &[u8], now: Timestamp) -> Result<Interest> {
        let (call, store) = (Call { project: self, token, body, now }, self.store.read()?);
        let session = authenticate(&*store, token, now)?;
        Interest::new(call.unwrap(&*store)?.request, &mut Sight::new(&*store, &session.user)?)
    }

    /// Takes the body of a request to one of the protocol's routes, and gives that of the reply.
    /// It never waits: holding a [`Wait`] back is the carrier's job.
    pub fn answer(&self, route: &str, token: &str, body: &[u8], now: Timestamp) -> Result<Vec<u8>> {
        let call = Call { project: self, token, body, now };
        match route {
            Resolve::ROUTE => call.read(|Resolve { path }, page| page.sight.resolve(&path)),
            Estimate::ROUTE => call.read(fetch::estimate),
            Fetch::ROUTE => call.read(fetch::fetch),
            Pull::ROUTE => call.read(pull::pull),
            FetchTemplates::ROUTE => {
                call.read(|_: FetchTemplates, page| page.sight.store.setting())
            }
            Ask::ROUTE => call.read(query::query),
            PutFile::ROUTE => call.read(|request, page| files::put(request, page, &self.files)),
            GetFile::ROUTE => call.read(|request, page| files::get(request, page, &self.files)),
            PutTable::ROUTE => {
                call.read(|request, page| self.import_for(&page.sight.access.user, request))
            }
            Perform::ROUTE => call.read(|Perform { call }, page| {
                let performed =
                    self.perform(page.sight.access.user.clone(), &call, Failing::Alone)?;
                Ok(performed.into_iter().map(|(result, _)| result).collect())
            }),
            Observe::ROUTE => {
                call.read(|Observe { object }, page| self.readings(&mut page.sight, object))
            }
            EditInbox::ROUTE => call.write(|EditInbox { edits }, tree, sender| {
                Ok((edit_inbox(tree, &sender.user, &edits)?, Vec::new()))
            }),
            Wait::ROUTE => call.read(|_: Wait, _| Ok(())),
            Push::ROUTE => call.look_for_files().and_then(|()| call.write(push::push)),
            Hold::ROUTE => call.write(hold::hold),
            Leave::ROUTE => call.write(|_: Leave, tree, _| {
                tree.writer().remove_session(&token_hash(token)).map(|()| ((), Vec::new()))
            }),
            _ => Err(RefusalKind::NotFound.because("This server does not know the request").into()),
        }
    }
}

impl Call<'_> {
    /// Asks the bucket before the writer's lock is taken, so that no other commit waits for it.
    fn look_for_files(&self) -> Result<()> {
        if self.project.files.is_remote()
            && let Ok(Asked::<Push> { request, .. }) = serde_json::from_slice(self.body)
        {
            for file in request.changes.iter().flat_map(|change| change.files()) {
                self.project.files.has(&file.content)?;
            }
        }
        Ok(())
    }

    fn read<R: Request>(
        &self,
        handle: impl FnOnce(R, &mut Page) -> Result<R::Reply>,
    ) -> Result<Vec<u8>> {
        let store = self.project.store.read()?;
        let session = authenticate(&*store, self.token, self.now)?;
        let asked = self.unwrap(&*store)?;
        let mut page = Page::new(Sight::new(&*store, &session.user)?, self.project.page_objects);
        let reply = handle(asked.request, &mut page)?;
        self.wrap::<R>(reply, page, asked.setup)
    }

    /// `handle` also gives the objects that the answer is to carry.
    fn write<R: Request>(
        &self,
        handle: impl FnOnce(R, &mut Tree, &Sender) -> Result<(R::Reply, Vec<ObjectId>)>,
    ) -> Result<Vec<u8>> {
        let mut tree = Tree::begin(&*self.project.store)?;
        let session = authenticate(tree.store(), self.token, self.now)?;
        let asked = self.unwrap(tree.store())?;
        let sender = Sender {
            user: session.user,
            device: session.device,
            now: self.now,
            files: &self.project.files,
        };
        let (reply, touched) = handle(asked.request, &mut tree, &sender)?;
        tree.seal()?;

        let mut page =
            Page::new(Sight::new(tree.store(), &sender.user)?, self.project.page_objects);
        for object in touched.into_iter().filter_map(|id| tree.store().object(id).transpose()) {
            page.add(object?, asked.known.map_or(Version(0), |known| known.version))?;
        }
        let frame = self.wrap::<R>(reply, page, asked.setup)?;
        tree.commit().map(|()| frame)
    }

    fn unwrap<R: Request>(&self, store: &dyn Reader) -> Result<Asked<R>> {
        let asked: Asked<R> = serde_json::from_slice(self.body)
            .or_else(|cause| refuse(format!("The request is malformed: {cause}")))?;
        if let Some(known) = asked.known
            && !store.knows(known)?
        {
            let message = "The server was put back to an earlier state";
            return Err(RefusalKind::OtherHistory.because(message).into());
        }
        Ok(asked)
    }

    fn wrap<R: Request>(
        &self,
        reply: R::Reply,
        mut page: Page,
        has_setup: Option<Version>,
    ) -> Result<Vec<u8>> {
        let store = page.sight.store;
        let SetupVersion(version) = store.setting()?;
        let setup =
            (has_setup != Some(version)).then(|| setup(&mut page.sight, version)).transpose()?;
        let Page { objects, records, .. } = page;
        let answer = Answer { head: head(store)?, time: self.now, setup, reply, records, objects };
        answer.encode().map_err(Error::storage)
    }
}

fn setup(sight: &mut Sight, version: Version) -> Result<Setup> {
    let mut access = sight.access.clone();
    for held in std::mem::take(&mut access.check_outs) {
        if sight.knows(held.root)? {
            access.check_outs.push(held);
        }
    }
    let Config { keep_days, max_file_mib, .. } = sight.store.setting()?;
    let TemplatesDigest(templates) = sight.store.setting()?;
    Ok(Setup {
        groups: sight.store.setting::<Rules>()?.groups_of(access.user.id),
        supervisors: sight.store.setting::<Supervisors>()?.0,
        templates,
        version,
        schema: sight.store.setting()?,
        access,
        sight: sight.fingerprint()?,
        keep_days,
        max_file_mib,
    })
}

pub(crate) fn head(store: &dyn Reader) -> Result<Point> {
    Ok(store.head()?.unwrap_or(Point { version: Version(0), mark: 0 }))
}
