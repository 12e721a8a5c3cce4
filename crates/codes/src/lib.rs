//! Reads barcodes and nameplates in pictures.

mod bars;
mod bullseye;
mod matrix;
mod nameplate;
mod picture;
mod stripes;
mod tesseract;

use std::collections::HashSet;
use std::panic::{AssertUnwindSafe, catch_unwind};

use walkdown_words::Words;

pub use self::nameplate::read_text;
pub use self::tesseract::text_reader;

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Code {
    /// `qr-code`, `data-matrix`, `aztec`, `pdf417`, `code-128`, `code-39`, `ean-13`, `ean-8` or `upc-a`.
    pub format: &'static str,
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effort {
    /// A camera frame, of which several come each second.
    Quick,
    Thorough,
}

/// All distinct codes in a picture.
pub fn decode(image_file: &[u8], effort: Effort) -> Result<Vec<Code>, Words> {
    let most_pixels = match effort {
        Effort::Quick => 2_500_000,
        Effort::Thorough => 52_000_000,
    };
    let levels = picture::levels(picture::open(image_file)?, most_pixels);
    let mut codes = matrix::find(&levels, effort);
    codes.extend(bars::find(&levels, effort));
    if codes.is_empty() && effort == Effort::Thorough {
        codes = matrix::find_askew(&levels);
    }
    let mut seen = HashSet::new();
    codes.retain(|code| !code.text.is_empty() && seen.insert(code.clone()));
    Ok(codes)
}

/// Decoders panic on some pictures. They change nothing that outlives an attempt, so only that
/// attempt is lost.
fn attempt<T>(work: impl FnOnce() -> Option<T>) -> Option<T> {
    catch_unwind(AssertUnwindSafe(work)).ok().flatten()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_costs_only_its_own_attempt() {
        let attempts = [0, 1].map(|divisor| attempt(|| Some(6 / divisor)));
        assert_eq!(attempts, [None, Some(6)]);
    }
}
