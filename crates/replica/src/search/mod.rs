//! Substring search that is blind to case and accents.
//!
//! For each segment of objects, the index has the set of those that hold each gram of up to three
//! letters. A segment is built in one go, which is many times quicker than FTS5 takes in the same
//! grams. What has been written since is looked through as it is. The index only proposes, and
//! each candidate is checked against its text.

mod grams;
mod indexing;

use std::collections::{BTreeMap, HashSet};

use walkdown_model::text::fold;
use walkdown_model::{ClassId, Object, Run, spellings, tag_of};

use self::grams::{Members, SEGMENT, Within, keys, ranges};
use crate::browse::{object, select_objects};
use crate::{Error, Result, Snapshot};

/// More grams than this narrow a query no further.
const MAX_QUERY_GRAMS: usize = 32;

/// Is shown candidates for as long as it returns true.
type Visitor<'a> = &'a mut dyn FnMut(Object) -> Result<bool>;

impl Snapshot<'_> {
    /// The objects that hold every word of `text` in their name, description or values. Those
    /// with just that name come first, then those with the words in their name.
    pub fn search(&self, text: &str, limit: usize) -> Result<Vec<Object>> {
        self.search_among(text, limit, None)
    }

    /// Searches among what a query finds.
    pub fn search_among(
        &self,
        text: &str,
        limit: usize,
        among: Option<&Run>,
    ) -> Result<Vec<Object>> {
        let text = fold(text);
        let (has_bin, mut seen, mut hits) = (self.has_bin()?, HashSet::new(), Vec::new());
        let has_terms = |within: &str| text.split_whitespace().all(|term| within.contains(term));
        let mut consider = |candidate: Object, is_in_turn: &dyn Fn(&str) -> bool| {
            if hits.len() < limit
                && among.is_none_or(|run| run.wants(candidate.class))
                && is_in_turn(&fold(&candidate.name))
                && seen.insert(candidate.id)
                && has_terms(&candidate.searched_text(&candidate.record.fields()?))
                && !(has_bin && self.is_in_bin(candidate.id)?)
                && among.map_or(Ok::<_, Error>(true), |run| {
                    Ok(run.finds(&self.with_ancestors(candidate.id)?)?)
                })?
            {
                hits.push(candidate);
            }
            Ok(hits.len() < limit)
        };
        if !text.trim().is_empty() {
            let unindexed = self.unindexed(&text)?;
            let _ = self.tagged(&text, &unindexed, &mut |one| {
                consider(one, &|name| name.trim() == text.trim())
            })? && self.holding(&text, Within::Name, &unindexed, &mut |one| {
                consider(one, &|name| has_terms(&spellings(name)))
            })? && self
                .holding(&text, Within::All, &unindexed, &mut |one| consider(one, &|_| true))?;
        }
        Ok(hits)
    }

    /// Visits the objects whose name or code is a folded text, and some others.
    pub(crate) fn candidates_by_code(&self, folded: &str, visit: Visitor) -> Result<()> {
        self.tagged(folded, &self.unindexed(folded)?, visit).map(drop)
    }

    /// Visits the objects that hold every word of a folded text, and some others.
    pub(crate) fn candidates(&self, folded: &str, visit: Visitor) -> Result<()> {
        if folded.trim().is_empty() {
            return Ok(());
        }
        self.holding(folded, Within::All, &self.unindexed(folded)?, visit).map(drop)
    }

    /// The numbers of those objects that the index may miss for this text.
    fn unindexed(&self, folded: &str) -> Result<Vec<i64>> {
        let longest = folded.split_whitespace().max_by_key(|term| term.len()).unwrap_or_default();
        let sql = "SELECT number FROM unindexed
                   WHERE text IS NULL OR instr(text, ?1) OR (?2 != '' AND instr(text, ?2))";
        self.all(sql, [longest, &tag_of(folded)], |row| Ok(row.get(0)?))
    }

    /// This and the next return whether the visitor wants more.
    fn tagged(&self, folded: &str, unindexed: &[i64], visit: Visitor) -> Result<bool> {
        let sql = "SELECT number FROM codes WHERE code = ?";
        let indexed = self.all(sql, [tag_of(folded)], |row| Ok(row.get(0)?))?;
        self.visit_each(indexed.into_iter().chain(unindexed.iter().copied()), visit)
    }

    fn holding(
        &self,
        folded: &str,
        within: Within,
        unindexed: &[i64],
        visit: Visitor,
    ) -> Result<bool> {
        let wanted = folded.split_whitespace().flat_map(|term| ranges(term, within));
        let mut wanted: Vec<_> = wanted.take(MAX_QUERY_GRAMS).collect();
        let mut further = BTreeMap::<_, Vec<_>>::new();
        unindexed
            .iter()
            .for_each(|number| further.entry(number / SEGMENT).or_default().push(*number));
        let last = self.count("SELECT coalesce(max(number), 0) FROM objects", [])?.cast_signed();
        for segment in 0..=last / SEGMENT {
            let mut found = Members::ALL;
            for at in 0..wanted.len() {
                let (mut members, grams) = (Members::NONE, &wanted[at]);
                let sql = "SELECT members FROM grams WHERE key BETWEEN ? AND ?";
                self.each(sql, keys(segment, grams), |row| {
                    members.add_encoded(row.get_ref(0)?.as_blob().map_err(|_| Error::Newer)?);
                    Ok(true)
                })?;
                if !found.keep(&members) {
                    // What rules one segment out is likely to rule out the next.
                    wanted[..=at].rotate_right(1);
                    break;
                }
            }
            further.remove(&segment).into_iter().flatten().for_each(|number| found.add(number));
            if !self.visit_each(found.numbers(segment), visit)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn visit_each(&self, numbers: impl Iterator<Item = i64>, visit: Visitor) -> Result<bool> {
        for number in numbers {
            let found = self.first(select_objects!("WHERE number = ?"), [number], object)?;
            if let Some(object) = found.filter(|object| object.class != ClassId::MARK)
                && !visit(object)?
            {
                return Ok(false);
            }
        }
        Ok(true)
    }
}
