//! Binds the names in a `UbikXMLMap` to the project's classes and properties.

use std::path::Path;

use walkdown_exchange::xml::{self, ClassMap, Direction, LinkMap, Map, PropertyMap};
use walkdown_model::text::same_name;
use walkdown_model::{
    ClassId, Field, Object, Part, Property, PropertyId, Purpose, Schema, ValueType,
};

use crate::error::{Result, refuse};
use crate::input::read_text;
use crate::model::Definitions;

/// A field, with the rules that its text is read by.
#[derive(Clone)]
pub(crate) struct Slot {
    pub field: Field,
    pub property: Property,
}

pub(crate) struct Bound<'m> {
    pub map: &'m ClassMap,
    pub class: ClassId,
    /// One for each identifier. A GUID is the object's id, and has none.
    pub keys: Vec<Option<Slot>>,
    pub values: Vec<(&'m PropertyMap, Slot)>,
    pub references: Vec<(&'m LinkMap, Slot)>,
    pub relations: Vec<Relation<'m>>,
}

pub(crate) struct Relation<'m> {
    pub map: &'m LinkMap,
    pub class: ClassId,
    pub target: Field,
    pub values: Vec<(&'m PropertyMap, Slot)>,
}

pub(crate) fn read_map(path: &Path, direction: Direction) -> Result<Map> {
    Map::read(&read_text(path)?, direction)
        .or_else(|why| refuse(format!("{}: {why}", path.display())))
}

/// Adds what the schema lacks, and names each such thing in the second list.
pub(crate) fn bind<'m>(
    map: &'m Map,
    schema: &mut Schema,
    definitions: &Definitions,
) -> Result<(Vec<Bound<'m>>, Vec<String>)> {
    let mut binder = Binder { schema, definitions, added: Vec::new() };
    let bound = map.classes.iter().map(|class| binder.bind(class)).collect::<Result<_>>()?;
    Ok((bound, binder.added))
}

impl Bound<'_> {
    /// The object's identifiers as they are written.
    pub(crate) fn identify(&self, object: &Object) -> Result<Vec<Option<String>>> {
        let text = |key: &Option<Slot>| match key {
            None => Ok(Some(object.id.to_string())),
            Some(slot) => Ok(object
                .slot(&slot.field)?
                .value
                .map(|value| xml::spelled(&value).trim().to_owned())),
        };
        self.keys.iter().map(text).collect()
    }
}

struct Binder<'a> {
    schema: &'a mut Schema,
    definitions: &'a Definitions,
    added: Vec<String>,
}

impl Binder<'_> {
    fn bind<'m>(&mut self, map: &'m ClassMap) -> Result<Bound<'m>> {
        let class = self.class(&map.class)?;
        if self.schema.is_attached(class) {
            return refuse(format!(
                "<{}>: XML holds no files, so it cannot map documents",
                map.element
            ));
        }
        let mut bound = Bound {
            map,
            class,
            keys: vec![],
            values: vec![],
            references: vec![],
            relations: vec![],
        };
        for key in &map.identifiers {
            bound.keys.push((!key.is_guid).then(|| self.slot(class, &key.property)).transpose()?);
        }
        bound.values = self.values(class, &map.properties)?;
        for link in &map.references {
            let slot = self.property(class, &link.name, ValueType::Reference)?;
            if slot.property.value_type != ValueType::Reference {
                return refuse(format!("<{}>: {} is not a reference", link.element, link.name));
            }
            bound.references.push((link, slot));
        }
        for link in &map.relations {
            bound.relations.push(self.relation(link)?);
        }
        Ok(bound)
    }

    fn class(&mut self, name: &str) -> Result<ClassId> {
        if let Some(uid) = name.strip_prefix("UID:") {
            let known = uid.trim().parse().ok().and_then(|uid| self.definitions.uids.get(&uid));
            return known.copied().map_or_else(
                || refuse(format!("No class has the uid {uid}. A model file gives it one")),
                Ok,
            );
        }
        Ok(self.schema.class_named(name).map(|class| class.id).unwrap_or_else(|| {
            self.added.push(format!("class {name}"));
            self.schema.add_class(name).id
        }))
    }

    fn relation<'m>(&mut self, map: &'m LinkMap) -> Result<Relation<'m>> {
        if self.schema.class_named(&map.name).is_none() {
            self.added.push(format!("relation {}", map.name));
            let class = self.schema.add_class(&map.name);
            class.icon = Some(crate::model::RELATION_ICON.into());
            let class = class.id;
            let target =
                self.schema.add_property(class, crate::model::TARGET, ValueType::Reference);
            target
                .into_iter()
                .for_each(|one| (one.purpose, one.required) = (Some(Purpose::Target), true));
        }
        let class = self.class(&map.name)?;
        let Some(target) = self.schema.relation_target(class).map(|one| Field::Property(one.id))
        else {
            return refuse(format!("<{}>: {} is a class, not a relation", map.element, map.name));
        };
        Ok(Relation { map, class, target, values: self.values(class, &map.properties)? })
    }

    fn values<'m>(
        &mut self,
        class: ClassId,
        all: &'m [PropertyMap],
    ) -> Result<Vec<(&'m PropertyMap, Slot)>> {
        let bind = |one: &'m PropertyMap| match one.index {
            Some(index) => Ok((one, self.part(class, &one.property, index)?)),
            None => Ok((one, self.slot(class, &one.property)?)),
        };
        all.iter().map(bind).collect()
    }

    /// A property, or else what every object has.
    fn slot(&mut self, class: ClassId, name: &str) -> Result<Slot> {
        let (field, value_type) = match name.trim_start_matches('$').to_lowercase().as_str() {
            _ if self.schema.property_named(class, name).is_some() => {
                return self.property(class, name, ValueType::Text);
            }
            "name" => (Field::Name, ValueType::Text),
            "descr" | "description" => (Field::Description, ValueType::Text),
            "position" => (Field::Position, ValueType::Position),
            _ => return self.property(class, name, ValueType::Text),
        };
        Ok(Slot { field, property: Property::new(PropertyId(0), name, value_type) })
    }

    fn property(&mut self, class: ClassId, name: &str, value_type: ValueType) -> Result<Slot> {
        let property = match self.schema.property_named(class, name) {
            Some(property) => property.clone(),
            None => self.add(class, name, value_type)?.clone(),
        };
        if [ValueType::File, ValueType::Result].contains(&property.value_type) {
            return refuse(format!(
                "XML cannot hold {name}, whose type is {}",
                property.value_type.caption()
            ));
        }
        Ok(Slot { field: Field::Property(property.id), property })
    }

    fn part(&mut self, class: ClassId, whole: &str, index: usize) -> Result<Slot> {
        let is_part =
            |one: &&Property| one.part.as_ref().is_some_and(|part| same_name(&part.whole, whole));
        for key in (self.schema.properties(class).filter(is_part).count()..=index)
            .map(|key| key.to_string())
        {
            let added = self.add(class, &format!("{whole}[{key}]"), ValueType::Text)?;
            added.part = Some(Part { whole: whole.into(), key, is_language: false });
        }
        let name =
            self.schema.properties(class).filter(is_part).nth(index).map(|one| one.name.clone());
        self.property(class, &name.unwrap_or_default(), ValueType::Text)
    }

    fn add(&mut self, class: ClassId, name: &str, value_type: ValueType) -> Result<&mut Property> {
        let owner = self.schema.class(class).map(|class| class.name.clone()).unwrap_or_default();
        self.added.push(format!("property {name} of {owner}"));
        let added = self.schema.add_property(class, name, value_type);
        added.map_or_else(|| refuse(format!("The class {owner} has no property {name}")), Ok)
    }
}
