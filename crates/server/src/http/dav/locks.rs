//! The locks of files. They are in the store, so they hold on every node and outlast a restart.
//!
//! Folders cannot be locked, so a lock concerns just its own path.

use std::sync::Arc;
use std::time::{Duration, SystemTime};

use axum::http::HeaderMap;
use dav_server::davpath::DavPath;
use dav_server::ls::{DavLock, DavLockSystem, LsFuture};
use parking_lot::Mutex;
use serde::{Deserialize, Serialize};
use walkdown_model::{Role, User};
use xmltree::Element;

use crate::Project;
use crate::error::{Error, Result};
use crate::http::blocking;
use crate::store::Setting;

/// Office programs renew their locks in time, and one that has crashed holds nobody up for longer.
const LONGEST: Duration = Duration::from_secs(600);
/// What a program says of a lock's owner is dropped if it is longer.
const MAX_OWNER_BYTES: usize = 2000;

#[derive(Clone, Serialize, Deserialize)]
struct Lock {
    token: String,
    /// As in a URL, without the prefix.
    path: String,
    user: Option<String>,
    owner: Option<String>,
    is_shared: bool,
    ends: SystemTime,
}

#[derive(Default, Serialize, Deserialize)]
struct Stored(Vec<Lock>);

impl Setting for Stored {
    const KEY: &str = "dav_locks";
}

/// The locks as one request finds them.
#[derive(Clone)]
pub(super) struct Locks {
    project: Arc<Project>,
    found: Arc<[Lock]>,
    /// The library has no way to pass on a failure of the store.
    failure: Arc<Mutex<Option<Error>>>,
}

impl std::fmt::Debug for Locks {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{} locks", self.found.len())
    }
}

fn key(path: &DavPath) -> String {
    path.as_url_string().trim_end_matches('/').to_owned()
}

fn end_of(timeout: Option<Duration>) -> SystemTime {
    SystemTime::now() + timeout.unwrap_or(LONGEST).min(LONGEST)
}

impl Lock {
    fn view(&self, path: &DavPath) -> DavLock {
        let left = self.ends.duration_since(SystemTime::now()).unwrap_or_default();
        DavLock {
            token: self.token.clone(),
            path: Box::new(path.clone()),
            principal: self.user.clone(),
            owner: self
                .owner
                .as_ref()
                .and_then(|xml| Element::parse(xml.as_bytes()).ok())
                .map(Box::new),
            timeout_at: Some(self.ends),
            timeout: Some(Duration::from_secs_f64(left.as_secs_f64().round())),
            shared: self.is_shared,
            deep: false,
        }
    }
}

impl Locks {
    pub(super) fn read(project: &Arc<Project>) -> Result<Self> {
        let Stored(mut all) = project.store.read()?.setting()?;
        all.retain(|lock| lock.ends > SystemTime::now());
        Ok(Self { project: project.clone(), found: all.into(), failure: Arc::default() })
    }

    /// Everyone who lists a folder learns the tokens of its locks.
    pub(super) fn may_unlock(&self, headers: &HeaderMap, user: &User) -> bool {
        let token =
            headers.get("lock-token").and_then(|value| value.to_str().ok()).unwrap_or_default();
        let mut meant = self.found.iter().filter(|lock| token.contains(&lock.token));
        user.role == Role::Admin || meant.all(|lock| lock.user.as_ref() == Some(&user.name))
    }

    pub(super) fn outcome(&self) -> Result<()> {
        self.failure.lock().take().map_or(Ok(()), Err)
    }

    fn at(&self, path: &DavPath) -> impl Iterator<Item = &Lock> + use<'_> {
        let path = key(path);
        self.found.iter().filter(move |lock| lock.path == path)
    }

    async fn change<T: Send + 'static>(
        &self,
        change: impl FnOnce(&mut Vec<Lock>) -> Option<T> + Send + 'static,
    ) -> Option<T> {
        let project = self.project.clone();
        let changed = blocking(move || {
            project.change_setting(|Stored(all), _| {
                all.retain(|lock| lock.ends > SystemTime::now());
                Ok(change(all))
            })
        });
        changed.await.unwrap_or_else(|failure| {
            *self.failure.lock() = Some(failure);
            None
        })
    }
}

impl DavLockSystem for Locks {
    fn lock(
        &self,
        path: &DavPath,
        user: Option<&str>,
        owner: Option<&Element>,
        timeout: Option<Duration>,
        is_shared: bool,
        _: bool,
    ) -> LsFuture<'_, Result<DavLock, DavLock>> {
        let written = |owner: &Element| {
            let mut xml = Vec::new();
            owner.write(&mut xml).ok()?;
            String::from_utf8(xml).ok().filter(|xml| xml.len() <= MAX_OWNER_BYTES)
        };
        let new = Lock {
            token: uuid::Uuid::new_v4().urn().to_string(),
            path: key(path),
            user: user.map(str::to_owned),
            owner: owner.and_then(written),
            is_shared,
            ends: end_of(timeout),
        };
        let (view, path) = (new.view(path), path.clone());
        Box::pin(async move {
            let in_the_way = self.change(move |all| {
                let other = all
                    .iter()
                    .find(|old| old.path == new.path && !(old.is_shared && is_shared))
                    .cloned();
                all.extend(other.is_none().then_some(new));
                other
            });
            in_the_way.await.map_or(Ok(view), |other| Err(other.view(&path)))
        })
    }

    fn unlock(&self, path: &DavPath, token: &str) -> LsFuture<'_, Result<(), ()>> {
        let meant = (key(path), token.to_owned());
        Box::pin(async {
            let remove = move |all: &mut Vec<Lock>| {
                all.extract_if(.., |lock| (&lock.path, &lock.token) == (&meant.0, &meant.1)).next()
            };
            self.change(remove).await.map(drop).ok_or(())
        })
    }

    fn refresh(
        &self,
        path: &DavPath,
        token: &str,
        timeout: Option<Duration>,
    ) -> LsFuture<'_, Result<DavLock, ()>> {
        let (path, token) = (path.clone(), token.to_owned());
        Box::pin(async move {
            let renew = move |all: &mut Vec<Lock>| {
                let lock =
                    all.iter_mut().find(|lock| lock.token == token && lock.path == key(&path))?;
                lock.ends = end_of(timeout);
                Some(lock.view(&path))
            };
            self.change(renew).await.ok_or(())
        })
    }

    fn check(
        &self,
        path: &DavPath,
        user: Option<&str>,
        is_for_any_user: bool,
        _: bool,
        tokens: &[String],
    ) -> LsFuture<'_, Result<(), DavLock>> {
        let is_own = |lock: &Lock| {
            tokens.contains(&lock.token) && (is_for_any_user || lock.user.as_deref() == user)
        };
        let in_the_way = self.at(path).next().filter(|_| !self.at(path).any(is_own));
        Box::pin(std::future::ready(in_the_way.map_or(Ok(()), |lock| Err(lock.view(path)))))
    }

    fn discover(&self, path: &DavPath) -> LsFuture<'_, Vec<DavLock>> {
        Box::pin(std::future::ready(self.at(path).map(|lock| lock.view(path)).collect()))
    }

    fn delete(&self, path: &DavPath) -> LsFuture<'_, Result<(), ()>> {
        let (is_locked, path) = (self.at(path).next().is_some(), key(path));
        Box::pin(async move {
            if is_locked {
                self.change(move |all| all.extract_if(.., |lock| lock.path == path).last()).await;
            }
            Ok(())
        })
    }
}
