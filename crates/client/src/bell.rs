//! Wakes those who watch the status.

use std::time::Duration;

use parking_lot::{Condvar, Mutex};

#[derive(Default)]
pub(crate) struct Bell {
    revisions: Mutex<Revisions>,
    rung: Condvar,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Revisions {
    pub status: u64,
    pub content: u64,
}

impl Bell {
    pub(crate) fn status_changed(&self) {
        self.revisions.lock().status += 1;
        self.rung.notify_all();
    }

    /// Objects or changes may look different.
    pub(crate) fn content_changed(&self) {
        self.revisions.lock().content += 1;
        self.status_changed();
    }

    pub(crate) fn content(&self) -> u64 {
        self.revisions.lock().content
    }

    /// Waits for a status other than `seen`, but no longer than `patience`.
    pub(crate) fn wait(&self, seen: Option<u64>, patience: Duration) -> Revisions {
        let mut revisions = self.revisions.lock();
        self.rung.wait_while_for(&mut revisions, |now| Some(now.status) == seen, patience);
        *revisions
    }
}
