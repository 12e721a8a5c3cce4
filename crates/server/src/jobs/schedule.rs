//! Queues commands at the times of a cron pattern, by the server's clock and time zone.

use std::collections::BTreeMap;
use std::path::Path;

use jiff::Timestamp;
use jiff::tz::TimeZone;
use serde::{Deserialize, Serialize};

use super::JobCommand;
use crate::Project;
use crate::error::{Result, refuse};
use crate::store::Setting;

#[derive(Serialize, Deserialize)]
struct Schedule {
    cron: String,
    commands: Vec<JobCommand>,
    /// When it was set, or last queued.
    last: Timestamp,
}

#[derive(Default, Serialize, Deserialize)]
struct Schedules(BTreeMap<String, Schedule>);

impl Setting for Schedules {
    const KEY: &str = "schedules";
}

#[derive(Debug, Serialize)]
pub struct ScheduleView {
    pub name: String,
    pub cron: String,
    pub next: Timestamp,
}

impl Schedule {
    fn next(&self) -> Result<Timestamp> {
        let last = self.last.to_zoned_datetime(TimeZone::system());
        match self
            .cron
            .parse::<croner::Cron>()
            .and_then(|cron| cron.find_next_occurrence(&last, false))
        {
            Ok(next) => Ok(next.timestamp()),
            Err(cause) => refuse(format!(
                "“{}” is not a cron pattern that comes due, such as “30 2 * * *”: {cause}",
                self.cron
            )),
        }
    }

    fn is_due(&self) -> bool {
        self.next().is_ok_and(|next| next <= Timestamp::now())
    }
}

impl Project {
    /// Adds or replaces a schedule. It keeps the commands that the file has now.
    pub fn schedule(&self, name: &str, cron: &str, file: &Path) -> Result<ScheduleView> {
        let name = crate::admin::check_name("schedule", name)?.to_owned();
        let schedule = Schedule {
            cron: cron.into(),
            commands: self.read_commands(file)?.commands,
            last: Timestamp::now(),
        };
        let view = ScheduleView { name: name.clone(), cron: cron.into(), next: schedule.next()? };
        self.change_setting(|Schedules(all), _| Ok(all.insert(name, schedule))).map(|_| view)
    }

    pub fn unschedule(&self, name: &str) -> Result<()> {
        let removed = self.change_setting(|Schedules(all), _| Ok(all.remove(name)))?;
        removed.map_or_else(|| refuse(format!("There is no schedule {name}")), |_| Ok(()))
    }

    pub fn schedules(&self) -> Result<Vec<ScheduleView>> {
        let Schedules(all) = self.store.read()?.setting()?;
        all.into_iter()
            .map(|(name, one)| Ok(ScheduleView { name, next: one.next()?, cron: one.cron }))
            .collect()
    }

    /// However many times a schedule has missed, it makes up for them with one job.
    pub(super) fn queue_due(&self) -> Result<()> {
        if !self.store.read()?.setting::<Schedules>()?.0.values().any(Schedule::is_due) {
            return Ok(());
        }
        self.change_setting(|Schedules(all), writer| {
            all.iter_mut().filter(|(_, one)| one.is_due()).try_for_each(|(name, schedule)| {
                schedule.last = Timestamp::now();
                super::add(writer, format!("Schedule {name}"), schedule.commands.clone()).map(drop)
            })
        })
    }
}
