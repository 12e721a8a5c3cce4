//! Rolls progress, defects and confirmations up the tree.
//!
//! An object's rollup is the sum of its children's shares, in whole numbers. So an edit takes one
//! share out and puts another in, with the same outcome as adding all up anew. A device does that
//! to the server's sum, which thereby stands in for the children that it lacks.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{Work, WorkKind};
use crate::text::fold;
use crate::{Bytes, Damaged, Field, Fields, Object, ObjectId, PropertyId, Tone, Value, Version};

/// 100 %.
const FULL: i128 = 1_000_000;
/// A weight of 1.
const ONE: i128 = 1000;
const FIELD: Field = Field::Property(PropertyId::ROLLUP);

macro_rules! tally {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        /// Stored records have these in this order.
        #[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
        struct Tally {
            $($(#[$doc])* $name: i128,)*
        }

        impl Tally {
            fn add(&mut self, other: &Self, sign: i128) {
                $(self.$name += sign * other.$name;)*
            }
        }
    };
}

tally! {
    weight,
    /// Each child's weight times its progress.
    done,
    /// The same for how much of it is confirmed.
    confirmed,
    /// At any depth, as are the next four.
    tasks,
    open,
    unconfirmed,
    defects,
    findings,
    /// The children that are undecided switches.
    switches,
    /// The children that are in a group, and those of them that are finished.
    members,
    finished,
    /// How many members state how many are needed, and the sum of that.
    stating,
    needed,
}

/// Children are summed by their branch and their group, which count or not as a whole.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(super) struct Part {
    pub branch: Option<bool>,
    group: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rollup {
    parts: BTreeMap<Part, Tally>,
    /// The object's predecessors, while the server has found all of them finished.
    pub cleared: Vec<ObjectId>,
    /// The groups that a device cannot judge, with the server's verdict.
    #[serde(skip)]
    pinned: BTreeMap<Part, bool>,
}

/// Of an object with all below it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct WorkStatus {
    /// In percent with one decimal, and 100 only if all is finished. Without tasks there is none.
    pub progress: Option<f64>,
    /// The organisational status: how much of the work is confirmed, in the same way.
    pub confirmed: f64,
    pub tasks: u32,
    pub open: u32,
    /// Work packages with tasks that are not confirmed.
    pub unconfirmed: u32,
    /// The technical status: open defects, and failed inspections or values outside their limits.
    pub defects: u32,
    pub findings: u32,
}

impl Rollup {
    pub(crate) fn of(fields: &Fields) -> Result<Self, Damaged> {
        match fields.value(&FIELD) {
            Some(Value::Bytes(bytes)) => Self::decode(&bytes.0),
            _ => Ok(Self::default()),
        }
    }

    pub fn decode(bytes: &[u8]) -> Result<Self, Damaged> {
        postcard::from_bytes(bytes).map_err(|_| Damaged)
    }

    pub fn encode(&self) -> Vec<u8> {
        postcard::to_stdvec(self).expect("maps of known length always encode")
    }

    /// No class declares its field, so no user sees or sets it.
    pub fn put_into(&self, object: &mut Object) -> Result<(), Damaged> {
        let mut fields = object.record.fields()?;
        match self.is_empty() {
            true => fields.retain(|field| *field != FIELD),
            false => fields.set(FIELD, Some(Value::Bytes(Bytes(self.encode()))), Version(0)),
        }
        object.record = fields.record();
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.parts.is_empty() && self.cleared.is_empty()
    }

    pub fn add(&mut self, share: &Self) {
        self.shift(share, 1);
    }

    pub fn subtract(&mut self, share: &Self) {
        self.shift(share, -1);
    }

    fn shift(&mut self, share: &Self, sign: i128) {
        for (part, tally) in &share.parts {
            self.parts.entry(part.clone()).or_default().add(tally, sign);
        }
        self.parts.retain(|_, tally| *tally != Tally::default());
    }

    pub fn has_groups(&self) -> bool {
        self.parts.keys().any(|part| part.group.is_some())
    }

    /// Where `held` lacks members of a group, its tasks count one by one until the server says
    /// that enough are finished.
    pub fn pin_partial_groups(&mut self, held: &[Work], of_server: &Self) {
        for (part, tally) in &self.parts {
            if (held.iter().filter(|child| child.is_member() && child.part() == *part).count()
                as i128)
                < tally.members
            {
                self.pinned.insert(part.clone(), of_server.is_met(part));
            }
        }
    }

    /// Whether the same groups have enough finished tasks in both.
    pub fn meets_alike(&self, other: &Self) -> bool {
        self.parts
            .keys()
            .chain(other.parts.keys())
            .all(|part| self.is_met(part) == other.is_met(part))
    }

    /// How many of a group are finished, and how many have to be. Members that disagree give their mean.
    pub(super) fn quota(&self, part: &Part) -> Option<[u32; 2]> {
        let tally = self.parts.get(part).filter(|tally| tally.members > 0)?;
        let needed =
            if tally.stating > 0 { (tally.needed + tally.stating - 1) / tally.stating } else { 1 };
        Some([tally.finished, needed.clamp(1, tally.members)].map(count))
    }

    pub(super) fn is_met(&self, part: &Part) -> bool {
        self.pinned.get(part).copied().unwrap_or_else(|| {
            self.quota(part).is_some_and(|[finished, needed]| finished >= needed)
        })
    }

    pub(super) fn has_undecided_switch(&self) -> bool {
        self.parts.values().any(|tally| tally.switches > 0)
    }

    pub(crate) fn tone(&self) -> Tone {
        let mut all = Tally::default();
        self.parts.values().for_each(|tally| all.add(tally, 1));
        all.status().tone()
    }
}

fn count(sum: i128) -> u32 {
    sum.clamp(0, u32::MAX.into()) as u32
}

impl Tally {
    /// Both out of `FULL`, which neither reaches while a task of no weight holds it back.
    fn ratios(&self) -> [i128; 2] {
        let ratio =
            |sum: i128| if self.weight > 0 { (sum / self.weight).clamp(0, FULL) } else { 0 };
        let done = if self.open > 0 { ratio(self.done).min(FULL - 1) } else { FULL };
        [done, ratio(self.confirmed).min(if self.unconfirmed > 0 { FULL - 1 } else { done })]
    }

    fn status(&self) -> WorkStatus {
        let percent = |ratio: i128| {
            if ratio == FULL { 100.0 } else { ((ratio + 500) / 1000).min(999) as f64 / 10.0 }
        };
        let [done, confirmed] = self.ratios().map(percent);
        WorkStatus {
            progress: (self.tasks > 0).then_some(done),
            confirmed,
            tasks: count(self.tasks),
            open: count(self.open),
            unconfirmed: count(self.unconfirmed),
            defects: count(self.defects),
            findings: count(self.findings),
        }
    }
}

impl WorkStatus {
    pub fn tone(&self) -> Tone {
        match self {
            Self { defects: 1.., .. } => Tone::Defect,
            Self { findings: 1.., .. } => Tone::Warning,
            _ => Tone::Normal,
        }
    }
}

impl Work {
    pub fn status(&self) -> WorkStatus {
        self.total().status()
    }

    /// What it adds to its parent's rollup.
    pub fn share(&self) -> Rollup {
        let total = if self.object.deleted { Tally::default() } else { self.total() };
        let weight = self
            .number(PropertyId::WEIGHT)
            .map_or(ONE, |weight| (weight * ONE as f64).round() as i128);
        let (weight, [done, confirmed]) =
            (if total.tasks > 0 { weight } else { 0 }, total.ratios());
        let mut share =
            Tally { weight, done: weight * done, confirmed: weight * confirmed, ..total };
        if self.is(WorkKind::Package) && self.result().is_some() {
            // Whoever confirmed it has seen them. Unlike a defect, nothing else would ever end them.
            share.findings = 0;
        }
        if total.tasks > 0 {
            share.switches = (self.is(WorkKind::Switch) && self.result().is_none()).into();
        }
        if total.tasks > 0 && self.is_member() {
            let needed = self.number(PropertyId::NEEDED).map(|needed| needed as i128);
            (share.members, share.finished) = (1, (total.open <= 0).into());
            (share.stating, share.needed) = (needed.is_some().into(), needed.unwrap_or(0));
        }
        let parts = (share != Tally::default()).then(|| (self.part(), share));
        Rollup { parts: parts.into_iter().collect(), ..Rollup::default() }
    }

    pub(super) fn part(&self) -> Part {
        let branch = self.value(PropertyId::BRANCH).map(|branch| *branch == Value::Boolean(true));
        Part { branch, group: self.text(PropertyId::GROUP).filter(|_| self.is_member()).map(fold) }
    }

    fn is_member(&self) -> bool {
        self.is_task() && !self.is(WorkKind::SwitchEnd) && self.text(PropertyId::GROUP).is_some()
    }

    fn total(&self) -> Tally {
        let mut total = Tally::default();
        if self.is(WorkKind::Template) {
            return total;
        }
        for (part, &tally) in &self.rollup.parts {
            let counted = match self.opens(part.branch) {
                false => Tally { defects: tally.defects, ..Tally::default() },
                true if self.rollup.is_met(part) => {
                    Tally { done: tally.weight * FULL, open: 0, unconfirmed: 0, ..tally }
                }
                true => tally,
            };
            total.add(
                &Tally { switches: 0, members: 0, finished: 0, stating: 0, needed: 0, ..counted },
                1,
            );
        }
        match (self.kind, self.result()) {
            (Some(WorkKind::Defect), None) => total.defects += 1,
            (Some(WorkKind::Package), None) => total.unconfirmed += i128::from(total.tasks > 0),
            // Also where all of its tasks weigh nothing.
            (Some(WorkKind::Package), Some(_)) if total.weight == 0 && total.open == 0 => {
                (total.weight, total.confirmed) = (ONE, ONE * FULL);
            }
            (Some(WorkKind::Package), Some(_)) => total.confirmed = total.weight * FULL,
            (Some(kind), result) if kind.is_task() && kind != WorkKind::SwitchEnd => {
                let begun =
                    result.and_then(|result| result.verdict.number()).unwrap_or(0.0) / 100.0;
                let done =
                    if self.is_finished() { FULL } else { (begun * FULL as f64).round() as i128 };
                let (open, findings) = ((!self.is_finished()).into(), self.is_finding().into());
                total.add(
                    &Tally {
                        weight: ONE,
                        done: ONE * done,
                        tasks: 1,
                        open,
                        findings,
                        ..Tally::default()
                    },
                    1,
                );
            }
            _ => {}
        }
        total
    }
}
