//! The random steps of users, networks and admins.

use std::ops::ControlFlow;

use jiff::{SignedDuration, Timestamp};
use walkdown_model::{Field, Object, ObjectId, Right, Role, Selection, Value};
use walkdown_protocol::{RefusalKind, Scope};
use walkdown_replica::{Action, Edit, Error, UnsentState};
use walkdown_server::NewRule;

use super::{Objects, World, objects};
use crate::support::lab::Fault;

impl World {
    pub(super) fn step(&mut self) {
        let at = self.random.usize(..self.devices.len());
        let shown = objects(&self.devices[at]);
        match self.random.u32(..100) {
            0..52 => {
                if let Some(action) = self.action(at, &shown) {
                    self.act(at, action, &shown);
                }
            }
            52..87 => self.use_network(at, &shown),
            87..90 => self.devices[at].restart(),
            90..96 => self.administer(at, &shown),
            96..98 => {
                self.say(format_args!("backup"));
                self.backups.push(self.lab.copy_files());
            }
            _ => {
                if let Some(backup) = self.random.choice(&self.backups) {
                    self.say(format_args!("restore"));
                    self.lab.put_files_back(backup);
                    self.was_restored = true;
                }
            }
        }
    }

    fn say(&self, what: std::fmt::Arguments) {
        if self.verbose {
            println!("{what}");
        }
    }

    fn unique(&mut self) -> i64 {
        self.counter += 1;
        self.counter
    }

    /// By name, because the ids of imported objects differ from run to run.
    fn pick(&mut self, shown: &Objects) -> Option<Object> {
        let mut all: Vec<_> = shown.values().collect();
        all.sort_by_key(|object| (&object.name, object.id));
        self.random.choice(all).cloned()
    }

    fn pick_parent(&mut self, shown: &Objects) -> ObjectId {
        self.pick(shown)
            .filter(|_| self.random.u8(..12) > 0)
            .map_or(ObjectId::TOP, |parent| parent.id)
    }

    fn selection(&mut self, at: usize) -> Selection {
        let unsent = self.devices[at].replica.read(|replica| replica.unsent()).unwrap();
        match (self.random.u8(..4), self.random.choice(unsent).map(|unsent| unsent.change)) {
            (0, Some(change)) => Selection::Object(change.object),
            (1, Some(change)) => Selection::Branch(change.target().unwrap_or(change.object)),
            (2, Some(change)) if change.field().is_some() => {
                Selection::Field(change.object, change.field().unwrap().clone())
            }
            _ => Selection::All,
        }
    }

    fn action(&mut self, at: usize, shown: &Objects) -> Option<Action> {
        let object = self.pick(shown)?;
        let set = |field: Field, value| {
            let seen = object.slot(&field).unwrap().value;
            Action::Set(Edit { object: object.id, field, value, seen })
        };
        let setup = self.devices[at].replica.read(|replica| replica.setup()).unwrap();
        let property =
            |name| Field::Property(setup.schema.property_named(object.class, name).unwrap().id);
        let number = self.unique();
        Some(match self.random.u32(..100) {
            0..32 => set(property("flow"), Some(Value::Integer(number))),
            32..38 => set(property("secret"), Some(Value::Integer(number))),
            38..42 => set(
                Field::Trait("note".into()),
                self.random.bool().then_some(Value::Integer(number)),
            ),
            42..45 => set(Field::Name, Some(Value::Text(format!("R{number}")))),
            45..55 => Action::Create {
                parent: self.pick_parent(shown),
                class: object.class,
                name: format!("N{number}"),
                values: Vec::new(),
            },
            55..57 => Action::Copy { object: object.id, parent: self.pick_parent(shown) },
            57..69 => set(Field::Parent, Some(Value::Reference(self.pick_parent(shown)))),
            69..73 => Action::Set(Edit::binning(object.id, true)),
            73..78 => {
                Action::Set(Edit::binning(shown.values().find(|object| object.deleted)?.id, false))
            }
            78..84 => Action::Revert(self.selection(at)),
            84..90 => Action::Undo(self.undo[at].pop()?),
            _ => {
                let unsent = self.devices[at].replica.read(|replica| replica.unsent()).unwrap();
                let failed: Vec<_> =
                    unsent.into_iter().filter(|one| one.state != UnsentState::Pending).collect();
                let change = self.random.choice(failed)?.change;
                let (object, field) = (shown.get(&change.object)?, change.field().cloned());
                let seen = field
                    .as_ref()
                    .map(|field| object.slot(field).unwrap().version)
                    .unwrap_or_default();
                Action::KeepMine { object: object.id, field, seen }
            }
        })
    }

    fn act(&mut self, at: usize, action: Action, shown: &Objects) {
        // Each device's clock is off by its own number of years, and jumps.
        let years = [0, -9, 7, 0, 30, -1][at] + self.random.i64(0..=1);
        let now = Timestamp::from_second(1_800_000_000 + self.unique()).unwrap()
            + SignedDuration::from_hours(8760 * years);
        let (replica, counter) = (&self.devices[at].replica, &mut self.counter);
        let before = replica.read(|replica| replica.unsent()).unwrap();
        let outcome = replica.act(action.clone(), now, &mut || {
            *counter += 1;
            (0xffff_u128 << 112 | *counter as u128).to_be_bytes()
        });
        let after = replica.read(|replica| replica.unsent()).unwrap();
        self.say(format_args!(
            "{at}: {action:?} -> {:?}",
            outcome.as_ref().map(|done| done.created)
        ));

        match outcome {
            Ok(done) => {
                if let Action::Set(Edit { object, field, value, .. }) = &action {
                    let saved = replica.read(|replica| replica.object(*object)).unwrap();
                    assert!(
                        saved.is_none_or(|saved| saved.slot(field).unwrap().value == *value),
                        "a saved value is not shown"
                    );
                }
                self.ledger.note(at, shown, &before, &after);
                if !matches!(action, Action::Undo(_)) {
                    self.undo[at].push(done.undo);
                }
            }
            Err(Error::Invalid(_) | Error::Overtaken(_) | Error::Missing) => {
                assert_eq!(
                    (format!("{before:?}"), shown),
                    (format!("{after:?}"), &objects(&self.devices[at]))
                );
            }
            Err(other) => panic!("{other}"),
        }
    }

    fn use_network(&mut self, at: usize, shown: &Objects) {
        use Fault::*;
        let luck = [
            None,
            None,
            None,
            None,
            None,
            None,
            NoConnection,
            LostRequest,
            LostReply,
            LostReply,
            Repeat,
        ];
        let faults: Vec<_> =
            (0..self.random.usize(..5)).map(|_| self.random.choice(luck).unwrap()).collect();
        self.devices[at].wire.lock().unwrap().faults = faults.clone().into();
        let (root, selection) = (self.pick_parent(shown), self.selection(at));
        let (choice, depth, stops) =
            (self.random.u32(..100), self.random.u8(..4), self.random.bool());
        let observer =
            &mut |_: &_| if stops { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };

        let device = &self.devices[at];
        let (what, outcome) = match choice {
            0..55 => ("sync".into(), device.syncer.sync(Some(&Selection::All)).map(drop)),
            55..67 => {
                (format!("sync {selection:?}"), device.syncer.sync(Some(&selection)).map(drop))
            }
            67..80 => ("pull".into(), device.syncer.sync(Option::None).map(drop)),
            80..86 => (format!("browse {root}"), device.syncer.browse(root, observer)),
            86..93 => (
                format!("download {root} {depth}"),
                device.fetch(Scope { root, depth: (depth < 2).then_some(depth + 1) }, observer),
            ),
            93..96 => {
                (format!("remove {root}"), device.replica.remove_branch(root).map_err(Into::into))
            }
            _ => (format!("hold {root} {stops}"), device.syncer.hold(root, stops)),
        };
        self.say(format_args!("{at}: {what} {faults:?} -> {outcome:?}"));
        match outcome {
            Err(walkdown_sync::Error::Refused(refusal))
                if matches!(refusal.kind, RefusalKind::NotFound | RefusalKind::BadRequest)
                    && choice >= 80 => {}
            Err(walkdown_sync::Error::Replica(Error::Invalid(_))) if choice >= 93 => {}
            Ok(())
            | Err(walkdown_sync::Error::NoConnection(_) | walkdown_sync::Error::Unreachable(_)) => {
            }
            Err(other) => panic!("{what}: {other}"),
        }
    }

    fn administer(&mut self, at: usize, shown: &Objects) {
        let user = self.devices[at].user.name.clone();
        let anchor = self.pick_parent(shown);
        let rule = |allow, right| NewRule {
            allow,
            rights: vec![right],
            who: format!("user:{user}"),
            at: Some(anchor.to_string()),
            ..NewRule::default()
        };
        let (choice, coin) = (self.random.u8(..10), self.random.bool());
        let rules = self.lab.server(|project| project.rules()).unwrap();
        let old = self.random.choice(&rules).map(|rule| rule.number);
        // A rule at an object that only the device has is refused, and changes nothing.
        let outcome = self.lab.server(|project| match (choice, old) {
            (0..3, Some(number)) => project.remove_rule(number),
            (0..5, _) => project.add_rule(&rule(false, Right::View)).map(drop),
            (5, _) => project.add_rule(&rule(true, Right::View)).map(drop),
            (6, _) => project
                .add_rule(&NewRule { property: Some("secret".into()), ..rule(false, Right::View) })
                .map(drop),
            (7 | 8, _) => project
                .add_rule(&rule(false, if coin { Right::Edit } else { Right::Create }))
                .map(drop),
            _ => project.set_role(&user, if coin { Role::Viewer } else { Role::Editor }),
        });
        self.say(format_args!("admin {choice} {coin} {user} {anchor} {old:?} -> {outcome:?}"));
    }
}
