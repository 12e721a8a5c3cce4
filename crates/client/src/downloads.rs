//! The branches on the device, and the queue of their downloads. The queue is in the replica, so
//! it outlasts the app and can be filled without a network.

use std::ops::ControlFlow;
use std::sync::Arc;

use walkdown_api::{
    Branch, BranchList, BranchSize, Branches, CancelDownload, CheckOut, Download, DownloadState,
    ErrorCode, EstimateDownload, Handle, RefreshBranch, RemoveBranch, Result, StartDownload,
};
use walkdown_model::{ObjectId, Selection};
use walkdown_protocol::{Scope, Size};
use walkdown_replica::{Held, ScopeKind, ScopeState, Snapshot};
use walkdown_words::say;

use crate::Client;
use crate::error::Fallible;
use crate::session::{Activity, Session};

impl Handle<Branches> for Client {
    fn handle(&self, _: Branches) -> Result<BranchList> {
        let session = self.session()?;
        let activity = session.activity.lock().clone();
        session.read(|replica| {
            let mut branches = Vec::new();
            for held in replica.scopes()?.iter().filter(|held| held.kind == ScopeKind::Branch) {
                branches.push(Branch {
                    download: session.describe(replica, &activity, held)?,
                    size: size_on_device(replica, held)?,
                    checked_out: is_checked_out(replica, held.scope.root)?,
                });
            }
            Ok(BranchList { branches, updated_at: replica.pulled_at()? })
        })
    }
}

impl Handle<EstimateDownload> for Client {
    fn handle(&self, EstimateDownload { id, depth }: EstimateDownload) -> Result<BranchSize> {
        let Size { objects, bytes } =
            self.session()?.online(|syncer| syncer.estimate(Scope { root: id, depth }))?;
        Ok(BranchSize { objects, bytes })
    }
}

impl Handle<StartDownload> for Client {
    fn handle(&self, StartDownload { id, depth }: StartDownload) -> Result<()> {
        let session = self.session()?;
        session.change(|replica| replica.want(Scope { root: id, depth }, ScopeKind::Branch))?;
        session.work_on_queue()
    }
}

impl Handle<CancelDownload> for Client {
    fn handle(&self, CancelDownload { id }: CancelDownload) -> Result<()> {
        self.session()?.change(|replica| replica.pause(id))
    }
}

impl Handle<RefreshBranch> for Client {
    fn handle(&self, RefreshBranch { id }: RefreshBranch) -> Result<()> {
        let session = self.session()?;
        session.change(|replica| replica.refetch(id))?;
        session.online(|syncer| syncer.sync(None)).map(drop)
    }
}

impl Handle<RemoveBranch> for Client {
    fn handle(&self, RemoveBranch { id }: RemoveBranch) -> Result<()> {
        let session = self.session()?;
        if session.read(|replica| is_checked_out(replica, id))? {
            return Err(ErrorCode::Invalid.because(say!("check-in-first")));
        }
        session.change(|replica| replica.remove_branch(id))
    }
}

impl Handle<CheckOut> for Client {
    fn handle(&self, CheckOut { id, held }: CheckOut) -> Result<()> {
        let session = self.session()?;
        if !held {
            // The lock is there to protect this work, so the work goes first.
            session.sync(&Selection::Branch(id))?;
        }
        session.online(|syncer| syncer.hold(id, held))
    }
}

impl Client {
    /// Takes a branch offline, past the queue, and returns how many objects and files it has. `progress` is
    /// told how many have arrived, and of how many.
    pub fn download(
        &self,
        id: ObjectId,
        depth: Option<u8>,
        mut progress: impl FnMut(u32, u32),
    ) -> Result<(u64, u64)> {
        let (session, scope) = (self.session()?, Scope { root: id, depth });
        session.change(|replica| replica.want(scope, ScopeKind::Branch))?;
        session.online(|syncer| {
            syncer.download(scope, &mut |held| {
                let total = held.total.unwrap_or(held.received);
                progress(held.received.min(total), total);
                ControlFlow::Continue(())
            })
        })?;
        session.read(|replica| {
            let Some(held) = replica.scope(id, ScopeKind::Branch)? else { return Ok((0, 0)) };
            let files =
                held.place.as_ref().map(|place| replica.count_files_within(place)).transpose()?;
            Ok((size_on_device(replica, &held)?.objects, files.unwrap_or(0)))
        })
    }
}

impl Session {
    pub(crate) fn describe(
        &self,
        replica: &Snapshot,
        activity: &Activity,
        held: &Held,
    ) -> Fallible<Download> {
        let Scope { root: id, depth } = held.scope;
        let state = match (held.state, &activity.download_error) {
            (ScopeState::Complete | ScopeState::Stale, _) => DownloadState::Complete,
            (ScopeState::Paused, _) => DownloadState::Paused,
            _ if activity.downloading == Some(id) => DownloadState::Running,
            (_, Some((stopped, why))) if *stopped == id => DownloadState::Failed(why.clone()),
            _ => DownloadState::Queued,
        };
        let name = match replica.object(id)? {
            Some(root) => root.name,
            None if id == ObjectId::TOP => self.saved.project.clone(),
            None => String::new(),
        };
        Ok(Download { id, name, depth, received: held.received, total: held.total, state })
    }

    /// Starts a thread that downloads the wanted branches one by one, unless one is running.
    pub(crate) fn work_on_queue(self: &Arc<Self>) -> Result<()> {
        if let Some(first) = self.advance_queue(false)? {
            let session = self.clone();
            std::thread::spawn(move || {
                let mut next = Some(first);
                while let Some(scope) = next {
                    next = session
                        .download(scope)
                        .and_then(|()| session.advance_queue(true))
                        .unwrap_or_else(|error| {
                            session.note(|now| {
                                (now.downloading, now.download_error) =
                                    (None, Some((scope.root, error.message)))
                            });
                            None
                        });
                }
            });
        }
        Ok(())
    }

    /// Claims the next branch. The queue is read under the lock, so that a branch that is added
    /// just as the thread ends is not left waiting.
    fn advance_queue(&self, is_worker: bool) -> Result<Option<Scope>> {
        self.note(|activity| {
            if activity.downloading.is_some() && !is_worker {
                return Ok(None);
            }
            let mut scopes = self.read(|replica| Ok(replica.scopes()?))?.into_iter();
            let is_due =
                |held: &Held| (held.kind, held.state) == (ScopeKind::Branch, ScopeState::Wanted);
            let next = scopes.find(is_due).map(|held| held.scope).filter(|_| !activity.closed);
            (activity.downloading, activity.download_error) = (next.map(|scope| scope.root), None);
            Ok(next)
        })
    }

    fn download(&self, scope: Scope) -> Result<()> {
        let outcome = self.online(|syncer| {
            syncer.download(scope, &mut |_| {
                self.bell.content_changed();
                if self.activity.lock().closed {
                    ControlFlow::Break(())
                } else {
                    ControlFlow::Continue(())
                }
            })
        });
        // A branch that is gone has left the queue, and holds up no other.
        outcome.or_else(|error| if error.code == ErrorCode::NotFound { Ok(()) } else { Err(error) })
    }
}

fn size_on_device(replica: &Snapshot, held: &Held) -> Fallible<BranchSize> {
    let Some(place) = held.place.as_ref().filter(|_| held.has_begun()) else {
        return Ok(BranchSize::default());
    };
    Ok(BranchSize {
        objects: replica.count_within(place)?,
        bytes: replica.bytes_within(place)? + replica.file_bytes_within(place)?,
    })
}

fn is_checked_out(replica: &Snapshot, root: ObjectId) -> Fallible<bool> {
    let access = &replica.setup()?.access;
    Ok(access.check_outs.iter().any(|held| (held.root, held.user) == (root, access.user.id)))
}
