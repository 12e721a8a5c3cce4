//! What came of a task, and who vouches for it.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use walkdown_words::{Words, say};

use super::WorkKind;
use crate::text::same_name;
use crate::{Position, Value};

/// It is one value, so it merges as a whole.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TaskResult {
    pub verdict: Verdict,
    /// A user's name.
    pub by: String,
    /// By the device's clock.
    pub at: Timestamp,
    pub position: Option<Position>,
    /// A supervisor's name.
    pub approved_by: Option<String>,
    /// The value of the task's owner that it has replaced.
    pub replaced: Option<Value>,
    /// How many findings there were below it. A confirmation covers no more than these.
    pub findings: u32,
}

/// Stored records name a variant by its place in this list, so new variants go at the end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    Done,
    NotApplicable,
    Value(Value),
    /// Of a work package.
    Confirmed,
}

/// Someone who approves tasks. Every device has these, so that it works offline.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Supervisor {
    pub name: String,
    /// What a task may ask for as its approver, besides the name.
    pub qualifications: Vec<String>,
    /// An Argon2id hash of the tag's code, with the project's id for its salt.
    pub tag: String,
    /// An Argon2id hash of the code and the PIN together, so that the PIN cannot be guessed alone.
    pub pin: String,
}

impl Verdict {
    pub fn value(&self) -> Option<&Value> {
        if let Self::Value(value) = self { Some(value) } else { None }
    }

    pub fn number(&self) -> Option<f64> {
        self.value()?.as_number()
    }

    pub fn caption(&self) -> Words {
        match self {
            Self::Done => say!("task-done"),
            Self::NotApplicable => say!("not-applicable"),
            Self::Value(value) => value.into(),
            Self::Confirmed => say!("confirmed"),
        }
    }
}

impl WorkKind {
    /// What a verdict means for work of this kind.
    pub fn caption(self, verdict: &Verdict) -> Words {
        match (self, verdict) {
            (Self::Inspection, Verdict::Value(Value::Boolean(true))) => say!("inspection-passed"),
            (Self::Inspection, Verdict::Value(Value::Boolean(false))) => say!("inspection-failed"),
            (Self::Defect, Verdict::Done) => say!("defect-fixed"),
            _ => verdict.caption(),
        }
    }
}

impl Supervisor {
    /// A task that names no approver takes any supervisor.
    pub fn may_approve(&self, approver: Option<&str>) -> bool {
        approver.is_none_or(|wanted| {
            self.qualifications.iter().chain([&self.name]).any(|own| same_name(own, wanted))
        })
    }
}
