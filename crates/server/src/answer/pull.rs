//! Sends what has changed within a device's scopes.

use std::ops::ControlFlow::{Break, Continue};

use walkdown_model::{Place, Version};
use walkdown_protocol::{Pull, Pulled, Scope};

use super::{Page, head};
use crate::error::Result;
use crate::sight::Sight;

/// A page ends after looking at this many objects, even if few of them concern the device.
const MAX_LOOKED_AT: usize = 50_000;

pub(super) fn pull(request: Pull, page: &mut Page) -> Result<Pulled> {
    let store = page.sight.store;
    let mut pulled = Pulled {
        through: head(store)?.version,
        left: Vec::new(),
        inbox: store.inbox_stamp(page.sight.access.user.id)?,
    };
    let Some(after) = request.after.filter(|after| *after < pulled.through) else {
        return Ok(pulled);
    };
    let since = request.since.unwrap_or(after);
    let scopes = placed(request.scopes, &mut page.sight)?;

    let mut looked_at = 0;
    store.written_after(after, &mut |(object, moved)| {
        let (id, version, moved) = (object.id, object.version, moved > since);
        if moved && scopes.iter().any(|(scope, _)| scope.root == id) {
            // The path to a moved branch is new to the device, however old its objects are.
            for ancestor in store.lineage(object.parent)? {
                page.add(ancestor, Version(0))?;
            }
        }
        let covered = scopes.iter().any(|(scope, root)| scope.covers(root, &object.place));
        let sent = covered && page.add(object, if moved { Version(0) } else { since })?;
        if moved && !sent {
            pulled.left.push(id);
        }
        looked_at += 1;
        if page.is_full() || looked_at == MAX_LOOKED_AT {
            pulled.through = version;
            return Ok(Break(()));
        }
        Ok(Continue(()))
    })?;
    Ok(pulled)
}

/// The scopes whose roots the user knows, each with the place of its root.
pub(super) fn placed(scopes: Vec<Scope>, sight: &mut Sight) -> Result<Vec<(Scope, Place)>> {
    let mut placed = Vec::new();
    for scope in scopes {
        if sight.knows(scope.root)? {
            placed.extend(sight.store.place(scope.root)?.map(|root| (scope, root)));
        }
    }
    Ok(placed)
}
