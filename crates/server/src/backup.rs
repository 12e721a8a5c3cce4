//! Backing a project up and restoring it, also while it is served.

use std::io::Read;
use std::path::{Path, PathBuf};

use jiff::Timestamp;
use walkdown_files::Files;
use walkdown_protocol::ProjectInfo;

use crate::Project;
use crate::error::{Error, Result, refuse};
use crate::project::{database, files};
use crate::store::{SqliteStore, Store, pack_files, unpack_files};

impl Project {
    /// Writes a consistent copy, which replaces an older backup in `file` only once it is whole.
    pub fn back_up(data: &Path, file: &Path) -> Result<()> {
        let project = Self::open(data)?;
        if file
            .canonicalize()
            .is_ok_and(|file| database(data).canonicalize().is_ok_and(|own| own == file))
        {
            return refuse("That file is the project itself");
        }
        let mut start = Vec::new();
        std::fs::File::open(file).and_then(|there| there.take(6).read_to_end(&mut start)).ok();
        if !start.is_empty() && start != b"SQLite" {
            return refuse(format!("{} is there already, and is no backup", file.display()));
        }
        write_copy(&*project.store, Some(&project.files), file)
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

        let target = SqliteStore::create(&database(data))?;
        let mut kept = None;
        if let Some(present) = target.read()?.find_setting::<ProjectInfo>()? {
            if present.id != info.id {
                return refuse(format!(
                    "{} holds another project. Restore into a new folder",
                    data.display()
                ));
            }
            let name = format!("replaced-{}.db", Timestamp::now().strftime("%Y%m%d-%H%M%S%.3f"));
            // Its files stay where they are.
            write_copy(&target, None, kept.insert(database(data).with_file_name(name)))?;
        }
        unpack_files(&copy, &files(data))?;
        target.replace_with(&backup).map(|()| kept)
    }
}

fn write_copy(store: &dyn Store, files: Option<&Files>, file: &Path) -> Result<()> {
    let unwritable =
        |cause: std::io::Error| refuse(format!("{} cannot be written: {cause}", file.display()));
    let folder =
        file.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    let draft = match tempfile::NamedTempFile::new_in(folder) {
        Ok(draft) => draft,
        Err(cause) => return unwritable(cause.kind().into()),
    };
    store.copy_into(draft.path())?;
    files.into_iter().try_for_each(|files| pack_files(draft.path(), files))?;
    draft.as_file().sync_all().and_then(|()| Ok(draft.persist(file).map(drop)?)).or_else(unwritable)
}
