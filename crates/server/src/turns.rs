//! Work that only one of a project's servers does. When that one goes, another takes over.

use std::convert::Infallible;
use std::sync::Arc;
use std::time::Duration;

use crate::Project;
use crate::error::Result;
use crate::store::Turn;

const ASK_EVERY: Duration = Duration::from_secs(1);

impl Project {
    /// Does `work` again after each `pause`, whenever this process has the turn.
    pub(crate) fn in_turn(
        &self,
        name: &str,
        pause: Duration,
        mut work: impl FnMut(&Arc<dyn Turn>) -> Result<()>,
    ) -> Result<Infallible> {
        let report = |cause| tracing::error!(%cause, "{name}");
        loop {
            if let Ok(Some(turn)) = self.store.take_turn(name).map_err(report) {
                let turn: Arc<dyn Turn> = turn.into();
                tracing::debug!("this server sees to the {name}");
                while turn.is_held() {
                    work(&turn).map_err(report).ok();
                    std::thread::sleep(pause);
                }
            }
            std::thread::sleep(ASK_EVERY);
        }
    }
}
