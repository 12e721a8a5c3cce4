//! Users, passwords and tokens.

use argon2::Argon2;
use argon2::password_hash::phc::PasswordHash;
use argon2::password_hash::{PasswordHasher, PasswordVerifier};
use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use jiff::Timestamp;
use sha2::{Digest, Sha256};
use uuid::Uuid;
use walkdown_model::{DeviceId, Role, User};
use walkdown_protocol::{LoggedIn, Login, RefusalKind};

use crate::Project;
use crate::error::{Error, Result, refuse};
use crate::store::{Account, Reader, Session};

const MAX_NAME_CHARS: usize = 100;

impl Project {
    /// Adds a user. Without a password, only [`Self::trust`] can log them in.
    pub fn add_user(&self, name: &str, role: Role, password: Option<&str>) -> Result<User> {
        let name = name.trim();
        if name.is_empty()
            || name.chars().count() > MAX_NAME_CHARS
            || name.contains(char::is_control)
        {
            return refuse(format!("A user name has 1 to {MAX_NAME_CHARS} printable characters"));
        }
        if password == Some("") {
            return refuse("The password is empty");
        }
        let password_hash = password.map(hash_password).transpose()?;
        let mut writer = self.store.write()?;
        if let Some(taken) = writer.account_named(name)? {
            return refuse(format!("There is a user called {} already", taken.user.name));
        }
        let user = User { id: Uuid::new_v4().into(), name: name.to_owned(), role };
        writer.put_account(&Account { user: user.clone(), password_hash })?;
        writer.commit()?;
        Ok(user)
    }

    pub fn users(&self) -> Result<Vec<User>> {
        Ok(self.store.read()?.accounts()?.into_iter().map(|account| account.user).collect())
    }

    pub fn log_in(&self, login: &Login, now: Timestamp) -> Result<LoggedIn> {
        let account = self.store.read()?.account_named(login.user.trim())?;
        match account {
            Some(Account { user, password_hash: Some(hash) }) => {
                if password_fits(&login.password, &hash)? {
                    return self.trust(user, login.device, now);
                }
            }
            // The same work as for a real account, so that timing does not tell which names exist.
            _ => drop(hash_password(&login.password)?),
        }
        tracing::warn!(user = ?walkdown_model::text::excerpt(&login.user), "failed login");
        Err(RefusalKind::WrongPassword.because("The user name or the password is wrong").into())
    }

    /// Logs a user in without a password, for a caller that owns the project's files anyway.
    pub fn trust(&self, user: User, device: DeviceId, now: Timestamp) -> Result<LoggedIn> {
        let mut secret = [0; 32];
        getrandom::fill(&mut secret).map_err(Error::storage)?;
        let token = BASE64_URL_SAFE_NO_PAD.encode(secret);
        let expires_at = now.checked_add(self.login_lifetime).unwrap_or(Timestamp::MAX);
        let session = Session { user, device, expires_at };

        let mut writer = self.store.write()?;
        writer.remove_sessions_expired_at(now)?;
        writer.add_session(&Sha256::digest(&token), &session)?;
        writer.commit()?;
        Ok(LoggedIn { token, user: session.user, project: self.info().clone() })
    }
}

pub(crate) fn authenticate(store: &dyn Reader, token: &str, now: Timestamp) -> Result<Session> {
    let session = store.session(&Sha256::digest(token))?;
    session.filter(|session| now < session.expires_at).ok_or_else(|| {
        RefusalKind::LoginRequired.because("The login has expired. Log in again").into()
    })
}

fn hash_password(password: &str) -> Result<String> {
    Ok(Argon2::default().hash_password(password.as_bytes()).map_err(Error::storage)?.to_string())
}

fn password_fits(password: &str, hash: &str) -> Result<bool> {
    let hash = PasswordHash::new(hash).map_err(Error::storage)?;
    Ok(Argon2::default().verify_password(password.as_bytes(), &hash).is_ok())
}
