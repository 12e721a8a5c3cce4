//! The device's engine. It joins the replica and sync, and answers the commands of `api`.

mod acting;
mod actions;
mod bell;
mod browse;
mod changes;
mod connect;
mod device;
mod diagnostics;
mod documents;
mod downloads;
mod edit;
mod error;
mod export;
mod fields;
mod files;
mod host;
mod inbox;
mod labels;
mod link;
mod live;
mod map;
mod profiles;
mod query;
mod readings;
mod scanning;
mod sensors;
mod session;
mod status;
mod syncing;
mod tables;
mod templates;
mod token;
mod values;
mod views;
mod work;

use std::path::Path;
use std::sync::Arc;

use parking_lot::{Mutex, RwLock};
use walkdown_api::{ErrorCode, Preferences, Result};
pub use walkdown_documents::serve_if_worker;
use walkdown_model::ObjectId;
use walkdown_words::say;

use crate::bell::Bell;
use crate::device::Device;
pub use crate::device::log_folder;
use crate::session::Session;

/// One data folder. Commands may block, and may run on many threads at once.
///
/// A program that shows or exports documents calls [`serve_if_worker`] first of all.
pub struct Client {
    device: Device,
    bell: Arc<Bell>,
    /// The open project, or why it could not be opened.
    session: RwLock<Result<Option<Arc<Session>>>>,
    /// Whether open projects follow their sync mode.
    live: bool,
    /// As in the device's file, because every status names them.
    preferences: RwLock<Preferences>,
    /// The object of a link, until the UI has a project to show it in.
    linked: Mutex<Option<ObjectId>>,
}

impl Client {
    /// Opens the folder and its current project. It reads no objects, and sends nothing unasked.
    pub fn open(data: &Path) -> Self {
        let device = Device::new(data);
        let bell = Arc::default();
        let file = device.load();
        let preferences =
            RwLock::new(file.as_ref().map(|file| file.preferences).unwrap_or_default());
        let session = file.and_then(|file| {
            file.current().map(|saved| Session::open(&device, saved, None, &bell)).transpose()
        });
        let (session, linked) = (RwLock::new(session), Mutex::default());
        Self { device, bell, session, live: false, preferences, linked }
    }

    /// From here on the client fetches and commits in the background, as the sync mode says.
    pub fn go_live(self) -> Self {
        if let Ok(session) = self.session() {
            session.go_live();
        }
        Self { live: true, ..self }
    }

    /// Answers the string that a transport carried from the UI.
    pub fn answer(&self, request: &str) -> String {
        walkdown_api::dispatch(self, request)
    }

    fn session(&self) -> Result<Arc<Session>> {
        let session = self.session.read().clone()?;
        session.ok_or_else(|| ErrorCode::LoginRequired.because(say!("no-project-open")))
    }
}
