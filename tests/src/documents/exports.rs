//! Exports put the marks where they were drawn, in terms that other programs read.

use lopdf::{Document, decode_text_string};
use serde_json::json;

use super::rectangle;
use crate::support::corpus;
use crate::support::pictures::{difference, poppler, poppler_text, red_bounds, turned_pages};
use crate::support::programs::{AREA, Outcome, PUMP, Server};

#[test]
fn every_kind_is_a_standard_annotation_that_draws_itself_and_flattens_to_the_same() {
    let server = Server::demo();
    let (ana, original) = (server.device("ana", AREA), turned_pages("Original"));
    let document = ana.attach(PUMP, &ana.file("plan.pdf", &original));
    let kinds = [
        ("pen", "Ink"),
        ("highlighter", "Ink"),
        ("signature", "Ink"),
        ("line", "Line"),
        ("arrow", "Line"),
        ("distance", "Line"),
        ("rectangle", "Square"),
        ("cloud", "Square"),
        ("ellipse", "Circle"),
        ("text", "FreeText"),
        ("stamp", "Stamp"),
        ("note", "Text"),
    ];
    let words = "Ventil <ü> Жук Ωμ 阀门";
    let mark = |(index, (kind, _))| json!({ "page": 2, "kind": kind, "points": [[20, 10 + 30 * index], [200, 30 + 30 * index]], "text": words });
    ana.add_marks(&document, kinds.into_iter().enumerate().map(mark).collect());
    let [annotated, flat, unmarked] =
        ["annotated.pdf", "flat.pdf", "unmarked.pdf"].map(|name| ana.at(name));
    ana.run(&["export-pdf", &document, &annotated]);
    ana.run(&["export-pdf", &document, &flat, "--flatten"]);
    ana.attempt(&["export-pdf", &document, &flat]).assert_fails(1, "exists");
    ana.run(&["document", "save", &document, &unmarked]);
    assert!(std::fs::read(unmarked).unwrap() == original);

    let (pdf, page) = (Document::load(&annotated).unwrap(), poppler(&annotated, 2, &["-r", "72"]));
    let annotations = pdf.get_page_annotations(pdf.get_pages()[&2]).unwrap();
    assert_eq!(annotations.len(), kinds.len());
    for (index, (annotation, (kind, subtype))) in (0..).zip(annotations.iter().zip(kinds)) {
        assert_eq!(annotation.get(b"Subtype").unwrap().as_name().unwrap(), subtype.as_bytes());
        assert!(
            annotation.has(b"AP")
                && decode_text_string(annotation.get(b"T").unwrap()).unwrap() == "ana"
        );
        assert!(
            kind == "distance"
                || decode_text_string(annotation.get(b"Contents").unwrap()).unwrap() == words
        );
        let band = image::imageops::crop_imm(&page, 0, 12 + 30 * index, 300, 16).to_image();
        assert!(
            band.pixels().any(|pixel| pixel[0].saturating_sub(pixel[1]) > 40),
            "{kind} is not drawn"
        );
    }

    let flattened = Document::load(&flat).unwrap();
    assert!(flattened.get_page_annotations(flattened.get_pages()[&2]).unwrap().is_empty());
    assert!(difference(&page, &poppler(&flat, 2, &["-r", "72"])) < 0.1);
    let text = poppler_text(&flat);
    assert!(text.contains(words) && text.matches("Original").count() == 4, "{text}");
}

#[test]
fn a_note_stays_in_its_place_on_every_rotation() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let document = ana.attach(PUMP, &ana.file("plan.pdf", turned_pages("")));
    ana.add_marks(&document, (1..=4).map(|page| json!({ "page": page, "kind": "note", "points": [[40, 130]], "text": "Leak" })).collect());
    ana.run(&["export-pdf", &document, &ana.at("out.pdf")]);
    for page in 1..=4 {
        let found = red_bounds(&poppler(ana.at("out.pdf"), page, &["-r", "72"])).unwrap();
        assert!(
            found
                .iter()
                .zip([39.0, 129.0, 65.0, 155.0])
                .all(|(found, drawn)| (found - drawn).abs() <= 1.0),
            "{page}: {found:?}"
        );
    }
}

#[test]
fn letters_of_other_scripts_are_drawn_as_themselves() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let drawn = ["ЖЖ", "ГГ", "ΩΩ"].map(|text| {
        let (document, out) =
            (ana.attach(PUMP, &ana.file("plan.pdf", turned_pages(""))), ana.at(text));
        ana.add_marks(
            &document,
            json!([{ "page": 1, "kind": "text", "points": [[20, 20]], "width": 30, "text": text }]),
        );
        ana.run(&["export-pdf", &document, &out]);
        poppler(out, 1, &["-r", "36"])
    });
    // Letters that a font lacks would all be the same box.
    assert!(difference(&drawn[0], &drawn[1]) > 0.3 && difference(&drawn[1], &drawn[2]) > 0.3);
}

#[test]
fn a_faulty_list_of_marks_adds_none() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let document = ana.attach(PUMP, &ana.file("plan.pdf", turned_pages("")));
    let with = |key: &str, value| {
        let mut mark = rectangle(1, 10);
        mark[key] = value;
        mark
    };
    for (mark, words) in [
        (rectangle(5, 10), "no page 5"),
        (rectangle(1, 900), "off the page"),
        (with("color", json!("red")), "#rrggbb"),
        (with("kind", json!("blob")), "blob"),
        (with("points", json!([[1, 1]])), "Mark 2 of"),
    ] {
        let file = ana.file("marks.json", json!([rectangle(1, 10), mark]).to_string());
        ana.attempt(&["mark", "add", &document, "--file", &file]).assert_fails(1, words);
    }
    assert!(ana.marks(&document).is_empty());
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs WALKDOWN_CORPUS")]
fn every_pdf_of_the_corpus_takes_a_mark_and_keeps_its_own_looks_and_its_password() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let unlocked = |arguments: &[&str]| {
        assert_eq!(
            Outcome::of(ana.command(arguments).env("WALKDOWN_DOCUMENT_PASSWORD", "openpassword"))
                .stderr,
            ""
        )
    };
    let marks = ana.file("marks.json", json!([rectangle(1, 30)]).to_string());
    let files: Vec<_> = std::fs::read_dir(corpus("pdf")).unwrap().collect();
    assert!(files.len() > 10);
    for (index, entry) in files.into_iter().enumerate() {
        let path = entry.unwrap().path().to_str().unwrap().to_owned();
        let (document, out, is_locked) =
            (ana.attach(PUMP, &path), ana.at(&format!("{index}.pdf")), path.contains("password"));
        let run = |arguments: &[&str]| {
            if is_locked { unlocked(arguments) } else { drop(ana.run(arguments)) }
        };
        run(&["mark", "add", &document, "--file", &marks]);
        run(&[&["export-pdf", &document, &out], &["--flatten"][..index % 2]].concat());

        let [before, mut added] = [&path, &out].map(|pdf| {
            poppler(pdf, 1, &["-r", "72", "-W", "800", "-H", "800", "-upw", "openpassword"])
        });
        added.pixels_mut().zip(before.pixels()).for_each(|(pixel, before)| {
            *pixel = if pixel == before { [255; 3] } else { [255, 0, 0] }.into()
        });
        let changed = red_bounds(&added).expect(&path);
        assert!(
            changed
                .iter()
                .zip([29.0, 39.0, 131.0, 91.0])
                .all(|(found, drawn)| (found - drawn).abs() <= 1.0),
            "{path}: {changed:?}"
        );
        if is_locked {
            ana.attempt(&["export-pdf", &document, &ana.at("x")])
                .assert_fails(1, "needs a password");
            assert_eq!(poppler_text(&out), "");
        }
    }
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs WALKDOWN_CORPUS")]
fn a_photo_gives_its_position_and_exports_upright_at_full_resolution() {
    let server = Server::demo();
    let ana = server.device("ana", AREA);
    let position =
        ana.run(&["show", &ana.attach(PUMP, &corpus("photos/DSCN0010.jpg"))])["position"].clone();
    let [lat, lon] = ["lat", "lon"].map(|angle| position[angle].as_f64().unwrap());
    assert!((lat - 43.467448).abs() < 1e-5 && (lon - 11.885127).abs() < 1e-5, "{position}");

    let document = ana.attach(PUMP, &corpus("photos/Landscape_6.jpg"));
    ana.add_marks(&document, json!([rectangle(1, 1500)]));
    ana.run(&["export-pdf", &document, &ana.at("out.png")]);
    let exported = image::open(ana.at("out.png")).unwrap().into_rgb8();
    assert_eq!(exported.dimensions(), (1800, 1200));
    assert_eq!(exported.get_pixel(1550, 40).0, [255, 0, 0]);
}
