//! Reading drawn nameplates with the real Tesseract.

use image::codecs::jpeg::JpegEncoder;
use image::imageops::{crop_imm, invert, replace, rotate270};
use image::{GrayImage, ImageEncoder, ImageFormat, Luma};
use walkdown_codes::{read_text, text_reader};
use walkdown_print::{Label, LabelSize, label_sheets};

use super::{file, page, photographed};

/// The text of a large label, which is 70 mm wide.
pub fn plate(dpi: u32) -> GrayImage {
    let lines = vec!["Serial 48213977".into(), "400 V 50 Hz".into()];
    let label = Label { code: "1".into(), title: "PUMP P-4732".into(), lines };
    let sheet = page(&label_sheets("", &[label], LabelSize::Large).unwrap(), 1, dpi);
    let [x, y, width, height] = [22, 71, 70, 28].map(|millimetres| millimetres * dpi * 10 / 254);
    crop_imm(&sheet, x, y, width, height).to_image()
}

fn assert_read(image_file: &[u8]) {
    let text = read_text(image_file).unwrap();
    assert!(["P-4732", "48213977", "400"].iter().all(|word| text.contains(word)), "{text:?}");
}

#[test]
fn the_text_reader_tells_its_version() {
    assert!(text_reader().unwrap().starts_with(|first: char| first.is_ascii_digit()));
}

#[test]
fn plates_are_read_dark_on_light_and_light_on_dark_in_small_and_large_photos() {
    for (dpi, [width, height], wall) in [(90, [320, 200], 60), (400, [4000, 3000], 170)] {
        let mut plate = plate(dpi);
        for _ in 0..2 {
            let mut photo = GrayImage::from_pixel(width, height, Luma([wall]));
            replace(&mut photo, &plate, (width / 8).into(), (height / 4).into());
            assert_read(&file(photographed(photo), ImageFormat::Jpeg));
            invert(&mut plate);
        }
    }
}

#[test]
fn a_photo_is_turned_upright_as_its_exif_data_says() {
    let (sideways, mut jpeg) = (rotate270(&plate(200)), Vec::new());
    let mut encoder = JpegEncoder::new(&mut jpeg);
    // One entry: the orientation is 6.
    let exif = b"MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
    encoder.set_exif_metadata(exif.into()).unwrap();
    encoder.encode_image(&sideways).unwrap();
    assert_read(&jpeg);
}

#[test]
fn a_bare_wall_has_no_text() {
    for side in [1, 600] {
        let wall = photographed(GrayImage::from_pixel(side, side, Luma([200])));
        assert_eq!(read_text(&file(wall, ImageFormat::Jpeg)), Ok(String::new()));
    }
}
