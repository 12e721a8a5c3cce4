//! Puts a package's classes and relations into the schema.

use std::collections::BTreeMap;

use serde::Deserialize;
use uuid::Uuid;
use walkdown_markup::Selector;
use walkdown_model::text::same_name;
use walkdown_model::{
    Asker, Capability, ClassId, PropertyId, Purpose, Query, Run, Schema, ValueType,
};

use super::action::ActionEntry;
use super::property::{PropertyEntry, follow_lists};
use super::{Definitions, Package, Plan};
use crate::error::{Result, refuse};

/// The name of the property that holds a relation's target.
pub(crate) const TARGET: &str = "Target";
pub(crate) const RELATION_ICON: &str = "arrow-up-right";

/// What it leaves out stays as it is.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ClassEntry {
    pub name: String,
    was: Option<String>,
    uid: Option<Uuid>,
    base: Option<String>,
    icon: Option<String>,
    capabilities: Option<Vec<Capability>>,
    query: Option<Query>,
    templates: Option<BTreeMap<String, String>>,
    /// An empty name takes it away.
    pub script: Option<String>,
    actions: Option<Vec<ActionEntry>>,
    /// The classes that a relation leads to.
    pub to: Option<Vec<String>>,
    #[serde(default)]
    sealed: bool,
    #[serde(default)]
    properties: Vec<PropertyEntry>,
    #[serde(default)]
    remove: Vec<Removal>,
}

#[derive(Deserialize)]
#[serde(
    untagged,
    expecting = "a removal is a property's name, or { name = \"…\", discard = true }"
)]
enum Removal {
    Name(String),
    WithValues { name: String, discard: bool },
}

#[derive(Default)]
pub(super) struct Described {
    pub sealed: Vec<ClassId>,
    /// The removed properties, each with whether its values may go too.
    pub discarded: BTreeMap<PropertyId, bool>,
}

pub(super) fn apply(
    schema: &mut Schema,
    definitions: &mut Definitions,
    package: &Package,
    plan: &mut Plan,
) -> Result<Described> {
    let (before, mut described) = (schema.clone(), Described::default());
    schema.classes.retain(|class| !package.removed.iter().any(|name| same_name(name, &class.name)));
    for (entry, was) in
        package.classes.iter().filter_map(|entry| Some((entry, entry.was.as_ref()?)))
    {
        let id = schema.own_class_named(was).map(|class| class.id);
        let id = id.filter(|_| schema.own_class_named(entry.name.trim()).is_none());
        id.and_then(|id| schema.class_mut(id))
            .into_iter()
            .for_each(|class| class.name = entry.name.trim().into());
    }
    // All come into being first, so that a class may stand before its base.
    let mut ids = Vec::new();
    for name in package.classes.iter().map(|entry| entry.name.trim()) {
        let id = schema
            .own_class_named(name)
            .map(|class| class.id)
            .unwrap_or_else(|| schema.add_class(name).id);
        if name.is_empty()
            || ids.contains(&id)
            || package.removed.iter().any(|gone| same_name(gone, name))
        {
            return refuse(format!("The class “{name}” has no name, or stands twice"));
        }
        ids.push(id);
    }
    for (id, entry) in ids.into_iter().zip(&package.classes) {
        if entry.sealed && package.head.is_none() {
            return refuse(format!("{}: Only a file with a [package] can seal", entry.name));
        }
        described.sealed.extend((entry.sealed || package.is_sealed()).then_some(id));
        definitions.uids.extend(entry.uid.map(|uid| (uid, id)));
        entry.remove_from(schema, id, &mut described);
        entry
            .describe(schema, id, definitions, plan)
            .or_else(|why| refuse(format!("{}: {why}", entry.name)))?;
    }
    definitions.uids.retain(|_, id| schema.class(*id).is_some());
    follow_lists(schema, definitions).or_else(refuse)?;
    for class in &schema.classes {
        check(schema, &before, class.id).or_else(|why| refuse(format!("{}: {why}", class.name)))?;
    }
    Ok(described)
}

impl ClassEntry {
    /// A relation is a class whose first property holds the target.
    pub(super) fn with_target(mut self) -> Self {
        if self.base.is_none() {
            self.properties.insert(0, PropertyEntry::target(self.to.take().unwrap_or_default()));
            self.icon.get_or_insert(RELATION_ICON.into());
        }
        self
    }

    fn remove_from(&self, schema: &mut Schema, id: ClassId, described: &mut Described) {
        let Some(class) = schema.class_mut(id) else { return };
        for removal in &self.remove {
            let (name, discard) = match removal {
                Removal::Name(name) => (name, false),
                Removal::WithValues { name, discard } => (name, *discard),
            };
            let removed = class.properties.extract_if(.., |one| one.answers_to(name.trim()));
            described.discarded.extend(removed.map(|one| (one.id, discard)));
        }
    }

    fn describe(
        &self,
        schema: &mut Schema,
        id: ClassId,
        definitions: &mut Definitions,
        plan: &mut Plan,
    ) -> Result<(), String> {
        let base = self.base.as_ref().map(|name| {
            // A class that hides a built-in one may derive from it.
            let mut named =
                schema.all_classes().filter(|base| same_name(&base.name, name)).map(|base| base.id);
            named
                .find(|base| *base != id)
                .or(schema.class_named(name).map(|own| own.id))
                .ok_or(format!("There is no class {name}"))
        });
        let base = base.transpose()?;
        if base.is_some_and(|base| schema.derives_from(base, id)) {
            return Err("A class cannot derive from itself".into());
        }
        let templates = self.templates.iter().flatten().map(|(default, name)| {
            let base = Selector::base(default)
                .ok_or(format!("A class cannot have a {default} of its own"))?;
            Ok((base.to_owned(), name.clone()))
        });
        let templates = templates.collect::<Result<_, String>>()?;
        let mut actions = Vec::<walkdown_model::ClassAction>::new();
        for entry in self.actions.iter().flatten() {
            let action =
                entry.action(definitions).map_err(|why| format!("{}: {why}", entry.name))?;
            if actions.iter().any(|other| other.name == action.name) {
                return Err(format!("The action {} stands twice", action.name));
            }
            actions.push(action);
        }
        if let Some(class) = schema.class_mut(id) {
            class.script =
                self.script.clone().or(class.script.take()).filter(|name| !name.is_empty());
            if self.actions.is_some() {
                class.actions = actions;
            }
            class.name = self.name.trim().into();
            class.base = base.or(class.base);
            class.icon = self.icon.clone().or(class.icon.take());
            class.query = self.query.clone().or(class.query.take());
            self.capabilities.iter().for_each(|stated| class.capabilities.clone_from(stated));
            if self.templates.is_some() {
                class.templates = templates;
            }
            self.properties.iter().for_each(|property| property.rename(class));
        }
        for (index, property) in self.properties.iter().enumerate() {
            let name = &property.name;
            let is_removed = |one: &Removal| {
                let (Removal::Name(gone) | Removal::WithValues { name: gone, .. }) = one;
                same_name(gone, name)
            };
            if self.properties[..index].iter().any(|other| same_name(&other.name, name))
                || self.remove.iter().any(is_removed)
            {
                return Err(format!("{name} stands twice"));
            }
            property.put(schema, id, definitions, plan).map_err(|why| format!("{name}: {why}"))?;
        }
        Ok(())
    }
}

/// What can only be told once all classes are described.
fn check(schema: &Schema, before: &Schema, id: ClassId) -> Result<(), String> {
    if schema
        .class(id)
        .and_then(|class| class.base)
        .is_some_and(|base| schema.class(base).is_none())
    {
        return Err("Its base is removed".into());
    }
    // Parents have counted its objects as one or the other.
    if before.class(id).is_some()
        && before.has(id, Capability::Document) != schema.has(id, Capability::Document)
    {
        return Err("A class cannot become a document, or cease to be one".into());
    }
    if before.class(id).is_some() && before.work_kind(id) != schema.work_kind(id) {
        return Err(
            "A class cannot become a kind of task, work package or defect, or cease to be one"
                .into(),
        );
    }
    if schema.class(id).is_some_and(|class| {
        class
            .capabilities
            .iter()
            .any(|one| matches!(one, Capability::Task | Capability::WorkPackage))
    }) {
        return Err(
            "A class becomes a task or a work package by its base, such as “Check task”".into()
        );
    }
    let targets = || schema.properties(id).filter(|one| one.purpose == Some(Purpose::Target));
    if targets().count() > 1 || targets().any(|one| one.value_type != ValueType::Reference) {
        return Err("A relation has one target, which is a reference".into());
    }
    let has_query = schema.lineage(id).any(|class| class.query.is_some());
    if has_query != schema.has(id, Capability::Query) {
        return Err("The capability “query” and a query go together".into());
    }
    if schema.has(id, Capability::SafetyRelevant)
        && schema.properties(id).all(|one| one.purpose != Some(Purpose::SafetyInstructions))
    {
        return Err(
            "A safety-relevant class needs a property with the purpose “safety-instructions”"
                .into(),
        );
    }
    let user = crate::sight::nobody();
    let asker = Asker { user: &user, clock: jiff::Timestamp::now().into() };
    for property in schema.class(id).iter().flat_map(|class| &class.properties) {
        let mut inherited = schema.lineage(id).skip(1).flat_map(|base| &base.properties);
        if inherited.any(|other| same_name(&other.name, &property.name)) {
            return Err(format!("It inherits {} already", property.name));
        }
        let in_property = |why: walkdown_model::Invalid| format!("{}: {why}", property.name);
        property
            .initial
            .iter()
            .try_for_each(|initial| initial.value(&asker).map(drop))
            .map_err(in_property)?;
        property
            .targets
            .iter()
            .try_for_each(|query| Run::new(query, schema, &asker).map(drop))
            .map_err(in_property)?;
    }
    schema
        .query(id)
        .iter()
        .try_for_each(|query| Run::new(query, schema, &asker).map(drop))
        .map_err(|why| why.to_string())
}
