//! Starts and stops the work that needs the server.

use std::ops::ControlFlow;
use std::sync::Arc;

use walkdown_api::{CancelDownload, Handle, Result, StartDownload, SyncNow, SyncReport, Visit};
use walkdown_model::ObjectId;
use walkdown_protocol::Scope;
use walkdown_replica::{ScopeKind, ScopeState};

use crate::Client;
use crate::session::{Session, Transfer};

impl Handle<SyncNow> for Client {
    fn handle(&self, _: SyncNow) -> Result<SyncReport> {
        let session = self.session()?;
        session.note(|activity| activity.syncs += 1);
        let report = session.online(|syncer| syncer.sync());
        session.note(|activity| activity.syncs -= 1);

        let walkdown_sync::Report { pushed, pulled } = report?;
        let counts = session.read(|replica| Ok(replica.counts()?))?;
        tracing::info!(pushed, pulled, counts.conflicts, counts.rejected, "synced");
        Ok(SyncReport { pushed, pulled, conflicts: counts.conflicts, rejected: counts.rejected })
    }
}

impl Handle<StartDownload> for Client {
    fn handle(&self, StartDownload { id }: StartDownload) -> Result<()> {
        self.session()?.start_download(id);
        Ok(())
    }
}

impl Handle<CancelDownload> for Client {
    fn handle(&self, CancelDownload { id }: CancelDownload) -> Result<()> {
        let session = self.session()?;
        session.note(|activity| {
            if activity.downloads.remove(&id).is_some_and(|was| !matches!(was, Transfer::Failed(_)))
            {
                activity.downloads.insert(id, Transfer::Stopping);
            }
        });
        session.change(|replica| replica.pause(id))
    }
}

impl Handle<Visit> for Client {
    fn handle(&self, Visit { id }: Visit) -> Result<()> {
        let session = self.session()?;
        if session.read(|replica| crate::views::Viewer::new(replica)?.holds_children(id))? {
            return Ok(());
        }
        let mut runs = false;
        session.note(|activity| {
            activity.visiting = Some(id);
            runs = std::mem::replace(&mut activity.visitor_runs, true);
        });
        if !runs {
            std::thread::spawn(move || session.follow_visits());
        }
        Ok(())
    }
}

impl Client {
    /// Pulls and takes up interrupted downloads, in the background. It commits nothing.
    pub fn catch_up(&self) {
        let Ok(session) = self.session() else { return };
        std::thread::spawn(move || {
            let scopes = session
                .online(|syncer| syncer.pull())
                .and_then(|_| session.read(|replica| Ok(replica.scopes()?)));
            for held in scopes.unwrap_or_default() {
                if (held.kind, held.state) == (ScopeKind::Branch, ScopeState::Wanted) {
                    session.start_download(held.scope.root);
                }
            }
        });
    }

    /// Takes a branch offline and returns how many objects it has. `progress` is told how many
    /// have arrived, and of how many.
    pub fn download(&self, id: ObjectId, mut progress: impl FnMut(u32, u32)) -> Result<u64> {
        let session = self.session()?;
        session.online(|syncer| {
            syncer.download(Scope { root: id, depth: None }, &mut |held| {
                let total = held.total.unwrap_or(held.received);
                progress(held.received.min(total), total);
                ControlFlow::Continue(())
            })
        })?;
        session
            .read(|replica| Ok(replica.place(id)?.map_or(Ok(0), |at| replica.count_within(&at))?))
    }

    /// All objects on the server that a path of names fits.
    pub fn resolve_online(&self, path: &str) -> Result<Vec<ObjectId>> {
        self.session()?.online(|syncer| syncer.resolve(path))
    }
}

impl Session {
    fn start_download(self: &Arc<Self>, id: ObjectId) {
        let mut earlier = None;
        self.note(|activity| earlier = activity.downloads.insert(id, Transfer::Running));
        if matches!(earlier, None | Some(Transfer::Failed(_))) {
            let session = self.clone();
            std::thread::spawn(move || while session.download_once(id) {});
        }
    }

    /// Returns true if the user cancelled and then resumed while a request was under way.
    fn download_once(&self, id: ObjectId) -> bool {
        let running = || self.activity.lock().downloads.get(&id) == Some(&Transfer::Running);
        let outcome = self.online(|syncer| {
            syncer.download(Scope { root: id, depth: None }, &mut |_| {
                self.bell.content_changed();
                let goes_on = running() && !self.activity.lock().closed;
                if goes_on { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
            })
        });
        // A cancel that came before the scope existed found nothing to pause.
        let paused = if running() { Ok(()) } else { self.change(|replica| replica.pause(id)) };
        let whole = outcome.and(paused).and_then(|()| {
            self.read(|replica| {
                Ok(replica.scope(id, ScopeKind::Branch)?.is_none_or(|h| h.is_whole()))
            })
        });

        let mut again = false;
        self.note(|activity| match (activity.downloads.remove(&id), whole) {
            (Some(Transfer::Running), Err(error)) => {
                activity.downloads.insert(id, Transfer::Failed(error.message));
            }
            (Some(Transfer::Running), Ok(false)) if !activity.closed => {
                activity.downloads.insert(id, Transfer::Running);
                again = true;
            }
            _ => {}
        });
        again
    }

    /// Fetches what the user opened last, and leaves off when they open something else.
    fn follow_visits(&self) {
        let wanted = || self.activity.lock().visiting;
        let mut next = wanted();
        while let Some(id) = next {
            // A failure shows as the link's state, and as a list that says it is not on the device.
            let _ = self.online(|syncer| {
                syncer.browse(id, &mut |_| {
                    self.bell.content_changed();
                    if wanted() == Some(id) {
                        ControlFlow::Continue(())
                    } else {
                        ControlFlow::Break(())
                    }
                })
            });
            self.note(|activity| {
                next = activity.visiting.filter(|wanted| *wanted != id && !activity.closed);
                (activity.visiting, activity.visitor_runs) = (next, next.is_some());
            });
        }
    }
}
