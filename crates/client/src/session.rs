//! An open project: its replica, its way to the server, and what is under way.

use std::sync::Arc;
use std::time::Instant;

use jiff::Timestamp;
use jiff::tz::TimeZone;
use parking_lot::{Condvar, Mutex};
use walkdown_api::{ErrorCode, LinkState, Mode, Result};
use walkdown_model::{Clock, ObjectId};
use walkdown_replica::{Replica, Snapshot};
use walkdown_sync::{Link, Syncer};
use walkdown_words::Words;

use crate::acting::Steps;
use crate::bell::Bell;
use crate::device::{Device, Saved, Server};
use crate::documents::Desk;
use crate::error::{Fallible, explain};
use crate::files::Incoming;
use crate::link::{HostedLink, Http, RemoteLink};
use crate::map::Atlas;
use crate::query::Recent;
use crate::sensors::Sensors;
use crate::work::Approvals;

pub(crate) struct Session {
    /// As it was when the project was opened.
    pub saved: Saved,
    pub replica: Arc<Replica>,
    pub bell: Arc<Bell>,
    pub activity: Mutex<Activity>,
    /// Wakes the threads in the background when `activity` changes.
    pub stirred: Condvar,
    pub steps: Mutex<Steps>,
    pub syncer: Syncer,
    /// When the user last confirmed their password, unless an edit has used that up.
    pub confirmed: Mutex<Option<Instant>>,
    pub recent: Recent,
    pub incoming: Incoming,
    pub desk: Desk,
    pub sensors: Sensors,
    pub atlas: Atlas,
    pub approvals: Mutex<Approvals>,
    pub readings: crate::readings::Kept,
}

#[derive(Clone, Default)]
pub(crate) struct Activity {
    pub mode: Mode,
    pub link: LinkState,
    /// Why the last request failed.
    pub link_error: Option<Words>,
    /// How many seconds the device's clock is ahead of the server's.
    pub clock_lead: i64,
    pub syncs: u32,
    /// Set by every edit, and cleared when Online mode takes it up.
    pub edited: bool,
    /// The object that the user opened last, while its children are being fetched.
    pub visiting: Option<ObjectId>,
    /// Whether a thread is seeing to `visiting`.
    pub visitor_runs: bool,
    /// The branch at the head of the queue, while a thread works on the queue.
    pub downloading: Option<ObjectId>,
    /// The branch at which the queue stopped, and why.
    pub download_error: Option<(ObjectId, Words)>,
    /// How often the app has come back to the front, or the network has come back.
    pub resumptions: u32,
    /// Set when the project is closed, so that work in the background ends.
    pub closed: bool,
}

pub(crate) fn clock() -> Clock {
    let now = Timestamp::now();
    Clock { now, offset: TimeZone::system().to_offset(now).seconds() }
}

impl Session {
    /// `password` is that of an offline login.
    pub(crate) fn open(
        device: &Device,
        saved: &Saved,
        password: Option<String>,
        bell: &Arc<Bell>,
    ) -> Result<Arc<Self>> {
        let link: Box<dyn Link> = match &saved.server {
            Server::Remote(profile) => Box::new(RemoteLink::new(
                Http::new(profile)?,
                device.clone(),
                saved.clone(),
                password,
            )),
            Server::Hosted { folder } => {
                let token =
                    saved.token.as_ref().and_then(|token| token.secret()).unwrap_or_default();
                Box::new(HostedLink::new(device.hosted(folder), token))
            }
        };
        let replica = Arc::new(Replica::open(&device.replica(saved.key)?).map_err(explain)?);
        Ok(Arc::new(Self {
            saved: saved.clone(),
            sensors: Sensors::new(device, &replica, bell)?,
            atlas: Atlas::default(),
            approvals: Mutex::default(),
            readings: Mutex::default(),
            syncer: Syncer::new(replica.clone(), link),
            replica,
            bell: bell.clone(),
            activity: Mutex::new(Activity { mode: saved.mode, ..Activity::default() }),
            stirred: Condvar::new(),
            steps: Mutex::default(),
            confirmed: Mutex::default(),
            recent: Recent::default(),
            incoming: Incoming::default(),
            desk: Desk::new(device, saved.key),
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

    pub(crate) fn is_offline(&self) -> bool {
        self.activity.lock().mode == Mode::Offline
    }

    pub(crate) fn note<T>(&self, change: impl FnOnce(&mut Activity) -> T) -> T {
        let outcome = change(&mut self.activity.lock());
        self.stirred.notify_all();
        self.bell.status_changed();
        outcome
    }

    /// Talks to the server, and notes how that went.
    pub(crate) fn online<T>(
        &self,
        work: impl FnOnce(&Syncer) -> walkdown_sync::Result<T>,
    ) -> Result<T> {
        let pulled_at = || self.replica.read(|replica| replica.pulled_at()).ok().flatten();
        let before = pulled_at();
        let outcome = work(&self.syncer).map_err(explain);
        if let Some(server_time) = pulled_at().filter(|at| outcome.is_ok() && Some(*at) != before) {
            self.activity.lock().clock_lead =
                Timestamp::now().duration_since(server_time).as_secs();
        }
        self.note_link(outcome.as_ref().err());
        self.bell.content_changed();
        outcome
    }

    pub(crate) fn note_link(&self, error: Option<&walkdown_api::Error>) {
        let link = match error.map(|error| error.code) {
            Some(ErrorCode::Unreachable) => LinkState::Unreachable,
            Some(ErrorCode::LoginRequired) => LinkState::LoginRequired,
            Some(ErrorCode::Barred | ErrorCode::Failed) => LinkState::Failing,
            _ => LinkState::Connected,
        };
        let message =
            error.filter(|_| link != LinkState::Connected).map(|error| error.message.clone());
        let activity = self.activity.lock().clone();
        if (activity.link, &activity.link_error) != (link, &message) {
            tracing::info!(
                ?link,
                cause = message.as_ref().map(Words::to_string),
                "the link to the server changed"
            );
            self.note(|activity| (activity.link, activity.link_error) = (link, message));
        }
    }
}
