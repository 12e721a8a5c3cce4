//! The base layers of the map, as pictures that a web view shows.
//!
//! An [`Archive`] is a file of tiles, and a [`Remote`] is a tile server with a cache. Vector tiles
//! are drawn here, so the map itself knows only pictures.

mod archive;
mod raster;
mod remote;
#[cfg(test)]
mod tests;
mod tile;
mod unpack;
mod vector;

pub use archive::{About, Archive};
pub use raster::Picture;
pub use remote::Remote;

type Result<T, E = walkdown_words::Words> = std::result::Result<T, E>;
