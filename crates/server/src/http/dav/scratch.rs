//! What a user's programs have under way: the revisions that they opened, and the files that they
//! make beside a document. It is in the store, because each request may come to another node.

use std::time::{Duration, SystemTime};

use serde::{Deserialize, Serialize};
use walkdown_model::{Content, ObjectId};

use crate::caller::Caller;
use crate::error::Result;
use crate::store::Reader;

/// The oldest go first.
const KEPT_DRAFTS: usize = 100;
const KEPT_OPENED: usize = 2000;
const DRAFTS_LAST: Duration = Duration::from_hours(24);

/// Only its user sees it, and it never becomes a document by itself.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Draft {
    pub folder: ObjectId,
    pub name: String,
    pub content: Content,
    pub modified: SystemTime,
    /// The document that a program has renamed to this, to save a new file in its place. The user
    /// does not see that document until they have.
    pub hides: Option<ObjectId>,
}

/// Both lists have the newest first.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Scratch {
    drafts: Vec<Draft>,
    /// The revision that the user last read or saved, which their next save is made from.
    opened: Vec<(ObjectId, u32)>,
}

fn key(caller: &Caller) -> String {
    format!("dav_scratch {}", caller.user.id)
}

impl Scratch {
    pub(super) fn of(caller: &Caller) -> Result<Self> {
        Self::read(&*caller.project.store.read()?, caller)
    }

    fn read(store: &dyn Reader, caller: &Caller) -> Result<Self> {
        let json = store.setting_json(&key(caller))?;
        let mut own: Self =
            json.map(|json| serde_json::from_str(&json)).transpose()?.unwrap_or_default();
        own.drafts.retain(|draft| !draft.modified.elapsed().is_ok_and(|age| age > DRAFTS_LAST));
        Ok(own)
    }

    /// It takes a turn from those who write only if there is something to change.
    pub(super) fn change(caller: &Caller, change: impl Fn(&mut Self)) -> Result<()> {
        let before = Self::of(caller)?;
        let mut after = before.clone();
        change(&mut after);
        if after == before {
            return Ok(());
        }
        let mut writer = caller.project.store.write()?;
        let mut now = Self::read(&*writer, caller)?;
        change(&mut now);
        writer.put_setting_json(&key(caller), &serde_json::to_string(&now)?)?;
        writer.commit()
    }

    pub(super) fn drafts_in(mut self, folder: ObjectId) -> Vec<Draft> {
        self.drafts.retain(|draft| draft.folder == folder);
        self.drafts
    }

    pub(super) fn put(&mut self, draft: &Draft) {
        self.remove(draft.folder, &draft.name);
        self.drafts.insert(0, draft.clone());
        self.drafts.truncate(KEPT_DRAFTS);
    }

    pub(super) fn remove(&mut self, folder: ObjectId, name: &str) {
        self.drafts.retain(|draft| draft.folder != folder || draft.name != name);
    }

    pub(super) fn reveal(&mut self, document: ObjectId) {
        for draft in &mut self.drafts {
            draft.hides.take_if(|hidden| *hidden == document);
        }
    }

    pub(super) fn opened(&self, document: ObjectId) -> Option<u32> {
        self.opened.iter().find(|(id, _)| *id == document).map(|(_, revision)| *revision)
    }

    pub(super) fn note_opened(&mut self, document: ObjectId, revision: u32) {
        if self.opened(document) != Some(revision) {
            self.opened.retain(|(id, _)| *id != document);
            self.opened.insert(0, (document, revision));
            self.opened.truncate(KEPT_OPENED);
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
