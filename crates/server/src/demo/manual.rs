//! Sets the demo's manual, one chapter to a page.

use super::sheet::{Sheet, bind};

const A4: (f32, f32) = (595.0, 842.0);

pub(super) fn pdf() -> Vec<u8> {
    let chapters = include_str!("../../../../assets/demo/manual.txt").split("# ").skip(1);
    let page = |(chapter, number): (&str, u32)| {
        let (title, body) = chapter.split_once('\n').unwrap_or((chapter, ""));
        let mut sheet = Sheet::new(title, A4);
        sheet.text((64.0, 90.0), 20.0, true, title);
        sheet.line(0.6, &[(64.0, 102.0), (531.0, 102.0)]);
        body.lines().zip(0u8..).for_each(|(line, row)| {
            sheet.text((64.0, 116.0 + 19.0 * f32::from(row)), 12.0, false, line)
        });
        sheet.text(
            (64.0, 800.0),
            9.0,
            false,
            &format!("{}, an invented plant. Page {number}", super::NAME),
        );
        sheet
    };
    bind(chapters.zip(1..).map(page).collect())
}
