//! Classes and their properties.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::text::same_name;
use crate::{ClassId, Field, Property, PropertyId, Query, ValueType};

/// All classes of a project.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Schema {
    pub classes: Vec<Class>,
    /// Their text, by the names of their files.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub scripts: BTreeMap<String, String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Class {
    pub id: ClassId,
    pub name: String,
    /// The class whose properties, capabilities and icon this one inherits.
    pub base: Option<ClassId>,
    pub icon: Option<String>,
    pub capabilities: Vec<Capability>,
    pub properties: Vec<Property>,
    /// The templates that its objects use, by the default that each replaces.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub templates: BTreeMap<String, String>,
    /// What its objects list, if it has [`Capability::Query`].
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub query: Option<Query>,
    /// The file of its script.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub script: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub actions: Vec<crate::ClassAction>,
}

/// What objects of a class can do. Behaviour hangs on these, never on the names of classes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Capability {
    /// Has a position.
    Located,
    /// Counts as a document of its parent.
    Document,
    /// Lists the results of a query as its children. Its properties are the criteria.
    Query,
    /// Opens only once the user has accepted its safety instructions.
    SafetyRelevant,
    /// Can be edited only for a while after it has been scanned.
    UnlockByScan,
    /// Tells the device where it is, by radio.
    Beacon,
    /// Takes a result, which counts towards the progress of all above it.
    Task,
    /// Is confirmed once all below it is finished.
    WorkPackage,
}

impl Class {
    pub(crate) fn new(id: ClassId, name: &str) -> Self {
        let (base, icon, capabilities, properties, templates, query, script, actions) =
            Default::default();
        Self {
            id,
            name: name.to_owned(),
            base,
            icon,
            capabilities,
            properties,
            templates,
            query,
            script,
            actions,
        }
    }
}

impl Schema {
    /// The project's own classes, and then those that every project has.
    pub fn all_classes(&self) -> impl Iterator<Item = &Class> {
        self.classes.iter().chain(&*crate::builtin::CLASSES)
    }

    pub fn class(&self, id: ClassId) -> Option<&Class> {
        self.all_classes().find(|class| class.id == id)
    }

    pub fn class_named(&self, name: &str) -> Option<&Class> {
        self.all_classes().find(|class| same_name(&class.name, name))
    }

    /// Like [`Self::class_named`], for a class that is to be changed.
    pub fn own_class_named(&self, name: &str) -> Option<&Class> {
        self.classes.iter().find(|class| same_name(&class.name, name))
    }

    /// Whether its objects are documents or marks, which stand apart from their parent's children.
    pub fn is_attached(&self, class: ClassId) -> bool {
        class == ClassId::MARK || self.has(class, Capability::Document)
    }

    /// The class and then its bases.
    pub fn lineage(&self, id: ClassId) -> impl Iterator<Item = &Class> {
        // The bound ends the walk even if a damaged schema has a cycle.
        std::iter::successors(self.class(id), |class| self.class(class.base?))
            .take(self.classes.len() + crate::builtin::CLASSES.len())
    }

    /// Whether `base` is the class or one of its bases.
    pub fn derives_from(&self, class: ClassId, base: ClassId) -> bool {
        self.lineage(class).any(|one| one.id == base)
    }

    /// The class's own properties, then the inherited ones.
    pub fn properties(&self, class: ClassId) -> impl Iterator<Item = &Property> {
        self.lineage(class).flat_map(|class| &class.properties)
    }

    pub fn property(&self, class: ClassId, id: PropertyId) -> Option<&Property> {
        self.properties(class).find(|property| property.id == id)
    }

    pub fn property_named(&self, class: ClassId, name: &str) -> Option<&Property> {
        self.properties(class).find(|property| same_name(&property.name, name))
    }

    pub fn capabilities(&self, class: ClassId) -> impl Iterator<Item = Capability> {
        self.lineage(class).flat_map(|class| class.capabilities.iter().copied())
    }

    pub fn has(&self, class: ClassId, capability: Capability) -> bool {
        self.capabilities(class).any(|found| found == capability)
    }

    /// The classes that have a capability.
    pub fn having(&self, capability: Capability) -> impl Iterator<Item = ClassId> {
        self.all_classes().map(|class| class.id).filter(move |id| self.has(*id, capability))
    }

    /// The classes that a user picks from for a new object. Documents and marks are made in other ways.
    pub fn offered(&self) -> impl Iterator<Item = &Class> {
        let is_offered = |class: &&Class| {
            !self.is_attached(class.id)
                && class.id != ClassId::TASK
                && self.own_class_named(&class.name).is_none()
        };
        self.classes.iter().chain(crate::builtin::CLASSES.iter().filter(is_offered))
    }

    pub fn query(&self, class: ClassId) -> Option<&Query> {
        self.lineage(class)
            .find_map(|class| class.query.as_ref())
            .filter(|_| self.has(class, Capability::Query))
    }

    /// Whether the field is one that each device sets for itself, and never commits.
    pub fn is_criterion(&self, class: ClassId, field: &Field) -> bool {
        field.property().is_some() && self.has(class, Capability::Query)
    }

    /// The property behind a field.
    pub fn property_of(&self, class: ClassId, field: &Field) -> Option<&Property> {
        self.property(class, field.property()?)
    }

    pub fn icon(&self, class: ClassId) -> Option<&str> {
        self.lineage(class).find_map(|class| class.icon.as_deref())
    }

    /// What users call a field, unless it is a property that the class does not have.
    pub fn label<'a>(&'a self, class: ClassId, field: &'a Field) -> Option<&'a str> {
        match field {
            Field::Property(id) => Some(&self.properties(class).find(|one| one.has_had(*id))?.name),
            Field::Trait(name) => Some(name),
            Field::Position => Some("Position"),
            Field::Name => Some("Name"),
            Field::Description => Some("Description"),
            Field::Parent => Some("Parent"),
            Field::Deleted => Some("Deleted"),
            Field::Acceptance => Some("Safety instructions"),
            Field::Revision(..) => Some("Revision"),
            Field::Shape => Some("Shape"),
            Field::Predecessor(_) => Some("Predecessor"),
        }
    }

    /// Adds an empty class. Its id comes from its first name: see [`Self::add_property`].
    pub fn add_class(&mut self, name: &str) -> &mut Class {
        let id = ClassId(free_id(0, name, |id| self.class(ClassId(id)).is_some()));
        // It hides a built-in class of its name, whose objects would else cease to be tasks.
        let base = self
            .class_named(name)
            .map(|class| class.id)
            .filter(|class| *class != ClassId::TASK && self.work_kind(*class).is_some());
        self.classes.push_mut(Class { base, ..Class::new(id, name) })
    }

    pub fn class_mut(&mut self, id: ClassId) -> Option<&mut Class> {
        self.classes.iter_mut().find(|class| class.id == id)
    }

    /// Adds a property, unless the class is unknown.
    ///
    /// The id is a hash of the first name, not a counter: a server that was put back to an older
    /// state would hand a counted id out again, and an offline edit would hit the wrong property.
    pub fn add_property(
        &mut self,
        class: ClassId,
        name: &str,
        value_type: ValueType,
    ) -> Option<&mut Property> {
        let id = self.free_property_id(class.0, name);
        Some(self.class_mut(class)?.properties.push_mut(Property::new(id, name, value_type)))
    }

    /// An id that no property has or has had.
    pub fn free_property_id(&self, seed: u32, name: &str) -> PropertyId {
        let all = self.classes.iter().flat_map(|class| &class.properties);
        PropertyId(free_id(seed, name, |id| all.clone().any(|one| one.has_had(PropertyId(id)))))
    }

    /// The property that holds the target, if the class is a relation.
    pub fn relation_target(&self, class: ClassId) -> Option<&Property> {
        self.properties(class).find(|one| one.purpose == Some(crate::Purpose::Target))
    }
}

/// An FNV-1a hash of 28 bits, which a record stores in four bytes.
fn free_id(seed: u32, name: &str, taken: impl Fn(u32) -> bool) -> u32 {
    let step = |hash: u32, byte: u8| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    let mut hash = name.to_lowercase().bytes().fold(0x811c_9dc5 ^ seed, step);
    while taken(hash >> 4) {
        hash = step(hash, 1);
    }
    hash >> 4
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_class_inherits_properties_capabilities_and_icon() {
        let mut schema = Schema::default();
        let base = schema.add_class("Equipment");
        base.capabilities.push(Capability::Located);
        base.icon = Some("cog".into());
        let base = base.id;
        schema.add_property(base, "Serial number", ValueType::Text);
        let pump = schema.add_class("Pump");
        pump.base = Some(base);
        let pump = pump.id;

        assert!(schema.property_named(pump, "SERIAL NUMBER").is_some());
        assert!(schema.has(pump, Capability::Located));
        assert!(!schema.has(pump, Capability::Document));
        assert_eq!(schema.icon(pump), Some("cog"));
    }

    #[test]
    fn the_name_of_a_renamed_property_gets_a_new_id() {
        let mut schema = Schema::default();
        let class = schema.add_class("Pump").id;
        let first = schema.add_property(class, "Flow", ValueType::Number).unwrap();
        first.name = "Rated flow".into();
        let first = first.id;
        assert_ne!(schema.add_property(class, "Flow", ValueType::Number).unwrap().id, first);
    }
}
