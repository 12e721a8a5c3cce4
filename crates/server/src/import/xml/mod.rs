//! Imports an XML file by a `UbikXMLMap`: first all objects, and then the links between them.

mod index;
mod links;

use std::collections::{HashMap, HashSet};

use walkdown_exchange::xml::{self, Map, Node, PropertyMap};
use walkdown_model::text::same_name;
use walkdown_model::{Field, ImportReport, MAX_DEPTH, Object, ObjectId, Value};
use walkdown_words::say;

use self::index::Index;
use super::intake::{Intake, Values, is_alike};
use crate::error::{Result, refuse};
use crate::xml_map::{Bound, Slot, bind};

/// An element whose object is in the project.
struct Placed<'a, 'x> {
    node: Node<'a, 'x>,
    mapping: usize,
    id: ObjectId,
    /// The index of the element that it stands in.
    above: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Fate {
    Unchanged,
    Updated,
    Created,
}

struct Importer<'a, 'i, 't, 'x> {
    intake: &'a mut Intake<'i, 't>,
    bound: &'a [Bound<'a>],
    index: Index<'a>,
    placed: Vec<Placed<'a, 'x>>,
    fates: HashMap<ObjectId, Fate>,
    /// The names of the elements that have been reported as not mapped.
    unmapped: HashSet<String>,
}

pub(super) fn import(intake: &mut Intake, map: &Map, text: &str, under: ObjectId) -> Result<()> {
    let document = xml::parse(text)?;
    let root = document.root_element();
    if !xml::is_named(root, &map.envelope) {
        return refuse(format!(
            "The data stands in <{}>, but the mapping's DataEnvelope is <{}>",
            root.tag_name().name(),
            map.envelope
        ));
    }
    let definitions = intake.tree.store().setting()?;
    let (bound, added) = bind(map, &mut intake.tree.schema, &definitions)?;
    added.iter().for_each(|what| intake.report.warn(0, format!("The {what} is new")));
    intake.tree.store_schema()?;

    let index = Index::new(intake.tree, &bound)?;
    let (placed, fates, unmapped) = Default::default();
    let mut importer = Importer { intake, bound: &bound, index, placed, fates, unmapped };
    importer.place_all(root, under)?;
    (0..importer.placed.len()).try_for_each(|at| importer.link(at))?;
    let count = |wanted| importer.fates.values().filter(|fate| **fate == wanted).count() as u64;
    let counts = [Fate::Created, Fate::Updated, Fate::Unchanged].map(count);
    let report = &mut intake.report;
    [report.created, report.updated, report.unchanged] = counts;
    offsets_to_lines(report, document.input_text());
    Ok(())
}

/// What stands in for an element's line until the end, because counting lines for each is slow.
fn offset(node: Node) -> u64 {
    node.range().start as u64
}

fn offsets_to_lines(report: &mut ImportReport, text: &str) {
    let ends: Vec<_> = text.match_indices('\n').map(|(at, _)| at as u64).collect();
    for problem in report.failures.iter_mut().chain(&mut report.warnings).filter(|one| one.row > 0)
    {
        problem.row = ends.partition_point(|end| *end < problem.row) as u64 + 1;
    }
}

impl<'a, 'x> Importer<'a, '_, '_, 'x> {
    fn place_all(&mut self, root: Node<'a, 'x>, under: ObjectId) -> Result<()> {
        let top = root.children().filter(Node::is_element).rev();
        let mut waiting: Vec<_> = top.map(|node| (node, Ok(None), 1)).collect();
        while let Some((node, above, depth)) = waiting.pop() {
            let name = node.tag_name().name();
            let mapping = self.bound.iter().position(|one| xml::is_named(node, &one.map.element));
            let outcome = match (mapping, above) {
                (None, _) => refuse(format!("The mapping has no <{name}>")),
                (_, Err(())) => refuse("The element that it stands in has failed"),
                _ if depth > MAX_DEPTH => refuse(say!("too-deep", most = MAX_DEPTH)),
                (Some(mapping), Ok(above)) => self.place(node, mapping, above, under),
            };
            let placed = self.intake.attempt(offset(node), outcome)?.map(Some).ok_or(());
            let Some(map) = mapping.map(|mapping| self.bound[mapping].map) else { continue };
            for child in node.children().filter(Node::is_element).rev() {
                let is = |name: &String| xml::is_named(child, name);
                let mut others = (map.identifiers.iter().map(|one| &one.element))
                    .chain(map.properties.iter().map(|one| &one.element))
                    .chain(map.references.iter().chain(&map.relations).map(|one| &one.element));
                if map.objects.iter().any(|mapping| is(&self.bound[*mapping].map.element)) {
                    waiting.push((child, placed, depth + 1));
                } else if !others.any(is) {
                    let note = format!(
                        "<{}> in <{name}> is not mapped, and is left out",
                        child.tag_name().name()
                    );
                    if self.unmapped.insert(note.clone()) {
                        self.intake.report.leave_out(offset(child), note);
                    }
                }
            }
        }
        Ok(())
    }

    /// Returns its index among the placed.
    fn place(
        &mut self,
        node: Node<'a, 'x>,
        mapping: usize,
        above: Option<usize>,
        under: ObjectId,
    ) -> Result<usize> {
        let (bound, parent) = (&self.bound[mapping], above.map(|at| self.placed[at].id));
        let identity = self.index.read(mapping, node)?;
        let mut values = read(node, &bound.values)?;
        values.retain(|(field, _)| identity.values.iter().all(|(key, _)| key != field));
        values.splice(..0, identity.values.clone());

        let (id, fate) = match self.index.find(self.intake.tree, &identity, parent)? {
            Some(object) => {
                values.extend(parent.map(|parent| (Field::Parent, Some(Value::Reference(parent)))));
                if self.fates.contains_key(&object.id) {
                    self.drop_contradictions(node, &object, &mut values)?;
                }
                values.retain(|(field, value)| *field != Field::Name || value.is_some());
                (object.id, self.update(node, object.id, values, &bound.values)?)
            }
            None => {
                let is_name = |field: &Field| {
                    self.intake
                        .tree
                        .schema
                        .label(bound.class, field)
                        .is_some_and(|label| same_name(label, "Name"))
                };
                let named =
                    values.iter().filter(|(field, _)| is_name(field)).chain(&identity.values);
                let name =
                    named.filter_map(|(_, value)| value.as_ref()).next().map(Value::to_string);
                let id = identity.guid.unwrap_or_else(|| uuid::Uuid::now_v7().into());
                values.retain(|(field, _)| *field != Field::Name);
                self.intake.create(
                    (id, bound.class),
                    parent.unwrap_or(under),
                    name.unwrap_or(bound.map.element.clone()),
                    values,
                )?;
                self.validate(id, node, &bound.values)?;
                (id, Fate::Created)
            }
        };
        self.index.add(&self.intake.tree.schema, &self.intake.tree.existing(id)?)?;
        self.note(id, fate);
        self.placed.push(Placed { node, mapping, id, above });
        Ok(self.placed.len() - 1)
    }

    fn update(
        &mut self,
        node: Node,
        id: ObjectId,
        values: Values,
        maps: &[(&PropertyMap, Slot)],
    ) -> Result<Fate> {
        let is_unvalidated =
            |field: &Field| maps.iter().any(|(map, slot)| slot.field == *field && !map.validates);
        let (unvalidated, validated) =
            values.into_iter().partition(|(field, _)| is_unvalidated(field));
        let mut has_changed = false;
        for (values, unvalidated) in [(validated, false), (unvalidated, true)] {
            let object = self.intake.tree.existing(id)?;
            self.intake.origin.unvalidated = unvalidated;
            let outcome = self.intake.update(offset(node), &object, values);
            self.intake.origin.unvalidated = false;
            has_changed |= outcome?;
        }
        self.validate(id, node, maps)?;
        Ok(if has_changed { Fate::Updated } else { Fate::Unchanged })
    }

    /// Stamps the values that the file vouches for, and that nobody has validated yet.
    fn validate(&mut self, id: ObjectId, node: Node, maps: &[(&PropertyMap, Slot)]) -> Result<()> {
        for one @ (_, slot) in
            maps.iter().filter(|(map, slot)| map.validates && slot.property.stamped)
        {
            let (tree, stated) = (&mut *self.intake.tree, read(node, std::slice::from_ref(one))?);
            let object = tree.existing(id)?;
            let value = object.slot(&slot.field)?.value;
            let is_validated =
                tree.history(&object, &slot.field)?.first().is_some_and(|last| !last.unvalidated);
            if value.is_some() && !is_validated && stated.iter().any(|(_, stated)| *stated == value)
            {
                tree.note(object, &slot.field, [value.clone(), value], self.intake.origin)?;
            }
        }
        Ok(())
    }

    /// Where an object stands in the file twice, its first element holds.
    fn drop_contradictions(
        &mut self,
        node: Node,
        object: &Object,
        values: &mut Values,
    ) -> Result<()> {
        for (field, value) in std::mem::take(values) {
            match object.slot(&field)?.value {
                None => values.push((field, value)),
                stands if is_alike(stands.as_ref(), value.as_ref()) => {}
                _ => {
                    let label =
                        self.intake.tree.schema.label(object.class, &field).unwrap_or_default();
                    let note = format!(
                        "{} is in the file twice, and its second {label} is left out",
                        object.name
                    );
                    self.intake.report.leave_out(offset(node), note);
                }
            }
        }
        Ok(())
    }

    fn note(&mut self, id: ObjectId, fate: Fate) {
        let known = self.fates.entry(id).or_insert(fate);
        *known = if fate > *known { fate } else { *known };
    }
}

/// An element that is missing says nothing, and an empty one clears its value.
fn read(node: Node, maps: &[(&PropertyMap, Slot)]) -> Result<Values> {
    let stated = maps.iter().filter_map(|(map, slot)| {
        Some((map.constant.clone().or_else(|| xml::stated(node, &map.element))?, slot))
    });
    stated
        .map(|(text, slot)| Ok((slot.field.clone(), xml::value(&text, &slot.property)?)))
        .collect()
}
