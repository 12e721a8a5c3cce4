//! Every write that devices can see goes through here, which keeps versions, places and counts.

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};
use uuid::Uuid;
use walkdown_model::{
    Capability, ClassId, Field, Fields, MAX_DEPTH, Object, ObjectId, Place, Schema, Value, Version,
};
use walkdown_protocol::Point;

use crate::error::{Error, Result, refuse};
use crate::store::{Reader, Setting, Store, Writer};

/// The version at which devices last needed a new [`walkdown_protocol::Setup`].
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct SetupVersion(pub Version);

impl Setting for SetupVersion {
    const KEY: &str = "setup_version";
}

impl Setting for Schema {
    const KEY: &str = "schema";
}

/// One write transaction.
pub(crate) struct Tree<'a> {
    /// Changes to it are stored by the commit.
    pub schema: Schema,
    stored_schema: Schema,
    writer: Box<dyn Writer + 'a>,
    head: Option<Point>,
    version: Version,
    setup_changed: bool,
    /// Changes to parents' counts of children and documents, so that each is written once.
    counts: BTreeMap<ObjectId, [i32; 2]>,
}

pub(crate) struct NewObject {
    pub parent: ObjectId,
    pub class: ClassId,
    pub name: String,
    pub description: String,
    pub values: Vec<(Field, Value)>,
}

impl<'a> Tree<'a> {
    pub(crate) fn begin(store: &'a dyn Store) -> Result<Self> {
        let writer = store.write()?;
        let head = writer.head()?;
        let schema: Schema = <dyn Reader>::setting(&*writer)?;
        Ok(Self {
            stored_schema: schema.clone(),
            schema,
            writer,
            head,
            version: head.map(|head| head.version).unwrap_or_default(),
            setup_changed: false,
            counts: BTreeMap::new(),
        })
    }

    pub(crate) fn store(&self) -> &dyn Reader {
        &*self.writer
    }

    /// For what is not an object.
    pub(crate) fn writer(&mut self) -> &mut (dyn Writer + 'a) {
        &mut *self.writer
    }

    /// Makes devices ask for their setup again.
    pub(crate) fn change_setup(&mut self) {
        self.setup_changed = true;
    }

    pub(crate) fn create(&mut self, new: NewObject) -> Result<ObjectId> {
        let version = self.next_version();
        // No other object is created at this version, so it serves as the object's number.
        let place = self.parent_place(new.parent)?.child(version.0.unsigned_abs());
        check_depth(&place)?;
        let mut fields = Fields::default();
        for (field, value) in new.values {
            fields.set(field, Some(value), version);
        }
        let object = Object {
            id: Uuid::now_v7().into(),
            parent: new.parent,
            place,
            version,
            class: new.class,
            name: new.name,
            description: new.description,
            children: 0,
            documents: 0,
            record: fields.record(),
        };
        self.writer.put_object(&object)?;
        self.count(&object, 1);
        Ok(object.id)
    }

    /// Stores the object with these values set, and returns the version of the write.
    pub(crate) fn update(
        &mut self,
        mut object: Object,
        values: impl IntoIterator<Item = (Field, Option<Value>)>,
    ) -> Result<Version> {
        object.version = self.next_version();
        let mut fields = object.record.fields()?;
        for (field, value) in values {
            fields.set(field, value, object.version);
        }
        object.record = fields.record();
        self.writer.put_object(&object)?;
        Ok(object.version)
    }

    /// Moves an object with all below it, or refuses and changes nothing.
    ///
    /// Each moved object gets a new version, so that it reaches devices whose scope it enters.
    pub(crate) fn relocate(&mut self, object: &Object, parent: ObjectId) -> Result<()> {
        let target = self.parent_place(parent)?;
        if object.place.contains(&target) {
            return refuse(format!("{} cannot be moved below itself", object.name));
        }
        let place = object.place.under(&target);
        let mut subtree = Vec::new();
        self.writer.scan(&object.place, &object.place.end(), &mut |below| {
            check_depth(&below.place.moved(&object.place, &place))?;
            subtree.push(below.id);
            Ok(ControlFlow::Continue(()))
        })?;
        for id in subtree {
            let Some(mut below) = self.writer.object(id)? else { continue };
            below.place = below.place.moved(&object.place, &place);
            below.version = self.next_version();
            if id == object.id {
                self.count(&below, -1);
                below.parent = parent;
                self.count(&below, 1);
            }
            self.writer.put_object(&below)?;
        }
        Ok(())
    }

    /// Commits, and returns the point that the project is then at.
    pub(crate) fn commit(mut self) -> Result<Point> {
        for (id, [children, documents]) in std::mem::take(&mut self.counts) {
            if let Some(mut parent) = self.writer.object(id)? {
                parent.children = parent.children.saturating_add_signed(children);
                parent.documents = parent.documents.saturating_add_signed(documents);
                parent.version = self.next_version();
                self.writer.put_object(&parent)?;
            }
        }
        if self.schema != self.stored_schema {
            self.writer.put_setting(&self.schema)?;
            self.change_setup();
        }
        if self.setup_changed {
            let version = self.next_version();
            self.writer.put_setting(&SetupVersion(version))?;
        }
        let head = match self.head {
            Some(head) if head.version == self.version => head,
            _ => {
                let mark = getrandom::u64().map_err(Error::storage)?.cast_signed();
                let head = Point { version: self.version, mark };
                self.writer.add_point(head)?;
                head
            }
        };
        self.writer.commit()?;
        Ok(head)
    }

    fn next_version(&mut self) -> Version {
        self.version.0 += 1;
        self.version
    }

    fn parent_place(&self, parent: ObjectId) -> Result<Place> {
        self.store().place(parent)?.map_or_else(|| refuse("The parent does not exist"), Ok)
    }

    fn count(&mut self, child: &Object, step: i32) {
        let is_document = self.schema.has(child.class, Capability::Document);
        self.counts.entry(child.parent).or_default()[usize::from(is_document)] += step;
    }
}

fn check_depth(place: &Place) -> Result<()> {
    if place.depth() > MAX_DEPTH {
        return refuse(format!("The tree may be at most {MAX_DEPTH} levels deep"));
    }
    Ok(())
}
