//! The `job` commands.

use std::path::PathBuf;

use anyhow::Result;
use walkdown_console::Output;
use walkdown_server::{After, Job, Project, ScheduleView};

#[derive(clap::Subcommand)]
pub enum Command {
    /// Let jobs read and write files in a folder and below it
    Allow { folder: PathBuf },
    /// Allow a folder, and run the .command and .json.command files that appear in it
    Watch {
        folder: PathBuf,
        /// What becomes of a command file once it has run
        #[arg(long, default_value = "mark")]
        after: After,
    },
    /// Neither allow nor watch a folder any more
    Forget { folder: PathBuf },
    /// List the folders that are allowed or watched
    Folders,
    /// Run the commands that a file has now at the times of a cron pattern
    Schedule {
        name: String,
        file: PathBuf,
        /// Minute, hour, day, month and weekday, such as "30 2 * * MON-FRI"
        #[arg(long, value_name = "PATTERN")]
        cron: String,
    },
    /// Take a schedule away
    Unschedule { name: String },
    /// List the schedules
    Schedules,
    /// Queue a command file. Jobs run while the server serves
    Add { file: PathBuf },
    /// List the latest jobs
    List,
    /// Show a job with its log
    Show { id: i64 },
    /// Cancel a job that has not started
    Cancel { id: i64 },
}

pub fn run(project: &Project, output: Output, command: Command) -> Result<()> {
    let show =
        |job: Job| output.print(&job, || [line(&job)].into_iter().chain(job.log.clone()).collect());
    let due = |one: &ScheduleView| {
        let next = one.next.to_zoned_datetime(jiff::tz::TimeZone::system());
        format!("{}  ({})  next at {}", one.name, one.cron, next.strftime("%F %T %Z"))
    };
    match command {
        Command::Allow { folder } => {
            project.add_job_folder(&folder, None)?;
            output.done(format!("Jobs may use {}", folder.display()))
        }
        Command::Watch { folder, after } => {
            project.add_job_folder(&folder, Some(after))?;
            output.done(format!("{} is watched while the server serves", folder.display()))
        }
        Command::Forget { folder } => {
            project.remove_job_folder(&folder)?;
            output.done(format!("Jobs may no longer use {}", folder.display()))
        }
        Command::Folders => output.list(&project.job_folders()?, |folder| {
            let watched =
                folder.after.map(|after| format!("  (watched; {after:?})").to_lowercase());
            format!("{}{}", folder.path.display(), watched.unwrap_or_default())
        }),
        Command::Schedule { name, file, cron } => {
            let schedule = project.schedule(&name, &cron, &file)?;
            output.print(&schedule, || vec![due(&schedule)])
        }
        Command::Unschedule { name } => {
            project.unschedule(&name)?;
            output.done(format!("{name} no longer runs"))
        }
        Command::Schedules => output.list(&project.schedules()?, due),
        Command::Add { file } => show(project.queue_file(&file)?),
        Command::List => output.list(&project.jobs()?, line),
        Command::Show { id } => show(project.job(id)?),
        Command::Cancel { id } => show(project.cancel_job(id)?),
    }
}

fn line(job: &Job) -> String {
    format!(
        "{:<6}{:<11}{:.0}  {}",
        job.id,
        format!("{:?}", job.state).to_lowercase(),
        job.queued_at,
        job.origin
    )
}
