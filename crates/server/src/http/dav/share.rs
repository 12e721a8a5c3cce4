//! The tree as one user sees it over WebDAV, and what their file operations mean for documents.

use std::path::PathBuf;
use std::time::SystemTime;

use dav_server::davpath::DavPath;
use walkdown_model::{
    ClassId, Content, Field, FileRef, Object, ObjectId, Revision, Schema, Unpacked, Value, Version,
};
use walkdown_protocol::RefusalKind;

use super::scratch::{Draft, Scratch, is_temporary};
use super::{forbidden, names};
use crate::caller::Caller;
use crate::error::{Error, Result};
use crate::sight::Sight;
use crate::store::MAX_RECORDS;

#[derive(Clone)]
pub(super) struct Share {
    pub caller: Caller,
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
    folder: ObjectId,
    name: String,
    /// The object of this name, even if a draft hides it.
    stored: Option<Entry>,
}

impl Entry {
    fn content(&self) -> Result<Content> {
        match self {
            Self::Folder(_) => Err(forbidden("It is a folder")),
            Self::Document(document) => Ok(document.current.file.content.clone()),
            Self::Draft(draft) => Ok(draft.content.clone()),
        }
    }
}

impl Share {
    pub(super) fn entry(&self, path: &DavPath) -> Result<Option<Entry>> {
        if path.file_name_bytes().is_empty() {
            return Ok(Some(Entry::Folder(ObjectId::TOP)));
        }
        self.spot(path)?.map_or(Ok(None), |spot| self.shown(&spot))
    }

    pub(super) fn list(&self, path: &DavPath) -> Result<Vec<(String, Entry)>> {
        let Some(Entry::Folder(folder)) = self.entry(path)? else { return Err(missing()) };
        let drafts = Scratch::of(&self.caller)?.drafts_in(folder);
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
        if let Entry::Document(Document { id, current, is_editable: true, .. }) = &entry
            && self.reads
        {
            Scratch::change(&self.caller, |own| own.note_opened(*id, current.number))?;
        }
        Ok((self.caller.project.files.path(&entry.content()?)?, entry))
    }

    pub(super) fn may_save(&self, path: &DavPath) -> Result<()> {
        let Spot { folder, name, stored } = self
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

    pub(super) fn save(&self, path: &DavPath, file: std::fs::File) -> Result<()> {
        self.may_save(path)?;
        self.put(path, self.caller.store(path.as_url_string(), file)?.content)
    }

    pub(super) fn copy(&self, from: &DavPath, to: &DavPath) -> Result<()> {
        self.may_save(to)?;
        self.put(to, self.entry(from)?.ok_or_else(missing)?.content()?)
    }

    /// Programs put an empty file before they put the real one, so that makes no revision.
    fn put(&self, path: &DavPath, content: Content) -> Result<()> {
        let Spot { folder, name, stored } = self.spot(path)?.ok_or_else(missing)?;
        let document =
            if let Some(Entry::Document(document)) = stored { Some(document.id) } else { None };
        if document.is_none() && (content.size == 0 || is_temporary(&name)) {
            let draft = Draft { folder, name, content, modified: SystemTime::now(), hides: None };
            return Scratch::change(&self.caller, |own| own.put(&draft));
        }
        let mut saved = None;
        if content.size > 0 {
            let (file, own) = (FileRef { name: name.clone(), content }, Scratch::of(&self.caller)?);
            saved = Some(self.caller.write(|editor| match document {
                Some(id) => Ok((id, editor.revise(id, own.opened(id), file)?)),
                None => Ok((editor.attach(folder, file)?, 1)),
            })?);
        }
        Scratch::change(&self.caller, |own| {
            saved.into_iter().for_each(|(id, revision)| own.note_opened(id, revision));
            document.into_iter().for_each(|id| own.reveal(id));
            own.remove(folder, &name);
        })
    }

    pub(super) fn may_remove(&self, path: &DavPath) -> Result<()> {
        let Some(Entry::Document(document)) = self.entry(path)? else { return Ok(()) };
        self.caller
            .read(|sight, schema| sight.may_change(schema, document.id, Some(&Field::Deleted)))
    }

    /// A document goes into the bin.
    pub(super) fn remove(&self, path: &DavPath) -> Result<()> {
        let spot = self.spot(path)?.ok_or_else(missing)?;
        match self.shown(&spot)?.ok_or_else(missing)? {
            Entry::Folder(_) => Err(forbidden("It is a folder")),
            Entry::Draft(_) => {
                Scratch::change(&self.caller, |own| own.remove(spot.folder, &spot.name))
            }
            Entry::Document(one) => self.caller.write(|editor| {
                editor.set(one.id, one.version, Field::Deleted, Some(Value::Boolean(true)))
            }),
        }
    }

    /// Many programs save by renaming the document aside and a new file to its name. The document
    /// then keeps its marks and its history, and gets a revision.
    pub(super) fn rename(&self, from: &DavPath, to: &DavPath) -> Result<()> {
        let Spot { folder, name, stored } = self.spot(to)?.ok_or_else(missing)?;
        match (self.entry(from)?, stored) {
            (Some(Entry::Document(document)), None)
                if is_temporary(&name) || name.to_lowercase().ends_with(".bak") =>
            {
                self.may_save(from)?;
                let (content, modified) = (document.current.file.content, SystemTime::now());
                let draft = Draft { folder, name, content, modified, hides: Some(document.id) };
                Scratch::change(&self.caller, |own| own.put(&draft))
            }
            (Some(Entry::Document(document)), None) => {
                if !names::suits(&name, &document.current.file.name) {
                    return Err(forbidden("The name needs its ending"));
                }
                let values = [
                    (Field::Name, Value::Text(name.clone())),
                    (Field::Parent, Value::Reference(folder)),
                ];
                self.caller.write(|editor| {
                    values.into_iter().try_for_each(|(field, value)| {
                        editor.set(document.id, document.version, field, Some(value))
                    })
                })?;
                Scratch::change(&self.caller, |own| own.remove(folder, &name))
            }
            _ => self
                .may_remove(from)
                .and_then(|()| self.copy(from, to))
                .and_then(|()| self.remove(from)),
        }
    }

    fn shown(&self, spot: &Spot) -> Result<Option<Entry>> {
        let drafts = Scratch::of(&self.caller)?.drafts_in(spot.folder);
        let is_hidden = |entry: &Entry| matches!(entry, Entry::Document(one) if drafts.iter().any(|draft| draft.hides == Some(one.id)));
        let draft = drafts.iter().find(|draft| draft.name == spot.name).cloned();
        Ok(draft.map(Entry::Draft).or(spot.stored.clone().filter(|entry| !is_hidden(entry))))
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
            Ok(Some(Spot { folder, name: name.to_owned(), stored }))
        })
    }
}

fn entry(sight: &Sight, schema: &Schema, object: &Object) -> Result<Entry> {
    let unpacked = Unpacked::new(schema, object)?;
    let Some(current) = unpacked.fields.current_revision() else {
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
