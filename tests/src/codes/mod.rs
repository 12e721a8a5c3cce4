//! Codes and nameplates in pictures, and the labels that Walkdown prints.

pub mod decoding;
mod labels;
pub mod nameplates;

use std::io::Cursor;

use image::{DynamicImage, GrayImage, ImageFormat};

fn file(picture: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut bytes = Cursor::new(Vec::new());
    picture.into().write_to(&mut bytes, format).unwrap();
    bytes.into_inner()
}

pub fn page(pdf: &[u8], number: usize, dpi: u32) -> GrayImage {
    crate::support::pictures::composed_page(pdf, number, dpi).into_luma8()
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
