//! Sheets of labels, each with a QR code, a title and a few smaller lines.

mod layout;

use krilla::paint::FillRule;
use krilla::surface::Surface;
use walkdown_words::{Words, say};

use self::layout::Layout;
use crate::paper::{self, A4, MM};
use crate::qr::Qr;
use crate::text::{Fonts, Line, Paragraph, Style, Weight, wrap};

pub const MAX_LABELS: usize = 10_000;
const MOST_LINES: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Label {
    /// What the QR code holds.
    pub code: String,
    pub title: String,
    /// Smaller text. The first three that are not blank are shown.
    pub lines: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LabelSize {
    /// 3 x 8 on A4, on the grid of common 70 x 37 mm sheets, safe from unprintable margins.
    Small,
    /// 2 x 3 on A4, for location markers on a wall, with cut lines.
    Large,
}

/// A PDF with this title, whose sheets fill row by row.
pub fn label_sheets(title: &str, labels: &[Label], size: LabelSize) -> Result<Vec<u8>, Words> {
    match labels.len() {
        0 => return Err(say!("labels-none")),
        1..=MAX_LABELS => {}
        count => return Err(say!("labels-too-many", count = count, most = MAX_LABELS)),
    }
    let layout = match size {
        LabelSize::Small => &layout::SMALL,
        LabelSize::Large => &layout::LARGE,
    };
    let (mut document, mut fonts) = (paper::document(title), Fonts::new()?);
    let [width, height] = layout.cell.map(|side| side * MM);
    let left = (A4[0] - width * layout.columns as f32) / 2.0;
    let top = (A4[1] - height * layout.rows as f32) / 2.0;
    let sheets = labels.chunks(layout.columns * layout.rows);
    for (number, sheet) in (1..).zip(sheets.clone()) {
        let mut page = document.start_page_with(paper::a4());
        let mut surface = page.surface();
        for (place, label) in sheet.iter().enumerate() {
            let (column, row) = (place % layout.columns, place / layout.columns);
            let corner = [left + width * column as f32, top + height * row as f32];
            draw_code(&mut surface, label, layout, corner)?;
            draw_text(&mut surface, &mut fonts, label, layout, corner);
            if layout.is_cut_by_hand {
                draw_cut_lines(&mut surface, corner, [width, height]);
            }
        }
        if layout.is_cut_by_hand {
            let page = format!("{number} / {}", sheets.len());
            draw_footer(&mut surface, &mut fonts, [title, &page], [left, A4[1] - top + 2.5 * MM]);
        }
    }
    paper::finish(document)
}

fn draw_code(
    surface: &mut Surface,
    label: &Label,
    layout: &Layout,
    [x, y]: [f32; 2],
) -> Result<(), Words> {
    if label.code.is_empty() {
        return Err(say!("label-code-empty", title = &label.title));
    }
    let code = Qr::new(&label.code, layout.most_modules)
        .ok_or_else(|| say!("label-code-too-long", title = &label.title))?;
    let centre = [x + layout.code_centre[0] * MM, y + layout.code_centre[1] * MM];
    code.draw(surface, centre, layout.code_side * MM, layout.code_clearing * MM);
    Ok(())
}

fn draw_text(
    surface: &mut Surface,
    fonts: &mut Fonts,
    label: &Label,
    layout: &Layout,
    [x, y]: [f32; 2],
) {
    let [left, top, width, height] = layout.text.map(|length| length * MM);
    let mut title = Paragraph::default();
    for &(size, rows) in layout.titles {
        title = wrap(fonts, &label.title, Style { size, weight: Weight::Bold }, width, rows);
        if title.is_intact {
            break;
        }
    }
    let height_of = |rows: &[Line]| rows.iter().map(Line::height).sum::<f32>();
    let (style, gap) =
        (Style { size: layout.line_size, weight: Weight::Regular }, 0.3 * layout.line_size);
    let room = ((height - height_of(&title.rows) - gap) / style.row_height()) as usize;
    let texts: Vec<_> =
        label.lines.iter().filter(|line| !line.trim().is_empty()).take(MOST_LINES).collect();
    let mut lines = Vec::new();
    for (done, text) in (1..).zip(&texts) {
        // A line may take a second row if that leaves one for each of those after it.
        let rows = room.saturating_sub(lines.len() + texts.len() - done).min(2);
        lines.extend(wrap(fonts, text, style, width, rows).rows);
    }

    // Piles of accents reach beyond their row.
    let clip = [x + left - MM / 4.0, y + top, width + MM / 2.0, height];
    let Some(clip) = paper::rectangles([clip]) else { return };
    surface.push_clip_path(&clip, &FillRule::NonZero);
    surface.set_fill(Some(paper::ink(0)));
    let spare = height - height_of(&title.rows) - height_of(&lines) - gap;
    let mut top = y + top + if layout.is_centred { 0.0 } else { spare / 2.0 };
    for rows in [title.rows, lines] {
        for row in rows {
            let indent = if layout.is_centred { (width - row.width()) / 2.0 } else { 0.0 };
            row.draw(surface, [x + left + indent, top]);
            top += row.height();
        }
        top += gap;
    }
    surface.pop();
}

/// Neighbours draw their shared line alike, dash upon dash.
fn draw_cut_lines(surface: &mut Surface, [x, y]: [f32; 2], [width, height]: [f32; 2]) {
    const THICKNESS: f32 = 0.4;
    const PERIOD: f32 = 2.5 * MM;
    let dashes = |length: f32| {
        (0..(length / PERIOD).round() as u32).map(|dash| (dash as f32 + 0.2) * PERIOD)
    };
    let across =
        dashes(width).flat_map(|at| [y, y + height].map(|y| [x + at, y, 0.6 * PERIOD, THICKNESS]));
    let down =
        dashes(height).flat_map(|at| [x, x + width].map(|x| [x, y + at, THICKNESS, 0.6 * PERIOD]));
    surface.set_fill(Some(paper::ink(130)));
    paper::rectangles(across.chain(down)).inspect(|path| surface.draw_path(path));
}

fn draw_footer(
    surface: &mut Surface,
    fonts: &mut Fonts,
    [title, page]: [&str; 2],
    [left, top]: [f32; 2],
) {
    let style = Style { size: 8.0, weight: Weight::Regular };
    surface.set_fill(Some(paper::ink(90)));
    for row in wrap(fonts, title, style, 160.0 * MM, 1).rows {
        row.draw(surface, [left, top]);
    }
    for row in wrap(fonts, page, style, 25.0 * MM, 1).rows {
        row.draw(surface, [A4[0] - left - row.width(), top]);
    }
}
