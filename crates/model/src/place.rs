//! Where an object sits in the tree, in a form that makes a subtree one range of keys.

use serde::{Deserialize, Serialize};

/// The deepest level that an object may have. Roots are at level 1.
pub const MAX_DEPTH: usize = 128;

/// The numbers of an object's ancestors and its own, each as a length byte and big-endian digits.
///
/// Byte order is then tree order, parents first, and all places below one start with it.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Place(pub Vec<u8>);

impl Place {
    /// The place of the child with this number. Numbers are unique within a project.
    pub fn child(&self, number: u64) -> Self {
        let digits = number.to_be_bytes();
        let digits = &digits[number.leading_zeros() as usize / 8..];
        Self([&self.0, &[digits.len() as u8][..], digits].concat())
    }

    /// The number of the object itself.
    pub fn number(&self) -> u64 {
        let digits = self.steps().last().unwrap_or_default().iter().skip(1);
        digits.fold(0, |number, digit| number << 8 | u64::from(*digit))
    }

    /// The first key after this subtree. No length byte is as large as the byte appended here.
    pub fn end(&self) -> Self {
        Self([&self.0[..], &[0xff]].concat())
    }

    /// Whether `other` is this place or lies below it.
    pub fn contains(&self, other: &Self) -> bool {
        other.0.starts_with(&self.0)
    }

    pub fn depth(&self) -> usize {
        self.steps().count()
    }

    /// The place above this one that has this depth.
    pub fn ancestor(&self, depth: usize) -> Self {
        Self(self.steps().take(depth).flatten().copied().collect())
    }

    /// Where this place ends up when the subtree at `from` moves to `to`.
    pub fn moved(&self, from: &Self, to: &Self) -> Self {
        match self.0.strip_prefix(from.0.as_slice()) {
            Some(rest) => Self([&to.0, rest].concat()),
            None => self.clone(),
        }
    }

    /// Where this place ends up when its object gets a parent at `parent`.
    pub fn under(&self, parent: &Self) -> Self {
        Self([&parent.0, self.steps().last().unwrap_or_default()].concat())
    }

    fn steps(&self) -> impl Iterator<Item = &[u8]> {
        let mut rest = self.0.as_slice();
        std::iter::from_fn(move || {
            let (step, after) = rest.split_at_checked(usize::from(*rest.first()?) + 1)?;
            rest = after;
            Some(step)
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_subtree_is_exactly_its_range() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut nodes = vec![(Place::default(), vec![0])];
        for index in 1..300 {
            let (place, mut line) = nodes[random.usize(..nodes.len())].clone();
            line.push(index);
            nodes.push((place.child((index * 2 + 1) << random.u32(..50)), line));
        }
        for (place, line) in &nodes {
            assert_eq!(place.depth(), line.len() - 1);
            for (other, other_line) in &nodes {
                let below = other_line.starts_with(line);
                assert_eq!(place.contains(other), below);
                assert_eq!(place <= other && *other < place.end(), below);
            }
        }
    }

    #[test]
    fn a_move_keeps_the_numbers_below() {
        let top = Place::default();
        let from = top.child(1).child(300);
        let to = from.under(&top.child(2));
        assert_eq!(from.child(9).moved(&from, &to), top.child(2).child(300).child(9));
    }
}
