//! Turns unsent work and value records into what the UI shows.

use walkdown_api::{
    ChangeKind, ChangeState, ChangeView, Changes, Handle, History, RecordView, Result,
};
use walkdown_model::{ClassId, Effect, Field, Object, ObjectId, Value, ValueRecord};
use walkdown_replica::{Unsent, UnsentState};
use walkdown_words::say;

use crate::Client;
use crate::error::Fallible;
use crate::views::Viewer;

impl Handle<Changes> for Client {
    fn handle(&self, _: Changes) -> Result<Vec<ChangeView>> {
        self.session()?.read(|replica| {
            let viewer = Viewer::new(replica)?;
            replica.unsent()?.into_iter().map(|unsent| viewer.change(unsent)).collect()
        })
    }
}

impl Handle<History> for Client {
    fn handle(&self, History { object, field }: History) -> Result<Vec<RecordView>> {
        self.session()?.read(|replica| {
            let (viewer, held) = (Viewer::new(replica)?, replica.object(object)?);
            let records = replica.records(object, field.as_ref())?.into_iter();
            records.map(|record| viewer.record(held.as_ref(), record)).collect()
        })
    }
}

impl Viewer<'_> {
    pub(crate) fn change(&self, Unsent { change, label, state }: Unsent) -> Fallible<ChangeView> {
        let shown = self.replica.object(change.object)?;
        let (state, reason) = match state {
            UnsentState::Pending if self.replica.is_held_back(&change)? => {
                (ChangeState::Pending, Some(say!("held-back")))
            }
            UnsentState::Pending => (ChangeState::Pending, None),
            UnsentState::Conflict => (ChangeState::Conflict, None),
            UnsentState::Rejected(reason) => (ChangeState::Rejected, Some(reason)),
        };
        let view = ChangeView {
            object: change.object,
            object_name: shown
                .as_ref()
                .map(|object| self.full_name(object))
                .transpose()?
                .unwrap_or_default(),
            kind: ChangeKind::Create,
            field: None,
            label: "Created".into(),
            unit: None,
            state,
            reason,
            original: None,
            mine: None,
            theirs: None,
            theirs_version: Default::default(),
            theirs_by: None,
            in_bin_with: None,
            made_at: change.made_at,
        };
        let set = match change.effect {
            Effect::Create(new) => {
                return Ok(ChangeView {
                    mine: self.named(Some(Value::Reference(new.parent)))?,
                    ..view
                });
            }
            Effect::Set(set) => set,
        };

        let original = self.replica.original(change.object)?;
        let theirs =
            original.map(|object| object.slot(&set.field)).transpose()?.unwrap_or(set.base.clone());
        let lineage =
            shown.iter().map(|object| self.replica.lineage(object.id)).next().transpose()?;
        let deleted = lineage.into_iter().flatten().rfind(|node| node.deleted);
        let deleted =
            deleted.filter(|_| state == ChangeState::Conflict && set.field != Field::Deleted);
        let binned = deleted.map(|node| self.replica.object(node.id)).transpose()?.flatten();
        let cause = deleted.map_or((change.object, &set.field), |node| (node.id, &Field::Deleted));
        let record = self.replica.records(cause.0, Some(cause.1))?.into_iter().next();
        let (known_label, unit) = self.label(shown.as_ref(), &set.field);
        Ok(ChangeView {
            kind: match (&set.field, &set.value) {
                (Field::Parent, _) => ChangeKind::Move,
                (Field::Deleted, Some(Value::Boolean(true))) => ChangeKind::Delete,
                (Field::Deleted, _) => ChangeKind::Restore,
                _ => ChangeKind::Edit,
            },
            label: known_label.unwrap_or(label),
            unit,
            original: self.named(set.base.value)?,
            mine: self.named(set.value)?,
            theirs: self.named(theirs.value)?,
            theirs_version: theirs.version,
            theirs_by: record.map(|record| (record.by, record.committed_at)),
            in_bin_with: binned.map(|object| object.name),
            field: Some(set.field),
            ..view
        })
    }

    /// A mark goes by its document.
    fn full_name(&self, object: &Object) -> Fallible<String> {
        let document = (object.class == ClassId::MARK)
            .then(|| self.replica.object(object.parent))
            .transpose()?
            .flatten();
        Ok(document
            .map_or(object.name.clone(), |document| format!("{} › {}", document.name, object.name)))
    }

    fn record(&self, object: Option<&Object>, record: ValueRecord) -> Fallible<RecordView> {
        let (label, unit) = self.label(object, &record.field);
        Ok(RecordView {
            label: label.unwrap_or_default(),
            field: record.field,
            unit,
            value: self.named(record.value)?,
            was: self.named(record.was)?,
            by: record.by,
            committed_at: record.committed_at,
            made_at: record.made_at,
        })
    }

    /// A field's name and unit.
    fn label(&self, object: Option<&Object>, field: &Field) -> (Option<String>, Option<String>) {
        let schema = &self.setup.schema;
        let property =
            object.zip(field.property()).and_then(|(object, id)| schema.property(object.class, id));
        let label = object.and_then(|object| schema.label(object.class, field));
        (label.map(String::from), property.and_then(|property| property.unit.clone()))
    }

    /// Users see the name of an object, where the device knows it.
    pub(crate) fn named(&self, value: Option<Value>) -> Fallible<Option<Value>> {
        let name = match value {
            Some(Value::Reference(ObjectId::TOP)) => Some("/".into()),
            Some(Value::Reference(id)) => self.replica.object(id)?.map(|object| object.name),
            _ => None,
        };
        Ok(name.map(Value::Text).or(value))
    }
}
