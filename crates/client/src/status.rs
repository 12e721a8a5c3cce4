//! Puts the device's status together.

use std::time::Duration;

use walkdown_api::{
    Connection, Handle, Result, SetPreferences, Status, TakeLink, UnsentCounts, Watch,
};
use walkdown_model::ObjectId;
use walkdown_replica::{Counts, Replica, ScopeKind};

use crate::Client;
use crate::device::Saved;
use crate::error::{Fallible, explain};
use crate::session::Session;

const PATIENCE: Duration = Duration::from_secs(20);
/// A clock that is off by less than this is not worth a warning.
const TOLERATED_SKEW_SECONDS: i64 = 10 * 60;

impl Handle<Watch> for Client {
    fn handle(&self, Watch { seen }: Watch) -> Result<Status> {
        let revisions = self.bell.wait(seen, PATIENCE);
        let status = Status {
            revision: revisions.status,
            content: revisions.content,
            preferences: *self.preferences.read(),
            has_link: self.linked.lock().is_some(),
            ..Status::default()
        };
        let session = self.session.read().clone();
        let closed = match session {
            Ok(Some(session)) => return session.status(status),
            closed => closed,
        };
        let (saved, profiles) =
            self.device.load().map(|file| (file.connections, file.profiles)).unwrap_or_default();
        let connections = saved.iter().rev().map(|saved| self.closed(saved)).collect();
        Ok(Status {
            connections,
            profiles,
            trouble: closed.err().map(|error| error.message),
            ..status
        })
    }
}

impl Handle<SetPreferences> for Client {
    fn handle(&self, SetPreferences { preferences }: SetPreferences) -> Result<()> {
        self.device.update(|file| file.preferences = preferences)?;
        *self.preferences.write() = preferences;
        self.bell.status_changed();
        Ok(())
    }
}

impl Handle<TakeLink> for Client {
    fn handle(&self, _: TakeLink) -> Result<Option<ObjectId>> {
        let linked = self.linked.lock().take();
        self.bell.status_changed();
        Ok(linked)
    }
}

impl Client {
    /// Has the UI show an object, as soon as a project is open.
    pub fn show(&self, object: ObjectId) {
        *self.linked.lock() = Some(object);
        self.bell.status_changed();
    }

    pub fn profiles(&self) -> Result<Vec<walkdown_api::Profile>> {
        Ok(self.device.load()?.profiles)
    }

    /// A replica that cannot be read is still listed; opening it then tells why.
    pub(crate) fn closed(&self, saved: &Saved) -> Connection {
        let counts = self.device.replica(saved.key).and_then(|path| {
            Replica::open(&path).and_then(|replica| replica.read(|r| r.counts())).map_err(explain)
        });
        saved.connection(counts.unwrap_or_default())
    }
}

impl Saved {
    fn connection(&self, Counts { pending, conflicts, rejected }: Counts) -> Connection {
        Connection {
            key: self.key,
            project: self.project.clone(),
            user: self.user.clone(),
            profile: self.profile().cloned(),
            mode: self.mode,
            unsent: UnsentCounts { pending, conflicts, rejected },
        }
    }
}

impl Session {
    fn status(&self, status: Status) -> Result<Status> {
        let activity = self.activity.lock().clone();
        let [undo, redo] = self.steps.lock().next();
        self.read(|replica| {
            let scopes = replica.scopes()?;
            let unfinished =
                scopes.iter().filter(|held| held.kind == ScopeKind::Branch && !held.is_whole());
            let downloads = unfinished.map(|held| self.describe(replica, &activity, held));
            Ok(Status {
                current: Some(Connection {
                    mode: activity.mode,
                    ..self.saved.connection(replica.counts()?)
                }),
                downloads: downloads.collect::<Fallible<_>>()?,
                is_admin: replica
                    .setup()
                    .is_ok_and(|setup| setup.access.user.role == walkdown_model::Role::Admin),
                unread: replica.unread()?,
                link: activity.link,
                link_error: activity.link_error.clone(),
                clock_lead: Some(activity.clock_lead)
                    .filter(|lead| lead.abs() > TOLERATED_SKEW_SECONDS),
                syncing: activity.syncs > 0,
                visiting: activity.visiting,
                undo,
                redo,
                ..status
            })
        })
    }
}
