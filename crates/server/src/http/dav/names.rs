//! Gives objects names that a file system takes, and finds them by those.
//!
//! An object goes by its own name, unless an older sibling has that or it would not do as a file's.
//! It then gets the end of its id, as in `Biel_Bienne ~1a2b3c4d`.

use std::collections::HashSet;

use walkdown_model::{Capability, ClassId, Object, ObjectId, Schema};

use crate::error::Result;
use crate::sight::Sight;

const MAX_BYTES: usize = 200;

/// The children that are folders or files, oldest first.
pub(super) fn list(
    sight: &mut Sight,
    schema: &Schema,
    parent: ObjectId,
) -> Result<Vec<(String, Object)>> {
    let children = sight.children(parent)?;
    named(schema, children)
}

pub(super) fn find(
    sight: &mut Sight,
    schema: &Schema,
    parent: ObjectId,
    name: &str,
) -> Result<Option<Object>> {
    // Letter case counts, since the library's locks go by the path as it is spelled.
    let pick = |all: Vec<(String, Object)>| {
        all.into_iter().find(|(other, _)| other == name).map(|(_, object)| object)
    };
    let namesakes = sight.store.children_like(parent, name)?.into_iter();
    let namesakes =
        namesakes.filter_map(|(id, _)| sight.find(id).transpose()).collect::<Result<_>>()?;
    match pick(named(schema, namesakes)?) {
        None if name.contains(" ~") => list(sight, schema, parent).map(pick),
        found => Ok(found),
    }
}

fn named(schema: &Schema, mut siblings: Vec<Object>) -> Result<Vec<(String, Object)>> {
    siblings.sort_by(|a, b| a.place.cmp(&b.place));
    let (mut taken, mut all) = (HashSet::new(), Vec::new());
    for object in siblings.into_iter().filter(|object| object.class != ClassId::MARK) {
        let file = object.record.fields()?.current_revision().map(|current| current.file.name);
        if file.is_none() && schema.has(object.class, Capability::Document) {
            continue;
        }
        let ending = ending(file.as_deref().unwrap_or_default());
        let has_ending = object.name.to_lowercase().ends_with(&ending.to_lowercase());
        let is_fit = is_clean(&object.name) && file.is_none_or(|file| suits(&object.name, &file));
        let name = match is_fit && taken.insert(object.name.to_lowercase()) {
            true => object.name.clone(),
            false => {
                let end =
                    object.name.len().saturating_sub(if has_ending { ending.len() } else { 0 });
                let stem = &object.name[..object.name.floor_char_boundary(end.min(MAX_BYTES))];
                format!("{} ~{}{ending}", clean(stem), &object.id.to_string()[28..])
            }
        };
        all.push((name, object));
    }
    Ok(all)
}

/// Whether a document's name tells programs what it is: by its file's ending, or by another.
pub(super) fn suits(name: &str, file: &str) -> bool {
    let own = ending(name);
    own.eq_ignore_ascii_case(&ending(file))
        || ending(file).is_empty()
        || ((2..=5).contains(&own.len()) && own[1..].bytes().all(|byte| byte.is_ascii_alphabetic()))
}

/// With its point.
fn ending(name: &str) -> String {
    name.rfind('.').map(|at| clean(&name[at..])).unwrap_or_default()
}

pub(super) fn is_clean(name: &str) -> bool {
    clean(name) == name
        && name.len() <= MAX_BYTES
        && !name.ends_with(['.', ' '])
        && !name.starts_with(' ')
}

fn clean(name: &str) -> String {
    name.replace(|letter: char| letter.is_control() || r#"/\:*?"<>|"#.contains(letter), "_")
}
