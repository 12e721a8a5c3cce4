//! The classes and properties that every project has without storing them. Their ids never change.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use walkdown_words::{Words, say};

use crate::{Capability, Choice, Class, ClassId, Property, PropertyId, Value, ValueType};

/// The ids of a project's own classes and properties lie below this.
const FIRST: u32 = 1 << 28;

pub(crate) static CLASSES: LazyLock<Vec<Class>> = LazyLock::new(|| {
    crate::document::classes()
        .into_iter()
        .chain([crate::beacon::class()])
        .chain(crate::work::classes())
        .collect()
});

impl ClassId {
    pub const DOCUMENT: Self = Self(FIRST);
    /// A redline or a hot spot. Each is an object below its document, so marks never conflict with
    /// each other.
    pub const MARK: Self = Self(FIRST + 1);
    pub const BEACON: Self = Self(FIRST + 2);
    /// The base of all kinds of task.
    pub const TASK: Self = Self(FIRST + 3);

    pub const fn of_work(kind: crate::WorkKind) -> Self {
        Self(FIRST + 100 + kind as u32)
    }
}

/// A class's name, in the user's language if it is that of a built-in one.
pub fn class_caption(name: &str) -> Words {
    match name {
        "Project" => say!("project"),
        "Document" => say!("class-document"),
        "Mark" => say!("class-mark"),
        "Beacon" => say!("class-beacon"),
        "Task owner" => say!("class-task-owner"),
        "Work package" => say!("class-package"),
        "Work package template" => say!("class-template"),
        "Defect report" => say!("class-defect"),
        "Check task" => say!("class-check"),
        "Inspection task" => say!("class-inspection"),
        "Measurement task" => say!("class-measurement"),
        "Progress task" => say!("class-progress"),
        "Signature task" => say!("class-signature"),
        "Picture task" => say!("class-picture"),
        "Supervisor task" => say!("class-supervisor"),
        "Switch task" => say!("class-switch"),
        "Switch end" => say!("class-switch-end"),
        "Calculation task" => say!("class-calculation"),
        own => own.into(),
    }
}

macro_rules! properties {
    ($($name:ident = $number:literal => $caption:expr;)*) => {
        impl PropertyId {
            $(pub const $name: Self = Self(FIRST + $number);)*

            /// The name of a built-in property, in the user's language.
            pub(crate) fn caption(self) -> Option<Words> {
                match self {
                    $(Self::$name => Some($caption),)*
                    _ => None,
                }
            }
        }
    };
}

properties! {
    LINK = 0 => say!("link");
    ON_DEMAND = 1 => say!("on-demand");
    ALWAYS_KEEP = 2 => say!("always-keep");
    EDITABLE = 3 => say!("editable");
    FIT = 4 => say!("fit");
    INITIAL_ZOOM = 5 => say!("initial-zoom");
    SEARCH_FOR = 6 => say!("search-for");
    MARK_STATUS = 7 => say!("status");
    MARK_AUTHOR = 8 => say!("author");
    CONTROL_POINTS = 9 => say!("control-points");
    BEACON_UUID = 10 => "UUID".into();
    MAJOR = 11 => "Major".into();
    MINOR = 12 => "Minor".into();
    EDDYSTONE_UID = 13 => "Eddystone UID".into();
    TRANSMIT_POWER = 14 => say!("transmit-power");
    PROPAGATION_FACTOR = 15 => say!("propagation-factor");
    RADIUS = 16 => say!("radius");
    ROLLUP = 17 => say!("progress");
    RESULT = 18 => say!("result");
    CONFIRMATION = 19 => say!("confirmation");
    ASSIGNED_TO = 20 => say!("assigned-to");
    START = 21 => say!("start-date");
    DUE = 22 => say!("due");
    EQUIPMENT = 23 => say!("equipment");
    WEIGHT = 24 => say!("weight");
    BRANCH = 25 => say!("branch-of-switch");
    KEY = 26 => say!("task-key");
    GROUP = 27 => say!("task-group");
    NEEDED = 28 => say!("needed-in-group");
    UNIT = 29 => say!("unit");
    MINIMUM = 30 => say!("lower-limit");
    MAXIMUM = 31 => say!("upper-limit");
    PREVIOUS_VALUE = 32 => say!("previous-value");
    WRITES_TO = 33 => say!("writes-to");
    EXPRESSION = 34 => say!("expression");
    APPROVER = 35 => say!("approver");
    REPORTED_BY = 36 => say!("reported-by");
}

pub(crate) fn class(
    id: ClassId,
    name: &str,
    icon: &str,
    capabilities: &[Capability],
    properties: Vec<Property>,
) -> Class {
    let (icon, capabilities) = (Some(icon.into()), capabilities.into());
    Class { icon, capabilities, properties, ..Class::new(id, name) }
}

pub(crate) fn switch(id: PropertyId, name: &str, default: bool) -> Property {
    Property {
        default: Some(Value::Boolean(default)),
        ..Property::new(id, name, ValueType::Boolean)
    }
}

/// The first value is the default.
pub(crate) fn one_of(id: PropertyId, name: &str, values: &[&str]) -> Property {
    let text = |value: &&str| Value::Text((*value).into());
    let choice = |value| Choice { value: text(value), label: None, when: BTreeMap::new() };
    Property {
        default: values.first().map(text),
        choices: values.iter().map(choice).collect(),
        ..Property::new(id, name, ValueType::Text)
    }
}
