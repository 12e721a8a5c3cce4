//! Sends what has changed within a device's scopes.

use std::ops::ControlFlow::{Break, Continue};

use walkdown_protocol::{Pull, Pulled};

use super::{Page, head};
use crate::error::Result;
use crate::store::Reader;

/// A page ends after looking at this many objects, even if few of them concern the device.
const MAX_LOOKED_AT: usize = 50_000;

pub(super) fn pull(store: &dyn Reader, request: Pull, page: &mut Page) -> Result<Pulled> {
    let mut pulled = Pulled { through: head(store)?.version, left: Vec::new() };
    let Some(after) = request.after.filter(|after| *after < pulled.through) else {
        return Ok(pulled);
    };
    let mut scopes = Vec::new();
    for scope in request.scopes {
        scopes.extend(store.place(scope.root)?.map(|root| (scope, root)));
    }

    let mut looked_at = 0;
    store.written_after(after, &mut |(object, moved)| {
        let version = object.version;
        if scopes.iter().any(|(scope, root)| scope.covers(root, &object.place)) {
            if moved > after && scopes.iter().any(|(scope, _)| scope.root == object.id) {
                // The path to a moved branch is new to the device, however old its objects are.
                store.lineage(object.parent)?.into_iter().for_each(|ancestor| page.add(ancestor));
            }
            page.add(object);
        } else if moved > after {
            pulled.left.push(object.id);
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
