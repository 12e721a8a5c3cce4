//! Where a data folder's project is kept, and moving it to PostgreSQL.

use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use walkdown_files::Files;
use walkdown_protocol::ProjectInfo;

use crate::Project;
use crate::error::{Error, Result, refuse};
use crate::store::{PostgresStore, SqliteStore, Store};
use crate::vault::Vault;

/// The folder `server` of a data folder.
pub(crate) struct Storage(pub PathBuf);

impl Storage {
    pub(crate) fn of(data: &Path) -> Self {
        Self(data.join("server"))
    }

    pub(crate) fn database(&self) -> PathBuf {
        self.0.join("project.db")
    }

    /// Creates the embedded store, unless the project is in PostgreSQL.
    pub(crate) fn create(&self) -> Result<(Box<dyn Store>, Vault)> {
        match self.url()? {
            Some(url) => self.connect(&url),
            None => Ok((
                Box::new(SqliteStore::create(&self.database())?),
                Vault::in_folder(self.files()),
            )),
        }
    }

    pub(crate) fn exists(&self) -> Result<bool> {
        Ok(self.url()?.is_some() || self.database().try_exists()?)
    }

    fn connect(&self, url: &str) -> Result<(Box<dyn Store>, Vault)> {
        let store = PostgresStore::at(url)?;
        match store.open()? {
            Some(files) => Ok((Box::new(store), self.vault(&files)?)),
            None => refuse("The database holds no project. `move` puts one there"),
        }
    }

    fn vault(&self, url: &str) -> Result<Vault> {
        Vault::at(url, self.0.join("cache"))
    }

    fn files(&self) -> PathBuf {
        self.0.join("files")
    }

    fn url_file(&self) -> PathBuf {
        self.0.join("database.url")
    }

    fn url(&self) -> Result<Option<String>> {
        match std::fs::read_to_string(self.url_file()) {
            Err(cause) if cause.kind() == ErrorKind::NotFound => Ok(None),
            text => Ok(Some(text?.trim_start_matches('\u{feff}').trim().to_owned())),
        }
    }

    fn keep_url(&self, url: &str) -> Result<()> {
        create_private_folder(&self.0)?;
        let mut draft = tempfile::NamedTempFile::new_in(&self.0)?;
        writeln!(draft, "{url}")?;
        draft.as_file().sync_all()?;
        Ok(draft.persist(self.url_file()).map(drop).map_err(|failed| failed.error)?)
    }
}

impl Project {
    /// Moves the project from the embedded store into an empty database, and its files to `files`.
    /// Without that, they stay in their folder. Its history goes along, so devices notice nothing.
    pub fn move_to(data: &Path, database: &str, files: Option<&str>) -> Result<()> {
        let storage = Storage::of(data);
        if storage.url()?.is_some() {
            return refuse("The project is in PostgreSQL already");
        }
        Self::open(data)?;
        let (source, target) =
            (SqliteStore::open(&storage.database())?, PostgresStore::at(database)?);
        let files = files.map_or_else(|| Vault::url_of(&storage.files()), |url| Ok(url.into()))?;
        let (vault, own) = (storage.vault(&files)?, Files::new(storage.files()));
        target.check_empty()?;
        vault.check()?;
        // Most files go before the lock is taken, while a running server still takes commits.
        vault.add_all(&own)?;
        source.give_up(|| {
            vault.add_all(&own)?;
            target.create_from(&source, &files)
        })?;
        storage.keep_url(database)
    }

    /// Makes the data folder a node of the project in a database.
    pub fn join(data: &Path, database: &str) -> Result<Self> {
        let storage = Storage::of(data);
        let (store, vault) = storage.connect(database)?;
        let joined = store.read()?.find_setting::<ProjectInfo>()?.map(|info| info.id);
        let is_embedded = storage.url()?.is_none();
        if Self::open(data).is_ok_and(|own| is_embedded || Some(own.info().id) != joined) {
            return refuse(format!(
                "{} holds a project of its own. Give a new folder",
                data.display()
            ));
        }
        vault.check()?;
        storage.keep_url(database)?;
        Self::open(data)
    }
}

/// Only this user can enter it.
pub(crate) fn create_private_folder(folder: &Path) -> Result<()> {
    let mut builder = std::fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder
        .recursive(true)
        .create(folder)
        .map_err(|cause| Error::storage(format!("{} cannot be created: {cause}", folder.display())))
}
