//! Looks for objects among those that a user may see.

use std::ops::ControlFlow::{self, Break, Continue};

use walkdown_model::{
    Asker, Clock, Found, Object, ObjectId, Place, Query, Run, Schema, resolve_path,
};
use walkdown_protocol::RefusalKind;
use walkdown_words::say;

use crate::error::{Error, Result};
use crate::sight::Sight;

/// One that is hidden gets the same refusal as one that does not exist.
fn missing() -> Error {
    RefusalKind::NotFound.because(say!("server-no-such-object")).into()
}

impl Sight<'_> {
    pub(crate) fn place(&mut self, id: ObjectId) -> Result<Place> {
        match self.store.place(id)? {
            Some(place) if self.knows(id)? => Ok(place),
            _ => Err(missing()),
        }
    }

    pub(crate) fn object(&mut self, id: ObjectId) -> Result<Object> {
        self.find(id)?.ok_or_else(missing)
    }

    pub(crate) fn find(&mut self, id: ObjectId) -> Result<Option<Object>> {
        self.store.object(id)?.map_or(Ok(None), |object| self.show(object))
    }

    /// All objects that a path of names fits.
    pub(crate) fn resolve(&mut self, path: &str) -> Result<Vec<ObjectId>> {
        let (store, mut found) = (self.store, Vec::new());
        for id in resolve_path(path, |parent, name| store.children_like(parent, name))? {
            found.extend(self.knows(id)?.then_some(id));
        }
        Ok(found)
    }

    /// The children and documents outside the bin, by name.
    pub(crate) fn children(&mut self, parent: ObjectId) -> Result<Vec<Object>> {
        self.place(parent)?;
        let children = self.store.children(parent)?.into_iter();
        children.filter_map(|child| self.show(child).transpose()).collect()
    }

    /// Visits an object and all below it in tree order, hidden or not, with whether it is in the bin.
    pub(crate) fn walk(
        &mut self,
        root: ObjectId,
        mut visit: impl FnMut(&mut Self, Object, bool) -> Result<ControlFlow<()>>,
    ) -> Result<()> {
        let (store, place) = (self.store, self.place(root)?);
        let mut binned = store.lineage(root)?.iter().any(|one| one.deleted).then(|| place.clone());
        store.scan(&place, &place.end(), &mut |object| {
            binned.take_if(|binned| !binned.contains(&object.place));
            if object.deleted {
                binned.get_or_insert_with(|| object.place.clone());
            }
            visit(self, object, binned.is_some())
        })
    }

    pub(crate) fn run(&mut self, query: &Query, schema: &Schema, clock: Clock) -> Result<Found> {
        let user = self.access.user.clone();
        let mut run = Run::new(query, schema, &Asker { user: &user, clock })?;
        self.walk(run.under, |sight, object, in_bin| {
            let is_wanted = object.id != run.under && run.wants(object.class);
            match is_wanted.then(|| sight.show(object)).transpose()?.flatten() {
                Some(shown) if !run.offer(&shown, in_bin)? => Ok(Break(())),
                _ => Ok(Continue(())),
            }
        })?;
        Ok(run.finish())
    }
}
