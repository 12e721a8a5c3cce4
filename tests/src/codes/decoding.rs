//! Finding codes in real photos and in drawn ones.

use std::path::PathBuf;

use image::imageops::{interpolate_bilinear, invert, replace};
use image::{DynamicImage, GrayImage, ImageFormat, Luma, Rgba, RgbaImage};
use rxing::{BarcodeFormat, EncodeHints, MultiFormatWriter, Writer};
use walkdown_codes::{Code, Effort, decode};

use super::{file, photographed};
use crate::support::corpus;

const SAMPLES: [(BarcodeFormat, &str, &str); 9] = [
    (BarcodeFormat::QR_CODE, "qr-code", "walkdown://object/P-101"),
    (BarcodeFormat::DATA_MATRIX, "data-matrix", "Valve V-2040"),
    (BarcodeFormat::AZTEC, "aztec", "Heat exchanger E-310, bundle 2"),
    (BarcodeFormat::PDF_417, "pdf417", "Motor M-77, 15 kW"),
    (BarcodeFormat::CODE_128, "code-128", "FT-4711/b"),
    (BarcodeFormat::CODE_39, "code-39", "TK-12"),
    (BarcodeFormat::EAN_13, "ean-13", "4012345678901"),
    (BarcodeFormat::EAN_8, "ean-8", "40123455"),
    (BarcodeFormat::UPC_A, "upc-a", "012345678905"),
];

/// With modules of `module` pixels, and its quiet zone.
pub fn symbol(format: BarcodeFormat, text: &str, module: u32) -> GrayImage {
    let hints = EncodeHints { Margin: Some("0".into()), ..EncodeHints::default() };
    let bits = MultiFormatWriter.encode_with_hints(text, &format, 0, 0, &hints).unwrap();
    let tall = if bits.height() == 1 { 36 } else { 1 };
    let ink = GrayImage::from_fn(bits.width() * module, bits.height() * module * tall, |x, y| {
        Luma([if bits.get(x / module, y / module / tall) { 0 } else { 255 }])
    });
    let mut symbol = white(ink.width() + 20 * module, ink.height() + 20 * module);
    replace(&mut symbol, &ink, (10 * module).into(), (10 * module).into());
    symbol
}

fn white(width: u32, height: u32) -> GrayImage {
    GrayImage::from_pixel(width, height, Luma([255]))
}

/// A camera's frame, with the symbol off its centre.
pub fn frame(symbol: &GrayImage, degrees: f32) -> GrayImage {
    let (sin, cos) = degrees.to_radians().sin_cos();
    let (width, height) = (symbol.width() as f32, symbol.height() as f32);
    GrayImage::from_fn(1280, 720, |x, y| {
        let (x, y) = (x as f32 - 420.0, y as f32 - 330.0);
        let (x, y) = (x * cos - y * sin + width / 2.0, x * sin + y * cos + height / 2.0);
        interpolate_bilinear(symbol, x, y).unwrap_or(Luma([255]))
    })
}

fn found(picture: GrayImage, effort: Effort) -> Vec<Code> {
    decode(&file(picture, ImageFormat::Jpeg), effort).unwrap()
}

fn code(format: &'static str, text: &str) -> Code {
    Code { format, text: text.into() }
}

fn pictures(folder: &str) -> Vec<PathBuf> {
    let paths = std::fs::read_dir(corpus(folder)).unwrap().map(|entry| entry.unwrap().path());
    paths.filter(|path| ImageFormat::from_path(path).is_ok()).collect()
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs WALKDOWN_CORPUS")]
fn real_barcodes_are_read_and_none_wrongly() {
    for (effort, fewest) in [(Effort::Thorough, 56), (Effort::Quick, 50)] {
        let (all, mut missed) = (pictures("barcodes"), Vec::new());
        for path in &all {
            let expected = std::fs::read_to_string(path.with_extension("txt")).unwrap();
            match &decode(&std::fs::read(path).unwrap(), effort).unwrap()[..] {
                [] => missed.push(path),
                [code] if code.text == expected => {}
                wrong => panic!("{path:?}: {wrong:?}"),
            }
        }
        assert!(all.len() - missed.len() >= fewest, "{effort:?} missed {missed:?}");
    }
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs WALKDOWN_CORPUS")]
fn photos_of_other_things_hold_no_code() {
    let photos = pictures("photos");
    assert!(!photos.is_empty());
    for path in photos {
        let codes = decode(&std::fs::read(&path).unwrap(), Effort::Thorough);
        assert_eq!(codes, Ok(Vec::new()), "{path:?}");
    }
}

#[test]
fn every_format_is_read_in_a_camera_frame_upright_turned_and_inverted() {
    for (format, name, text) in SAMPLES {
        for (degrees, is_inverted) in [(0.0, false), (90.0, true), (180.0, false), (270.0, false)] {
            let mut picture = frame(&symbol(format, text, 3), degrees);
            if is_inverted {
                invert(&mut picture);
            }
            let codes = found(photographed(picture), Effort::Quick);
            assert_eq!(codes, [code(name, text)], "{degrees}°");
        }
    }
}

#[test]
fn every_format_is_read_askew() {
    for (format, name, text) in SAMPLES {
        for degrees in [23.0, 135.0] {
            let picture = photographed(frame(&symbol(format, text, 4), degrees));
            assert_eq!(found(picture, Effort::Thorough), [code(name, text)], "{degrees}°");
        }
    }
}

#[test]
fn a_sheet_gives_each_of_its_codes_once() {
    let (mut sheet, mut expected) = (white(1800, 1700), Vec::new());
    for (row, (format, name, _)) in (0..).zip(&SAMPLES[..6]) {
        for (column, number) in (0..).zip([1, 2, 1]) {
            let text = format!("P-{row}{number}");
            replace(&mut sheet, &symbol(*format, &text, 3), 600 * column, 280 * row);
            expected.extend((column < 2).then(|| code(name, &text)));
        }
    }
    let mut codes = found(sheet, Effort::Thorough);
    codes.sort();
    expected.sort();
    assert_eq!(codes, expected);
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs WALKDOWN_CORPUS")]
fn small_codes_are_found_in_a_photo_of_twelve_megapixels() {
    let scene = image::open(corpus("photos/Landscape_1.jpg")).unwrap();
    let mut photo = scene.resize_exact(4000, 3000, image::imageops::Triangle).into_luma8();
    for (place, (format, _, text)) in (0..).zip(SAMPLES) {
        replace(&mut photo, &symbol(format, text, 3), 201 + 370 * place, 2603 - 290 * place);
    }
    let mut codes = found(photographed(photo), Effort::Thorough);
    let mut expected = SAMPLES.map(|(_, name, text)| code(name, text));
    codes.sort();
    expected.sort();
    assert_eq!(codes, expected);
}

#[test]
fn every_kind_of_file_is_read_and_transparency_lies_on_white() {
    use ImageFormat::*;
    let (picture, expected) = (symbol(BarcodeFormat::QR_CODE, "P-1", 4), [code("qr-code", "P-1")]);
    for format in [Png, Jpeg, WebP, Bmp, Gif, Tiff] {
        let saved = file(DynamicImage::from(picture.clone()).into_rgb8(), format);
        assert_eq!(decode(&saved, Effort::Quick).unwrap(), expected, "{format:?}");
    }
    let ink = RgbaImage::from_fn(picture.width(), picture.height(), |x, y| {
        Rgba([0, 0, 0, 255 - picture[(x, y)][0]])
    });
    assert_eq!(decode(&file(ink, Png), Effort::Quick).unwrap(), expected);
}

#[test]
fn blank_and_odd_pictures_hold_no_code() {
    let mut random = fastrand::Rng::with_seed(2);
    for (width, height) in [(1, 1), (1, 3000), (3000, 2), (39, 41), (400, 300)] {
        let noise = GrayImage::from_fn(width, height, |_, _| Luma([random.u8(..)]));
        let squares =
            GrayImage::from_fn(width, height, |x, y| Luma([(x / 3 + y / 3) as u8 % 2 * 255]));
        for picture in [white(width, height), noise, squares] {
            assert_eq!(found(picture, Effort::Thorough), []);
        }
    }
}

#[test]
fn a_file_that_cannot_be_read_says_why() {
    let why = |bytes: &[u8]| decode(bytes, Effort::Thorough).unwrap_err().to_string();
    assert!(why(b"").contains("not a picture") && why(b"%PDF-1.7").contains("not a picture"));
    let whole = file(symbol(BarcodeFormat::QR_CODE, "P-1", 4), ImageFormat::Png);
    assert!(why(&whole[..whole.len() / 2]).contains("cut short"));
    // Only the header claims this size.
    let mut huge = file(white(1, 1), ImageFormat::Bmp);
    huge[18..26].copy_from_slice(&[20_000u32, 10_001].map(u32::to_le_bytes).concat());
    assert!(why(&huge).contains("more than 200 million pixels"), "{}", why(&huge));
}
