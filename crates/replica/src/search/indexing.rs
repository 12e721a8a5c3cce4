//! Notes what has been written, and builds the index from that one segment at a time.

use std::collections::HashSet;

use foldhash::HashMap;
use parking_lot::Mutex;
use rusqlite::params;
use walkdown_model::text::fold;
use walkdown_model::{ClassId, Unpacked, spellings, tag_of};

use super::grams::{ALL_GRAMS, Members, SEGMENT, Within, each_gram, keys};
use crate::browse::{object, select_objects};
use crate::database::Writing;
use crate::{Replica, Result, Snapshot};

/// Fewer edited objects of a segment are quicker to look through than to index.
const WORTH_INDEXING: u32 = 64;
const ROWS_AT_ONCE: usize = 2000;

/// The index of a segment, as of one snapshot.
struct Built {
    segment: i64,
    /// The numbers and stamps of the objects that it takes off the list.
    covered: HashSet<[i64; 2], foldhash::fast::RandomState>,
    grams: Vec<(i64, Vec<u8>)>,
    codes: Vec<(i64, String)>,
}

impl Replica {
    /// Indexes the segments in which much has been written.
    /// Search finds the same without it, but slowly.
    pub fn index(&self) -> Result<()> {
        let sql = "SELECT number / ?1 FROM unindexed GROUP BY 1
                   HAVING count(*) >= ?2 OR count(text) < count(*)";
        let due = self.read(|replica| {
            replica.all(sql, params![SEGMENT, WORTH_INDEXING], |row| Ok(row.get(0)?))
        })?;
        if due.is_empty() {
            return Ok(());
        }
        // A second thread or process could write an older state over a newer one.
        let Some(_alone) = walkdown_files::try_lock(&self.path.with_extension("lock"))? else {
            return Ok(());
        };
        let (is_much, due) = (due.len() > 1, Mutex::new(due.into_iter()));
        let work = || {
            std::iter::from_fn(|| due.lock().next())
                .try_for_each(|segment| self.put(&self.read(|replica| replica.build(segment))?))
        };
        std::thread::scope(|threads| {
            let other = is_much.then(|| threads.spawn(work));
            let own = work();
            other
                .map_or(Ok(()), |other| {
                    other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
                })
                .and(own)
        })
    }

    /// It goes in short transactions, and search is right between them: the old and the new entries
    /// differ only in objects that are on the list until the last.
    fn put(&self, Built { segment, covered, grams, codes }: &Built) -> Result<()> {
        for (range, rows) in parts(codes, numbers(*segment)) {
            self.write_in_background(|writing| {
                writing.run("DELETE FROM codes WHERE number BETWEEN ? AND ?", range)?;
                writing.run_for_each(
                    "INSERT OR IGNORE INTO codes VALUES (?, ?)",
                    rows.iter().map(|(number, code)| (number, code)),
                )
            })?;
        }
        for (range, rows) in parts(grams, keys(*segment, &ALL_GRAMS)) {
            self.write_in_background(|writing| {
                writing.run("DELETE FROM grams WHERE key BETWEEN ? AND ?", range)?;
                writing.run_for_each(
                    "INSERT OR FAIL INTO grams VALUES (?, ?)",
                    rows.iter().map(|(key, members)| (key, members)),
                )
            })?;
        }
        self.write_in_background(|writing| {
            let sql = "DELETE FROM unindexed WHERE number BETWEEN ? AND ?";
            let later = writing.noted(*segment)?.into_iter().filter(|one| !covered.contains(one));
            let mut from = numbers(*segment)[0];
            for kept in later.map(|[number, _]| number).chain([numbers(*segment)[1] + 1]) {
                writing.run(sql, [std::mem::replace(&mut from, kept + 1), kept - 1])?;
            }
            Ok(())
        })
    }
}

/// Cuts a range of keys into parts, each with those of the sorted rows that lie in it.
fn parts<T>(
    mut rows: &[(i64, T)],
    [mut from, last]: [i64; 2],
) -> impl Iterator<Item = ([i64; 2], &[(i64, T)])> {
    std::iter::from_fn(move || {
        let to = rows.get(ROWS_AT_ONCE).map_or(last, |(key, _)| *key);
        let own = rows.split_off(..rows.partition_point(|(key, _)| *key <= to))?;
        (from <= last).then(|| ([std::mem::replace(&mut from, to + 1), to], own))
    })
}

fn numbers(segment: i64) -> [i64; 2] {
    [segment * SEGMENT, (segment + 1) * SEGMENT - 1]
}

impl Snapshot<'_> {
    fn build(&self, segment: i64) -> Result<Built> {
        let (setup, mut members, mut codes) =
            (self.setup()?, HashMap::<i64, Vec<u16>>::default(), Vec::new());
        self.each(
            select_objects!("WHERE number BETWEEN ? AND ? ORDER BY number", and "number"),
            numbers(segment),
            |row| {
                let (object, number): (_, i64) = (object(row)?, row.get(12)?);
                if object.class == ClassId::MARK {
                    return Ok(true);
                }
                let (unpacked, offset) =
                    (Unpacked::new(&setup.schema, &object)?, (number % SEGMENT) as u16);
                let mut add = |gram| members.entry(gram).or_default().push(offset);
                each_gram(&spellings(&fold(&object.name)), Within::Name, &mut add);
                each_gram(&object.searched_text(&unpacked.fields), Within::All, &mut add);
                codes.extend(
                    unpacked
                        .codes()
                        .iter()
                        .chain([&object.name])
                        .map(|code| (number, tag_of(code))),
                );
                Ok(true)
            },
        )?;
        let encoded = |(gram, mut offsets): (i64, Vec<u16>)| {
            offsets.dedup();
            (keys(segment, &(gram..=gram))[0], Members::encode(&offsets))
        };
        let mut grams: Vec<_> = members.into_iter().map(encoded).collect();
        grams.sort_unstable_by_key(|(key, _)| *key);
        Ok(Built { segment, covered: self.noted(segment)?.into_iter().collect(), grams, codes })
    }

    fn noted(&self, segment: i64) -> Result<Vec<[i64; 2]>> {
        let sql =
            "SELECT number, stamp FROM unindexed WHERE number BETWEEN ? AND ? ORDER BY number";
        self.all(sql, numbers(segment), |row| Ok([row.get(0)?, row.get(1)?]))
    }
}

impl Writing<'_> {
    /// Without its text, the object is a candidate of every search until it is indexed.
    pub(crate) fn note_unindexed(&self, number: i64, text: Option<&str>) -> Result<()> {
        self.run("REPLACE INTO unindexed (number, text) VALUES (?, ?)", params![number, text])
            .map(drop)
    }

    /// The classes say which properties hold codes.
    pub(crate) fn outdate_index(&self) -> Result<()> {
        self.run("REPLACE INTO unindexed (number) SELECT number FROM objects", []).map(drop)
    }
}
