//! What packages have defined besides classes, and what they have sealed. Devices need none of it.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use uuid::Uuid;
use walkdown_markup::canonical;
use walkdown_model::{ClassId, PropertyId, Schema};

use super::convert::Unit;
use super::package::Package;
use crate::error::{Result, refuse};
use crate::store::Setting;

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Definitions {
    /// The version of each package that has been applied.
    pub(super) packages: BTreeMap<String, String>,
    pub(super) units: BTreeMap<String, Unit>,
    pub(super) lists: BTreeMap<String, Vec<toml::Value>>,
    /// The list that a property's choices follow.
    pub(super) listed: BTreeMap<PropertyId, String>,
    /// What XML mappings call classes.
    pub uids: BTreeMap<Uuid, ClassId>,
    /// The package that has brought each script and notification template.
    files: BTreeMap<String, String>,
    /// Each with the package that has sealed it.
    pub(super) seals: Vec<(Sealed, String)>,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Sealed {
    Class(ClassId),
    List(String),
    Unit(String),
    Template(String),
    /// A script or a notification template.
    File(String),
}

impl Setting for Definitions {
    const KEY: &str = "definitions";
}

impl Definitions {
    /// Takes the version, the units and the lists. A later version lifts the seals of the earlier.
    pub(super) fn take_in(&mut self, package: &Package) -> Result<()> {
        if let Some(head) = &package.head {
            let (name, new) = (head.name.trim(), numbers(&head.version)?);
            if name.is_empty() {
                return refuse("The package needs a name");
            }
            if let Some(old) = self.packages.insert(name.into(), head.version.clone()) {
                if new < numbers(&old)? {
                    return refuse(format!(
                        "The project has version {old} of {name}, which is later"
                    ));
                } else if new > numbers(&old)? {
                    self.seals.retain(|(_, owner)| owner != name);
                }
            }
        }
        for (name, unit) in &package.units {
            if !(unit.factor.is_normal() && unit.offset.is_finite()) {
                return refuse(format!("The unit {name} needs a factor other than 0"));
            }
            if self.units.insert(name.clone(), unit.clone()).as_ref() != Some(unit) {
                self.check(&Sealed::Unit(name.clone()), &format!("The unit {name}"))?;
            }
        }
        for (name, list) in &package.lists {
            if self.lists.insert(name.clone(), list.clone()).as_ref() != Some(list) {
                self.check(&Sealed::List(name.clone()), &format!("The list {name}"))?;
            }
        }
        Ok(())
    }

    pub(super) fn seal(&mut self, package: &Package, classes: &[ClassId]) {
        let Some(head) = &package.head else { return };
        for (file, text) in package.scripts.iter().chain(&package.notifications) {
            match text.trim().is_empty() {
                true => drop(self.files.remove(file)),
                false => _ = self.files.entry(file.clone()).or_insert(head.name.trim().into()),
            }
        }
        let others = (package.lists.keys().cloned().map(Sealed::List))
            .chain(package.units.keys().cloned().map(Sealed::Unit))
            .chain(package.templates.iter().map(|(name, _)| Sealed::Template(canonical(name))))
            .chain(
                package
                    .scripts
                    .keys()
                    .chain(package.notifications.keys())
                    .cloned()
                    .map(Sealed::File),
            );
        for sealed in
            classes.iter().copied().map(Sealed::Class).chain(others.filter(|_| head.sealed))
        {
            if self.seals.iter().all(|(known, _)| *known != sealed) {
                self.seals.push((sealed, head.name.trim().into()));
            }
        }
    }

    pub(crate) fn check_classes(&self, before: &Schema, after: &Schema) -> Result<()> {
        let mut changed = before.classes.iter().filter(|old| after.class(old.id) != Some(old));
        changed.try_for_each(|old| {
            self.check(&Sealed::Class(old.id), &format!("The class {}", old.name))
        })
    }

    pub(crate) fn check_template(&self, name: &str) -> Result<()> {
        self.check(&Sealed::Template(canonical(name)), &format!("The template {name}"))
    }

    /// Two packages may happen to choose one name, and the first would then break unnoticed.
    pub(super) fn check_file(&self, name: &str, by: &Package) -> Result<()> {
        self.check(&Sealed::File(name.into()), name)?;
        match self.files.get(name).zip(by.head.as_ref()) {
            Some((owner, head)) if owner != head.name.trim() => refuse(format!(
                "{name} comes from the package {owner}. Change it there, or choose another name"
            )),
            _ => Ok(()),
        }
    }

    fn check(&self, wanted: &Sealed, what: &str) -> Result<()> {
        match self.seals.iter().find(|(sealed, _)| sealed == wanted) {
            Some((_, owner)) => refuse(format!(
                "{what} is sealed. Only a later version of the package {owner} can change it"
            )),
            None => Ok(()),
        }
    }
}

/// Without zeros at the end, so that 1.2 equals 1.2.0.
fn numbers(version: &str) -> Result<Vec<u64>> {
    let parts = version.split('.').map(|part| part.trim().parse::<u64>());
    let mut numbers: Vec<_> = parts
        .collect::<Result<_, _>>()
        .or_else(|_| refuse(format!("A version is like 1.2.0, not “{version}”")))?;
    while numbers.pop_if(|last| *last == 0).is_some() {}
    Ok(numbers)
}
