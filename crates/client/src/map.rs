//! What the map shows: its layers, its pins, and what is near.

use std::collections::HashMap;
use std::sync::Arc;

use parking_lot::Mutex;
use walkdown_api::{
    DocumentFile, ErrorCode, Handle, Layer, MapTile, MapView, Near, Neighbour, OpenLayer, OpenMap,
    Pin, Pins, ReadLayout, Result, SetMap, Way, WayTo,
};
use walkdown_basemap::{Archive, Remote};
use walkdown_model::{
    Area, Capability, Cell, ControlPoint, FileHash, Object, Placement, Position, Unpacked,
};
use walkdown_position::{bearing, distance};
use walkdown_replica::Error;
use walkdown_words::{Words, say};

use crate::Client;
use crate::error::{Fallible, explain};
use crate::session::Session;
use crate::views::Viewer;

const ARCHIVES: [&str; 2] = [".mbtiles", ".pmtiles"];
const RECORDINGS: [&str; 1] = [".nmea"];
/// Several times what the largest screen shows.
const MAX_TILES: usize = 1024;
const MAX_NEAR: u32 = 1000;

/// The sources of tiles that are open.
#[derive(Default)]
pub(crate) struct Atlas {
    archives: Mutex<HashMap<FileHash, Arc<Archive>>>,
    remote: Mutex<Option<Arc<Remote>>>,
    trouble: Mutex<Option<Words>>,
}

fn invalid(why: Words) -> walkdown_api::Error {
    ErrorCode::Invalid.because(why)
}

fn has_ending(document: &Unpacked, endings: &[&str]) -> bool {
    let name = document.fields.current_revision().map(|current| current.file.name.to_lowercase());
    name.is_some_and(|name| endings.iter().any(|ending| name.ends_with(ending)))
}

fn control_points(document: &Unpacked) -> Option<String> {
    document.named(ControlPoint::PROPERTY).map(|points| points.to_string())
}

impl Handle<OpenMap> for Client {
    fn handle(&self, _: OpenMap) -> Result<MapView> {
        let (settings, trouble) =
            (self.device.load()?.map, self.session()?.atlas.trouble.lock().clone());
        self.session()?.read(|replica| {
            let (viewer, mut lists) = (Viewer::new(replica)?, [const { Vec::new() }; 3]);
            let list_of = |one: &Unpacked| {
                [
                    has_ending(one, &ARCHIVES),
                    control_points(one).is_some(),
                    has_ending(one, &RECORDINGS),
                ]
                .iter()
                .position(|is| *is)
            };
            for document in replica.having(Capability::Document, |one| list_of(one).is_some())? {
                let list = list_of(&Unpacked::new(&viewer.setup.schema, &document)?);
                lists[list.unwrap_or_default()].push(viewer.item(&document)?);
            }
            let [archives, plans, recordings] = lists;
            Ok(MapView {
                settings,
                trouble,
                extent: replica.extent()?,
                layers: [archives, plans].concat(),
                recordings,
            })
        })
    }
}

impl Handle<SetMap> for Client {
    fn handle(&self, SetMap { mut settings }: SetMap) -> Result<()> {
        let session = self.session()?;
        settings.tile_url =
            settings.tile_url.map(|url| url.trim().to_owned()).filter(|url| !url.is_empty());
        let remote = settings.tile_url.as_deref().map(|url| self.remote(url)).transpose()?;
        self.device.update(|file| file.map = settings)?;
        *session.atlas.remote.lock() = remote;
        *session.atlas.trouble.lock() = None;
        self.bell.content_changed();
        Ok(())
    }
}

impl Handle<OpenLayer> for Client {
    fn handle(&self, OpenLayer { document }: OpenLayer) -> Result<Layer> {
        let session = self.session()?;
        let file = session.current_file(document)?;
        let points = session.read(|replica| {
            let (setup, object) =
                (replica.setup()?, replica.object(document)?.ok_or(Error::Missing)?);
            let object = Unpacked::new(&setup.schema, &object)?;
            Ok(control_points(&object).filter(|_| !has_ending(&object, &ARCHIVES)))
        })?;
        let hash = file.content.hash.clone();
        if let Some(points) = points {
            let placement = Placement::parse(&points).map_err(explain)?;
            let layout =
                self.handle(ReadLayout { of: DocumentFile { document, file }, password: None })?;
            return Ok(Layer::Plan {
                file: hash,
                page: layout.pages[0],
                is_image: layout.is_image,
                placement,
            });
        }
        session.fetched(document, &file)?;
        let archive = session.archive(&hash)?;
        let about = archive.about();
        let bounds = about.bounds.map(|[west, south, east, north]| {
            let east = if east < west { east + 360.0 } else { east };
            Area::around(
                [(south, west), (north, east)]
                    .map(|(lat, lon)| Position { lat, lon, height: None }.flat()),
            )
        });
        Ok(Layer::Tiles {
            archive: Some(hash),
            min_zoom: about.min_zoom,
            bounds,
            attribution: about.attribution.clone(),
        })
    }
}

impl Handle<Pins> for Client {
    fn handle(&self, Pins { mut tiles, level }: Pins) -> Result<Vec<Pin>> {
        tiles.retain(|tile| level <= tile.level.saturating_add(3));
        tiles.truncate(MAX_TILES);
        self.session()?.read(|replica| {
            let viewer = Viewer::new(replica)?;
            let pin = |(cluster, object): (walkdown_position::Cluster<_>, Option<Object>)| {
                let walkdown_position::Cluster { centre, bounds, count, tone, .. } = cluster;
                Ok(Pin {
                    centre,
                    bounds,
                    count,
                    tone,
                    item: object.map(|one| viewer.item(&one)).transpose()?,
                })
            };
            replica.clusters(&tiles, level)?.into_iter().map(pin).collect()
        })
    }
}

impl Handle<Near> for Client {
    fn handle(&self, Near { from, limit }: Near) -> Result<Vec<Neighbour>> {
        self.session()?.read(|replica| {
            let (viewer, near) =
                (Viewer::new(replica)?, replica.nearest(from, limit.min(MAX_NEAR) as usize)?);
            near.iter()
                .filter_map(|object| viewer.neighbour(object, Some(from)).transpose())
                .collect()
        })
    }
}

impl Handle<WayTo> for Client {
    fn handle(&self, WayTo { from, object }: WayTo) -> Result<Option<Neighbour>> {
        self.session()?.read(|replica| {
            Viewer::new(replica)?.neighbour(&replica.object(object)?.ok_or(Error::Missing)?, from)
        })
    }
}

impl Viewer<'_> {
    fn neighbour(&self, object: &Object, from: Option<Position>) -> Fallible<Option<Neighbour>> {
        let unpacked = Unpacked::new(&self.setup.schema, object)?;
        let Some(position) = unpacked.fields.position() else { return Ok(None) };
        let way = from
            .map(|from| Way { metres: distance(from, position), bearing: bearing(from, position) });
        Ok(Some(Neighbour {
            item: self.item(object)?,
            position,
            tone: unpacked.tone(Some(&self.replica.work_of(object.clone())?.rollup)),
            way,
        }))
    }
}

impl Client {
    /// An image file. In Offline mode, a tile URL gives only what it gave before.
    pub(crate) fn map_tile(
        &self,
        MapTile { archive, cell: Cell { level, x, y } }: MapTile,
    ) -> Result<Vec<u8>> {
        let session = self.session()?;
        let missing = || ErrorCode::NotFound.because(say!("not-on-device"));
        let picture = match archive {
            Some(hash) => session.archive(&hash)?.tile(level, x, y),
            None => {
                let mut open = session.atlas.remote.lock();
                if open.is_none() {
                    *open = self
                        .device
                        .load()?
                        .map
                        .tile_url
                        .map(|url| self.remote(&url))
                        .transpose()?;
                }
                let (remote, may_fetch) =
                    (open.clone().ok_or_else(missing)?, !session.is_offline());
                drop(open);
                let tile = remote.tile(level, x, y, may_fetch);
                let trouble = tile.as_ref().err().cloned();
                if std::mem::replace(&mut *session.atlas.trouble.lock(), trouble).is_some()
                    != tile.is_err()
                {
                    self.bell.content_changed();
                }
                tile
            }
        };
        Ok(picture.map_err(invalid)?.ok_or_else(missing)?.bytes)
    }

    fn remote(&self, url: &str) -> Result<Arc<Remote>> {
        Remote::new(url, self.device.folder().join("tiles")).map(Arc::new).map_err(invalid)
    }
}

impl Session {
    fn archive(&self, file: &FileHash) -> Result<Arc<Archive>> {
        let mut open = self.atlas.archives.lock();
        if !open.contains_key(file) {
            open.insert(
                file.clone(),
                Arc::new(Archive::open(&self.replica.files.path(file)).map_err(invalid)?),
            );
        }
        Ok(open[file].clone())
    }
}
