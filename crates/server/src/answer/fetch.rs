//! Sends a scope page by page, in tree order.

use std::collections::HashSet;
use std::ops::ControlFlow::{Break, Continue};

use walkdown_model::{HeldFile, Object, Place, Schema, Unpacked, Version};
use walkdown_protocol::{Estimate, Fetch, Fetched, Scope, Size};

use super::page::{FIXED_BYTES, Page, size};
use crate::error::Result;
use crate::store::Reader;

enum Next {
    GoOn,
    SkipBelow,
    Stop,
}

pub(super) fn fetch(request: Fetch, page: &mut Page) -> Result<Fetched> {
    let (store, root) = (page.sight.store, page.sight.place(request.scope.root)?);
    // A scope whose depth was changed starts again from the empty place.
    if request.from.as_ref().is_none_or(|from| from.0.is_empty()) {
        for ancestor in store.lineage(request.scope.root)?.into_iter().rev().skip(1).rev() {
            page.add(ancestor, Version(0))?;
        }
    }
    let (mut next, path) = (None, page.objects.len());
    walk(store, request.scope, &root, request.from, |object| {
        // The path to the root alone must not fill the page, or no page would get any further.
        if page.is_full() && page.objects.len() > path && page.sight.knows(object.id)? {
            next = Some(object.place);
            return Ok(Next::Stop);
        }
        Ok(if page.add(object, Version(0))? { Next::GoOn } else { Next::SkipBelow })
    })?;
    Ok(Fetched { next })
}

pub(super) fn estimate(request: Estimate, page: &mut Page) -> Result<Size> {
    let (store, root) = (page.sight.store, page.sight.place(request.scope.root)?);
    if !request.with_files && request.scope.depth.is_none() && page.sight.is_unlimited() {
        let [objects, bytes] = store.measure(&root, &root.end())?;
        return Ok(Size { objects, bytes: bytes + objects * FIXED_BYTES as u64 });
    }
    let (schema, mut files, mut total): (Schema, _, _) =
        (store.setting()?, HashSet::new(), Size::default());
    walk(store, request.scope, &root, None, |object| {
        let Some(object) = page.sight.show(object)? else { return Ok(Next::SkipBelow) };
        total.objects += 1;
        total.bytes += size(&object) as u64;
        if request.with_files {
            for HeldFile { file, comes, .. } in Unpacked::new(&schema, &object)?.held_files() {
                if comes && files.insert(file.content.clone()) {
                    total.bytes += file.content.size;
                }
            }
        }
        Ok(Next::GoOn)
    })?;
    Ok(total)
}

/// Visits the scope's root and what it reaches below, jumping over what lies too deep.
fn walk(
    store: &dyn Reader,
    scope: Scope,
    root: &Place,
    from: Option<Place>,
    mut visit: impl FnMut(Object) -> Result<Next>,
) -> Result<()> {
    // If the root has moved since the last page, `from` lies outside it.
    let mut resume = Some(from.filter(|from| root.contains(from)).unwrap_or(root.clone()));
    while let Some(from) = resume.take() {
        store.scan(&from, &root.end(), &mut |object| {
            let place = object.place.clone();
            resume = match scope.depth {
                Some(depth) if !scope.covers(root, &place) => {
                    Some(place.ancestor(root.depth() + usize::from(depth)).end())
                }
                _ => match visit(object)? {
                    Next::GoOn => return Ok(Continue(())),
                    Next::SkipBelow => Some(place.end()),
                    Next::Stop => None,
                },
            };
            Ok(Break(()))
        })?;
    }
    Ok(())
}
