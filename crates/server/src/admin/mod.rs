//! What an admin does on the server's own machine. None of it has a route.

mod devices;
pub(crate) mod keys;
mod rights;
pub(crate) mod supervisors;
pub(crate) mod templates;
mod users;
mod work;

use walkdown_model::{ObjectId, resolve_path};

pub use self::keys::KeyView;
pub use self::rights::{NewRule, RuleView};
pub use self::users::UserView;
pub use self::work::{BundleReport, CheckOutView, OpenChange};
use crate::Project;
use crate::error::{Result, refuse};
use crate::settings::{Config, Rules};
use crate::store::{Account, Reader, Setting, Writer};
use crate::tree::Tree;

impl Project {
    pub fn configure(&self, change: impl FnOnce(&mut Config)) -> Result<Config> {
        let mut tree = Tree::begin(&*self.store)?;
        let before: Config = tree.store().setting()?;
        let mut config = before;
        change(&mut config);
        if config != before {
            tree.writer().put_setting(&config)?;
            tree.change_setup();
        }
        tree.commit().map(|()| config)
    }

    /// For a setting that devices need not hear of.
    pub(crate) fn change_setting<S: Setting + Default, T>(
        &self,
        change: impl FnOnce(&mut S, &mut dyn Writer) -> Result<T>,
    ) -> Result<T> {
        let mut writer = self.store.write()?;
        let mut setting = <dyn Reader>::setting(&*writer)?;
        let outcome = change(&mut setting, &mut *writer)?;
        writer.put_setting(&setting)?;
        writer.commit().map(|()| outcome)
    }

    /// Changes the rules in one transaction, which devices then hear of.
    fn change_rules<T>(
        &self,
        change: impl FnOnce(&mut Rules, &mut Tree) -> Result<T>,
    ) -> Result<T> {
        let mut tree = Tree::begin(&*self.store)?;
        let mut rules = tree.store().setting()?;
        let outcome = change(&mut rules, &mut tree)?;
        tree.writer().put_setting(&rules)?;
        tree.change_setup();
        tree.commit().map(|()| outcome)
    }
}

pub(crate) fn account(store: &dyn Reader, name: &str) -> Result<Account> {
    store.account_named(name.trim())?.map_or_else(|| refuse(format!("There is no user {name}")), Ok)
}

/// The object with this UUID or path, if there is one.
pub(crate) fn find_object(store: &dyn Reader, obj: &str) -> Result<Option<ObjectId>> {
    if let Ok(id) = obj.parse() {
        return Ok(store.place(id)?.map(|_| id));
    }
    match resolve_path(obj, |parent, name| store.children_like(parent, name))?[..] {
        [] => Ok(None),
        [one] => Ok(Some(one)),
        ref several => {
            let ids: Vec<_> = several.iter().map(ToString::to_string).collect();
            refuse(format!("{obj} fits several objects: {}", ids.join(", ")))
        }
    }
}

pub(crate) fn object(store: &dyn Reader, obj: &str) -> Result<ObjectId> {
    find_object(store, obj)?.map_or_else(|| refuse(format!("There is no object {obj}")), Ok)
}

pub(crate) fn path(store: &dyn Reader, id: ObjectId) -> Result<String> {
    let names: Vec<_> = store.lineage(id)?.into_iter().map(|object| object.name).collect();
    Ok(if names.is_empty() && id != ObjectId::TOP {
        id.to_string()
    } else {
        format!("/{}", names.join("/"))
    })
}

pub(crate) fn check_name<'a>(what: &str, name: &'a str) -> Result<&'a str> {
    const MAX_CHARS: usize = 60;
    let name = name.trim();
    if name.is_empty() || name.chars().count() > MAX_CHARS || name.contains(char::is_control) {
        return refuse(format!("The name of a {what} has 1 to {MAX_CHARS} printable characters"));
    }
    Ok(name)
}
