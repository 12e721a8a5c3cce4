//! Profiles, and the projects that a device has been logged in to.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use walkdown_model::{Bytes, DeviceId, ProjectId, UserId};

use crate::{UnsentCounts, UserFile};

/// When the app talks to the server without being asked.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Mode {
    /// It fetches and commits by itself.
    Online,
    /// It fetches by itself, and commits on request.
    #[default]
    Manual,
    /// It does both on request only.
    Offline,
}

impl Mode {
    pub const ALL: [Self; 3] = [Self::Online, Self::Manual, Self::Offline];
}

impl fmt::Display for Mode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self, f)
    }
}

impl FromStr for Mode {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let found = Self::ALL.into_iter().find(|mode| mode.to_string().eq_ignore_ascii_case(text));
        found.ok_or("a sync mode is Online, Manual or Offline")
    }
}

/// A named way to reach a server.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Profile {
    pub name: String,
    pub url: String,
    /// Tells, while offline, that two profiles lead to one project. Online, the server tells.
    pub project: Option<String>,
    /// The folder below `templates` that holds its templates.
    pub templates: Option<String>,
    pub mode: Mode,
    /// The certificate of a private authority, in PEM form, which alone is trusted then.
    pub ca: Option<String>,
    pub is_default: bool,
}

/// A device keeps one replica for each user of each project.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct ConnectionKey {
    pub project: ProjectId,
    pub user: UserId,
}

/// A certificate file as PEM text. Windows exports them as DER, which starts with a SEQUENCE.
pub fn certificate_text(file: Vec<u8>) -> String {
    match file[..] {
        [0x30, 0x81..=0x83, ..] => format!(
            "-----BEGIN CERTIFICATE-----\n{}\n-----END CERTIFICATE-----\n",
            String::from(Bytes(file))
        ),
        _ => String::from_utf8_lossy(&file).into_owned(),
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Connection {
    pub key: ConnectionKey,
    pub project: String,
    pub user: String,
    /// Absent for a project that this device hosts.
    pub profile: Option<Profile>,
    pub mode: Mode,
    pub unsent: UnsentCounts,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct LoggedIn {
    /// The server was out of reach, and the device checked the password itself.
    pub offline: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DeviceInfo {
    pub id: DeviceId,
    pub version: String,
    pub data_folder: String,
    /// Whether the open project's token is in the system's keyring, and not in a file.
    pub in_keyring: bool,
}

#[derive(Serialize, Deserialize)]
pub struct AboutDevice;

/// Writes a file for support into the data folder, and answers its path.
#[derive(Serialize, Deserialize)]
pub struct ExportDiagnostics;

/// Adds a profile, or replaces the one of its name.
#[derive(Serialize, Deserialize)]
pub struct SaveProfile {
    pub profile: Profile,
}

/// Adds a profile from UBIK's XML.
#[derive(Serialize, Deserialize)]
pub struct ImportProfile {
    pub file: UserFile,
}

/// Replicas and their unsent work stay.
#[derive(Serialize, Deserialize)]
pub struct RemoveProfile {
    pub name: String,
}

/// A warning, if passwords would cross a network unencrypted. Nothing is sent.
#[derive(Serialize, Deserialize)]
pub struct CheckAddress {
    pub server: String,
}

#[derive(Serialize, Deserialize)]
pub struct LogIn {
    /// A profile's name or an address. Empty means the default profile.
    pub server: String,
    pub user: String,
    pub password: String,
    /// Replaces the profile's certificate authority.
    pub ca: Option<String>,
}

/// Checks the password of the user who is logged in, without the server.
#[derive(Serialize, Deserialize)]
pub struct ConfirmPassword {
    pub password: String,
}

/// Closes the project and ends its token. The replica and its unsent work stay.
#[derive(Serialize, Deserialize)]
pub struct LogOut;

/// Opens the demo plant, which is created the first time.
#[derive(Serialize, Deserialize)]
pub struct StartDemo;

/// Opens a project that this device hosts. Any other needs [`LogIn`].
#[derive(Serialize, Deserialize)]
pub struct OpenHosted {
    pub key: ConnectionKey,
}

#[derive(Serialize, Deserialize)]
pub struct SetMode {
    pub mode: Mode,
}
