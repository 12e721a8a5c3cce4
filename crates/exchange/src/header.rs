//! Finds the header below any title, and names the columns.

use walkdown_model::text::same_name;

use crate::{Cell, Error, Row, unreadable};

/// Titles and notes fill a cell or two, so the header is the first row that is nearly full.
pub(crate) fn index(rows: &[Row], wanted: Option<u64>) -> Result<usize, Error> {
    if let Some(wanted) = wanted {
        let index = rows.iter().position(|row| row.number == wanted);
        return index.map_or_else(|| unreadable(format!("Row {wanted} is empty")), Ok);
    }
    let fullest = rows.iter().take(50).map(Row::filled).max().unwrap_or(0);
    let index = rows.iter().position(|row| row.filled() * 3 >= fullest * 2);
    let Some(index) = index else { return unreadable("The file is empty") };
    // A title as wide as the table gives itself away by a number above a row of words alone.
    let has_number = |row: &Row| {
        row.cells.iter().filter_map(Cell::as_text).any(|text| text.parse::<f64>().is_ok())
    };
    let is_title = match &rows[index..] {
        [title, header, first, ..] => {
            has_number(title)
                && header.filled() == fullest
                && !has_number(header)
                && has_number(first)
        }
        _ => false,
    };
    Ok(index + usize::from(is_title))
}

/// The names of the columns that have a header or a value, and which columns those are.
pub(crate) fn names(header: &Row, width: usize, used: &[bool]) -> (Vec<String>, Vec<bool>) {
    let mut names: Vec<String> = Vec::new();
    let mut kept = Vec::new();
    for column in 0..width {
        let stated = header.cell(column).as_text().map(|text| tidy(&text));
        let keep = stated.is_some() || used.get(column) == Some(&true);
        kept.push(keep);
        if keep {
            let base = stated.unwrap_or_else(|| format!("Column {}", column + 1));
            let numbered = (2..).map(|number| format!("{base} ({number})"));
            let mut options = std::iter::once(base.clone()).chain(numbered);
            names.extend(options.find(|name| !names.iter().any(|taken| same_name(taken, name))));
        }
    }
    (names, kept)
}

pub(crate) fn tidy(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}
