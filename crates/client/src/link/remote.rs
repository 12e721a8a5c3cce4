//! Reaches a server as one user.

use parking_lot::Mutex;
use walkdown_protocol::{Login, Refusal, RefusalKind};
use walkdown_sync::{Error, Link, Result};

use super::Http;
use crate::device::{Device, Saved};
use crate::token::Token;

pub(crate) struct RemoteLink {
    http: Http,
    device: Device,
    saved: Saved,
    /// Read by the first request, because a keyring may have to ask the user.
    secret: Mutex<Option<String>>,
    /// After an offline login it is kept, in memory only, until it has been traded for a token.
    password: Mutex<Option<String>>,
}

impl RemoteLink {
    pub(crate) fn new(http: Http, device: Device, saved: Saved, password: Option<String>) -> Self {
        Self { http, device, saved, secret: Mutex::default(), password: Mutex::new(password) }
    }

    fn secret(&self) -> String {
        let mut secret = self.secret.lock();
        if secret.is_none() {
            *secret = self.saved.token.as_ref().and_then(Token::secret);
        }
        secret.clone().unwrap_or_default()
    }

    /// Returns whether there is a new token.
    fn log_in_again(&self) -> Result<bool> {
        let mut kept = self.password.lock();
        let (Some(password), Ok(file)) = (kept.clone(), self.device.load()) else {
            return Ok(false);
        };
        let login = Login { user: self.saved.user.clone(), password, device: file.id };
        let logged_in = match self.http.log_in(&login) {
            Err(Error::Refused(Refusal { kind: RefusalKind::WrongPassword, .. })) => None,
            other => Some(other?).filter(|new| new.project.id == self.saved.key.project),
        };
        *kept = None;
        let Some(logged_in) = logged_in else { return Ok(false) };
        *self.secret.lock() = Some(logged_in.token.clone());
        if let Err(error) = self.device.renew_token(self.saved.key, Token::keep(logged_in.token)) {
            tracing::warn!(%error, "the new token lasts only until the app ends");
        }
        Ok(true)
    }
}

impl Link for RemoteLink {
    fn post(&self, route: &str, body: Vec<u8>) -> Result<Vec<u8>> {
        let secret = self.secret();
        let reply = self.http.post(route, &secret, &body);
        let expired =
            matches!(reply, Err(Error::Refused(Refusal { kind: RefusalKind::LoginRequired, .. })));
        // Another thread may have got the new token meanwhile.
        if expired && (self.log_in_again()? || self.secret() != secret) {
            return self.http.post(route, &self.secret(), &body);
        }
        reply
    }
}
