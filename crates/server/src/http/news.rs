//! Holds back the devices that wait for news, without a thread or a query for each.

use std::sync::Arc;
use std::time::Duration;

use tokio::sync::watch;
use walkdown_model::Version;
use walkdown_protocol::Wait;

use super::blocking;
use crate::Project;
use crate::answer::head;

/// Imports and admin commands write from other processes, so the database has to be asked.
const LOOK_EVERY: Duration = Duration::from_millis(200);

/// The project's latest version, or `None` once the server shuts down.
#[derive(Clone)]
pub(super) struct News(watch::Sender<Option<Version>>);

impl News {
    pub(super) fn new() -> Self {
        Self(watch::Sender::new(Some(Version(0))))
    }

    /// Looks at the project while anyone waits, until `shutdown`, and then lets all go.
    pub(super) async fn follow(self, project: Arc<Project>, shutdown: impl Future<Output = ()>) {
        let look = async {
            loop {
                tokio::time::sleep(LOOK_EVERY).await;
                if self.0.receiver_count() > 0 {
                    let project = project.clone();
                    let latest = blocking(move || head(&*project.store.read()?)).await;
                    if let Ok(latest) = latest.map(|point| Some(point.version)) {
                        self.0.send_replace(latest);
                    }
                }
            }
        };
        tokio::select! {
            () = look => {}
            () = shutdown => {}
        }
        self.0.send_replace(None);
    }

    pub(super) async fn wait(&self, after: Version) {
        let mut latest = self.0.subscribe();
        // Only what is looked up from now on counts, because the present value may be old.
        let news = async {
            while latest.borrow().is_some() && latest.changed().await.is_ok() {
                if *latest.borrow() != Some(after) {
                    break;
                }
            }
        };
        tokio::time::timeout(Duration::from_secs(Wait::SECONDS), news).await.ok();
    }
}
