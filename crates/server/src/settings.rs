//! The small documents of which a project has one each.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use walkdown_model::{
    Access, CheckOut, ObjectId, Role, Rule, Schema, Supervisor, User, UserId, Version, Who,
};
use walkdown_protocol::{ProjectInfo, Published, Setup};

use crate::error::Result;
use crate::store::Setting;

/// The version at which devices last needed a new [`Setup`].
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct SetupVersion(pub Version);

/// Kept apart from the templates, so that a setup can be made without reading them.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct TemplatesDigest(pub String);

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Supervisors(pub Vec<Supervisor>);

/// A short text that differs when `of` does.
pub(crate) fn fingerprint(of: &impl Serialize) -> Result<String> {
    Ok(Sha256::digest(serde_json::to_vec(of)?)[..12]
        .iter()
        .map(|byte| format!("{byte:02x}"))
        .collect())
}

/// All that decides who may do what.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Rules {
    pub rules: Vec<Rule>,
    /// Numbers are not used again, so a script cannot remove another rule than it means to.
    pub last_number: u32,
    pub groups: BTreeMap<String, BTreeSet<UserId>>,
    pub check_outs: Vec<CheckOut>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Config {
    /// Whether a new device has to be admitted before it can log in.
    pub known_devices_only: bool,
    /// How long devices keep accepted changes, for a server that is restored.
    pub keep_days: u16,
    pub max_file_mib: u32,
}

impl Default for Config {
    fn default() -> Self {
        Self { known_devices_only: false, keep_days: 30, max_file_mib: Setup::usual_file_limit() }
    }
}

macro_rules! keys {
    ($($setting:ty = $key:literal),*) => {
        $(impl Setting for $setting {
            const KEY: &str = $key;
        })*
    };
}

keys!(
    ProjectInfo = "project",
    Schema = "schema",
    SetupVersion = "setup_version",
    Rules = "rules",
    Config = "config",
    Supervisors = "supervisors",
    Published = "templates",
    TemplatesDigest = "templates_digest"
);

impl Rules {
    pub(crate) fn access(&self, user: &User) -> Access {
        let is_about = |rule: &&Rule| match &rule.who {
            Who::Everyone | Who::Author => true,
            Who::Role(role) => *role == user.role,
            Who::Group(name) => self.groups.get(name).is_some_and(|group| group.contains(&user.id)),
            Who::User(id) => *id == user.id,
        };
        let rules = self.rules.iter().filter(|_| user.role != Role::Admin).filter(is_about);
        Access {
            user: user.clone(),
            rules: rules.cloned().collect(),
            check_outs: self.check_outs.clone(),
        }
    }

    pub(crate) fn groups_of(&self, user: UserId) -> Vec<String> {
        self.groups
            .iter()
            .filter(|(_, members)| members.contains(&user))
            .map(|(name, _)| name.clone())
            .collect()
    }

    /// The objects that rules and check-outs hang on.
    pub(crate) fn anchors(&self) -> impl Iterator<Item = ObjectId> {
        self.rules.iter().map(|rule| rule.at).chain(self.check_outs.iter().map(|held| held.root))
    }
}
