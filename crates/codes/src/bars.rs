//! Linear codes, read along lines in many directions. Their check digits are weak or missing, so
//! several lines have to agree.

use std::collections::BTreeMap;

use image::GrayImage;
use rxing::DecodeHints;
use rxing::common::BitArray;
use rxing::oned::{Code39Reader, Code128Reader, EAN8Reader, EAN13Reader, OneDReader};

use crate::{Code, Effort, attempt, picture, stripes};

const FEWEST_LINES: usize = 3;
/// The first finds faint stripes, and the second overlooks noise.
const CONTRASTS: [f32; 2] = [10.0, 32.0];
/// The readers count whole pixels, so stripes are drawn again for them with this mean width.
const STRIPE: f32 = 16.0;

/// Where one line crossed a code, in pixels of the first level.
struct Sighting {
    middle: [f32; 2],
    length: f32,
}

pub(crate) fn find(levels: &[GrayImage], effort: Effort) -> Vec<Code> {
    let directions = if effort == Effort::Quick { 6 } else { 18 };
    let mut seen: BTreeMap<Code, Vec<Sighting>> = BTreeMap::new();
    for (halvings, level) in (0..).zip(levels) {
        let scale = 2f32.powi(halvings);
        let spacing = match effort {
            Effort::Quick => 8,
            Effort::Thorough => (level.len().isqrt() / 200).clamp(2, 10),
        };
        for direction in 0..directions {
            let (sin, cos) = (180.0 * direction as f32 / directions as f32).to_radians().sin_cos();
            for ([x, y], length) in lines(level, [cos, sin], spacing) {
                let point = |step: f32| [x + cos * step, y + sin * step];
                let shades: Vec<f32> =
                    (0..length).map(|step| picture::shade_at(level, point(step as f32))).collect();
                for (code, [from, to]) in on_line(&shades) {
                    let middle = point((from + to) / 2.0).map(|at| at * scale);
                    seen.entry(code)
                        .or_default()
                        .push(Sighting { middle, length: (to - from) * scale });
                }
            }
        }
    }
    let is_trusted = |one: &(&Code, &Vec<Sighting>)| {
        one.1.len() >= FEWEST_LINES && !seen.iter().any(|rival| is_outvoted(*one, rival))
    };
    seen.iter().filter(is_trusted).map(|(code, _)| code.clone()).collect()
}

/// The start and length of parallel lines that cover the picture.
fn lines(
    picture: &GrayImage,
    [cos, sin]: [f32; 2],
    spacing: usize,
) -> impl Iterator<Item = ([f32; 2], usize)> {
    let half = [picture.width(), picture.height()].map(|side| (side - 1) as f32 / 2.0);
    let reach = (half[0] * sin.abs() + half[1] * cos.abs()) as i32;
    (-reach..=reach).step_by(spacing).map(move |aside| {
        let [x, y] = [-sin * aside as f32, cos * aside as f32];
        let inside = |at: f32, way: f32, half: f32| {
            let (middle, reach) = (-at / way, half / way.abs());
            if way.abs() < 1e-3 { [f32::MIN, f32::MAX] } else { [middle - reach, middle + reach] }
        };
        let (across, down) = (inside(x, cos, half[0]), inside(y, sin, half[1]));
        let (from, to) = (across[0].max(down[0]), across[1].min(down[1]));
        ([half[0] + x + cos * from, half[1] + y + sin * from], (to - from + 1.0) as usize)
    })
}

/// Each code once, with where it starts and ends.
fn on_line(shades: &[f32]) -> BTreeMap<Code, [f32; 2]> {
    let mut codes = BTreeMap::new();
    for (shades, gain) in [(shades, 1.0), (&stripes::sharpened(shades), 2.0)] {
        for contrast in CONTRASTS {
            for edges in stripes::stretches(&stripes::edges(shades, contrast * gain)) {
                let span = [edges[0], edges[edges.len() - 1]];
                codes.extend(attempt(|| read(edges)).map(|code| (code, span)));
            }
        }
    }
    codes
}

/// The first stripe is a bar, be it dark or light. The number of stripes tells what it can be,
/// which keeps a part of one code from passing as another.
fn read(edges: &[f32]) -> Option<Code> {
    let count = edges.len() - 1;
    type Reader = fn(&BitArray) -> Option<String>;
    let readers: [(bool, &str, Reader); 4] = [
        (count == 59, "ean-13", |row| text(EAN13Reader, row)),
        (count == 43, "ean-8", |row| text(EAN8Reader, row)),
        (count % 6 == 1, "code-128", |row| text(Code128Reader, row)),
        (count % 10 == 9, "code-39", |row| text(Code39Reader::default(), row)),
    ];
    readers.into_iter().filter(|(fits, ..)| *fits).find_map(|(_, format, reader)| {
        let mut row = drawn(edges)?;
        let text = reader(&row).or_else(|| {
            row.reverse();
            reader(&row)
        })?;
        Some(match text.strip_prefix('0').filter(|_| format == "ean-13") {
            Some(rest) => Code { format: "upc-a", text: rest.into() },
            None => Code { format, text },
        })
    })
}

fn text(mut reader: impl OneDReader, row: &BitArray) -> Option<String> {
    reader.decode_row(0, row, &DecodeHints::default()).ok().map(|read| read.getText().into())
}

fn drawn(edges: &[f32]) -> Option<BitArray> {
    let (length, quiet) = (STRIPE * (edges.len() - 1) as f32, 10.0 * STRIPE);
    let scale = length / (edges.last()? - edges[0]);
    let place = |edge: f32| (quiet + (edge - edges[0]) * scale) as usize;
    let mut row = BitArray::with_size((length + 2.0 * quiet) as usize);
    for &[from, to] in edges.as_chunks().0 {
        // `setRange` overflows at the end of a word.
        (place(from)..place(to)).for_each(|at| row.set(at));
    }
    Some(row)
}

/// Whether a reading is likely a misreading of its rival.
fn is_outvoted(
    (code, sightings): (&Code, &Vec<Sighting>),
    (rival, rivals): (&Code, &Vec<Sighting>),
) -> bool {
    // Retail codes are tall and stand alone. The others are often stacked, each a thin strip.
    let (reach, is_weaker) = match code.format {
        "code-128" | "code-39" => (0.05, 3 * sightings.len() < rivals.len()),
        _ => (0.5, sightings.len() < 2 * rivals.len()),
    };
    let is_near = |one: &Sighting, other: &Sighting| {
        (one.middle[0] - other.middle[0]).hypot(one.middle[1] - other.middle[1])
            < reach * one.length
    };
    code != rival
        && is_weaker
        && sightings.iter().all(|one| rivals.iter().any(|other| is_near(one, other)))
}
