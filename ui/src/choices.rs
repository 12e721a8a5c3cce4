//! What an uncommitted change is, and the ways to settle it, in the same words wherever it shows.

use walkdown_api::{ChangeKind, ChangeState, ChangeView, KeepMine, Revert};
use walkdown_model::Value;
use walkdown_model::text::excerpt;

use crate::format::{counted, display, moment};
use crate::toast::Toasts;

#[derive(Clone)]
pub struct Choices(pub ChangeView);

impl Choices {
    pub fn value(&self, value: &Option<Value>) -> String {
        excerpt(&self.whole_value(value))
    }

    pub fn whole_value(&self, value: &Option<Value>) -> String {
        match (self.0.kind, value) {
            (ChangeKind::Delete | ChangeKind::Restore, Some(Value::Boolean(true))) => {
                "deleted".into()
            }
            (ChangeKind::Delete | ChangeKind::Restore, _) => "not deleted".into(),
            (_, Some(value)) => display(Some(value), self.0.unit.as_deref()),
            (_, None) => "no value".into(),
        }
    }

    /// What the user did, with the old and the new value.
    pub fn summary(&self) -> String {
        let (old, new) = (self.value(&self.0.original), self.value(&self.0.mine));
        match self.0.kind {
            ChangeKind::Edit => format!("{}: {old} → {new}", self.0.label),
            ChangeKind::Create => format!("Created in {new}"),
            ChangeKind::Move => format!("Moved: {old} → {new}"),
            ChangeKind::Delete => "Deleted".into(),
            ChangeKind::Restore => "Restored".into(),
        }
    }

    /// Who set the server's value, and when.
    pub fn their_origin(&self) -> Option<String> {
        self.0.theirs_by.as_ref().map(|(who, when)| format!("{who}, {}", moment(*when)))
    }

    pub fn problem(&self) -> Option<String> {
        let (mine, theirs) = (self.value(&self.0.mine), self.value(&self.0.theirs));
        let who = self.0.theirs_by.as_ref().map_or("someone else", |(who, _)| who);
        let reason = self.0.reason.as_deref().unwrap_or_default();
        Some(match (self.0.state, self.0.kind) {
            (ChangeState::Pending, _) => return None,
            (ChangeState::Conflict, _) => match &self.0.in_bin_with {
                Some(name) => format!(
                    "Conflict: you set {mine} in place of {theirs}, but {who} deleted {name}."
                ),
                None => format!("Conflict: you set {mine}, but {who} set {theirs}."),
            },
            (ChangeState::Rejected, ChangeKind::Edit) => {
                format!("Your {mine} was rejected. {reason}.")
            }
            (ChangeState::Rejected, _) => format!("Rejected: {}. {reason}.", self.summary()),
        })
    }

    pub fn keep_label(&self) -> &'static str {
        match self.0.state {
            ChangeState::Conflict if self.0.in_bin_with.is_some() => "Restore it",
            ChangeState::Conflict => "Keep mine",
            _ => "Try again",
        }
    }

    pub fn revert_label(&self) -> &'static str {
        match self.0.state {
            ChangeState::Pending => "Revert",
            ChangeState::Conflict => "Keep theirs",
            ChangeState::Rejected => "Discard",
        }
    }

    pub fn keep(&self, toasts: Toasts) {
        let ChangeView { object, field, theirs_version, .. } = self.0.clone();
        toasts.run_then(KeepMine { object, field, seen: theirs_version }, move |()| toasts.clear());
    }

    pub fn revert(&self, toasts: Toasts) {
        revert(toasts, self.0.selection());
    }
}

pub fn revert(toasts: Toasts, selection: walkdown_model::Selection) {
    toasts.run_then(Revert { selection }, move |count| match count {
        0 => toasts.good("There is nothing to revert.".into()),
        _ => toasts.undoable(format!("Reverted {}.", counted(count, "change"))),
    });
}
