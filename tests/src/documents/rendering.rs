//! The worker draws real files as Poppler does, and a bad file costs nothing but a message.

use std::process::Command;

use image::RgbImage;
use walkdown_documents::{Fault, Reader, Source};
use walkdown_model::Tile;

use crate::support::corpus;
use crate::support::pictures::{difference, poppler, turned_pages};
use crate::support::programs::{AREA, PUMP, Server, program};
use crate::support::usage::memory;

const TOLERANCE: f64 = 0.2;

fn reader() -> Reader {
    Reader::new(program("walkdown-cli"))
}

fn source(path: impl Into<std::path::PathBuf>) -> Source {
    let path = path.into();
    Source { password: path.ends_with("password-rc4.pdf").then(|| "openpassword".into()), path }
}

fn draw(
    reader: &Reader,
    source: &Source,
    page: u32,
    size: u32,
    part: Option<[u32; 4]>,
) -> RgbImage {
    let tile =
        Tile { file: [0; 32].map(|_| fastrand::u8(..)).into(), page, size, part, against: None };
    image::load_from_memory(&reader.draw(&tile, (source, None)).unwrap()).unwrap().into_rgb8()
}

fn corpus_files(folder: &str) -> Vec<Source> {
    let files: Vec<_> = std::fs::read_dir(corpus(folder))
        .unwrap()
        .map(|entry| source(entry.unwrap().path()))
        .collect();
    assert!(files.len() > 10);
    files
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs WALKDOWN_CORPUS")]
fn every_pdf_of_the_corpus_looks_as_it_does_in_poppler() {
    let (reader, mut apart) = (reader(), Vec::new());
    for file in corpus_files("pdf") {
        let count = reader.layout(&file).unwrap().pages.len() as u32;
        for page in (1..=count).step_by(count.div_ceil(4) as usize) {
            let theirs = poppler(&file.path, page, &["-scale-to", "1600", "-upw", "openpassword"]);
            let ours = draw(&reader, &file, page, 1600, None);
            assert!(
                ours.width().abs_diff(theirs.width()) <= 1
                    && ours.height().abs_diff(theirs.height()) <= 1,
                "{file:?}"
            );
            apart.push((
                difference(&ours, &theirs),
                page,
                file.path.file_name().unwrap().to_owned(),
            ));
        }
    }
    apart.retain(|(difference, ..)| *difference > TOLERANCE);
    assert!(apart.is_empty(), "{apart:#?}");

    // The measure does tell a page from the same page upside down.
    let drawing = draw(&reader, &source(corpus("pdf/pid-dexpi-c01-a1.pdf")), 1, 1600, None);
    assert!(difference(&drawing, &image::imageops::rotate180(&drawing)) > 1.5 * TOLERANCE);
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs WALKDOWN_CORPUS")]
fn every_photo_of_the_corpus_stands_upright_and_looks_as_its_pdf_does_in_poppler() {
    let (reader, folder) = (reader(), tempfile::tempdir().unwrap());
    let upright = image::open(corpus("photos/Landscape_1.jpg")).unwrap().into_rgb8();
    for file in corpus_files("photos") {
        let (ours, pdf) = (draw(&reader, &file, 1, 600, None), folder.path().join("photo.pdf"));
        reader
            .export(
                &file,
                walkdown_documents::Export {
                    marks: Vec::new(),
                    format: walkdown_documents::Format::Pdf,
                },
                &pdf,
            )
            .unwrap();
        assert!(difference(&ours, &poppler(&pdf, 1, &["-scale-to", "600"])) < 0.02, "{file:?}");
        if file.path.to_str().unwrap().contains("Landscape") {
            assert!(ours.width() > ours.height() && difference(&ours, &upright) < 0.02, "{file:?}");
        }
    }
}

#[test]
fn a_tile_is_that_part_of_the_whole_page() {
    let (reader, folder) = (reader(), tempfile::tempdir().unwrap());
    let (pdf, png) = (source(folder.path().join("pdf")), source(folder.path().join("png")));
    std::fs::write(&pdf.path, turned_pages("P-121")).unwrap();
    draw(&reader, &pdf, 1, 400, None).save_with_format(&png.path, image::ImageFormat::Png).unwrap();
    for file in [pdf, png] {
        let (whole, part) = (
            draw(&reader, &file, 1, 1200, None),
            draw(&reader, &file, 1, 1200, Some([250, 170, 200, 90])),
        );
        assert!(part.iter().any(|part| *part < 50));
        assert!(
            difference(&part, &image::imageops::crop_imm(&whole, 250, 170, 200, 90).to_image())
                < 0.01
        );
    }
}

#[test]
fn a_worker_that_has_died_is_replaced() {
    let (reader, file) = (reader(), tempfile::NamedTempFile::new().unwrap());
    std::fs::write(file.path(), turned_pages("P-121")).unwrap();
    let (file, layout) = (source(file.path()), reader.layout(&source(file.path())).unwrap());
    let first = reader.process().unwrap();
    assert!(
        Command::new("sh")
            .args(["-c", "kill -9 $0", &first.to_string()])
            .status()
            .unwrap()
            .success()
    );
    // The request that meets its end may fail, but not the next.
    assert!(matches!(reader.layout(&file), Ok(_) | Err(Fault::Stopped)));
    assert_eq!(reader.layout(&file).unwrap(), layout);
    assert_ne!(reader.process().unwrap(), first);
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs WALKDOWN_CORPUS")]
fn paging_through_the_manual_keeps_the_workers_memory_flat() {
    let (reader, manual) = (reader(), source(corpus("pdf/manual-epanet-2.2.pdf")));
    let layout = reader.layout(&manual).unwrap();
    assert!(
        layout.pages.len() == 190
            && layout.outline.iter().any(|heading| heading.level > 0 && heading.page > Some(100))
    );
    let peak_after = |pages: std::ops::RangeInclusive<u32>| {
        pages.for_each(|page| {
            drop(
                reader
                    .draw(
                        &Tile { file: [0; 32].into(), page, size: 900, part: None, against: None },
                        (&manual, None),
                    )
                    .unwrap(),
            )
        });
        memory(reader.process().unwrap(), "VmHWM").unwrap()
    };
    let (early, late) = (peak_after(1..=50), peak_after(51..=190));
    assert!(late < early + (10 << 20), "{early} and then {late}");
}

#[test]
fn a_truncated_empty_or_misnamed_file_says_what_is_wrong_with_it() {
    let server = Server::demo();
    let (ana, pdf, mut jpeg) =
        (server.device("ana", AREA), turned_pages("P-121"), std::io::Cursor::new(Vec::new()));
    RgbImage::from_fn(200, 200, |x, y| [x as u8, y as u8, (x * y) as u8].into())
        .write_to(&mut jpeg, image::ImageFormat::Jpeg)
        .unwrap();
    let (jpeg, mut damaged) = (jpeg.into_inner(), pdf.clone());
    damaged[20..pdf.len() - 10].fill(b'x');
    ana.attempt(&["attach", PUMP, &ana.file("empty.pdf", "")])
        .assert_fails(1, "empty.pdf is empty");
    for (name, bytes, words) in [
        ("cut.pdf", &pdf[..pdf.len() / 3], "cut.pdf is cut short"),
        ("cut.jpg", &jpeg[..jpeg.len() / 2], "cut.jpg is cut short"),
        ("damaged.pdf", &damaged, "damaged.pdf is damaged"),
        ("page.pdf", b"<html>Not found</html>", "page.pdf does not hold what its name says"),
        ("notes.txt", b"BMW", "notes.txt is neither a PDF nor an image"),
    ] {
        let document = ana.attach(PUMP, &ana.file(name, bytes));
        ana.attempt(&["export-pdf", &document, &ana.at("out.pdf")]).assert_fails(1, words);
    }
    // What a file is goes by its bytes.
    ana.run(&["export-pdf", &ana.attach(PUMP, &ana.file("photo.pdf", &jpeg)), &ana.at("out.pdf")]);
}

#[test]
#[cfg_attr(not(corpus), ignore = "needs WALKDOWN_CORPUS")]
fn the_tags_of_a_real_drawing_become_links_with_no_set_up() {
    let server = Server::empty();
    let register = "Name,Site,Code\nP4711,North,\nH1007,North,\nT-4750,North,\nP4711,South,\nSpare pump,South,P4712\n";
    server.admin.run(&[
        "import",
        &server.admin.file("plant.csv", register),
        "--name",
        "Name",
        "--group-by",
        "Site",
    ]);
    let ana = server.device("ana", "/");
    let drawing = ana.attach("/North", &corpus("pdf/pid-dexpi-c01-a1.pdf"));
    let links = ana.run(&["document", "links", &drawing]);
    for (tag, path) in [
        ("P4711", "/North/P4711"),
        ("H1007", "/North/H1007"),
        ("T4750", "/North/T-4750"),
        ("P4712", "/South/Spare pump"),
    ] {
        let link = links.as_array().unwrap().iter().find(|link| link["tag"] == tag).expect(tag);
        assert_eq!(link["objects"], serde_json::json!([ana.run(&["show", path])["id"]]));
        assert_eq!(ana.names(&["document", "drawings", path]), ["pid-dexpi-c01-a1.pdf"]);
    }
    assert!(ana.names(&["document", "drawings", "/South/P4711"]).is_empty());
}

#[test]
fn a_tablets_worker_thread_draws_what_the_process_does_and_outlasts_a_bad_file() {
    let folder = tempfile::tempdir().unwrap();
    let [good, bad] = [("good.pdf", turned_pages("")), ("bad.pdf", b"%PDF-1.7 no more".to_vec())]
        .map(|(name, bytes)| {
            std::fs::write(folder.path().join(name), bytes).unwrap();
            source(folder.path().join(name))
        });
    let expected = draw(&reader(), &good, 2, 400, None);
    for on_thread in [Reader::on_thread(), Reader::on_thread()] {
        assert_eq!(on_thread.layout(&bad), reader().layout(&bad));
        assert!(draw(&on_thread, &good, 2, 400, None) == expected);
        assert_eq!(on_thread.process(), None);
    }
}
