//! The text of a PDF's pages, with where it stands.

use pdfium_render::prelude::PdfPage;
use resvg::tiny_skia;
use walkdown_model::text::fold;
use walkdown_model::{Area, TextHit, Word};

use crate::pdf::{Pdf, to_file};
use crate::{Fault, Result};

const MAX_HITS: usize = 1000;

/// A space has no area.
type Letter = (char, Option<Area>);

fn letters(page: &PdfPage) -> Result<Vec<Letter>> {
    let (text, to_shown) = (page.text()?, to_file(page)?.invert().ok_or(Fault::Damaged)?);
    let shown = |x: f32, y: f32| {
        let mut point = tiny_skia::Point::from_xy(x, y);
        to_shown.map_point(&mut point);
        [point.x, point.y].map(|at| (f64::from(at) * 100.0).round() / 100.0)
    };
    let mut letters: Vec<Letter> = Vec::new();
    for letter in text.chars().iter() {
        let sign = letter.unicode_char().filter(|sign| !sign.is_whitespace() && !sign.is_control());
        let found = sign.zip(letter.loose_bounds().ok()).map(|(sign, at)| {
            (
                sign,
                Area::around([
                    shown(at.left().value, at.top().value),
                    shown(at.right().value, at.bottom().value),
                ]),
            )
        });
        // CAD programs write label after label, with no space between them.
        let is_apart = |area: Area, before: Area| {
            area.distance_to(before.centre())
                > 1.5 * area.size().into_iter().chain(before.size()).fold(0.0, f64::max)
        };
        if letters
            .last()
            .and_then(|(_, before)| *before)
            .is_some_and(|before| found.is_none_or(|(_, area)| is_apart(area, before)))
        {
            letters.push((' ', None));
        }
        letters.extend(found.map(|(sign, area)| (sign, Some(area))));
    }
    Ok(letters)
}

fn words_of(letters: &[Letter]) -> impl Iterator<Item = Word> {
    letters.split(|(_, area)| area.is_none()).filter_map(|word| {
        Some(Word {
            text: word.iter().map(|(sign, _)| sign).collect(),
            area: word.iter().filter_map(|(_, area)| *area).reduce(Area::with)?,
        })
    })
}

pub(crate) fn words(page: &PdfPage) -> Result<Vec<Word>> {
    Ok(words_of(&letters(page)?).collect())
}

/// A page that cannot be read has no hits.
pub(crate) fn find(pdf: &mut Pdf, text: &str) -> Result<Vec<TextHit>> {
    let wanted = fold(text).split_whitespace().collect::<Vec<_>>().join(" ");
    let (Some(first_word), mut hits) =
        (wanted.split(' ').next().filter(|word| !word.is_empty()), Vec::new())
    else {
        return Ok(Vec::new());
    };
    for number in 1..=pdf.page_count() {
        let may_have =
            |page: &&PdfPage| page.text().is_ok_and(|text| fold(&text.all()).contains(first_word));
        let Some(page) = pdf.page(number).ok().filter(may_have) else { continue };
        let (letters, mut folded, mut letter_at) = (letters(page)?, String::new(), Vec::new());
        for (index, (sign, _)) in letters.iter().enumerate() {
            folded += &fold(sign.encode_utf8(&mut [0; 4]));
            letter_at.resize(folded.len(), index);
        }
        for (start, found) in folded.match_indices(&wanted) {
            let areas = words_of(&letters[letter_at[start]..=letter_at[start + found.len() - 1]])
                .map(|word| word.area);
            hits.push(TextHit { page: number, areas: areas.collect() });
            if hits.len() == MAX_HITS {
                return Ok(hits);
            }
        }
    }
    Ok(hits)
}
