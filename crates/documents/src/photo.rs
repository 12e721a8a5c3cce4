//! An image, turned upright as its EXIF data says.

use std::fs::File;
use std::io::{BufWriter, Cursor, Write};
use std::path::Path;

use image::codecs::jpeg::JpegEncoder;
use image::metadata::Orientation;
use image::{DynamicImage, ImageDecoder, ImageFormat, ImageReader, RgbaImage};
use resvg::tiny_skia::{
    Color, FilterQuality, IntSize, Paint, Pattern, Pixmap, PixmapRef, Rect, SpreadMode, Transform,
};
use walkdown_model::{Area, Point};

use crate::bitmap::Bitmap;
use crate::{Fault, ImageEdit, Result};

pub(crate) const MAX_MEGAPIXELS: u32 = 150;
const JPEG_QUALITY: u8 = 95;

pub(crate) struct Photo {
    /// RGBA on white. Each has half the sides of the one before, and is made when it is needed.
    levels: Vec<DynamicImage>,
    pub is_jpeg: bool,
}

impl Photo {
    pub(crate) fn open(path: &Path, format: ImageFormat) -> Result<Self> {
        let (bytes, is_jpeg) = (std::fs::read(path)?, format == ImageFormat::Jpeg);
        if is_jpeg && !crate::sniff::is_whole_jpeg(&bytes) {
            return Err(Fault::CutShort);
        }
        let mut reader = ImageReader::with_format(Cursor::new(&bytes[..]), format);
        reader.no_limits();
        let mut decoder = reader.into_decoder().or(Err(Fault::Damaged))?;
        let (width, height) = decoder.dimensions();
        if u64::from(width) * u64::from(height) > u64::from(MAX_MEGAPIXELS) * 1_000_000 {
            return Err(Fault::TooManyPixels);
        }
        let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
        let mut image = DynamicImage::from_decoder(decoder).or(Err(Fault::Damaged))?;
        image.apply_orientation(orientation);
        let (has_alpha, mut image) = (image.has_alpha(), image.into_rgba8());
        for pixel in image.chunks_exact_mut(4).take_while(|_| has_alpha) {
            let alpha = u16::from(pixel[3]);
            pixel
                .iter_mut()
                .for_each(|part| *part = (u16::from(*part) * alpha / 255 + 255 - alpha) as u8);
            pixel[3] = u8::MAX;
        }
        Ok(Self { levels: vec![image.into()], is_jpeg })
    }

    pub(crate) fn whole(&self) -> &DynamicImage {
        &self.levels[0]
    }

    pub(crate) fn size(&self) -> Point {
        [self.whole().width(), self.whole().height()].map(f64::from)
    }

    pub(crate) fn draw(
        &mut self,
        whole: [u32; 2],
        [x, y, width, height]: [u32; 4],
        into: &mut Bitmap,
    ) -> Result<()> {
        while let Some(last) =
            self.levels.last().filter(|last| last.width() / 2 >= whole[0] && last.height() > 1)
        {
            self.levels.push(last.thumbnail_exact(last.width() / 2, last.height() / 2));
        }
        let level =
            self.levels.iter().rfind(|level| level.width() >= whole[0]).unwrap_or(self.whole());
        let source = PixmapRef::from_bytes(level.as_bytes(), level.width(), level.height())
            .ok_or(Fault::Damaged)?;
        let placed = Transform::from_scale(
            whole[0] as f32 / level.width() as f32,
            whole[1] as f32 / level.height() as f32,
        )
        .post_translate(-(x as f32), -(y as f32));
        let paint = Paint {
            shader: Pattern::new(source, SpreadMode::Pad, FilterQuality::Bilinear, 1.0, placed),
            anti_alias: false,
            ..Paint::default()
        };

        let mut tile = Pixmap::new(width, height).ok_or(Fault::Damaged)?;
        tile.fill(Color::WHITE);
        if let Some(covered) =
            Rect::from_xywh(-(x as f32), -(y as f32), whole[0] as f32, whole[1] as f32)
        {
            tile.fill_rect(covered, &paint, Transform::identity(), None);
        }
        for (pixel, [red, green, blue, _]) in into.pixels().zip(tile.data().as_chunks().0) {
            *pixel = [*blue, *green, *red];
        }
        Ok(())
    }

    /// At full resolution, with what `paint` adds.
    pub(crate) fn painted(
        &self,
        paint: impl FnOnce(&mut Pixmap) -> Result<()>,
    ) -> Result<DynamicImage> {
        let (width, height) = (self.whole().width(), self.whole().height());
        let canvas = IntSize::from_wh(width, height)
            .and_then(|size| Pixmap::from_vec(self.whole().as_bytes().into(), size));
        let mut canvas = canvas.ok_or(Fault::Damaged)?;
        paint(&mut canvas)?;
        RgbaImage::from_raw(width, height, canvas.take())
            .map(DynamicImage::from)
            .ok_or(Fault::Damaged)
    }

    /// Answers the ending of what it wrote.
    pub(crate) fn edit(
        &self,
        ImageEdit { crop, turns }: ImageEdit,
        to: &Path,
    ) -> Result<&'static str> {
        let [width, height] = self.size();
        let Area([left, top, right, bottom]) = crop.unwrap_or(Area([0.0, 0.0, width, height]));
        let [x, y] = [left.clamp(0.0, width - 1.0), top.clamp(0.0, height - 1.0)].map(f64::round);
        let mut image = self.whole().crop_imm(
            x as u32,
            y as u32,
            (right - x).round().max(1.0) as u32,
            (bottom - y).round().max(1.0) as u32,
        );
        image.apply_orientation(
            [
                Orientation::NoTransforms,
                Orientation::Rotate90,
                Orientation::Rotate180,
                Orientation::Rotate270,
            ][usize::from(turns % 4)],
        );
        save(&image, self.is_jpeg, to).map(|()| if self.is_jpeg { "jpg" } else { "png" })
    }
}

pub(crate) fn jpeg(image: &DynamicImage) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    JpegEncoder::new_with_quality(&mut bytes, JPEG_QUALITY).encode_image(&image.to_rgb8())?;
    Ok(bytes)
}

/// As PNG, unless it is to be a JPEG.
pub(crate) fn save(image: &DynamicImage, as_jpeg: bool, to: &Path) -> Result<()> {
    let mut file = BufWriter::new(File::create(to)?);
    match as_jpeg {
        true => file.write_all(&jpeg(image)?)?,
        false => image.to_rgb8().write_to(&mut file, ImageFormat::Png)?,
    }
    Ok(file.flush()?)
}
