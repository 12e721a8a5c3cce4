//! Live values. They pass the replica by, so none can enter the outbox.

use std::collections::HashMap;

use parking_lot::Mutex;
use walkdown_api::{Handle, LiveValues, ReadLive, Result};
use walkdown_model::{ObjectId, PropertyId, Reading};

use crate::Client;

const KEPT_OBJECTS: usize = 1000;

/// What the server last said of each object, while the app runs.
pub(crate) type Kept = Mutex<HashMap<ObjectId, Vec<(PropertyId, Reading)>>>;

impl Handle<ReadLive> for Client {
    fn handle(&self, ReadLive { object }: ReadLive) -> Result<LiveValues> {
        let session = self.session()?;
        let fresh = (!session.is_offline()).then(|| session.syncer.observe(object).ok()).flatten();
        let (mut kept, is_offline) = (session.readings.lock(), fresh.is_none());
        if let Some(readings) = fresh {
            if kept.len() >= KEPT_OBJECTS {
                kept.clear();
            }
            kept.insert(object, readings);
        }
        Ok(LiveValues { readings: kept.get(&object).cloned().unwrap_or_default(), is_offline })
    }
}
