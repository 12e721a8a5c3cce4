//! Back-pressure: each kind of request has a few places to work in, and a queue of bounded length.
//!
//! So commits that wait for an import hold up no download, and a node needs few connections to its
//! database however many devices it serves.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use tokio::sync::{OwnedSemaphorePermit, Semaphore};
use walkdown_protocol::{
    EditInbox, GetFile, Hold, Leave, Perform, Push, PutFile, PutTable, Request,
};

use super::blocking;
use crate::error::{Error, Result};

/// Well within a device's deadline, so that it hears why.
const LONGEST_WAIT: Duration = Duration::from_secs(10);

pub(super) struct Lanes {
    pub reading: Lane,
    pub writing: Lane,
    /// Each password check takes 19 MiB.
    pub logins: Lane,
    /// Files, the REST API and WebDAV, whose other side may be slow.
    pub transfers: Lane,
}

pub(super) struct Lane {
    places: Arc<Semaphore>,
    queued: AtomicUsize,
    max_queued: usize,
}

/// Counts as queued until it is dropped, which a caller that hangs up also brings about.
struct Queued<'a>(&'a AtomicUsize);

impl Lanes {
    pub(super) fn new(max_queued: usize) -> Self {
        let lane =
            |places| Lane { places: Semaphore::new(places).into(), queued: 0.into(), max_queued };
        Self { reading: lane(8), writing: lane(2), logins: lane(4), transfers: lane(24) }
    }

    pub(super) fn of(&self, route: &str) -> &Lane {
        match route {
            Push::ROUTE | Hold::ROUTE | Leave::ROUTE | EditInbox::ROUTE => &self.writing,
            PutFile::ROUTE | GetFile::ROUTE | PutTable::ROUTE | Perform::ROUTE => &self.transfers,
            _ => &self.reading,
        }
    }

    pub(super) fn queues(&self) -> [(&'static str, usize); 4] {
        let Self { reading, writing, logins, transfers } = self;
        [("reading", reading), ("writing", writing), ("logins", logins), ("transfers", transfers)]
            .map(|(name, lane)| (name, lane.queued.load(Relaxed)))
    }
}

impl Lane {
    pub(super) async fn enter(&self) -> Result<OwnedSemaphorePermit> {
        if let Ok(place) = self.places.clone().try_acquire_owned() {
            return Ok(place);
        }
        let (before, _queued) = (self.queued.fetch_add(1, Relaxed), Queued(&self.queued));
        if before >= self.max_queued {
            return Err(Error::Busy);
        }
        let place = tokio::time::timeout(LONGEST_WAIT, self.places.clone().acquire_owned()).await;
        place.ok().and_then(Result::ok).ok_or(Error::Busy)
    }

    /// The place stays taken until the work ends, even if its caller has hung up.
    pub(super) async fn run<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let place = self.enter().await?;
        blocking(move || {
            let _place = place;
            work()
        })
        .await
    }
}

impl Drop for Queued<'_> {
    fn drop(&mut self) {
        self.0.fetch_sub(1, Relaxed);
    }
}
