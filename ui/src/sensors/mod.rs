//! Follows the position and the hardware.

mod system;

use std::time::Duration;

use jiff::Timestamp;
use leptos::prelude::*;
use leptos::task::spawn_local;
use walkdown_api::{GpsSource, Health, Sensed, SensorSettings, SetSensors, WatchSensors};
use walkdown_model::{Fix, Position, Source};

pub use self::system::compass;
use crate::controls::Icon;
use crate::format::{age, length};
use crate::language::spoken;
use crate::time::{now, sleep};
use crate::toast::Toasts;
use crate::transport::call;

/// Beacons advertise far more often than anyone can read.
const BREATH_MILLISECONDS: i32 = 150;

#[derive(Clone, Copy)]
pub struct Sensors {
    /// `None` until the first answer.
    pub sensed: RwSignal<Option<Sensed>>,
    pub settings: Memo<SensorSettings>,
    pub fix: Memo<Option<Fix>>,
    pub position: Memo<Option<Position>>,
    pub is_stale: Memo<bool>,
    /// Of the system's location service.
    pub system: RwSignal<Health>,
    now: RwSignal<Timestamp>,
    toasts: Toasts,
}

impl Sensors {
    pub fn new() -> Self {
        let (sensed, clock, system) =
            (RwSignal::new(None::<Sensed>), RwSignal::new(now()), RwSignal::default());
        spawn_local(async move {
            let mut seen = None;
            while !sensed.is_disposed() {
                let answer = call(WatchSensors { seen }).await.ok();
                seen = answer.as_ref().map(|next| next.revision);
                if answer.is_some() {
                    clock.try_set(now());
                    sensed.try_set(answer);
                }
                sleep(if seen.is_some() { BREATH_MILLISECONDS } else { 2000 }).await;
            }
        });
        let ticker = set_interval_with_handle(move || clock.set(now()), Duration::from_secs(1));
        on_cleanup(move || ticker.into_iter().for_each(|ticker| ticker.clear()));

        let settings = Memo::new(move |_| {
            sensed.read().as_ref().map(|all| all.settings.clone()).unwrap_or_default()
        });
        let uses_system = Memo::new(move |_| settings.read().gps == Some(GpsSource::System));
        Effect::new(move || {
            if uses_system.get() { system::locate(system) } else { system.set(Health::Off) }
        });
        let fix = Memo::new(move |_| sensed.read().as_ref()?.fix.clone());
        let position = Memo::new(move |_| fix.read().as_ref().map(|fix| fix.position));
        let is_stale =
            Memo::new(move |_| fix.read().as_ref().is_some_and(|fix| fix.is_stale(clock.get())));
        Self {
            sensed,
            settings,
            fix,
            position,
            is_stale,
            system,
            now: clock,
            toasts: Toasts::get(),
        }
    }

    /// Follows a part of what is sensed.
    pub fn look<T: Default>(self, look: impl FnOnce(&Sensed) -> T) -> T {
        self.sensed.read().as_ref().map(look).unwrap_or_default()
    }

    pub fn change(self, change: impl FnOnce(&mut SensorSettings)) {
        let mut settings = self.settings.get_untracked();
        change(&mut settings);
        // The next change may come before the answer to this one.
        self.sensed.update(|all| all.iter_mut().for_each(|all| all.settings = settings.clone()));
        self.toasts.run(SetSensors { settings });
    }

    /// The source, the accuracy and the age of the position.
    pub fn summary(self) -> impl IntoView {
        let is_doubtful = Memo::new(move |_| {
            self.is_stale.get()
                || self.fix.read().as_ref().is_some_and(|fix| fix.source == Source::Replay)
        });
        let text = move || {
            let Some(fix) = self.fix.get() else { return t!("no-position") };
            let age = match fix.age(self.now.get()) as u64 {
                seconds @ ..60 => t!("seconds-ago", count = seconds),
                _ => age(fix.at, 0),
            };
            let line =
                format!("{} · ±{} · {age}", spoken(&fix.source.caption()), length(fix.accuracy));
            if self.is_stale.get() { t!("position-stale", position = line) } else { line }
        };
        let icon = Signal::derive(move || {
            if is_doubtful.get() { "triangle-alert" } else { "crosshair" }.to_owned()
        });
        view! { <span class="chip whereabouts" class:warn=is_doubtful class:none=move || self.fix.read().is_none()><Icon name=icon />{text}</span> }
    }
}
