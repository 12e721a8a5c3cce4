//! Objects, for scripts.

use rhai::{Array, Dynamic, Engine, EvalAltResult, Map, Position};
use walkdown_model::text::same_name;
use walkdown_model::{
    BUILT_IN_NAMES, ClassId, Creation, Field, Object, ObjectId, Schema, Unpacked, Value,
};
use walkdown_words::say;

use crate::call::{Answer, Refusal, check_may_change, in_world, note_read, note_use};
use crate::engine::MAX_ITEMS;
use crate::values::{dynamic, value, value_for};
use crate::{Fault, Outcome, World};

/// Each use reads the object anew, so a script sees what it has changed.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Handle(pub ObjectId);

pub(crate) fn register(engine: &mut Engine) {
    engine
        .register_type_with_name::<Handle>("object")
        .register_indexer_get(|this: &mut Handle, name: &str| {
            this.with(|world, object| get(world, &object, name))
        })
        .register_indexer_set(|this: &mut Handle, name: &str, new: Dynamic| {
            this.with(|world, object| set(world, &object, name, &new))
        })
        .register_fn("==", |a: Handle, b: Handle| a == b)
        .register_fn("!=", |a: Handle, b: Handle| a != b)
        .register_fn("to_string", |this: &mut Handle| this.with(|_, object| Ok(object.name)))
        .register_fn("id", |this: Handle| this.0.to_string())
        .register_fn("exists", |this: Handle| {
            in_world(|world| Ok(world.object(this.0)?.is_some_and(|object| !object.deleted)))
        })
        .register_fn("is_a", |this: Handle, name: &str| {
            this.with(|world, object| {
                let wanted = class_named(world.schema(), name)?;
                Ok(world.schema().derives_from(object.class, wanted))
            })
        })
        .register_fn("children", |this: Handle| below(this, false))
        .register_fn("documents", |this: Handle| below(this, true))
        .register_fn("get_trait", |this: Handle, name: &str| {
            this.with(|_, object| {
                let field = trait_named(&object, name)?;
                note_read(object.id, field.clone());
                Ok(dynamic(object.slot(&field)?.value.as_ref()))
            })
        })
        .register_fn("set_trait", |this: Handle, name: &str, new: Dynamic| {
            this.with(|world, object| {
                write(world, &object, trait_named(&object, name)?, value(&new)?)
            })
        })
        .register_fn("create", |this: Handle, class: &str, name: &str| {
            create(this, class, name, Map::new())
        })
        .register_fn("create", create)
        .register_fn("delete", |this: Handle| {
            this.with(|world, object| {
                write(world, &object, Field::Deleted, Some(Value::Boolean(true)))
            })
        })
        .register_fn("find", find)
        .register_fn("objects_of", objects_of)
        .register_fn("user", || in_world(|world| Ok(world.asker()?.user.name.clone())))
        .register_fn("refuse", |why: &str| -> Answer<()> {
            Err(EvalAltResult::ErrorRuntime(Dynamic::from(Refusal(why.into())), Position::NONE)
                .into())
        });
}

impl Handle {
    fn with<T>(self, work: impl FnOnce(&mut dyn World, Object) -> Outcome<T>) -> Answer<T> {
        in_world(|world| {
            note_use(self.0);
            let object =
                world.object(self.0)?.ok_or(Fault::Refused(say!("script-object-missing")))?;
            work(world, object)
        })
    }
}

/// An unknown name is an error and not an empty value, so that a misspelt rule does not pass all.
fn field_named(schema: &Schema, class: ClassId, name: &str) -> Outcome<Option<Field>> {
    if let Some(property) = schema.property_named(class, name) {
        return Ok(Some(Field::Property(property.id)));
    }
    let own = [
        ("Name", Field::Name),
        ("Description", Field::Description),
        ("Parent", Field::Parent),
        ("Position", Field::Position),
    ];
    match own.into_iter().find(|(known, _)| same_name(known, name.trim_start_matches('$'))) {
        Some((_, field)) => Ok(Some(field)),
        None if BUILT_IN_NAMES.iter().any(|known| same_name(known, name)) => Ok(None),
        None => {
            let class = schema.class(class).map_or("", |class| &class.name);
            Err(Fault::because(format!("{class} has no property “{name}”")))
        }
    }
}

fn shown(
    schema: &Schema,
    object: &Object,
    name: &str,
    field: Option<&Field>,
) -> Outcome<Option<Value>> {
    Ok(match field {
        Some(Field::Property(_)) | None => Unpacked::new(schema, object)?.named(name),
        Some(own) => object.slot(own)?.value,
    })
}

fn get(world: &dyn World, object: &Object, name: &str) -> Outcome<Dynamic> {
    let field = field_named(world.schema(), object.class, name)?;
    field.iter().for_each(|field| note_read(object.id, field.clone()));
    Ok(dynamic(shown(world.schema(), object, name, field.as_ref())?.as_ref()))
}

fn set(world: &mut dyn World, object: &Object, name: &str, new: &Dynamic) -> Outcome<()> {
    let (schema, given) = (world.schema(), value(new)?);
    let field = field_named(schema, object.class, name)?;
    // Rhai writes back what a method was called on, also where nothing may be changed.
    if value(&dynamic(shown(schema, object, name, field.as_ref())?.as_ref()))? == given {
        return Ok(());
    }
    let field = field.ok_or_else(|| Fault::Refused(say!("read-only", name = name)))?;
    let new = typed(schema, object.class, &field, new)?;
    write(world, object, field, new)
}

fn typed(schema: &Schema, class: ClassId, field: &Field, new: &Dynamic) -> Outcome<Option<Value>> {
    use walkdown_model::{Property, PropertyId, ValueType};
    match (schema.property_of(class, field), field) {
        (Some(property), _) if property.needs_password => {
            Err(Fault::Refused(say!("needs-password", name = &property.name)))
        }
        (Some(property), _) => value_for(property, new),
        (None, Field::Parent) => Ok(value(new)?.or(Some(Value::Reference(ObjectId::TOP)))),
        (None, Field::Position) => {
            value_for(&Property::new(PropertyId(0), "Position", ValueType::Position), new)
        }
        (None, _) => Ok(value(new)?.map(|value| Value::Text(value.to_string()))),
    }
}

fn write(world: &mut dyn World, object: &Object, field: Field, new: Option<Value>) -> Outcome<()> {
    check_may_change()?;
    if object.slot(&field)?.value == new { Ok(()) } else { world.set(object, field, new) }
}

fn trait_named(object: &Object, name: &str) -> Outcome<Field> {
    Ok(Field::Trait(
        object.record.fields()?.trait_named(name).map_or(name.trim(), |(own, _)| own).into(),
    ))
}

fn class_named(schema: &Schema, name: &str) -> Outcome<ClassId> {
    schema
        .class_named(name)
        .map(|class| class.id)
        .ok_or_else(|| Fault::because(format!("There is no class {name}")))
}

fn create(parent: Handle, class: &str, name: &str, given: Map) -> Answer<Handle> {
    in_world(|world| {
        check_may_change()?;
        let (schema, mut values) = (world.schema(), Vec::new());
        let class = class_named(schema, class)?;
        for (name, new) in &given {
            let field = field_named(schema, class, name)?
                .ok_or_else(|| Fault::Refused(say!("read-only", name = name.as_str())))?;
            values.extend(typed(schema, class, &field, new)?.map(|value| (field, value)));
        }
        world
            .create(Creation { parent: parent.0, class, name: name.trim().into(), values })
            .map(Handle)
    })
}

fn below(parent: Handle, attached: bool) -> Answer<Array> {
    in_world(|world| {
        let all = world.children(parent.0)?.into_iter();
        handles(
            all.filter(|one| world.schema().is_attached(one.class) == attached)
                .map(|one| one.id)
                .collect(),
        )
    })
}

fn find(path: &str) -> Answer<Dynamic> {
    in_world(|world| {
        let found = match path.parse() {
            Ok(id) => Vec::from_iter(world.object(id)?.map(|object| object.id)),
            Err(_) => world.resolve(path)?,
        };
        match found[..] {
            [] => Ok(Dynamic::UNIT),
            [one] => Ok(Dynamic::from(Handle(one))),
            _ => Err(Fault::because(format!("{path} fits several objects"))),
        }
    })
}

fn objects_of(class: &str) -> Answer<Array> {
    in_world(|world| {
        let (schema, base) = (world.schema(), class_named(world.schema(), class)?);
        let derives = |class: &ClassId| schema.derives_from(*class, base);
        handles(
            world.all(
                &schema.all_classes().map(|class| class.id).filter(derives).collect::<Vec<_>>(),
            )?,
        )
    })
}

fn handles(ids: Vec<ObjectId>) -> Outcome<Array> {
    if ids.len() > MAX_ITEMS {
        return Err(Fault::Refused(say!("script-too-many-objects", most = MAX_ITEMS)));
    }
    Ok(ids.into_iter().map(|id| Dynamic::from(Handle(id))).collect())
}
