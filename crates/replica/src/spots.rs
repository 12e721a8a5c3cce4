//! The spatial index.

use std::collections::HashSet;

use rusqlite::params;
use walkdown_model::{Area, Cell, Object, ObjectId, Position, Tone, Unpacked};
use walkdown_position::{Cluster, Clusters, Spot, nearest};

use crate::browse::{object, select_objects};
use crate::database::Writing;
use crate::{Error, Result, Snapshot};

/// The columns `cell`, `lat`, `lon` and `tone`.
pub(crate) type Columns = (Option<i64>, Option<f64>, Option<f64>, Option<u8>);

/// A photo knows where it was taken, but it is not there.
pub(crate) fn columns(object: &Unpacked) -> Columns {
    match object.fields.position().filter(|_| !object.schema.is_attached(object.object.class)) {
        Some(at) => {
            (Some(at.z_number()), Some(at.lat), Some(at.lon), Some(object.tone(None) as u8))
        }
        None => Columns::default(),
    }
}

impl Snapshot<'_> {
    /// The clusters of these tiles, at most one for each cell of `level`. One that is a single
    /// object comes with it.
    pub fn clusters(
        &self,
        tiles: &[Cell],
        level: u8,
    ) -> Result<Vec<(Cluster<i64>, Option<Object>)>> {
        let (binned, mut clusters) = (self.below_the_bin()?, Clusters::new(level));
        tiles
            .iter()
            .try_for_each(|tile| self.spots(*tile, &binned, &mut |spot| clusters.add(spot)))?;
        let with_object = |cluster: Cluster<i64>| {
            let single = (cluster.count == 1).then(|| self.numbered(cluster.key)).transpose()?;
            Ok((cluster, single))
        };
        clusters.finish().into_iter().map(with_object).collect()
    }

    /// The nearest objects first.
    pub fn nearest(&self, from: Position, count: usize) -> Result<Vec<Object>> {
        let binned = self.below_the_bin()?;
        let found = nearest(from, count, |cell, show| self.spots(cell, &binned, show))?;
        found.into_iter().map(|(spot, _)| self.numbered(spot.key)).collect()
    }

    /// The part of the flat world that holds all objects. It reaches past 1 if the shorter way
    /// round them leads over the date line.
    pub fn extent(&self) -> Result<Option<Area>> {
        let sql = "SELECT min(lat), max(lat), min(lon), max(lon), min(lon) FILTER (WHERE lon >= 0),
                          max(lon) FILTER (WHERE lon < 0) + 360
                   FROM objects INDEXED BY spots WHERE cell IS NOT NULL AND NOT deleted HAVING count(*) > 0";
        self.first(sql, [], |row| {
            let (plain, around): ((f64, f64), _) =
                ((row.get(2)?, row.get(3)?), Option::<f64>::zip(row.get(4)?, row.get(5)?));
            let (west, east) = around
                .filter(|(west, east): &(f64, f64)| east - west < plain.1 - plain.0)
                .unwrap_or(plain);
            let corners = [(row.get(0)?, west), (row.get(1)?, east)];
            Ok(Area::around(corners.map(|(lat, lon)| Position { lat, lon, height: None }.flat())))
        })
    }

    fn spots(
        &self,
        cell: Cell,
        binned: &HashSet<i64>,
        show: &mut dyn FnMut(Spot<i64>),
    ) -> Result<()> {
        let sql = "SELECT number, lat, lon, tone FROM objects INDEXED BY spots
                   WHERE cell >= ? AND cell < ? AND NOT deleted";
        let numbers = cell.z_numbers();
        self.each(sql, [numbers.start, numbers.end], |row| {
            let (key, position) =
                (row.get(0)?, Position { lat: row.get(1)?, lon: row.get(2)?, height: None });
            let tone = *Tone::ALL.get(usize::from(row.get::<_, u8>(3)?)).ok_or(Error::Newer)?;
            if !binned.contains(&key) {
                show(Spot { key, position, tone });
            }
            Ok(true)
        })
    }

    /// The numbers of the objects that are in the bin only because one above them is.
    fn below_the_bin(&self) -> Result<HashSet<i64>> {
        let sql = "WITH RECURSIVE binned (number, id) AS (
                       SELECT number, id FROM objects INDEXED BY bin WHERE deleted
                       UNION SELECT child.number, child.id FROM binned CROSS JOIN objects child
                       ON child.parent = binned.id AND child.attached = 0 AND NOT child.deleted)
                   SELECT number FROM binned";
        Ok(self.all(sql, [], |row| Ok(row.get(0)?))?.into_iter().collect())
    }

    fn numbered(&self, number: i64) -> Result<Object> {
        self.one(select_objects!("WHERE number = ?"), [number], object)
    }
}

impl Writing<'_> {
    /// Works the index out anew, because the format or the limits of the classes have changed.
    pub(crate) fn index_spots(&self) -> Result<()> {
        let mut changed = Vec::new();
        let sql = select_objects!("", and "number, cell, lat, lon, tone");
        self.each(sql, [], |row| {
            let now = columns(&Unpacked::new(&self.setup()?.schema, &object(row)?)?);
            if now != (row.get(13)?, row.get(14)?, row.get(15)?, row.get(16)?) {
                changed.push((row.get::<_, i64>(12)?, now));
            }
            Ok(true)
        })?;
        if !changed.is_empty() {
            let shifted = self.all("SELECT parent FROM shifts", [], |row| {
                Ok(ObjectId::from_bytes(row.get(0)?))
            })?;
            self.unsettled.borrow_mut().extend(shifted);
        }
        let sql = "UPDATE objects SET cell = ?2, lat = ?3, lon = ?4, tone = ?5 WHERE number = ?1";
        changed.into_iter().try_for_each(|(number, (cell, lat, lon, tone))| {
            self.run(sql, params![number, cell, lat, lon, tone]).map(drop)
        })
    }
}
