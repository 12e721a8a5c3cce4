//! Documents: listing them, adding them, and adding revisions.

mod elsewhere;
mod export;
mod illustrations;
mod marks;
mod pages;
mod tags;

use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::atomic::AtomicBool;

use parking_lot::Mutex;
use walkdown_api::{
    Attach, Attachment, ClearDocuments, ConnectionKey, Create, DocumentFile, DocumentItem,
    DocumentView, Documents, EditImage, ErrorCode, Handle, Item, OpenDocument, Result, Revise,
};
use walkdown_documents::{ImageEdit, Reader, position_of};
use walkdown_model::{
    Area, Capability, ClassId, Field, FileHash, FileRef, Object, ObjectId, PropertyId, Revision,
    Unpacked, Value,
};
use walkdown_replica::{Action, Edit, Error, ScopeKind, Snapshot};
use walkdown_words::{Words, say};

use crate::Client;
use crate::device::Device;
use crate::error::{Fallible, failed};
use crate::session::Session;
use crate::views::Viewer;

/// What an open project keeps for its documents.
pub(crate) struct Desk {
    /// For what the user is waiting to see.
    front: Reader,
    /// For thumbnails, text and exports, so that none of them holds up a tile.
    back: Reader,
    passwords: Mutex<HashMap<FileHash, String>>,
    told: Mutex<marks::Told>,
    is_reading_tags: AtomicBool,
    /// The folder of the copies that other apps have open.
    working: PathBuf,
    /// Why a document's working copy could not be taken in.
    troubles: Mutex<HashMap<ObjectId, Words>>,
}

impl Desk {
    pub(crate) fn new(device: &Device, key: ConnectionKey) -> Self {
        let (front, back, passwords, told, is_reading_tags, troubles) = Default::default();
        let working = device.folder().join("working").join(format!("{}_{}", key.project, key.user));
        Self { front, back, passwords, told, is_reading_tags, working, troubles }
    }
}

fn document(replica: &Snapshot, id: ObjectId) -> Fallible<Object> {
    let object = replica.object(id)?.ok_or(Error::Missing)?;
    match replica.setup()?.schema.has(object.class, Capability::Document) {
        true => Ok(object),
        false => Err(ErrorCode::Invalid.because(say!("not-a-document", name = object.name)).into()),
    }
}

impl Viewer<'_> {
    pub(crate) fn document_item(&self, object: &Object) -> Fallible<Option<DocumentItem>> {
        if !self.setup.schema.has(object.class, Capability::Document) {
            return Ok(None);
        }
        let unpacked = Unpacked::new(&self.setup.schema, object)?;
        let file = unpacked.fields.current_revision().map(|current| current.file);
        let is_here = file.as_ref().is_some_and(|file| self.replica.has_file(&file.content));
        Ok(Some(DocumentItem {
            file,
            is_here,
            link: unpacked.document_settings().link,
            marks: object.documents,
        }))
    }
}

impl Handle<Documents> for Client {
    fn handle(&self, Documents { parent }: Documents) -> Result<Vec<Item>> {
        let session = self.session()?;
        session.read(|replica| {
            let mut attached = replica.attached(parent)?;
            attached.retain(|object| object.class != ClassId::MARK);
            if self.live && !attached.is_empty() {
                session.desk.front.prepare();
            }
            Viewer::new(replica)?.items(&attached)
        })
    }
}

impl Handle<OpenDocument> for Client {
    fn handle(&self, OpenDocument { id }: OpenDocument) -> Result<DocumentView> {
        self.session()?.document_view(id)
    }
}

impl Handle<Attach> for Client {
    fn handle(&self, Attach { parent, name, content }: Attach) -> Result<ObjectId> {
        let (own_name, values) = match content {
            Attachment::Link(link) => (
                link.trim().to_owned(),
                vec![(Field::Property(PropertyId::LINK), Value::Text(link.trim().into()))],
            ),
            Attachment::File(file) => {
                let position = position_of(&self.session()?.replica.files.path(&file.content.hash));
                let position =
                    position.map(|position| (Field::Position, Value::Position(position)));
                (
                    file.name.clone(),
                    position.into_iter().chain([Revision::entry(0, file)]).collect(),
                )
            }
        };
        let name = if name.trim().is_empty() { own_name.chars().take(255).collect() } else { name };
        self.handle(Create { parent, class: ClassId::DOCUMENT, name, values })
    }
}

impl Handle<Revise> for Client {
    fn handle(&self, Revise { document, after, file }: Revise) -> Result<()> {
        self.session()?.revise(document, after, file, Vec::new())
    }
}

impl Handle<EditImage> for Client {
    fn handle(&self, EditImage { of, after, crop, turns }: EditImage) -> Result<()> {
        let (session, draft) = (
            self.session()?,
            tempfile::NamedTempFile::new_in(self.device.folder()).map_err(failed)?,
        );
        let ending = session.with_source(&of, |source| {
            session.desk.back.edit_image(source, ImageEdit { crop, turns }, draft.path())
        })?;
        let name = format!("{}.{ending}", stem(&of.file.name));
        let edited = DocumentFile {
            document: of.document,
            file: FileRef { name, ..session.add_file(draft.path())? },
        };

        let [width, height] =
            session.with_source(&of, |source| session.desk.back.layout(source))?.pages[0];
        let (kept, [before, known]) = (
            crop.unwrap_or(Area([0.0, 0.0, width, height])),
            [&of, &edited]
                .map(|of| session.read(|replica| marks::marks(replica, of.document, &of.file))),
        );
        // Four turns of a PNG give a file again that has its marks already.
        let is_new = known?.is_empty();
        let along = before?
            .into_iter()
            .filter(|view| is_new && marks::travels(view))
            .filter_map(|view| view.mark.cropped_and_turned(kept, turns));
        let along = along.map(|mark| marks::creation(&edited, mark)).collect();
        session.revise(of.document, after, edited.file, along)
    }
}

impl Handle<ClearDocuments> for Client {
    fn handle(&self, _: ClearDocuments) -> Result<u64> {
        let session = self.session()?;
        // An undo could bring back a change whose file has gone.
        let mut steps = session.steps.lock();
        *steps = Default::default();
        session.change(|replica| replica.clear_documents(std::time::SystemTime::now()))
    }
}

impl Session {
    pub(crate) fn current_file(&self, document: ObjectId) -> Result<FileRef> {
        let current = self.document_view(document)?.revisions.pop();
        current
            .map(|current| current.file)
            .ok_or(ErrorCode::Invalid.because(say!("document-has-no-file")))
    }

    fn document_view(&self, id: ObjectId) -> Result<DocumentView> {
        self.read(|replica| {
            let (setup, object) = (replica.setup()?, document(replica, id)?);
            let (unpacked, parent) =
                (Unpacked::new(&setup.schema, &object)?, replica.object(object.parent)?);
            let (settings, parent) = (
                unpacked.document_settings(),
                parent.as_ref().map(|parent| Unpacked::new(&setup.schema, parent)).transpose()?,
            );
            Ok(DocumentView {
                revisions: unpacked.fields.revisions(),
                search: settings
                    .search_for
                    .as_ref()
                    .zip(parent)
                    .and_then(|(name, parent)| parent.named(name.trim()))
                    .map(|value| value.to_string()),
                settings,
                is_pinned: replica.scope(id, ScopeKind::Branch)?.is_some(),
                marks_locked: setup
                    .permit()
                    .check_target(&replica.lineage(id)?, ObjectId::TOP, ClassId::MARK)
                    .err()
                    .map(|why| why.0),
                trouble: self.desk.troubles.lock().get(&id).cloned(),
            })
        })
    }

    /// `along` is done with it, as one step.
    fn revise(
        &self,
        object: ObjectId,
        after: u32,
        file: FileRef,
        mut along: Vec<Action>,
    ) -> Result<()> {
        if self
            .document_view(object)?
            .revisions
            .last()
            .is_some_and(|current| current.file.content == file.content)
        {
            return Err(ErrorCode::Invalid.because(say!("revision-unchanged", file = file.name)));
        }
        let (field, value) = Revision::entry(after, file);
        let edit = Edit { object, field, value: Some(value), seen: None };
        along.insert(0, Action::Set(edit));
        self.act_on(object, |name| say!("the-revision", name = name), Action::All(along)).map(drop)
    }
}

fn stem(name: &str) -> &str {
    name.rsplit_once('.').map_or(name, |(stem, _)| stem)
}
