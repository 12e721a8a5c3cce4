//! Keeps a token in the system's keyring where there is one, and else in the device's file.

use keyring::Entry;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Token {
    /// The name of the keyring's entry.
    Keyring(String),
    File(String),
}

fn entry(name: &str) -> keyring::Result<Entry> {
    Entry::new("Walkdown", name)
}

impl Token {
    /// `WALKDOWN_KEYRING=off` keeps it in the file, for a data folder that is to be moved.
    pub(crate) fn keep(secret: String) -> Self {
        if std::env::var_os("WALKDOWN_KEYRING").is_some_and(|value| value == "off") {
            return Self::File(secret);
        }
        let name = Uuid::new_v4().to_string();
        match entry(&name).and_then(|entry| entry.set_password(&secret)) {
            Ok(()) => Self::Keyring(name),
            Err(cause) => {
                tracing::info!(%cause, "no keyring, so the token is kept in a file");
                Self::File(secret)
            }
        }
    }

    /// Nothing, if the keyring is locked or has lost it. The user then logs in again.
    pub(crate) fn secret(&self) -> Option<String> {
        match self {
            Self::File(secret) => Some(secret.clone()),
            Self::Keyring(name) => entry(name).and_then(|entry| entry.get_password()).ok(),
        }
    }

    pub(crate) fn discard(self) {
        if let Self::Keyring(name) = self
            && let Err(cause) = entry(&name).and_then(|entry| entry.delete_credential())
        {
            tracing::warn!(%cause, "an old token stays in the keyring");
        }
    }
}
