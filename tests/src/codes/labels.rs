//! Sheets of labels, as Poppler draws and reads them.

use std::collections::BTreeSet;

use image::ImageFormat;
use walkdown_codes::{Effort, decode};
use walkdown_print::{Label, LabelSize, MAX_LABELS, label_sheets};

use super::{file, page};
use crate::support::pictures::{composed_text, inspect};

fn label(code: &str, title: &str, lines: &[&str]) -> Label {
    let lines = lines.iter().map(|line| line.to_string()).collect();
    Label { code: code.into(), title: title.into(), lines }
}

fn labels(count: usize) -> Vec<Label> {
    let special = [
        label(
            "<UBIK><LLA>48.2;16.3;1.5</LLA></UBIK>",
            "Stairwell B",
            &["48.2° N, 16.3° E", "1.5 m"],
        ),
        label("Kühler Ø 25 – żółć", "Kühler Süd", &["Čerpadlo, Насос, Αντλία"]),
        label("给水泵 7", "给水泵 7", &["一号锅炉房", "مضخة مياه 12"]),
        label("1", "<b>(A) \\ &amp;", &[]),
        label(&"0123456789abcdef".repeat(15), "Long code", &["", "After a blank line"]),
    ];
    let pump = |number: usize| {
        let code = format!("walkdown://object/3f2b8c1e-7a4d-4e9b-b6c5-{:012x}", number * 7919);
        label(
            &code,
            &format!("P-{number}"),
            &["Feed water pump", "Plant North › Boiler house › Level 2"],
        )
    };
    special.into_iter().chain((101..).map(pump)).take(count).collect()
}

#[test]
fn every_printed_label_is_scanned_again_exactly() {
    for (size, on_sheet, dpi) in [(LabelSize::Small, 24, 200), (LabelSize::Large, 6, 110)] {
        let labels = labels(on_sheet + 2);
        let pdf = label_sheets("Boiler house", &labels, size).unwrap();
        for (number, sheet) in (1..).zip(labels.chunks(on_sheet)) {
            let codes = decode(&file(page(&pdf, number, dpi), ImageFormat::Png), Effort::Thorough);
            let scanned: BTreeSet<_> = codes.unwrap().into_iter().map(|code| code.text).collect();
            assert_eq!(scanned, sheet.iter().map(|label| label.code.clone()).collect(), "{size:?}");
        }
    }
}

#[test]
fn titles_are_real_text_in_embedded_subsets_and_codes_are_no_pictures() {
    for size in [LabelSize::Small, LabelSize::Large] {
        let labels = labels(8);
        let pdf = label_sheets("Boiler house", &labels, size).unwrap();
        let text = composed_text(&pdf).replace([' ', '\n'], "");
        for shown in labels.iter().map(|label| &label.title).chain(&labels[1].lines) {
            assert!(text.contains(&shown.replace(' ', "")), "{shown} in {text}");
        }
        let rows = |program, options: &[&str]| {
            let table = String::from_utf8(inspect(program, options, &pdf)).unwrap();
            table.lines().skip(2).map(String::from).collect::<Vec<_>>()
        };
        let fonts = rows("pdffonts", &[]);
        assert!(fonts.len() > 2, "no font of the system has Chinese: {fonts:?}");
        assert!(fonts.iter().all(|font| font.contains("yes yes yes")), "{fonts:?}");
        assert_eq!(rows("pdfimages", &["-list"]), [""; 0]);
    }
}

#[test]
fn long_text_is_shortened_and_all_ink_keeps_from_the_edges_of_its_label() {
    let (words, piled) =
        ("Condensate return pump ".repeat(30), format!("A{}", "\u{30a}".repeat(60)));
    let crowded = label("1", &words, &[&"W".repeat(500), &words, &piled, "Fourth"]);
    let pdf = label_sheets("", &vec![crowded; 24], LabelSize::Small).unwrap();
    let text = composed_text(&pdf);
    assert_eq!(text.matches('…').count(), 3 * 24);
    assert!(!text.contains("Fourth"));
    // At five pixels to the millimetre.
    for (x, y, _) in page(&pdf, 1, 127).enumerate_pixels().filter(|(.., pixel)| pixel[0] < 128) {
        let (x, y) = ((x as f32 / 5.0) % 70.0, (y as f32 / 5.0 - 0.5) % 37.0);
        assert!((4.5..65.5).contains(&x) && (4.5..32.5).contains(&y), "ink at {x}, {y} mm");
    }
}

#[test]
fn what_cannot_be_printed_is_refused_with_its_reason() {
    let why =
        |labels: &[Label]| label_sheets("", labels, LabelSize::Small).unwrap_err().to_string();
    assert!(why(&[]).contains("no labels"));
    assert!(why(&labels(MAX_LABELS + 1)).contains("At most 10000 labels"));
    assert!(why(&[label("", "P-1", &[])]).contains("“P-1” has no code"));
    let long = [label(&"x".repeat(288), "P-1", &[])];
    assert!(why(&long).contains("“P-1” is too long"));
    assert!(label_sheets("", &long, LabelSize::Large).is_ok());
}
