//! Finds the object that an element's identifiers name.

use std::collections::{BTreeMap, HashMap};
use std::ops::ControlFlow::Continue;

use walkdown_exchange::xml::{self, Node};
use walkdown_model::{Object, ObjectId, Place, Schema};

use crate::error::{Result, refuse};
use crate::import::intake::Values;
use crate::tree::Tree;
use crate::xml_map::Bound;

/// A mapping, a group of its identifiers, and their values.
type Key = (usize, usize, Vec<String>);

pub(super) struct Index<'a> {
    bound: &'a [Bound<'a>],
    objects: HashMap<Key, Vec<ObjectId>>,
}

pub(super) struct Identity {
    mapping: usize,
    pub guid: Option<ObjectId>,
    pub values: Values,
    keys: Vec<Key>,
    /// For messages.
    pub spelled: String,
}

impl<'a> Index<'a> {
    pub(super) fn new(tree: &Tree, bound: &'a [Bound<'a>]) -> Result<Self> {
        let (mut index, top) = (Self { bound, objects: HashMap::new() }, Place::default());
        tree.store()
            .scan(&top, &top.end(), &mut |object| index.add(&tree.schema, &object).map(Continue))?;
        Ok(index)
    }

    pub(super) fn add(&mut self, schema: &Schema, object: &Object) -> Result<()> {
        for (mapping, bound) in
            self.bound.iter().enumerate().filter(|(_, one)| is_of(schema, object, one))
        {
            for key in self.keys(mapping, bound.identify(object)?) {
                let ids = self.objects.entry(key).or_default();
                ids.extend((ids.last() != Some(&object.id)).then_some(object.id));
            }
        }
        Ok(())
    }

    /// The identifiers of an object's element, or of one that links to it. Where there is only one,
    /// it may be the element's text.
    pub(super) fn read(&self, mapping: usize, node: Node) -> Result<Identity> {
        let (bound, mut guid, mut values, mut texts) =
            (&self.bound[mapping], None, Vec::new(), Vec::new());
        for (map, key) in bound.map.identifiers.iter().zip(&bound.keys) {
            let own = || {
                (bound.keys.len() == 1 && node.first_element_child().is_none())
                    .then(|| xml::text(node))
            };
            let text = xml::stated(node, &map.element).or_else(own).filter(|text| !text.is_empty());
            texts.push(match (text, key) {
                (None, _) => None,
                (Some(text), None) => {
                    guid = text.parse().ok().filter(|id| *id != ObjectId::TOP);
                    Some(guid.map_or_else(
                        || refuse(format!("{} is “{text}”, not a GUID", map.element)),
                        |_| Ok(text.clone()),
                    )?)
                }
                (Some(text), Some(slot)) => {
                    let (_, value) =
                        values.push_mut((slot.field.clone(), xml::value(&text, &slot.property)?));
                    value.as_ref().map(xml::spelled)
                }
            });
        }
        let spelled = texts.iter().flatten().cloned().collect::<Vec<_>>().join(", ");
        let keys = self.keys(mapping, texts);
        if guid.is_none() && keys.is_empty() {
            let names: Vec<_> =
                bound.map.identifiers.iter().map(|one| one.element.as_str()).collect();
            return refuse(format!(
                "<{}> lacks an identifier: {}",
                node.tag_name().name(),
                names.join(", ")
            ));
        }
        Ok(Identity { mapping, guid, values, keys, spelled })
    }

    /// A GUID goes before all else. Among several that fit, one outside the bin wins, and then one
    /// below `parent`.
    pub(super) fn find(
        &self,
        tree: &Tree,
        identity: &Identity,
        parent: Option<ObjectId>,
    ) -> Result<Option<Object>> {
        let bound = &self.bound[identity.mapping];
        if let Some(id) = identity.guid {
            return match tree.store().object(id)? {
                Some(object) if !is_of(&tree.schema, &object, bound) => {
                    refuse(format!("{id} is {}, which is of another class", object.name))
                }
                found => Ok(found),
            };
        }
        let mut ranked = BTreeMap::<_, BTreeMap<_, _>>::new();
        for id in identity.keys.iter().filter_map(|key| self.objects.get(key)).flatten() {
            let object = tree.existing(*id)?;
            // An earlier element may have given it another key.
            if self
                .keys(identity.mapping, bound.identify(&object)?)
                .iter()
                .any(|key| identity.keys.contains(key))
            {
                let is_binned = tree.store().lineage(*id)?.iter().any(|one| one.deleted);
                ranked
                    .entry((is_binned, Some(object.parent) != parent))
                    .or_default()
                    .insert(*id, object);
            }
        }
        match ranked.into_values().next().unwrap_or_default() {
            several if several.len() > 1 => {
                refuse(format!("“{}” fits {} objects", identity.spelled, several.len()))
            }
            one => Ok(one.into_values().next()),
        }
    }

    /// One for each group whose identifiers all have a value.
    fn keys(&self, mapping: usize, texts: Vec<Option<String>>) -> Vec<Key> {
        let mut groups = BTreeMap::<_, Vec<_>>::new();
        for (map, text) in
            self.bound[mapping].map.identifiers.iter().zip(texts).filter(|(map, _)| !map.is_guid)
        {
            groups.entry(map.group).or_default().push(text);
        }
        let whole = |(group, texts): (usize, Vec<_>)| {
            Some((mapping, group, texts.into_iter().collect::<Option<_>>()?))
        };
        groups.into_iter().filter_map(whole).collect()
    }
}

fn is_of(schema: &Schema, object: &Object, bound: &Bound) -> bool {
    schema.derives_from(object.class, bound.class)
}
