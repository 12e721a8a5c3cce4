//! What properties were called before they were renamed or removed, for data that still says so.

use serde::{Deserialize, Serialize};
use walkdown_model::text::same_name;
use walkdown_model::{
    Change, ClassId, Creation, Effect, Field, Property, PropertyId, Schema, ValueType,
};

use crate::error::Result;
use crate::store::{Reader, Setting};
use crate::tree::Tree;

#[derive(Default, Serialize, Deserialize)]
pub(crate) struct FormerNames(Vec<(ClassId, String, Vec<PropertyId>)>);

impl Setting for FormerNames {
    const KEY: &str = "former_names";
}

impl FormerNames {
    pub(super) fn note(tree: &mut Tree, before: &Schema) -> Result<()> {
        let Self(mut all) = tree.store().setting()?;
        for class in &before.classes {
            for old in class
                .properties
                .iter()
                .filter(|old| tree.schema.property_named(class.id, &old.name).is_none())
            {
                let ids = old.conversions.iter().map(|step| step.from).chain([old.id]);
                all.push((class.id, old.name.clone(), ids.collect()));
            }
        }
        tree.writer().put_setting(&Self(all))
    }

    /// The property that has or had this name. `Some(None)` if it was removed.
    pub(crate) fn find<'a>(
        &self,
        schema: &'a Schema,
        class: ClassId,
        name: &str,
    ) -> Option<Option<&'a Property>> {
        let is_it = |(owner, old, _): &&(ClassId, String, _)| {
            same_name(old, name) && schema.derives_from(class, *owner)
        };
        let former = || {
            self.0
                .iter()
                .rfind(is_it)
                .map(|(.., ids)| schema.properties(class).find(|one| one.has_had(ids[0])))
        };
        schema.property_named(class, name).map(Some).or_else(former)
    }

    /// Makes a trait of each value that the new object's class can no longer take, so that one
    /// value holds up neither the object nor all below it.
    pub(crate) fn salvage(&self, schema: &Schema, new: &mut Creation) {
        for (field, value) in &mut new.values {
            let Some(id) = field
                .property()
                .filter(|_| ValueType::OF_TRAITS.iter().any(|one| one.holds(value)))
            else {
                continue;
            };
            let name = match schema.properties(new.class).find(|one| one.has_had(id)) {
                Some(property) => {
                    property.converted(id, Some(value)).is_err().then_some(&property.name)
                }
                None => self.0.iter().rfind(|(.., ids)| ids.contains(&id)).map(|(_, name, _)| name),
            };
            if let Some(name) = name {
                *field = Field::Trait(format!("{name} (old model)"));
            }
        }
    }
}

/// A change that may have been made against an older model, as it would be made now.
pub(crate) fn upgraded(store: &dyn Reader, schema: &Schema, mut change: Change) -> Result<Change> {
    let class = match &mut change.effect {
        Effect::Create(new) => {
            store.setting::<FormerNames>()?.salvage(schema, new);
            Some(new.class)
        }
        Effect::Set(_) if !schema.has_conversions() => None,
        Effect::Set(_) => store.object(change.object)?.map(|object| object.class),
    };
    match class {
        Some(class) => Ok(schema.upgraded_change(class, change)?),
        None => Ok(change),
    }
}
