//! Carries a change of the model through to the objects and the rights.

use std::collections::{BTreeMap, HashSet};
use std::ops::ControlFlow::Continue;

use walkdown_model::text::{counted, excerpt, same_name};
use walkdown_model::{ClassId, Field, Object, ObjectId, Place, Property, PropertyId, Schema};

use super::Plan;
use crate::error::{Result, refuse};
use crate::settings::Rules;
use crate::tree::{Origin, Tree};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Finding {
    /// Its class is removed.
    Homeless,
    Unconvertible,
    /// Its property is removed, and the file does not give its values up.
    Stranded,
    /// Its class no longer inherits its property.
    Disinherited,
    Discarded,
    Converted,
    Misfit,
    /// A task writes to it by a name that it no longer has.
    Misnamed,
}

/// How many values there are of each finding and property, with the first of them.
#[derive(Default)]
struct Findings(BTreeMap<(Finding, String), (u64, Vec<String>)>);

struct Survey<'a> {
    before: &'a Schema,
    after: &'a Schema,
    removed: &'a BTreeMap<PropertyId, bool>,
    findings: Findings,
    to_convert: Vec<ObjectId>,
    to_clear: Vec<(ObjectId, Field)>,
}

pub(super) fn migrate(
    tree: &mut Tree,
    before: &Schema,
    removed: &BTreeMap<PropertyId, bool>,
    plan: &mut Plan,
) -> Result<()> {
    follow_in_rules(tree, before)?;
    let after = &tree.schema;
    let differs = |id: &ClassId| {
        after.class(*id).is_none()
            || before.properties(*id).any(|old| after.property(*id, old.id) != Some(old))
    };
    let changed: HashSet<_> = before.classes.iter().map(|class| class.id).filter(differs).collect();
    if changed.is_empty() {
        return Ok(());
    }
    let (findings, to_convert, to_clear) = Default::default();
    let (mut survey, top) =
        (Survey { before, after, removed, findings, to_convert, to_clear }, Place::default());
    let lost_names = plan.lost_names.clone();
    tree.store().scan(&top, &top.end(), &mut |object| {
        if changed.contains(&object.class) {
            survey.look_at(&object)?;
        }
        if !lost_names.is_empty() && after.work_kind(object.class).is_some() {
            let written = object
                .slot(&Field::Property(PropertyId::WRITES_TO))?
                .value
                .map(|name| name.to_string());
            for name in lost_names
                .iter()
                .filter(|name| written.as_ref().is_some_and(|written| same_name(name, written)))
            {
                survey.findings.add(Finding::Misnamed, name.clone(), &object, None);
            }
        }
        Ok(Continue(()))
    })?;
    let Survey { findings, to_convert, to_clear, .. } = survey;
    findings.report(plan)?;

    for id in to_convert {
        let converted = tree.schema.upgraded_object(&tree.existing(id)?)?;
        converted.into_iter().try_for_each(|object| tree.rewrite(object))?;
    }
    // Cleared like any value, so that its history keeps it.
    let origin = Origin::now("Change of the model");
    to_clear
        .into_iter()
        .try_for_each(|(id, field)| tree.set(id, vec![(field, None)], origin).map(drop))
}

impl Survey<'_> {
    fn look_at(&mut self, object: &Object) -> Result<()> {
        let class = self.before.class(object.class).map_or("", |class| &class.name);
        if self.after.class(object.class).is_none() {
            self.findings.add(Finding::Homeless, class.into(), object, None);
            return Ok(());
        }
        for (field, slot) in object.record.fields()?.slots() {
            let Some(old) = self.before.property_of(object.class, &field) else { continue };
            let new = self.after.properties(object.class).find(|one| one.has_had(old.id));
            if new.is_some_and(|new| new.id != old.id) && self.to_convert.last() != Some(&object.id)
            {
                self.to_convert.push(object.id);
            }
            let Some(value) = slot.value else { continue };
            let mut found = |finding| {
                let name = format!("{} of {}", new.unwrap_or(old).name, owner(self.before, old));
                self.findings.add(finding, name, object, Some(excerpt(&value.to_string())));
            };
            match (new, self.removed.get(&old.id)) {
                (None, None) => found(Finding::Disinherited),
                (None, Some(false)) => found(Finding::Stranded),
                (None, Some(true)) => {
                    found(Finding::Discarded);
                    self.to_clear.push((object.id, field));
                }
                (Some(new), _) => match new.converted(old.id, Some(&value)) {
                    Err(_) => found(Finding::Unconvertible),
                    Ok(converted) => {
                        (new.id != old.id).then(|| found(Finding::Converted));
                        if converted.is_some_and(|now| new.check(&now).is_err())
                            && old.check(&value).is_ok()
                        {
                            found(Finding::Misfit);
                        }
                    }
                },
            }
        }
        Ok(())
    }
}

fn owner<'a>(schema: &'a Schema, property: &Property) -> &'a str {
    let mut classes = schema.all_classes();
    classes
        .find(|class| class.properties.iter().any(|one| one.id == property.id))
        .map_or("", |class| &class.name)
}

impl Findings {
    fn add(&mut self, finding: Finding, name: String, object: &Object, value: Option<String>) {
        let (count, examples) = self.0.entry((finding, name)).or_default();
        *count += 1;
        let example =
            || value.map_or(object.name.clone(), |value| format!("“{value}” on {}", object.name));
        examples.extend((examples.len() < 3).then(example));
    }

    fn report(self, plan: &mut Plan) -> Result<()> {
        let mut faults = Vec::new();
        for ((finding, name), (count, examples)) in self.0 {
            let (values, such) = (counted(count, "value"), examples.join(", "));
            match finding {
                Finding::Homeless => faults.push(format!(
                    "The class {name} cannot be removed: it has {}, such as {such}. Those in the bin count too",
                    counted(count, "object")
                )),
                Finding::Unconvertible => faults.push(format!(
                    "{name} has {values} that the conversion cannot take, such as {such}. Correct them, or give it a map or round = true"
                )),
                Finding::Stranded => faults.push(format!(
                    "{name} has {values}, such as {such}. To remove them too, state {{ name = \"…\", discard = true }}"
                )),
                Finding::Disinherited => {
                    let harm = format!("With the new base, {values} of {name} would be out of reach, such as {such}");
                    faults.extend(plan.harm(harm).err())
                }
                Finding::Discarded => plan.step("discard", "values", &name, values),
                Finding::Converted => plan.step("convert", "values", &name, values),
                Finding::Misfit => plan.warnings.push(format!("{name} keeps {values} that its new settings would refuse, such as {such}")),
                Finding::Misnamed => plan.warnings.push(format!("{name} is still named in Writes to of {}, such as {such}", counted(count, "task"))),
            }
        }
        if faults.is_empty() { Ok(()) } else { refuse(faults.join("\n")) }
    }
}

/// A rule follows its property through a conversion. What a rule names cannot be removed, since
/// that would silently show or unlock things.
fn follow_in_rules(tree: &mut Tree, before: &Schema) -> Result<()> {
    let (mut rules, schema): (Rules, _) = (tree.store().setting()?, &tree.schema);
    for rule in &mut rules.rules {
        let all = || schema.all_classes().flat_map(|class| &class.properties);
        let property = rule.property.map(|id| all().find(|one| one.has_had(id)).map(|one| one.id));
        if property == Some(None)
            || rule.class.is_some_and(|id| schema.class(id).is_none() && before.class(id).is_some())
        {
            return refuse(format!(
                "Rule {0} is about what is removed. Take it away first: rights remove {0}",
                rule.number
            ));
        }
        rule.property = property.flatten();
    }
    tree.writer().put_setting(&rules)
}
