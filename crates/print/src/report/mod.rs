//! A report: facts, tables, photos and drawings that flow over pages of A4.

mod pages;
mod table;

use krilla::image::Image;
use walkdown_words::{Words, say};

use self::pages::{Colour, LEFT, Pages, Shape, WIDTH};
use crate::paper::MM;
use crate::text::{Style, Weight};

const NORMAL: Style = Style { size: 9.0, weight: Weight::Regular };
const BOLD: Style = Style { size: 9.0, weight: Weight::Bold };
const SMALL: Style = Style { size: 7.5, weight: Weight::Regular };
const GAP: f32 = 2.0 * MM;

pub struct Report {
    /// What sort of report it is. It stands above the title.
    pub kind: String,
    pub title: String,
    pub subtitle: String,
    pub footer: String,
    pub blocks: Vec<Block>,
}

pub enum Block {
    Heading(String),
    Notice(String),
    /// Each a name and its value.
    Facts(Vec<[String; 2]>),
    /// Its head is repeated on each page.
    Table {
        columns: [String; 4],
        rows: Vec<Row>,
    },
    /// Two side by side, each with its caption.
    Photos(Vec<(Picture, String)>),
    /// On a page of its own, which is turned for a wide one.
    Plate(Picture, String),
}

pub struct Row {
    pub depth: u32,
    pub is_heading: bool,
    /// Its second cell is bold and red.
    pub is_flagged: bool,
    /// The first line of each is larger than the others.
    pub cells: [Vec<String>; 4],
    /// Strokes in shares of the pad's width and height, which are drawn in the second cell.
    pub signature: Vec<Vec<[f32; 2]>>,
}

/// It is kept as a JPEG, so that hundreds fit into memory.
pub struct Picture(Image);

impl Picture {
    pub fn new(image_file: &[u8]) -> Result<Self, Words> {
        let failed = |cause: String| say!("pdf-not-composed", cause = cause);
        let (pixels, mut jpeg) = (
            image::load_from_memory(image_file).map_err(|cause| failed(cause.to_string()))?,
            Vec::new(),
        );
        let mut encoder = image::codecs::jpeg::JpegEncoder::new_with_quality(&mut jpeg, 85);
        encoder.encode_image(&pixels.into_rgb8()).map_err(|cause| failed(cause.to_string()))?;
        Image::from_jpeg(jpeg.into(), true).map(Self).map_err(failed)
    }

    /// As large as it can be within a frame.
    fn fitted(&self, [width, height]: [f32; 2]) -> [f32; 2] {
        let own = <[u32; 2]>::from(self.0.size()).map(|side| side as f32);
        own.map(|side| side * (width / own[0]).min(height / own[1]))
    }
}

pub fn report(report: &Report) -> Result<Vec<u8>, Words> {
    let mut pages = Pages::new()?;
    pages.paragraph(&report.kind, BOLD, Colour::Accent);
    pages.paragraph(&report.title, Style { size: 18.0, ..BOLD }, Colour::Text);
    pages.paragraph(&report.subtitle, Style { size: 10.0, ..NORMAL }, Colour::Muted);
    pages.top += GAP;
    pages.put(Shape::Box([LEFT, pages.top, WIDTH, 1.2]), Colour::Accent);
    pages.top += 2.0 * GAP;
    for (index, block) in report.blocks.iter().enumerate() {
        match block {
            Block::Heading(text) => {
                let is_tall = matches!(report.blocks.get(index + 1), Some(Block::Photos(_)));
                pages.top += 3.0 * GAP;
                pages.make_room(if is_tall { PHOTO[1] + 22.0 * MM } else { 40.0 * MM });
                pages.paragraph(text, Style { size: 12.0, ..BOLD }, Colour::Text);
                pages.top += GAP;
            }
            Block::Notice(text) => {
                pages.paragraph(text, BOLD, Colour::Alarm);
                pages.top += GAP;
            }
            Block::Facts(all) => all.iter().for_each(|fact| facts(&mut pages, fact)),
            Block::Table { columns, rows } => table::table(&mut pages, columns, rows),
            Block::Photos(all) => all.chunks(2).for_each(|pair| photos(&mut pages, pair)),
            Block::Plate(picture, caption) => plate(&mut pages, picture, caption),
        }
    }
    pages.finish(&report.title, &report.footer)
}

fn facts(pages: &mut Pages, [name, value]: &[String; 2]) {
    const NAME: f32 = 42.0 * MM;
    let (name, value) = (
        pages.set(name, NORMAL, Colour::Muted, NAME - GAP, 4),
        pages.set(value, NORMAL, Colour::Text, WIDTH - NAME, 8),
    );
    let height = name.height().max(value.height()) + GAP / 2.0;
    pages.make_room(height);
    pages.write(name, [LEFT, pages.top]);
    pages.write(value, [LEFT + NAME, pages.top]);
    pages.top += height;
}

const PHOTO: [f32; 2] = [WIDTH / 2.0 - GAP, 68.0 * MM];

fn photos(pages: &mut Pages, pair: &[(Picture, String)]) {
    let height =
        pair.iter().map(|(picture, _)| picture.fitted(PHOTO)[1]).fold(0.0, f32::max) + 10.0 * MM;
    pages.make_room(height);
    for ((picture, caption), left) in pair.iter().zip([LEFT, LEFT + WIDTH / 2.0 + GAP]) {
        let (size, caption) =
            (picture.fitted(PHOTO), pages.set(caption, SMALL, Colour::Muted, PHOTO[0], 2));
        pages.put(Shape::Picture(picture.0.clone(), [left, pages.top], size), Colour::Text);
        pages.write(caption, [left, pages.top + size[1] + GAP / 2.0]);
    }
    pages.top += height;
}

fn plate(pages: &mut Pages, picture: &Picture, caption: &str) {
    let (across, down) = picture.0.size();
    let [width, height] = pages.begin(across > down);
    pages.paragraph(caption, BOLD, Colour::Text);
    let size = picture.fitted([width, height - 3.0 * BOLD.row_height()]);
    pages.put(
        Shape::Picture(picture.0.clone(), [LEFT + (width - size[0]) / 2.0, pages.top + GAP], size),
        Colour::Text,
    );
    pages.top += height;
}
