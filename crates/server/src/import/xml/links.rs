//! Sets an element's references, and creates or updates its relations.

use walkdown_exchange::xml::{self, LinkMap, Node};
use walkdown_model::{Object, ObjectId, Value};

use super::{Fate, Importer, Placed, offset, read};
use crate::error::{Error, Result, refuse};
use crate::xml_map::Relation;

impl<'a, 'x> Importer<'a, '_, '_, 'x> {
    /// A link that cannot be made is left out with a warning, since its object is there.
    pub(super) fn link(&mut self, at: usize) -> Result<()> {
        let Placed { node, mapping, id, .. } = self.placed[at];
        let bound = &self.bound[mapping];
        for (map, slot) in &bound.references {
            for (element, target) in self.targets(at, map)?.into_iter().take(1) {
                let value = (slot.field.clone(), target.map(|target| Value::Reference(target.id)));
                let outcome = self.update(node, id, vec![value], &[]);
                self.settle(id, element.unwrap_or(node), outcome)?;
            }
        }
        for relation in &bound.relations {
            let mut links = self.intake.tree.store().child_nodes(id)?;
            links.retain(|link| link.class == relation.class);
            let mut links = links
                .iter()
                .map(|link| self.intake.tree.existing(link.id))
                .collect::<Result<Vec<_>>>()?;
            links.sort_by(|a, b| (a.deleted, &a.place.0).cmp(&(b.deleted, &b.place.0)));
            for (element, target) in self.targets(at, relation.map)? {
                let Some(target) = target else { continue };
                let outcome = self.relate(id, relation, &mut links, element, &target);
                self.settle(id, element.unwrap_or(node), outcome)?;
            }
        }
        Ok(())
    }

    /// Each element of the link with its target. An empty element has none, and a link to what the
    /// object stands in needs no element.
    fn targets(
        &mut self,
        at: usize,
        map: &LinkMap,
    ) -> Result<Vec<(Option<Node<'a, 'x>>, Option<Object>)>> {
        let mut above = std::iter::successors(self.placed[at].above, |at| self.placed[*at].above);
        let above = above.find(|at| map.uses_hierarchy && self.placed[*at].mapping == map.target);
        let mut elements = xml::children(self.placed[at].node, &map.element);
        if let Some(above) = above {
            return Ok(vec![(
                elements.next(),
                Some(self.intake.tree.existing(self.placed[above].id)?),
            )]);
        }
        let mut found = Vec::new();
        for element in elements {
            if element.attributes().len() == 0 && !element.has_children() {
                found.push((Some(element), None));
                continue;
            }
            let target = self.index.read(map.target, element).and_then(|identity| {
                let target = self.index.find(self.intake.tree, &identity, None)?;
                target.map_or_else(
                    || {
                        refuse(format!(
                            "“{}” is not in the project as a <{}>",
                            identity.spelled, self.bound[map.target].map.element
                        ))
                    },
                    Ok,
                )
            });
            match target {
                Ok(target) => found.push((Some(element), Some(target))),
                Err(why) => self.settle(self.placed[at].id, element, Err(why))?,
            }
        }
        Ok(found)
    }

    /// `links` holds those that no element has matched yet. One in the bin stays there.
    fn relate(
        &mut self,
        source: ObjectId,
        relation: &Relation,
        links: &mut Vec<Object>,
        element: Option<Node>,
        target: &Object,
    ) -> Result<Fate> {
        let to = Some(Value::Reference(target.id));
        let mut values =
            element.map(|element| read(element, &relation.values)).transpose()?.unwrap_or_default();
        let known = links
            .iter()
            .position(|link| link.slot(&relation.target).is_ok_and(|slot| slot.value == to));
        match (known.map(|at| links.remove(at)), element) {
            (Some(link), Some(element)) => self.update(element, link.id, values, &relation.values),
            (Some(_), None) => Ok(Fate::Unchanged),
            (None, _) => {
                let id = uuid::Uuid::now_v7().into();
                values.push((relation.target.clone(), to));
                let name = format!(
                    "{} {}",
                    relation.map.name,
                    walkdown_model::text::excerpt(&target.name)
                );
                self.intake.create((id, relation.class), source, name, values)?;
                element.map_or(Ok(()), |element| self.validate(id, element, &relation.values))?;
                Ok(Fate::Updated)
            }
        }
    }

    fn settle(&mut self, id: ObjectId, element: Node, outcome: Result<Fate>) -> Result<()> {
        match outcome {
            Err(Error::Refused(refusal)) => {
                let name = element.tag_name().name();
                self.intake.report.leave_out(
                    offset(element),
                    format!("<{name}> is left out: {}", refusal.message),
                );
            }
            other => self.note(id, other?),
        }
        Ok(())
    }
}
