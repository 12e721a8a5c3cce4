//! API keys. Each acts as one user, with that user's rights.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use walkdown_model::text::same_name;
use walkdown_model::{User, UserId};

use super::{account, check_name};
use crate::Project;
use crate::accounts::{new_secret, token_hash};
use crate::error::{Result, refuse};
use crate::store::{Reader, Setting, Writer};

/// It tells a key from a password, also for the scanners that look for leaked secrets.
pub(crate) const PREFIX: &str = "wdk_";

#[derive(Serialize, Deserialize)]
struct Key {
    name: String,
    user: UserId,
    hash: Vec<u8>,
    created_at: Timestamp,
}

#[derive(Default, Serialize, Deserialize)]
struct Keys(Vec<Key>);

impl Setting for Keys {
    const KEY: &str = "api_keys";
}

#[derive(Debug, Serialize)]
pub struct KeyView {
    pub name: String,
    pub user: String,
    pub created_at: Timestamp,
}

impl Project {
    /// Returns the key, of which only a hash is kept.
    pub fn add_key(&self, name: &str, user: &str) -> Result<String> {
        let (name, secret) =
            (check_name("key", name)?.to_owned(), format!("{PREFIX}{}", new_secret()?));
        self.change_setting(|Keys(keys), writer| {
            let user = account(writer, user)?.user.id;
            if keys.iter().any(|key| same_name(&key.name, &name)) {
                return refuse(format!("There is a key called {name} already"));
            }
            keys.push(Key { name, user, hash: token_hash(&secret), created_at: Timestamp::now() });
            Ok(secret)
        })
    }

    pub fn keys(&self) -> Result<Vec<KeyView>> {
        let store = self.store.read()?;
        let (Keys(keys), accounts) = (store.setting()?, store.accounts()?);
        let view = |Key { name, user, created_at, .. }| {
            let account = accounts.iter().find(|account| account.user.id == user)?;
            Some(KeyView { name, user: account.user.name.clone(), created_at })
        };
        Ok(keys.into_iter().filter_map(view).collect())
    }

    pub fn revoke_key(&self, name: &str) -> Result<()> {
        let mut writer = self.store.write()?;
        match remove(&mut *writer, |key| same_name(&key.name, name.trim()))? {
            0 => refuse(format!("There is no key {name}")),
            _ => writer.commit(),
        }
    }
}

pub(super) fn revoke_all_of(writer: &mut dyn Writer, user: UserId) -> Result<()> {
    remove(writer, |key| key.user == user).map(drop)
}

fn remove(writer: &mut dyn Writer, is_meant: impl Fn(&Key) -> bool) -> Result<usize> {
    let Keys(mut keys) = <dyn Reader>::setting(&*writer)?;
    let count = keys.extract_if(.., |key| is_meant(key)).count();
    writer.put_setting(&Keys(keys)).map(|()| count)
}

pub(crate) fn user_of(store: &dyn Reader, secret: &str) -> Result<Option<User>> {
    let (Keys(keys), hash) = (store.setting()?, token_hash(secret));
    let Some(key) = keys.iter().find(|key| key.hash == hash) else { return Ok(None) };
    Ok(store.accounts()?.into_iter().map(|account| account.user).find(|user| user.id == key.user))
}
