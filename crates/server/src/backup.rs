//! Backing a project up and restoring it, also while it is served.

use std::collections::BTreeMap;
use std::ops::ControlFlow::Continue;
use std::path::{Path, PathBuf};

use jiff::Timestamp;
use walkdown_model::Place;
use walkdown_model::text::counted;
use walkdown_protocol::ProjectInfo;

use crate::Project;
use crate::error::{Error, Result, refuse};
use crate::storage::Storage;
use crate::store::{SqliteStore, Store, is_backup, pack_files, unpack_files};
use crate::vault::Vault;

impl Project {
    /// Writes a consistent copy, which replaces an older backup in `file` only once it is whole.
    pub fn back_up(data: &Path, file: &Path) -> Result<()> {
        let project = Self::open(data)?;
        if file.canonicalize().is_ok_and(|file| {
            Storage::of(data).database().canonicalize().is_ok_and(|own| own == file)
        }) {
            return refuse("That file is the project itself");
        }
        if file.metadata().is_ok_and(|there| there.len() > 0) && !is_backup(file) {
            return refuse(format!("{} is there already, and is no backup", file.display()));
        }
        let lost = project.lost_files()?;
        let Some(first) = lost.first() else {
            return write_copy(&*project.store, Some(&project.files), file);
        };
        // The older backup may be all that is left of them.
        let beside = file.with_added_extension("incomplete");
        write_copy(&*project.store, Some(&project.files), &beside)?;
        refuse(format!(
            "The project lacks {}, such as {first}. What it has is in {}, and {} is untouched",
            counted(lost.len() as u64, "file"),
            beside.display(),
            file.display()
        ))
    }

    /// The names of the files that objects hold and the storage lacks.
    pub fn lost_files(&self) -> Result<Vec<String>> {
        let (top, mut held) = (Place::default(), BTreeMap::new());
        self.store.read()?.scan(&top, &top.end(), &mut |object| {
            held.extend(
                object
                    .record
                    .fields()?
                    .files()
                    .map(|file| (file.content.clone(), file.name.clone())),
            );
            Ok(Continue(()))
        })?;
        self.files.list()?.iter().for_each(|content| drop(held.remove(content)));
        Ok(held.into_values().collect())
    }

    /// Puts a backup in place. Returns the file that now holds the state it replaced, if any.
    pub fn restore(data: &Path, file: &Path) -> Result<Option<PathBuf>> {
        let unusable = |cause: &dyn ToString| {
            refuse(format!(
                "{} is not a whole Walkdown backup ({})",
                file.display(),
                cause.to_string()
            ))
        };
        // Checked and migrated as a copy, so that the backup itself is never written to.
        let scratch = tempfile::tempdir().map_err(Error::storage)?;
        let copy = scratch.path().join("backup.db");
        let copied = std::fs::File::open(file)
            .and_then(|mut source| std::io::copy(&mut source, &mut std::fs::File::create(&copy)?));
        if let Err(cause) = copied {
            return refuse(format!("{} cannot be read: {cause}", file.display()));
        }
        let checked = SqliteStore::open(&copy).and_then(|backup| {
            backup.check()?;
            let info = backup.read()?.find_setting::<ProjectInfo>()?;
            Ok((backup, info))
        });
        let (backup, info) = match checked {
            Ok((backup, Some(info))) => (backup, info),
            Ok((_, None)) => return unusable(&"it holds no project"),
            Err(Error::Storage(cause)) => return unusable(&cause),
            Err(other) => return Err(other),
        };

        let (target, files) = Storage::of(data).create()?;
        let present = target.read()?.find_setting::<ProjectInfo>()?;
        if present.as_ref().is_some_and(|present| present.id != info.id) {
            return refuse(format!(
                "{} holds another project. Restore into a new folder",
                data.display()
            ));
        }
        unpack_files(&copy, &files.local)?;
        files.add_all(&files.local)?;
        // The copy comes last, to hold what was committed meanwhile. Its files stay where they are.
        let name = format!("replaced-{}.db", Timestamp::now().strftime("%Y%m%d-%H%M%S%.3f"));
        let kept = present.map(|_| Storage::of(data).0.join(name));
        kept.iter().try_for_each(|kept| write_copy(&*target, None, kept))?;
        target.replace_with(&backup).map(|()| kept)
    }
}

fn write_copy(store: &dyn Store, files: Option<&Vault>, file: &Path) -> Result<()> {
    let unwritable =
        |cause: std::io::Error| refuse(format!("{} cannot be written: {cause}", file.display()));
    let folder =
        file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let draft = match tempfile::NamedTempFile::new_in(folder) {
        Ok(draft) => draft,
        Err(_) if !folder.is_dir() => {
            return unwritable(std::io::Error::other("its folder does not exist"));
        }
        Err(cause) => return unwritable(cause.kind().into()),
    };
    store.copy_into(draft.path())?;
    files.into_iter().try_for_each(|files| pack_files(draft.path(), files))?;
    draft.as_file().sync_all().and_then(|()| Ok(draft.persist(file).map(drop)?)).or_else(unwritable)
}
