//! Codes and nameplates in pictures, and the labels that Walkdown prints.

pub mod decoding;
mod labels;
pub mod nameplates;

use std::io::{Cursor, Write};
use std::process::Command;

use image::{DynamicImage, GrayImage, ImageFormat};

fn file(picture: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    picture.into().write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

/// What one of Poppler's programs prints. `output` is `-` for those that would write a file.
pub fn poppler(program: &str, options: &[&str], pdf: &[u8], output: Option<&str>) -> Vec<u8> {
    let mut saved = tempfile::NamedTempFile::new().unwrap();
    saved.write_all(pdf).unwrap();
    let done = Command::new(program).args(options).arg(saved.path()).args(output).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&done.stderr), "");
    done.stdout
}

pub fn page(pdf: &[u8], number: usize, dpi: u32) -> GrayImage {
    let (number, dpi) = (number.to_string(), dpi.to_string());
    let png = poppler("pdftoppm", &["-png", "-r", &dpi, "-f", &number, "-l", &number], pdf, None);
    image::load_from_memory(&png).unwrap().into_luma8()
}

/// With less contrast, a shadow that deepens to the left, and grain.
fn photographed(mut picture: GrayImage) -> GrayImage {
    let (width, mut random) = (picture.width() as f32, fastrand::Rng::with_seed(1));
    for (x, _, pixel) in picture.enumerate_pixels_mut() {
        let light = 0.55 + 0.45 * x as f32 / width;
        pixel[0] = ((40.0 + 0.7 * f32::from(pixel[0])) * light + 10.0 * random.f32()) as u8;
    }
    picture
}
