//! Goes through a table's rows with parents before their children, and finds repeated keys.
//!
//! It keeps hashes and not keys, so a row costs about 20 bytes of memory.

use std::hash::{BuildHasher, RandomState};

use walkdown_exchange::{Row, Table};
use walkdown_model::MAX_DEPTH;

use super::Progress;
use super::intake::Intake;
use crate::error::{Result, refuse};

/// How many rows are written between two reports of progress.
const BATCH: usize = 10_000;
/// The level of a row that is its own ancestor, or lies below one.
const IN_CYCLE: u8 = u8::MAX;

pub(super) enum Key {
    Stated(String),
    /// The row is known as the nth of this name.
    Counted(String),
    /// With the header of the key's column.
    Missing(String),
}

pub(super) struct Order<'a> {
    table: &'a Table,
    key_of: &'a dyn Fn(&Row) -> Key,
    hasher: RandomState,
    /// The halves of a key's hash and its row's index, sorted.
    keys: Vec<[u32; 3]>,
    numbers: Vec<u32>,
    /// How many ancestors each row has in the table.
    levels: Vec<u8>,
}

impl<'a> Order<'a> {
    pub(super) fn new(
        table: &'a Table,
        key_of: &'a dyn Fn(&Row) -> Key,
        parent_column: Option<usize>,
    ) -> Result<Self> {
        let (count, hasher) = (table.count(), RandomState::new());
        let (keys, numbers) = (Vec::with_capacity(count), Vec::with_capacity(count));
        let mut order = Self { table, key_of, hasher, keys, numbers, levels: vec![0; count] };
        for (index, row) in (0..).zip(table.all()) {
            let row = row?;
            order.numbers.push(row.number.try_into().unwrap_or(u32::MAX));
            if let Key::Stated(key) | Key::Counted(key) = key_of(&row)
                && row.width() <= table.headers.len()
            {
                let [high, low] = order.hash(&key);
                order.keys.push([high, low, index]);
            }
        }
        order.keys.sort_unstable();
        if let Some(column) = parent_column {
            let parent =
                |row: &Row| order.first(&row.cell(column).as_text()?).map(|at| order.keys[at][2]);
            let parents = table.all().map(|row| Ok(parent(&*row?).unwrap_or(u32::MAX)));
            order.levels = levels(&parents.collect::<Result<Vec<_>>>()?);
        }
        Ok(order)
    }

    pub(super) fn has(&self, key: &str) -> bool {
        self.first(key).is_some()
    }

    /// Hands each row that can be tried to `import`, with its key. The others are failures.
    pub(super) fn each(
        &self,
        intake: &mut Intake,
        progress: Progress,
        mut import: impl FnMut(&mut Intake, &Row, String) -> Result<()>,
    ) -> Result<()> {
        let mut done = 0;
        for level in (0..=IN_CYCLE).filter(|level| self.levels.contains(level)) {
            for found in self.table.picked(|index| self.levels[index] == level) {
                let (index, row) = found?;
                let outcome = self.key(index, &row).and_then(|key| match level {
                    IN_CYCLE => refuse(format!("The parents of “{key}” form a cycle")),
                    _ => import(intake, &row, key),
                });
                intake.attempt(row.number, outcome)?;
                done += 1;
                if done % BATCH == 0 {
                    intake.tree.write_counts()?;
                    progress(done, self.table.count());
                }
            }
        }
        Ok(())
    }

    fn key(&self, index: usize, row: &Row) -> Result<String> {
        let (cells, columns) = (row.width(), self.table.headers.len());
        if cells > columns {
            return refuse(format!(
                "It has {cells} cells, but the header has {columns}. Put quotes around values \
                 that hold the separator"
            ));
        }
        let (key, is_counted) = match (self.key_of)(row) {
            Key::Missing(header) => return refuse(format!("Its key, {header}, is empty")),
            Key::Stated(key) => (key, false),
            Key::Counted(name) => (name, true),
        };
        let ([high, low], first) = (self.hash(&key), self.first(&key).unwrap_or_default());
        match self.keys.partition_point(|other| *other < [high, low, index as u32]) - first {
            earlier if is_counted => Ok(format!("{key}{}", earlier + 1)),
            0 => Ok(key),
            _ => {
                let number = self.numbers[self.keys[first][2] as usize];
                refuse(format!("Its key “{key}” is also that of row {number}"))
            }
        }
    }

    /// Where the first row with this key is among `keys`.
    fn first(&self, key: &str) -> Option<usize> {
        let [high, low] = self.hash(key);
        let at = self.keys.partition_point(|other| *other < [high, low, 0]);
        self.keys.get(at).is_some_and(|found| found[..2] == [high, low]).then_some(at)
    }

    fn hash(&self, key: &str) -> [u32; 2] {
        let hash = self.hasher.hash_one(key);
        [(hash >> 32) as u32, hash as u32]
    }
}

/// `parents` has an index past its end for a row without one. Rows that lie too deep share a level.
fn levels(parents: &[u32]) -> Vec<u8> {
    const UNKNOWN: u8 = IN_CYCLE - 1;
    let (mut levels, mut chain) = (vec![UNKNOWN; parents.len()], Vec::new());
    for mut at in 0..parents.len() {
        // Whoever meets this mark on the way up has gone round.
        while levels.get(at) == Some(&UNKNOWN) {
            levels[at] = IN_CYCLE;
            chain.push(at);
            at = parents[at] as usize;
        }
        let mut above = levels.get(at).copied();
        for below in chain.drain(..).rev() {
            levels[below] = match above {
                None => 0,
                Some(IN_CYCLE) => IN_CYCLE,
                Some(level) => (level + 1).min(MAX_DEPTH as u8 + 1),
            };
            above = Some(levels[below]);
        }
    }
    levels
}
