//! Jobs: imports, exports and actions that the server runs by itself, one at a time.

mod command_file;
mod folders;
mod run;
mod schedule;
mod watch;

use std::path::{Path, PathBuf};

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use walkdown_protocol::RefusalKind;

pub use self::folders::{After, JobFolder};
pub use self::schedule::ScheduleView;
use self::watch::Source;
use crate::error::{Result, refuse};
use crate::store::Writer;
use crate::{ExportFile, ImportFile, Project, RunAction};

/// How many of the latest jobs are kept.
const KEPT: u32 = 1000;

#[derive(Clone, Debug, Serialize, Deserialize, ToSchema)]
pub struct Job {
    pub id: i64,
    pub state: JobState,
    /// The file, the schedule or the user that it comes from.
    pub origin: String,
    pub commands: Vec<JobCommand>,
    /// How many of the commands have been carried out.
    pub done: usize,
    /// How often it has been started.
    pub attempts: u32,
    #[schema(value_type = String, format = DateTime)]
    pub queued_at: Timestamp,
    #[schema(value_type = Option<String>, format = DateTime)]
    pub finished_at: Option<Timestamp>,
    /// Each line starts with its time and its level.
    pub log: Vec<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[schema(ignore, value_type = Option<Object>)]
    source: Option<Source>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "snake_case")]
pub enum JobState {
    Queued,
    Running,
    Succeeded,
    Failed,
    Cancelled,
}

/// It has an import, an export or an action. Its paths lie within the folders that jobs may use.
#[derive(Clone, Debug, Default, Serialize, Deserialize, ToSchema)]
#[serde(default, deny_unknown_fields)]
pub struct JobCommand {
    pub import: Option<ImportFile>,
    pub export: Option<ExportFile>,
    /// It runs with an admin's rights, on all of its objects or on none.
    pub action: Option<RunAction>,
    /// Whether the file is deleted once all of it is imported.
    pub delete_file: bool,
    /// A file to write the log to.
    #[schema(value_type = Option<String>)]
    pub log_file: Option<PathBuf>,
    /// Below 20, that file has only warnings and errors, and below 10 only errors.
    pub log_level: Option<i32>,
}

impl Project {
    /// Queues the commands of a `.command` or `.json.command` file, which stays as it is.
    pub fn queue_file(&self, path: &Path) -> Result<Job> {
        self.queue(path.display().to_string(), self.read_commands(path)?.commands)
    }

    /// Relative paths start at the first of the folders that jobs may use.
    pub(crate) fn queue(&self, origin: String, mut commands: Vec<JobCommand>) -> Result<Job> {
        commands.iter_mut().try_for_each(|command| self.confine(command, None))?;
        let mut writer = self.store.write()?;
        let job = add(&mut *writer, origin, commands)?;
        writer.commit().map(|()| job)
    }

    /// The newest first.
    pub fn jobs(&self) -> Result<Vec<Job>> {
        self.store.read()?.jobs(KEPT)
    }

    pub fn job(&self, id: i64) -> Result<Job> {
        found(id, self.store.read()?.job(id)?)
    }

    /// Only a job that has not started can be cancelled.
    pub fn cancel_job(&self, id: i64) -> Result<Job> {
        let mut writer = self.store.write()?;
        let mut job = found(id, writer.job(id)?)?;
        if job.state != JobState::Queued {
            return Err(RefusalKind::Conflict
                .because(format!("Job {id} is no longer waiting"))
                .into());
        }
        job.finish(JobState::Cancelled);
        writer.put_job(&job)?;
        writer.commit().map(|()| job)
    }
}

fn found(id: i64, job: Option<Job>) -> Result<Job> {
    Ok(job.ok_or_else(|| RefusalKind::NotFound.because(format!("There is no job {id}")))?)
}

fn add(writer: &mut dyn Writer, origin: String, commands: Vec<JobCommand>) -> Result<Job> {
    let id = writer.jobs(1)?.first().map_or(1, |last| last.id + 1);
    let (state, queued_at) = (JobState::Queued, Timestamp::now());
    let job = Job {
        id,
        state,
        origin,
        commands,
        done: 0,
        attempts: 0,
        queued_at,
        finished_at: None,
        log: Vec::new(),
        source: None,
    };
    writer.remove_jobs_finished_before(id - i64::from(KEPT))?;
    writer.put_job(&job).map(|()| job)
}

/// With the numbers of UBIK's `LogLevel`.
#[derive(Clone, Copy)]
enum Level {
    Error = 0,
    Warning = 10,
    Info = 20,
}

impl Level {
    fn word(self) -> &'static str {
        ["ERROR", "WARNING", "INFO"][self as usize / 10]
    }
}

impl Job {
    fn note(&mut self, level: Level, text: impl ToString) {
        let text = text.to_string().replace(char::is_control, " ");
        self.log.push(format!("{:.0} {} {text}", Timestamp::now(), level.word()));
    }

    fn finish(&mut self, state: JobState) {
        (self.state, self.finished_at) = (state, Some(Timestamp::now()));
    }
}

impl JobCommand {
    /// The files that it reads, and those that it writes.
    fn paths(&mut self) -> Result<[Vec<&mut PathBuf>; 2]> {
        let [read, written] = match (&mut self.import, &mut self.export) {
            (None, None) if self.action.is_some() => [vec![], vec![]],
            _ if self.action.is_some() => {
                return refuse("A command with an “action” has no “import” or “export”");
            }
            (Some(ImportFile { file, mapping, .. }), None) => {
                [vec![Some(file), mapping.as_mut()], vec![]]
            }
            (None, Some(ExportFile { out: Some(out), mapping, query, .. })) => {
                [vec![mapping.as_mut(), query.as_mut()], vec![Some(out)]]
            }
            (None, Some(_)) => return refuse("A job's export needs a file to write, in “out”"),
            _ => {
                return refuse(
                    "A command has either an “import” or an “export”, or else an “action”",
                );
            }
        };
        Ok([
            read.into_iter().flatten().collect(),
            written.into_iter().chain([self.log_file.as_mut()]).flatten().collect(),
        ])
    }
}
