//! RFID and barcode readers that talk over a serial port or Bluetooth's serial profile.

#[cfg(target_os = "linux")]
mod bluetooth;
mod conversation;
mod setup;
#[cfg(test)]
mod tests;
mod xml;

pub use self::setup::ReaderSetup;
use crate::port;
use crate::source::{Event, Running, Source};

pub fn start_reader(setup: ReaderSetup, on: impl Fn(Event<String>) + Send + 'static) -> Running {
    Source::start("reader", on, move |source| match port::find(&setup.identifier) {
        Some(path) => conversation::hold(port::open(&path, setup.baud)?, &setup, source),
        #[cfg(target_os = "linux")]
        None => match bluetooth::connect(&setup.identifier, source.until_stopped())? {
            Some(link) => conversation::hold(link, &setup, source),
            None => Ok(()),
        },
        // These systems give a paired reader a serial port.
        #[cfg(not(target_os = "linux"))]
        None => Err(walkdown_words::say!("reader-no-port", name = &setup.identifier)),
    })
}
