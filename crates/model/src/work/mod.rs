//! Maintenance work: tasks, work packages and defects, and the rules between them.

mod checks;
mod classes;
mod formula;
mod result;
mod rollup;
mod workflow;

pub use self::classes::WorkKind;
pub(crate) use self::classes::classes;
pub(crate) use self::formula::Formula;
pub use self::result::{Supervisor, TaskResult, Verdict};
pub use self::rollup::{Rollup, WorkStatus};
pub use self::workflow::{Need, WorkSource, Workflow};
use crate::{Damaged, Field, Fields, Object, ObjectId, PropertyId, Range, Schema, Value};

/// Any object, as the rules of work see it.
#[derive(Clone, Debug)]
pub struct Work {
    pub object: Object,
    pub fields: Fields,
    /// Equipment has none, and only passes on what is below it.
    pub kind: Option<WorkKind>,
    pub rollup: Rollup,
}

impl Work {
    /// With the rollup that the server has put into its record.
    pub fn new(schema: &Schema, object: Object) -> Result<Self, Damaged> {
        let fields = object.record.fields()?;
        Ok(Self {
            kind: schema.work_kind(object.class),
            rollup: Rollup::of(&fields)?,
            fields,
            object,
        })
    }

    pub fn id(&self) -> ObjectId {
        self.object.id
    }

    pub fn is(&self, kind: WorkKind) -> bool {
        self.kind == Some(kind)
    }

    pub fn is_task(&self) -> bool {
        self.kind.is_some_and(WorkKind::is_task)
    }

    pub fn value(&self, property: PropertyId) -> Option<&Value> {
        self.fields.value(&Field::Property(property))
    }

    pub fn text(&self, property: PropertyId) -> Option<&str> {
        let Value::Text(text) = self.value(property)? else { return None };
        Some(text.trim()).filter(|text| !text.is_empty())
    }

    pub fn number(&self, property: PropertyId) -> Option<f64> {
        self.value(property)?.as_number()
    }

    pub fn result(&self) -> Option<&TaskResult> {
        self.fields.value(&self.kind?.result_field()?)?.as_result()
    }

    /// A value outside them is recorded, and counts as a finding.
    pub fn limits(&self) -> Range {
        Range { min: self.number(PropertyId::MINIMUM), max: self.number(PropertyId::MAXIMUM) }
    }

    /// Whether its own result finishes it, whatever is below it.
    pub fn is_finished(&self) -> bool {
        self.result().is_some_and(|result| {
            !self.is(WorkKind::Progress)
                || result.verdict.number().is_none_or(|percent| percent >= 100.0)
        })
    }

    /// Whether it is a failed inspection, or a value outside its limits.
    pub fn is_finding(&self) -> bool {
        match self.result().map(|result| &result.verdict) {
            Some(Verdict::Value(Value::Boolean(passed))) => {
                self.is(WorkKind::Inspection) && !passed
            }
            verdict => verdict
                .and_then(Verdict::number)
                .is_some_and(|number| !self.limits().contains(number)),
        }
    }

    /// Whether a task of this branch of a switch has to be done. Until the switch is decided, none has.
    fn opens(&self, branch: Option<bool>) -> bool {
        !self.is(WorkKind::Switch)
            || matches!(self.result().map(|result| &result.verdict),
                Some(Verdict::Value(Value::Boolean(chosen))) if branch.is_none_or(|own| own == *chosen))
    }
}
