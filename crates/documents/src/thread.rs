//! The worker as a thread. There is one for the whole program, because PDFium has global state.

use std::cell::OnceCell;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::LazyLock;
use std::sync::mpsc::{Sender, channel};

use crate::request::{PATIENCE, Request};
use crate::worker::Worker;
use crate::{Fault, Result, Source};

type Errand = (Source, Request, Sender<Result<Vec<u8>>>);

static ERRANDS: LazyLock<Sender<Errand>> = LazyLock::new(|| {
    let (sender, errands) = channel::<Errand>();
    std::thread::spawn(move || {
        let library = OnceCell::new();
        let mut worker = Worker::new(&library);
        for (source, request, asker) in errands {
            let reply = catch_unwind(AssertUnwindSafe(|| worker.reply(&source, request)));
            if reply.is_err() {
                worker = Worker::new(&library);
            }
            asker.send(reply.unwrap_or(Err(Fault::Stopped))).ok();
        }
    });
    sender
});

pub(crate) fn ask(source: &Source, request: Request) -> Result<Vec<u8>> {
    let (asker, reply) = channel();
    ERRANDS.send((source.clone(), request, asker)).or(Err(Fault::Stopped))?;
    reply.recv_timeout(PATIENCE).unwrap_or(Err(Fault::Stopped))
}
