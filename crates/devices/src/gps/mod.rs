//! Positions from a satellite receiver, live or replayed.

mod gpsd;
mod live;
mod log;
mod moments;
mod nmea;
#[cfg(test)]
mod tests;

use std::path::PathBuf;
use std::sync::Arc;

use walkdown_model::Position;

pub use self::log::{Track, track};
use crate::source::{Event, Running, Source};

#[derive(Clone, Debug, PartialEq)]
pub enum Receiver {
    /// `port` is a path, a port's name or a USB product.
    Serial {
        port: String,
        baud: u32,
    },
    /// Without a port in `address`, it is 10110.
    Tcp {
        address: String,
    },
    /// Without a port in `address`, it is 2947.
    Gpsd {
        address: String,
    },
    File(PathBuf),
    /// NMEA text in memory.
    Recording(Arc<str>),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    /// By the receiver's clock, once it has told a date.
    pub time: Option<jiff::Timestamp>,
    pub position: Position,
    /// Metres, horizontal.
    pub accuracy: f64,
    /// Degrees from true north: a compass's heading, else the course while moving.
    pub heading: Option<f64>,
}

pub fn start_gps(receiver: Receiver, on: impl Fn(Event<Reading>) + Send + 'static) -> Running {
    Source::start("gps", on, move |source| match &receiver {
        Receiver::Serial { port, baud } => live::serial(port, *baud, source),
        Receiver::Tcp { address } => live::tcp(address, source),
        Receiver::Gpsd { address } => live::gpsd(address, source),
        Receiver::File(path) => log::replay_file(path, source),
        Receiver::Recording(text) => log::replay(text.as_bytes(), source),
    })
}
