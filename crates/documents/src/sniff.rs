//! Tells what a file is by its bytes. Its name says nothing.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom};
use std::path::Path;

use image::ImageFormat;

use crate::{Fault, Result};

/// Readers of PDF look this far for its first and its last line.
const MARGIN: u64 = 2048;

pub(crate) enum Kind {
    Pdf { is_whole: bool },
    Image(ImageFormat),
}

pub(crate) fn sniff(path: &Path) -> Result<Kind> {
    let (mut file, mut head, mut tail) = (File::open(path)?, Vec::new(), Vec::new());
    (&file).take(MARGIN).read_to_end(&mut head)?;
    let has = |bytes: &[u8], sign: &[u8]| bytes.windows(sign.len()).any(|found| found == sign);
    // Text that starts with “BM” is no bitmap.
    let is_sound = |format: &ImageFormat| {
        format.reading_enabled() && (*format != ImageFormat::Bmp || head.contains(&0))
    };
    match image::guess_format(&head).ok().filter(is_sound) {
        Some(format) => Ok(Kind::Image(format)),
        None if has(&head, b"%PDF-") => {
            file.seek(SeekFrom::Start(file.metadata()?.len().saturating_sub(MARGIN)))?;
            file.read_to_end(&mut tail)?;
            Ok(Kind::Pdf { is_whole: has(&tail, b"%%EOF") })
        }
        None if head.is_empty() => Err(Fault::Empty),
        None => Err(Fault::NotViewable),
    }
}

/// Whether a JPEG's scan comes to its end. A decoder would fill what is missing with grey.
pub(crate) fn is_whole_jpeg(bytes: &[u8]) -> bool {
    const START_OF_SCAN: u8 = 0xda;
    let mut rest = bytes.get(2..).unwrap_or_default();
    while let [0xff, marker, high, low, ..] = *rest
        && marker != START_OF_SCAN
    {
        let length =
            if marker == 0xff { 1 } else { 2 + usize::from(u16::from_be_bytes([high, low])) };
        rest = rest.get(length..).unwrap_or_default();
    }
    rest.windows(2).rev().any(|pair| pair == [0xff, 0xd9])
}
