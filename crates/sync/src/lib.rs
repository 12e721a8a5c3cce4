//! Download, pull and commit.
//!
//! There is no socket, clock or random source here: requests go through a [`Link`] that is handed
//! in. All work is done in steps of one request and one transaction, so it can stop anywhere.

mod steps;

use std::ops::ControlFlow;
use std::sync::Arc;

use parking_lot::FairMutex;
use walkdown_model::ObjectId;
use walkdown_protocol::{Estimate, Refusal, RefusalKind, Resolve, Scope};
use walkdown_replica::{Held, Replica, ScopeKind, ScopeState};

/// Carries a request to the server.
pub trait Link: Send + Sync {
    /// Gives the body of the reply, or fails within a deadline.
    fn post(&self, route: &str, body: Vec<u8>) -> Result<Vec<u8>>;
}

#[derive(Debug, thiserror::Error)]
pub enum Error {
    /// No answer came. The request may or may not have arrived.
    #[error("{0}")]
    Unreachable(String),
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
}

impl Syncer {
    pub fn new(replica: Arc<Replica>, link: Box<dyn Link>) -> Self {
        Self { replica, link, turn: FairMutex::new(()) }
    }

    /// Commits all pending changes, then pulls. A push that is refused does not hold the pull up.
    pub fn sync(&self) -> Result<Report> {
        let mut report = Report::default();
        loop {
            let pushed = self.push(&mut report);
            if matches!(pushed, Err(Error::Unreachable(_))) {
                return pushed.map(|()| report);
            }
            report.pulled += self.pull()?;
            pushed?;
            // A restored server shows up in the pull, and puts kept changes back in the outbox.
            if self.replica.read(|replica| replica.counts())?.pending == 0 {
                return Ok(report);
            }
        }
    }

    /// Brings all scopes up to date. Returns how many objects came, changed or went.
    pub fn pull(&self) -> Result<u64> {
        let mut news = 0;
        loop {
            let (count, more) = self.pull_page()?;
            news += count;
            if more {
                continue;
            }
            let scopes = self.replica.read(|replica| replica.scopes())?;
            let Some(stale) = scopes.iter().find(|held| held.state == ScopeState::Stale) else {
                return Ok(news);
            };
            match self.fetch(stale.scope.root, stale.kind, &mut |_| ControlFlow::Continue(())) {
                Err(Error::Refused(Refusal { kind: RefusalKind::NotFound, .. })) => {}
                fetched => news += fetched?,
            }
        }
    }

    /// Takes a branch offline, or goes on where an earlier download of it stopped. It ends early,
    /// without an error, if the observer breaks or the branch is paused.
    pub fn download(&self, scope: Scope, observer: Observer) -> Result<()> {
        // Pulled first, or the next pull would bring all that was written lately a second time.
        self.pull()?;
        let size = self.inquire(Estimate { scope })?;
        self.replica.want(scope, ScopeKind::Branch)?;
        self.replica.set_total(scope.root, size.objects)?;
        self.fetch(scope.root, ScopeKind::Branch, observer).map(drop)
    }

    /// Fetches an object's children, unless the device has them. They are kept up to date from
    /// then on.
    pub fn browse(&self, root: ObjectId, observer: Observer) -> Result<()> {
        self.replica.want(Scope { root, depth: Some(1) }, ScopeKind::Browsed)?;
        self.fetch(root, ScopeKind::Browsed, observer).map(drop)
    }

    /// All objects on the server that a path of names fits.
    pub fn resolve(&self, path: &str) -> Result<Vec<ObjectId>> {
        self.inquire(Resolve { path: path.to_owned() })
    }

    fn push(&self, report: &mut Report) -> Result<()> {
        while let Some(accepted) = self.push_page()? {
            report.pushed += accepted;
        }
        Ok(())
    }

    fn fetch(&self, root: ObjectId, kind: ScopeKind, observer: Observer) -> Result<u64> {
        let mut news = 0;
        while let Some(count) = self.fetch_page(root, kind)? {
            news += count;
            let held = self.replica.read(|replica| replica.scope(root, kind))?;
            if held.is_none_or(|held| observer(&held).is_break()) {
                break;
            }
        }
        Ok(news)
    }
}
