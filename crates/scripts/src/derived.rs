//! What scripts work out and nobody sets: computed properties, display names, parts of messages.

use walkdown_model::{Asker, ClassId, Field, Object, ObjectId, Schema, Slot, Value};

use crate::call::{Call, Mode, defines, defining};
use crate::values::{dynamic, value, value_for};
use crate::{Fault, LIBRARY, Outcome, World};

pub(crate) const DISPLAY_NAME: &str = "display_name";

/// A computed value is stored with its object, so it may depend on nothing else.
struct Alone<'a>(&'a Schema, &'a Object);

fn beyond<T>() -> Outcome<T> {
    Err(Fault::because("A computed property may use only its object's own values"))
}

impl World for Alone<'_> {
    fn schema(&self) -> &Schema {
        self.0
    }

    fn asker(&self) -> Outcome<Asker<'_>> {
        beyond()
    }

    fn object(&self, id: ObjectId) -> Outcome<Option<Object>> {
        if id == self.1.id { Ok(Some(self.1.clone())) } else { beyond() }
    }

    fn children(&self, _: ObjectId) -> Outcome<Vec<Object>> {
        beyond()
    }

    fn resolve(&self, _: &str) -> Outcome<Vec<ObjectId>> {
        beyond()
    }

    fn all(&self, _: &[ClassId]) -> Outcome<Vec<ObjectId>> {
        beyond()
    }
}

/// Works out the object's computed properties: those of its bases first, and each class's in order.
pub fn compute(schema: &Schema, object: &mut Object) -> Outcome<()> {
    if schema.scripts.is_empty() {
        return Ok(());
    }
    let classes: Vec<_> = schema.lineage(object.class).collect();
    for property in classes.into_iter().rev().flat_map(|class| &class.properties) {
        let Some(function) = &property.computed else { continue };
        let Some(file) = defining(schema, object.class, function)?.into_iter().next() else {
            continue;
        };
        let call = Call {
            file: &file,
            function,
            this: Some(object.id),
            arguments: Vec::new(),
            mode: Mode::Look,
        };
        let found = call.run(&mut Alone(schema, object))?;
        // A division by zero has no result, and is no reason to refuse the zero.
        let is_undefined = found.as_float().is_ok_and(|number| !number.is_finite());
        let value = if is_undefined { None } else { value_for(property, &found)? };
        value.iter().try_for_each(|value| property.check(value))?;
        let field = Field::Property(property.id);
        if object.slot(&field)?.value != value {
            object.set([(field, Slot { value, ..Slot::default() })])?;
        }
    }
    Ok(())
}

/// What the object's script calls it, if anything.
pub fn display_name(world: &mut dyn World, object: &Object) -> Outcome<Option<String>> {
    let Some(file) = defining(world.schema(), object.class, DISPLAY_NAME)?.into_iter().next()
    else {
        return Ok(None);
    };
    let call = Call {
        file: &file,
        function: DISPLAY_NAME,
        this: Some(object.id),
        arguments: Vec::new(),
        mode: Mode::Look,
    };
    Ok(value(&call.run(world)?)?.map(|name| name.to_string()))
}

pub fn has_library_function(schema: &Schema, function: &str) -> bool {
    defines(schema, LIBRARY, function).unwrap_or(false)
}

/// Calls a function of the library that may only look, with `this` as its object.
pub fn library_function(
    world: &mut dyn World,
    function: &str,
    this: ObjectId,
    arguments: &[Option<Value>],
) -> Outcome<Option<Value>> {
    let arguments = arguments.iter().map(|one| dynamic(one.as_ref())).collect();
    value(
        &Call { file: LIBRARY, function, this: Some(this), arguments, mode: Mode::Look }
            .run(world)?,
    )
}
