//! Runs queries over what the screen shows.

use std::collections::HashMap;

use walkdown_model::{ClassId, Clock, Deleted, Found, ObjectId, Query, Run};

use crate::browse::{object, select_objects};
use crate::{Result, Snapshot};

impl Snapshot<'_> {
    pub fn query(&self, query: &Query, clock: Clock) -> Result<Found> {
        let setup = self.setup()?;
        let mut run = Run::new(query, &setup.schema, &setup.asker(clock))?;
        let under = run.under;
        let needs_ancestors = under != ObjectId::TOP || self.has_bin()?;
        // An uncommitted move changes no place, so parents tell what lies where.
        let mut parents = HashMap::new();
        let mut visit = |row: &rusqlite::Row| {
            if !run.wants(ClassId(row.get(4)?)) {
                return Ok(true);
            }
            let object = object(row)?;
            let (is_under, in_bin) = match parents.get(&object.parent) {
                _ if !needs_ancestors => (true, false),
                Some(known) => *known,
                None => {
                    let above = self.ancestors(&object)?;
                    let is_under =
                        under == ObjectId::TOP || above.iter().any(|one| one.id == under);
                    *parents
                        .entry(object.parent)
                        .or_insert((is_under, above.iter().any(|one| one.deleted)))
                }
            };
            Ok(!is_under || run.offer(&object, in_bin || object.deleted)?)
        };
        if query.children_only && query.deleted == Deleted::Exclude {
            self.each(
                select_objects!("WHERE parent = ? AND NOT deleted ORDER BY place, number"),
                [under.bytes()],
                &mut visit,
            )?;
        } else {
            self.each(select_objects!("ORDER BY place, number"), [], &mut visit)?;
        }
        Ok(run.finish())
    }

    pub(crate) fn has_bin(&self) -> Result<bool> {
        Ok(self.count("SELECT EXISTS (SELECT 1 FROM objects WHERE deleted)", [])? > 0)
    }
}
