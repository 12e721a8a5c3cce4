//! Tells who calls, by an API key or, for WebDAV, a password.

use std::collections::HashSet;
use std::sync::Arc;

use axum::extract::FromRequestParts;
use axum::http::HeaderMap;
use axum::http::header::AUTHORIZATION;
use axum::http::request::Parts;
use base64::prelude::{BASE64_STANDARD, Engine};
use jiff::Timestamp;
use parking_lot::Mutex;
use walkdown_model::User;
use walkdown_protocol::RefusalKind;

use super::{Server, blocking};
use crate::Project;
use crate::accounts::token_hash;
use crate::admin::keys;
use crate::caller::Caller;
use crate::error::{Error, Result};
use crate::settings::Config;

/// A WebDAV client sends its password with every request, and checking one is slow by design. Each
/// entry hashes a password together with its stored hash, so a changed one no longer fits.
#[derive(Default)]
pub(super) struct KnownPasswords(Mutex<HashSet<Vec<u8>>>);

impl FromRequestParts<Arc<Server>> for Caller {
    type Rejection = Error;

    async fn from_request_parts(head: &mut Parts, server: &Arc<Server>) -> Result<Self> {
        match credentials(&head.headers) {
            Some((_, key)) => by_key(server.project.clone(), key).await,
            None => Err(unknown("It needs an API key, as “Authorization: Bearer KEY”")),
        }
    }
}

pub(super) async fn by_key_or_password(server: Arc<Server>, headers: &HeaderMap) -> Result<Caller> {
    let (name, secret) = credentials(headers)
        .ok_or_else(|| unknown("It needs a user name and a password or key"))?;
    if name.is_empty() || secret.starts_with(keys::PREFIX) {
        return by_key(server.project.clone(), secret).await;
    }
    let checker = server.clone();
    server
        .lanes
        .logins
        .run(move || {
            let user = checker.passwords.check(&checker.project, &name, &secret)?;
            Ok(Caller { project: checker.project.clone(), user })
        })
        .await
}

async fn by_key(project: Arc<Project>, key: String) -> Result<Caller> {
    blocking(move || {
        let user = keys::user_of(&*project.store.read()?, &key)?;
        Ok(Caller {
            user: user.ok_or_else(|| unknown("The API key is unknown or revoked"))?,
            project,
        })
    })
    .await
}

impl KnownPasswords {
    fn check(&self, project: &Project, name: &str, password: &str) -> Result<User> {
        let store = project.store.read()?;
        if store.setting::<Config>()?.known_devices_only {
            return Err(unknown(
                "Only known devices may log in by password. Use an API key as the password",
            ));
        }
        let account = store.account_named(name.trim())?;
        let proof = account.and_then(|one| {
            Some((token_hash(&format!("{}{password}", one.password_hash?)), one.user))
        });
        drop(store);
        match proof {
            Some((proof, user)) if self.0.lock().contains(&proof) => Ok(user),
            _ => {
                let user = project.check_password(name, password, Timestamp::now())?;
                self.0.lock().extend(proof.map(|(proof, _)| proof));
                Ok(user)
            }
        }
    }
}

/// The name, which a bearer has none of, and the secret.
fn credentials(headers: &HeaderMap) -> Option<(String, String)> {
    let (scheme, rest) = headers.get(AUTHORIZATION)?.to_str().ok()?.split_once(' ')?;
    if scheme.eq_ignore_ascii_case("bearer") {
        return Some((String::new(), rest.trim().to_owned()));
    }
    let bytes = BASE64_STANDARD
        .decode(rest.trim())
        .ok()
        .filter(|_| scheme.eq_ignore_ascii_case("basic"))?;
    // Windows sends it in its own code page.
    let text = walkdown_exchange::decode_text(&bytes, None)?;
    text.split_once(':').map(|(name, secret)| (name.to_owned(), secret.to_owned()))
}

fn unknown(message: &str) -> Error {
    RefusalKind::LoginRequired.because(message).into()
}
