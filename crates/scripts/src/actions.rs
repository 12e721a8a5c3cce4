//! Carries actions out.

use walkdown_model::{ClassAction, ClassId, Object, ObjectId, Value};
use walkdown_words::say;

use crate::call::{Call, Mode, defining};
use crate::values::{dynamic, json};
use crate::{Fault, Outcome, World};

/// What an action has returned.
#[derive(Default)]
pub struct Returned(pub serde_json::Value);

impl Returned {
    /// For a user to read.
    pub fn text(&self) -> Option<String> {
        (!self.0.is_null())
            .then(|| self.0.as_str().map_or_else(|| self.0.to_string(), String::from))
    }
}

/// Whether the action's condition holds for the object.
pub fn applies(world: &mut dyn World, action: &ClassAction, object: &Object) -> Outcome<bool> {
    let Some(function) = &action.when else { return Ok(true) };
    let file = nearest(world, object.class, function)?;
    let call = Call {
        file: &file,
        function,
        this: Some(object.id),
        arguments: Vec::new(),
        mode: Mode::Look,
    };
    Ok(call.run(world)?.as_bool() == Ok(true))
}

/// Runs an action on an object, or one on a class on [`ObjectId::TOP`], and gives what it returns.
/// `groups` are the user's. What it has changed is yet to be settled.
pub fn perform(
    world: &mut dyn World,
    groups: &[String],
    name: &str,
    id: ObjectId,
    arguments: &[(String, Value)],
) -> Outcome<Returned> {
    let object = match id {
        ObjectId::TOP => None,
        _ => Some(world.object(id)?.ok_or(Fault::Refused(say!("script-object-missing")))?),
    };
    let class = object.as_ref().map(|object| object.class);
    let named = world.schema().action_named(class, name)?.clone();
    let unfit = || Fault::Refused(say!("action-does-not-apply", action = &named.label));
    let owner = world
        .schema()
        .actions(class)
        .into_iter()
        .find(|(_, one)| **one == named)
        .ok_or_else(unfit)?
        .0;
    if !named.is_for(world.asker()?.user, groups) {
        return Err(Fault::Refused(say!("action-not-yours", action = &named.label)));
    }
    if let Some(object) = &object
        && !applies(world, &named, object)?
    {
        return Err(unfit());
    }
    let arguments = named.values(arguments)?.iter().map(|one| dynamic(one.as_ref())).collect();
    let file = nearest(world, class.unwrap_or(owner), &named.name)?;
    let call = Call {
        file: &file,
        function: &named.name,
        this: object.map(|object| object.id),
        arguments,
        mode: Mode::Change,
    };
    Ok(Returned(json(&call.run(world)?)))
}

fn nearest(world: &dyn World, class: ClassId, function: &str) -> Outcome<String> {
    let found = defining(world.schema(), class, function)?.into_iter().next();
    found.ok_or_else(|| Fault::because(format!("No script has the function {function}")))
}
