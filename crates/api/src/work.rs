//! Tasks, work packages and defects.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};
use walkdown_model::{
    FileRef, Need, ObjectId, Position, Range, TaskResult, Value, Verdict, WorkKind, WorkStatus,
};
use walkdown_words::{Locale, Words};

use crate::{ChangeView, Item};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct WorkItem {
    pub kind: Option<WorkKind>,
    pub status: WorkStatus,
    /// It, or a package above it.
    pub is_confirmed: bool,
}

#[derive(Serialize, Deserialize)]
pub struct Tasks {
    pub root: ObjectId,
    /// How many rows to list below it.
    pub limit: u32,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TaskList {
    pub root: TaskView,
    /// In the order of the tree, without those that a switch hides.
    pub rows: Vec<TaskView>,
    pub more: bool,
    /// How many rows wait for a switch to be decided.
    pub undecided: u32,
    /// The first object whose children the device lacks.
    pub incomplete: Option<ObjectId>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TaskView {
    pub item: Item,
    /// Below the list's root, whose children have 0.
    pub depth: u32,
    pub result: Option<TaskResult>,
    /// Whether it needs no more work, for whatever reason.
    pub is_over: bool,
    pub is_finding: bool,
    pub need: Need,
    /// Why it takes no new result.
    pub lock: Option<Words>,
    /// Whether rights, a check-out or a confirmation also keep it from being reset.
    pub is_fixed: bool,
    /// Why a package cannot be confirmed yet.
    pub unfinished: Option<Words>,
    /// How many of its group are finished, and how many have to be.
    pub quota: Option<[u32; 2]>,
    pub unit: Option<String>,
    pub limits: Range,
    pub previous: Option<Value>,
    /// What its expression gives now, or why nothing.
    pub computed: Option<Result<Value, Words>>,
    /// Whether the results that its own was worked out from have been corrected since.
    pub is_outdated: bool,
    /// The supervisor who has unlocked it.
    pub approval: Option<String>,
    /// Who has reported a defect.
    pub reporter: Option<String>,
    /// What it is done on, with its name if the device has it.
    pub owner: Option<(ObjectId, Option<String>)>,
    pub predecessors: Vec<(ObjectId, Option<String>)>,
    /// Its result, while that is not committed.
    pub change: Option<ChangeView>,
}

/// Finishes or resets a task, confirms or revokes a package, or closes or reopens a defect.
#[derive(Clone, Serialize, Deserialize)]
pub struct RecordResult {
    pub task: ObjectId,
    /// “Done” has an expression worked out, a progress set to 100 %, and an inspection passed.
    pub verdict: Option<Verdict>,
    /// The result that the user was looking at.
    pub seen: Option<TaskResult>,
}

/// Begins an approval, and answers whose tag it is.
#[derive(Serialize, Deserialize)]
pub struct ShowTag {
    pub task: ObjectId,
    pub code: String,
}

/// Unlocks the task of the last [`ShowTag`]. Once that has to be repeated, it fails as `NotFound`.
#[derive(Serialize, Deserialize)]
pub struct GivePin {
    pub pin: String,
}

/// The object and those of its children that have dates.
#[derive(Serialize, Deserialize)]
pub struct Schedule {
    pub root: ObjectId,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Span {
    pub item: Item,
    pub start: Date,
    pub due: Date,
}

/// The open work that is assigned to the user.
#[derive(Serialize, Deserialize)]
pub struct MyWork {
    pub on_server: bool,
    /// For the distances.
    pub from: Option<Position>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Assignments {
    /// What is due first comes first.
    pub entries: Vec<Assigned>,
    /// Why the server's part is missing.
    pub partial: Option<Words>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Assigned {
    pub item: Item,
    pub path: Vec<String>,
    pub due: Option<Date>,
    pub metres: Option<f64>,
    /// Whether it is on the device with its equipment.
    pub is_offline: bool,
}

/// Downloads work with its equipment, documents and predecessors, and waits for that.
#[derive(Serialize, Deserialize)]
pub struct TakeOffline {
    pub roots: Vec<ObjectId>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct ReportDefect {
    pub object: ObjectId,
    pub text: String,
    pub photo: Option<FileRef>,
}

/// Those on the device, and then the server's if it can be asked.
#[derive(Serialize, Deserialize)]
pub struct WorkTemplates {
    pub on_server: bool,
}

/// Creates one package below each asset, all or none.
#[derive(Clone, Serialize, Deserialize)]
pub struct FromTemplate {
    pub template: ObjectId,
    pub assets: Vec<ObjectId>,
    pub assigned_to: String,
    pub due: Option<Date>,
}

/// Writes a PDF into the data folder, and answers its path.
#[derive(Serialize, Deserialize)]
pub struct WriteReport {
    pub package: ObjectId,
    pub locale: Locale,
}

impl TaskView {
    /// Why it cannot be finished now, counting the wait for a supervisor.
    pub fn hindrance(&self) -> Option<Words> {
        let awaits_approval = self.item.work_kind() == Some(walkdown_model::WorkKind::Supervisor)
            && self.result.is_none();
        self.lock.clone().or(awaits_approval.then(|| walkdown_words::say!("needs-approval")))
    }
}
