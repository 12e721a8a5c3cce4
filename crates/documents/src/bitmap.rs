//! Pixels on their way to the window. BMP costs nothing to write, and every web view reads it.

/// Blue, green, red and an unused byte for each pixel, from the top.
pub(crate) struct Bitmap {
    pub size: [u32; 2],
    pub pixels: Vec<u8>,
}

impl Bitmap {
    /// What only this one has turns blue, what only the old one has red, and the rest stays grey.
    pub(crate) fn over(mut self, old: Option<&Self>) -> Self {
        let grey = |pixel: &[u8]| {
            ((u16::from(pixel[0]) + u16::from(pixel[1]) + u16::from(pixel[2])) / 3) as u8
        };
        let mut before = old.into_iter().flat_map(|old| old.pixels.chunks_exact(4)).map(grey);
        for pixel in self.pixels.chunks_exact_mut(4) {
            let (new, old) = (grey(pixel), before.next().unwrap_or(u8::MAX));
            pixel[..3].copy_from_slice(&[old, new.min(old), new]);
        }
        self
    }

    pub(crate) fn into_bmp(self) -> Vec<u8> {
        const HEADER_BYTES: u32 = 54;
        const ONE_PLANE_OF_32_BITS: u32 = 1 | 32 << 16;
        let ([width, height], length) = (self.size, self.pixels.len() as u32);
        // A negative height says that the top row comes first.
        let header = [
            HEADER_BYTES + length,
            0,
            HEADER_BYTES,
            40,
            width,
            height.wrapping_neg(),
            ONE_PLANE_OF_32_BITS,
            0,
            length,
            0,
            0,
            0,
            0,
        ];
        [b"BM", header.map(u32::to_le_bytes).as_flattened(), &self.pixels].concat()
    }
}
