//! Finds or creates the folders that imported rows go under.

use std::collections::HashMap;

use walkdown_model::text::same_name;
use walkdown_model::{ClassId, ObjectId, resolve_path};

use crate::error::{Result, refuse};
use crate::tree::{NewObject, Tree};

const FOLDER_CLASS: &str = "Folder";

#[derive(Default)]
pub(super) struct Folders {
    known: HashMap<(ObjectId, String), ObjectId>,
}

impl Folders {
    /// The object with this path or UUID. The part of a path that does not exist is created.
    pub(super) fn at_path(&mut self, tree: &mut Tree, path: &str) -> Result<ObjectId> {
        if let Ok(id) = path.parse() {
            let found = tree.store().place(id)?;
            return found.map_or_else(|| refuse(format!("There is no object {id}")), |_| Ok(id));
        }
        let names: Vec<&str> = path.split('/').map(str::trim).filter(|n| !n.is_empty()).collect();
        let mut existing = names.len();
        let start = loop {
            let known = format!("/{}", names[..existing].join("/"));
            match resolve_path(&known, |parent, name| tree.store().children_like(parent, name))?[..]
            {
                [] => existing -= 1,
                [one] => break one,
                ref several => {
                    let ids: Vec<_> = several.iter().map(ToString::to_string).collect();
                    return refuse(format!("{known} fits several objects: {}", ids.join(", ")));
                }
            }
        };
        names[existing..].iter().try_fold(start, |parent, name| self.child(tree, parent, name))
    }

    /// The folder of this name. A row that happens to have the same name is not one.
    pub(super) fn child(
        &mut self,
        tree: &mut Tree,
        parent: ObjectId,
        name: &str,
    ) -> Result<ObjectId> {
        let key = (parent, name.to_owned());
        if let Some(id) = self.known.get(&key) {
            return Ok(*id);
        }
        let class = folder_class(tree);
        let mut found = None;
        for (id, real) in tree.store().children_like(parent, name)? {
            if same_name(&real, name) && tree.store().object(id)?.is_some_and(|o| o.class == class)
            {
                found = Some(id);
            }
        }
        let id = match found {
            Some(id) => id,
            None => tree.create(NewObject {
                parent,
                class,
                name: name.to_owned(),
                description: String::new(),
                values: Vec::new(),
            })?,
        };
        self.known.insert(key, id);
        Ok(id)
    }
}

fn folder_class(tree: &mut Tree) -> ClassId {
    tree.schema.class_named(FOLDER_CLASS).map(|class| class.id).unwrap_or_else(|| {
        let class = tree.schema.add_class(FOLDER_CLASS);
        class.icon = Some("folder".into());
        class.id
    })
}
