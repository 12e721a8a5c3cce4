//! Hands documents to other apps, and takes in what those save.
//!
//! Each opening gets a folder with a working copy, and beside that folder a ticket. Both outlast the
//! app, so what is saved while it is closed is taken in at its next start.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use serde::{Deserialize, Serialize};
use walkdown_api::{ErrorCode, Handle, OpenElsewhere, OpenExport, Result};
use walkdown_model::{Content, FileRef, ObjectId, check_link};
use walkdown_words::say;

use crate::Client;
use crate::error::{explain, failed, unwritable};
use crate::files::{safe_name, write_new};
use crate::session::Session;

/// Types that their apps show and do not run. All else is only ever saved as a copy.
const PASSIVE: &str = "pdf png jpg jpeg gif bmp tif tiff webp heic txt csv log rtf doc docx xls xlsx ppt pptx \
                       odt ods odp odg vsdx dwg dxf dgn ifc stp step mp3 m4a wav ogg mp4 mov webm";
/// How programs and scripts start. Some desktops go by these, whatever the name.
const RUNNABLE: [&[u8]; 6] =
    [b"MZ", b"\x7fELF", b"#!", b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe", b"[Desktop Entry]"];
/// A copy has to look the same twice in a row, so that none is read while it is being written.
const GLANCE: Duration = Duration::from_secs(1);
const FORGOTTEN_AFTER: Duration = Duration::from_secs(30 * 24 * 3600);

#[derive(Serialize, Deserialize)]
struct Ticket {
    document: ObjectId,
    /// The revision that the copy was last equal to.
    number: u32,
    file: FileRef,
    is_editable: bool,
    /// Of the copy, when it was last taken in.
    state: State,
}

type State = (SystemTime, u64);

fn state(path: &Path) -> io::Result<State> {
    path.metadata().and_then(|about| Ok((about.modified()?, about.len())))
}

impl Ticket {
    fn copy(&self, ticket: &Path) -> PathBuf {
        ticket.with_extension("").join(safe_name(&self.file.name))
    }

    fn store(&self, path: &Path) -> io::Result<()> {
        let draft = path.with_extension("draft");
        fs::write(&draft, serde_json::to_vec(self)?).and_then(|()| fs::rename(draft, path))
    }
}

fn is_passive(name: &str, stored: &Path) -> io::Result<bool> {
    let (ending, mut head) =
        (name.rsplit_once('.').map(|(_, ending)| ending.to_lowercase()), Vec::new());
    File::open(stored)?.take(16).read_to_end(&mut head)?;
    Ok(PASSIVE.split_whitespace().any(|known| Some(known) == ending.as_deref())
        && !RUNNABLE.iter().any(|start| head.starts_with(start)))
}

fn no_app(cause: io::Error) -> walkdown_api::Error {
    ErrorCode::Failed.because(say!("no-app", cause = cause.to_string()))
}

impl Handle<OpenExport> for Client {
    fn handle(&self, OpenExport { path }: OpenExport) -> Result<()> {
        let name = safe_name(&Path::new(&path).file_name().unwrap_or_default().to_string_lossy());
        let path = std::path::absolute(self.device.exports()?.join(&name)).map_err(failed)?;
        match is_passive(&name, &path).map_err(failed)? {
            true => open::that_detached(path).map_err(no_app),
            false => Err(ErrorCode::Invalid.because(say!("never-launched", file = name))),
        }
    }
}

impl Handle<OpenElsewhere> for Client {
    fn handle(&self, OpenElsewhere { document }: OpenElsewhere) -> Result<()> {
        let session = self.session()?;
        let mut view = session.document_view(document)?;
        let Some(current) = view.revisions.pop() else {
            let link = view.settings.link.unwrap_or_default();
            check_link(&link).map_err(explain)?;
            return open::that_detached(link).map_err(no_app);
        };
        let stored = session.fetched(document, &current.file)?;
        if !is_passive(&safe_name(&current.file.name), &stored).map_err(failed)? {
            return Err(
                ErrorCode::Invalid.because(say!("never-launched", file = current.file.name))
            );
        }
        let is_locked = self.handle(walkdown_api::Open { id: document })?.locked.is_some();
        let mut ticket = Ticket {
            document,
            number: current.number,
            file: current.file,
            is_editable: view.settings.editable && !is_locked,
            state: (SystemTime::UNIX_EPOCH, 0),
        };
        let path = std::path::absolute(
            session.desk.working.join(format!("{}.json", uuid::Uuid::now_v7().simple())),
        )
        .map_err(failed)?;
        let copy = ticket.copy(&path);
        crate::device::create_private(&path.with_extension(""))?;
        write_new(&copy, |file| {
            io::copy(&mut File::open(stored)?, file)?;
            let mut permissions = file.metadata()?.permissions();
            permissions.set_readonly(true);
            if ticket.is_editable { Ok(()) } else { file.set_permissions(permissions) }
        })?;
        ticket.state = state(&copy).map_err(failed)?;
        ticket.store(&path).map_err(|cause| unwritable(&path, cause))?;
        open::that_detached(copy).map_err(no_app)
    }
}

impl Session {
    pub(crate) fn watch_working_copies(&self) {
        let mut glances = HashMap::new();
        while !self.activity.lock().closed {
            let entries = fs::read_dir(&self.desk.working).into_iter().flatten().flatten();
            for path in entries
                .map(|entry| entry.path())
                .filter(|path| path.extension().is_some_and(|ending| ending == "json"))
            {
                // An app may replace the copy by way of another name, so it can be gone for a moment.
                self.look_at(&path, glances.entry(path.clone()).or_default()).ok();
            }
            std::thread::sleep(GLANCE);
        }
    }

    /// `glance` is how the copy looked last time, and whether it was refused like that.
    fn look_at(&self, path: &Path, glance: &mut Option<(State, bool)>) -> io::Result<()> {
        let mut ticket: Ticket = serde_json::from_slice(&fs::read(path)?)?;
        let copy = ticket.copy(path);
        let now = state(&copy)?;
        if now == ticket.state || !ticket.is_editable {
            // The user may have saved other files beside it.
            if now == ticket.state && now.0.elapsed().is_ok_and(|age| age > FORGOTTEN_AFTER) {
                fs::remove_file(&copy)
                    .and_then(|()| fs::remove_file(path))
                    .and_then(|()| fs::remove_dir(path.with_extension("")))?;
            }
            return Ok(());
        }
        match *glance {
            Some((before, false)) if before == now => {}
            Some((before, true)) if before == now => return Ok(()),
            _ => {
                *glance = Some((now, false));
                return Ok(());
            }
        }
        let outcome = self.take_in(&ticket, &copy, now);
        let trouble = outcome.as_ref().err().map(|error| {
            say!("not-taken-in", path = copy.display().to_string(), cause = error.message.clone())
        });
        let mut troubles = self.desk.troubles.lock();
        troubles.remove(&ticket.document);
        troubles.extend(trouble.map(|trouble| (ticket.document, trouble)));
        self.bell.content_changed();
        match outcome {
            Ok(Some(content)) => {
                ticket.number += u32::from(content != ticket.file.content);
                (ticket.file.content, ticket.state) = (content, now);
                ticket.store(path)?;
            }
            outcome => *glance = Some((now, outcome.is_err())),
        }
        Ok(())
    }

    /// Answers nothing if the copy changed while it was read.
    fn take_in(&self, ticket: &Ticket, copy: &Path, was: State) -> Result<Option<Content>> {
        let file = FileRef { name: ticket.file.name.clone(), ..self.add_file(copy)? };
        if state(copy).ok() != Some(was) {
            return Ok(None);
        }
        let current = self
            .document_view(ticket.document)?
            .revisions
            .pop()
            .map(|current| current.file.content);
        if file.content != ticket.file.content && current.as_ref() != Some(&file.content) {
            self.revise(ticket.document, ticket.number, file.clone(), Vec::new())?;
        }
        Ok(Some(file.content))
    }
}
