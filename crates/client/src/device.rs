//! The data folder, and the file in it that lists the device's projects.

use std::fs::{DirBuilder, File};
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use uuid::Uuid;
use walkdown_api::{ConnectionKey, Result};
use walkdown_model::DeviceId;

use crate::error::failed;

const FORMAT: u32 = 1;

pub(crate) struct Device {
    data: PathBuf,
}

/// `device.json`. It holds tokens, so only its owner can read it.
#[derive(Serialize, Deserialize)]
pub(crate) struct DeviceFile {
    format: u32,
    pub id: DeviceId,
    pub current: Option<ConnectionKey>,
    pub connections: Vec<Saved>,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Saved {
    pub key: ConnectionKey,
    pub project: String,
    pub user: String,
    pub server: Server,
    /// Absent after logging out.
    pub token: Option<String>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Server {
    Remote {
        url: String,
    },
    /// In this folder below `hosted`.
    Hosted {
        folder: String,
    },
}

impl DeviceFile {
    pub(crate) fn current(&self) -> Option<&Saved> {
        self.find(self.current?)
    }

    pub(crate) fn find(&self, key: ConnectionKey) -> Option<&Saved> {
        self.connections.iter().find(|saved| saved.key == key)
    }

    pub(crate) fn put(&mut self, saved: Saved) {
        self.connections.retain(|other| other.key != saved.key);
        self.connections.push(saved);
    }
}

impl Device {
    pub(crate) fn new(data: &Path) -> Self {
        Self { data: data.to_owned() }
    }

    pub(crate) fn templates(&self) -> PathBuf {
        self.data.join("templates")
    }

    /// The data folder of a project that this device hosts.
    pub(crate) fn hosted(&self, folder: &str) -> PathBuf {
        self.data.join("hosted").join(folder)
    }

    pub(crate) fn replica(&self, key: ConnectionKey) -> Result<PathBuf> {
        let folder = self.data.join("replicas");
        create_private(&folder)?;
        Ok(folder.join(format!("{}_{}.db", key.project, key.user)))
    }

    /// Reads the file. Where there is none, the device is new and nothing is written.
    pub(crate) fn load(&self) -> Result<DeviceFile> {
        #[derive(Deserialize)]
        struct Head {
            format: u32,
        }
        let path = self.file();
        let unreadable = |cause: &dyn ToString| {
            failed(format!("{} cannot be read: {}", path.display(), cause.to_string()))
        };
        let json = match std::fs::read(&path) {
            Err(cause) if cause.kind() == ErrorKind::NotFound => {
                let id = Uuid::new_v4().into();
                return Ok(DeviceFile { format: FORMAT, id, current: None, connections: vec![] });
            }
            read => read.map_err(|cause| unreadable(&cause))?,
        };
        if serde_json::from_slice::<Head>(&json).is_ok_and(|head| head.format > FORMAT) {
            return Err(unreadable(&"it comes from a newer release of Walkdown"));
        }
        serde_json::from_slice(&json).map_err(|cause| unreadable(&cause))
    }

    /// Changes the file in one step, under a lock that other processes respect.
    pub(crate) fn update<T>(&self, change: impl FnOnce(&mut DeviceFile) -> T) -> Result<T> {
        let unwritable = |cause: std::io::Error| {
            failed(format!("{} cannot be written: {cause}", self.file().display()))
        };
        create_private(&self.data)?;
        let lock = File::create(self.data.join("device.lock")).map_err(unwritable)?;
        lock.lock().map_err(unwritable)?;
        let mut file = self.load()?;
        let outcome = change(&mut file);
        self.replace(&serde_json::to_vec_pretty(&file).map_err(failed)?).map_err(unwritable)?;
        Ok(outcome)
    }

    fn replace(&self, content: &[u8]) -> std::io::Result<()> {
        let mut draft = tempfile::NamedTempFile::new_in(&self.data)?;
        draft.write_all(content)?;
        draft.as_file().sync_all()?;
        draft.persist(self.file())?;
        #[cfg(unix)]
        File::open(&self.data)?.sync_all()?;
        Ok(())
    }

    fn file(&self) -> PathBuf {
        self.data.join("device.json")
    }
}

fn create_private(folder: &Path) -> Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    let created = builder.recursive(true).create(folder);
    created.map_err(|cause| failed(format!("{} cannot be created: {cause}", folder.display())))
}
