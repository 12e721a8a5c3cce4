//! Keeps account of every change that a device has saved, and of what its user had seen by then.

use std::collections::{HashMap, HashSet};

use walkdown_model::{Change, Effect, Field, ObjectId, Value, ValueRecord};
use walkdown_replica::{Unsent, UnsentState};

use super::{Objects, World};

/// A device, an object, and a field or the creation.
type Key = (usize, ObjectId, Option<Field>);

#[derive(Default)]
pub(super) struct Ledger {
    saved: Vec<Saved>,
    /// The values that a user saw or set themselves, when they edited a field.
    seen: HashMap<Key, Vec<Option<Value>>>,
}

struct Saved {
    key: Key,
    change: Change,
    knew: Vec<Option<Value>>,
    /// Its own user has replaced or reverted it.
    given_up: bool,
}

impl Ledger {
    /// Takes down what one action of a user did to the outbox. Nothing else excuses a change.
    pub(super) fn note(
        &mut self,
        device: usize,
        shown: &Objects,
        before: &[Unsent],
        after: &[Unsent],
    ) {
        let key = |change: &Change| (device, change.object, change.field().cloned());
        let only_in = |list: &[Unsent], other: &[Unsent]| -> Vec<Change> {
            let changes = list.iter().map(|unsent| unsent.change.clone());
            changes
                .filter(|change| other.iter().all(|unsent| unsent.change.id != change.id))
                .collect()
        };
        let (gone, new) = (only_in(before, after), only_in(after, before));
        let touched: Vec<Key> = gone.iter().chain(&new).map(key).collect();
        self.saved
            .iter_mut()
            .filter(|saved| touched.contains(&saved.key))
            .for_each(|saved| saved.given_up = true);

        for change in new {
            if let Some(back) = self.saved.iter_mut().find(|saved| saved.change.id == change.id) {
                back.given_up = false;
                continue;
            }
            let seen = self.seen.entry(key(&change)).or_default();
            if let Some((set, object)) = change.assignment().zip(shown.get(&change.object)) {
                seen.extend([object.slot(&set.field).unwrap().value, set.value.clone()]);
            }
            self.saved.push(Saved {
                key: key(&change),
                knew: seen.clone(),
                change,
                given_up: false,
            });
        }
    }
}

impl World {
    pub(super) fn check_ledger(&self, truth: &Objects) {
        let records = truth
            .keys()
            .flat_map(|id| self.auditor.replica.read(|all| all.records(*id, None)).unwrap());
        let records: Vec<ValueRecord> = records.collect();
        self.check_nothing_is_overwritten(&records);
        self.check_nothing_is_lost(truth, &records);
        if !self.was_restored {
            self.check_the_server_keeps_conflicts();
        }
    }

    fn check_nothing_is_overwritten(&self, records: &[ValueRecord]) {
        let mut applied = HashSet::new();
        for record in records {
            let ValueRecord { object, field, made_at, was, .. } = record;
            assert!(applied.insert((object, field, made_at)), "applied twice: {record:?}");
            let mut saved = self.ledger.saved.iter().filter(|saved| saved.change.object == *object);
            let saved = saved.rfind(|saved| {
                Some(saved.change.made_at) == *made_at
                    && saved.change.field().is_none_or(|own| own == field)
            });
            let saved = saved.unwrap_or_else(|| panic!("nobody saved {record:?}"));
            assert!(
                saved.change.field().is_none() || saved.knew.contains(was),
                "overwritten unseen: {record:?}"
            );
        }
    }

    fn check_nothing_is_lost(&self, truth: &Objects, records: &[ValueRecord]) {
        for Saved { key: (device, object, _), change, .. } in
            self.ledger.saved.iter().filter(|saved| !saved.given_up)
        {
            let replica = &self.devices[*device].replica;
            let unsent = replica.read(|replica| replica.unsent_of(*object)).unwrap();
            if let Some(unsent) = unsent.iter().find(|unsent| unsent.change.id == change.id) {
                let held_back = replica.read(|replica| replica.is_held_back(change)).unwrap();
                assert!(
                    unsent.state != UnsentState::Pending || held_back,
                    "never sent by device {device}: {change:?}"
                );
                continue;
            }
            // Equal values merge, so it is enough that the field had the value at some time.
            let had = |field: &Field, value: &Option<Value>| {
                let mut own = records
                    .iter()
                    .filter(|record| (record.object, &record.field) == (*object, field));
                truth.get(object).is_some_and(|real| real.slot(field).unwrap().value == *value)
                    || own.any(|record| [&record.value, &record.was].contains(&value))
            };
            let is_applied = match &change.effect {
                Effect::Set(set) => had(&set.field, &set.value),
                Effect::Create(new) => {
                    had(&Field::Name, &Some(Value::Text(new.name.clone())))
                        && new.values.iter().all(|(field, value)| had(field, &Some(value.clone())))
                }
            };
            assert!(is_applied, "lost from device {device}: {change:?}");
        }
    }

    fn check_the_server_keeps_conflicts(&self) {
        let open = self.lab.server(|project| project.open_changes()).unwrap();
        let mut on_server: Vec<_> = open
            .iter()
            .filter(|change| change.rejected.is_none())
            .map(|change| change.object)
            .collect();
        let unsent = self
            .devices
            .iter()
            .flat_map(|device| device.replica.read(|replica| replica.unsent()).unwrap());
        let mut on_devices: Vec<_> = unsent
            .filter(|one| one.state == UnsentState::Conflict)
            .map(|one| one.change.object)
            .collect();
        on_server.sort();
        on_devices.sort();
        assert_eq!(on_server, on_devices, "the server lists other conflicts than the devices");
    }
}
