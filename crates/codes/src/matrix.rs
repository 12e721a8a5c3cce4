//! Two-dimensional codes. Their error correction vouches for them, so one reading is enough.

use image::GrayImage;
use rxing::aztec::AztecReader;
use rxing::common::{BitMatrix, DetectorRXingResult, GlobalHistogramBinarizer, HybridBinarizer};
use rxing::datamatrix::decoder::Decoder;
use rxing::datamatrix::detector::zxing_cpp_detector::detect;
use rxing::multi::MultipleBarcodeReader;
use rxing::pdf417::PDF417Reader;
use rxing::qrcode::QRCodeReader;
use rxing::qrcode::cpp_port::QrReader;
use rxing::{BarcodeFormat, Binarizer, BinaryBitmap, DecodeHints, Luma8Source, Reader};

use crate::{Code, Effort, attempt, bullseye, picture};

/// Views with more pixels are too slow to be enlarged or turned.
const HANDY: usize = 2_500_000;

pub(crate) fn find(levels: &[GrayImage], effort: Effort) -> Vec<Code> {
    let enlarged = (levels.first())
        .filter(|whole| effort == Effort::Thorough && whole.len() <= HANDY)
        .map(|whole| picture::scaled(whole, 2.0));
    levels.iter().chain(&enlarged).flat_map(|view| in_view(view, effort)).collect()
}

/// PDF417 is only found near the axes, and the other detectors get new chances too.
pub(crate) fn find_askew(levels: &[GrayImage]) -> Vec<Code> {
    // By the longer side, since a turned strip fills a square.
    let is_handy = |level: &&GrayImage| level.width().max(level.height()) as usize <= HANDY.isqrt();
    let Some(level) = levels.iter().find(is_handy) else { return Vec::new() };
    (1..9)
        .map(|step| in_view(&picture::turned(level, 10.0 * step as f32), Effort::Quick))
        .find(|codes| !codes.is_empty())
        .unwrap_or_default()
}

fn in_view(view: &GrayImage, effort: Effort) -> Vec<Code> {
    let mut codes = Vec::new();
    for view in [view, &picture::inverted(view)] {
        let Some(source) = source(view) else { continue };
        codes.extend(read(view, HybridBinarizer::new(source.clone()), effort));
        if effort == Effort::Thorough && view.len() <= HANDY {
            codes.extend(read(view, GlobalHistogramBinarizer::new(source), effort));
        }
    }
    codes
}

fn source(view: &GrayImage) -> Option<Luma8Source<'_>> {
    Luma8Source::new_with_slice(view, view.width(), view.height()).ok()
}

fn read(view: &GrayImage, binarizer: impl Binarizer, effort: Effort) -> Vec<Code> {
    let mut bitmap = BinaryBitmap::new(binarizer);
    if attempt(|| Some(bitmap.get_black_matrix())).is_none() {
        return Vec::new();
    }
    let hints = DecodeHints {
        TryHarder: Some(true),
        PossibleFormats: Some([BarcodeFormat::QR_CODE].into()),
        ..DecodeHints::default()
    };
    let mut codes = Vec::new();
    let mut add = |format, text: &str| codes.push(Code { format, text: text.into() });

    let mut found = attempt(|| QrReader.decode_multiple_with_hints(&mut bitmap, &hints).ok())
        .unwrap_or_default();
    if found.is_empty() && effort == Effort::Thorough {
        found.extend(attempt(|| QRCodeReader.decode_with_hints(&mut bitmap, &hints).ok()));
    }
    found.iter().for_each(|one| add("qr-code", one.getText()));

    let found = attempt(|| PDF417Reader.decode_multiple_with_hints(&mut bitmap, &hints).ok());
    found.iter().flatten().for_each(|one| add("pdf417", one.getText()));

    for centre in bullseye::centres(bitmap.get_black_matrix()) {
        let found = bullseye::MODULES.into_iter().find_map(|module| {
            let upright = bullseye::upright(view, centre, module);
            attempt(|| {
                AztecReader
                    .decode(&mut BinaryBitmap::new(HybridBinarizer::new(source(&upright)?)))
                    .ok()
            })
        });
        found.iter().for_each(|one| add("aztec", one.getText()));
    }

    while let Some(texts) = attempt(|| take_data_matrices(bitmap.get_black_matrix_mut())) {
        texts.iter().for_each(|text| add("data-matrix", text));
    }
    codes
}

/// The detector stops at the first symbol in each line, so those that were read are rubbed out.
fn take_data_matrices(matrix: &mut BitMatrix) -> Option<Vec<String>> {
    let (mut texts, before) = (Vec::new(), matrix.clone());
    for symbol in detect(matrix, true, true).ok()? {
        let Some(read) = attempt(|| Decoder::new().decode(symbol.getBits()).ok()) else { continue };
        texts.push(read.getText().into());
        let span = |of: fn(&rxing::Point) -> f32, side: u32| {
            let places = symbol.getPoints().iter().map(|corner| (of(corner) as u32).min(side - 1));
            places.clone().min().unwrap_or(0)..=places.max().unwrap_or(0)
        };
        for y in span(|corner| corner.y, matrix.height()) {
            span(|corner| corner.x, matrix.width()).for_each(|x| matrix.unset(x, y));
        }
    }
    (*matrix != before).then_some(texts)
}
