//! Whether a result or a predecessor may be set. The device asks, and the server asks again.

use std::collections::HashSet;

use walkdown_words::{Words, say};

use super::{Supervisor, TaskResult, Verdict, Work, WorkKind, WorkSource, Workflow};
use crate::rules::check_value;
use crate::{Field, Invalid, ObjectId, PropertyId, Value, ValueType};

impl WorkKind {
    /// What its result holds, if that is more than “done”.
    pub fn value_type(self) -> Option<ValueType> {
        match self {
            Self::Inspection | Self::Switch => Some(ValueType::Boolean),
            Self::Measurement | Self::Progress | Self::Calculation => Some(ValueType::Number),
            Self::Signature => Some(ValueType::Signature),
            _ => None,
        }
    }
}

impl Work {
    fn check_verdict(&self, kind: WorkKind, verdict: &Verdict) -> Result<(), Invalid> {
        let name = &self.object.name;
        match (verdict, kind.value_type()) {
            (Verdict::Confirmed, _) if kind == WorkKind::Package => Ok(()),
            (Verdict::Confirmed, _) => Err(Invalid(say!("not-a-package", name = name))),
            _ if kind == WorkKind::Package => Err(Invalid(say!("not-a-task", name = name))),
            (Verdict::NotApplicable, _) | (Verdict::Done, None) => Ok(()),
            (Verdict::Value(_), None) => Err(Invalid(say!("takes-no-value", name = name))),
            (Verdict::Done, Some(wanted)) => {
                Err(Invalid(say!("takes", name = name, expected = wanted.expectation())))
            }
            (Verdict::Value(Value::Number(percent)), _)
                if kind == WorkKind::Progress && !(0.0..=100.0).contains(percent) =>
            {
                Err(Invalid(say!("progress-range", name = name)))
            }
            (Verdict::Value(value), Some(wanted)) => check_value(name, wanted, value),
        }
    }

    /// Why it cannot be confirmed yet.
    pub fn unfinished(&self) -> Option<Words> {
        let status = self.status();
        let others = status.unconfirmed.saturating_sub(self.result().is_none().into());
        match (status.tasks, status.open, others) {
            (0, ..) => Some(say!("package-empty")),
            (_, open @ 1.., _) => Some(say!("tasks-still-open", count = open)),
            (_, _, 1..) => Some(say!("packages-still-open", count = others)),
            _ => None,
        }
    }
}

impl<S: WorkSource> Workflow<'_, S> {
    /// Any result can be reset, and any predecessor taken away.
    pub fn check_edit(
        &self,
        work: &Work,
        field: &Field,
        value: &Value,
        supervisors: &[Supervisor],
    ) -> Result<(), S::Error> {
        match (field, value) {
            (Field::Predecessor(before), _) => self.check_predecessor(work, *before),
            (_, Value::Result(result)) => self.check_result(work, result, supervisors),
            _ => Ok(()),
        }
    }

    fn check_result(
        &self,
        work: &Work,
        result: &TaskResult,
        supervisors: &[Supervisor],
    ) -> Result<(), S::Error> {
        let name = &work.object.name;
        let kind = work.kind.ok_or_else(|| Invalid(say!("not-a-task", name = name)))?;
        self.lock(work)?.map_or(Ok(()), |why| Err(Invalid(why)))?;
        work.check_verdict(kind, &result.verdict)?;
        result
            .position
            .iter()
            .try_for_each(|at| check_value(name, ValueType::Position, &Value::Position(*at)))?;
        let approves = |one: &Supervisor| {
            result.approved_by.as_ref() == Some(&one.name)
                && one.may_approve(work.text(PropertyId::APPROVER))
        };
        let refusal = match kind {
            WorkKind::Package => work
                .unfinished()
                .or((work.status().findings > result.findings).then(|| say!("findings-unseen"))),
            WorkKind::Supervisor => {
                (!supervisors.iter().any(approves)).then(|| say!("needs-approval"))
            }
            WorkKind::Picture if result.verdict == Verdict::Done => {
                let has_file =
                    self.below(work.id())?.iter().any(|one| !one.fields.revisions().is_empty());
                (!has_file).then(|| say!("needs-picture", name = name))
            }
            _ => None,
        };
        refusal.map_or(Ok(()), |why| Err(Invalid(why).into()))
    }

    /// One that is not here passes. The server has it, and asks again.
    fn check_predecessor(&self, work: &Work, before: ObjectId) -> Result<(), S::Error> {
        let Some(first) = self.get(before)?.filter(|_| before != work.id()) else {
            return if before == work.id() { Err(cycle(work, work).into()) } else { Ok(()) };
        };
        if !first.is_task() {
            return Err(Invalid(say!("not-a-task", name = &first.object.name)).into());
        }
        let template = |one: &Work| {
            Ok::<_, S::Error>(
                self.above(one)?
                    .iter()
                    .find(|above| above.is(WorkKind::Template))
                    .map(|above| above.id()),
            )
        };
        if template(&first)?
            .is_some_and(|theirs| template(work).is_ok_and(|own| own != Some(theirs)))
        {
            return Err(Invalid(say!("predecessor-in-template", name = &first.object.name)).into());
        }
        // Adding to the end of a long chain need not walk all of it.
        let is_switched = work.is(WorkKind::Switch)
            || self.above(work)?.iter().any(|one| one.is(WorkKind::Switch));
        if !is_switched && self.source.successors(work.id())?.is_empty() {
            return Ok(());
        }
        let (mut open, mut seen) = (vec![before], HashSet::new());
        while let Some(id) = open.pop() {
            if id == work.id() {
                return Err(cycle(work, &first).into());
            }
            if let Some(one) = self.get(id)?.filter(|_| seen.insert(id)) {
                open.extend(one.fields.predecessors());
                open.extend(self.undecided_switches(&one)?.iter().map(|switch| switch.id()));
                if one.is(WorkKind::SwitchEnd) {
                    let ends = |above: &std::rc::Rc<Work>| above.id() == one.object.parent;
                    open.extend(self.above(work)?.iter().any(ends).then(|| work.id()));
                    open.extend(self.below(one.object.parent)?.iter().map(|branch| branch.id()));
                }
            }
        }
        Ok(())
    }
}

fn cycle(work: &Work, before: &Work) -> Invalid {
    Invalid(say!("sequence-cycle", name = &work.object.name, before = &before.object.name))
}
