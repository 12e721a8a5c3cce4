//! Where the device is, and how it knows.

use jiff::Timestamp;
use serde::{Deserialize, Serialize};
use walkdown_words::{Words, say};

use crate::Position;

/// After this, a fix says where the user was, and not where they are.
const FRESH_SECONDS: f64 = 30.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fix {
    pub position: Position,
    /// In metres.
    pub accuracy: f64,
    /// In degrees from true north.
    pub heading: Option<f64>,
    pub source: Source,
    /// When it arrived, by the device's clock.
    pub at: Timestamp,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Source {
    Gps,
    /// A recorded log, which says nothing of where the device is now.
    Replay,
    /// The location service of the operating system.
    System,
    /// The one of this name.
    Beacon(String),
    /// So many at once.
    Beacons(usize),
    Marker,
    /// The one of this name, which the user has scanned or chosen.
    Object(String),
}

/// Which sources count. What the user has scanned or chosen always does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PositionMode {
    #[default]
    All,
    BeaconsAndMarkers,
    Markers,
}

impl Fix {
    /// In seconds. A clock that was put back makes a fix old, not young.
    pub fn age(&self, now: Timestamp) -> f64 {
        now.duration_since(self.at).as_secs_f64().abs()
    }

    pub fn is_stale(&self, now: Timestamp) -> bool {
        self.age(now) > FRESH_SECONDS
    }
}

impl Source {
    /// The narrowest mode in which it counts.
    pub fn kind(&self) -> PositionMode {
        match self {
            Self::Gps | Self::Replay | Self::System => PositionMode::All,
            Self::Beacon(_) | Self::Beacons(_) => PositionMode::BeaconsAndMarkers,
            Self::Marker | Self::Object(_) => PositionMode::Markers,
        }
    }

    pub fn caption(&self) -> Words {
        match self {
            Self::Gps => say!("gps"),
            Self::Replay => say!("source-replay"),
            Self::System => say!("location-service"),
            Self::Beacon(name) => say!("source-beacon", name = name),
            Self::Beacons(count) => say!("source-beacons", count = *count),
            Self::Marker => say!("source-marker"),
            Self::Object(name) => say!("source-object", name = name),
        }
    }
}

impl PositionMode {
    pub const ALL: [Self; 3] = [Self::All, Self::BeaconsAndMarkers, Self::Markers];

    pub fn admits(self, source: &Source) -> bool {
        source.kind() as u8 >= self as u8
    }
}
