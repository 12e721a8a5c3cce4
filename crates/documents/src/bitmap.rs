//! Pixels on their way to the window. BMP costs nothing to write, and every web view reads it.

use walkdown_model::Tile;

use crate::{Fault, Result};

const HEADER_BYTES: usize = 54;

/// A BMP file that is drawn into in place. Moving its bytes costs as much as drawing a P&ID does, so
/// it has no alpha, and one buffer serves tile after tile.
#[derive(Default)]
pub(crate) struct Bitmap {
    file: Vec<u8>,
    width: usize,
}

impl Bitmap {
    /// Starts a white picture.
    pub(crate) fn clear(&mut self, [width, height]: [u32; 2]) {
        const ONE_PLANE_OF_24_BITS: u32 = 1 | 24 << 16;
        self.width = width as usize;
        let (start, length) = (HEADER_BYTES as u32, self.stride() as u32 * height);
        // A negative height says that the top row comes first.
        let header = [
            start + length,
            0,
            start,
            40,
            width,
            height.wrapping_neg(),
            ONE_PLANE_OF_24_BITS,
            0,
            length,
            0,
            0,
            0,
            0,
        ];
        self.file.clear();
        self.file.extend(b"BM".iter().chain(header.map(u32::to_le_bytes).as_flattened()));
        self.file.resize(HEADER_BYTES + length as usize, u8::MAX);
    }

    /// The rows, each filled up to a multiple of four bytes.
    pub(crate) fn rows(&mut self) -> &mut [u8] {
        &mut self.file[HEADER_BYTES..]
    }

    /// Blue, green and red of each.
    pub(crate) fn pixels(&mut self) -> impl Iterator<Item = &mut [u8; 3]> {
        let (stride, width) = (self.stride(), self.width);
        self.rows().chunks_exact_mut(stride).flat_map(move |row| row[..3 * width].as_chunks_mut().0)
    }

    /// What only this one has turns blue, what only the old one has red, and the rest stays grey.
    pub(crate) fn lay_over(&mut self, old: &mut Self) {
        let grey = |pixel: &[u8; 3]| (pixel.iter().copied().map(u16::from).sum::<u16>() / 3) as u8;
        for (pixel, before) in self.pixels().zip(old.pixels()) {
            let (new, old) = (grey(pixel), grey(before));
            *pixel = [old, new.min(old), new];
        }
    }

    /// Drawings are mostly white, and packing them is quicker than sending them through a pipe.
    pub(crate) fn packed(&self) -> Result<Vec<u8>> {
        Ok(zstd::bulk::compress(&self.file, -5)?)
    }

    pub(crate) fn unpack(packed: &[u8]) -> Result<Vec<u8>> {
        let size = zstd::zstd_safe::get_frame_content_size(packed)
            .ok()
            .flatten()
            .filter(|size| *size <= 8 * u64::from(Tile::MAX_PIXELS));
        Ok(zstd::bulk::decompress(packed, size.ok_or(Fault::Stopped)? as usize)?)
    }

    pub(crate) fn size(&self) -> [u32; 2] {
        [self.width as u32, ((self.file.len() - HEADER_BYTES) / self.stride()) as u32]
    }

    fn stride(&self) -> usize {
        (3 * self.width).next_multiple_of(4)
    }
}
