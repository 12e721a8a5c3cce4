//! Reads classes and properties from TOML into the schema.

mod property;

use serde::Deserialize;
use walkdown_model::text::same_name;
use walkdown_model::{Asker, Capability, ClassId, Purpose, Query, Role, Run, Schema, User, UserId};

use self::property::PropertyEntry;
use crate::Project;
use crate::error::{Result, refuse};
use crate::tree::Tree;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Model {
    class: Vec<ClassEntry>,
}

/// What it leaves out stays as it is.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct ClassEntry {
    name: String,
    base: Option<String>,
    icon: Option<String>,
    capabilities: Option<Vec<Capability>>,
    query: Option<Query>,
    #[serde(default)]
    properties: Vec<PropertyEntry>,
}

impl Project {
    /// Applies all of the model or none. Returns how many classes it describes.
    pub fn apply_model(&self, toml: &str) -> Result<usize> {
        let mut tree = Tree::begin(&*self.store)?;
        let count = apply(&mut tree.schema, toml)?;
        tree.commit().map(|()| count)
    }

    pub fn schema(&self) -> Result<Schema> {
        self.store.read()?.setting()
    }
}

pub(crate) fn apply(schema: &mut Schema, toml: &str) -> Result<usize> {
    let Model { class: entries } =
        toml::from_str(toml).or_else(|cause| refuse(cause.to_string().trim_end()))?;
    let (before, count) = (schema.clone(), entries.len());
    // All come into being first, so that a class may stand before its base.
    let mut ids = Vec::new();
    for name in entries.iter().map(|entry| entry.name.trim()) {
        let id = schema
            .own_class_named(name)
            .map(|class| class.id)
            .unwrap_or_else(|| schema.add_class(name).id);
        if name.is_empty() || ids.contains(&id) {
            return refuse(format!("The class “{name}” has no name, or stands twice"));
        }
        ids.push(id);
    }
    for (id, entry) in ids.into_iter().zip(entries) {
        let name = entry.name.clone();
        describe(schema, id, entry).or_else(|why| refuse(format!("{name}: {why}")))?;
    }
    for class in &schema.classes {
        check(schema, &before, class.id).or_else(|why| refuse(format!("{}: {why}", class.name)))?;
    }
    Ok(count)
}

fn describe(schema: &mut Schema, id: ClassId, entry: ClassEntry) -> Result<(), String> {
    let base = entry.base.map(|name| {
        schema.class_named(&name).map(|base| base.id).ok_or(format!("There is no class {name}"))
    });
    let base = base.transpose()?;
    if base.is_some_and(|base| schema.lineage(base).any(|class| class.id == id)) {
        return Err("A class cannot derive from itself".into());
    }
    let mut described = Vec::new();
    for property in entry.properties {
        let name = property.name.clone();
        if described.iter().any(|other: &String| same_name(other, &name)) {
            return Err(format!("{name} stands twice"));
        }
        property.put(schema, id).map_err(|why| format!("{name}: {why}"))?;
        described.push(name);
    }
    if let Some(class) = schema.class_mut(id) {
        class.base = base.or(class.base);
        class.icon = entry.icon.or(class.icon.take());
        class.query = entry.query.or(class.query.take());
        entry.capabilities.into_iter().for_each(|stated| class.capabilities = stated);
    }
    Ok(())
}

/// What can only be told once all classes are described.
fn check(schema: &Schema, before: &Schema, id: ClassId) -> Result<(), String> {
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
    let user = User { id: UserId::from_bytes([0; 16]), name: String::new(), role: Role::Admin };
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
