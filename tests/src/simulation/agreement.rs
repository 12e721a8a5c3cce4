//! Checks that each device holds just what its user may see of its scopes, as the server has it.
//!
//! Scopes and rights are worked out here from parents alone, apart from the product's own code.

use std::collections::BTreeSet;

use walkdown_model::{Field, Object, ObjectId, Right, Value};
use walkdown_replica::{Error, UnsentState};
use walkdown_server::RuleView;

use super::{Objects, World, objects};
use crate::support::lab::Device;

/// The object, its ancestors and the top, upwards.
fn line(truth: &Objects, id: ObjectId) -> Vec<ObjectId> {
    std::iter::successors(Some(id), |id| Some(truth.get(id)?.parent)).collect()
}

struct Expectation<'a> {
    truth: &'a Objects,
    /// The user's rules about viewing.
    rules: Vec<&'a RuleView>,
}

impl Expectation<'_> {
    fn may_view(&self, id: ObjectId) -> bool {
        let at = |step: &ObjectId| {
            let here =
                self.rules.iter().filter(|rule| rule.object == *step && rule.property.is_none());
            here.map(|rule| rule.allow).min()
        };
        line(self.truth, id).iter().find_map(at).unwrap_or(true)
    }

    fn knows(&self, id: ObjectId) -> bool {
        let leads_to_grant = |step| {
            self.rules.iter().any(|rule| rule.allow && line(self.truth, rule.object).contains(step))
        };
        let line = line(self.truth, id);
        line.last() == Some(&ObjectId::TOP)
            && line
                .iter()
                .all(|step| *step == ObjectId::TOP || self.may_view(*step) || leads_to_grant(step))
    }

    fn shows(&self, id: ObjectId, field: &Field, secret: &Field) -> bool {
        let hidden = self
            .rules
            .iter()
            .any(|rule| rule.property.is_some() && line(self.truth, id).contains(&rule.object));
        self.may_view(id) && !(hidden && field == secret)
    }
}

type Facts = (ObjectId, String, bool, u32, Vec<(Field, Value)>);

fn facts(object: &Object, children: u32, keep: impl Fn(&Field) -> bool) -> Facts {
    let fields = object.record.fields().unwrap();
    let values = fields
        .values()
        .filter(|(field, _)| keep(field))
        .map(|(field, value)| (field.clone(), value.clone()));
    (object.parent, object.name.clone(), object.deleted, children, values.collect())
}

impl World {
    pub(super) fn check_agreement(&self, truth: &Objects) {
        let rules = self.lab.server(|project| project.rules()).unwrap();
        for (at, device) in self.devices.iter().enumerate() {
            let who = format!("user:{}", device.user.name);
            let rules = rules
                .iter()
                .filter(|rule| rule.who == who && rule.rights == [Right::View])
                .collect();
            self.check_device(at, device, &Expectation { truth, rules });
        }
    }

    fn check_device(&self, at: usize, device: &Device, expected: &Expectation) {
        let (truth, shown) = (expected.truth, objects(device));
        let checked = device.replica.read(|replica| {
            let mut scopes = replica.scopes()?;
            scopes.retain(|held| expected.knows(held.scope.root));
            let in_scope = |id: ObjectId| {
                scopes.iter().any(|held| {
                    let levels = line(truth, id).iter().position(|above| *above == held.scope.root);
                    line(truth, held.scope.root).contains(&id)
                        || levels.is_some_and(|levels| {
                            held.scope.depth.is_none_or(|depth| levels <= depth.into())
                        })
                })
            };
            let due: BTreeSet<_> =
                truth.keys().copied().filter(|id| expected.knows(*id) && in_scope(*id)).collect();
            for (id, object) in shown.iter().filter(|(id, _)| !due.contains(id)) {
                assert!(replica.has_unsent(*id)?, "device {at} still holds {} {id}", object.name);
            }

            let setup = replica.setup()?;
            for (id, real) in due.iter().map(|id| (*id, &truth[id])) {
                let held = replica
                    .original(id)?
                    .unwrap_or_else(|| panic!("device {at} lacks {} {id}", real.name));
                let secret =
                    Field::Property(setup.schema.property_named(real.class, "secret").unwrap().id);
                let shows = |field: &Field| expected.shows(id, field, &secret);
                let children =
                    truth.values().filter(|o| o.parent == id && !o.deleted && expected.knows(o.id));
                let real_facts = facts(real, children.count() as u32, shows);
                assert_eq!(
                    facts(&held, held.children, |_| true),
                    real_facts,
                    "device {at} disagrees on {id}"
                );

                let pending = replica
                    .unsent_of(id)?
                    .iter()
                    .any(|unsent| unsent.state == UnsentState::Pending);
                assert!(
                    pending || facts(&shown[&id], 0, |_| true) == facts(&held, 0, |_| true),
                    "device {at} shows another {id}"
                );
                let mut records = self.auditor.replica.read(|all| all.records(id, None))?;
                records.retain(|record| shows(&record.field));
                assert_eq!(
                    replica.records(id, None)?,
                    records,
                    "device {at} has other value records of {id}"
                );
            }
            Ok::<_, Error>(())
        });
        checked.unwrap();
    }
}
