//! What a user watches, and what they have been told.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use walkdown_words::Words;

use crate::{ClassId, NoticeId, ObjectId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Watched {
    /// Also for what is created directly below it, such as a defect or a document.
    Object(ObjectId),
    Branch(ObjectId),
    /// Also for the classes that derive from it.
    Class(ClassId),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Notice {
    pub id: NoticeId,
    pub at: Timestamp,
    pub object: ObjectId,
    pub subject: Words,
    /// Plain text, as is `details`.
    pub message: String,
    pub details: String,
    pub is_read: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Inbox {
    /// Differs whenever the server has changed the rest.
    pub stamp: i64,
    /// The newest first.
    pub notices: Vec<Notice>,
    /// Each with the name of its object or class.
    pub watches: Vec<(Watched, String)>,
}

/// Doing one twice has the effect of once.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum InboxEdit {
    Read(Vec<NoticeId>),
    Watch(Watched, String),
    Unwatch(Watched),
}

impl Inbox {
    pub fn edit(&mut self, edit: &InboxEdit) {
        match edit {
            InboxEdit::Read(ids) => {
                self.notices.iter_mut().for_each(|one| one.is_read |= ids.contains(&one.id))
            }
            InboxEdit::Watch(watched, _) if self.is_watching(*watched) => {}
            InboxEdit::Watch(watched, name) => self.watches.push((*watched, name.clone())),
            InboxEdit::Unwatch(watched) => self.watches.retain(|(other, _)| other != watched),
        }
    }

    pub fn is_watching(&self, watched: Watched) -> bool {
        self.watches.iter().any(|(other, _)| *other == watched)
    }

    pub fn unread(&self) -> impl Iterator<Item = NoticeId> {
        self.notices.iter().filter(|notice| !notice.is_read).map(|notice| notice.id)
    }
}
