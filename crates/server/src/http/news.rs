//! Holds back the devices that wait for news, without a thread or a query for each.

use std::sync::Arc;
use std::time::Duration;

use tokio::sync::watch;
use walkdown_model::Version;
use walkdown_protocol::Wait;

use crate::Project;
use crate::answer::{Interest, Recent};
use crate::error::Result;

/// The least time between two looks, which gathers the writes of a busy project.
const BREATH: Duration = Duration::from_millis(50);
const AFTER_FAILURE: Duration = Duration::from_secs(1);

#[derive(Clone)]
pub(super) struct News(watch::Sender<Seen>);

#[derive(Default)]
struct Seen {
    recent: Recent,
    /// The server is shutting down.
    is_over: bool,
}

impl News {
    /// Follows the project's writes, by whichever process or node, until [`Self::end`].
    pub(super) fn of(project: Arc<Project>) -> Self {
        let news = Self(watch::Sender::default());
        let follower = news.clone();
        std::thread::spawn(move || {
            while let Err(cause) = follower.follow(&project) {
                tracing::error!(%cause, "devices hear of changes late");
                std::thread::sleep(AFTER_FAILURE);
            }
        });
        news
    }

    fn follow(&self, project: &Project) -> Result<()> {
        let mut listener = project.store.listen()?;
        while !self.0.borrow().is_over {
            let store = project.store.read()?;
            let update = self.0.borrow().recent.look(&*store)?;
            drop(store);
            update
                .into_iter()
                .for_each(|update| self.0.send_modify(|seen| seen.recent.take(update)));
            std::thread::sleep(BREATH);
            listener.wait()?;
        }
        Ok(())
    }

    /// Lets all devices go.
    pub(super) fn end(&self) {
        self.0.send_modify(|seen| seen.is_over = true);
    }

    pub(super) fn waiting(&self) -> usize {
        self.0.receiver_count()
    }

    pub(super) fn version(&self) -> Version {
        self.0.borrow().recent.version()
    }

    pub(super) async fn wait(
        &self,
        interest: impl Future<Output = Result<Interest>>,
    ) -> Result<()> {
        // Taken first, so that a restore between the device's check and its wait is not missed.
        let mut seen = self.0.subscribe();
        let restores = seen.borrow().recent.restores;
        let mut interest = interest.await?;
        let news = seen.wait_for(|Seen { recent, is_over }| {
            let ends = *is_over || recent.restores != restores || recent.concerns(&interest);
            interest.after = interest.after.max(recent.version());
            ends
        });
        tokio::time::timeout(Duration::from_secs(Wait::SECONDS), news).await.ok();
        Ok(())
    }
}
