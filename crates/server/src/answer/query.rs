//! Runs a query over what the user may see.

use std::collections::HashSet;

use walkdown_model::{Found, Version};
use walkdown_protocol::Ask;

use super::page::Page;
use crate::error::Result;

pub(super) fn query(Ask { mut query, clock }: Ask, page: &mut Page) -> Result<Found> {
    let store = page.sight.store;
    query.limit =
        Some(query.limit.unwrap_or(u32::MAX).min(page.capacity.try_into().unwrap_or(u32::MAX)));
    let (mut found, mut sent) = (page.sight.run(&query, &store.setting()?, clock)?, HashSet::new());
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
