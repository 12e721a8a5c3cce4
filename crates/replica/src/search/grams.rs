//! The keys of the index, and the sets of objects that they lead to.

use std::ops::RangeInclusive;

pub(super) const SEGMENT: i64 = 16_384;
const BITMAP_BYTES: usize = SEGMENT as usize / 8;
/// Letters beyond these bits share a gram with others, which only adds candidates.
const LETTER_BITS: u32 = 15;
const GRAM_BITS: u32 = 3 * LETTER_BITS + 1;

pub(super) const ALL_GRAMS: RangeInclusive<i64> = 0..=(1 << GRAM_BITS) - 1;

/// Which of an object's texts a gram comes from.
#[derive(Clone, Copy)]
pub(super) enum Within {
    All = 0,
    Name = 1,
}

impl Within {
    fn key(self, letters: i64) -> i64 {
        (self as i64) << (3 * LETTER_BITS) | letters
    }
}

/// The keys of these grams in a segment.
pub(super) fn keys(segment: i64, grams: &RangeInclusive<i64>) -> [i64; 2] {
    [grams.start(), grams.end()].map(|gram| segment << GRAM_BITS | gram)
}

/// For each place in each word, the next three letters or as many as are left.
pub(super) fn each_gram(folded: &str, within: Within, mut visit: impl FnMut(i64)) {
    let mut following = 0;
    for letter in folded.chars().rev() {
        if letter.is_whitespace() {
            following = 0;
        } else {
            following = (letter as i64 % (1 << LETTER_BITS)) << (2 * LETTER_BITS)
                | following >> LETTER_BITS;
            visit(within.key(following));
        }
    }
}

/// A text that holds the term has a gram in each of these ranges. A term of one or two letters
/// is the start of a gram, and two letters are a whole word in Chinese.
pub(super) fn ranges(term: &str, within: Within) -> Vec<RangeInclusive<i64>> {
    let (mut grams, length) = (Vec::new(), term.chars().count());
    each_gram(term, within, |gram| grams.push(gram));
    let unknown = (1 << (LETTER_BITS * 3usize.saturating_sub(length) as u32)) - 1;
    grams.into_iter().skip(length.clamp(1, 3) - 1).map(|gram| gram..=gram | unknown).collect()
}

/// Some of a segment's objects, by their offsets in it.
#[derive(Clone)]
pub(super) struct Members([u8; BITMAP_BYTES]);

impl Members {
    pub(super) const NONE: Self = Self([0; BITMAP_BYTES]);
    pub(super) const ALL: Self = Self([0xff; BITMAP_BYTES]);

    /// A list of 16-bit offsets where that is shorter than the bitmap.
    pub(super) fn encode(offsets: &[u16]) -> Vec<u8> {
        if 2 * offsets.len() < BITMAP_BYTES {
            return offsets.iter().flat_map(|offset| offset.to_le_bytes()).collect();
        }
        let mut all = Self::NONE;
        offsets.iter().for_each(|offset| all.add((*offset).into()));
        all.0.into()
    }

    pub(super) fn add(&mut self, number: i64) {
        let offset = number.rem_euclid(SEGMENT) as usize;
        self.0[offset / 8] |= 1 << (offset % 8);
    }

    pub(super) fn add_encoded(&mut self, bytes: &[u8]) {
        if bytes.len() == BITMAP_BYTES {
            self.0.iter_mut().zip(bytes).for_each(|(own, other)| *own |= other);
        } else {
            bytes.as_chunks().0.iter().for_each(|pair| self.add(u16::from_le_bytes(*pair).into()));
        }
    }

    /// Returns whether any are left.
    pub(super) fn keep(&mut self, others: &Self) -> bool {
        self.0.iter_mut().zip(&others.0).for_each(|(own, other)| *own &= other);
        self.0 != Self::NONE.0
    }

    pub(super) fn numbers(&self, segment: i64) -> impl Iterator<Item = i64> {
        let filled = (0..).zip(&self.0).filter(|(_, byte)| **byte != 0);
        filled.flat_map(move |(at, byte): (i64, _)| {
            (0..8)
                .filter(move |bit| byte >> bit & 1 == 1)
                .map(move |bit| segment * SEGMENT + 8 * at + bit)
        })
    }
}
