//! NFC tags, through any PC/SC reader.

mod ndef;
#[cfg(not(any(target_os = "android", target_os = "ios")))]
mod readers;
mod tag;

use walkdown_words::Words;

pub use self::ndef::{Record, text_of};
use crate::source::{Event, Running, Source};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TagContent {
    /// In upper-case hex, with the bytes in the reader's order.
    SerialNumber,
    NdefText,
}

pub fn serial_number(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect()
}

/// One event each time a tag is presented. An error is a tag that has no text or was not read.
pub fn start_nfc(
    content: TagContent,
    on: impl Fn(Event<Result<String, Words>>) + Send + 'static,
) -> Running {
    #[cfg(not(any(target_os = "android", target_os = "ios")))]
    let attempt = move |source: &mut Source<_>| readers::watch(content, source);
    #[cfg(any(target_os = "android", target_os = "ios"))]
    let attempt = move |_: &mut Source<_>| {
        let _ = content;
        Err(walkdown_words::say!("device-unsupported"))
    };
    Source::start("nfc", on, attempt)
}
