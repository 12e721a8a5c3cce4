//! Users and groups.

use serde::Serialize;
use walkdown_model::text::{fold, same_name};
use walkdown_model::{Role, User};

use super::{account, check_name};
use crate::Project;
use crate::accounts::hash_password;
use crate::error::{Result, refuse};
use crate::settings::Rules;
use crate::store::Account;

#[derive(Debug, Serialize)]
pub struct UserView {
    #[serde(flatten)]
    pub user: User,
    pub groups: Vec<String>,
    pub can_log_in: bool,
}

impl Project {
    /// Adds a user. Without a password, only [`Self::trust`] can log them in.
    pub fn add_user(&self, name: &str, role: Role, password: Option<&str>) -> Result<User> {
        let name = check_name("user", name)?;
        let password_hash = password.map(hash_new).transpose()?;
        let mut writer = self.store.write()?;
        if let Some(taken) = writer.account_named(name)? {
            return refuse(format!("There is a user called {} already", taken.user.name));
        }
        // The id comes from the name, so that a user who is added again after a restore gets back
        // to the work on their devices.
        let id = crate::tree::derived_id(&self.info().id.bytes(), &fold(name));
        let user = User { id: id.into(), name: name.to_owned(), role };
        writer.put_account(&Account { user: user.clone(), password_hash })?;
        writer.commit().map(|()| user)
    }

    pub fn users(&self) -> Result<Vec<UserView>> {
        let store = self.store.read()?;
        let rules: Rules = store.setting()?;
        let view = |Account { user, password_hash }| UserView {
            groups: rules.groups_of(user.id),
            user,
            can_log_in: password_hash.is_some(),
        };
        Ok(store.accounts()?.into_iter().map(view).collect())
    }

    pub fn set_role(&self, name: &str, role: Role) -> Result<()> {
        self.change_rules(|_, tree| {
            let mut account = account(tree.store(), name)?;
            account.user.role = role;
            tree.writer().put_account(&account)
        })
    }

    /// Ends the user's logins. Without a password, they cannot log in again and lose their keys.
    pub fn set_password(&self, name: &str, password: Option<&str>) -> Result<()> {
        let password_hash = password.map(hash_new).transpose()?;
        // As a change of the rules, it wakes a device that is waiting for news.
        self.change_rules(|_, tree| {
            let user = account(tree.store(), name)?.user;
            tree.writer().remove_sessions_of(user.id)?;
            if password_hash.is_none() {
                super::keys::revoke_all_of(tree.writer(), user.id)?;
            }
            tree.writer().put_account(&Account { user, password_hash })
        })
    }

    /// Puts users into a group, which is created if it is new, or takes them out.
    pub fn set_members(&self, group: &str, users: &[String], member: bool) -> Result<()> {
        self.change_rules(|rules, tree| {
            let name = match rules.group_named(group) {
                Err(_) if member => check_name("group", group)?.to_owned(),
                known => known?,
            };
            let members = rules.groups.entry(name).or_default();
            for user in users {
                let id = account(tree.store(), user)?.user.id;
                members.retain(|other| *other != id);
                members.extend(member.then_some(id));
            }
            Ok(())
        })
    }
}

impl Rules {
    pub(super) fn group_named(&self, name: &str) -> Result<String> {
        let found = self.groups.keys().find(|known| same_name(known, name.trim())).cloned();
        found.map_or_else(|| refuse(format!("There is no group {name}")), Ok)
    }
}

fn hash_new(password: &str) -> Result<String> {
    if password.is_empty() { refuse("The password is empty") } else { hash_password(password) }
}
