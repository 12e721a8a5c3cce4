//! The project as scripts see it: with one user's rights.

mod actions;
mod imports;

use std::ops::ControlFlow::Continue;

use jiff::Timestamp;
use walkdown_model::text::sort_key;
use walkdown_model::{Access, Asker, ClassId, Creation, Field, Object, ObjectId, Schema, Value};
use walkdown_scripts::{Fault, Happening, Outcome, World, settle};

pub(crate) use self::actions::Failing;
pub use self::actions::RunAction;
use crate::caller::Editor;
use crate::error::Result;
use crate::sight::Sight;
use crate::store::Reader;

/// For scripts that only look.
#[derive(Clone, Copy)]
pub(crate) struct Onlooker<'a> {
    pub store: &'a dyn Reader,
    pub schema: &'a Schema,
    pub access: &'a Access,
    pub now: Timestamp,
}

impl<'a> Onlooker<'a> {
    pub(crate) fn sight(&self) -> Result<Sight<'a>> {
        Sight::with(self.store, self.access.clone())
    }
}

impl World for Onlooker<'_> {
    fn schema(&self) -> &Schema {
        self.schema
    }

    fn asker(&self) -> Outcome<Asker<'_>> {
        Ok(Asker { user: &self.access.user, clock: self.now.into() })
    }

    fn object(&self, id: ObjectId) -> Outcome<Option<Object>> {
        Ok(self.sight()?.find(id)?)
    }

    fn children(&self, id: ObjectId) -> Outcome<Vec<Object>> {
        Ok(self.sight()?.children(id)?)
    }

    fn resolve(&self, path: &str) -> Outcome<Vec<ObjectId>> {
        Ok(self.sight()?.resolve(path)?)
    }

    fn all(&self, classes: &[ClassId]) -> Outcome<Vec<ObjectId>> {
        let mut found = Vec::new();
        self.sight()?.walk(ObjectId::TOP, |sight, object, in_bin| {
            if !in_bin && classes.contains(&object.class) && sight.knows(object.id)? {
                found.push((sort_key(&object.name), object.id));
            }
            Ok(Continue(()))
        })?;
        found.sort();
        Ok(found.into_iter().map(|(_, id)| id).collect())
    }
}

impl Editor<'_, '_> {
    /// Runs the scripts for all that has been written since they last ran.
    pub(crate) fn settle(&mut self) -> Outcome<()> {
        let happenings = self.happenings();
        settle(self, happenings).map_err(|blame| blame.fault)
    }

    fn onlooker(&self) -> Onlooker<'_> {
        Onlooker {
            store: self.tree.store(),
            schema: &self.tree.schema,
            access: &self.access,
            now: self.sender.now,
        }
    }
}

impl World for Editor<'_, '_> {
    fn schema(&self) -> &Schema {
        &self.tree.schema
    }

    fn asker(&self) -> Outcome<Asker<'_>> {
        Ok(Asker { user: &self.access.user, clock: self.sender.now.into() })
    }

    fn object(&self, id: ObjectId) -> Outcome<Option<Object>> {
        self.onlooker().object(id)
    }

    fn children(&self, id: ObjectId) -> Outcome<Vec<Object>> {
        self.onlooker().children(id)
    }

    fn resolve(&self, path: &str) -> Outcome<Vec<ObjectId>> {
        self.onlooker().resolve(path)
    }

    fn all(&self, classes: &[ClassId]) -> Outcome<Vec<ObjectId>> {
        self.onlooker().all(classes)
    }

    fn set(&mut self, object: &Object, field: Field, value: Option<Value>) -> Outcome<()> {
        Editor::set(self, object.id, object.version, field, value).map_err(Fault::from)
    }

    fn create(&mut self, new: Creation) -> Outcome<ObjectId> {
        let id = uuid::Uuid::now_v7().into();
        Editor::create(self, id, new)?;
        Ok(id)
    }

    fn happenings(&mut self) -> Vec<Happening> {
        self.tree.journal.take()
    }
}
