//! Joins the tags on drawings with the objects that they name, in both directions.

use std::collections::HashMap;
use std::sync::Arc;
use std::sync::atomic::Ordering::SeqCst;

use walkdown_api::{Appearance, Drawings, Handle, Result, TagLink};
use walkdown_documents::Fault;
use walkdown_model::{FileHash, Object, ObjectId, Unpacked, Word, tag_of, tags_among};
use walkdown_replica::{Error, Snapshot};

use crate::Client;
use crate::error::{Fallible, explain};
use crate::session::Session;
use crate::views::Viewer;

/// How many hits of a search are looked at for one tag. Exact names come first among them.
const CANDIDATES: usize = 100;

impl Handle<Drawings> for Client {
    fn handle(&self, Drawings { object }: Drawings) -> Result<Vec<Appearance>> {
        let session = self.session()?;
        if self.live { session.read_tags_in_background() } else { session.read_tags() }?;
        session.read(|replica| {
            let (viewer, held) =
                (Viewer::new(replica)?, replica.object(object)?.ok_or(Error::Missing)?);
            let mut found: Vec<Appearance> = Vec::new();
            for tag in Unpacked::new(&viewer.setup.schema, &held)?.tags() {
                for (id, page) in replica.drawings_with(&tag)? {
                    let lineage = replica.with_ancestors(id)?;
                    let is_new = found.iter().all(|known| known.document.id != id)
                        && lineage.iter().all(|one| !one.deleted);
                    // Another plant's drawing may have the same tag for a pump of its own.
                    if let Some(document) = lineage.last().filter(|_| is_new)
                        && nearest(replica, &lineage, &held.name, &tag)?.contains(&object)
                    {
                        found.push(Appearance { document: viewer.item(document)?, page });
                    }
                }
            }
            Ok(found)
        })
    }
}

/// The objects with a tag that share the most ancestors with a document.
fn nearest(
    replica: &Snapshot,
    document: &[Object],
    spelling: &str,
    tag: &str,
) -> Fallible<Vec<ObjectId>> {
    let (schema, mut found) = (&replica.setup()?.schema, HashMap::new());
    let mut candidates = replica.search(spelling, CANDIDATES)?;
    candidates.extend(replica.search(tag, CANDIDATES)?);
    for object in candidates.iter().filter(|object| !schema.is_attached(object.class)) {
        if Unpacked::new(schema, object)?.tags().iter().any(|own| own == tag) {
            let lineage = replica.lineage(object.id)?;
            found.insert(
                object.id,
                lineage.iter().zip(document).take_while(|(own, other)| own.id == other.id).count(),
            );
        }
    }
    let most = found.values().max().copied();
    Ok(found.into_iter().filter(|(_, shared)| Some(*shared) == most).map(|(id, _)| id).collect())
}

impl Session {
    pub(super) fn links(&self, document: ObjectId, words: &[Word]) -> Result<Vec<TagLink>> {
        self.read(|replica| {
            let (lineage, mut known, mut links) =
                (replica.with_ancestors(document)?, HashMap::new(), Vec::new());
            for word in tags_among(words) {
                if !known.contains_key(&word.text) {
                    known.insert(
                        word.text.clone(),
                        nearest(replica, &lineage, &word.text, &tag_of(&word.text))?,
                    );
                }
                let objects = known[&word.text].clone();
                links.extend((!objects.is_empty()).then_some(TagLink { word, objects }));
            }
            Ok(links)
        })
    }

    fn read_tags_in_background(self: &Arc<Self>) -> Result<()> {
        if !self.read(|replica| Ok(replica.unread_drawings()?))?.is_empty()
            && !self.desk.is_reading_tags.swap(true, SeqCst)
        {
            let session = self.clone();
            std::thread::spawn(move || {
                let outcome = session.read_tags();
                session.desk.is_reading_tags.store(false, SeqCst);
                outcome
                    .inspect_err(
                        |cause| tracing::warn!(%cause, "the tags of a drawing were not read"),
                    )
                    .ok();
            });
        }
        Ok(())
    }

    fn read_tags(&self) -> Result<()> {
        for content in self.read(|replica| Ok(replica.unread_drawings()?))? {
            let tags = match self.tags_of(&content.hash) {
                Err(Fault::NoLibrary) => break,
                _ if self.activity.lock().closed => break,
                // A file that cannot be read is not tried again and again.
                read => read.unwrap_or_default(),
            };
            self.replica.note_tags(&content.hash, &tags).map_err(explain)?;
            if !tags.is_empty() {
                self.bell.content_changed();
            }
        }
        Ok(())
    }

    /// The text of a file with a password is not stored, even while it is open.
    fn tags_of(&self, file: &FileHash) -> Result<Vec<(String, u32)>, Fault> {
        let (source, mut tags) =
            (walkdown_documents::Source { password: None, ..self.source(file) }, Vec::new());
        for page in 1..=self.desk.back.layout(&source)?.pages.len() as u32 {
            tags.extend(
                tags_among(&self.desk.back.words(&source, page)?)
                    .iter()
                    .map(|word| (tag_of(&word.text), page)),
            );
        }
        Ok(tags)
    }
}
