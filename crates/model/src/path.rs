//! Finds objects by a path of names, such as `/Stations/FR/Lyon`.

use crate::text::same_name;
use crate::{MAX_DEPTH, ObjectId};

/// All objects that the path fits. `/` is [`ObjectId::TOP`].
///
/// `candidates` gives the children of an object that may have a name, with their real names. A
/// name may itself hold slashes (`Biel/Bienne`), so each way to cut the path is tried. Letter case
/// counts only among children that differ in nothing else.
pub fn resolve_path<E>(
    path: &str,
    mut candidates: impl FnMut(ObjectId, &str) -> Result<Vec<(ObjectId, String)>, E>,
) -> Result<Vec<ObjectId>, E> {
    let mut found = Vec::new();
    let mut open = vec![(ObjectId::TOP, path.strip_prefix('/').unwrap_or(path))];
    while let Some((parent, rest)) = open.pop() {
        if rest.is_empty() {
            found.push(parent);
            continue;
        }
        let cuts = rest.match_indices('/').map(|(at, _)| at).take(MAX_DEPTH).chain([rest.len()]);
        for cut in cuts {
            let name = &rest[..cut];
            let mut children = candidates(parent, name)?;
            let exact = children.iter().any(|(_, real)| real == name);
            children.retain(|(_, real)| if exact { real == name } else { same_name(real, name) });
            open.extend(children.iter().map(|(id, _)| (*id, rest.get(cut + 1..).unwrap_or(""))));
        }
    }
    found.sort();
    found.dedup();
    Ok(found)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn resolve(path: &str) -> Vec<u8> {
        let id = |number: u8| ObjectId::from_bytes([number; 16]);
        let tree = [(1, 0, "CH"), (2, 1, "Biel/Bienne"), (3, 1, "Bern"), (4, 1, "Bern")];
        let children = |parent, _: &str| {
            let rows = tree.iter().filter(|row| id(row.1) == parent);
            Ok::<_, ()>(rows.map(|row| (id(row.0), row.2.to_owned())).collect())
        };
        resolve_path(path, children).unwrap().iter().map(|id| id.bytes()[0]).collect()
    }

    #[test]
    fn a_path_gives_every_object_that_it_fits() {
        assert_eq!(resolve("/"), [0]);
        assert_eq!(resolve("/ch/"), [1]);
        assert_eq!(resolve("/CH/Biel/Bienne"), [2]);
        assert_eq!(resolve("/CH/Bern"), [3, 4]);
        assert!(resolve("/CH/Biel").is_empty());
    }
}
