//! External documents, whose source is a file that others keep, below a folder that the admin allows.
//!
//! The path stays on the server, so no device can read or choose it. What a device uploads is a
//! revision like any other, and reaches the source only when the admin writes it back.

use std::collections::BTreeMap;
use std::fs::File;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use serde::{Deserialize, Serialize};
use walkdown_model::{Content, ObjectId, Revision};

use crate::Project;
use crate::error::{Error, Result, refuse};
use crate::store::Setting;
use crate::tree::Tree;

const BY: &str = "External file";

#[derive(Default, Serialize, Deserialize)]
struct Folders(Vec<PathBuf>);

#[derive(Default, Serialize, Deserialize)]
struct Externals(BTreeMap<ObjectId, External>);

#[derive(Clone, Serialize, Deserialize)]
struct External {
    path: PathBuf,
    /// What the source held when it was last read.
    content: Content,
    /// When the source was last changed, if it has been looked at since. It spares reading it.
    modified: Option<SystemTime>,
}

impl Setting for Folders {
    const KEY: &str = "external_folders";
}

impl Setting for Externals {
    const KEY: &str = "external_files";
}

#[derive(Debug, Serialize)]
pub struct ExternalView {
    pub id: ObjectId,
    pub source: PathBuf,
    pub state: ExternalState,
}

#[derive(Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum ExternalState {
    InStep,
    /// The current revision is an upload that the source does not have.
    LocalCopy,
    /// The source changed while there was an upload. Both are revisions, of the same number.
    BothChanged,
    /// The document stays as it was last read.
    Unreadable(String),
}

impl Tree<'_> {
    pub(super) fn follow(
        &mut self,
        document: ObjectId,
        path: PathBuf,
        content: Content,
    ) -> Result<()> {
        self.put_external(document, External { path, content, modified: None })
    }

    /// The revision that a changed source comes after. That is its own last one, so that it stands
    /// beside an upload and not over it.
    pub(super) fn before_source(&self, document: ObjectId) -> Result<u32> {
        let (Externals(all), revisions) = (self.store().setting()?, self.revisions(document)?);
        let newest = revisions.last().map_or(0, |current| current.number);
        Ok(all.get(&document).map_or(newest, |known| {
            let own = revisions.iter().rfind(|revision| revision.file.content == known.content);
            own.map_or(0, |own| own.number).max(newest.saturating_sub(1))
        }))
    }

    fn put_external(&mut self, document: ObjectId, external: External) -> Result<()> {
        let mut all: Externals = self.store().setting()?;
        all.0.insert(document, external);
        self.writer().put_setting(&all)
    }
}

impl Project {
    /// Answers the folders that are allowed then.
    pub fn allow_folder(&self, folder: &Path, allowed: bool) -> Result<Vec<PathBuf>> {
        let folder = match folder.canonicalize() {
            Ok(real) if real.is_dir() => real,
            _ if allowed => return refuse(format!("{} is not a folder", folder.display())),
            _ => folder.into(),
        };
        self.change_setting(|Folders(folders), _| {
            if !allowed && !folders.contains(&folder) {
                return refuse(format!("{} is not among the allowed folders", folder.display()));
            }
            folders.retain(|other| *other != folder);
            folders.extend(allowed.then_some(folder));
            Ok(folders.clone())
        })
    }

    /// The path without links, if that lies below an allowed folder. It is asked at each use.
    pub(super) fn allowed_source(&self, path: &Path) -> Result<PathBuf> {
        let real = path
            .canonicalize()
            .or_else(|cause| refuse(format!("{} cannot be read: {cause}", path.display())))?;
        let Folders(folders) = self.store.read()?.setting()?;
        match folders.iter().any(|folder| real.starts_with(folder)) {
            true => Ok(real),
            false => refuse(format!(
                "{} is not below an allowed folder. `document allow` adds one",
                real.display()
            )),
        }
    }

    /// Looks at the sources once a minute.
    pub fn serve_externals(&self) -> Result<std::convert::Infallible> {
        self.in_turn("externals", Duration::from_secs(60), |_| self.refresh_externals().map(drop))
    }

    /// Makes a revision of each source that has changed, and tells how all of them stand.
    pub fn refresh_externals(&self) -> Result<Vec<ExternalView>> {
        let Externals(all) = self.store.read()?.setting()?;
        let view = |(id, known): (ObjectId, External)| {
            let state = match self.refresh(id, &known) {
                Ok(source) if have_both_changed(&self.revisions(id)?, &source.content) => {
                    ExternalState::BothChanged
                }
                Ok(source) if self.current(id)? == Some(source.content.clone()) => {
                    ExternalState::InStep
                }
                Ok(_) => ExternalState::LocalCopy,
                Err(Error::Refused(refusal)) => ExternalState::Unreadable(refusal.message),
                Err(other) => return Err(other),
            };
            Ok(ExternalView { id, source: known.path, state })
        };
        all.into_iter().map(view).collect()
    }

    /// Makes the source current again. The upload stays as an earlier revision.
    pub fn revert_local_copy(&self, doc: &str) -> Result<()> {
        let (id, known) = self.with_local_copy(doc)?;
        let (source, mut tree) = (self.refresh(id, &known)?, Tree::begin(&*self.store)?);
        let revisions = tree.revisions(id)?;
        let file = revisions.iter().rfind(|revision| revision.file.content == source.content);
        if let Some((file, current)) = file.zip(revisions.last()).filter(|(file, current)| {
            file != current || have_both_changed(&revisions, &source.content)
        }) {
            tree.revise(id, current.number, file.file.clone(), BY)?;
        }
        tree.commit()
    }

    /// Writes the upload over the source, whose old state stays as an earlier revision.
    pub fn write_back(&self, doc: &str) -> Result<()> {
        let (id, known) = self.with_local_copy(doc)?;
        let (path, current) =
            (self.allowed_source(&known.path)?, self.current(id)?.unwrap_or(known.content.clone()));
        let source = self.refresh(id, &External { modified: None, ..known.clone() })?;
        if source.content != known.content
            || have_both_changed(&self.revisions(id)?, &source.content)
        {
            return refuse(format!(
                "{} has changed too, and is now a revision of its own. Compare the two. Then keep the source with `revert`, or upload what is to replace it",
                path.display()
            ));
        }
        let write = || {
            let mut draft = tempfile::NamedTempFile::new_in(path.parent().unwrap_or(&path))?;
            std::io::copy(&mut File::open(self.files.path(&current)?)?, &mut draft)?;
            draft.as_file().set_permissions(path.metadata()?.permissions())?;
            draft.as_file().sync_all()?;
            draft.persist(&path).map_err(|failed| failed.error)
        };
        write()
            .or_else(|cause| refuse(format!("{} cannot be written: {cause}", path.display())))?;
        let mut tree = Tree::begin(&*self.store)?;
        tree.follow(id, known.path, current)?;
        tree.commit()
    }

    fn with_local_copy(&self, doc: &str) -> Result<(ObjectId, External)> {
        let store = self.store.read()?;
        let id = crate::admin::object(&*store, doc)?;
        match store.setting::<Externals>()?.0.remove(&id) {
            None => refuse(format!("{doc} is not an external document")),
            Some(known)
                if self.current(id)?.as_ref() == Some(&known.content)
                    && !have_both_changed(&self.revisions(id)?, &known.content) =>
            {
                refuse(format!("{doc} has no local copy"))
            }
            Some(known) => Ok((id, known)),
        }
    }

    fn revisions(&self, document: ObjectId) -> Result<Vec<Revision>> {
        let fields = self
            .store
            .read()?
            .object(document)?
            .map(|object| object.record.fields())
            .transpose()?;
        Ok(fields.unwrap_or_default().revisions())
    }

    fn current(&self, document: ObjectId) -> Result<Option<Content>> {
        Ok(self.revisions(document)?.pop().map(|current| current.file.content))
    }

    fn refresh(&self, id: ObjectId, known: &External) -> Result<External> {
        let path = self.allowed_source(&known.path)?;
        let modified = || path.metadata().and_then(|about| about.modified()).ok();
        let before = modified();
        if known.modified.is_some() && before == known.modified {
            return Ok(known.clone());
        }
        let (file, mut tree) = (self.stored(&path)?, Tree::begin(&*self.store)?);
        if modified() != before {
            return refuse(format!("{} is being written", path.display()));
        }
        let (revisions, now) = (
            tree.revisions(id)?,
            External { content: file.content.clone(), modified: before, ..known.clone() },
        );
        if file.content != known.content
            && revisions.last().is_none_or(|current| current.file.content != file.content)
        {
            tree.revise(id, tree.before_source(id)?, file, BY)?;
        }
        tree.put_external(id, now.clone())?;
        tree.commit().map(|()| now)
    }
}

/// Two devices' uploads can share a number too.
fn have_both_changed(revisions: &[Revision], source: &Content) -> bool {
    revisions.last_chunk().is_some_and(|pair @ [before, current]| {
        before.number == current.number && pair.iter().any(|one| one.file.content == *source)
    })
}
