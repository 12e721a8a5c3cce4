//! The data folder, and the file in it that lists the device's projects.

use std::fs::{DirBuilder, File};
use std::io::{ErrorKind, Write};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use uuid::Uuid;
use walkdown_api::{
    ConnectionKey, MapSettings, Mode, Preferences, Profile, Result, SensorSettings,
};
use walkdown_model::{DeviceId, Throttle};
use walkdown_protocol::LoggedIn;

use crate::error::failed;
use crate::token::Token;

const FORMAT: u32 = 1;

#[derive(Clone)]
pub(crate) struct Device {
    data: PathBuf,
}

/// `device.json`. It may hold a token, so only its owner can read it.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct DeviceFile {
    format: u32,
    pub id: DeviceId,
    pub current: Option<ConnectionKey>,
    pub connections: Vec<Saved>,
    pub profiles: Vec<Profile>,
    pub strict_templates: bool,
    #[serde(default)]
    pub preferences: Preferences,
    #[serde(default)]
    pub sensors: SensorSettings,
    #[serde(default)]
    pub map: MapSettings,
}

#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Saved {
    pub key: ConnectionKey,
    pub project: String,
    pub user: String,
    pub server: Server,
    pub mode: Mode,
    /// Absent after logging out.
    pub token: Option<Token>,
    /// A hash of the password, for checking it offline.
    pub verifier: Option<String>,
    pub throttle: Throttle,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Server {
    /// The profile as it was at the last login.
    Remote(Profile),
    /// In this folder below `hosted`.
    Hosted { folder: String },
}

impl Saved {
    pub(crate) fn new(
        LoggedIn { user, project, .. }: LoggedIn,
        server: Server,
        token: Token,
    ) -> Self {
        Self {
            key: ConnectionKey { project: project.id, user: user.id },
            project: project.name,
            user: user.name,
            mode: Mode::default(),
            server,
            token: Some(token),
            verifier: None,
            throttle: Throttle::default(),
        }
    }

    pub(crate) fn profile(&self) -> Option<&Profile> {
        match &self.server {
            Server::Remote(profile) => Some(profile),
            Server::Hosted { .. } => None,
        }
    }
}

impl DeviceFile {
    pub(crate) fn current(&self) -> Option<&Saved> {
        self.find(self.current?)
    }

    pub(crate) fn find(&self, key: ConnectionKey) -> Option<&Saved> {
        self.connections.iter().find(|saved| saved.key == key)
    }

    pub(crate) fn find_mut(&mut self, key: ConnectionKey) -> Option<&mut Saved> {
        self.connections.iter_mut().find(|saved| saved.key == key)
    }

    /// Returns the tokens of servers that are no longer needed.
    pub(crate) fn make_current(&mut self, saved: Option<Saved>) -> Vec<Token> {
        let remote = self.connections.iter_mut().filter(|other| other.profile().is_some());
        let mut ended: Vec<_> = remote.filter_map(|other| other.token.take()).collect();
        self.current = saved.as_ref().map(|saved| saved.key);
        if let Some(saved) = saved {
            ended.retain(|token| Some(token) != saved.token.as_ref());
            saved.profile().into_iter().for_each(|profile| self.put_profile(profile.clone()));
            self.put(saved);
        }
        ended
    }

    pub(crate) fn set_mode(&mut self, key: ConnectionKey, mode: Mode) {
        self.find_mut(key).into_iter().for_each(|saved| saved.mode = mode);
    }

    /// A user's own choice holds while they keep to one profile. Were it the profile's, another
    /// user could have their work committed by choosing Online.
    pub(crate) fn mode_for(&self, key: ConnectionKey, profile: &Profile) -> Mode {
        let is_same = |own: &Profile| (&own.name, own.mode) == (&profile.name, profile.mode);
        let saved = self.find(key).filter(|saved| saved.profile().is_some_and(is_same));
        saved.map_or(profile.mode, |saved| saved.mode)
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

    pub(crate) fn folder(&self) -> &Path {
        &self.data
    }

    pub(crate) fn is_new(&self) -> bool {
        !self.file().exists()
    }

    pub(crate) fn exports(&self) -> Result<PathBuf> {
        let folder = self.data.join("exports");
        create_private(&folder).map(|()| folder)
    }

    /// Stores a new token, unless its user has logged out meanwhile.
    pub(crate) fn renew_token(&self, key: ConnectionKey, token: Token) -> Result<()> {
        let ended = self.update(|file| match file.current == Some(key) {
            true => file.find_mut(key)?.token.replace(token),
            false => Some(token),
        });
        ended.map(|ended| ended.into_iter().for_each(Token::discard))
    }

    pub(crate) fn logs(&self) -> PathBuf {
        log_folder(&self.data)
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
                return Ok(DeviceFile {
                    format: FORMAT,
                    id,
                    current: None,
                    connections: vec![],
                    profiles: vec![],
                    strict_templates: false,
                    preferences: Preferences::default(),
                    sensors: SensorSettings::default(),
                    map: MapSettings::default(),
                });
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
        let unwritable = |cause| crate::error::unwritable(&self.file(), cause);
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

/// Where the app is to write its log, so that the diagnostics find it.
pub fn log_folder(data: &Path) -> PathBuf {
    data.join("logs")
}

pub(crate) fn create_private(folder: &Path) -> Result<()> {
    let mut builder = DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    let created = builder.recursive(true).create(folder);
    created.map_err(|cause| failed(format!("{} cannot be created: {cause}", folder.display())))
}
