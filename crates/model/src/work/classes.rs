//! The built-in classes of work. A project's own classes derive from them.

use serde::{Deserialize, Serialize};

use crate::builtin::class;
use crate::{
    Capability, Class, ClassId, Computed, Current, Field, Operand, Property, PropertyId, Range,
    Schema, ValueType,
};

/// The id of each kind's class comes from its place in this list, so new kinds go at the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum WorkKind {
    Owner,
    Package,
    /// What packages are copied from. Nothing below it counts, or takes a result.
    Template,
    Defect,
    Check,
    Inspection,
    Measurement,
    Progress,
    Signature,
    Picture,
    Supervisor,
    /// Its children are its branches.
    Switch,
    /// A child of a switch. It counts for nothing, and is there for later tasks to follow.
    SwitchEnd,
    Calculation,
}

const KINDS: [(WorkKind, &str, &str); 14] = [
    (WorkKind::Owner, "Task owner", "hard-hat"),
    (WorkKind::Package, "Work package", "clipboard-list"),
    (WorkKind::Template, "Work package template", "copy"),
    (WorkKind::Defect, "Defect report", "triangle-alert"),
    (WorkKind::Check, "Check task", "square-check"),
    (WorkKind::Inspection, "Inspection task", "eye"),
    (WorkKind::Measurement, "Measurement task", "gauge"),
    (WorkKind::Progress, "Progress task", "percent"),
    (WorkKind::Signature, "Signature task", "signature"),
    (WorkKind::Picture, "Picture task", "camera"),
    (WorkKind::Supervisor, "Supervisor task", "user-check"),
    (WorkKind::Switch, "Switch task", "split"),
    (WorkKind::SwitchEnd, "Switch end", "merge"),
    (WorkKind::Calculation, "Calculation task", "calculator"),
];

impl WorkKind {
    pub fn is_task(self) -> bool {
        !matches!(self, Self::Owner | Self::Package | Self::Template | Self::Defect)
    }

    /// The two are properties of their own, so that rights can tell working from confirming.
    pub fn result_field(self) -> Option<Field> {
        match self {
            Self::Owner | Self::Template => None,
            Self::Package => Some(Field::Property(PropertyId::CONFIRMATION)),
            _ => Some(Field::Property(PropertyId::RESULT)),
        }
    }
}

impl Schema {
    pub fn work_kind(&self, class: ClassId) -> Option<WorkKind> {
        let built_in = |class: &Class| {
            KINDS
                .into_iter()
                .map(|(kind, ..)| kind)
                .find(|kind| ClassId::of_work(*kind) == class.id)
        };
        self.lineage(class).find_map(|class| {
            built_in(class).or((class.id == ClassId::TASK).then_some(WorkKind::Check))
        })
    }
}

pub(crate) fn classes() -> Vec<Class> {
    use ValueType::{Boolean, Date, Integer, Number, Reference, Result, Text};
    let bounded = |id, name, value_type, min, max| {
        let mut property = Property::new(id, name, value_type);
        property.limits.hard = Range { min: Some(min), max: Some(max) };
        property
    };
    let reported_by = Property {
        read_only: true,
        initial: Some(Operand::Computed(Computed::Current(Current::User))),
        ..Property::new(PropertyId::REPORTED_BY, "Reported by", Text)
    };
    let all = [
        Property::new(PropertyId::RESULT, "Result", Result),
        Property::new(PropertyId::CONFIRMATION, "Confirmation", Result),
        Property::new(PropertyId::ASSIGNED_TO, "Assigned to", Text),
        Property::new(PropertyId::START, "Start", Date),
        Property::new(PropertyId::DUE, "Due", Date),
        Property::new(PropertyId::EQUIPMENT, "Equipment", Reference),
        bounded(PropertyId::WEIGHT, "Weight", Number, 0.0, 1e6),
        Property::new(PropertyId::BRANCH, "Branch", Boolean),
        Property::new(PropertyId::KEY, "Key", Text),
        Property::new(PropertyId::GROUP, "Group", Text),
        bounded(PropertyId::NEEDED, "Needed", Integer, 1.0, 1e6),
        Property::new(PropertyId::UNIT, "Unit", Text),
        Property::new(PropertyId::MINIMUM, "Minimum", Number),
        Property::new(PropertyId::MAXIMUM, "Maximum", Number),
        Property::new(PropertyId::PREVIOUS_VALUE, "Previous value", Number),
        Property::new(PropertyId::WRITES_TO, "Writes to", Text),
        Property::new(PropertyId::EXPRESSION, "Expression", Text),
        Property::new(PropertyId::APPROVER, "Approver", Text),
        reported_by,
    ];
    let pick =
        |ids: &[PropertyId]| all.iter().filter(|one| ids.contains(&one.id)).cloned().collect();

    use PropertyId as P;
    let of_kind = |(kind, name, icon): (WorkKind, &str, &str)| {
        let (base, own): (_, &[P]) = match kind {
            WorkKind::Owner => (None, &[P::ASSIGNED_TO, P::START, P::DUE, P::EQUIPMENT, P::WEIGHT]),
            WorkKind::Package => {
                (Some(ClassId::of_work(WorkKind::Owner)), &[P::CONFIRMATION, P::BRANCH])
            }
            WorkKind::Template => (None, &[P::ASSIGNED_TO, P::WEIGHT]),
            WorkKind::Defect => (None, &[P::RESULT, P::ASSIGNED_TO, P::DUE, P::REPORTED_BY]),
            WorkKind::Measurement => (
                Some(ClassId::TASK),
                &[P::UNIT, P::MINIMUM, P::MAXIMUM, P::PREVIOUS_VALUE, P::WRITES_TO],
            ),
            WorkKind::Progress => (Some(ClassId::TASK), &[P::PREVIOUS_VALUE]),
            WorkKind::Supervisor => (Some(ClassId::TASK), &[P::APPROVER]),
            WorkKind::Switch => (Some(ClassId::TASK), &[P::EXPRESSION]),
            WorkKind::Calculation => (
                Some(ClassId::TASK),
                &[P::UNIT, P::MINIMUM, P::MAXIMUM, P::WRITES_TO, P::EXPRESSION],
            ),
            _ => (Some(ClassId::TASK), &[]),
        };
        let can: &[_] = if kind == WorkKind::Package { &[Capability::WorkPackage] } else { &[] };
        Class { base, ..class(ClassId::of_work(kind), name, icon, can, pick(own)) }
    };
    let of_tasks = pick(&[
        P::RESULT,
        P::ASSIGNED_TO,
        P::DUE,
        P::EQUIPMENT,
        P::WEIGHT,
        P::BRANCH,
        P::KEY,
        P::GROUP,
        P::NEEDED,
    ]);
    let task = class(ClassId::TASK, "Task", "square-check", &[Capability::Task], of_tasks);
    [task].into_iter().chain(KINDS.map(of_kind)).collect()
}
