//! Lines and text on the pages of the demo's PDFs, measured in points from the top left.

use pdf_writer::{Content, Name, Pdf, Rect, Ref, Str, TextStr};

type At = (f32, f32);

const FONTS: [(Name, Name); 2] =
    [(Name(b"Plain"), Name(b"Helvetica")), (Name(b"Bold"), Name(b"Helvetica-Bold"))];

pub(super) struct Sheet {
    size: At,
    /// Its entry in the outline.
    title: String,
    content: Content,
}

impl Sheet {
    pub(super) fn new(title: &str, size: At) -> Self {
        let mut content = Content::new();
        content.transform([1.0, 0.0, 0.0, -1.0, 0.0, size.1]);
        Self { size, title: title.into(), content }
    }

    pub(super) fn line(&mut self, width: f32, points: &[At]) {
        self.trace(width, points).stroke();
    }

    pub(super) fn road(&mut self, width: f32, points: &[At]) {
        self.content.set_stroke_gray(0.85);
        self.line(width, points);
        self.content.set_stroke_gray(0.0);
    }

    /// Closed, and white inside, so that it hides the pipe that it stands on.
    pub(super) fn shape(&mut self, points: &[At]) {
        self.trace(1.0, points).close_fill_nonzero_and_stroke();
    }

    pub(super) fn circle(&mut self, (x, y): At, radius: f32) {
        let turns = (0..72u8).map(|step| (f32::from(step) * 5.0).to_radians());
        self.shape(
            &turns
                .map(|turn| (x + radius * turn.cos(), y + radius * turn.sin()))
                .collect::<Vec<_>>(),
        );
    }

    /// `text` is ASCII, and starts at `at` on its baseline.
    pub(super) fn text(&mut self, (x, y): At, size: f32, is_bold: bool, text: &str) {
        self.content.set_fill_gray(0.0).begin_text().set_font(FONTS[usize::from(is_bold)].0, size);
        self.content
            .set_text_matrix([1.0, 0.0, 0.0, -1.0, x, y])
            .show(Str(text.as_bytes()))
            .end_text();
    }

    pub(super) fn centred(&mut self, (x, y): At, size: f32, text: &str) {
        self.text((x - text.len() as f32 * size * 0.28, y), size, false, text);
    }

    fn trace(&mut self, width: f32, points: &[At]) -> &mut Content {
        self.content.set_line_width(width).set_fill_gray(1.0).move_to(points[0].0, points[0].1);
        points[1..].iter().fold(&mut self.content, |content, (x, y)| content.line_to(*x, *y))
    }
}

pub(super) fn bind(sheets: Vec<Sheet>) -> Vec<u8> {
    let [catalog, tree, outline, plain, bold] = [1, 2, 3, 4, 5].map(Ref::new);
    let (count, mut pdf) = (sheets.len() as i32, Pdf::new());
    let [page, stream, heading] =
        [6, 7, 8].map(|first| move |index: i32| Ref::new(first + 3 * index));
    pdf.catalog(catalog).pages(tree).outlines(outline);
    pdf.pages(tree).kids((0..count).map(page)).count(count);
    pdf.outline(outline).first(heading(0)).last(heading(count - 1)).count(count);
    pdf.type1_font(plain).base_font(FONTS[0].1).encoding_predefined(Name(b"WinAnsiEncoding"));
    pdf.type1_font(bold).base_font(FONTS[1].1).encoding_predefined(Name(b"WinAnsiEncoding"));
    for (index, Sheet { size, title, content }) in (0..).zip(sheets) {
        pdf.page(page(index))
            .parent(tree)
            .media_box(Rect::new(0.0, 0.0, size.0, size.1))
            .contents(stream(index))
            .resources()
            .fonts()
            .pairs([(FONTS[0].0, plain), (FONTS[1].0, bold)]);
        pdf.stream(stream(index), &content.finish());
        let mut item = pdf.outline_item(heading(index));
        item.title(TextStr(&title)).parent(outline).dest().page(page(index)).fit();
        (index > 0).then(|| item.prev(heading(index - 1)));
        (index + 1 < count).then(|| item.next(heading(index + 1)));
    }
    pdf.finish()
}
