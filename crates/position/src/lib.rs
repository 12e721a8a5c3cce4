//! Chooses among fixes, and works out where beacons, markers and objects are.
//!
//! It does no I/O and has no clock. Readings and times are handed in.

mod beacons;
mod clusters;
mod locator;
mod marker;
mod near;
mod ranging;
mod way;

pub use beacons::{Heard, Tracker};
pub use clusters::{Cluster, Clusters};
pub use locator::Locator;
pub use marker::{read_marker, write_marker};
pub use near::nearest;
pub use ranging::calibrate;
pub use way::{bearing, distance, moved, offset};

/// An entry of the spatial index.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spot<K> {
    pub key: K,
    pub position: walkdown_model::Position,
    pub tone: walkdown_model::Tone,
}
