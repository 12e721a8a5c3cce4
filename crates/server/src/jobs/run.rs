//! Works through the queue.

use std::io::Write;
use std::path::Path;
use std::time::Duration;

use walkdown_model::User;
use walkdown_model::text::counted;

use super::watch::{SETTLED, Stamp, Watcher};
use super::{Job, JobCommand, JobState, Level};
use crate::error::{Result, refuse};
use crate::export::draft_beside;
use crate::scripts::Failing;
use crate::sight::nobody;
use crate::store::Turn;
use crate::{Project, RunAction};

const PAUSE: Duration = Duration::from_millis(500);
/// A job that was running this often when the server stopped may be what stops it.
const MAX_ATTEMPTS: u32 = 3;
/// How many problems of one command its log lists.
const LISTED: usize = 200;

impl Project {
    /// Watches the folders, follows the schedules and runs the queue.
    pub fn serve_jobs(&self) -> Result<std::convert::Infallible> {
        let mut watcher = Watcher::default();
        self.in_turn("jobs", PAUSE, |turn| {
            [watcher.look(self), self.queue_due(), self.run_queue(&**turn)].into_iter().collect()
        })
    }

    fn run_queue(&self, turn: &dyn Turn) -> Result<()> {
        while turn.is_held()
            && let Some(mut job) = self.start_next()?
        {
            let mut is_sound = job.attempts <= MAX_ATTEMPTS && !job.commands.is_empty();
            // Unlike an import, an action may not have the effect of once when it runs twice.
            if job.attempts > 1
                && job.commands.get(job.done).is_some_and(|next| next.action.is_some())
            {
                job.note(Level::Error, "Its action may or may not have run, and is not repeated");
                is_sound = false;
            }
            while is_sound && let Some(command) = job.commands.get(job.done).cloned() {
                is_sound = self.run(&mut job, command);
                // The node that has taken over keeps the job's state from here on.
                if !turn.is_held() {
                    return Ok(());
                }
                job.done += usize::from(is_sound);
                self.put_job(&job)?;
            }
            job.finish(if is_sound { JobState::Succeeded } else { JobState::Failed });
            if let Err(cause) = job.put_source_away() {
                job.note(Level::Warning, format!("The command file cannot be put away: {cause}"));
            }
            tracing::info!(job = job.id, origin = ?job.origin, state = ?job.state);
            self.put_job(&job)?;
        }
        Ok(())
    }

    fn start_next(&self) -> Result<Option<Job>> {
        // Looking takes no turn from those who write.
        if self.store.read()?.next_job()?.is_none() {
            return Ok(None);
        }
        let mut writer = self.store.write()?;
        let Some(mut job) = writer.next_job()? else { return Ok(None) };
        (job.state, job.attempts) = (JobState::Running, job.attempts + 1);
        match job.attempts {
            1 => {}
            2..=MAX_ATTEMPTS => {
                job.note(Level::Warning, "The server stopped during this job, which now goes on")
            }
            _ => job.note(
                Level::Error,
                format!("The server stopped {MAX_ATTEMPTS} times during this job"),
            ),
        }
        writer.put_job(&job)?;
        writer.commit().map(|()| Some(job))
    }

    fn put_job(&self, job: &Job) -> Result<()> {
        let mut writer = self.store.write()?;
        writer.put_job(job)?;
        writer.commit()
    }

    /// Returns whether all went well.
    fn run(&self, job: &mut Job, mut command: JobCommand) -> bool {
        let first_line = job.log.len();
        if let Err(why) = self.confine(&mut command, None) {
            job.note(Level::Error, why);
            return false;
        }
        // A reader of others' files may panic, which is to end this job and not all later ones.
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
            self.transfer(job, &mut command)
        }));
        let outcome = outcome.unwrap_or_else(|_| refuse("The file cannot be read"));
        let is_sound = outcome.map_err(|why| job.note(Level::Error, why)).is_ok();
        if let Some(path) = &command.log_file {
            let is_wanted = |level: &Level| *level as i32 <= command.log_level.unwrap_or(i32::MAX);
            let wanted: Vec<_> = [Level::Error, Level::Warning, Level::Info]
                .into_iter()
                .filter(is_wanted)
                .map(Level::word)
                .collect();
            let lines = job.log[first_line..]
                .iter()
                .filter(|line| wanted.contains(&line.split(' ').nth(1).unwrap_or("")));
            if let Err(cause) = write_log(path, lines) {
                job.note(Level::Warning, format!("{} cannot be written: {cause}", path.display()));
            }
        }
        is_sound
    }

    fn run_action(&self, job: &mut Job, stated: &RunAction) -> Result<()> {
        let user = User { name: format!("Job {}", job.id), ..nobody() };
        let results =
            self.perform(user.clone(), &self.read_call(&user, stated)?, Failing::Together)?;
        let named = |name: &str, text: String| {
            if name.is_empty() { text } else { format!("{name}: {text}") }
        };
        let refusals: Vec<_> = results
            .iter()
            .filter_map(|(one, _)| Some(named(&one.name, one.refusal.as_ref()?.to_string())))
            .collect();
        refusals.iter().take(LISTED).for_each(|refusal| job.note(Level::Error, refusal));
        if !refusals.is_empty() {
            return refuse(format!("{} has changed nothing", stated.name));
        }
        let answers =
            results.iter().filter_map(|(one, _)| Some(named(&one.name, one.answer.clone()?)));
        answers.take(LISTED).for_each(|answer| job.note(Level::Info, answer));
        job.note(
            Level::Info,
            format!("{} {}", if stated.dry_run { "Tried" } else { "Ran" }, stated.name),
        );
        Ok(())
    }

    fn transfer(&self, job: &mut Job, command: &mut JobCommand) -> Result<()> {
        if let Some(action) = &command.action {
            return self.run_action(job, action);
        }
        let [read, _] = command.paths()?;
        let stamps = read.into_iter().map(|path| settled(path)).collect::<Result<Vec<_>>>()?;
        if let Some(export) = &command.export {
            let report = self.export_file(export, std::io::sink())?;
            report.warnings.iter().for_each(|warning| job.note(Level::Warning, warning));
            job.note(
                Level::Info,
                format!("Exported {} of {}", counted(report.objects, "object"), export.path),
            );
        }
        let Some(import) = &command.import else { return Ok(()) };
        let report = self.import_file(import, &mut |_, _| {})?;
        for (level, problems) in
            [(Level::Warning, &report.warnings), (Level::Error, &report.failures)]
        {
            problems.iter().take(LISTED).for_each(|problem| job.note(level, problem));
        }
        let dry_run = if import.dry_run { "Dry run of " } else { "" };
        job.note(Level::Info, format!("{dry_run}{}: {report}", import.file.display()));
        if Stamp::of(&import.file) != stamps.first().copied() {
            return refuse("The file changed while it was read. Write the command file last");
        }
        if report.failed > 0 {
            return refuse(format!("{} failed", counted(report.failed, "row")));
        }
        if command.delete_file && report.left_out > 0 {
            job.note(Level::Warning, "The file is kept, since parts of it were left out");
        } else if command.delete_file && !import.dry_run {
            std::fs::remove_file(&import.file)
                .or_else(|cause| refuse(format!("The file cannot be deleted: {cause}")))?;
        }
        Ok(())
    }
}

/// Waits while the file is being written, for ten minutes at most.
fn settled(path: &Path) -> Result<Stamp> {
    let mut last = None;
    for _ in 0..600 / SETTLED.as_secs() {
        match Stamp::of(path) {
            None => return refuse(format!("There is no file {}", path.display())),
            Some(stamp) if stamp.is_old() || last.replace(stamp) == Some(stamp) => {
                return Ok(stamp);
            }
            Some(_) => std::thread::sleep(SETTLED),
        }
    }
    refuse(format!("{} is still being written", path.display()))
}

pub(super) fn write_log<'a>(
    path: &Path,
    mut lines: impl Iterator<Item = &'a String>,
) -> std::io::Result<()> {
    let mut draft = draft_beside(path)?;
    lines.try_for_each(|line| writeln!(draft, "{line}"))?;
    draft.persist(path)?;
    Ok(())
}
