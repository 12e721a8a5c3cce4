//! Takes in a device's changes, each exactly once.

use std::collections::{BTreeSet, HashSet};

use jiff::Timestamp;
use walkdown_files::Files;
use walkdown_model::{Change, DeviceId, ObjectId, User};
use walkdown_protocol::{Outcome, Push, Receipt};

use super::merge::merge;
use crate::error::Result;
use crate::settings::Rules;
use crate::store::Received;
use crate::tree::Tree;

pub(crate) struct Sender<'a> {
    pub user: User,
    pub device: DeviceId,
    pub now: Timestamp,
    pub files: &'a Files,
}

pub(super) fn push(
    request: Push,
    tree: &mut Tree,
    sender: &Sender,
) -> Result<(Vec<Receipt>, Vec<ObjectId>)> {
    for id in request.settled {
        tree.writer().close_change(id, sender.user.id)?;
    }
    let receipts = apply(tree, sender, &request.changes)?;
    let mut touched: BTreeSet<_> = request.changes.iter().map(|change| change.object).collect();
    touched.extend(tree.write_counts()?);
    Ok((receipts, touched.into_iter().collect()))
}

/// A change that has been here before gets the same receipt again, and has no second effect.
pub(crate) fn apply(tree: &mut Tree, sender: &Sender, changes: &[Change]) -> Result<Vec<Receipt>> {
    let access = tree.store().setting::<Rules>()?.access(&sender.user);
    let mut not_created = HashSet::new();
    let mut receipts = Vec::new();
    for change in changes {
        let waits = [Some(change.object), change.target()]
            .iter()
            .flatten()
            .any(|id| not_created.contains(id));
        let outcome = match tree.store().outcome(change.id)? {
            Some(earlier) => earlier,
            None if waits => Outcome::Waiting,
            None => {
                let received = Received {
                    outcome: merge(tree, &access, change, sender)?,
                    change: change.clone(),
                    user: sender.user.id,
                    device: sender.device,
                    at: sender.now,
                };
                tree.writer().add_change(&received)?;
                received.outcome
            }
        };
        if change.field().is_none() && !matches!(outcome, Outcome::Accepted { .. }) {
            not_created.insert(change.object);
        }
        receipts.push(Receipt { change: change.id, outcome });
    }
    Ok(receipts)
}
