//! Watches the PC/SC readers as they come and go, and reads each tag that arrives.

use std::collections::HashMap;
use std::ffi::{CStr, CString};
use std::time::Duration;

use pcsc::{Context, Disposition, Error, Protocols, ReaderState, Scope, ShareMode, State};
use walkdown_words::{Words, say};

use super::TagContent;
use super::tag::{self, Fault};
use crate::source::{Health, Source};

/// A tag ends the wait at once. A new reader and a stop are noticed after it.
const WAIT: Duration = Duration::from_millis(250);

pub(super) fn watch(
    content: TagContent,
    source: &mut Source<Result<String, Words>>,
) -> Result<(), Words> {
    let context = Context::establish(Scope::User).map_err(missing)?;
    let mut readers = Vec::<ReaderState>::new();
    // The reader's count of arrivals and departures when its tag was read. It tells a quick swap.
    let mut read = HashMap::<CString, u32>::new();
    while !source.is_stopped() {
        let names = match context.list_readers_owned() {
            Err(Error::NoReadersAvailable) => Vec::new(),
            names => names.map_err(missing)?,
        };
        readers.retain(|reader| names.iter().any(|name| **name == *reader.name()));
        read.retain(|name, _| names.contains(name));
        for name in names {
            if !readers.iter().any(|reader| *reader.name() == *name) {
                readers.push(ReaderState::new(name, State::UNAWARE));
            }
        }
        if readers.is_empty() {
            return Err(say!("nfc-no-reader"));
        }
        source.report(Health::Working);
        match context.get_status_change(WAIT, &mut readers) {
            Ok(()) => {}
            Err(Error::Timeout) => continue,
            Err(Error::UnknownReader | Error::ReaderUnavailable) => {
                source.pause(WAIT);
                continue;
            }
            Err(cause) => return Err(missing(cause)),
        }
        for reader in &mut readers {
            reader.sync_current_state();
            let (state, count) = (reader.event_state(), reader.event_count());
            if !state.contains(State::PRESENT) {
                read.remove(reader.name());
            } else if !state.contains(State::MUTE)
                && read.insert(reader.name().into(), count) != Some(count)
            {
                match present(&context, reader.name(), reader.atr(), content) {
                    Ok(text) => source.found(Ok(text)),
                    // A badge or a security key in another slot is none of our business.
                    Err(_) if !tag::is_contactless(reader.atr()) => {}
                    Err(Fault::NoText) => source.found(Err(say!("nfc-no-text"))),
                    Err(Fault::Unread) => source.found(Err(say!("nfc-unread"))),
                }
            }
        }
    }
    Ok(())
}

fn present(
    context: &Context,
    reader: &CStr,
    atr: &[u8],
    content: TagContent,
) -> Result<String, Fault> {
    let card =
        context.connect(reader, ShareMode::Shared, Protocols::ANY).map_err(|_| Fault::Unread)?;
    let text = tag::read(atr, content, |command| {
        card.transmit(command, &mut [0; pcsc::MAX_BUFFER_SIZE]).ok().map(<[u8]>::to_vec)
    });
    // Dropping it would reset the card under other programs.
    card.disconnect(Disposition::LeaveCard).ok();
    text
}

fn missing(cause: Error) -> Words {
    match cause {
        // Windows runs the service only while a reader is plugged in.
        Error::NoService | Error::ServiceStopped if cfg!(windows) => say!("nfc-no-reader"),
        Error::NoService | Error::ServiceStopped | Error::CommError => say!("nfc-no-service"),
        Error::NoReadersAvailable => say!("nfc-no-reader"),
        Error::SecurityViolation | Error::NoAccess => say!("nfc-forbidden"),
        cause => say!("nfc-failed", cause = cause.to_string()),
    }
}
