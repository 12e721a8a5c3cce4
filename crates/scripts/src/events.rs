//! Tells scripts what has happened: they check it, and then react.

use std::collections::BTreeMap;

use rhai::Dynamic;
use walkdown_model::{Cause, ClassId, Field, Object, ObjectId, Purpose, Value};
use walkdown_words::say;

use crate::call::{Call, Mode, defining};
use crate::values::dynamic;
use crate::{Fault, Happening, Outcome, World};

/// The events of a class's script, each with the number of its parameters.
pub(crate) const EVENTS: [(&str, usize); 18] = [
    ("validating", 3),
    ("before_save", 0),
    ("before_delete", 0),
    ("created", 0),
    ("changed", 3),
    ("saved", 0),
    ("deleted", 0),
    ("restored", 0),
    ("reference_changed", 3),
    ("referenced_by", 2),
    ("no_longer_referenced_by", 2),
    ("relation_added", 1),
    ("relation_removed", 1),
    ("added_to_relation", 1),
    ("removed_from_relation", 1),
    ("document_available", 1),
    ("document_updated", 1),
    ("imported", 1),
];

/// How often a reaction may lead to another.
const MAX_ROUNDS: usize = 16;
/// How many writes the reactions may add: these, and ten for each edit.
const SPARE_WRITES: usize = 200;

/// Why edits cannot stand, and which.
pub struct Blame {
    pub fault: Fault,
    pub causes: Vec<Cause>,
    /// The object whose script it was.
    pub object: ObjectId,
}

/// A happening, with the user's edit that has led to it.
type Traced = (Happening, Cause);

/// Runs the scripts for what has been written, and for what they write in turn, until all is quiet.
/// If it fails, the caller has to undo all of it.
pub fn settle(world: &mut dyn World, happenings: Vec<Happening>) -> Result<(), Box<Blame>> {
    if world.schema().scripts.is_empty() {
        return Ok(());
    }
    let mut writes_left = SPARE_WRITES + 10 * happenings.len();
    let mut round: Vec<Traced> =
        happenings.into_iter().map(|one| (one.clone(), one.cause())).collect();
    let (mut unchecked, mut saved) =
        (BTreeMap::<_, Vec<Traced>>::new(), std::collections::BTreeSet::new());
    for number in 0.. {
        let mut next = Vec::new();
        let mut follow = |world: &mut dyn World,
                          object,
                          cause: &Cause,
                          react: &dyn Fn(&mut dyn World) -> Outcome<()>| {
            world.act_for(cause);
            let followed = react(world).and_then(|()| {
                let effects = world.happenings();
                if !effects.is_empty() && (number >= MAX_ROUNDS || effects.len() > writes_left) {
                    return Err(endless(world, object));
                }
                writes_left -= effects.len();
                next.extend(effects.into_iter().map(|effect| (effect, cause.clone())));
                Ok(())
            });
            followed.map_err(|fault| Box::new(Blame { fault, causes: vec![cause.clone()], object }))
        };
        if round.is_empty() {
            for (object, all) in &unchecked {
                check_whole(world, *object, all)?;
            }
            for (object, all) in std::mem::take(&mut unchecked) {
                if let Some((_, cause)) =
                    all.iter().rfind(|(one, _)| one.reacts).filter(|_| saved.insert(object))
                {
                    follow(world, object, cause, &|world| {
                        tell_unless_deleted(world, object, "saved")
                    })?;
                }
            }
            if next.is_empty() {
                break;
            }
        } else {
            for (happening, cause) in &round {
                follow(world, happening.object, cause, &|world| check(world, happening))?;
            }
            for (happening, cause) in round.iter().filter(|(one, _)| one.reacts) {
                follow(world, happening.object, cause, &|world| react(world, happening))?;
            }
        }
        for traced in std::mem::replace(&mut round, next) {
            if traced.0.field() != Some(&Field::Acceptance) {
                unchecked.entry(traced.0.object).or_default().push(traced);
            }
        }
    }
    Ok(())
}

fn endless(world: &dyn World, id: ObjectId) -> Fault {
    let class = world.object(id).ok().flatten().map(|object| object.class);
    let files: Vec<_> = class
        .into_iter()
        .flat_map(|class| world.schema().lineage(class))
        .filter_map(|class| class.script.as_deref())
        .collect();
    Fault::Overrun(say!("scripts-endless", file = files.join(", ")))
}

/// The fields that the happening gives a value or takes one from, each with the old and the new.
fn values(object: &Object, happening: &Happening) -> Outcome<Vec<(Field, [Option<Value>; 2])>> {
    let mut all = match &happening.edit {
        Some(edit) => vec![(**edit).clone()],
        None => {
            let mut all = Vec::new();
            let own = object
                .record
                .fields()?
                .values()
                .map(|(field, _)| field.clone())
                .collect::<Vec<_>>();
            for field in [Field::Name, Field::Description].into_iter().chain(own) {
                all.extend(object.slot(&field)?.value.map(|value| (field, [None, Some(value)])));
            }
            all
        }
    };
    all.retain(|(field, _)| {
        use Field::*;
        matches!(field, Property(_) | Trait(_) | Position | Name | Description | Parent)
    });
    Ok(all)
}

fn named(
    world: &dyn World,
    class: ClassId,
    field: &Field,
    [old, new]: &[Option<Value>; 2],
) -> Option<[Dynamic; 3]> {
    Some([world.schema().label(class, field)?.into(), dynamic(old.as_ref()), dynamic(new.as_ref())])
}

fn binning(happening: &Happening) -> Option<bool> {
    match happening.edit.as_deref()? {
        (Field::Deleted, [_, Some(Value::Boolean(deleted))]) => Some(*deleted),
        _ => None,
    }
}

fn check(world: &mut dyn World, happening: &Happening) -> Outcome<()> {
    let Some(object) = world.object(happening.object)? else { return Ok(()) };
    if binning(happening) == Some(true) {
        return check_deletion(world, &object);
    }
    if defining(world.schema(), object.class, "validating")?.is_empty() {
        return Ok(());
    }
    for (field, values) in values(&object, happening)? {
        if let Some(arguments) = named(world, object.class, &field, &values) {
            fire(world, &object, "validating", &arguments, Mode::Look, &mut Vec::new())?;
        }
    }
    Ok(())
}

/// What is below an object goes with it, so that is asked too.
fn check_deletion(world: &mut dyn World, object: &Object) -> Outcome<()> {
    fire(world, object, "before_delete", &[], Mode::Look, &mut Vec::new())?;
    if !world.schema().scripts.values().any(|source| source.contains("before_delete")) {
        return Ok(());
    }
    let mut due = world.children(object.id)?;
    while let Some(below) = due.pop() {
        fire(world, &below, "before_delete", &[], Mode::Look, &mut Vec::new())
            .map_err(|fault| fault.on(&below.name))?;
        if below.children + below.documents > 0 {
            due.extend(world.children(below.id)?);
        }
    }
    Ok(())
}

/// A refusal is about the fields that the script has read, so that other edits can stand.
fn check_whole(world: &mut dyn World, id: ObjectId, all: &[Traced]) -> Result<(), Box<Blame>> {
    let mut read = Vec::new();
    let checked =
        world.object(id).and_then(|object| match object.filter(|object| !object.deleted) {
            Some(object) => fire(world, &object, "before_save", &[], Mode::Look, &mut read),
            None => Ok(()),
        });
    checked.map_err(|fault| {
        let was_read =
            |one: &Happening| one.field().is_none_or(|field| read.contains(&(id, field.clone())));
        let any_was = all.iter().any(|(one, _)| was_read(one));
        let causes =
            all.iter().filter(|(one, _)| !any_was || was_read(one)).map(|(_, cause)| cause.clone());
        Box::new(Blame { fault, causes: causes.collect(), object: id })
    })
}

fn react(world: &mut dyn World, happening: &Happening) -> Outcome<()> {
    let Some(object) = world.object(happening.object)? else { return Ok(()) };
    let this = dynamic(Some(&Value::Reference(object.id)));
    let (is_new, binning) = (happening.edit.is_none(), binning(happening));
    match binning {
        Some(deleted) => tell(world, object.id, if deleted { "deleted" } else { "restored" }, &[])?,
        None if is_new => tell(world, object.id, "created", &[])?,
        None => {}
    }
    let is_revised = matches!(happening.field(), Some(Field::Revision(..)));
    if is_revised
        || (is_new && world.schema().has(object.class, walkdown_model::Capability::Document))
    {
        let event = if is_revised { "document_updated" } else { "document_available" };
        [object.id, object.parent]
            .into_iter()
            .try_for_each(|id| tell(world, id, event, std::slice::from_ref(&this)))?;
    }

    let mut changes = values(&object, happening)?;
    let target = world.schema().relation_target(object.class).map(|one| Field::Property(one.id));
    if let Some(target) = target.filter(|_| is_new || binning.is_some()) {
        let (is_gone, linked) = (binning == Some(true), object.slot(&target)?.value);
        tell(
            world,
            object.parent,
            if is_gone { "relation_removed" } else { "relation_added" },
            std::slice::from_ref(&this),
        )?;
        changes.extend(
            (!is_new).then_some((target, if is_gone { [linked, None] } else { [None, linked] })),
        );
    }
    for (field, values) in changes {
        let Some(arguments) = named(world, object.class, &field, &values) else { continue };
        let linked = values.map(|value| value?.as_reference().filter(|_| field != Field::Parent));
        if !is_new && binning.is_none() {
            tell(world, object.id, "changed", &arguments)?;
            if linked != [None, None] {
                tell(world, object.id, "reference_changed", &arguments)?;
            }
        }
        let is_target = world
            .schema()
            .property_of(object.class, &field)
            .is_some_and(|one| one.purpose == Some(Purpose::Target));
        let (events, arguments) = match is_target {
            true => (["removed_from_relation", "added_to_relation"], vec![this.clone()]),
            false => (
                ["no_longer_referenced_by", "referenced_by"],
                vec![this.clone(), arguments[0].clone()],
            ),
        };
        for (event, id) in events.into_iter().zip(linked) {
            id.into_iter().try_for_each(|id| tell(world, id, event, &arguments))?;
        }
    }
    Ok(())
}

pub(crate) fn tell(
    world: &mut dyn World,
    id: ObjectId,
    event: &str,
    arguments: &[Dynamic],
) -> Outcome<()> {
    if !world.schema().scripts.values().any(|source| source.contains(event)) {
        return Ok(());
    }
    world.object(id)?.map_or(Ok(()), |object| {
        fire(world, &object, event, arguments, Mode::Change, &mut Vec::new())
    })
}

fn tell_unless_deleted(world: &mut dyn World, id: ObjectId, event: &str) -> Outcome<()> {
    if world.object(id)?.is_some_and(|object| !object.deleted) {
        tell(world, id, event, &[])
    } else {
        Ok(())
    }
}

/// The bases' scripts run first.
fn fire(
    world: &mut dyn World,
    object: &Object,
    function: &str,
    arguments: &[Dynamic],
    mode: Mode,
    read: &mut Vec<(ObjectId, Field)>,
) -> Outcome<()> {
    defining(world.schema(), object.class, function)?.iter().rev().try_for_each(|file| {
        let call =
            Call { file, function, this: Some(object.id), arguments: arguments.to_vec(), mode };
        let returned = call.run_noting(world, read)?;
        // Its author most likely means no, and the value must not pass for that mistake.
        match mode == Mode::Look && (returned.is_string() || returned.as_bool() == Ok(false)) {
            true => Err(Fault::because(format!(
                "{file}: {function} returns “{returned}”. A check says no with refuse(text)"
            ))),
            false => Ok(()),
        }
    })
}
