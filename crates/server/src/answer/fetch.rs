//! Sends a scope page by page, in tree order.

use std::ops::ControlFlow::{Break, Continue};

use walkdown_model::{Object, Place};
use walkdown_protocol::{Estimate, Fetch, Fetched, RefusalKind, Scope, Size};

use super::{Page, size};
use crate::error::Result;
use crate::store::{Reader, Visitor};

pub(super) fn fetch(store: &dyn Reader, request: Fetch, page: &mut Page) -> Result<Fetched> {
    if request.from.is_none() {
        let lineage = store.lineage(request.scope.root)?;
        lineage.into_iter().rev().skip(1).rev().for_each(|ancestor| page.add(ancestor));
    }
    let mut next = None;
    walk(store, request.scope, request.from, &mut |object| {
        if page.is_full() {
            next = Some(object.place);
            return Ok(Break(()));
        }
        page.add(object);
        Ok(Continue(()))
    })?;
    Ok(Fetched { next })
}

pub(super) fn estimate(store: &dyn Reader, request: Estimate, _: &mut Page) -> Result<Size> {
    let mut total = Size::default();
    walk(store, request.scope, None, &mut |object| {
        total.objects += 1;
        total.bytes += size(&object) as u64;
        Ok(Continue(()))
    })?;
    Ok(total)
}

/// Visits the scope's root and what it reaches below, jumping over what lies too deep.
fn walk(
    store: &dyn Reader,
    scope: Scope,
    from: Option<Place>,
    visit: Visitor<Object>,
) -> Result<()> {
    let root = store
        .place(scope.root)?
        .ok_or_else(|| RefusalKind::NotFound.because("The server has no such object"))?;
    let (end, root_depth) = (root.end(), root.depth());
    // If the root has moved since the last page, `from` lies outside it.
    let mut resume = Some(from.filter(|from| root.contains(from)).unwrap_or(root));
    while let Some(from) = resume.take() {
        store.scan(&from, &end, &mut |object| {
            let has_children = object.children + object.documents > 0;
            let at_limit = !scope.reaches(object.place.depth() - root_depth + 1);
            let after = (has_children && at_limit).then(|| object.place.end());
            if visit(object)?.is_break() {
                return Ok(Break(()));
            }
            resume = after;
            Ok(if resume.is_some() { Break(()) } else { Continue(()) })
        })?;
    }
    Ok(())
}
