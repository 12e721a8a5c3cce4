//! One row of text as glyphs, in any mix of scripts and directions.

use std::ops::Range;

use harfrust::Direction;
use krilla::geom::Point;
use krilla::surface::Surface;
use krilla::text::{Font, GlyphId, KrillaGlyph};
use unicode_bidi::ParagraphBidiInfo;
use unicode_segmentation::UnicodeSegmentation;

use super::{Fonts, Style};

/// From the top of a row, in font sizes.
const BASELINE: f32 = 0.96;

pub(crate) struct Line {
    pub(super) text: String,
    style: Style,
    /// From left to right.
    runs: Vec<(Font, Vec<KrillaGlyph>)>,
}

impl Line {
    pub(super) fn new(fonts: &mut Fonts, text: &str, style: Style) -> Self {
        let mut line = Self { text: text.into(), style, runs: Vec::new() };
        if text.is_empty() {
            return line;
        }
        let (levels, stretches) = ParagraphBidiInfo::new(text, None).visual_runs(0..text.len());
        for stretch in stretches {
            let mut parts: Vec<(usize, Range<usize>)> = Vec::new();
            for (at, letter) in text[stretch.clone()].grapheme_indices(true) {
                let face = fonts.choose(letter.chars().next().unwrap_or(' '), style.weight);
                let place = stretch.start + at..stretch.start + at + letter.len();
                match parts.last_mut() {
                    Some((last, part)) if *last == face => part.end = place.end,
                    _ => parts.push((face, place)),
                }
            }
            let mut direction = Direction::LeftToRight;
            if levels[stretch.start].is_rtl() {
                direction = Direction::RightToLeft;
                parts.reverse();
            }
            parts.into_iter().for_each(|(face, part)| line.add(fonts, face, part, direction));
        }
        line
    }

    fn add(&mut self, fonts: &mut Fonts, face: usize, part: Range<usize>, direction: Direction) {
        let face = &mut fonts.faces[face];
        let Some(shaped) = face.shape(&self.text[part.clone()], direction) else { return };
        let start = |glyph: &harfrust::GlyphInfo| part.start + glyph.cluster as usize;
        let mut starts: Vec<usize> = shaped.glyph_infos().iter().map(start).collect();
        starts.sort_unstable();
        let em = |units: i32| units as f32 / face.embedded.units_per_em();
        let glyphs =
            shaped.glyph_infos().iter().zip(shaped.glyph_positions()).map(|(glyph, at)| {
                let next = starts.get(starts.partition_point(|other| *other <= start(glyph)));
                let letters = start(glyph)..next.copied().unwrap_or(part.end);
                let id = GlyphId::new(glyph.glyph_id);
                KrillaGlyph::new(
                    id,
                    em(at.x_advance),
                    em(at.x_offset),
                    em(at.y_offset),
                    0.0,
                    letters,
                    None,
                )
            });
        self.runs.push((face.embedded.clone(), glyphs.collect()));
    }

    fn glyphs(&self) -> impl Iterator<Item = &KrillaGlyph> {
        self.runs.iter().flat_map(|(_, glyphs)| glyphs)
    }

    /// For each byte and for the end, the width of the text before it.
    pub(super) fn offsets(&self) -> Vec<f32> {
        let mut offsets = vec![0.0; self.text.len() + 1];
        for glyph in self.glyphs() {
            offsets[glyph.text_range.start + 1] += glyph.x_advance * self.style.size;
        }
        (1..offsets.len()).for_each(|at| offsets[at] += offsets[at - 1]);
        offsets
    }

    pub(crate) fn width(&self) -> f32 {
        self.glyphs().map(|glyph| glyph.x_advance).sum::<f32>() * self.style.size
    }

    pub(crate) fn height(&self) -> f32 {
        self.style.row_height()
    }

    /// In the fill that is set.
    pub(crate) fn draw(&self, surface: &mut Surface, [mut left, top]: [f32; 2]) {
        let size = self.style.size;
        for (font, glyphs) in &self.runs {
            let start = Point::from_xy(left, top + BASELINE * size);
            surface.draw_glyphs(start, glyphs, font.clone(), &self.text, size, false);
            left += glyphs.iter().map(|glyph| glyph.x_advance).sum::<f32>() * size;
        }
    }
}
