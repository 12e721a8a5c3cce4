//! Files travel apart from records, a chunk to a step, and go on where they broke off.

use std::io::ErrorKind;

use walkdown_model::{Bytes, Content, ObjectId};
use walkdown_protocol::{GetFile, PutFile, Refusal, RefusalKind};

use crate::{Error, Result, Syncer};

fn on_disk(cause: std::io::Error) -> Error {
    match cause.kind() {
        ErrorKind::InvalidData => Error::Garbled(cause.to_string()),
        _ => Error::Replica(cause.into()),
    }
}

impl Syncer {
    /// A file that the server will not take holds nothing up: it then rejects the one change that
    /// needs it, with the reason.
    pub(crate) fn upload(&self, content: &Content) -> Result<()> {
        let mut request = PutFile { content: content.clone(), offset: 0, bytes: Bytes::default() };
        loop {
            let due = match self.inquire(&request) {
                Ok(Some(due)) if self.replica.files.has(content) => due,
                Ok(_) | Err(Error::Refused(Refusal { kind: RefusalKind::BadRequest, .. })) => {
                    return Ok(());
                }
                Err(other) => return Err(other),
            };
            if due >= content.size || (due == request.offset && !request.bytes.0.is_empty()) {
                return Err(Error::Garbled("the upload gets no further".into()));
            }
            (request.offset, request.bytes) =
                (due, Bytes(self.replica.files.chunk(&content.hash, due).map_err(on_disk)?));
        }
    }

    /// Fetches a file of an object, unless the device has it.
    pub fn fetch_file(&self, object: ObjectId, content: &Content) -> Result<()> {
        let mut due = self.replica.files.lacks_from(content);
        while let Some(offset) = due {
            let Bytes(bytes) =
                self.inquire(&GetFile { object, content: content.clone(), offset })?;
            due = self.replica.files.receive(content, offset, &bytes).map_err(on_disk)?;
            if due == Some(offset) {
                return Err(Error::Garbled("the download gets no further".into()));
            }
        }
        Ok(self.replica.settle_file(object, content)?)
    }

    pub(crate) fn fetch_files(&self) -> Result<()> {
        for (object, content) in self.replica.read(|replica| replica.due_files())? {
            match self.fetch_file(object, &content) {
                // It is asked for again when the user opens it, or its object changes.
                Err(
                    Error::Refused(Refusal { kind: RefusalKind::NotFound, .. }) | Error::Garbled(_),
                ) => self.replica.settle_file(object, &content)?,
                other => other?,
            }
        }
        Ok(())
    }
}
