//! MBTiles: a SQLite database, whose views are a stranger's code.

use std::path::Path;
use std::time::{Duration, Instant};

use parking_lot::{Mutex, MutexGuard};
use reqwest::Url;
use rusqlite::config::DbConfig;
use rusqlite::hooks::{AuthAction, AuthContext, Authorization};
use rusqlite::limits::Limit;
use rusqlite::{Connection, ErrorCode, OpenFlags, OptionalExtension, Row};
use walkdown_words::{Words, say};

use super::{About, Survey, about, unreadable};
use crate::Result;
use crate::tile::{MAX_ZOOM, Tile};
use crate::unpack::{MAX_BYTES, damaged, too_large};

const DEADLINE: Duration = Duration::from_secs(3);
/// The deadline is checked between steps, and some other functions can take hours over one.
const QUICK_FUNCTIONS: [&str; 10] =
    ["abs", "coalesce", "ifnull", "iif", "length", "max", "min", "nullif", "round", "typeof"];

pub(super) struct MbTiles(Mutex<Connection>);

impl MbTiles {
    pub fn open(path: &Path) -> Result<(Self, Survey)> {
        let store = Self(Mutex::new(connect(&uri(path)?).map_err(explain)?));
        let survey = survey(&*store.with_deadline()?)?;
        Ok((store, survey))
    }

    pub fn read(&self, tile: Tile) -> Result<Option<Vec<u8>>> {
        let sql = "SELECT tile_data FROM tiles
                   WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?";
        let database = self.with_deadline()?;
        let mut query = database.prepare_cached(sql).map_err(explain)?;
        let place = (tile.zoom, tile.x, tile.row_from_south());
        query.query_row(place, bytes).optional().map_err(explain)
    }

    fn with_deadline(&self) -> Result<MutexGuard<'_, Connection>> {
        let mut database = self.0.lock();
        let end = Instant::now() + DEADLINE;
        database.progress_handler(100, Some(move || Instant::now() > end)).map_err(explain)?;
        Ok(database)
    }
}

/// SQLite itself would call a cut file malformed, or fill its last page with zeros.
pub(super) fn check_size(header: &[u8], size: u64) -> Result<()> {
    let header: &[u8; 100] = header.try_into().map_err(|_| say!("basemap-cut"))?;
    let number = |at: usize| u64::from(u32::from_be_bytes(header.as_chunks().0[at / 4]));
    let page = match number(16) >> 16 {
        1 => 65_536,
        bytes => bytes,
    };
    // The count of pages holds only if these two counters agree.
    let is_cut = number(24) == number(92) && number(28) * page > size;
    if is_cut { Err(say!("basemap-cut")) } else { Ok(()) }
}

/// Merely read-only, SQLite would still make `-wal` and `-shm` files for a database in WAL mode.
fn uri(path: &Path) -> Result<String> {
    let path = std::path::absolute(path).map_err(unreadable)?;
    let url = Url::from_file_path(&path)
        .map_err(|()| unreadable(std::io::ErrorKind::InvalidFilename.into()))?;
    // SQLite takes the host of a Windows share only as part of the path.
    let share = url.host_str().map(|host| format!("//{host}")).unwrap_or_default();
    Ok(format!("file://{share}{}?immutable=1", url.path()))
}

fn connect(uri: &str) -> rusqlite::Result<Connection> {
    let flags = OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_URI;
    let mut database = Connection::open_with_flags(uri, flags)?;
    database.set_db_config(DbConfig::SQLITE_DBCONFIG_DEFENSIVE, true)?;
    database.set_db_config(DbConfig::SQLITE_DBCONFIG_TRUSTED_SCHEMA, false)?;
    database.set_limit(Limit::SQLITE_LIMIT_LENGTH, MAX_BYTES as i32)?;
    database.authorizer(Some(|context: AuthContext<'_>| match context.action {
        AuthAction::Select | AuthAction::Read { .. } => Authorization::Allow,
        AuthAction::Function { function_name } if QUICK_FUNCTIONS.contains(&function_name) => {
            Authorization::Allow
        }
        _ => Authorization::Deny,
    }))?;
    Ok(database)
}

fn survey(database: &Connection) -> Result<Survey> {
    let sql = "SELECT 1 FROM sqlite_schema WHERE name = 'tiles' COLLATE NOCASE";
    if !database.prepare(sql).and_then(|mut query| query.exists([])).map_err(explain)? {
        return Err(say!("basemap-foreign"));
    }
    // One probe for each zoom uses the index even through a view, where `max` would read it all.
    let sql = "SELECT tile_data FROM tiles WHERE zoom_level = ? AND length(tile_data) > 0";
    let mut probe = database.prepare(sql).map_err(explain)?;
    let mut first_of = |zooms: &mut dyn Iterator<Item = u8>| {
        for zoom in zooms {
            if let Some(tile) = probe.query_row([zoom], bytes).optional().map_err(explain)? {
                return Ok((zoom, tile));
            }
        }
        Err(say!("basemap-empty"))
    };
    let (min_zoom, first_tile) = first_of(&mut (0..=MAX_ZOOM))?;
    let (max_zoom, _) = first_of(&mut (0..=MAX_ZOOM).rev())?;

    // The map shows without its metadata, so no fault there is an error.
    let stated = |name: &str| {
        let value = database.query_row("SELECT value FROM metadata WHERE name = ?", [name], bytes);
        Some(String::from_utf8_lossy(&value.ok()?).into_owned())
    };
    let bounds = stated("bounds").and_then(|text| {
        let numbers = text.split(',').map(|number| number.trim_matches([' ', '[', ']']).parse());
        about::bounds(numbers.collect::<Result<Vec<_>, _>>().ok()?.try_into().ok()?)
    });
    let attribution = stated("attribution").as_deref().and_then(about::attribution);
    Ok(Survey { about: About { min_zoom, max_zoom, bounds, attribution }, first_tile })
}

/// Some writers store blobs as text, and text as blobs.
fn bytes(row: &Row<'_>) -> rusqlite::Result<Vec<u8>> {
    Ok(row.get_ref(0)?.as_bytes().unwrap_or_default().to_vec())
}

fn explain(cause: rusqlite::Error) -> Words {
    match cause.sqlite_error_code() {
        Some(ErrorCode::OperationInterrupted) => say!("basemap-slow"),
        Some(ErrorCode::TooBig) => too_large(),
        _ if cause.to_string().contains("not authorized") => say!("basemap-computed"),
        _ => damaged(cause),
    }
}
