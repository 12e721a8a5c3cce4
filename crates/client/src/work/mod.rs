//! Maintenance work: lists of tasks, their results, assignments and reports.

mod approval;
mod assigned;
mod creating;
mod listing;
mod recording;
mod report;

use std::collections::{BTreeMap, HashSet};

use walkdown_api::Result;
use walkdown_model::{ClassId, Filter, Object, Query, Schema, WorkKind};

pub(crate) use self::approval::Approvals;
use crate::session::Session;
use crate::views::Viewer;

fn classes(schema: &Schema, is_wanted: impl Fn(WorkKind) -> bool) -> Vec<ClassId> {
    let all = schema.all_classes().map(|class| class.id);
    all.filter(|id| schema.work_kind(*id).is_some_and(&is_wanted)).collect()
}

impl Session {
    /// The server's results that the device lacks, and then the ancestors that it lacks for them.
    fn find_on_server(&self, classes: &[ClassId], filter: Filter) -> Result<[Vec<Object>; 2]> {
        let (setup, has_all) =
            self.read(|replica| Ok((replica.setup()?, Viewer::new(replica)?.has_everything())))?;
        if has_all {
            return Ok(Default::default());
        }
        let classes =
            classes.iter().filter_map(|id| Some(setup.schema.class(*id)?.name.clone())).collect();
        let mut query = Query { classes, filter, ..Query::default() };
        let (mut found, mut objects) = (HashSet::new(), BTreeMap::new());
        loop {
            let (page, held) = self.server_page(query.clone())?;
            query.offset += page.objects.len() as u32;
            objects.extend(held.into_iter().map(|object| (object.id, object)));
            let is_last = !page.more || page.objects.is_empty();
            found.extend(page.objects);
            if is_last {
                break;
            }
        }
        self.read(|replica| {
            let mut lacking = [Vec::new(), Vec::new()];
            for object in objects.into_values() {
                if replica.object(object.id)?.is_none() {
                    lacking[usize::from(!found.contains(&object.id))].push(object);
                }
            }
            Ok(lacking)
        })
    }
}
