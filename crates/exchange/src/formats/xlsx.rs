//! Reads an XLSX workbook.

use std::io::{Read, Seek};

use calamine::{Reader, SheetType, SheetVisible, Xlsx, XlsxError};

use super::sheets::{Sheets, cell, least_digits, padded};
use crate::Error;

/// Goes cell by cell: one stray cell far out would make a whole range too large for memory.
pub(super) fn read(mut file: impl Read + Seek, sheets: &mut Sheets) -> Result<(), Error> {
    file.rewind()?;
    let mut workbook = Xlsx::new(file).map_err(broken)?;
    let all = workbook.sheets_metadata().to_vec();
    for about in all.iter().filter(|about| about.typ == SheetType::WorkSheet) {
        let is_visible = about.visible == SheetVisible::Visible;
        let Some(mut sheet) = sheets.begin(&about.name, is_visible) else { continue };
        for area in workbook.merge_cells_by_sheet_name(&about.name).map_err(broken)? {
            sheet.merge(area.start, area.end);
        }
        let mut cells = workbook.worksheet_cells_reader(&about.name).map_err(broken)?;
        while let Some((found, style)) = cells.next_cell_with_style_id().map_err(broken)? {
            let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
            let digits = format.map_or(0, |format| least_digits(&format.format_code));
            sheet.set(
                found.get_position(),
                cell(found.get_value()).map(|cell| padded(cell, digits)),
            )?;
        }
        sheets.end(sheet)?;
    }
    Ok(())
}

fn broken(cause: XlsxError) -> Error {
    Error::Unreadable(format!("The file is not a whole XLSX workbook ({cause})"))
}
