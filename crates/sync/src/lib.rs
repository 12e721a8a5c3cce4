//! Download, pull and commit.
//!
//! There is no socket, clock or random source here: requests go through a [`Link`] that is handed
//! in. All work is done in steps of one request and one transaction, so it can stop anywhere.

mod files;
mod steps;

use std::cell::Cell;
use std::collections::HashSet;
use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use parking_lot::FairMutex;
use walkdown_model::{
    ActionCall, ActionResult, Clock, Found, ImportReport, Object, ObjectId, PropertyId, Query,
    Reading, Selection,
};
use walkdown_protocol::{
    Ask, Estimate, FetchTemplates, Hold, Leave, Observe, Perform, PutTable, Refusal, RefusalKind,
    Resolve, Scope, Size,
};
use walkdown_replica::{Held, Replica, ScopeKind, ScopeState, Snapshot};
use walkdown_words::Words;

use self::steps::Pushed;

/// Carries a request to the server.
pub trait Link: Send + Sync {
    /// Gives the body of the reply, or fails within a deadline.
    fn post(&self, route: &str, body: Vec<u8>) -> Result<Vec<u8>>;
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// The request did not leave the device.
    #[error("{0}")]
    NoConnection(Words),
    /// No answer came. The request may or may not have arrived.
    #[error("{0}")]
    Unreachable(Words),
    #[error(transparent)]
    Refused(#[from] Refusal),
    #[error("The server's answer makes no sense: {0}")]
    Garbled(String),
    #[error(transparent)]
    Replica(#[from] walkdown_replica::Error),
}

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Report {
    /// Changes that the server accepted.
    pub pushed: u64,
    /// Objects that came, changed or went.
    pub pulled: u64,
}

/// Is called after each page of a scope, and can stop the work there.
pub type Observer<'a> = &'a mut dyn FnMut(&Held) -> ControlFlow<()>;

pub struct Syncer {
    replica: Arc<Replica>,
    link: Box<dyn Link>,
    /// Held for one step, so that a commit, a download and browsing take turns page by page.
    turn: FairMutex<()>,
    /// Spares a sync with nothing new a look at the index.
    is_index_behind: AtomicBool,
}

impl Syncer {
    pub fn new(replica: Arc<Replica>, link: Box<dyn Link>) -> Self {
        Self { replica, link, turn: FairMutex::new(()), is_index_behind: true.into() }
    }

    /// Commits the selection, then pulls. A push that is refused does not hold the pull up.
    /// Without a selection, only what a restored server has lost is committed.
    pub fn sync(&self, selection: Option<&Selection>) -> Result<Report> {
        let mut report = Report::default();
        let mut pushed = self.push(selection, &mut report);
        loop {
            if let Err(lost @ (Error::NoConnection(_) | Error::Unreachable(_))) = pushed {
                return Err(lost);
            }
            report.pulled += self.pull()?;
            pushed?;
            // A restored server shows up in the pull, and puts kept changes back in the outbox.
            pushed = self.push(selection, &mut report);
            if matches!(pushed, Ok(false)) {
                return self.fetch_files().map(|()| report);
            }
        }
    }

    /// Blocks until the server may have news, or for a while. It takes no turn from other work.
    pub fn wait(&self) -> Result<bool> {
        let Some((ticket, wait)) = self.replica.read(|replica| replica.next_wait())? else {
            return Ok(true);
        };
        match self.ask(ticket, &wait) {
            Err(Error::Replica(walkdown_replica::Error::Outdated)) => Ok(true),
            answer => Ok(answer?.head.version != wait.after),
        }
    }

    pub fn estimate(&self, scope: Scope) -> Result<Size> {
        self.inquire(&Estimate { scope, with_files: true })
    }

    /// Fetches a branch that the replica wants, from where an earlier download of it stopped. It
    /// ends early, without an error, if the observer breaks or the branch is paused.
    pub fn download(&self, scope: Scope, observer: Observer) -> Result<()> {
        // Pulled first, or the next pull would bring all that was written lately a second time.
        self.pull()?;
        match self.inquire(&Estimate { scope, with_files: false }) {
            Ok(size) => self.replica.set_total(scope.root, size.objects)?,
            // The fetch meets the same refusal, and gives the scope up.
            Err(Error::Refused(Refusal { kind: RefusalKind::NotFound, .. })) => {}
            Err(other) => return Err(other),
        }
        self.fetch(scope.root, ScopeKind::Branch, observer)?;
        self.fetch_files()
    }

    /// Checks a branch out, which locks it for others, or back in.
    pub fn hold(&self, root: ObjectId, held: bool) -> Result<()> {
        self.tell(&Hold { root, held })
    }

    /// Has the server import a table, and pulls what that has changed.
    pub fn import(&self, table: &PutTable) -> Result<ImportReport> {
        let report = self.inquire(table)?;
        self.pull().map(|_| report)
    }

    /// Has the server run an action, and pulls what that has changed.
    pub fn perform(&self, call: ActionCall) -> Result<Vec<ActionResult>> {
        let results = self.inquire(&Perform { call })?;
        // It has run, whether or not the device gets to see that now.
        self.pull().ok();
        Ok(results)
    }

    /// Asks for an object's live values. It takes no turn from other work.
    pub fn observe(&self, object: ObjectId) -> Result<Vec<(PropertyId, Reading)>> {
        Ok(self.ask(self.replica.read(|replica| replica.ticket())?, &Observe { object })?.reply)
    }

    /// Ends the link's token.
    pub fn leave(&self) -> Result<()> {
        self.ask(self.replica.read(|replica| replica.ticket())?, &Leave {}).map(drop)
    }

    /// Fetches an object's children, unless the device has them. They are kept up to date from
    /// then on.
    pub fn browse(&self, root: ObjectId, observer: Observer) -> Result<()> {
        self.replica.want(Scope { root, depth: Some(1) }, ScopeKind::Browsed)?;
        self.fetch(root, ScopeKind::Browsed, observer).map(drop)
    }

    /// All objects on the server that a path of names fits.
    pub fn resolve(&self, path: &str) -> Result<Vec<ObjectId>> {
        self.inquire(&Resolve { path: path.to_owned() })
    }

    /// Runs a query on the server. The objects found come with their ancestors, and are not kept.
    pub fn query(&self, query: Query, clock: Clock) -> Result<(Found, Vec<Object>)> {
        let ask = Ask { query, clock };
        let answer =
            self.step(|| self.ask(self.replica.read(|replica| replica.ticket())?, &ask))?;
        Ok((answer.reply, answer.objects))
    }

    /// Returns whether there was anything to push.
    fn push(&self, selection: Option<&Selection>, report: &mut Report) -> Result<bool> {
        let (mut any, mut offered) = (false, HashSet::new());
        loop {
            match self.push_page(selection, &offered)? {
                Pushed::Nothing => return Ok(any),
                Pushed::Accepted(count) => {
                    (report.pushed, any) = (report.pushed + count, true);
                    self.is_index_behind.store(true, Relaxed);
                }
                Pushed::FilesFirst(files) => {
                    files.iter().try_for_each(|content| self.upload(content))?;
                    offered.extend(files);
                }
            }
        }
    }

    /// Brings all scopes up to date. Returns how many objects came, changed or went.
    pub fn pull(&self) -> Result<u64> {
        let mut news = 0;
        loop {
            let (count, more, inbox) = self.pull_page()?;
            news += count;
            if more {
                continue;
            }
            let mut stale = self.replica.read(|replica| replica.scopes())?;
            stale.retain(|held| held.state == ScopeState::Stale);
            if stale.is_empty() {
                self.update_inbox(inbox)?;
                if news > 0 || self.is_index_behind.load(Relaxed) {
                    self.index()?;
                }
                return self.update_templates().map(|()| news);
            }
            for held in stale {
                match self.fetch(held.scope.root, held.kind, &mut |_| ControlFlow::Continue(())) {
                    Err(Error::Refused(Refusal { kind: RefusalKind::NotFound, .. })) => {}
                    fetched => news += fetched?,
                }
            }
        }
    }

    fn update_inbox(&self, stamp: i64) -> Result<()> {
        self.step(|| {
            let (ticket, errand) = self.replica.read(|replica| {
                Ok::<_, Error>((replica.ticket()?, replica.inbox_errand(stamp)?))
            })?;
            let Some(errand) = errand else { return Ok(()) };
            Ok(self.replica.take_inbox(&errand, self.ask(ticket, &errand.request)?.reply)?)
        })
    }

    fn update_templates(&self) -> Result<()> {
        let is_current = |replica: &Snapshot| {
            Ok::<_, Error>(replica.setup()?.templates == replica.templates_digest()?)
        };
        if !self.replica.read(is_current)? {
            self.replica.put_templates(&self.inquire(&FetchTemplates {})?)?;
        }
        Ok(())
    }

    fn fetch(&self, root: ObjectId, kind: ScopeKind, observer: Observer) -> Result<u64> {
        let mut news = 0;
        let ahead = Cell::default();
        self.is_index_behind.store(true, Relaxed);
        while let Some(count) = self.fetch_page(root, kind, &ahead)? {
            news += count;
            let held = self.replica.read(|replica| replica.scope(root, kind))?;
            if held.is_none_or(|held| observer(&held).is_break()) {
                return Ok(news);
            }
        }
        self.index().map(|()| news)
    }

    /// Brings the search index up to date with what has come.
    fn index(&self) -> Result<()> {
        self.is_index_behind.store(false, Relaxed);
        Ok(self.replica.index()?)
    }
}
