//! Gathers what the sources report.

use std::collections::BTreeMap;
use std::sync::Arc;

use jiff::Timestamp;
use parking_lot::Mutex;
use walkdown_api::{Health, HeardBeacon, Sensed, SensorSettings};
use walkdown_devices::Advertisement;
use walkdown_model::{Beacon, BeaconId, Capability, Fix};
use walkdown_position::{Heard, Locator, Tracker};
use walkdown_replica::Replica;
use walkdown_words::Words;

use crate::bell::Bell;

/// A reader may report several tags before the window has asked again.
const KEPT_READS: usize = 16;
const SHOWN_BEACONS: usize = 30;

pub(super) struct Senses {
    pub news: Bell,
    state: Mutex<State>,
    replica: Arc<Replica>,
    content: Arc<Bell>,
}

#[derive(Default)]
pub(super) struct State {
    /// All but the fix and the beacons, which depend on when they are asked for.
    pub sensed: Sensed,
    pub locator: Locator,
    pub tracker: Tracker,
    known: BTreeMap<BeaconId, Beacon>,
    /// The revision of the content that `known` was read at.
    known_at: Option<u64>,
}

pub(super) fn health(health: walkdown_devices::Health) -> Health {
    match health {
        walkdown_devices::Health::Starting => Health::Starting,
        walkdown_devices::Health::Working => Health::Working,
        walkdown_devices::Health::Waiting(why) => Health::Waiting(why),
        walkdown_devices::Health::Missing(why) => Health::Missing(why),
    }
}

impl Senses {
    pub(super) fn new(settings: SensorSettings, replica: Arc<Replica>, content: Arc<Bell>) -> Self {
        let state = State { sensed: Sensed { settings, ..Sensed::default() }, ..State::default() };
        Self { news: Bell::default(), state: Mutex::new(state), replica, content }
    }

    pub(super) fn change(&self, change: impl FnOnce(&mut State)) {
        change(&mut self.state.lock());
        self.news.status_changed();
    }

    pub(super) fn settings(&self) -> SensorSettings {
        self.state.lock().sensed.settings.clone()
    }

    pub(super) fn sensed(&self) -> Sensed {
        let (state, now) = (self.state.lock(), Timestamp::now());
        let view = |Heard { id, beacon, signal, metres, last }| HeardBeacon {
            id,
            object: beacon.map(|one| (one.object, one.name.clone())),
            signal,
            metres,
            last,
        };
        Sensed {
            fix: state.locator.best(state.sensed.settings.mode, now).cloned(),
            beacons: state
                .tracker
                .heard(&state.known, now)
                .into_iter()
                .take(SHOWN_BEACONS)
                .map(view)
                .collect(),
            ..state.sensed.clone()
        }
    }

    pub(super) fn offer(&self, fix: Fix) {
        self.change(|state| _ = state.locator.offer(fix));
    }

    pub(super) fn read(&self, tag: Result<String, Words>) {
        self.change(|State { sensed: Sensed { reads, .. }, .. }| {
            reads.push((reads.last().map_or(1, |(number, _)| number + 1), tag));
            reads.drain(..reads.len().saturating_sub(KEPT_READS));
        });
    }

    pub(super) fn hear(&self, Advertisement { id, rssi, power }: Advertisement) {
        let (revision, now) = (Some(self.content.content()), Timestamp::now());
        let is_outdated = self.state.lock().known_at != revision;
        let fresh = is_outdated.then(|| self.mounted_beacons());
        self.change(|state| {
            if let Some(known) = fresh {
                (state.known, state.known_at) = (known, revision);
            }
            state.tracker.hear(id, rssi.into(), power.into(), now);
            // A stranger's beacon must not make old readings look new.
            if state.known.contains_key(&id) {
                state.tracker.fix(&state.known, now).map(|fix| state.locator.offer(fix));
            }
        });
    }

    fn mounted_beacons(&self) -> BTreeMap<BeaconId, Beacon> {
        let mut known = BTreeMap::new();
        let read = self.replica.read(|replica| {
            for object in replica.having(Capability::Beacon, |_| true)? {
                let setup = replica.setup()?;
                let object = walkdown_model::Unpacked::new(&setup.schema, &object)?;
                known.extend(
                    object.beacon_ids().into_iter().filter_map(|id| Some((id, object.beacon()?))),
                );
            }
            Ok::<_, walkdown_replica::Error>(())
        });
        read.inspect_err(|cause| tracing::warn!(%cause, "the beacons were not read")).ok();
        known
    }
}
