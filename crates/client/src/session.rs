//! An open project: its replica, its way to the server, and what is under way.

use std::collections::BTreeMap;
use std::sync::Arc;

use parking_lot::Mutex;
use walkdown_api::{ErrorCode, LinkState, Result};
use walkdown_model::ObjectId;
use walkdown_replica::{Replica, Snapshot};
use walkdown_sync::{Link, Syncer};

use crate::bell::Bell;
use crate::device::{Device, Saved, Server};
use crate::error::{Fallible, explain};
use crate::link::{HostedLink, HttpLink};

pub(crate) struct Session {
    pub saved: Saved,
    pub replica: Arc<Replica>,
    pub bell: Arc<Bell>,
    pub activity: Mutex<Activity>,
    syncer: Syncer,
}

#[derive(Default)]
pub(crate) struct Activity {
    pub link: LinkState,
    pub syncs: u32,
    /// The object that the user opened last, while its children are being fetched.
    pub visiting: Option<ObjectId>,
    /// Whether a thread is seeing to `visiting`.
    pub visitor_runs: bool,
    pub downloads: BTreeMap<ObjectId, Transfer>,
    /// Set when another project is opened, so that work in the background ends.
    pub closed: bool,
}

#[derive(Clone, PartialEq)]
pub(crate) enum Transfer {
    Running,
    /// Cancelled, with a request still under way.
    Stopping,
    Failed(String),
}

impl Session {
    pub(crate) fn open(device: &Device, saved: &Saved, bell: &Arc<Bell>) -> Result<Arc<Self>> {
        let logged_out = || ErrorCode::LoginRequired.because("Log in to open this project");
        let token = saved.token.clone().ok_or_else(logged_out)?;
        let link: Box<dyn Link> = match &saved.server {
            Server::Remote { url } => Box::new(HttpLink::new(url, token)?),
            Server::Hosted { folder } => Box::new(HostedLink::new(device.hosted(folder), token)),
        };
        let replica = Arc::new(Replica::open(&device.replica(saved.key)?).map_err(explain)?);
        Ok(Arc::new(Self {
            saved: saved.clone(),
            syncer: Syncer::new(replica.clone(), link),
            replica,
            bell: bell.clone(),
            activity: Mutex::default(),
        }))
    }

    pub(crate) fn read<T>(&self, work: impl FnOnce(&Snapshot) -> Fallible<T>) -> Result<T> {
        Ok(self.replica.read(work)?)
    }

    /// Changes the replica and tells the UI to read it again.
    pub(crate) fn change<T>(
        &self,
        work: impl FnOnce(&Replica) -> Result<T, walkdown_replica::Error>,
    ) -> Result<T> {
        let outcome = work(&self.replica).map_err(explain);
        self.bell.content_changed();
        outcome
    }

    pub(crate) fn note(&self, change: impl FnOnce(&mut Activity)) {
        change(&mut self.activity.lock());
        self.bell.status_changed();
    }

    /// Talks to the server, and notes how that went.
    pub(crate) fn online<T>(
        &self,
        work: impl FnOnce(&Syncer) -> walkdown_sync::Result<T>,
    ) -> Result<T> {
        let outcome = work(&self.syncer).map_err(explain);
        if let Err(error) = &outcome {
            tracing::info!(%error, "a request to the server failed");
        }
        self.activity.lock().link = match outcome.as_ref().map_err(|error| error.code) {
            Err(ErrorCode::Unreachable) => LinkState::Unreachable,
            Err(ErrorCode::LoginRequired) => LinkState::LoginRequired,
            _ => LinkState::Connected,
        };
        self.bell.content_changed();
        outcome
    }
}
