//! Every write that devices can see goes through here, which keeps versions, places, counts,
//! rollups and value records.

mod journal;
mod rollups;

use std::collections::BTreeMap;
use std::ops::ControlFlow;

use jiff::Timestamp;
use sha2::{Digest, Sha256};
use uuid::Uuid;
use walkdown_model::{
    Creation, Field, MAX_DEPTH, Object, ObjectId, Place, Schema, Slot, UserId, Value, ValueRecord,
    Version,
};
use walkdown_protocol::Point;
use walkdown_scripts::{Happening, compute};
use walkdown_words::say;

pub(crate) use self::journal::{Heed, Journal};
use self::rollups::Unsettled;
use crate::error::{Error, Result, refuse};
use crate::model::Definitions;
use crate::settings::{Rules, SetupVersion};
use crate::store::{Reader, Store, Writer};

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
    unsettled: Unsettled,
    pub journal: Journal,
}

/// What value records say of a write.
#[derive(Clone, Copy)]
pub(crate) struct Origin<'a> {
    pub by: &'a str,
    pub committed_at: Timestamp,
    /// Only a user's edit has one.
    pub made_at: Option<Timestamp>,
    pub unvalidated: bool,
}

impl<'a> Origin<'a> {
    pub(crate) fn now(by: &'a str) -> Self {
        Self { by, committed_at: Timestamp::now(), made_at: None, unvalidated: false }
    }
}

/// The same id each time, for what has none of its own.
pub(crate) fn derived_id(within: &[u8], name: &str) -> Uuid {
    let hash = Sha256::new().chain_update(within).chain_update(name).finalize();
    uuid::Builder::from_custom_bytes(std::array::from_fn(|at| hash[at])).into_uuid()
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
            unsettled: Unsettled::default(),
            journal: Journal::default(),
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

    /// Creates an object that has no author. Its first values get no value records.
    pub(crate) fn add(&mut self, new: &Creation) -> Result<ObjectId> {
        let id = Uuid::now_v7().into();
        self.add_as(id, new).map(|()| id)
    }

    pub(crate) fn add_as(&mut self, id: ObjectId, new: &Creation) -> Result<()> {
        self.insert(id, new, None).map(drop)
    }

    /// Creates a user's object, and returns the version of the write.
    pub(crate) fn create(
        &mut self,
        id: ObjectId,
        new: &Creation,
        author: UserId,
        origin: Origin,
    ) -> Result<Version> {
        let version = self.insert(id, new, Some(author))?;
        let name = (Field::Name, Value::Text(new.name.clone()));
        for (field, value) in new.values.iter().cloned().chain([name]) {
            self.record(id, version, field, [None, Some(value)], origin)?;
        }
        Ok(version)
    }

    /// Sets fields and returns the version of the write, or refuses and changes nothing.
    pub(crate) fn set(
        &mut self,
        id: ObjectId,
        values: Vec<(Field, Option<Value>)>,
        origin: Origin,
    ) -> Result<Version> {
        let before = self.existing(id)?;
        let with =
            |version| {
                let mut object = Object { version, ..before.clone() };
                object.set(values.iter().map(|(field, value)| {
                    (field.clone(), Slot { version, value: value.clone() })
                }))?;
                Ok::<_, Error>(object)
            };
        let mut place = before.place.clone();
        if let Some((_, Some(Value::Reference(parent)))) =
            values.iter().find(|v| v.0 == Field::Parent)
        {
            // A script has to fail before anything is written.
            compute(&self.schema, &mut with(self.version)?)?;
            place = self.relocate(&before, *parent)?;
        }
        let mut object = Object { place, ..with(Version(self.version.0 + 1))? };
        compute(&self.schema, &mut object)?;
        let version = self.next_version();
        for (field, value) in values {
            let values = [before.slot(&field)?.value, value];
            self.journal.note(&self.schema, object.class, || {
                Happening::edit(id, field.clone(), values.clone())
            });
            self.record(id, version, field, values, origin)?;
        }
        if (before.parent, before.deleted) != (object.parent, object.deleted) {
            self.count(&before, -1);
            self.count(&object, 1);
        }
        self.writer.put_object(&object)?;
        self.note_work(Some(before), object)?;
        Ok(version)
    }

    /// Adds a value record and changes no field, so that no edit can conflict with it.
    pub(crate) fn note(
        &mut self,
        mut object: Object,
        field: &Field,
        values: [Option<Value>; 2],
        origin: Origin,
    ) -> Result<Version> {
        object.version = self.next_version();
        self.record(object.id, object.version, field.clone(), values, origin)?;
        self.writer.put_object(&object).map(|()| object.version)
    }

    /// Stores an object whose values mean what they did, so each keeps its version.
    pub(crate) fn rewrite(&mut self, mut object: Object) -> Result<()> {
        object.version = self.next_version();
        self.writer.put_object(&object)
    }

    pub(crate) fn history(&self, object: &Object, field: &Field) -> Result<Vec<ValueRecord>> {
        self.store().history(&self.schema, object, field)
    }

    pub(crate) fn existing(&self, id: ObjectId) -> Result<Object> {
        self.writer.object(id)?.map_or_else(|| refuse("The object does not exist"), Ok)
    }

    /// Writes the counts and rollups that have changed, and returns the objects that have them.
    pub(crate) fn write_counts(&mut self) -> Result<Vec<ObjectId>> {
        self.settle_work()?;
        let mut counts = std::mem::take(&mut self.counts);
        // Also where the steps add up to zero: a user who sees only some children counts otherwise.
        counts.remove(&ObjectId::TOP);
        for (id, [children, documents]) in &counts {
            let mut parent = self.existing(*id)?;
            parent.children = parent.children.saturating_add_signed(*children);
            parent.documents = parent.documents.saturating_add_signed(*documents);
            parent.version = self.next_version();
            self.writer.put_object(&parent)?;
        }
        Ok(counts.into_keys().chain(std::mem::take(&mut self.unsettled.written)).collect())
    }

    /// Refuses a change to a sealed class.
    pub(crate) fn store_schema(&mut self) -> Result<()> {
        if self.schema != self.stored_schema {
            self.store()
                .setting::<Definitions>()?
                .check_classes(&self.stored_schema, &self.schema)?;
            self.writer.put_setting(&self.schema)?;
            self.stored_schema = self.schema.clone();
            self.change_setup();
        }
        Ok(())
    }

    /// Completes the transaction's writes, and gives them their point in the history.
    pub(crate) fn seal(&mut self) -> Result<()> {
        self.write_counts()?;
        self.store_schema()?;
        if std::mem::take(&mut self.setup_changed) {
            let version = self.next_version();
            self.writer.put_setting(&SetupVersion(version))?;
        }
        if self.head.is_some_and(|head| head.version == self.version) {
            return Ok(());
        }
        let mark = getrandom::u64().map_err(Error::storage)?.cast_signed();
        let head = Point { version: self.version, mark };
        self.writer.add_point(head).map(|()| self.head = Some(head))
    }

    /// Undoes what `work` has written, unless `keeps` says otherwise of its outcome.
    pub(crate) fn tentatively<T>(
        &mut self,
        work: impl FnOnce(&mut Self) -> Result<T>,
        keeps: impl FnOnce(&T) -> bool,
    ) -> Result<T> {
        let before =
            (self.version, self.setup_changed, self.counts.clone(), self.unsettled.clone());
        let noted = self.journal.all().len();
        self.writer.begin_part()?;
        let outcome = work(self)?;
        let keeps = keeps(&outcome);
        if !keeps {
            (self.version, self.setup_changed, self.counts, self.unsettled) = before;
            self.journal.truncate(noted);
        }
        self.writer.end_part(keeps).map(|()| outcome)
    }

    pub(crate) fn commit(mut self) -> Result<()> {
        self.seal()?;
        self.writer.commit()
    }

    fn insert(&mut self, id: ObjectId, new: &Creation, author: Option<UserId>) -> Result<Version> {
        let version = self.next_version();
        // No other object is created at this version, so it serves as the object's number.
        let place = self.parent_place(new.parent)?.child(version.0.unsigned_abs());
        check_depth(&place)?;
        let mut object = Object { version, ..new.object(id, place, author)? };
        compute(&self.schema, &mut object)?;
        self.journal.note(&self.schema, object.class, || Happening::creation(id));
        self.writer.put_object(&object)?;
        self.count(&object, 1);
        if self.schema.work_kind(object.class).is_some() {
            self.note_work(None, object)?;
        }
        Ok(version)
    }

    /// Gives all below the object their new places, and returns its own.
    ///
    /// Each gets a new version, so that it reaches the devices whose scope it enters.
    fn relocate(&mut self, object: &Object, parent: ObjectId) -> Result<Place> {
        let target = self.parent_place(parent)?;
        if object.place.contains(&target) {
            return refuse(say!("move-below-itself"));
        }
        let place = object.place.under(&target);
        let mut subtree = Vec::new();
        self.writer.scan(&object.place, &object.place.end(), &mut |below| {
            check_depth(&below.place.moved(&object.place, &place))?;
            subtree.push(below.id);
            Ok(ControlFlow::Continue(()))
        })?;
        // The way down to a rule's object is part of what its users see, and so is a check-out.
        let rules: Rules = self.store().setting()?;
        self.setup_changed |= rules.anchors().any(|anchor| subtree.contains(&anchor));
        for id in subtree.into_iter().skip(1) {
            let mut below = self.existing(id)?;
            below.place = below.place.moved(&object.place, &place);
            below.version = self.next_version();
            self.writer.put_object(&below)?;
        }
        Ok(place)
    }

    fn record(
        &mut self,
        object: ObjectId,
        version: Version,
        field: Field,
        [was, value]: [Option<Value>; 2],
        Origin { by, committed_at, made_at, unvalidated }: Origin,
    ) -> Result<()> {
        let by = by.to_owned();
        self.writer.add_record(&ValueRecord {
            object,
            version,
            field,
            value,
            was,
            by,
            committed_at,
            made_at,
            unvalidated,
        })
    }

    fn next_version(&mut self) -> Version {
        self.version.0 += 1;
        self.version
    }

    fn parent_place(&self, parent: ObjectId) -> Result<Place> {
        self.store().place(parent)?.map_or_else(|| refuse("The parent does not exist"), Ok)
    }

    fn count(&mut self, child: &Object, step: i32) {
        if !child.deleted {
            let is_document = self.schema.is_attached(child.class);
            self.counts.entry(child.parent).or_default()[usize::from(is_document)] += step;
        }
    }
}

fn check_depth(place: &Place) -> Result<()> {
    if place.depth() > MAX_DEPTH {
        return refuse(say!("too-deep", most = MAX_DEPTH));
    }
    Ok(())
}
