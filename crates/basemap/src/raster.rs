//! Tiles that are pictures already: checks them, and cuts a descendant out of one.

use std::io::Cursor;

use image::codecs::png::{CompressionType, FilterType, PngEncoder};
use image::imageops::interpolate_bilinear;
use image::{
    DynamicImage, ExtendedColorType, ImageEncoder, ImageError, ImageFormat, ImageReader, Limits,
    Rgba, RgbaImage,
};
use walkdown_words::say;

use crate::Result;
use crate::tile::Part;
use crate::unpack::damaged;

const MAX_SIDE: u32 = 2048;
const MAX_CUT_SIDE: u32 = 512;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture {
    pub media_type: &'static str,
    pub bytes: Vec<u8>,
}

impl Picture {
    /// Packed for speed, since it only travels to the window.
    pub(crate) fn png(rgba: &[u8], side: u32) -> Result<Self> {
        let mut bytes = Vec::new();
        PngEncoder::new_with_quality(&mut bytes, CompressionType::Fast, FilterType::Up)
            .write_image(rgba, side, side, ExtendedColorType::Rgba8)
            .map_err(damaged)?;
        Ok(Self { media_type: ImageFormat::Png.to_mime_type(), bytes })
    }
}

/// A picture that has proved to decode.
pub(crate) struct Raster {
    pub picture: Picture,
    pixels: DynamicImage,
}

impl Raster {
    pub fn format(bytes: &[u8]) -> Option<ImageFormat> {
        let known = [ImageFormat::Png, ImageFormat::Jpeg, ImageFormat::WebP];
        image::guess_format(bytes).ok().filter(|format| known.contains(format))
    }

    pub fn decode(bytes: Vec<u8>, format: ImageFormat) -> Result<Self> {
        let mut limits = Limits::default();
        (limits.max_image_width, limits.max_image_height) = (Some(MAX_SIDE), Some(MAX_SIDE));
        limits.max_alloc = Some(64 << 20);
        let mut reader = ImageReader::with_format(Cursor::new(&bytes), format);
        reader.limits(limits);
        let pixels = reader.decode().map_err(|cause| match cause {
            ImageError::Limits(_) => say!("basemap-too-wide", pixels = MAX_SIDE),
            cause => damaged(cause),
        })?;
        Ok(Self { picture: Picture { media_type: format.to_mime_type(), bytes }, pixels })
    }

    pub fn show(self, part: Part) -> Result<Picture> {
        if part.across == 1.0 {
            return Ok(self.picture);
        }
        let whole = self.pixels.into_rgba8();
        let side = whole.width().min(MAX_CUT_SIDE);
        // Sampling the whole, and not a crop of it, leaves no seam between neighbours.
        let source = |pixel: u32, square: f64, size: u32| {
            let share = (square + (f64::from(pixel) + 0.5) / f64::from(side)) / part.across;
            (share * f64::from(size) - 0.5).min(f64::from(size) - 1.0).max(0.0) as f32
        };
        let cut = RgbaImage::from_fn(side, side, |x, y| {
            let (x, y) =
                (source(x, part.column, whole.width()), source(y, part.row, whole.height()));
            interpolate_bilinear(&whole, x, y).unwrap_or(Rgba([0; 4]))
        });
        Picture::png(&cut, side)
    }
}
