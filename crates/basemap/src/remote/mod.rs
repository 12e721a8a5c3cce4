//! Tiles from a server that the user has named, kept so that what was seen shows offline.

mod cache;
mod server;
mod template;

use std::path::PathBuf;

use self::cache::Cache;
use self::server::Server;
use self::template::Template;
use crate::Result;
use crate::raster::Picture;
use crate::tile::Tile;

pub struct Remote {
    pub(crate) server: Server,
    pub(crate) cache: Cache,
}

impl Remote {
    /// Checks a template such as `https://host/{z}/{x}/{y}.png`, which may also hold `{s}` and
    /// `{-y}`. Nothing is sent or written.
    pub fn new(template: &str, cache: PathBuf) -> Result<Self> {
        let template = Template::parse(template)?;
        Ok(Self { cache: Cache::new(cache, &template.text), server: Server::new(template) })
    }

    /// Blocks while it fetches. Where that gives nothing, the cache stands in with the tile or an
    /// ancestor, and a failure is an error only if it has neither.
    pub fn tile(&self, zoom: u8, x: u32, y: u32, may_fetch: bool) -> Result<Option<Picture>> {
        let Some(tile) = Tile::new(zoom, x, y) else { return Ok(None) };
        if (!may_fetch || self.cache.is_fresh(tile))
            && let Some(raster) = self.cache.get(tile)
        {
            return Ok(Some(raster.picture));
        }
        let failure = match if may_fetch { self.server.fetch(tile) } else { Ok(None) } {
            Ok(Some(raster)) => {
                // A full disk is no reason to keep the tile off the screen.
                self.cache.put(tile, &raster.picture.bytes).ok();
                return Ok(Some(raster.picture));
            }
            Ok(None) => None,
            Err(words) => Some(words),
        };
        match tile.lineage().find_map(|(source, part)| Some((self.cache.get(source)?, part))) {
            Some((raster, part)) => raster.show(part).map(Some),
            None => failure.map_or(Ok(None), Err),
        }
    }
}
