//! Writes the project's model as a file that `model apply` reads.

use std::collections::BTreeMap;

use serde::Serialize;
use walkdown_model::{Class, Property, Schema};
use walkdown_protocol::Published;

use super::action::ActionEntry;
use super::property::PropertyEntry;
use super::{Definitions, RELATION_ICON};
use crate::Project;
use crate::error::Result;

impl Project {
    pub fn export_model(&self) -> Result<String> {
        let store = self.store.read()?;
        let (schema, definitions): (Schema, Definitions) = (store.setting()?, store.setting()?);
        let Published { files, .. } = store.setting()?;
        let packages = definitions
            .packages
            .iter()
            .map(|(name, version)| format!("\n# It has the package {name:?} {version}."));
        let mut parts = vec![format!(
            "# The model of {:?}.{}\n",
            self.info().name,
            packages.collect::<String>()
        )];
        parts.extend(section("units", &definitions.units, inline));
        parts.extend(section("lists", &definitions.lists, inline));
        parts.extend(schema.classes.iter().map(|class| class_text(class, &schema, &definitions)));
        parts.extend(section("templates", &files, inline));
        parts.extend(section("scripts", &schema.scripts, inline));
        parts.extend(section(
            "notifications",
            &store.setting::<crate::notify::NotificationFiles>()?.0,
            inline,
        ));
        Ok(parts.join("\n"))
    }
}

fn class_text(class: &Class, schema: &Schema, definitions: &Definitions) -> String {
    let is_same = |a: &Property, b: &Property| {
        a.part.as_ref().zip(b.part.as_ref()).is_some_and(|(a, b)| a.whole == b.whole)
    };
    // A part that was added later stands apart from the others.
    let mut wholes: Vec<Vec<Property>> = Vec::new();
    for property in class.properties.iter().cloned() {
        match wholes.iter_mut().find(|parts| is_same(&parts[0], &property)) {
            Some(parts) => parts.push(property),
            None => wholes.push(vec![property]),
        }
    }
    let entry = |parts: &Vec<Property>| {
        inline(&PropertyEntry::of(parts, definitions.listed.get(&parts[0].id)))
    };
    let mut properties: Vec<_> = wholes.iter().map(entry).collect();
    let mut settings = class_settings(class, schema, definitions);

    let to = class
        .properties
        .first()
        .and_then(|one| Some(one.targets.as_ref()?.classes.clone()))
        .unwrap_or_default();
    let is_relation = class.base.is_none()
        && properties.first() == Some(&inline(&PropertyEntry::target(to.clone())));
    if is_relation {
        properties.remove(0);
        settings.retain(|(key, value)| key != "icon" || *value != inline(&RELATION_ICON));
        settings.extend((!to.is_empty()).then(|| ("to".into(), inline(&to))));
    }
    let listed: String = properties.iter().map(|property| format!("    {property},\n")).collect();
    settings
        .extend((!properties.is_empty()).then(|| ("properties".into(), format!("[\n{listed}]"))));
    let lines: String = settings.iter().map(|(key, value)| format!("{key} = {value}\n")).collect();
    format!(
        "[[{}]]\nname = {}\n{lines}",
        if is_relation { "relation" } else { "class" },
        inline(&class.name)
    )
}

/// All but its name and its properties, as a file spells them.
pub(super) fn class_settings(
    class: &Class,
    schema: &Schema,
    definitions: &Definitions,
) -> Vec<(String, String)> {
    let uid =
        definitions.uids.iter().find(|(_, id)| **id == class.id).map(|(uid, _)| uid.to_string());
    let all = [
        ("uid", uid.as_ref().map(inline)),
        ("base", class.base.and_then(|base| schema.class(base)).map(|base| inline(&base.name))),
        ("icon", class.icon.as_ref().map(inline)),
        ("capabilities", (!class.capabilities.is_empty()).then(|| inline(&class.capabilities))),
        ("templates", (!class.templates.is_empty()).then(|| inline(&class.templates))),
        ("query", class.query.as_ref().map(inline)),
        ("script", class.script.as_ref().map(inline)),
        (
            "actions",
            (!class.actions.is_empty())
                .then(|| inline(&class.actions.iter().map(ActionEntry::of).collect::<Vec<_>>())),
        ),
    ];
    all.into_iter().filter_map(|(key, value)| Some((key.to_owned(), value?))).collect()
}

fn section<T>(name: &str, all: &BTreeMap<String, T>, spell: fn(&T) -> String) -> Option<String> {
    let key = |key: &str| serde_json::Value::from(key).to_string();
    let lines: String =
        all.iter().map(|(name, value)| format!("{} = {}\n", key(name), spell(value))).collect();
    (!all.is_empty()).then(|| format!("[{name}]\n{lines}"))
}

/// Unlike a `toml::Value`, it keeps the order of a struct's fields.
fn inline<T: Serialize>(value: &T) -> String {
    let mut text = String::new();
    value.serialize(toml::ser::ValueSerializer::new(&mut text)).expect("it was read from TOML");
    text
}
