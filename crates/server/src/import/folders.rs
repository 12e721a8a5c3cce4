//! Finds or creates the folders that imported rows go under.

use std::collections::HashMap;

use walkdown_model::text::same_name;
use walkdown_model::{ClassId, Creation, ObjectId};

use crate::admin::{find_object, object};
use crate::error::{Result, refuse};
use crate::store::SourceRow;
use crate::tree::Tree;

const FOLDER_CLASS: &str = "Folder";
const MAX_KNOWN: usize = 10_000;

/// The object with this path or UUID. The part of a path that does not exist is created.
pub(crate) fn at_path(tree: &mut Tree, path: &str) -> Result<ObjectId> {
    if path.parse::<ObjectId>().is_ok() {
        return holder(tree, object(tree.store(), path)?);
    }
    let names: Vec<&str> = path.split('/').map(str::trim).filter(|n| !n.is_empty()).collect();
    let mut existing = names.len();
    let start = loop {
        match find_object(tree.store(), &format!("/{}", names[..existing].join("/")))? {
            Some(found) => break found,
            None => existing -= 1,
        }
    };
    names[existing..]
        .iter()
        .try_fold(holder(tree, start)?, |parent, name| folder(tree, parent, name))
}

fn holder(tree: &Tree, id: ObjectId) -> Result<ObjectId> {
    match tree.store().object(id)?.filter(|object| tree.schema.is_attached(object.class)) {
        Some(attached) => {
            refuse(format!("Nothing can be imported below the document {}", attached.name))
        }
        None => Ok(id),
    }
}

/// The folders of a register's groups. Each stays its group's if users rename, move or delete it.
pub(super) struct Groups {
    register: u32,
    known: HashMap<String, ObjectId>,
}

impl Groups {
    pub(super) fn new(register: u32) -> Self {
        Self { register, known: HashMap::new() }
    }

    pub(super) fn folder(
        &mut self,
        tree: &mut Tree,
        parent: ObjectId,
        name: &str,
    ) -> Result<ObjectId> {
        // Cells are trimmed, so no row's key starts with a space.
        let key = format!(" {parent} {name}");
        if let Some(id) = self.known.get(&key) {
            return Ok(*id);
        }
        let object = match tree.store().source_row(self.register, &key)? {
            Some(earlier) => earlier.object,
            None => {
                let object = folder(tree, parent, name)?;
                tree.writer().put_source_row(self.register, &key, &SourceRow::of(object))?;
                object
            }
        };
        if self.known.len() == MAX_KNOWN {
            self.known.clear();
        }
        self.known.insert(key, object);
        Ok(object)
    }
}

/// The folder of this name. A row that happens to have the same name is not one.
fn folder(tree: &mut Tree, parent: ObjectId, name: &str) -> Result<ObjectId> {
    let class = folder_class(tree);
    for (id, real) in tree.store().children_like(parent, name)? {
        if same_name(&real, name) && tree.existing(id)?.class == class {
            return Ok(id);
        }
    }
    tree.add(&Creation { parent, class, name: name.to_owned(), values: Vec::new() })
}

fn folder_class(tree: &mut Tree) -> ClassId {
    tree.schema.class_named(FOLDER_CLASS).map(|class| class.id).unwrap_or_else(|| {
        let class = tree.schema.add_class(FOLDER_CLASS);
        class.icon = Some("folder".into());
        class.id
    })
}
