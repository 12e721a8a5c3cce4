//! A project: creating it and opening it.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};

use jiff::SignedDuration;
use uuid::Uuid;
use walkdown_protocol::{PAGE_OBJECTS, ProjectInfo};

use crate::accounts::Throttles;
use crate::error::{Result, refuse};
use crate::storage::Storage;
use crate::store::Store;
use crate::tree::Tree;
use crate::vault::Vault;

/// One asset tree with its classes and users.
pub struct Project {
    pub(crate) store: Box<dyn Store>,
    pub(crate) files: Vault,
    /// Holds what this node keeps of the project.
    pub(crate) folder: PathBuf,
    pub(crate) login_lifetime: SignedDuration,
    pub(crate) page_objects: usize,
    pub(crate) throttles: Throttles,
    pub(crate) live: crate::live::Board,
    /// Read while something is under way that a shutdown waits for.
    pub(crate) unfinished: parking_lot::RwLock<()>,
    info: ProjectInfo,
}

impl Project {
    pub const DEFAULT_LOGIN_DAYS: u16 = 30;

    /// Creates a project without objects or accounts in the data folder.
    pub fn create(data: &Path, name: &str) -> Result<Self> {
        Self::create_with(data, name, |_, _| Ok(()))
    }

    /// Creates a project that holds the demo plant, and no accounts.
    pub fn create_demo(data: &Path, name: Option<&str>) -> Result<Self> {
        Self::create_with(data, name.unwrap_or(crate::demo::NAME), crate::demo::plant)
    }

    fn create_with(
        data: &Path,
        name: &str,
        fill: impl FnOnce(&mut Tree, &Vault) -> Result<()>,
    ) -> Result<Self> {
        let (store, files) = Storage::of(data).create()?;
        let mut tree = Tree::begin(&*store)?;
        if tree.store().find_setting::<ProjectInfo>()?.is_some() {
            return refuse(format!("{} holds a project already", data.display()));
        }
        let info = ProjectInfo { id: Uuid::new_v4().into(), name: name.to_owned() };
        tree.writer().put_setting(&info)?;
        tree.change_setup();
        fill(&mut tree, &files)?;
        tree.commit()?;
        Ok(Self::new(data, store, files, info))
    }

    pub fn open(data: &Path) -> Result<Self> {
        let missing = || {
            let advice = "Create one with `walkdown-server init`";
            refuse(format!("{} holds no project. {advice}", data.display()))
        };
        if !Storage::of(data).exists()? {
            return missing();
        }
        let (store, files) = Storage::of(data).create()?;
        let info = store.read()?.find_setting()?;
        info.map_or_else(missing, |info| Ok(Self::new(data, store, files, info)))
    }

    fn new(data: &Path, store: Box<dyn Store>, files: Vault, info: ProjectInfo) -> Self {
        Self {
            store,
            files,
            folder: Storage::of(data).0,
            login_lifetime: days(Self::DEFAULT_LOGIN_DAYS),
            page_objects: PAGE_OBJECTS,
            throttles: Throttles::default(),
            live: Default::default(),
            unfinished: Default::default(),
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
