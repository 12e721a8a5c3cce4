//! Merges a device's changes, field by field.

use std::collections::BTreeSet;

use jiff::Timestamp;
use walkdown_model::{Change, Merge, Object, check_edit};
use walkdown_protocol::{Outcome, Push, Receipt};

use crate::error::Result;
use crate::store::{Received, Session};
use crate::tree::Tree;

/// A receipt for each change, and the changes' objects as they then stand.
pub(super) fn push(
    tree: &mut Tree,
    session: &Session,
    request: Push,
    now: Timestamp,
) -> Result<(Vec<Receipt>, Vec<Object>)> {
    let mut receipts = Vec::new();
    for change in &request.changes {
        let outcome = match tree.store().outcome(change.id)? {
            Some(earlier) => earlier,
            None => {
                let outcome = merge(tree, session, change)?;
                let (user, device) = (session.user.id, session.device);
                let received = Received { change, outcome: &outcome, user, device, at: now };
                tree.writer().add_change(&received)?;
                outcome
            }
        };
        receipts.push(Receipt { change: change.id, outcome });
    }
    let touched: BTreeSet<_> = request.changes.iter().map(|change| change.object).collect();
    let objects = touched.into_iter().filter_map(|id| tree.store().object(id).transpose());
    Ok((receipts, objects.collect::<Result<_>>()?))
}

fn merge(tree: &mut Tree, session: &Session, change: &Change) -> Result<Outcome> {
    let rejected = |reason: &str| Ok(Outcome::Rejected { reason: reason.to_owned() });
    if let Some(reason) = session.user.role.lock() {
        return rejected(reason);
    }
    let Some(object) = tree.store().object(change.object)? else {
        return rejected("The server no longer has this object");
    };
    if let Err(invalid) =
        check_edit(&tree.schema, object.class, &change.field, change.value.as_ref())
    {
        return rejected(&invalid.0);
    }

    let mut own = Vec::new();
    for earlier in &change.follows {
        if let Some(Outcome::Accepted { version }) = tree.store().outcome(*earlier)? {
            own.push(version);
        }
    }
    let current = object.record.fields()?.slot(&change.field);
    Ok(match change.merge(&current, &own) {
        Merge::Apply => {
            let version = tree.update(object, [(change.field.clone(), change.value.clone())])?;
            Outcome::Accepted { version }
        }
        Merge::Same => Outcome::Accepted { version: current.version },
        Merge::Conflict => Outcome::Conflict,
    })
}
