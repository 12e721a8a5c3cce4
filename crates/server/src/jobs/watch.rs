//! Finds the command files in watched folders once they are whole, and puts them away afterwards.
//!
//! It polls, because change notices do not cross network shares.

use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

use serde::{Deserialize, Serialize};

use super::command_file::is_cut_off;
use super::{After, Job, JobState, Level};
use crate::Project;
use crate::error::{Error, Result};
use crate::store::Setting;

/// How long a file has to stay as it is to count as written.
pub(super) const SETTLED: Duration = Duration::from_secs(2);
/// The same for one whose document is not whole.
const GIVEN_UP: Duration = Duration::from_secs(30);

/// A file's size, and when it was last changed.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Stamp(u64, SystemTime);

/// The command file of a job.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(super) struct Source {
    path: PathBuf,
    stamp: Stamp,
    after: After,
}

/// The files that have been queued and are still there.
#[derive(Default, Serialize, Deserialize)]
struct Taken(BTreeMap<String, Stamp>);

impl Setting for Taken {
    const KEY: &str = "command_files";
}

/// Since when each file that is not yet queued has been as it is.
#[derive(Default)]
pub(super) struct Watcher(HashMap<PathBuf, (Stamp, Instant)>);

impl Stamp {
    /// Only a plain file has one, and not a link.
    pub(super) fn of(path: &Path) -> Option<Self> {
        let about = path.symlink_metadata().ok().filter(std::fs::Metadata::is_file)?;
        Some(Self(about.len(), about.modified().ok()?))
    }

    pub(super) fn is_old(self) -> bool {
        self.1.elapsed().is_ok_and(|age| age > SETTLED)
    }
}

impl Watcher {
    pub(super) fn look(&mut self, project: &Project) -> Result<()> {
        let (Taken(taken), earlier) =
            (project.store.read()?.setting()?, std::mem::take(&mut self.0));
        // A share that is away for a moment has not lost its files.
        let is_gone = |path: &Path| !path.exists() && path.parent().is_some_and(Path::exists);
        for gone in taken.keys().filter(|path| is_gone(Path::new(path))) {
            project.take(gone, None, |_| Ok(()))?;
        }
        for (folder, after) in
            project.job_folders()?.into_iter().filter_map(|one| Some((one.path, one.after?)))
        {
            let mut paths: Vec<_> = std::fs::read_dir(folder)
                .into_iter()
                .flatten()
                .flatten()
                .map(|entry| entry.path())
                .collect();
            paths.retain(|path| {
                path.to_str().is_some()
                    && path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("command"))
            });
            paths.sort();
            for path in paths {
                let Some(stamp) = Stamp::of(&path)
                    .filter(|stamp| taken.get(&*path.to_string_lossy()) != Some(stamp))
                else {
                    continue;
                };
                let since = earlier
                    .get(&path)
                    .filter(|(known, _)| *known == stamp)
                    .map_or_else(Instant::now, |(_, since)| *since);
                if since.elapsed() > SETTLED && (since.elapsed() > GIVEN_UP || !is_cut_off(&path)) {
                    project.queue_source(Source { path, stamp, after })?;
                } else {
                    self.0.insert(path, (stamp, since));
                }
            }
        }
        Ok(())
    }
}

impl Project {
    /// A file that is refused still makes a job, whose log says why.
    fn queue_source(&self, mut source: Source) -> Result<()> {
        let (name, mut refusal, mut commands) =
            (source.path.to_string_lossy().into_owned(), None, Vec::new());
        match self.read_commands(&source.path) {
            Ok(file) => {
                (commands, source.after) = (file.commands, file.after.unwrap_or(source.after))
            }
            Err(fault @ Error::Storage(_)) => return Err(fault),
            Err(why) => refusal = Some(why),
        }
        self.take(&name, Some(source.stamp), |writer| {
            let mut job =
                Job { source: Some(source), ..super::add(writer, name.clone(), commands)? };
            refusal.into_iter().for_each(|why| job.note(Level::Error, why));
            writer.put_job(&job)
        })
    }

    /// In one transaction, so that a file makes one job whenever the server stops.
    fn take(
        &self,
        path: &str,
        stamp: Option<Stamp>,
        also: impl FnOnce(&mut dyn crate::store::Writer) -> Result<()>,
    ) -> Result<()> {
        self.change_setting(|Taken(taken), writer| {
            taken.remove(path);
            taken.extend(stamp.map(|stamp| (path.to_owned(), stamp)));
            also(writer)
        })
    }
}

impl Job {
    /// A file that failed is never deleted, and gets its log beside it. One that has been written
    /// anew meanwhile is left for its own turn.
    pub(super) fn put_source_away(&self) -> std::io::Result<()> {
        let Some(Source { path, after, .. }) =
            self.source.as_ref().filter(|one| Stamp::of(&one.path) == Some(one.stamp))
        else {
            return Ok(());
        };
        let has_failed = self.state == JobState::Failed;
        if has_failed {
            super::run::write_log(&path.with_added_extension("log"), self.log.iter())?;
        }
        match after {
            After::Leave => Ok(()),
            _ if has_failed => std::fs::rename(path, path.with_added_extension("failed")),
            After::Mark => std::fs::rename(path, path.with_added_extension("processed")),
            After::Delete => std::fs::remove_file(path),
        }
    }
}
