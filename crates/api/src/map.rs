//! What the map shows.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use walkdown_model::{Area, Cell, FileHash, ObjectId, Placement, Point, Position, Tone};
use walkdown_words::Words;

use crate::Item;

/// They hold for the device, whatever project is open.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct MapSettings {
    pub tile_url: Option<String>,
    /// The documents that the user has switched off.
    pub hidden: Vec<ObjectId>,
}

#[derive(Serialize, Deserialize)]
pub struct SetMap {
    pub settings: MapSettings,
}

#[derive(Serialize, Deserialize)]
pub struct OpenMap;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct MapView {
    pub settings: MapSettings,
    /// The part of the flat world that holds all objects on the device.
    pub extent: Option<Area>,
    /// The documents that are archives of tiles, and then the site plans.
    pub layers: Vec<Item>,
    /// The documents that are NMEA logs.
    pub recordings: Vec<Item>,
    /// Why the tile URL gave no tile when it was last asked.
    pub trouble: Option<Words>,
}

/// Fetches the document's file, if the device lacks it.
#[derive(Serialize, Deserialize)]
pub struct OpenLayer {
    pub document: ObjectId,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Layer {
    Tiles {
        archive: Option<FileHash>,
        min_zoom: u8,
        bounds: Option<Area>,
        attribution: Option<String>,
    },
    Plan {
        file: FileHash,
        page: Point,
        is_image: bool,
        placement: Placement,
    },
}

/// A tile of an archive, or else of the user's tile URL. As text it is the path of its address.
#[derive(Clone, Debug, PartialEq)]
pub struct MapTile {
    pub archive: Option<FileHash>,
    pub cell: Cell,
}

/// The objects in these tiles, clustered by the cells of a finer level.
#[derive(Serialize, Deserialize)]
pub struct Pins {
    pub tiles: Vec<Cell>,
    pub level: u8,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pin {
    /// In the flat world, as are the bounds.
    pub centre: Point,
    pub bounds: Area,
    pub count: u32,
    pub tone: Tone,
    /// If it is just one.
    pub item: Option<Item>,
}

/// The objects on the device that are nearest, the nearest first.
#[derive(Serialize, Deserialize)]
pub struct Near {
    pub from: Position,
    pub limit: u32,
}

/// Answers nothing for an object without a position.
#[derive(Serialize, Deserialize)]
pub struct WayTo {
    pub from: Option<Position>,
    pub object: ObjectId,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Neighbour {
    pub item: Item,
    pub position: Position,
    pub tone: Tone,
    pub way: Option<Way>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Way {
    pub metres: f64,
    /// In degrees clockwise from true north.
    pub bearing: f64,
}

impl fmt::Display for MapTile {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Cell { level, x, y } = self.cell;
        write!(f, "map-{level}-{x}-{y}")?;
        self.archive.iter().try_for_each(|hash| write!(f, "-{hash}"))
    }
}

impl FromStr for MapTile {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let mut parts = text.strip_prefix("map-").ok_or(())?.splitn(4, '-');
        let mut number = || parts.next().and_then(|part| part.parse::<u32>().ok()).ok_or(());
        let cell = Cell { level: number()?.try_into().or(Err(()))?, x: number()?, y: number()? };
        let archive =
            parts.next().map(|hash| FileHash::try_from(hash.to_owned())).transpose().or(Err(()))?;
        Ok(Self { archive, cell })
    }
}
