//! What an uncommitted change is, and the ways to settle it, in the same words wherever it shows.

use walkdown_api::{ChangeKind, ChangeState, ChangeView, KeepMine, Revert};
use walkdown_model::text::excerpt;
use walkdown_model::{Field, Value};

use crate::format::{caption, display, moment};
use crate::language::spoken;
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
                t!("is-deleted")
            }
            (ChangeKind::Delete | ChangeKind::Restore, _) => t!("is-not-deleted"),
            (_, Some(value)) => display(Some(value), self.0.unit.as_deref()),
            (_, None) => t!("no-value"),
        }
    }

    /// What the user did, with the old and the new value.
    pub fn summary(&self) -> String {
        let (old, new) = (self.value(&self.0.original), self.value(&self.0.mine));
        match self.0.kind {
            _ if self.0.field == Some(Field::Acceptance) => t!("accepted-instructions"),
            ChangeKind::Edit => {
                let label = self.0.field.as_ref().map(|field| caption(field, &self.0.label));
                format!("{}: {old} → {new}", label.unwrap_or_default())
            }
            ChangeKind::Create => t!("created-in", parent = new),
            ChangeKind::Move => t!("moved-from-to", old = old, new = new),
            ChangeKind::Delete => t!("deleted"),
            ChangeKind::Restore => t!("restored"),
        }
    }

    /// Who set the server's value, and when.
    pub fn their_origin(&self) -> Option<String> {
        self.0.theirs_by.as_ref().map(|(who, when)| format!("{who}, {}", moment(*when)))
    }

    pub fn problem(&self) -> Option<String> {
        let (mine, theirs) = (self.value(&self.0.mine), self.value(&self.0.theirs));
        let who = self.0.theirs_by.as_ref().map_or(t!("someone-else"), |(who, _)| who.clone());
        let reason = self.0.reason.as_ref().map(spoken).unwrap_or_default();
        Some(match (self.0.state, self.0.kind) {
            (ChangeState::Pending, _) => return None,
            (ChangeState::Conflict, _) => match &self.0.in_bin_with {
                Some(name) => {
                    t!("conflict-deleted", mine = mine, theirs = theirs, who = who, name = name)
                }
                None => t!("conflict-set", mine = mine, theirs = theirs, who = who),
            },
            (ChangeState::Rejected, ChangeKind::Edit) => {
                t!("rejected-edit", mine = mine, reason = reason)
            }
            (ChangeState::Rejected, _) => {
                t!("rejected-change", change = self.summary(), reason = reason)
            }
        })
    }

    pub fn keep_label(&self) -> String {
        match self.0.state {
            ChangeState::Conflict if self.0.in_bin_with.is_some() => t!("restore-it"),
            ChangeState::Conflict => t!("keep-mine"),
            _ => t!("try-again"),
        }
    }

    pub fn revert_label(&self) -> String {
        match self.0.state {
            ChangeState::Pending => t!("revert"),
            ChangeState::Conflict => t!("keep-theirs"),
            ChangeState::Rejected => t!("discard"),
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
        0 => toasts.good(t!("nothing-to-revert")),
        _ => toasts.undoable(t!("reverted", count = count)),
    });
}
