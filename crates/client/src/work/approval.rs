//! A supervisor's approval: their tag, and then their PIN. It needs no network.

use std::collections::HashMap;
use std::time::{Duration, Instant};

use walkdown_api::{ErrorCode, GivePin, Handle, Result, ShowTag};
use walkdown_model::{ObjectId, PropertyId, Supervisor, WorkKind, WorkSource};
use walkdown_replica::Error;
use walkdown_server::{hash_tag, pin_fits};
use walkdown_words::say;

use crate::Client;
use crate::error::failed;

const ATTEMPTS: u32 = 3;
/// From the tag to the PIN, and from the PIN to the result.
const LASTS: Duration = Duration::from_secs(15 * 60);

#[derive(Clone, Default)]
pub(crate) struct Approvals {
    begun: Option<Begun>,
    given: HashMap<ObjectId, (String, Instant)>,
}

#[derive(Clone)]
struct Begun {
    task: ObjectId,
    supervisor: Supervisor,
    code: String,
    attempts_left: u32,
    at: Instant,
}

impl Approvals {
    pub(super) fn of(&self, task: ObjectId) -> Option<String> {
        self.given.get(&task).filter(|(_, at)| at.elapsed() < LASTS).map(|(name, _)| name.clone())
    }

    pub(super) fn use_up(&mut self, task: ObjectId) {
        self.given.remove(&task);
    }
}

impl Handle<ShowTag> for Client {
    fn handle(&self, ShowTag { task, code }: ShowTag) -> Result<String> {
        let session = self.session()?;
        session.approvals.lock().begun = None;
        let (setup, work) = session
            .read(|replica| Ok((replica.setup()?, replica.work(task)?.ok_or(Error::Missing)?)))?;
        if !work.is(WorkKind::Supervisor) {
            return Err(
                ErrorCode::Invalid.because(say!("needs-no-approval", name = &work.object.name))
            );
        }
        let (tag, approver) = (
            hash_tag(session.saved.key.project, &code).map_err(failed)?,
            work.text(PropertyId::APPROVER),
        );
        let supervisor = setup
            .supervisors
            .iter()
            .find(|one| one.tag == tag)
            .ok_or(ErrorCode::Invalid.because(say!("tag-unknown")))?;
        if !supervisor.may_approve(approver) {
            return Err(ErrorCode::Invalid.because(say!(
                "may-not-approve",
                name = &supervisor.name,
                approver = approver.unwrap_or_default()
            )));
        }
        session.approvals.lock().begun = Some(Begun {
            task,
            supervisor: supervisor.clone(),
            code,
            attempts_left: ATTEMPTS,
            at: Instant::now(),
        });
        Ok(supervisor.name.clone())
    }
}

impl Handle<GivePin> for Client {
    fn handle(&self, GivePin { pin }: GivePin) -> Result<()> {
        let session = self.session()?;
        // Held throughout, so that guesses cannot run side by side.
        let mut approvals = session.approvals.lock();
        let begun = approvals.begun.take().filter(|begun| begun.at.elapsed() < LASTS);
        let begun = begun.ok_or(ErrorCode::NotFound.because(say!("scan-tag-again")))?;
        match (
            pin_fits(&begun.supervisor, &begun.code, &pin).map_err(failed)?,
            begun.attempts_left - 1,
        ) {
            (true, _) => {
                approvals.given.insert(begun.task, (begun.supervisor.name, Instant::now()))
            }
            (false, 0) => return Err(ErrorCode::NotFound.because(say!("pin-wrong-again"))),
            (false, attempts_left) => {
                approvals.begun = Some(Begun { attempts_left, ..begun });
                return Err(ErrorCode::Invalid.because(say!("pin-wrong", count = attempts_left)));
            }
        };
        self.bell.content_changed();
        Ok(())
    }
}
