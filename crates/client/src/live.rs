//! What the app does by itself: it listens for news, commits in Online mode, and fetches what the
//! user browses to. Each runs on a thread of its own, so no command waits for the network.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::{Duration, Instant};

use walkdown_api::{Handle, LinkState, Mode, Reach, Result, Resume, SetMode, Visit};
use walkdown_model::{ObjectId, Selection};

use crate::Client;
use crate::error::explain;
use crate::session::{Activity, Session};
use crate::views::Viewer;

/// The least time between two rounds, so that a busy server is not asked without pause.
const BREATH: Duration = Duration::from_millis(250);
const FIRST_RETRY: Duration = Duration::from_secs(1);
const LONGEST_RETRY: Duration = Duration::from_secs(30);

impl Handle<SetMode> for Client {
    fn handle(&self, SetMode { mode }: SetMode) -> Result<()> {
        let session = self.session()?;
        self.device.update(|file| file.set_mode(session.saved.key, mode))?;
        session.note(|activity| (activity.mode, activity.edited) = (mode, true));
        Ok(())
    }
}

impl Handle<Resume> for Client {
    fn handle(&self, _: Resume) -> Result<()> {
        self.session()?.note(|activity| activity.resumptions += 1);
        Ok(())
    }
}

impl Handle<Visit> for Client {
    fn handle(&self, Visit { id }: Visit) -> Result<()> {
        let session = self.session()?;
        let is_offline = session.is_offline();
        if is_offline || session.read(|replica| Viewer::new(replica)?.holds_children(id))? {
            return Ok(());
        }
        let runs = session.note(|activity| {
            activity.visiting = Some(id);
            std::mem::replace(&mut activity.visitor_runs, true)
        });
        if !runs {
            std::thread::spawn(move || session.follow_visits());
        }
        Ok(())
    }
}

impl Handle<Reach> for Client {
    fn handle(&self, Reach { id }: Reach) -> Result<()> {
        // The first page holds the object and the way to it. A visit brings the rest.
        self.session()?.online(|syncer| syncer.browse(id, &mut |_| ControlFlow::Break(())))
    }
}

impl Session {
    pub(crate) fn go_live(self: &Arc<Self>) {
        self.activity.lock().edited = true;
        self.sensors.start();
        let (listener, committer, watcher) = (self.clone(), self.clone(), self.clone());
        std::thread::spawn(move || watcher.watch_working_copies());
        // An earlier run may have ended before it had indexed a download.
        let replica = self.replica.clone();
        std::thread::spawn(move || {
            replica.index().inspect_err(|cause| tracing::error!(%cause)).ok()
        });
        std::thread::spawn(move || {
            listener.repeat(|now| now.mode != Mode::Offline, || listener.listen())
        });
        std::thread::spawn(move || {
            committer.repeat(|now| now.mode == Mode::Online && now.edited, || committer.commit());
        });
    }

    /// Does `work` whenever it is `due`, until the project is closed. After each failure in a row
    /// it waits twice as long, unless another request gets through first or the app is resumed.
    fn repeat(&self, due: impl Fn(&Activity) -> bool, work: impl Fn() -> Result<()>) {
        let mut retry = FIRST_RETRY;
        loop {
            let mut activity = self.activity.lock();
            self.stirred.wait_while(&mut activity, |now| !now.closed && !due(now));
            if activity.closed {
                return;
            }
            drop(activity);

            let started = Instant::now();
            let failed = work().is_err();
            if !failed || started.elapsed() > LONGEST_RETRY {
                retry = FIRST_RETRY;
            }
            if failed {
                // Spread out, so that devices do not all return to a restarted server at once.
                let pause = retry.mul_f64(0.75 + fastrand::f64() / 2.0);
                let mut activity = self.activity.lock();
                let state =
                    |now: &Activity| (now.link == LinkState::Connected, now.mode, now.resumptions);
                let was = state(&activity);
                self.stirred.wait_while_for(
                    &mut activity,
                    |now| !now.closed && state(now) == was,
                    pause,
                );
                retry = (retry * 2).min(LONGEST_RETRY);
            }
            std::thread::sleep(BREATH);
        }
    }

    /// Pulls, and returns when there is something new to pull.
    fn listen(self: &Arc<Self>) -> Result<()> {
        self.online(|syncer| syncer.sync(None))?;
        self.work_on_queue()?;
        loop {
            let asked = Instant::now();
            let news = self.wait();
            self.note_link(news.as_ref().err());
            let activity = self.activity.lock().clone();
            if news? || activity.closed || activity.mode == Mode::Offline {
                return Ok(());
            }
            // A hosted project answers at once.
            std::thread::sleep(FIRST_RETRY.saturating_sub(asked.elapsed()));
        }
    }

    /// A wait names the scopes of its moment. When they change it is left to end by itself, and
    /// another takes its place.
    fn wait(self: &Arc<Self>) -> Result<bool> {
        let ticket = || self.read(|replica| Ok(replica.ticket()?));
        loop {
            let (asked, session, (sender, news)) = (ticket()?, self.clone(), mpsc::channel());
            std::thread::spawn(move || sender.send(session.syncer.wait()).ok());
            loop {
                match news.recv_timeout(FIRST_RETRY) {
                    Ok(news) => return news.map_err(explain),
                    Err(RecvTimeoutError::Disconnected) => return Ok(true),
                    Err(RecvTimeoutError::Timeout) if ticket()?.outdates(&asked) => break,
                    Err(RecvTimeoutError::Timeout) => {}
                }
            }
        }
    }

    fn commit(&self) -> Result<()> {
        self.activity.lock().edited = false;
        self.sync(&Selection::All).map(drop).inspect_err(|_| self.activity.lock().edited = true)
    }

    /// Fetches what the user opened last, and leaves off when they open something else.
    fn follow_visits(&self) {
        let wanted = || self.activity.lock().visiting;
        let mut next: Option<ObjectId> = wanted();
        while let Some(id) = next {
            // A failure shows as the link's state, and as a list that says it is not on the device.
            let _ = self.online(|syncer| {
                syncer.browse(id, &mut |_| {
                    self.bell.content_changed();
                    if wanted() == Some(id) {
                        ControlFlow::Continue(())
                    } else {
                        ControlFlow::Break(())
                    }
                })
            });
            next = self.note(|activity| {
                activity.visiting.take_if(|wanted| *wanted == id || activity.closed);
                activity.visitor_runs = activity.visiting.is_some();
                activity.visiting
            });
        }
    }
}
