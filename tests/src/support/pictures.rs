//! Pages as Poppler draws them, and the measures that pictures are compared by.

use std::path::Path;
use std::process::Command;

use image::RgbImage;
use image::imageops::{FilterType, resize};
use lopdf::{Document, Object, Stream, dictionary};

/// `options` go to `pdftoppm`.
pub fn poppler(pdf: impl AsRef<Path>, page: u32, options: &[&str]) -> RgbImage {
    let mut command = Command::new("pdftoppm");
    let output = command
        .args(["-png", "-cropbox", "-f", &page.to_string(), "-l", &page.to_string()])
        .args(options)
        .arg(pdf.as_ref())
        .output()
        .unwrap();
    image::load_from_memory(&output.stdout)
        .unwrap_or_else(|_| panic!("{}", String::from_utf8_lossy(&output.stderr)))
        .into_rgb8()
}

pub fn poppler_text(pdf: impl AsRef<Path>) -> String {
    String::from_utf8(Command::new("pdftotext").arg(pdf.as_ref()).arg("-").output().unwrap().stdout)
        .unwrap()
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
