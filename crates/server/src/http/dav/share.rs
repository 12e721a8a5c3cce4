//! The tree as one user sees it over WebDAV, and what their file operations mean for documents.

use std::collections::HashMap;
use std::fs::File;
use std::path::PathBuf;
use std::sync::Arc;
use std::time::SystemTime;

use dav_server::davpath::DavPath;
use parking_lot::Mutex;
use tempfile::NamedTempFile;
use walkdown_model::{
    ClassId, Field, Object, ObjectId, Revision, Schema, Unpacked, UserId, Value, Version,
};
use walkdown_protocol::RefusalKind;

use super::scratch::{Draft, Owner, Scratch, is_temporary};
use super::{forbidden, names};
use crate::caller::Caller;
use crate::error::{Error, Result};
use crate::sight::Sight;
use crate::store::MAX_RECORDS;

const MAX_OPENED: usize = 100_000;

#[derive(Default)]
pub(super) struct Shared {
    scratch: Scratch,
    /// The revision that a user last read or saved, which their next save is made from.
    opened: Mutex<HashMap<(UserId, ObjectId), u32>>,
}

#[derive(Clone)]
pub(super) struct Share {
    pub caller: Caller,
    pub shared: Arc<Shared>,
    /// The request is a move or a copy. The library deletes what is at its destination first, which
    /// here is to get a revision instead.
    pub replaces: bool,
    /// The request fetches a file's bytes, and does not only ask about it.
    pub reads: bool,
}

#[derive(Clone, Debug)]
pub(super) enum Entry {
    Folder(ObjectId),
    Document(Document),
    Draft(Draft),
}

#[derive(Clone, Debug)]
pub(super) struct Document {
    pub id: ObjectId,
    pub current: Revision,
    pub modified: SystemTime,
    version: Version,
    is_editable: bool,
}

/// Where a path leads.
struct Spot {
    owner: Owner,
    name: String,
    /// The object of this name, even if a draft hides it.
    stored: Option<Entry>,
}

impl Share {
    pub(super) fn entry(&self, path: &DavPath) -> Result<Option<Entry>> {
        if path.file_name_bytes().is_empty() {
            return Ok(Some(Entry::Folder(ObjectId::TOP)));
        }
        Ok(self.spot(path)?.and_then(|spot| self.shown(&spot)))
    }

    pub(super) fn list(&self, path: &DavPath) -> Result<Vec<(String, Entry)>> {
        let Some(Entry::Folder(folder)) = self.entry(path)? else { return Err(missing()) };
        let drafts = self.shared.scratch.list((self.caller.user.id, folder));
        let mut all = self.caller.read(|sight, schema| {
            let stored = names::list(sight, schema, folder)?.into_iter();
            let shown = stored.filter(|(name, object)| {
                drafts.iter().all(|draft| draft.hides != Some(object.id) && draft.name != *name)
            });
            shown
                .map(|(name, object)| Ok((name, entry(sight, schema, &object)?)))
                .collect::<Result<Vec<_>>>()
        })?;
        all.extend(drafts.into_iter().map(|draft| (draft.name.clone(), Entry::Draft(draft))));
        Ok(all)
    }

    /// Where the bytes of a file are.
    pub(super) fn open(&self, path: &DavPath) -> Result<(PathBuf, Entry)> {
        let entry = self.entry(path)?.ok_or_else(missing)?;
        let file = match &entry {
            Entry::Folder(_) => return Err(forbidden("It is a folder")),
            Entry::Draft(draft) => draft.file.path().to_owned(),
            Entry::Document(document) => {
                if self.reads {
                    self.note_opened(document.id, document.current.number);
                }
                self.caller.project.files.path(&document.current.file.content.hash)
            }
        };
        Ok((file, entry))
    }

    pub(super) fn may_save(&self, path: &DavPath) -> Result<()> {
        let Spot { owner: (_, folder), name, stored } = self
            .spot(path)?
            .ok_or_else(|| RefusalKind::Conflict.because("There is no such folder"))?;
        self.caller.read(|sight, schema| match stored {
            Some(Entry::Document(document)) if !document.is_editable => {
                Err(forbidden("The document is not editable"))
            }
            Some(Entry::Document(document)) => sight.may_change(schema, document.id, None),
            _ if is_temporary(&name) && sight.access.may_write_anything() => Ok(()),
            _ if !names::is_clean(&name) => {
                Err(forbidden(r#"A name has at most 200 bytes, no space or point at its end, and none of \ : * ? " < > |"#))
            }
            _ => sight.may_create(schema, folder, ClassId::DOCUMENT),
        })
    }

    /// Programs put an empty file before they put the real one, so that makes no revision.
    pub(super) fn save(&self, path: &DavPath, file: Arc<NamedTempFile>) -> Result<()> {
        self.may_save(path)?;
        let Spot { owner, name, stored } = self.spot(path)?.ok_or_else(missing)?;
        let (size, scratch) = (file.as_file().metadata()?.len(), &self.shared.scratch);
        let document =
            if let Some(Entry::Document(document)) = stored { Some(document.id) } else { None };
        if document.is_none() && (size == 0 || is_temporary(&name)) {
            scratch
                .put(owner, Draft { name, file, size, modified: SystemTime::now(), hides: None });
            return Ok(());
        }
        if size > 0 {
            let stored = self.caller.store(name.clone(), file.reopen()?)?;
            let after =
                document.and_then(|id| self.shared.opened.lock().get(&(owner.0, id)).copied());
            let (id, number) = self.caller.write(|editor| match document {
                Some(id) => Ok((id, editor.revise(id, after, stored)?)),
                None => Ok((editor.attach(owner.1, stored)?, 1)),
            })?;
            self.note_opened(id, number);
        }
        document.into_iter().for_each(|id| scratch.reveal(owner.0, id));
        scratch.remove(owner, &name);
        Ok(())
    }

    pub(super) fn copy(&self, from: &DavPath, to: &DavPath) -> Result<()> {
        self.save(to, self.copied(from)?)
    }

    pub(super) fn may_remove(&self, path: &DavPath) -> Result<()> {
        let Some(Entry::Document(document)) = self.entry(path)? else { return Ok(()) };
        self.caller
            .read(|sight, schema| sight.may_change(schema, document.id, Some(&Field::Deleted)))
    }

    /// A document goes into the bin.
    pub(super) fn remove(&self, path: &DavPath) -> Result<()> {
        let spot = self.spot(path)?.ok_or_else(missing)?;
        match self.shown(&spot).ok_or_else(missing)? {
            Entry::Folder(_) => Err(forbidden("It is a folder")),
            Entry::Draft(_) => {
                self.shared.scratch.remove(spot.owner, &spot.name);
                Ok(())
            }
            Entry::Document(one) => self.caller.write(|editor| {
                editor.set(one.id, one.version, Field::Deleted, Some(Value::Boolean(true)))
            }),
        }
    }

    /// Many programs save by renaming the document aside and a new file to its name. The document
    /// then keeps its marks and its history, and gets a revision.
    pub(super) fn rename(&self, from: &DavPath, to: &DavPath) -> Result<()> {
        let Spot { owner, name, stored } = self.spot(to)?.ok_or_else(missing)?;
        match (self.entry(from)?, stored) {
            (Some(Entry::Document(document)), None)
                if is_temporary(&name) || name.to_lowercase().ends_with(".bak") =>
            {
                self.may_save(from)?;
                let (size, modified) = (document.current.file.content.size, document.modified);
                let file = self.copied_from(
                    self.caller.project.files.path(&document.current.file.content.hash),
                )?;
                self.shared
                    .scratch
                    .put(owner, Draft { name, file, size, modified, hides: Some(document.id) });
                Ok(())
            }
            (Some(Entry::Document(document)), None) => {
                if !names::suits(&name, &document.current.file.name) {
                    return Err(forbidden("The name needs its ending"));
                }
                let values = [
                    (Field::Name, Value::Text(name.clone())),
                    (Field::Parent, Value::Reference(owner.1)),
                ];
                self.caller.write(|editor| {
                    values.into_iter().try_for_each(|(field, value)| {
                        editor.set(document.id, document.version, field, Some(value))
                    })
                })?;
                self.shared.scratch.remove(owner, &name);
                Ok(())
            }
            _ => self
                .may_remove(from)
                .and_then(|()| self.copy(from, to))
                .and_then(|()| self.remove(from)),
        }
    }

    fn copied(&self, path: &DavPath) -> Result<Arc<NamedTempFile>> {
        self.copied_from(self.open(path)?.0)
    }

    fn copied_from(&self, source: PathBuf) -> Result<Arc<NamedTempFile>> {
        let mut draft = self.caller.draft()?;
        std::io::copy(&mut File::open(source)?, &mut draft)?;
        Ok(Arc::new(draft))
    }

    fn note_opened(&self, document: ObjectId, revision: u32) {
        let mut opened = self.shared.opened.lock();
        if opened.len() == MAX_OPENED {
            opened.clear();
        }
        opened.insert((self.caller.user.id, document), revision);
    }

    fn shown(&self, spot: &Spot) -> Option<Entry> {
        let drafts = self.shared.scratch.list(spot.owner);
        let is_hidden = |entry: &Entry| matches!(entry, Entry::Document(one) if drafts.iter().any(|draft| draft.hides == Some(one.id)));
        let draft = drafts.iter().find(|draft| draft.name == spot.name).cloned();
        draft.map(Entry::Draft).or(spot.stored.clone().filter(|entry| !is_hidden(entry)))
    }

    /// Nothing if the folder is not there.
    fn spot(&self, path: &DavPath) -> Result<Option<Spot>> {
        let path = String::from_utf8_lossy(path.as_bytes());
        let mut steps: Vec<_> = path.split('/').filter(|step| !step.is_empty()).collect();
        let Some(name) = steps.pop() else { return Ok(None) };
        self.caller.read(|sight, schema| {
            let mut folder = ObjectId::TOP;
            for step in steps {
                match names::find(sight, schema, folder, step)?
                    .filter(|object| !schema.is_attached(object.class))
                {
                    Some(object) => folder = object.id,
                    None => return Ok(None),
                }
            }
            let stored = names::find(sight, schema, folder, name)?
                .map(|object| entry(sight, schema, &object))
                .transpose()?;
            Ok(Some(Spot { owner: (self.caller.user.id, folder), name: name.to_owned(), stored }))
        })
    }
}

fn entry(sight: &Sight, schema: &Schema, object: &Object) -> Result<Entry> {
    let unpacked = Unpacked::new(schema, object)?;
    let Some(current) = unpacked.fields.revisions().pop() else {
        return Ok(Entry::Folder(object.id));
    };
    let written = unpacked.fields.slot(&current.field()).version;
    let records = sight.store.records(object.id, Version(written.0 - 1), MAX_RECORDS)?;
    let at = records
        .iter()
        .find(|record| record.field == current.field())
        .map(|record| record.committed_at);
    Ok(Entry::Document(Document {
        id: object.id,
        modified: system_time(at.or(object.id.made_at())),
        current,
        version: object.version,
        is_editable: unpacked.document_settings().editable,
    }))
}

pub(super) fn system_time(at: Option<jiff::Timestamp>) -> SystemTime {
    // An id that a caller chose may tell of a year that HTTP's dates cannot.
    let at = at.and_then(|at| SystemTime::try_from(at).ok());
    at.filter(|at| (SystemTime::UNIX_EPOCH..=SystemTime::now()).contains(at))
        .unwrap_or(SystemTime::UNIX_EPOCH)
}

fn missing() -> Error {
    RefusalKind::NotFound.because("There is no such file or folder").into()
}
