//! A user who works on the server itself, through the REST API or WebDAV, and not on a replica.
//!
//! Each of their edits becomes a change, which is merged as a device's would be.

use std::io::Read;
use std::sync::Arc;

use uuid::Uuid;
use walkdown_model::{
    Access, Asker, Assignment, Change, ClassId, Creation, Effect, Field, FileRef, Invalid, Node,
    Object, ObjectId, Permit, Revision, Schema, Setting, User, Value, Version,
};
use walkdown_protocol::{Outcome, RefusalKind, check_file_size};
use walkdown_words::say;

use crate::Project;
use crate::answer::{Sender, merge};
use crate::error::{Result, refuse};
use crate::notify::notify;
use crate::settings::{Config, Rules};
use crate::sight::Sight;
use crate::tree::{Heed, Tree};

#[derive(Clone)]
pub(crate) struct Caller {
    pub project: Arc<Project>,
    pub user: User,
}

/// Edits within a transaction, with a user's rights.
pub(crate) struct Editor<'a, 't> {
    pub tree: &'a mut Tree<'t>,
    pub sender: &'a Sender<'a>,
    pub access: Access,
}

impl Caller {
    pub(crate) fn read<T>(&self, work: impl FnOnce(&mut Sight, &Schema) -> Result<T>) -> Result<T> {
        let store = self.project.store.read()?;
        work(&mut Sight::new(&*store, &self.user)?, &store.setting()?)
    }

    /// All of it takes effect, or none.
    pub(crate) fn write<T>(&self, work: impl FnOnce(&mut Editor) -> Result<T>) -> Result<T> {
        let (mut tree, sender) =
            (Tree::begin(&*self.project.store)?, self.project.sender(self.user.clone()));
        tree.journal.heeds = Heed::All;
        let mut editor = Editor::new(&mut tree, &sender)?;
        let outcome = work(&mut editor)?;
        editor.settle()?;
        notify(&mut tree, &sender)?;
        tree.commit().map(|()| outcome)
    }

    /// The size of the largest file.
    pub(crate) fn file_limit(&self) -> Result<u32> {
        Ok(self.project.store.read()?.setting::<Config>()?.max_file_mib)
    }

    /// A file to gather an upload in.
    pub(crate) fn draft(&self) -> Result<tempfile::NamedTempFile> {
        Ok(tempfile::Builder::new().prefix("walkdown-upload-").tempfile()?)
    }

    /// Puts a file into the store, where nothing refers to it yet.
    pub(crate) fn store(&self, name: String, file: impl Read) -> Result<FileRef> {
        let content = self.project.files.add(file)?;
        check_file_size(&name, content.size, self.file_limit()?)?;
        Ok(FileRef { name, content })
    }
}

impl Sight<'_> {
    /// Refuses unless the user may change the field, or the object as a whole.
    pub(crate) fn may_change(
        &mut self,
        schema: &Schema,
        id: ObjectId,
        field: Option<&Field>,
    ) -> Result<()> {
        self.object(id)?;
        self.permitted(schema, id, |permit, lineage| permit.may_change(lineage, field))
    }

    pub(crate) fn may_create(
        &mut self,
        schema: &Schema,
        parent: ObjectId,
        class: ClassId,
    ) -> Result<()> {
        self.place(parent)?;
        self.permitted(schema, parent, |permit, lineage| {
            permit.check_target(lineage, ObjectId::TOP, class)
        })
    }

    fn permitted(
        &self,
        schema: &Schema,
        id: ObjectId,
        ask: impl FnOnce(Permit, &[Node]) -> Result<(), Invalid>,
    ) -> Result<()> {
        let lineage: Vec<_> = self.store.lineage(id)?.iter().map(Object::node).collect();
        Ok(ask(Permit { schema, access: &self.access }, &lineage)
            .map_err(|why| RefusalKind::Forbidden.because(why.0))?)
    }
}

impl<'a, 't> Editor<'a, 't> {
    pub(crate) fn new(tree: &'a mut Tree<'t>, sender: &'a Sender<'a>) -> Result<Self> {
        let access = tree.store().setting::<Rules>()?.access(&sender.user);
        Ok(Self { tree, sender, access })
    }

    pub(crate) fn schema(&self) -> &Schema {
        &self.tree.schema
    }

    pub(crate) fn sight(&self) -> Result<Sight<'_>> {
        Sight::with(self.tree.store(), self.access.clone())
    }

    /// The properties that it leaves out get their initial values.
    pub(crate) fn create(&mut self, id: ObjectId, mut new: Creation) -> Result<()> {
        let schema = self.schema();
        self.sight()?.may_create(schema, new.parent, new.class)?;
        if self.tree.store().place(id)?.is_some() {
            return Err(RefusalKind::Conflict.because(say!("server-has-object")).into());
        }
        let (mut sight, lineage) = (self.sight()?, self.tree.store().lineage(new.parent)?);
        let above = lineage
            .into_iter()
            .filter_map(|one| sight.show(one).transpose())
            .collect::<Result<Vec<_>>>()?;
        let (setting, asker) = (
            Setting::new(schema, &above)?,
            Asker { user: &self.sender.user, clock: self.sender.now.into() },
        );
        for property in schema.properties(new.class) {
            let field = Field::Property(property.id);
            if new.values.iter().all(|(given, _)| *given != field) {
                new.values.extend(setting.initial(property, &asker).map(|value| (field, value)));
            }
        }
        self.merge(id, Effect::Create(new))
    }

    /// Refuses to replace what was written after the caller saw the object, at version `seen`.
    pub(crate) fn set(
        &mut self,
        id: ObjectId,
        seen: Version,
        field: Field,
        value: Option<Value>,
    ) -> Result<()> {
        let (mut sight, schema) = (self.sight()?, self.schema());
        let object = sight.object(id)?;
        let base = object.slot(&field)?;
        // So that a caller may send back what it has read, whatever locks it.
        if base.value == value
            && value.is_some()
            && schema.property_of(object.class, &field).is_none_or(|one| !one.stamped)
        {
            return Ok(());
        }
        sight.may_change(schema, id, Some(&field))?;
        if base.version > seen && base.value != value {
            let label = schema.label(object.class, &field).unwrap_or_default();
            return Err(RefusalKind::Conflict
                .because(format!(
                    "{label} has changed since version {}. Read the object again",
                    seen.0
                ))
                .into());
        }
        self.merge(
            id,
            Effect::Set(Assignment { field, base, follows: Vec::new(), with: None, value }),
        )
    }

    pub(crate) fn attach(&mut self, parent: ObjectId, file: FileRef) -> Result<ObjectId> {
        let at = walkdown_documents::position_of(&self.sender.files.path(&file.content)?);
        let (id, name) = (Uuid::now_v7().into(), file.name.clone());
        let values = [Revision::entry(0, file)]
            .into_iter()
            .chain(at.map(|at| (Field::Position, Value::Position(at))));
        self.create(
            id,
            Creation { parent, class: ClassId::DOCUMENT, name, values: values.collect() },
        )
        .map(|()| id)
    }

    /// Returns the number of the revision. One that was not made from the current one, but from
    /// `after`, stands beside the current one and not over it.
    pub(crate) fn revise(
        &mut self,
        document: ObjectId,
        after: Option<u32>,
        file: FileRef,
    ) -> Result<u32> {
        let object = self.sight()?.object(document)?;
        let current = object.record.fields()?.current_revision();
        let newest = current.as_ref().map_or(0, |current| current.number);
        if current.is_some_and(|current| current.file.content == file.content) {
            return Ok(newest);
        }
        let after = after.map_or(newest, |after| after.clamp(newest.saturating_sub(1), newest));
        let (field, value) = Revision::entry(after, file);
        self.set(document, object.version, field, Some(value)).map(|()| after + 1)
    }

    fn merge(&mut self, object: ObjectId, effect: Effect) -> Result<()> {
        let change = Change {
            id: Uuid::new_v4().into(),
            object,
            effect,
            made_at: self.sender.now,
            reacted: false,
            cause: None,
        };
        match merge(self.tree, &self.access, &change, self.sender)? {
            Outcome::Accepted { .. } => Ok(()),
            Outcome::Rejected { reason, words } => {
                refuse(walkdown_words::Words::heard(words, reason))
            }
            Outcome::Conflict | Outcome::Waiting => {
                Err(RefusalKind::Conflict.because(say!("restore-first")).into())
            }
        }
    }
}
