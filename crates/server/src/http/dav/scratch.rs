//! The files that programs make beside a document while they have it open. Each user sees their
//! own, and none becomes a document.

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::SystemTime;

use parking_lot::Mutex;
use tempfile::NamedTempFile;
use walkdown_model::{ObjectId, UserId};

/// For each user. The oldest go first.
const KEPT: usize = 100;

#[derive(Clone, Debug)]
pub(super) struct Draft {
    pub name: String,
    pub file: Arc<NamedTempFile>,
    pub size: u64,
    pub modified: SystemTime,
    /// The document that a program has renamed to this, to save a new file in its place. The user
    /// does not see that document until they have.
    pub hides: Option<ObjectId>,
}

/// A user and a folder.
pub(super) type Owner = (UserId, ObjectId);

#[derive(Default)]
pub(super) struct Scratch(Mutex<VecDeque<(Owner, Draft)>>);

impl Scratch {
    pub(super) fn list(&self, owner: Owner) -> Vec<Draft> {
        self.0
            .lock()
            .iter()
            .filter(|(other, _)| *other == owner)
            .map(|(_, draft)| draft.clone())
            .collect()
    }

    pub(super) fn put(&self, owner: Owner, draft: Draft) {
        self.remove(owner, &draft.name);
        let (mut all, mut count) = (self.0.lock(), 0);
        all.push_front((owner, draft));
        all.retain(|(other, _)| {
            count += usize::from(other.0 == owner.0);
            other.0 != owner.0 || count <= KEPT
        });
    }

    pub(super) fn remove(&self, owner: Owner, name: &str) {
        self.0.lock().retain(|(other, draft)| *other != owner || draft.name != name);
    }

    pub(super) fn reveal(&self, user: UserId, document: ObjectId) {
        for (_, draft) in self.0.lock().iter_mut().filter(|(owner, _)| owner.0 == user) {
            draft.hides.take_if(|hidden| *hidden == document);
        }
    }
}

/// The names that Office, LibreOffice, editors, file managers and sync tools use.
pub(super) fn is_temporary(name: &str) -> bool {
    let name = name.to_lowercase();
    ["~$", ".~", "._", ".goutputstream-"].iter().any(|start| name.starts_with(start))
        || [".tmp", ".swp", ".partial", ".filepart", "~"].iter().any(|end| name.ends_with(end))
        || [".ds_store", "thumbs.db", "desktop.ini"].contains(&name.as_str())
}
