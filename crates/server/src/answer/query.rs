//! Runs a query over what the user may see.

use std::collections::HashSet;
use std::ops::ControlFlow::{Break, Continue};

use walkdown_model::{Asker, Found, Place, Run, Schema, Version};
use walkdown_protocol::Ask;

use super::known_place;
use super::page::Page;
use crate::error::Result;

pub(super) fn query(Ask { mut query, clock }: Ask, page: &mut Page) -> Result<Found> {
    let (store, user) = (page.sight.store, page.sight.access.user.clone());
    let schema: Schema = store.setting()?;
    query.limit =
        Some(query.limit.unwrap_or(u32::MAX).min(page.capacity.try_into().unwrap_or(u32::MAX)));
    let mut run = Run::new(&query, &schema, &Asker { user: &user, clock })?;

    let root = known_place(&mut page.sight, run.under)?;
    let mut binned: Option<Place> =
        store.lineage(run.under)?.iter().any(|one| one.deleted).then(|| root.clone());
    store.scan(&root, &root.end(), &mut |object| {
        binned.take_if(|binned| !binned.contains(&object.place));
        if object.deleted {
            binned.get_or_insert_with(|| object.place.clone());
        }
        let is_wanted = object.place != root && run.wants(object.class);
        match is_wanted.then(|| page.sight.show(object)).transpose()?.flatten() {
            Some(shown) if !run.offer(&shown, binned.is_some())? => Ok(Break(())),
            _ => Ok(Continue(())),
        }
    })?;

    let (mut found, mut sent) = (run.finish(), HashSet::new());
    for (index, id) in found.objects.iter().enumerate() {
        if index > 0 && page.is_heavy() {
            found.objects.truncate(index);
            found.more = true;
            break;
        }
        for object in store.lineage(*id)?.into_iter().filter(|object| sent.insert(object.id)) {
            page.add(object, Version(i64::MAX))?;
        }
    }
    Ok(found)
}
