//! Reads the text on a nameplate. Tesseract expects dark print on an evenly lit page, so the photo
//! is made to look like one.

use image::GrayImage;
use walkdown_words::Words;

use crate::{picture, tesseract};

/// The longer side at which the letters of a plate have a size that Tesseract reads well.
const SIDES: [f32; 2] = [1000.0, 2400.0];
/// What is dark over more than twice this many pixels is background and no stroke.
const STROKE: usize = 31;
/// The shades by which print is at least darker than the grain around it.
const FAINTEST: usize = 6;
/// Of 100. Below it lie screws, scratches and edges.
const LEAST_CONFIDENCE: f32 = 30.0;

/// The lines of text in a picture, and nothing if there are none.
pub fn read_text(image_file: &[u8]) -> Result<String, Words> {
    let whole = picture::levels(picture::open(image_file)?, 25_000_000).swap_remove(0);
    let side = whole.width().max(whole.height()) as f32;
    let plate = picture::scaled(&whole, (side.clamp(SIDES[0], SIDES[1]) / side).min(4.0));
    let read = |plate: &GrayImage| tesseract::table(&on_white(plate)).map(|table| lines(&table));
    let (dark, light) = (read(&plate)?, read(&picture::inverted(&plate))?);
    Ok(if light.worth > dark.worth { light.text } else { dark.text })
}

#[derive(Default)]
struct Reading {
    text: String,
    /// Grows with the letters and with the confidence in them.
    worth: f32,
}

fn lines(table: &str) -> Reading {
    let (mut reading, mut last) = (Reading::default(), None);
    for row in table.lines() {
        let cells: Vec<&str> = row.split('\t').collect();
        let [_, _, block, paragraph, line, .., confidence, word] = cells[..] else { continue };
        let (confidence, word) = (confidence.parse().unwrap_or(0.0), word.trim());
        // A serial number is no word of any language, so Tesseract may doubt even a clear one.
        let is_number = word.bytes().filter(u8::is_ascii_digit).count() >= 4;
        if (confidence < LEAST_CONFIDENCE && !is_number) || word.is_empty() {
            continue;
        }
        let place = [block, paragraph, line];
        reading.text.extend(last.replace(place).map(|last| if last == place { ' ' } else { '\n' }));
        reading.text.push_str(word);
        let letters = word.chars().filter(|one| one.is_alphanumeric()).count();
        reading.worth += letters.saturating_sub(1) as f32 * confidence.powi(2);
    }
    reading
}

/// Keeps only what is darker than its surroundings and their grain.
fn on_white(plate: &GrayImage) -> GrayImage {
    let mut page = spread(spread(plate.clone(), u8::max), u8::min);
    let mut counts = [0; 256];
    for (depth, shade) in page.iter_mut().zip(plate.iter()) {
        *depth = depth.saturating_sub(*shade);
        counts[usize::from(*depth)] += 1;
    }
    // Most of a plate is bare, so the median tells how deep its grain is.
    let mut below = 0;
    let median = counts.iter().take_while(|count| {
        below += **count;
        below < plate.len() / 2
    });
    let grain = u8::try_from(2 * median.count() + FAINTEST).unwrap_or(u8::MAX);
    page.iter_mut().for_each(|depth| *depth = 255 - depth.saturating_sub(grain));
    page
}

/// Gives each pixel the `pick` of all within a stroke's width, in steps that double.
fn spread(mut picture: GrayImage, pick: impl Fn(u8, u8) -> u8) -> GrayImage {
    for _ in 0..2 {
        let width = picture.width() as usize;
        for rows in (0..=STROKE.ilog2()).map(|doublings| 1 << doublings) {
            let before = picture.to_vec();
            let shift = (rows * width).min(before.len());
            let shades: &mut [u8] = &mut picture;
            shades.iter_mut().zip(&before[shift..]).for_each(|(to, from)| *to = pick(*to, *from));
            shades[shift..].iter_mut().zip(&before).for_each(|(to, from)| *to = pick(*to, *from));
        }
        picture = GrayImage::from_fn(picture.height(), picture.width(), |x, y| picture[(y, x)]);
    }
    picture
}
