//! Logging in and out, and switching between the device's projects.

use std::ops::ControlFlow;
use std::sync::Arc;

use walkdown_api::{ConnectionKey, ErrorCode, Handle, LogIn, LogOut, Result, SwitchProject};
use walkdown_model::ObjectId;
use walkdown_protocol::{LoggedIn, Login};

use crate::Client;
use crate::device::{Saved, Server};
use crate::error::explain;
use crate::link::HttpLink;
use crate::session::Session;

impl Handle<LogIn> for Client {
    fn handle(&self, LogIn { url, user, password }: LogIn) -> Result<()> {
        let link = HttpLink::new(&url, String::new())?;
        let device = self.device.load()?.id;
        let logged_in = link.log_in(&Login { user, password, device }).map_err(explain)?;
        let saved = Saved::new(logged_in, Server::Remote { url: link.address().to_owned() });

        let session = Session::open(&self.device, &saved, &self.bell)?;
        session
            .online(|syncer| syncer.browse(ObjectId::TOP, &mut |_| ControlFlow::Continue(())))?;
        self.device.update(|file| {
            file.id = device;
            file.current = Some(saved.key);
            file.put(saved);
        })?;
        tracing::info!(server = link.address(), "logged in");
        self.replace_session(Some(session));
        Ok(())
    }
}

impl Handle<LogOut> for Client {
    fn handle(&self, _: LogOut) -> Result<()> {
        let saved = self.session()?.saved.clone();
        if matches!(saved.server, Server::Hosted { .. }) {
            return Err(ErrorCode::Invalid.because("A project on this device has no login"));
        }
        self.device.update(|file| {
            file.current = None;
            file.put(Saved { token: None, ..saved });
        })?;
        self.replace_session(None);
        Ok(())
    }
}

impl Handle<SwitchProject> for Client {
    fn handle(&self, SwitchProject { to }: SwitchProject) -> Result<()> {
        let file = self.device.load()?;
        let open = |key| match file.find(key) {
            Some(saved) => Session::open(&self.device, saved, &self.bell),
            None => Err(ErrorCode::NotFound.because("This project is not on the device")),
        };
        let session = to.map(open).transpose()?;
        self.device.update(|file| file.current = to)?;
        self.replace_session(session);
        Ok(())
    }
}

impl Client {
    fn replace_session(&self, session: Option<Arc<Session>>) {
        if let Ok(Some(old)) = std::mem::replace(&mut *self.session.write(), Ok(session)) {
            old.activity.lock().closed = true;
        }
        self.bell.content_changed();
    }
}

impl Saved {
    pub(crate) fn new(LoggedIn { token, user, project }: LoggedIn, server: Server) -> Self {
        let key = ConnectionKey { project: project.id, user: user.id };
        Self { key, project: project.name, user: user.name, server, token: Some(token) }
    }
}
