//! A project: creating it and opening it.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use jiff::SignedDuration;
use uuid::Uuid;
use walkdown_files::Files;
use walkdown_protocol::{PAGE_OBJECTS, ProjectInfo};

use crate::accounts::Throttles;
use crate::error::{Error, Result, refuse};
use crate::store::{SqliteStore, Store};
use crate::tree::Tree;

/// One asset tree with its classes and users.
pub struct Project {
    pub(crate) store: Box<dyn Store>,
    pub(crate) files: Files,
    /// Holds the database and the files.
    pub(crate) folder: PathBuf,
    pub(crate) login_lifetime: SignedDuration,
    pub(crate) page_objects: usize,
    pub(crate) throttles: Throttles,
    pub(crate) live: crate::live::Board,
    info: ProjectInfo,
}

impl Project {
    pub const DEFAULT_LOGIN_DAYS: u16 = 30;

    /// Creates a project without objects or accounts in the data folder.
    pub fn create(data: &Path, name: &str) -> Result<Self> {
        Self::create_with(data, name, |_| Ok(()))
    }

    /// Creates a project that holds the demo plant, and no accounts.
    pub fn create_demo(data: &Path, name: Option<&str>) -> Result<Self> {
        Self::create_with(data, name.unwrap_or(crate::demo::NAME), |tree| {
            crate::demo::plant(tree, &files(data))
        })
    }

    fn create_with(
        data: &Path,
        name: &str,
        fill: impl FnOnce(&mut Tree) -> Result<()>,
    ) -> Result<Self> {
        let store = SqliteStore::create(&database(data))?;
        let mut tree = Tree::begin(&store)?;
        if tree.store().find_setting::<ProjectInfo>()?.is_some() {
            return refuse(format!("{} holds a project already", data.display()));
        }
        let info = ProjectInfo { id: Uuid::new_v4().into(), name: name.to_owned() };
        tree.writer().put_setting(&info)?;
        tree.change_setup();
        fill(&mut tree)?;
        tree.commit()?;
        Ok(Self::new(data, store, info))
    }

    pub fn open(data: &Path) -> Result<Self> {
        let missing = || {
            let advice = "Create one with `walkdown-server init`";
            refuse(format!("{} holds no project. {advice}", data.display()))
        };
        if !database(data).try_exists().map_err(Error::storage)? {
            return missing();
        }
        let store = SqliteStore::open(&database(data))?;
        let info = store.read()?.find_setting()?;
        info.map_or_else(missing, |info| Ok(Self::new(data, store, info)))
    }

    fn new(data: &Path, store: SqliteStore, info: ProjectInfo) -> Self {
        Self {
            store: Box::new(store),
            files: files(data),
            folder: data.join("server"),
            login_lifetime: days(Self::DEFAULT_LOGIN_DAYS),
            page_objects: PAGE_OBJECTS,
            throttles: Throttles::default(),
            live: Default::default(),
            info,
        }
    }

    /// Sets how long new tokens last.
    pub fn with_login_days(self, count: u16) -> Self {
        Self { login_lifetime: days(count), ..self }
    }

    /// Sets the most objects in one page. Smaller pages get through a slow link in time.
    pub fn with_page_objects(self, count: NonZeroUsize) -> Self {
        Self { page_objects: count.get(), ..self }
    }

    pub fn info(&self) -> &ProjectInfo {
        &self.info
    }
}

fn days(count: u16) -> SignedDuration {
    SignedDuration::from_hours(24 * i64::from(count))
}

pub(crate) fn database(data: &Path) -> PathBuf {
    data.join("server").join("project.db")
}

pub(crate) fn files(data: &Path) -> Files {
    Files::new(data.join("server").join("files"))
}
