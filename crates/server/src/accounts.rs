//! Logging in: passwords, devices and tokens.

use std::collections::HashMap;

use argon2::Argon2;
use argon2::password_hash::phc::PasswordHash;
use argon2::password_hash::{PasswordHasher, PasswordVerifier};
use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use jiff::Timestamp;
use parking_lot::Mutex;
use sha2::{Digest, Sha256};
use walkdown_model::text::{excerpt, fold};
use walkdown_model::{DeviceId, Throttle, User};
use walkdown_protocol::{LoggedIn, Login, RefusalKind};
use walkdown_words::say;

use crate::Project;
use crate::error::{Error, Result};
use crate::settings::Config;
use crate::store::{Account, DeviceState, KnownDevice, Reader, Session};

/// Failed logins by user name, whether or not there is such a user.
#[derive(Default)]
pub(crate) struct Throttles(Mutex<HashMap<String, Throttle>>);

impl Throttles {
    fn attempt(&self, name: &str, now: Timestamp) -> Result<()> {
        let mut all = self.0.lock();
        if all.len().is_power_of_two() {
            all.retain(|_, throttle| !throttle.is_old(now));
        }
        let attempt = all.entry(name.to_owned()).or_default().attempt(now);
        Ok(attempt.map_err(|wait| RefusalKind::Throttled.because(wait))?)
    }
}

impl Project {
    pub fn log_in(&self, login: &Login, now: Timestamp) -> Result<LoggedIn> {
        self.trust(self.check_password(&login.user, &login.password, now)?, login.device, now)
    }

    pub(crate) fn check_password(
        &self,
        user: &str,
        password: &str,
        now: Timestamp,
    ) -> Result<User> {
        let name = excerpt(&fold(user.trim()));
        self.throttles.attempt(&name, now)?;
        let account = self.store.read()?.account_named(user.trim())?;
        match account {
            Some(Account { user, password_hash: Some(hash) }) => {
                if password_fits(password, &hash)? {
                    self.throttles.0.lock().remove(&name);
                    return Ok(user);
                }
            }
            // The same work as for a real account, so that timing does not tell which names exist.
            _ => drop(hash_password(password)?),
        }
        tracing::warn!(user = ?name, "failed login");
        Err(RefusalKind::WrongPassword.because(say!("wrong-login")).into())
    }

    /// Logs a user in without a password, for a caller that owns the project's files anyway.
    pub fn trust(&self, user: User, device: DeviceId, now: Timestamp) -> Result<LoggedIn> {
        let mut writer = self.store.write()?;
        let Config { known_devices_only, .. } = <dyn Reader>::setting(&*writer)?;
        let state = match writer.device(device)?.map(|known| known.state) {
            None | Some(DeviceState::Waiting) if known_devices_only => DeviceState::Waiting,
            Some(DeviceState::Revoked) => DeviceState::Revoked,
            _ => DeviceState::Admitted,
        };
        let (last_user, last_login) = (Some(user.name.clone()), Some(now));
        writer.put_device(&KnownDevice { id: device, state, last_user, last_login })?;
        if let Err(barred) = check_device(device, state) {
            return writer.commit().and(Err(barred));
        }

        let token = new_secret()?;
        let expires_at = now.checked_add(self.login_lifetime).unwrap_or(Timestamp::MAX);
        let session = Session { user, device, expires_at };
        writer.remove_sessions_expired_at(now)?;
        writer.add_session(&token_hash(&token), &session)?;
        writer.commit()?;
        Ok(LoggedIn { token, user: session.user, project: self.info().clone() })
    }
}

pub(crate) fn authenticate(store: &dyn Reader, token: &str, now: Timestamp) -> Result<Session> {
    let session = store.session(&token_hash(token))?.filter(|session| now < session.expires_at);
    let session =
        session.ok_or_else(|| RefusalKind::LoginRequired.because(say!("login-expired-again")))?;
    check_device(
        session.device,
        store.device(session.device)?.map_or(DeviceState::Waiting, |d| d.state),
    )?;
    Ok(session)
}

fn check_device(id: DeviceId, state: DeviceState) -> Result<()> {
    let message = match state {
        DeviceState::Admitted => return Ok(()),
        DeviceState::Waiting => {
            say!("device-waiting", id = id.to_string())
        }
        DeviceState::Revoked => say!("device-revoked", id = id.to_string()),
    };
    Err(RefusalKind::DeviceBarred.because(message).into())
}

pub(crate) fn new_secret() -> Result<String> {
    let mut secret = [0; 32];
    getrandom::fill(&mut secret).map_err(Error::storage)?;
    Ok(BASE64_URL_SAFE_NO_PAD.encode(secret))
}

pub(crate) fn token_hash(token: &str) -> Vec<u8> {
    Sha256::digest(token).to_vec()
}

/// An Argon2id hash in PHC form.
pub fn hash_password(password: &str) -> Result<String> {
    Ok(Argon2::default().hash_password(password.as_bytes()).map_err(Error::storage)?.to_string())
}

pub fn password_fits(password: &str, hash: &str) -> Result<bool> {
    let hash = PasswordHash::new(hash).map_err(Error::storage)?;
    Ok(Argon2::default().verify_password(password.as_bytes(), &hash).is_ok())
}
