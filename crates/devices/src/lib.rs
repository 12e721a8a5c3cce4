//! The hardware that tells position and reads tags. Each `start_…` function returns at once and
//! works on a thread of its own, which says why the hardware is missing and keeps trying.

// A tablet has no driver for beacons or for a reader's tags, and so no use for most of their decoders.
#![cfg_attr(any(target_os = "android", target_os = "ios"), allow(dead_code))]

mod beacons;
mod gps;
mod lines;
mod nfc;
mod port;
mod reader;
mod source;

pub use self::beacons::{Advertisement, start_beacons};
pub use self::gps::{Reading, Receiver, Track, start_gps, track};
pub use self::nfc::{Record, TagContent, serial_number, start_nfc, text_of};
pub use self::port::serial_ports;
pub use self::reader::{ReaderSetup, start_reader};
pub use self::source::{Event, Health, Running};
