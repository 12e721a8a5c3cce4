//! Follows the beacons that are heard, and tells where they put the user.

use std::collections::{BTreeMap, VecDeque};

use jiff::Timestamp;
use walkdown_model::{Beacon, BeaconId, Fix, ObjectId, Source};

use crate::ranging::{metres, trilaterate};

/// Some systems pass on only the advertisements that differ, so readings can be this sparse.
const MEMORY_SECONDS: f64 = 15.0;
/// Readings that are older than the newest by this much no longer count.
const SMOOTHING_SECONDS: f64 = 5.0;
const MAX_READINGS: usize = 50;
const MAX_HEARD: usize = 500;
/// The beacon that the user is at counts as this much nearer than it seems, so noise does not make
/// the position flicker.
const LOYALTY: f64 = 1.35;

#[derive(Default)]
pub struct Tracker {
    signals: BTreeMap<BeaconId, Signal>,
    current: Option<ObjectId>,
}

struct Signal {
    /// The newest is the last.
    readings: VecDeque<(Timestamp, f64)>,
    /// At one metre, as the beacon says.
    power: f64,
    count: u64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Heard<'a> {
    pub id: BeaconId,
    pub beacon: Option<&'a Beacon>,
    /// Smoothed, in dBm.
    pub signal: f64,
    pub metres: f64,
    /// The last reading as it came, and how many there have been.
    pub last: (f64, u64),
}

fn seconds(from: Timestamp, to: Timestamp) -> f64 {
    to.duration_since(from).as_secs_f64().abs()
}

impl Signal {
    /// The mean of the middle half. A passing body or an echo does not move it.
    fn smoothed(&self) -> f64 {
        let mut all: Vec<_> = self.readings.iter().map(|(_, signal)| *signal).collect();
        all.sort_by(f64::total_cmp);
        let cut = (all.len() + 1) / 4;
        let middle = &all[cut..all.len() - cut];
        middle.iter().sum::<f64>() / middle.len() as f64
    }

    fn is_recent(&self, now: Timestamp) -> bool {
        self.readings.back().is_some_and(|(at, _)| seconds(*at, now) <= MEMORY_SECONDS)
    }
}

impl Tracker {
    pub fn hear(&mut self, id: BeaconId, signal: f64, power: f64, now: Timestamp) {
        self.signals.retain(|_, signal| signal.is_recent(now));
        // Adapters report 0 or 127 for a signal that they did not measure.
        if signal >= 0.0 || (self.signals.len() >= MAX_HEARD && !self.signals.contains_key(&id)) {
            return;
        }
        let own =
            self.signals.entry(id).or_insert(Signal { readings: VecDeque::new(), power, count: 0 });
        own.readings.retain(|(at, _)| seconds(*at, now) <= SMOOTHING_SECONDS);
        own.readings.push_back((now, signal));
        own.readings.drain(..own.readings.len().saturating_sub(MAX_READINGS));
        (own.power, own.count) = (power, own.count + 1);
    }

    /// The nearest first.
    pub fn heard<'a>(
        &self,
        known: &'a BTreeMap<BeaconId, Beacon>,
        now: Timestamp,
    ) -> Vec<Heard<'a>> {
        let describe = |(id, own): (&BeaconId, &Signal)| {
            let (beacon, signal) = (known.get(id), own.smoothed());
            let power = beacon.and_then(|beacon| beacon.power).unwrap_or(own.power);
            let metres =
                metres(signal, power, beacon.map_or(Beacon::USUAL_FACTOR, |beacon| beacon.factor));
            Heard {
                id: *id,
                beacon,
                signal,
                metres,
                last: (own.readings.back().map_or(signal, |last| last.1), own.count),
            }
        };
        let mut heard: Vec<_> =
            self.signals.iter().filter(|(_, own)| own.is_recent(now)).map(describe).collect();
        heard.sort_by(|a, b| a.metres.total_cmp(&b.metres));
        heard
    }

    /// At the nearest beacon within its radius, or else between three or more.
    pub fn fix(&mut self, known: &BTreeMap<BeaconId, Beacon>, now: Timestamp) -> Option<Fix> {
        let mut ranges: Vec<(&Beacon, f64)> = Vec::new();
        for Heard { beacon, metres, .. } in self.heard(known, now) {
            let is_new =
                |beacon: &&Beacon| ranges.iter().all(|(other, _)| other.object != beacon.object);
            ranges.extend(beacon.filter(is_new).map(|beacon| (beacon, metres)));
        }
        let felt = |(beacon, metres): &(&Beacon, f64)| {
            if Some(beacon.object) == self.current { metres / LOYALTY } else { *metres }
        };
        let within = ranges.iter().filter(|range| felt(range) <= range.0.radius);
        let nearest = within.min_by(|a, b| felt(a).total_cmp(&felt(b))).copied();
        self.current = nearest.map(|(beacon, _)| beacon.object);
        let ((position, accuracy), source) = match nearest {
            Some((beacon, metres)) => {
                ((beacon.position, metres.max(1.0)), Source::Beacon(beacon.name.clone()))
            }
            None => {
                let ranges: Vec<_> =
                    ranges.iter().map(|(beacon, metres)| (beacon.position, *metres)).collect();
                (trilaterate(&ranges)?, Source::Beacons(ranges.len()))
            }
        };
        Some(Fix { position, accuracy, heading: None, source, at: now })
    }
}

#[cfg(test)]
mod tests {
    use walkdown_model::Position;

    use super::*;
    use crate::{distance, moved};

    const CORNER: Position = Position { lat: 48.0, lon: 16.0, height: None };

    fn id(minor: u8) -> BeaconId {
        BeaconId::IBeacon { uuid: [7; 16], major: 1, minor: minor.into() }
    }

    fn mounted(places: &[[f64; 2]]) -> BTreeMap<BeaconId, Beacon> {
        let beacon = |(number, at): (u8, &[f64; 2])| {
            let (object, name, position) =
                (ObjectId::from_bytes([number; 16]), number.to_string(), moved(CORNER, *at));
            (
                id(number),
                Beacon { object, name, position, power: Some(-60.0), factor: 25.0, radius: 5.0 },
            )
        };
        (0..).zip(places).map(beacon).collect()
    }

    /// What the tracker says at each step of a walk, with three readings a second that are off by up to `noise` dB.
    fn walk(
        known: &BTreeMap<BeaconId, Beacon>,
        steps: impl Iterator<Item = [f64; 2]>,
        noise: f64,
    ) -> Vec<Option<Fix>> {
        let (mut tracker, mut random) = (Tracker::default(), fastrand::Rng::with_seed(8));
        let step = |(count, at): (i64, [f64; 2])| {
            let now = Timestamp::from_millisecond(count * 333).unwrap();
            for (id, beacon) in known {
                let clean =
                    -60.0 - 25.0 * distance(beacon.position, moved(CORNER, at)).max(0.3).log10();
                tracker.hear(*id, clean + noise * (2.0 * random.f64() - 1.0), -10.0, now);
            }
            tracker.fix(known, now)
        };
        (0..).zip(steps).map(step).collect()
    }

    #[test]
    fn a_slow_walk_from_one_beacon_to_the_next_changes_over_once() {
        let steps = (0..600).map(|step| [f64::from(step) / 100.0, 1.0]);
        let mut sources: Vec<_> = walk(&mounted(&[[0.0, 0.0], [6.0, 0.0]]), steps, 5.0)
            .into_iter()
            .map(|fix| fix.unwrap().source)
            .collect();
        sources.dedup();
        assert_eq!(sources, ["0", "1"].map(|name| Source::Beacon(name.into())));
    }

    #[test]
    fn outside_every_radius_it_takes_three_beacons() {
        let (places, still) =
            ([[0.0, 0.0], [24.0, 0.0], [0.0, 24.0]], || std::iter::repeat_n([8.0, 9.0], 30));
        assert_eq!(walk(&mounted(&places[..2]), still(), 2.0).pop(), Some(None));
        let fix = walk(&mounted(&places), still(), 2.0).pop().flatten().unwrap();
        assert_eq!(fix.source, Source::Beacons(3));
        assert!(distance(fix.position, moved(CORNER, [8.0, 9.0])) < 2.0);
    }

    #[test]
    fn one_reading_is_enough_and_expires() {
        let (known, mut tracker) = (mounted(&[[0.0, 0.0]]), Tracker::default());
        let at = |second| Timestamp::from_second(second).unwrap();
        tracker.hear(id(0), -62.0, -59.0, at(0));
        tracker.hear(id(9), -40.0, -59.0, at(0));
        assert_eq!(tracker.fix(&known, at(14)).unwrap().source, Source::Beacon("0".into()));
        assert_eq!(tracker.fix(&known, at(16)), None);
    }
}
