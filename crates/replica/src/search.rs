//! Substring search that is blind to case and accents.
//!
//! The index holds, for each place in each folded word, the next three letters or as many as are
//! left. A longer term is found by its triples, and a shorter one as a prefix. SQLite's own trigram
//! tokenizer cannot do the latter, and two letters are a whole word in Chinese. The index keeps no
//! positions, so each candidate is checked against its text.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use walkdown_model::text::fold;
use walkdown_model::{Fields, Object, Run, spellings};

use crate::browse::{object, select_objects};
use crate::database::Writing;
use crate::{Result, Snapshot};

/// Starts the tokens that come from an object's name.
const IN_NAME: &str = "\u{e000}";
/// Starts the token that holds an object's whole name.
const IS_NAME: &str = "\u{e001}";
/// More tokens than this narrow a query no further.
const MAX_QUERY_TOKENS: usize = 32;
const MATCHING: &str = select_objects!("JOIN search ON search.rowid = number WHERE search MATCH ?");

/// The index's updates of one transaction. They are written last and in order, because FTS5
/// flushes to disk whenever other statements come between or a row id goes down.
#[derive(Default)]
pub(crate) struct Reindex {
    removed: BTreeSet<i64>,
    added: BTreeMap<i64, String>,
}

impl Reindex {
    pub(crate) fn remove(&mut self, number: i64) {
        self.added.remove(&number);
        self.removed.insert(number);
    }

    pub(crate) fn add(&mut self, number: i64, object: &Object, fields: &Fields) {
        let name = fold(&object.name);
        let mut tokens = String::new();
        push_token(&mut tokens, IS_NAME, name.trim());
        grams(&spellings(&name)).for_each(|gram| push_token(&mut tokens, IN_NAME, gram));
        grams(&object.searched_text(fields)).for_each(|gram| push_token(&mut tokens, "", gram));
        self.added.insert(number, tokens);
    }
}

impl Writing<'_> {
    pub(crate) fn update_index(self) -> Result<()> {
        let Reindex { removed, added } = self.reindex.take();
        for number in removed {
            self.run("DELETE FROM search WHERE rowid = ?", [number])?;
        }
        for row in added {
            self.run("INSERT INTO search (rowid, tokens) VALUES (?, ?)", row)?;
        }
        Ok(())
    }
}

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
        let terms: Vec<&str> = text.split_whitespace().collect();
        let mut hits = Vec::new();
        if terms.is_empty() {
            return Ok(hits);
        }
        let mut whole_name = String::new();
        push_token(&mut whole_name, IS_NAME, text.trim());

        let has_bin = self.has_bin()?;
        let mut seen = HashSet::new();
        for query in [whole_name, query(&terms, IN_NAME), query(&terms, "")] {
            self.each(MATCHING, [query], |row| {
                let candidate = object(row)?;
                if hits.len() < limit
                    && among.is_none_or(|run| run.wants(candidate.class))
                    && seen.insert(candidate.id)
                {
                    let text = candidate.searched_text(&candidate.record.fields()?);
                    if terms.iter().all(|term| text.contains(term))
                        && !(has_bin && self.is_in_bin(candidate.id)?)
                        && among.map_or(Ok::<_, crate::Error>(true), |run| {
                            Ok(run.finds(&self.with_ancestors(candidate.id)?)?)
                        })?
                    {
                        hits.push(candidate);
                    }
                }
                Ok(hits.len() < limit)
            })?;
        }
        Ok(hits)
    }

    /// Visits the objects that hold every word of a folded text, and some that only seem to.
    pub(crate) fn candidates(
        &self,
        folded: &str,
        mut visit: impl FnMut(Object) -> Result<bool>,
    ) -> Result<()> {
        let terms: Vec<&str> = folded.split_whitespace().collect();
        if terms.is_empty() {
            return Ok(());
        }
        self.each(MATCHING, [query(&terms, "")], |row| visit(object(row)?))
    }
}

fn grams(folded: &str) -> impl Iterator<Item = &str> {
    folded.split_whitespace().flat_map(|word| {
        word.char_indices().map(move |(start, _)| {
            let rest = &word[start..];
            &rest[..rest.char_indices().nth(3).map_or(rest.len(), |(end, _)| end)]
        })
    })
}

/// Spells a token in characters that are word characters to both the tokenizer and the query
/// syntax, so that no text can end it early or act as an operator.
fn push_token(tokens: &mut String, marker: &str, text: &str) {
    tokens.push(' ');
    tokens.push_str(marker);
    tokens.extend(text.chars().take(100).map(|c| match u8::try_from(c) {
        Ok(byte) if byte.is_ascii() && !byte.is_ascii_alphanumeric() => char::from(byte | 0x80),
        _ => c,
    }));
}

fn query(terms: &[&str], marker: &str) -> String {
    let mut query = String::new();
    let triples = |term| grams(term).filter(|gram| gram.chars().count() == 3);
    for triple in terms.iter().flat_map(|term| triples(term)).take(MAX_QUERY_TOKENS) {
        push_token(&mut query, marker, triple);
    }
    for short in terms.iter().filter(|term| term.chars().count() < 3).take(MAX_QUERY_TOKENS) {
        push_token(&mut query, marker, short);
        query.push('*');
    }
    query
}
