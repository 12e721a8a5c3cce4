//! Exports what the device holds, with its uncommitted work.

use std::io;
use std::path::Path;

use walkdown_api::{Arrangement, ExportObjects, Exported, Handle, Offline, Result};
use walkdown_model::{ExportFormat, Object, ObjectId, Query, Run};
use walkdown_replica::Error;

use crate::Client;
use crate::error::Fallible;
use crate::files::write_new;
use crate::session::clock;
use crate::views::Viewer;

impl Handle<ExportObjects> for Client {
    fn handle(
        &self,
        ExportObjects { root, arrangement, format }: ExportObjects,
    ) -> Result<Exported> {
        let session = self.session()?;
        let name = session
            .read(|replica| Ok(replica.object(root)?))?
            .map_or(session.saved.project.clone(), |root| root.name);
        let path = self.free_export_path(&format!("{name}.{}", format.ending()))?;
        session.read(|replica| {
            let viewer = Viewer::new(replica)?;
            viewer.export(root, viewer.list_query(root, &arrangement)?, format, &path)
        })
    }
}

impl Client {
    /// Writes a new file with the results of `query` below `root`, or else with what `root` holds.
    pub fn export(
        &self,
        root: ObjectId,
        query: Option<Query>,
        format: ExportFormat,
        to: &Path,
    ) -> Result<Exported> {
        self.session()?.read(|replica| {
            let viewer = Viewer::new(replica)?;
            let query = match query {
                Some(query) => Some(query.within(root)),
                None => viewer.list_query(root, &Arrangement::default())?,
            };
            viewer.export(root, query, format, to)
        })
    }
}

impl Viewer<'_> {
    fn export(
        &self,
        root: ObjectId,
        query: Option<Query>,
        format: ExportFormat,
        to: &Path,
    ) -> Fallible<Exported> {
        let own = query.is_none().then_some(root);
        let query = query.unwrap_or_else(|| Query::default().within(root));
        let under = Run::new(&query, &self.setup.schema, &self.setup.asker(clock()))?.under;
        let place = self.replica.place(under)?.ok_or(Error::Missing)?;
        let ids: Vec<_> =
            own.into_iter().chain(self.replica.query(&query, clock())?.objects).collect();
        let each = |take: &mut dyn FnMut(&Object) -> io::Result<()>| {
            ids.iter().try_for_each(|id| {
                self.replica
                    .object(*id)
                    .map_err(io::Error::other)?
                    .map_or(Ok(()), |object| take(&object))
            })
        };
        let mut objects = 0;
        write_new(to, |file| {
            walkdown_exchange::export(format, &self.setup.schema, &each, file)
                .map(|count| objects = count)
        })?;

        let is_whole = match self.offline(&place, false) {
            Offline::Whole => true,
            _ if query.children_only => self.holds_children(under)?,
            _ => {
                own.is_some()
                    && ids
                        .iter()
                        .try_fold(true, |all, id| Fallible::Ok(all && self.holds_children(*id)?))?
            }
        };
        Ok(Exported { path: to.display().to_string(), objects, is_whole })
    }
}
