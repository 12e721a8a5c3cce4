//! Adds to the library's locks what they lack: an end, and an owner for unlocking.

use std::time::SystemTime;

use axum::http::{HeaderMap, HeaderValue};
use dav_server::davpath::DavPath;
use dav_server::ls::DavLockSystem;
use dav_server::memls::MemLs;
use walkdown_model::{Role, User};

/// Office programs renew their locks in time, and one that has crashed holds nobody up for longer.
const MAX_SECONDS: u32 = 600;

pub(super) struct Locks(Box<MemLs>);

impl Default for Locks {
    fn default() -> Self {
        Self(MemLs::new())
    }
}

impl Locks {
    pub(super) fn system(&self) -> Box<dyn DavLockSystem> {
        self.0.clone()
    }

    pub(super) async fn drop_expired(&self, path: &DavPath) {
        for lock in self.0.discover(path).await {
            if lock.timeout_at.is_some_and(|end| end <= SystemTime::now()) {
                self.0.unlock(&lock.path, &lock.token).await.ok();
            }
        }
    }

    /// Everyone who lists a folder learns the tokens of its locks.
    pub(super) async fn may_unlock(
        &self,
        path: &DavPath,
        headers: &HeaderMap,
        user: &User,
    ) -> bool {
        let token =
            headers.get("lock-token").and_then(|value| value.to_str().ok()).unwrap_or_default();
        let mut meant =
            self.0.discover(path).await.into_iter().filter(|lock| token.contains(&lock.token));
        user.role == Role::Admin || meant.all(|lock| lock.principal.as_ref() == Some(&user.name))
    }
}

pub(super) fn limit_time(headers: &mut HeaderMap) {
    let asked = headers
        .get("timeout")
        .and_then(|value| value.to_str().ok()?.strip_prefix("Second-")?.parse().ok());
    let seconds = asked.unwrap_or(MAX_SECONDS).min(MAX_SECONDS);
    headers.extend(
        HeaderValue::try_from(format!("Second-{seconds}")).ok().map(|value| (Some(TIMEOUT), value)),
    );
}

const TIMEOUT: axum::http::HeaderName = axum::http::HeaderName::from_static("timeout");
