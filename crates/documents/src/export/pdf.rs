//! Adds marks to the pages of a PDF. An image becomes a PDF of one page first.

use std::collections::BTreeMap;
use std::io::{BufWriter, Write};
use std::path::Path;

use lopdf::{Dictionary, Document, LoadOptions, Object, ObjectId, Stream, dictionary};
use resvg::tiny_skia::Transform;

use super::annotation::Placed;
use crate::pdf::{Pdf, to_file};
use crate::photo::{self, Photo};
use crate::worker::Opened;
use crate::{Export, Fault, Format, Result, Source};

pub(super) fn write(
    opened: &mut Opened,
    source: &Source,
    export: &Export,
    to: &Path,
) -> Result<()> {
    let mut document = match opened {
        Opened::Pdf(pdf) => load(pdf, source)?,
        Opened::Photo(photo) => page_of(photo)?,
    };
    let (pages, is_flat, mut by_page) =
        (document.get_pages(), export.format == Format::FlatPdf, BTreeMap::<_, Vec<_>>::new());
    export
        .marks
        .iter()
        .for_each(|signed| by_page.entry(signed.mark.page).or_default().push(signed));
    for (number, marks) in by_page {
        // A mark that was made through the API may name a page that the file lacks.
        let Some(&page) = pages.get(&number) else { continue };
        let to_file = match opened {
            Opened::Pdf(pdf) => to_file(pdf.page(number)?)?,
            Opened::Photo(photo) => {
                Transform::from_row(1.0, 0.0, 0.0, -1.0, 0.0, photo.size()[1] as f32)
            }
        };
        let (size, mut added) = (opened.size_of(number)?, Vec::new());
        for signed in marks {
            let placed = Placed::new(signed, to_file, is_flat.then_some(size))?;
            let form = document.add_object(placed.appearance()?);
            added.push(if is_flat {
                form
            } else {
                document.add_object(placed.annotation(page, form))
            });
        }
        if is_flat {
            draw_onto(&mut document, page, added)
        } else {
            annotate(&mut document, page, added)
        }?;
    }
    // A file that needed a password still does.
    if let Some(state) = document.encryption_state.take() {
        document.encrypt(&state)?;
    }
    let mut file = BufWriter::new(std::fs::File::create(to)?);
    document.save_to(&mut file)?;
    Ok(file.flush()?)
}

/// PDFium mends more than lopdf does, so its copy is the second try.
fn load(pdf: &Pdf, source: &Source) -> Result<Document> {
    let read = |bytes: Vec<u8>| {
        let options = LoadOptions { password: source.password.clone(), ..LoadOptions::default() };
        Document::load_mem_with_options(&bytes, options)
            .ok()
            .filter(|read| read.get_pages().len() == pdf.page_count() as usize)
    };
    read(std::fs::read(&source.path)?)
        .or_else(|| read(pdf.document.save_to_bytes().ok()?))
        .ok_or(Fault::Damaged)
}

/// One point for each pixel.
fn page_of(photo: &Photo) -> Result<Document> {
    let (image, mut document) = (photo.whole(), Document::with_version("1.7"));
    let (width, height) = (image.width(), image.height());
    let about = dictionary! { "Type" => "XObject", "Subtype" => "Image", "Width" => width, "Height" => height, "ColorSpace" => "DeviceRGB", "BitsPerComponent" => 8 };
    let mut picture = Stream::new(
        about,
        if photo.is_jpeg { photo::jpeg(image)? } else { image.to_rgb8().into_raw() },
    );
    if photo.is_jpeg {
        picture.dict.set("Filter", "DCTDecode")
    } else {
        picture.compress()?
    }

    let (picture, pages) = (document.add_object(picture), document.new_object_id());
    let contents = content(&mut document, format!("{width} 0 0 {height} 0 0 cm /Picture Do"));
    let page = document.add_object(dictionary! {
        "Type" => "Page",
        "Parent" => pages,
        "MediaBox" => [0, 0, width, height].map(Object::from).to_vec(),
        "Resources" => dictionary! { "XObject" => dictionary! { "Picture" => picture } },
        "Contents" => contents,
    });
    document.set_object(
        pages,
        dictionary! { "Type" => "Pages", "Kids" => vec![page.into()], "Count" => 1 },
    );
    let root = document.add_object(dictionary! { "Type" => "Catalog", "Pages" => pages });
    document.trailer.set("Root", root);
    Ok(document)
}

fn content(document: &mut Document, text: String) -> ObjectId {
    document.add_object(Stream::new(Dictionary::new(), text.into_bytes()))
}

fn annotate(document: &mut Document, page: ObjectId, annotations: Vec<ObjectId>) -> Result<()> {
    let before = document
        .get_dictionary(page)?
        .get_deref(b"Annots", document)
        .and_then(Object::as_array)
        .cloned();
    let all: Vec<_> = before
        .unwrap_or_default()
        .into_iter()
        .chain(annotations.into_iter().map(Object::from))
        .collect();
    document.get_dictionary_mut(page)?.set("Annots", all);
    Ok(())
}

fn draw_onto(document: &mut Document, page: ObjectId, forms: Vec<ObjectId>) -> Result<()> {
    // The page gets resources of its own, which it may have inherited or shared until now.
    let within = |of: &'_ Dictionary, key: &[u8]| {
        of.get_deref(key, document).and_then(Object::as_dict).ok().cloned()
    };
    let lineage = std::iter::successors(document.get_dictionary(page).ok().cloned(), |node| {
        within(node, b"Parent")
    });
    let mut resources =
        lineage.take(64).find_map(|node| within(&node, b"Resources")).unwrap_or_default();
    let (mut named, mut calls) =
        (within(&resources, b"XObject").unwrap_or_default(), String::from("\nQ"));
    for form in forms {
        let name = format!("WalkdownMark{}", form.0);
        calls += &format!(" /{name} Do");
        named.set(name, form);
    }
    resources.set("XObject", named);

    // What the page leaves in the graphics state must not move the marks.
    let (own, first, last) = (
        document.get_page_contents(page),
        content(document, "q\n".into()),
        content(document, calls),
    );
    let contents: Vec<_> = [first].into_iter().chain(own).chain([last]).map(Object::from).collect();
    let page = document.get_dictionary_mut(page)?;
    page.set("Resources", resources);
    page.set("Contents", contents);
    Ok(())
}
