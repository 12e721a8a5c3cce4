//! The time to the first sharp view of a drawing, beside bare PDFium and Poppler in the same run.

use std::error::Error;
use std::process::{Command, Stdio};
use std::time::Instant;

use pdfium_render::prelude::*;
use walkdown_documents::{Reader, Source, library_path, serve_if_worker};
use walkdown_model::Tile;

const FILES: [&str; 2] = ["pid-dexpi-c01-a1.pdf", "schematic-a64-olinuxino.pdf"];
const WIDTH: u32 = 1600;
const ROUNDS: u8 = 15;

type Outcome<T = ()> = Result<T, Box<dyn Error>>;

fn milliseconds(work: impl FnOnce() -> Outcome) -> Outcome<f64> {
    let start = Instant::now();
    work().map(|()| start.elapsed().as_secs_f64() * 1000.0)
}

fn main() -> Outcome {
    serve_if_worker();
    let corpus = std::env::var("WALKDOWN_CORPUS").or(Err("WALKDOWN_CORPUS is not set"))?;
    let (pdfium, reader) = (
        Pdfium::new(Pdfium::bind_to_library(library_path().ok_or("PDFium is missing")?)?),
        Reader::default(),
    );
    for (index, name) in (0..).zip(FILES) {
        let mut times = [const { Vec::new() }; 3];
        for round in 0..ROUNDS {
            // A copy under a new name, so that no cache of ours knows it.
            let (copy, mut size) = (tempfile::NamedTempFile::new()?, [0; 2]);
            std::fs::copy(format!("{corpus}/pdf/{name}"), copy.path())?;
            times[0].push(milliseconds(|| {
                let source = Source { path: copy.path().into(), password: None };
                size = Tile::extent(
                    reader.layout(&source).map_err(|fault| fault.words(name).to_string())?.pages[0],
                    WIDTH,
                );
                let tile = Tile {
                    file: [round + ROUNDS * index; 32].into(),
                    page: 1,
                    size: WIDTH,
                    part: Some([0, 0, size[0], size[1]]),
                    against: None,
                };
                Ok(reader
                    .draw(&tile, (&source, None))
                    .map(drop)
                    .map_err(|fault| fault.words(name).to_string())?)
            })?);
            times[1].push(milliseconds(|| {
                let config = PdfRenderConfig::new()
                    .set_fixed_size(size[0].cast_signed(), size[1].cast_signed())
                    .set_format(PdfBitmapFormat::BGRx)
                    .set_reverse_byte_order(false);
                Ok(pdfium
                    .load_pdf_from_file(copy.path(), None)?
                    .pages()
                    .get(0)?
                    .render_with_config(&config)
                    .map(drop)?)
            })?);
            times[2].push(milliseconds(|| {
                let mut poppler = Command::new("pdftoppm");
                poppler
                    .args(["-cropbox", "-l", "1", "-scale-to", &size[0].max(size[1]).to_string()])
                    .arg(copy.path())
                    .stdout(Stdio::null());
                Ok(poppler.status()?.success().then_some(()).ok_or("pdftoppm failed")?)
            })?);
        }
        let [ours, bare, poppler] = times.map(|mut times| {
            times.sort_by(f64::total_cmp);
            times[times.len() / 2]
        });
        println!(
            "{name}: {ours:.0} ms, {:.2} times bare PDFium ({bare:.0} ms), {:.2} times pdftoppm ({poppler:.0} ms)",
            ours / bare,
            ours / poppler
        );
    }
    Ok(())
}
