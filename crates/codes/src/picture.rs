//! A picture as upright shades of grey, and other views of it.

use std::io::Cursor;

use image::metadata::Orientation;
use image::{DynamicImage, GrayImage, ImageDecoder, ImageError, ImageReader, Luma};
use walkdown_words::{Words, say};

const MAX_MEGAPIXELS: u32 = 200;
/// In less, no code has room for its modules.
const SMALLEST_LEVEL: u32 = 100;

pub(crate) fn open(file: &[u8]) -> Result<GrayImage, Words> {
    let format = image::guess_format(file).ok().filter(|format| format.reading_enabled());
    let format = format.ok_or_else(|| say!("picture-unknown"))?;
    let mut reader = ImageReader::with_format(Cursor::new(file), format);
    // The default would refuse less than the stated limit. This has room for 16-bit RGBA.
    let mut limits = image::Limits::default();
    limits.max_alloc = Some(u64::from(MAX_MEGAPIXELS) * 8_000_000);
    reader.limits(limits);
    crate::attempt(|| Some(read(reader))).unwrap_or_else(|| Err(say!("picture-damaged")))
}

fn read(reader: ImageReader<Cursor<&[u8]>>) -> Result<GrayImage, Words> {
    let too_large = || say!("picture-too-large", most = MAX_MEGAPIXELS);
    let why = |error| match error {
        ImageError::Limits(_) => too_large(),
        ImageError::Unsupported(_) => say!("picture-unknown"),
        _ => say!("picture-damaged"),
    };
    let mut decoder = reader.into_decoder().map_err(why)?;
    let (width, height) = decoder.dimensions();
    match u64::from(width) * u64::from(height) {
        0 => return Err(say!("picture-damaged")),
        pixels if pixels > u64::from(MAX_MEGAPIXELS) * 1_000_000 => return Err(too_large()),
        _ => {}
    }
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let mut grey = DynamicImage::from(grey(DynamicImage::from_decoder(decoder).map_err(why)?));
    grey.apply_orientation(orientation);
    Ok(grey.into_luma8())
}

/// What is transparent lies on white.
fn grey(image: DynamicImage) -> GrayImage {
    let shade = |[red, green, blue]: [u8; 3]| {
        (77 * u32::from(red) + 150 * u32::from(green) + 29 * u32::from(blue)) >> 8
    };
    let mut grey = GrayImage::new(image.width(), image.height());
    if image.has_alpha() {
        for (to, &[red, green, blue, alpha]) in
            grey.iter_mut().zip(image.into_rgba8().as_chunks().0)
        {
            *to = 255 - ((255 - shade([red, green, blue])) * u32::from(alpha) / 255) as u8;
        }
    } else if image.color().has_color() {
        for (to, from) in grey.iter_mut().zip(image.into_rgb8().as_chunks().0) {
            *to = shade(*from) as u8;
        }
    } else {
        grey = image.into_luma8();
    }
    grey
}

/// Each has half the sides of the one before, which evens out noise, blur and dotted modules.
pub(crate) fn levels(mut picture: GrayImage, most_pixels: usize) -> Vec<GrayImage> {
    while picture.len() > most_pixels {
        picture = halved(&picture);
    }
    let next = |last: &GrayImage| {
        (last.width().min(last.height()) >= 2 * SMALLEST_LEVEL).then(|| halved(last))
    };
    std::iter::successors(Some(picture), next).collect()
}

fn halved(picture: &GrayImage) -> GrayImage {
    let (width, height) = picture.dimensions();
    let at = |x: u32, y: u32| u16::from(picture[(x.min(width - 1), y.min(height - 1))][0]);
    GrayImage::from_fn(width.div_ceil(2), height.div_ceil(2), |x, y| {
        let (x, y) = (2 * x, 2 * y);
        Luma([((at(x, y) + at(x + 1, y) + at(x, y + 1) + at(x + 1, y + 1)) / 4) as u8])
    })
}

pub(crate) fn scaled(picture: &GrayImage, factor: f32) -> GrayImage {
    let side = |side: u32| ((side as f32 * factor).round() as u32).max(1);
    let (width, height) = (side(picture.width()), side(picture.height()));
    DynamicImage::from(picture.clone())
        .resize_exact(width, height, image::imageops::FilterType::CatmullRom)
        .into_luma8()
}

pub(crate) fn inverted(picture: &GrayImage) -> GrayImage {
    let mut inverted = picture.clone();
    inverted.iter_mut().for_each(|shade| *shade = !*shade);
    inverted
}

/// Large enough to keep its corners. The edges are drawn out to fill the rest.
pub(crate) fn turned(picture: &GrayImage, degrees: f32) -> GrayImage {
    let (sin, cos) = degrees.to_radians().sin_cos();
    let (width, height) = (picture.width() as f32, picture.height() as f32);
    let across = width * cos.abs() + height * sin.abs();
    let down = width * sin.abs() + height * cos.abs();
    GrayImage::from_fn(across as u32, down as u32, |x, y| {
        let (x, y) = (x as f32 - across / 2.0, y as f32 - down / 2.0);
        let from = [x * cos - y * sin + width / 2.0, x * sin + y * cos + height / 2.0];
        Luma([shade_at(picture, from) as u8])
    })
}

/// Between pixels, and beyond the edges.
pub(crate) fn shade_at(picture: &GrayImage, [x, y]: [f32; 2]) -> f32 {
    let between = |at: f32, side: u32| {
        let before = (at as u32).min(side - 1);
        (before, (before + 1).min(side - 1), (at - before as f32).clamp(0.0, 1.0))
    };
    let (left, right, across) = between(x, picture.width());
    let (top, bottom, down) = between(y, picture.height());
    let (shades, width) = (picture.as_raw(), picture.width());
    let at = |x: u32, y: u32| f32::from(shades[(y * width + x) as usize]);
    let row = |y| at(left, y) + (at(right, y) - at(left, y)) * across;
    row(top) + (row(bottom) - row(top)) * down
}
