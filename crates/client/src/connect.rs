//! Logging in and out, with or without the server.
//!
//! Only the open project has a token. Getting back into any other takes its user's password, so
//! the next person on a shared tablet reaches neither the data nor the outbox of the last.

use std::ops::ControlFlow;
use std::sync::{Arc, mpsc};
use std::time::{Duration, Instant};

use jiff::Timestamp;
use walkdown_api::{
    AboutDevice, ConfirmPassword, ConnectionKey, DeviceInfo, ErrorCode, Handle, LogIn, LogOut,
    LoggedIn, OpenHosted, Profile, Result,
};
use walkdown_model::text::fold;
use walkdown_model::{ObjectId, Throttle};
use walkdown_protocol::Login;
use walkdown_server::{hash_password, password_fits};
use walkdown_words::say;

use crate::Client;
use crate::device::{Saved, Server};
use crate::error::explain;
use crate::link::Http;
use crate::session::Session;
use crate::token::Token;

/// How long logging out waits for the server to end the token.
const GOODBYE: Duration = Duration::from_secs(2);

impl Handle<LogIn> for Client {
    fn handle(&self, LogIn { server, user, password, ca }: LogIn) -> Result<LoggedIn> {
        let file = self.device.load()?;
        let profile = file.profile_for(&server)?;
        let profile = Profile { ca: ca.or(profile.ca), ..profile };
        let login = Login { user, password, device: file.id };
        let answer = Http::new(&profile)?.log_in(&login).map_err(explain);
        if answer.as_ref().map_or_else(|error| error.code == ErrorCode::Barred, |_| true) {
            // The server knows this id now, so a new device has to keep it.
            self.device.update(|stored| stored.id = file.id)?;
        }

        let (mut saved, password) = match answer {
            Ok(logged_in) => {
                let verifier = Some(hash_password(&login.password).map_err(explain)?);
                let token = Token::keep(logged_in.token.clone());
                (Saved { verifier, ..Saved::new(logged_in, Server::Remote(profile), token) }, None)
            }
            Err(error) if error.code == ErrorCode::Unreachable => {
                let mut known = file.connections.iter().rev().cloned();
                let saved = known.find(|saved| saved.is_for(&profile, &login.user)).ok_or(error)?;
                self.check_password(saved.key, &login.password)?;
                let (server, throttle) = (Server::Remote(profile), Throttle::default());
                (Saved { server, throttle, ..saved }, Some(login.password))
            }
            Err(other) => return Err(other),
        };

        saved.mode =
            saved.profile().map_or(saved.mode, |profile| file.mode_for(saved.key, profile));
        let offline = password.is_some();
        let session = Session::open(&self.device, &saved, password, &self.bell)?;
        if !offline {
            session.online(|syncer| {
                syncer.browse(ObjectId::TOP, &mut |_| ControlFlow::Continue(()))
            })?;
        }
        tracing::info!(offline, "logged in");
        self.make_current(Some(session)).map(|()| LoggedIn { offline })
    }
}

impl Handle<ConfirmPassword> for Client {
    fn handle(&self, ConfirmPassword { password }: ConfirmPassword) -> Result<()> {
        let session = self.session()?;
        self.check_password(session.saved.key, &password)?;
        *session.confirmed.lock() = Some(Instant::now());
        Ok(())
    }
}

impl Handle<LogOut> for Client {
    fn handle(&self, _: LogOut) -> Result<()> {
        let session = self.session()?;
        if session.saved.profile().is_some() {
            let (done, finished) = mpsc::channel();
            std::thread::spawn(move || done.send(session.online(|syncer| syncer.leave())));
            // Out of reach, the token runs out by itself. The device forgets it either way.
            finished.recv_timeout(GOODBYE).ok();
        }
        self.make_current(None)
    }
}

impl Handle<OpenHosted> for Client {
    fn handle(&self, OpenHosted { key }: OpenHosted) -> Result<()> {
        let file = self.device.load()?;
        let saved = file.find(key).filter(|saved| saved.profile().is_none());
        let saved = saved.ok_or(ErrorCode::LoginRequired.because(say!("log-in-to-open")))?;
        self.make_current(Some(Session::open(&self.device, saved, None, &self.bell)?))
    }
}

impl Handle<AboutDevice> for Client {
    fn handle(&self, _: AboutDevice) -> Result<DeviceInfo> {
        // Once shown, the id may be given to an admin, so a new device stores it now.
        let file = if self.device.is_new() {
            self.device.update(|file| file.clone())?
        } else {
            self.device.load()?
        };
        let in_keyring =
            file.current().is_some_and(|saved| matches!(saved.token, Some(Token::Keyring(_))));
        Ok(DeviceInfo {
            id: file.id,
            version: env!("CARGO_PKG_VERSION").into(),
            data_folder: self.device.folder().display().to_string(),
            in_keyring,
        })
    }
}

impl Client {
    /// Checks against the hash that the last login on the server left here.
    fn check_password(&self, key: ConnectionKey, password: &str) -> Result<()> {
        let attempt = self.device.update(|file| {
            let saved = file.find_mut(key)?;
            Some((saved.verifier.clone()?, saved.throttle.attempt(Timestamp::now())))
        })?;
        let (verifier, allowed) = attempt.ok_or(ErrorCode::Invalid.because(say!("no-password")))?;
        allowed.map_err(|wait| ErrorCode::Invalid.because(wait))?;
        if !password_fits(password, &verifier).map_err(explain)? {
            return Err(ErrorCode::Invalid.because(say!("wrong-password")));
        }
        self.device.update(|file| {
            file.find_mut(key).into_iter().for_each(|saved| saved.throttle = Throttle::default())
        })
    }

    fn make_current(&self, session: Option<Arc<Session>>) -> Result<()> {
        let saved = session.as_ref().map(|session| session.saved.clone());
        self.device.update(|file| file.make_current(saved))?.into_iter().for_each(Token::discard);
        if let Ok(Some(old)) = std::mem::replace(&mut *self.session.write(), Ok(session.clone())) {
            old.note(|activity| activity.closed = true);
            old.sensors.stop();
        }
        session.iter().filter(|_| self.live).for_each(|session| session.go_live());
        self.bell.content_changed();
        Ok(())
    }
}

impl Saved {
    fn is_for(&self, profile: &Profile, user: &str) -> bool {
        let same_project = |own: &Profile| {
            own.url == profile.url || (own.project.is_some() && own.project == profile.project)
        };
        fold(&self.user) == fold(user.trim()) && self.profile().is_some_and(same_project)
    }
}
