//! Exports objects as XML, by a `UbikXMLMap`.

use std::collections::HashSet;
use std::io::Write;

use walkdown_exchange::xml::{self, LinkMap, Map, PropertyMap, Writer};
use walkdown_model::{Field, Object, ObjectId, Schema, Version};

use super::{ExportReport, Selection, unwritten};
use crate::error::{Result, refuse};
use crate::sight::Sight;
use crate::xml_map::{Bound, Slot, bind};

const MAX_WARNINGS: usize = 100;

struct Exporter<'a, 's, W: Write> {
    sight: &'a mut Sight<'s>,
    schema: &'a Schema,
    bound: &'a [Bound<'a>],
    has_stamps: bool,
    descends: bool,
    out: Writer<W>,
    /// The elements that are open, each with its mapping.
    above: Vec<(usize, ObjectId)>,
    written: HashSet<ObjectId>,
    warnings: Vec<String>,
}

pub(super) fn export(
    sight: &mut Sight,
    mut schema: Schema,
    selection: &Selection,
    map: &Map,
    out: impl Write,
) -> Result<ExportReport> {
    let (bound, missing) = bind(map, &mut schema, &sight.store.setting()?)?;
    if let Some(what) = missing.first() {
        return refuse(format!("The mapping names the {what}, which the project does not have"));
    }
    let mut out = Writer::new(out).map_err(unwritten)?;
    out.start(&map.envelope, &[]).map_err(unwritten)?;
    let (schema, bound, has_stamps, (above, written, warnings)) =
        (&schema, &bound[..], map.has_stamps, Default::default());
    let descends = !matches!(selection, Selection::Single(_));
    let mut exporter =
        Exporter { sight, schema, bound, has_stamps, descends, out, above, written, warnings };
    match selection {
        Selection::Single(id) => {
            exporter.sight.object(*id).and_then(|object| exporter.write(&object))?
        }
        Selection::Branch(root) => exporter.topmost(*root)?,
        Selection::Results(ids) => {
            // In the order of the tree, so that one below another is written within it.
            let mut objects =
                ids.iter().map(|id| exporter.sight.object(*id)).collect::<Result<Vec<_>>>()?;
            objects.sort_by(|a, b| a.place.0.cmp(&b.place.0));
            objects.iter().try_for_each(|object| exporter.write(object))?;
        }
    }
    exporter.out.end().map_err(unwritten)?;
    if exporter.written.is_empty() {
        exporter.warnings.push("No object there is of a class that the mapping names".into());
    }
    Ok(ExportReport { objects: exporter.written.len() as u64, warnings: exporter.warnings })
}

impl<W: Write> Exporter<'_, '_, W> {
    /// Passes through what is not mapped, such as folders.
    fn topmost(&mut self, id: ObjectId) -> Result<()> {
        match self.sight.find(id)?.filter(|object| self.mapping(object).is_some()) {
            Some(object) => self.write(&object),
            None => self.children(id)?.iter().try_for_each(|child| self.topmost(child.id)),
        }
    }

    /// That of its class, or else of the nearest base.
    fn mapping(&self, object: &Object) -> Option<usize> {
        let mut classes = self.schema.lineage(object.class);
        classes.find_map(|class| self.bound.iter().position(|one| one.class == class.id))
    }

    /// The oldest first, as an import will create them again.
    fn children(&mut self, id: ObjectId) -> Result<Vec<Object>> {
        let mut children = self.sight.children(id)?;
        children.sort_by(|a, b| a.place.0.cmp(&b.place.0));
        Ok(children)
    }

    fn write(&mut self, object: &Object) -> Result<()> {
        let Some(mapping) = self.mapping(object).filter(|_| self.written.insert(object.id)) else {
            return Ok(());
        };
        let (bound, children) = (&self.bound[mapping], self.children(object.id)?);
        let last = self.sight.store.records(object.id, Version(0), self.has_stamps.into())?.pop();
        let stamp = last
            .map(|record| record.committed_at)
            .or(object.id.made_at())
            .filter(|_| self.has_stamps);
        self.start(
            &bound.map.element,
            mapping,
            object,
            stamp.map(|at| ("UTS", format!("{at:.0}"))),
        )?;
        self.values(object, &bound.values)?;
        for (map, slot) in &bound.references {
            self.link(map, object, &slot.field, &[])?;
        }
        for relation in &bound.relations {
            for link in children.iter().filter(|child| child.class == relation.class) {
                self.link(relation.map, link, &relation.target, &relation.values)?;
            }
        }
        self.above.push((mapping, object.id));
        for child in &children {
            if self.descends
                && self.mapping(child).is_some_and(|found| bound.map.objects.contains(&found))
            {
                self.write(child)?;
            }
        }
        self.above.pop();
        self.out.end().map_err(unwritten)
    }

    fn start(
        &mut self,
        element: &str,
        mapping: usize,
        object: &Object,
        more: Option<(&str, String)>,
    ) -> Result<()> {
        let bound = &self.bound[mapping];
        let texts = bound.map.identifiers.iter().zip(bound.identify(object)?);
        let mut attributes: Vec<_> =
            texts.filter_map(|(map, text)| Some((map.element.as_str(), text?))).collect();
        if attributes.is_empty() && self.warnings.len() < MAX_WARNINGS {
            self.warnings.push(format!(
                "{} has no value for an identifier, so an import will not take it",
                object.name
            ));
        }
        attributes.extend(more);
        self.out.start(element, &attributes).map_err(unwritten)
    }

    fn values(&mut self, object: &Object, maps: &[(&PropertyMap, Slot)]) -> Result<()> {
        for (map, slot) in maps {
            let Some(value) = object.slot(&slot.field)?.value else { continue };
            let is_validated = || {
                let history = self.sight.store.history(self.schema, object, &slot.field);
                history.map(|history| history.first().is_some_and(|last| !last.unvalidated))
            };
            if !(map.validates && slot.property.stamped) || is_validated()? {
                self.out.leaf(&map.element, &xml::spelled(&value)).map_err(unwritten)?;
            }
        }
        Ok(())
    }

    /// `holder` has the target in `field`: it is the object itself, or one of its relations.
    fn link(
        &mut self,
        map: &LinkMap,
        holder: &Object,
        field: &Field,
        values: &[(&PropertyMap, Slot)],
    ) -> Result<()> {
        let id = holder.slot(field)?.value.and_then(|value| value.as_reference());
        let Some(target) = id.map(|id| self.sight.find(id)).transpose()?.flatten() else {
            return Ok(());
        };
        let above =
            self.above.iter().rfind(|(mapping, _)| *mapping == map.target).map(|(_, id)| *id);
        let wanted = &self.bound[map.target];
        let fits = wanted.keys.iter().any(Option::is_none)
            || self.schema.derives_from(target.class, wanted.class);
        if !fits || (map.uses_hierarchy && above == Some(target.id)) {
            return Ok(());
        }
        self.start(&map.element, map.target, &target, None)?;
        self.values(holder, values)?;
        self.out.end().map_err(unwritten)
    }
}
