//! Checks a model's scripts before it is stored.

use walkdown_model::text::{counted, same_name};
use walkdown_model::{BUILT_IN_NAMES, Class, Schema};

use crate::LIBRARY;
use crate::derived::DISPLAY_NAME;
use crate::engine::Compiled;
use crate::events::EVENTS;
use crate::imports::IMPORT_EVENTS;

/// Gives warnings, or why the scripts cannot work.
pub fn check(schema: &Schema) -> Result<Vec<String>, String> {
    if schema.scripts.is_empty()
        && schema.classes.iter().all(|class| wanted(schema, class).is_empty())
    {
        return Ok(Vec::new());
    }
    let compiled = Compiled::of(schema).map_err(|fault| fault.words().to_string())?;
    let fits = |file: &str, function: &str, count: usize| match compiled
        .arities(file, function)
        .iter()
        .find(|found| **found != count)
    {
        Some(found) => {
            let wanted = counted(count as u64, "parameter");
            Err(format!("{file}: {function} has to take {wanted}, not {found}"))
        }
        None => Ok(()),
    };
    IMPORT_EVENTS.iter().try_for_each(|(event, count)| fits(LIBRARY, event, *count))?;
    let (mut warnings, mut called) = (Vec::new(), vec![DISPLAY_NAME]);
    called.extend(EVENTS.map(|(event, _)| event));
    for class in &schema.classes {
        let files: Vec<_> =
            schema.lineage(class.id).filter_map(|class| class.script.as_deref()).collect();
        for file in &files {
            EVENTS
                .iter()
                .chain(&[(DISPLAY_NAME, 0)])
                .try_for_each(|(event, count)| fits(file, event, *count))?;
        }
        for (function, count) in wanted(schema, class) {
            let file = files.iter().find(|file| !compiled.arities(file, function).is_empty());
            fits(
                file.ok_or(format!("{}: Its script has no function {function}", class.name))?,
                function,
                count,
            )?;
            called.push(function);
        }
    }
    for (file, ast) in compiled.files.iter().filter(|(file, _)| *file != LIBRARY) {
        let is_idle =
            |name: &&str| !called.contains(name) && schema.scripts[file].matches(name).count() == 1;
        let idle = ast.iter_functions().map(|function| function.name).filter(is_idle);
        warnings.extend(idle.map(|name| {
            format!("{file}: {name} is no event, action or computed property, and nothing calls it")
        }));
    }
    for (file, source) in &schema.scripts {
        let is_missing = |name: &&str| compiled.arities(LIBRARY, name).is_empty();
        let missing = enclosed(source, "library::", "(").filter(is_missing);
        warnings.extend(missing.map(|name| format!("{file} calls {name}, which {LIBRARY} lacks")));
        let unknown = enclosed(source, "this[\"", "\"]").filter(|name| !is_property(schema, name));
        warnings.extend(unknown.map(|name| format!("{file} names {name}, which no class has")));
    }
    Ok(warnings)
}

/// The plain names that stand between these texts. It also finds those in comments.
fn enclosed<'a>(source: &'a str, start: &'a str, end: &'a str) -> impl Iterator<Item = &'a str> {
    let names = source.split(start).skip(1).filter_map(move |rest| Some(rest.split_once(end)?.0));
    names.filter(|name| name.chars().all(|c| c.is_alphanumeric() || matches!(c, '_' | ' ')))
}

fn is_property(schema: &Schema, name: &str) -> bool {
    schema.all_classes().any(|class| schema.property_named(class.id, name).is_some())
        || BUILT_IN_NAMES.iter().chain(&["Position"]).any(|known| same_name(known, name))
}

/// The functions that the class's properties and actions name, each with its number of parameters.
fn wanted<'a>(schema: &'a Schema, class: &Class) -> Vec<(&'a str, usize)> {
    let computed =
        schema.properties(class.id).filter_map(|one| Some((one.computed.as_deref()?, 0)));
    let on_class =
        schema.class(class.id).into_iter().flat_map(|own| &own.actions).filter(|one| one.on_class);
    let actions =
        schema.actions(Some(class.id)).into_iter().map(|(_, action)| action).chain(on_class);
    let functions = actions.flat_map(|one| {
        [(one.name.as_str(), one.parameters.len())]
            .into_iter()
            .chain(one.when.as_deref().map(|when| (when, 0)))
    });
    computed.chain(functions).collect()
}
