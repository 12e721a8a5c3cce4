//! Joins what a receiver says about one moment, in several sentences, into one reading.

use jiff::civil::{Date, Time};
use jiff::tz::Offset;
use jiff::{SignedDuration, Timestamp};
use walkdown_model::{Height, Position};

use super::Reading;

const DAY: SignedDuration = SignedDuration::from_hours(24);
/// What was said of a moment this close still holds.
const CLOSE: SignedDuration = SignedDuration::from_secs(2);
/// Metres per second. Below it, a course is noise.
const MOVING: f64 = 0.5;
/// Metres of error for each unit of HDOP, without corrections.
pub(super) const PLAIN_ERROR: f64 = 5.0;
const USUAL_HDOP: f64 = 2.0;

/// What one sentence says.
#[derive(Default)]
pub(super) struct Report {
    /// Only from sentences that tell a position, or that there is none.
    pub clock: Option<Time>,
    pub position: Option<Position>,
    /// It says that there is no fix.
    pub is_void: bool,
    pub now: Option<Timestamp>,
    pub details: Details,
}

#[derive(Default)]
pub(super) struct Details {
    pub height: Option<Height>,
    /// Metres, as the receiver estimates them.
    pub error: Option<f64>,
    pub hdop: Option<f64>,
    /// Metres for each unit of HDOP, by the kind of fix.
    pub error_per_hdop: Option<f64>,
    pub heading: Option<f64>,
    pub course: Option<f64>,
    /// Metres per second.
    pub speed: Option<f64>,
}

impl Details {
    fn add(&mut self, newer: Self) {
        *self = Self {
            height: newer.height.or(self.height),
            error: newer.error.or(self.error),
            hdop: newer.hdop.or(self.hdop),
            error_per_hdop: newer.error_per_hdop.or(self.error_per_hdop),
            heading: newer.heading.or(self.heading),
            course: newer.course.or(self.course),
            speed: newer.speed.or(self.speed),
        };
    }
}

/// A reading with its time of day, which is known even where the date is not.
pub(super) struct Fix {
    pub clock: Time,
    pub reading: Reading,
}

#[derive(Default)]
pub(super) struct Moments {
    clock: Option<Time>,
    position: Option<Position>,
    /// Those that come after their moment was told serve the next one.
    details: Details,
    is_told: bool,
    now: Option<Timestamp>,
}

impl Moments {
    /// Gives the moment that `report` ends.
    pub fn add(&mut self, report: Report) -> Option<Fix> {
        let clock = report.clock.or(report.now.map(clock_of));
        let step = self.clock.zip(clock).map(|(last, next)| between(last, next).abs());
        let is_far = step.is_some_and(|step| step > CLOSE);
        let is_next = report.clock.is_some() && report.clock != self.clock;
        let ended = if is_next || is_far { self.finish() } else { None };
        if is_next {
            if self.clock.is_some() && (is_far || !self.is_told) {
                self.details = Details::default();
            }
            (self.clock, self.is_told) = (report.clock, false);
        }
        if report.clock.is_some() && !self.is_told {
            self.position = self.position.or(report.position);
        }
        self.now = report.now.or(self.now);
        self.details.add(report.details);
        ended
    }

    pub fn now(&self) -> Option<Timestamp> {
        self.now
    }

    pub fn has_fix(&self) -> bool {
        self.position.is_some()
    }

    /// Gives the present moment without waiting for more about it.
    pub fn finish(&mut self) -> Option<Fix> {
        let (position, clock) = self.position.take().zip(self.clock)?;
        let details = std::mem::take(&mut self.details);
        self.is_told = true;
        self.now = self.now.and_then(|now| nearest(now, clock));
        let by_geometry =
            details.hdop.unwrap_or(USUAL_HDOP) * details.error_per_hdop.unwrap_or(PLAIN_ERROR);
        let course = details.course.filter(|_| details.speed.is_some_and(|speed| speed >= MOVING));
        let reading = Reading {
            time: self.now,
            position: Position { height: details.height, ..position },
            accuracy: details.error.unwrap_or(by_geometry),
            heading: details.heading.or(course).map(|degrees| degrees.rem_euclid(360.0)),
        };
        Some(Fix { clock, reading })
    }
}

pub(super) fn instant(date: Date, clock: Time) -> Option<Timestamp> {
    Offset::UTC.to_timestamp(date.to_datetime(clock)).ok()
}

pub(super) fn clock_of(instant: Timestamp) -> Time {
    Offset::UTC.to_datetime(instant).time()
}

/// The shorter way round the clock, which may cross midnight.
pub(super) fn between(from: Time, to: Time) -> SignedDuration {
    match from.duration_until(to) {
        step if step > DAY / 2 => step - DAY,
        step if step < -DAY / 2 => step + DAY,
        step => step,
    }
}

/// The instant nearest to `known` at which it is `clock`.
pub(super) fn nearest(known: Timestamp, clock: Time) -> Option<Timestamp> {
    known.checked_add(between(clock_of(known), clock)).ok()
}
