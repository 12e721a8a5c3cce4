//! The difference that a package makes.

use std::collections::{BTreeMap, BTreeSet};

use serde::Serialize;
use walkdown_model::text::same_name;
use walkdown_model::{Class, Property, Schema};
use walkdown_protocol::Published;

use super::definitions::Sealed;
use super::export::class_settings;
use super::property::PropertyEntry;
use super::{Definitions, Package};
use crate::error::{Result, refuse};

#[derive(Debug, Serialize)]
pub struct Plan {
    /// How many the file describes.
    pub classes: usize,
    pub changes: Vec<Step>,
    pub warnings: Vec<String>,
    /// Whether a harmful change is refused, as in a package, or only warned of.
    #[serde(skip)]
    is_strict: bool,
    /// What properties were called that none is called any more.
    #[serde(skip)]
    pub(super) lost_names: Vec<String>,
}

#[derive(Debug, Serialize)]
pub struct Step {
    pub action: &'static str,
    pub kind: &'static str,
    pub name: String,
    pub detail: String,
}

type Model<'a> = (&'a Schema, &'a Definitions);
/// Each as a file spells it.
pub(super) type Settings = BTreeMap<String, String>;

impl Plan {
    pub(super) fn new(package: &Package) -> Self {
        let (changes, warnings, lost_names) = Default::default();
        Self {
            classes: package.classes.len(),
            changes,
            warnings,
            is_strict: package.head.is_some(),
            lost_names,
        }
    }

    pub(super) fn step(
        &mut self,
        action: &'static str,
        kind: &'static str,
        name: &str,
        detail: String,
    ) {
        self.changes.push(Step { action, kind, name: name.to_owned(), detail });
    }

    pub(super) fn harm(&mut self, message: String) -> Result<(), String> {
        if self.is_strict {
            return Err(message);
        }
        self.warnings.push(message);
        Ok(())
    }

    pub(super) fn compare(&mut self, old: &Definitions, new: &Definitions) {
        for (name, version) in &new.packages {
            match old.packages.get(name) {
                None => self.step("add", "package", name, version.clone()),
                Some(before) if before != version => {
                    self.step("change", "package", name, format!("{before} → {version}"))
                }
                Some(_) => {}
            }
        }
        self.compare_named("unit", &old.units, &new.units);
        self.compare_named("list", &old.lists, &new.lists);
    }

    pub(super) fn compare_templates(&mut self, old: &Published, new: &Published) {
        self.compare_named("template", &old.files, &new.files);
        for name in &self.lost_names {
            let binding = format!("[{}]", name.to_lowercase());
            let stale =
                new.files.iter().filter(|(_, source)| source.to_lowercase().contains(&binding));
            self.warnings.extend(
                stale.map(|(file, _)| format!("The template {file} still binds to {name}")),
            );
        }
    }

    pub(super) fn compare_seals(&mut self, old: &Definitions, new: &Definitions, schema: &Schema) {
        for (action, from, to) in [("seal", old, new), ("unseal", new, old)] {
            for (sealed, _) in to.seals.iter().filter(|seal| !from.seals.contains(seal)) {
                let (kind, name) = match sealed {
                    Sealed::Class(id) => ("class", schema.class(*id).map(|class| &class.name)),
                    Sealed::List(name) => ("list", Some(name)),
                    Sealed::Unit(name) => ("unit", Some(name)),
                    Sealed::Template(name) => ("template", Some(name)),
                    Sealed::File(name) => ("file", Some(name)),
                };
                name.into_iter().for_each(|name| self.step(action, kind, name, String::new()));
            }
        }
    }

    /// Refuses a query that would go on naming what is renamed or removed.
    pub(super) fn compare_classes(&mut self, old: Model, new: Model) -> Result<()> {
        for class in &new.0.classes {
            let Some(before) = old.0.class(class.id) else {
                let names: Vec<_> = class.properties.iter().map(|one| one.name.as_str()).collect();
                let kind =
                    if new.0.relation_target(class.id).is_some() { "relation" } else { "class" };
                self.step("add", kind, &class.name, names.join(", "));
                continue;
            };
            if before.name != class.name {
                self.step("rename", "class", &class.name, format!("was {}", before.name));
            }
            let base = |class: &Class| Class {
                base: class.base.filter(|base| new.0.class(*base).is_some()),
                ..class.clone()
            };
            let [from, to] = [(before, old.1), (class, new.1)]
                .map(|(class, all)| class_settings(&base(class), new.0, all));
            self.differ("class", &class.name, from.into_iter().collect(), to.into_iter().collect());
            self.compare_properties((before, old.1), (class, new.1));
        }
        for class in old.0.classes.iter().filter(|class| new.0.class(class.id).is_none()) {
            self.step("remove", "class", &class.name, String::new());
        }

        let names = |schema: &Schema| -> Vec<_> {
            schema
                .all_classes()
                .flat_map(|class| &class.properties)
                .map(|one| one.name.clone())
                .collect()
        };
        let (mut lost, kept) = (names(old.0), names(new.0));
        lost.retain(|name| !kept.iter().any(|other| same_name(other, name)));
        for class in &new.0.classes {
            let queries = class
                .query
                .iter()
                .chain(class.properties.iter().filter_map(|one| one.targets.as_deref()));
            let tested = queries.flat_map(|query| query.unknown_names(new.0));
            let conditions = class
                .properties
                .iter()
                .flat_map(|one| &one.choices)
                .flat_map(|choice| choice.when.keys());
            if let Some(name) = tested
                .chain(conditions.map(String::as_str))
                .find(|name| lost.iter().any(|one| same_name(one, name)))
            {
                return refuse(format!(
                    "{}: A query or a choice still names {name}, which is renamed or removed",
                    class.name
                ));
            }
        }
        self.lost_names = lost.into_iter().collect::<BTreeSet<_>>().into_iter().collect();
        Ok(())
    }

    fn compare_properties(
        &mut self,
        (before, old): (&Class, &Definitions),
        (class, new): (&Class, &Definitions),
    ) {
        let settings = |one: &Property, all: &Definitions| -> Settings {
            let entry = toml::Table::try_from(PropertyEntry::of(
                std::slice::from_ref(one),
                all.listed.get(&one.id),
            ));
            let all = entry.into_iter().flatten().filter(|(key, _)| key != "name");
            all.map(|(key, value)| (key, value.to_string())).collect()
        };
        let named = |one: &Property| format!("{} of {}", one.name, class.name);
        for property in &class.properties {
            let Some(was) = before.properties.iter().find(|one| property.has_had(one.id)) else {
                self.step(
                    "add",
                    "property",
                    &named(property),
                    property.value_type.caption().to_string(),
                );
                continue;
            };
            if was.name != property.name {
                self.step("rename", "property", &named(property), format!("was {}", was.name));
            }
            self.differ("property", &named(property), settings(was, old), settings(property, new));
        }
        for was in before
            .properties
            .iter()
            .filter(|was| !class.properties.iter().any(|one| one.has_had(was.id)))
        {
            self.step("remove", "property", &named(was), String::new());
        }
    }

    fn differ(&mut self, kind: &'static str, name: &str, old: Settings, new: Settings) {
        let keys: BTreeSet<_> =
            old.keys().chain(new.keys()).filter(|key| old.get(*key) != new.get(*key)).collect();
        let line = |key: &String| {
            let [from, to] = [&old, &new].map(|all| all.get(key).map_or("none", String::as_str));
            format!("{key}: {from} → {to}")
        };
        if !keys.is_empty() {
            self.step(
                "change",
                kind,
                name,
                keys.into_iter().map(line).collect::<Vec<_>>().join("; "),
            );
        }
    }

    fn compare_named<T: PartialEq>(
        &mut self,
        kind: &'static str,
        old: &BTreeMap<String, T>,
        new: &BTreeMap<String, T>,
    ) {
        for (name, _) in new.iter().filter(|(name, now)| old.get(*name) != Some(now)) {
            self.step(
                if old.contains_key(name) { "change" } else { "add" },
                kind,
                name,
                String::new(),
            );
        }
    }
}
