//! Gathers spots into clusters that do not overlap on the screen.

use std::collections::BTreeMap;

use walkdown_model::{Area, Cell, Point, Tone};

use crate::Spot;

/// Of a cell's side. Clusters that are nearer than this become one.
const ELBOW_ROOM: f64 = 0.75;

#[derive(Clone, Debug, PartialEq)]
pub struct Cluster<K> {
    /// That of its first spot.
    pub key: K,
    pub count: u32,
    /// The mean of its spots, in the flat world.
    pub centre: Point,
    pub bounds: Area,
    /// The worst among its spots.
    pub tone: Tone,
}

/// At most one for each cell of a level.
pub struct Clusters<K> {
    level: u8,
    cells: BTreeMap<(u32, u32), Cluster<K>>,
}

impl<K> Cluster<K> {
    fn absorb(&mut self, other: Self) {
        self.count += other.count;
        let share = f64::from(other.count) / f64::from(self.count);
        self.centre =
            [0, 1].map(|axis| self.centre[axis] + share * (other.centre[axis] - self.centre[axis]));
        (self.bounds, self.tone) = (self.bounds.with(other.bounds), self.tone.max(other.tone));
    }
}

impl<K> Clusters<K> {
    pub fn new(level: u8) -> Self {
        Self { level, cells: BTreeMap::new() }
    }

    pub fn add(&mut self, Spot { key, position, tone }: Spot<K>) {
        let centre = position.flat();
        let (Cell { x, y, .. }, one) = (
            Cell::at(centre, self.level),
            Cluster { key, count: 1, centre, bounds: Area::around([centre]), tone },
        );
        match self.cells.get_mut(&(x, y)) {
            Some(cluster) => cluster.absorb(one),
            None => _ = self.cells.insert((x, y), one),
        }
    }

    pub fn finish(self) -> Vec<Cluster<K>> {
        let room = ELBOW_ROOM / 2f64.powi(self.level.into());
        let mut apart: Vec<Cluster<K>> = Vec::new();
        for mut cluster in self.cells.into_values() {
            let touches = |a: &Cluster<K>, b: &Cluster<K>| {
                (a.centre[0] - b.centre[0]).hypot(a.centre[1] - b.centre[1]) < room
            };
            while let Some(index) = apart.iter().position(|other| touches(other, &cluster)) {
                let mut earlier = apart.swap_remove(index);
                earlier.absorb(cluster);
                cluster = earlier;
            }
            apart.push(cluster);
        }
        apart
    }
}

#[cfg(test)]
mod tests {
    use walkdown_model::Position;

    use super::*;

    #[test]
    fn every_spot_counts_once_no_clusters_touch_and_the_worst_tone_shows() {
        let (mut random, mut clusters) = (fastrand::Rng::with_seed(4), Clusters::new(8));
        for key in 0..2000 {
            let position =
                Position::new(40.0 + 15.0 * random.f64(), 20.0 * random.f64().powi(3)).unwrap();
            clusters.add(Spot {
                key,
                position,
                tone: if key == 999 { Tone::Defect } else { Tone::Normal },
            });
        }
        let all = clusters.finish();
        assert_eq!(all.iter().map(|cluster| cluster.count).sum::<u32>(), 2000);
        assert_eq!(all.iter().filter(|cluster| cluster.tone == Tone::Defect).count(), 1);
        assert!(all.len() > 50);
        for (a, b) in
            all.iter().flat_map(|a| all.iter().map(move |b| (a, b))).filter(|(a, b)| a.key != b.key)
        {
            assert!(
                (a.centre[0] - b.centre[0]).hypot(a.centre[1] - b.centre[1]) * 256.0 >= ELBOW_ROOM
            );
        }
    }
}
