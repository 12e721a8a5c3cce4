//! Pages as Poppler draws them, and the measures that pictures are compared by.

use std::path::Path;
use std::process::Command;

use image::RgbImage;
use image::imageops::{FilterType, resize};
use lopdf::{Document, Object, Stream, dictionary};

/// What one of Poppler's programs prints, and what it complains of.
fn run(program: &str, options: &[&str], pdf: &Path) -> (Vec<u8>, String) {
    let to_stdout = (program == "pdftotext").then_some("-");
    let done = Command::new(program).args(options).arg(pdf).args(to_stdout).output().unwrap();
    (done.stdout, String::from_utf8_lossy(&done.stderr).into())
}

/// The same for a PDF that Walkdown has composed, which has to be without fault.
pub fn inspect(program: &str, options: &[&str], pdf: &[u8]) -> Vec<u8> {
    let saved = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&saved, pdf).unwrap();
    let (printed, complaints) = run(program, options, saved.path());
    assert_eq!(complaints, "");
    printed
}

pub fn composed_text(pdf: &[u8]) -> String {
    String::from_utf8(inspect("pdftotext", &["-raw"], pdf)).unwrap()
}

pub fn composed_page(pdf: &[u8], number: usize, dpi: u32) -> image::DynamicImage {
    let (number, dpi) = (number.to_string(), dpi.to_string());
    let png = inspect("pdftoppm", &["-png", "-r", &dpi, "-f", &number, "-l", &number], pdf);
    image::load_from_memory(&png).unwrap()
}

/// `options` go to `pdftoppm`.
pub fn poppler(pdf: impl AsRef<Path>, page: u32, options: &[&str]) -> RgbImage {
    let page = page.to_string();
    let options = [&["-png", "-cropbox", "-f", &page, "-l", &page], options].concat();
    let (png, complaints) = run("pdftoppm", &options, pdf.as_ref());
    image::load_from_memory(&png).expect(&complaints).into_rgb8()
}

pub fn poppler_text(pdf: impl AsRef<Path>) -> String {
    String::from_utf8(run("pdftotext", &[], pdf.as_ref()).0).unwrap()
}

/// How much of the ink differs, from 0 to 1, once both are blurred down to 48 cells across. A blank
/// page differs from any other by 1.
pub fn difference(a: &RgbImage, b: &RgbImage) -> f64 {
    let ink = |picture| {
        resize(picture, 48, 48, FilterType::Triangle)
            .iter()
            .map(|part| f64::from(255 - part))
            .collect::<Vec<_>>()
    };
    let (a, b) = (ink(a), ink(b));
    a.iter().zip(&b).map(|(a, b)| (a - b).abs()).sum::<f64>()
        / a.iter().chain(&b).sum::<f64>().max(1.0)
}

/// The left, top, right and bottom edge of all that is red, in pixels.
pub fn red_bounds(picture: &RgbImage) -> Option<[f64; 4]> {
    let red = picture
        .enumerate_pixels()
        .filter(|(.., pixel)| pixel[0] > 180 && pixel[1] < 128 && pixel[2] < 128);
    let around =
        |a: [u32; 4], b: [u32; 4]| [a[0].min(b[0]), a[1].min(b[1]), a[2].max(b[2]), a[3].max(b[3])];
    red.map(|(x, y, _)| [x, y, x + 1, y + 1]).reduce(around).map(|bounds| bounds.map(f64::from))
}

/// Four pages, turned by 0, 90, 180 and 270 degrees, whose crop box of 400 by 300 lies off the
/// origin. They inherit their resources, and leave the graphics state changed.
pub fn turned_pages(text: &str) -> Vec<u8> {
    let mut document = Document::with_version("1.7");
    let (pages, numbers) =
        (document.new_object_id(), |numbers: [i32; 4]| numbers.map(Object::from).to_vec());
    let content = format!("BT /F 24 Tf 150 350 Td ({text}) Tj ET 2 0 0 2 30 30 cm");
    let content = document.add_object(Stream::new(dictionary! {}, content.into_bytes()));
    let kids = [0, 90, 180, 270].map(|turn| {
        Object::from(document.add_object(dictionary! { "Type" => "Page", "Parent" => pages, "Rotate" => turn, "CropBox" => numbers([70, 130, 470, 430]), "Contents" => content }))
    });
    let fonts = dictionary! { "Font" => dictionary! { "F" => dictionary! { "Type" => "Font", "Subtype" => "Type1", "BaseFont" => "Helvetica" } } };
    document.set_object(pages, dictionary! { "Type" => "Pages", "Kids" => kids.to_vec(), "Count" => 4, "MediaBox" => numbers([-20, 10, 600, 800]), "Resources" => fonts });
    let root = document.add_object(dictionary! { "Type" => "Catalog", "Pages" => pages });
    document.trailer.set("Root", root);
    let mut bytes = Vec::new();
    document.save_to(&mut bytes).unwrap();
    bytes
}

/// A PNG of one colour.
pub fn plain(colour: [u8; 3], side: u32) -> Vec<u8> {
    let mut png = std::io::Cursor::new(Vec::new());
    RgbImage::from_pixel(side, side, colour.into())
        .write_to(&mut png, image::ImageFormat::Png)
        .unwrap();
    png.into_inner()
}
