//! Gets unsent work to the server: over the network, or as a bundle.

use std::collections::BTreeSet;
use std::io::Write;
use std::path::Path;

use jiff::Timestamp;
use walkdown_api::{ErrorCode, ExportBundle, Handle, Result, SyncNow, SyncReport};
use walkdown_model::{ObjectId, Selection};
use walkdown_protocol::{Bundle, ProjectInfo};
use walkdown_words::say;

use crate::Client;
use crate::error::failed;
use crate::files::write_new;
use crate::session::Session;

impl Handle<SyncNow> for Client {
    fn handle(&self, SyncNow { selection }: SyncNow) -> Result<SyncReport> {
        self.session()?.sync(&selection)
    }
}

impl Handle<ExportBundle> for Client {
    fn handle(&self, _: ExportBundle) -> Result<String> {
        let name =
            format!("unsent-{}.walkdown-bundle", Timestamp::now().strftime("%Y%m%d-%H%M%S%.3f"));
        let path = self.device.exports()?.join(name);
        self.export_bundle(&path)?;
        Ok(std::path::absolute(&path).unwrap_or(path).display().to_string())
    }
}

impl Client {
    /// Writes all unsent work into a new file, and returns the number of changes. They stay in
    /// the outbox until a sync hears that the server has them.
    pub fn export_bundle(&self, path: &Path) -> Result<usize> {
        let session = self.session()?;
        let changes = session.change(|replica| replica.export())?;
        if changes.is_empty() {
            return Err(ErrorCode::Invalid.because(say!("no-uncommitted-work")));
        }
        let files: BTreeSet<_> = changes
            .iter()
            .flat_map(|change| change.files())
            .map(|file| file.content.clone())
            .collect();
        let bundle = Bundle {
            files: files.into_iter().filter(|content| session.replica.files.has(content)).collect(),
            walkdown_bundle: Bundle::FORMAT,
            project: ProjectInfo {
                id: session.saved.key.project,
                name: session.saved.project.clone(),
            },
            user: session.read(|replica| Ok(replica.setup()?.access.user.clone()))?,
            device: self.device.load()?.id,
            changes,
        };
        let json = serde_json::to_vec(&bundle).map_err(failed)?;
        // An older bundle of this name may hold work that exists nowhere else.
        write_new(path, |file| {
            file.write_all(&json)?;
            bundle.files.iter().try_for_each(|content| {
                std::io::copy(
                    &mut std::fs::File::open(session.replica.files.path(&content.hash))?,
                    file,
                )
                .map(drop)
            })
        })?;
        Ok(bundle.changes.len())
    }

    /// All objects on the server that a path of names fits.
    pub fn resolve_online(&self, path: &str) -> Result<Vec<ObjectId>> {
        self.session()?.online(|syncer| syncer.resolve(path))
    }
}

impl Session {
    pub(crate) fn sync(&self, selection: &Selection) -> Result<SyncReport> {
        self.note(|activity| activity.syncs += 1);
        let report = self.online(|syncer| syncer.sync(Some(selection)));
        self.note(|activity| activity.syncs -= 1);

        let walkdown_sync::Report { pushed, pulled } = report?;
        let counts = self.read(|replica| Ok(replica.counts()?))?;
        tracing::info!(pushed, pulled, counts.conflicts, counts.rejected, "synced");
        Ok(SyncReport { pushed, pulled, conflicts: counts.conflicts, rejected: counts.rejected })
    }
}
