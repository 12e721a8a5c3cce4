//! Writes objects as a table, as JSON or as GeoJSON.

use std::borrow::Cow;
use std::collections::HashMap;
use std::io::{self, BufWriter, Write};

use rust_xlsxwriter::{ExcelDateTime, Format, Workbook, Worksheet, XlsxError};
use serde_json::{Map, Value as Json, json};
use walkdown_model::{ExportFormat, Object, Schema, Value};

use crate::{Entry, own, plain};

/// Shows each object to its argument. A table needs two passes, so it may be called twice.
pub type Objects<'a> = &'a dyn Fn(&mut dyn FnMut(&Object) -> io::Result<()>) -> io::Result<()>;

type Entries<'a> = &'a dyn Fn(&mut dyn FnMut(Entry) -> io::Result<()>) -> io::Result<()>;

const MAX_SHEET_ROWS: u64 = 1_048_575;

/// Returns how many objects it wrote. Documents and marks are left out.
pub fn export(
    format: ExportFormat,
    schema: &Schema,
    objects: Objects,
    out: impl Write + Send,
) -> io::Result<u64> {
    let entries: Entries = &|take| {
        objects(&mut |object| match schema.is_attached(object.class) {
            true => Ok(()),
            false => take(Entry::new(schema, object).map_err(io::Error::other)?),
        })
    };
    let mut out = BufWriter::new(out);
    let count = match format {
        ExportFormat::Csv => csv(entries, &mut out),
        ExportFormat::Xlsx => xlsx(entries, &mut out),
        ExportFormat::Json => list(entries, ["[", "]"], |entry| entry, &mut out),
        ExportFormat::Geojson => {
            list(entries, [r#"{"type":"FeatureCollection","features":["#, "]}"], feature, &mut out)
        }
    }?;
    out.flush().map(|()| count)
}

fn list<T: serde::Serialize>(
    entries: Entries,
    [open, close]: [&str; 2],
    shape: fn(Entry) -> T,
    mut out: impl Write,
) -> io::Result<u64> {
    let mut count = 0;
    out.write_all(open.as_bytes())?;
    entries(&mut |entry| {
        out.write_all(if count == 0 { b"\n" } else { b",\n" })?;
        count += 1;
        Ok(serde_json::to_writer(&mut out, &shape(entry))?)
    })?;
    writeln!(out, "\n{close}").map(|()| count)
}

/// Its properties are flat, as map programs need them.
fn feature(entry: Entry) -> Json {
    let geometry =
        entry.position.map(|at| json!({ "type": "Point", "coordinates": [at.lon, at.lat] }));
    let (id, cells) = (entry.id, entry.cells().into_iter().flatten());
    let cells =
        cells.filter(|(header, _)| ![own::LATITUDE, own::LONGITUDE].contains(&header.as_str()));
    let properties: Map<_, _> =
        cells.map(|(header, value)| (header, plain(Some(&value)))).collect();
    json!({ "type": "Feature", "id": id, "geometry": geometry, "properties": properties })
}

/// The columns in which any object has a value. An empty one would clear, on its way back, the
/// values that are hidden from whoever exported it.
struct Columns {
    headers: Vec<String>,
    /// By header in lower case.
    places: HashMap<String, usize>,
    rows: u64,
}

impl Columns {
    fn of(entries: Entries) -> io::Result<Self> {
        let always =
            [own::ID, own::PARENT, own::CLASS, own::NAME].map(|header| (0, header.to_owned()));
        let mut found: HashMap<_, _> = always
            .into_iter()
            .enumerate()
            .map(|(nth, (group, header))| (header.to_lowercase(), (group, nth, header)))
            .collect();
        let mut rows = 0;
        entries(&mut |entry| {
            for (group, cells) in entry.cells().into_iter().enumerate() {
                for (header, _) in cells {
                    let nth = found.len();
                    found.entry(header.to_lowercase()).or_insert((group, nth, header));
                }
            }
            rows += 1;
            Ok(())
        })?;
        let mut found: Vec<_> = found.into_values().collect();
        found.sort();
        let headers: Vec<_> = found.into_iter().map(|(.., header)| header).collect();
        let places = headers.iter().map(|header| header.to_lowercase()).zip(0..).collect();
        Ok(Self { headers, places, rows })
    }

    fn row(&self, entry: Entry) -> Vec<Option<Value>> {
        let mut row = vec![None; self.headers.len()];
        for (header, value) in entry.cells().into_iter().flatten() {
            if let Some(place) = self.places.get(&header.to_lowercase()) {
                row[*place] = Some(value);
            }
        }
        row
    }
}

fn csv(entries: Entries, mut out: impl Write) -> io::Result<u64> {
    let columns = Columns::of(entries)?;
    // Without the byte-order mark, Excel takes the file for Windows-1252.
    out.write_all("\u{feff}".as_bytes())?;
    // Text is always quoted, so that no other separator splits it and frees a formula in it.
    let quoted = |text: &str| format!("\"{}\"", guarded(text).replace('"', "\"\""));
    let header = |text: &String| match text.contains([',', ';', '\t', '"', '\r', '\n']) {
        true => quoted(text),
        false => guarded(text).into_owned(),
    };
    write!(out, "{}\r\n", columns.headers.iter().map(header).collect::<Vec<_>>().join(","))?;
    entries(&mut |entry| {
        let cell = |value: Option<Value>| match value {
            None => String::new(),
            Some(
                bare @ (Value::Boolean(_) | Value::Integer(_) | Value::Number(_) | Value::Date(_)),
            ) => spelled(&bare),
            Some(other) => quoted(&other.to_string()),
        };
        write!(
            out,
            "{}\r\n",
            columns.row(entry).into_iter().map(cell).collect::<Vec<_>>().join(",")
        )
    })?;
    Ok(columns.rows)
}

/// A number keeps its point, so that a column of whole ones does not come back as integers.
pub(crate) fn spelled(value: &Value) -> String {
    match value {
        Value::Boolean(boolean) => boolean.to_string(),
        Value::Number(number) if number.fract() == 0.0 => format!("{number:.1}"),
        other => other.to_string(),
    }
}

/// Whether a spreadsheet could take it for a formula, or it looks guarded already.
fn needs_guard(text: &str) -> bool {
    let text = text.trim_start_matches('\'');
    text.starts_with(['\t', '\r'])
        || text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
}

fn guarded(text: &str) -> Cow<'_, str> {
    if needs_guard(text) { format!("'{text}").into() } else { text.into() }
}

pub(crate) fn unguarded(text: &str) -> &str {
    text.strip_prefix('\'').filter(|rest| needs_guard(rest)).unwrap_or(text)
}

fn xlsx(entries: Entries, out: impl Write + Send) -> io::Result<u64> {
    let columns = Columns::of(entries)?;
    if columns.rows > MAX_SHEET_ROWS {
        return Err(io::Error::other("A sheet holds at most 1,048,575 objects. Choose CSV"));
    }
    let mut workbook = Workbook::new();
    let sheet = workbook.add_worksheet_with_constant_memory().map_err(io::Error::other)?;
    let styles = Styles::new();
    styles.head(sheet, &columns.headers).map_err(io::Error::other)?;
    let mut line = 0;
    entries(&mut |entry| {
        let name = entry.name.clone();
        line += 1;
        for (column, value) in (0..).zip(columns.row(entry)) {
            value.map_or(Ok(()), |value| styles.write(sheet, (line, column), &value)).map_err(
                |cause| {
                    let header = &columns.headers[usize::from(column)];
                    io::Error::other(format!(
                        "{header} of {name} does not fit a sheet. Choose CSV. {cause}"
                    ))
                },
            )?;
        }
        Ok(())
    })?;
    workbook.save_to_writer(out).map_err(io::Error::other)?;
    Ok(columns.rows)
}

struct Styles {
    bold: Format,
    date: Format,
    /// It keeps `007` text when someone edits the cell.
    text: Format,
}

impl Styles {
    fn new() -> Self {
        let [date, text] = ["yyyy-mm-dd", "@"].map(|code| Format::new().set_num_format(code));
        Self { bold: Format::new().set_bold(), date, text }
    }

    fn head(&self, sheet: &mut Worksheet, headers: &[String]) -> Result<(), XlsxError> {
        for (column, header) in (0..).zip(headers) {
            sheet.set_column_width(
                column,
                (header.chars().count() as f64 + 3.0).clamp(14.0, 40.0),
            )?;
            sheet.write_string_with_format(0, column, header, &self.bold)?;
        }
        sheet.set_freeze_panes(1, 0).map(drop)
    }

    fn write(
        &self,
        sheet: &mut Worksheet,
        (line, column): (u32, u16),
        value: &Value,
    ) -> Result<(), XlsxError> {
        match value {
            Value::Boolean(boolean) => sheet.write_boolean(line, column, *boolean),
            Value::Integer(integer) if integer.unsigned_abs() < 10_u64.pow(15) => {
                sheet.write_number(line, column, *integer as f64)
            }
            Value::Number(number) => sheet.write_number(line, column, *number),
            Value::Date(date) if date.year() > 1900 => {
                let day = ExcelDateTime::parse_from_str(&date.to_string())?;
                sheet.write_datetime_with_format(line, column, day, &self.date)
            }
            other => sheet.write_string_with_format(line, column, other.to_string(), &self.text),
        }
        .map(drop)
    }
}
