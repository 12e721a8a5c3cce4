//! Puts the device's status together.

use std::time::Duration;

use walkdown_api::{Connection, Download, Handle, Result, Status, UnsentCounts, Watch};
use walkdown_model::ObjectId;
use walkdown_replica::{Counts, Replica, ScopeKind};

use crate::Client;
use crate::device::{Saved, Server};
use crate::error::explain;
use crate::session::{Session, Transfer};

const PATIENCE: Duration = Duration::from_secs(20);

impl Handle<Watch> for Client {
    fn handle(&self, Watch { seen }: Watch) -> Result<Status> {
        let revisions = self.bell.wait(seen, PATIENCE);
        let status =
            Status { revision: revisions.status, content: revisions.content, ..Status::default() };
        let session = self.session.read().clone();
        match session {
            Ok(Some(session)) => session.status(status),
            closed => {
                let saved = self.device.load().map(|file| file.connections).unwrap_or_default();
                let connections = saved.iter().rev().map(|saved| self.closed(saved)).collect();
                Ok(Status {
                    connections,
                    trouble: closed.err().map(|error| error.message),
                    ..status
                })
            }
        }
    }
}

impl Client {
    /// A replica that cannot be read is still listed; opening it then tells why.
    fn closed(&self, saved: &Saved) -> Connection {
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
            url: match &self.server {
                Server::Remote { url } => Some(url.clone()),
                Server::Hosted { .. } => None,
            },
            logged_in: self.token.is_some(),
            unsent: UnsentCounts { pending, conflicts, rejected },
        }
    }
}

impl Session {
    fn status(&self, status: Status) -> Result<Status> {
        let (status, transfers) = {
            let activity = self.activity.lock();
            let (link, visiting) = (activity.link, activity.visiting);
            (
                Status { link, visiting, syncing: activity.syncs > 0, ..status },
                activity.downloads.clone(),
            )
        };
        self.read(|replica| {
            let mut unfinished = replica.scopes()?;
            unfinished.retain(|held| held.kind == ScopeKind::Branch && !held.is_whole());
            let mut ids: Vec<ObjectId> = unfinished.iter().map(|held| held.scope.root).collect();
            ids.extend(
                transfers.iter().filter(|(_, t)| **t != Transfer::Stopping).map(|(id, _)| id),
            );
            ids.sort();
            ids.dedup();

            let mut downloads = Vec::new();
            for id in ids {
                let held = unfinished.iter().find(|held| held.scope.root == id);
                downloads.push(Download {
                    id,
                    name: replica.object(id)?.map_or(self.saved.project.clone(), |root| root.name),
                    received: held.map_or(0, |held| held.received),
                    total: held.and_then(|held| held.total),
                    running: transfers.get(&id) == Some(&Transfer::Running),
                    error: match transfers.get(&id) {
                        Some(Transfer::Failed(message)) => Some(message.clone()),
                        _ => None,
                    },
                });
            }
            let current = Some(self.saved.connection(replica.counts()?));
            Ok(Status { current, downloads, ..status })
        })
    }
}
