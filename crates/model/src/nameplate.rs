//! Which objects the text of a nameplate means, although some of its letters were misread.

use std::collections::BTreeSet;

use crate::{Unpacked, Value, tag_of};

const MAX_TERMS: usize = 60;
const LEAST_LIKENESS: f64 = 0.7;
/// Each letter, and the digit that it is taken for.
const LOOKALIKES: [(char, char); 8] = [
    ('o', '0'),
    ('q', '0'),
    ('i', '1'),
    ('l', '1'),
    ('z', '2'),
    ('s', '5'),
    ('g', '6'),
    ('b', '8'),
];

/// The words of a plate that could be a tag or a serial number.
pub struct Nameplate {
    terms: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Likeness {
    /// Grows with the length of all that the plate and the object share. It ranks.
    pub weight: f64,
    /// Of the most alike value, from 0 to 1.
    pub best: f64,
}

fn blurred(text: &str) -> String {
    let digit =
        |letter| LOOKALIKES.iter().find(|(like, _)| *like == letter).map_or(letter, |pair| pair.1);
    text.chars().map(digit).collect()
}

fn is_telling(tag: &str) -> bool {
    (3..=40).contains(&tag.chars().count()) && tag.contains(|letter: char| letter.is_ascii_digit())
}

impl Nameplate {
    pub fn new(text: &str) -> Self {
        let lines: Vec<Vec<String>> = text
            .lines()
            .map(|line| {
                line.split([' ', ':', '\t']).map(tag_of).filter(|word| !word.is_empty()).collect()
            })
            .collect();
        // A dash is often read as a space.
        let joined = [1, 2, 3]
            .into_iter()
            .flat_map(|count| lines.iter().flat_map(move |words| words.windows(count)));
        let mut seen = BTreeSet::new();
        let terms = joined
            .map(<[String]>::concat)
            .filter(|term| is_telling(term) && seen.insert(term.clone()));
        Self { terms: terms.take(MAX_TERMS).collect() }
    }

    /// Texts to search for, the most telling first. One wrong letter leaves one end of a word whole.
    pub fn fragments(&self) -> Vec<String> {
        let (mut seen, mut fragments) = (BTreeSet::new(), Vec::new());
        for term in &self.terms {
            let letters: Vec<char> = term.chars().collect();
            let part = (letters.len() / 2).clamp(3, 5);
            let first = letters[..1].iter().collect::<String>();
            let rest = blurred(&letters[1..].iter().collect::<String>());
            let ends = [&letters[..part], &letters[letters.len() - part..]].map(String::from_iter);
            let all = [term.clone(), first + &rest, blurred(&ends[1])].into_iter().chain(ends);
            fragments.extend(all.filter(|one| seen.insert(one.clone())));
        }
        fragments.sort_by_key(|fragment| std::cmp::Reverse(fragment.len()));
        fragments
    }

    pub fn likeness(&self, object: &Unpacked) -> Option<Likeness> {
        let texts = object.fields.values().filter_map(|(_, value)| match value {
            Value::Text(text) if text.len() <= 80 => Some(tag_of(text)),
            Value::Integer(number) if *number > 99_999 => Some(number.to_string()),
            _ => None,
        });
        let own: BTreeSet<_> = texts.chain(object.tags()).filter(|tag| is_telling(tag)).collect();
        let alike = own.iter().filter_map(|tag| {
            // A lookalike costs a quarter of a wrong letter.
            let likeness = |term: &String| {
                let plain = strsim::normalized_levenshtein(tag, term);
                (plain + 3.0 * strsim::normalized_levenshtein(&blurred(tag), &blurred(term))) / 4.0
            };
            let best = self.terms.iter().map(likeness).fold(0.0, f64::max);
            (best >= LEAST_LIKENESS)
                .then(|| Likeness { weight: best.powi(4) * tag.len() as f64, best })
        });
        alike.reduce(|a, b| Likeness { weight: a.weight + b.weight, best: a.best.max(b.best) })
    }
}
