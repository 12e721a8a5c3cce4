//! The app's side of a worker process.

use std::path::Path;
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{Receiver, channel};

use crate::request::{PATIENCE, Request, read_frame, write_frame};
use crate::{Fault, Result, Source};

/// Dropping it ends the worker.
pub(crate) struct Process {
    child: Child,
    requests: ChildStdin,
    frames: Receiver<Vec<u8>>,
}

impl Process {
    pub(crate) fn start(program: &Path) -> Result<Self> {
        let mut child = Command::new(program)
            .arg(crate::worker::FLAG)
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()?;
        let (requests, mut replies) =
            child.stdin.take().zip(child.stdout.take()).ok_or(Fault::Stopped)?;
        let (sender, frames) = channel();
        std::thread::spawn(move || {
            while read_frame(&mut replies).is_ok_and(|frame| sender.send(frame).is_ok()) {}
        });
        Ok(Self { child, requests, frames })
    }

    pub(crate) fn id(&self) -> u32 {
        self.child.id()
    }

    pub(crate) fn has_ended(&mut self) -> bool {
        !matches!(self.child.try_wait(), Ok(None))
    }

    /// The outer fault is the worker's, and the inner one the file's.
    pub(crate) fn ask(&mut self, source: &Source, request: Request) -> Result<Result<Vec<u8>>> {
        let request = postcard::to_stdvec(&(source, request))?;
        write_frame(&mut self.requests, &request).or(Err(Fault::Stopped))?;
        let next = || self.frames.recv_timeout(PATIENCE).or(Err(Fault::Stopped));
        let (fault, reply): (Option<Fault>, _) = (postcard::from_bytes(&next()?)?, next()?);
        Ok(fault.map_or(Ok(reply), Err))
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.child.kill().and_then(|()| self.child.wait()).ok();
    }
}
