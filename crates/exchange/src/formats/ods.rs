//! Reads an OpenDocument spreadsheet. calamine would hold all of it in memory, and tells neither
//! which cells are merged nor how a number is shown.

use std::collections::{HashMap, HashSet};
use std::io::{BufReader, Read, Seek};

use quick_xml::events::{BytesStart, Event};
use walkdown_model::{MAX_TEXT_BYTES, Value};
use zip::ZipArchive;

use super::sheets::{Sheet, Sheets, clock_cell, moment_cell, padded};
use crate::{Cell, Error, MAX_COLUMNS};

const CONTENT: &str = "content.xml";
/// Of the unpacked XML.
const MAX_BYTES: u64 = 8 << 30;

pub(super) fn is_one(file: impl Read + Seek) -> bool {
    ZipArchive::new(file).is_ok_and(|archive| archive.index_for_name(CONTENT).is_some())
}

/// By their names without a prefix.
type Attributes = HashMap<String, String>;

#[derive(Default)]
struct Reading {
    sheet: Option<Sheet>,
    line: u32,
    repeats: u32,
    column: u32,
    /// Each with its column, and how many rows it spans.
    cells: Vec<(Option<Cell>, u32, u32)>,
    cell: Attributes,
    paragraphs: Vec<String>,
    in_paragraph: bool,
    /// The style that is being defined, and those that hide a sheet.
    style: String,
    hiding: HashSet<String>,
}

pub(super) fn read(file: impl Read + Seek, sheets: &mut Sheets) -> Result<(), Error> {
    let mut archive = ZipArchive::new(file).map_err(broken)?;
    let content = archive.by_name(CONTENT).map_err(broken)?.take(MAX_BYTES);
    let mut xml = quick_xml::Reader::from_reader(BufReader::new(content));
    xml.config_mut().expand_empty_elements = true;
    let (mut reading, mut buffer) = (Reading::default(), Vec::new());
    loop {
        buffer.clear();
        match xml.read_event_into(&mut buffer).map_err(broken)? {
            Event::Start(tag)
                if ["annotation", "frame"].contains(&tag.local_name().into_inner()) =>
            {
                xml.read_to_end_into(tag.name(), &mut Vec::new()).map_err(broken)?;
            }
            Event::Start(tag) => {
                reading.open(tag.local_name().into_inner(), attributes(&tag)?, sheets)
            }
            Event::End(tag) => reading.close(tag.local_name().into_inner(), sheets)?,
            Event::Text(text) => reading.write(&text),
            Event::GeneralRef(name) => reading
                .write(&quick_xml::escape::unescape(&format!("&{};", &*name)).map_err(broken)?),
            Event::Eof if reading.sheet.is_some() => return Err(broken("it is cut off")),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

impl Reading {
    fn open(&mut self, tag: &str, mut attributes: Attributes, sheets: &mut Sheets) {
        let mut take = |name| attributes.remove(name).unwrap_or_default();
        match tag {
            "style" => self.style = take("name"),
            "table-properties" if take("display") == "false" => {
                self.hiding.insert(self.style.clone());
            }
            "table" => {
                let is_visible = !self.hiding.contains(&take("style-name"));
                (self.sheet, self.line) = (sheets.begin(&take("name"), is_visible), 0);
            }
            "table-row" => {
                (self.repeats, self.column) = (count(&attributes, "number-rows-repeated"), 0)
            }
            "table-cell" | "covered-table-cell" => {
                (self.cell, self.paragraphs) = (attributes, vec![])
            }
            "p" => {
                self.paragraphs.push(String::new());
                self.in_paragraph = true;
            }
            "s" => self.write(&" ".repeat(count(&attributes, "c").min(1000) as usize)),
            "tab" => self.write("\t"),
            "line-break" => self.write("\n"),
            _ => {}
        }
    }

    /// Text past the limit is not kept, since the value is refused anyway.
    fn write(&mut self, text: &str) {
        if let Some(last) = self.paragraphs.last_mut()
            && self.in_paragraph
            && last.len() <= MAX_TEXT_BYTES
        {
            last.push_str(text);
        }
    }

    fn close(&mut self, tag: &str, sheets: &mut Sheets) -> Result<(), Error> {
        match tag {
            "p" => self.in_paragraph = false,
            "table-cell" | "covered-table-cell" => {
                let (cell, first) = (cell(&self.cell, &self.paragraphs.join("\n")), self.column);
                self.column = first.saturating_add(count(&self.cell, "number-columns-repeated"));
                let is_narrow = count(&self.cell, "number-columns-spanned") == 1;
                let span = if is_narrow { count(&self.cell, "number-rows-spanned") } else { 1 };
                if cell != Some(Cell::Empty) {
                    let room = (MAX_COLUMNS + 1).saturating_sub(self.cells.len());
                    let columns = (first..self.column).take(room);
                    self.cells.extend(columns.map(|column| (cell.clone(), column, span)));
                }
            }
            "table-row" => {
                let (first, cells) = (self.line, std::mem::take(&mut self.cells));
                self.line = first.saturating_add(self.repeats);
                let Some(sheet) = self.sheet.as_mut().filter(|_| !cells.is_empty()) else {
                    return Ok(());
                };
                for line in first..self.line {
                    for (cell, column, span) in cells.iter().cloned() {
                        sheet.merge((line, column), (line.saturating_add(span - 1), column));
                        sheet.set((line, column), cell)?;
                    }
                }
            }
            "table" => self.sheet.take().map_or(Ok(()), |sheet| sheets.end(sheet))?,
            _ => {}
        }
        Ok(())
    }
}

fn cell(attributes: &Attributes, shown: &str) -> Option<Cell> {
    let typed = |(name, text): (&String, &String)| match name.as_str() {
        "value" => {
            let is_padded =
                shown.starts_with('0') && shown.bytes().all(|byte| byte.is_ascii_digit());
            let number = text.parse().ok().filter(|number: &f64| number.is_finite())?;
            Some(padded(Cell::number(number), if is_padded { shown.len() } else { 0 }))
        }
        "boolean-value" => Some(Cell::Typed(Value::Boolean(text.parse().ok()?))),
        "date-value" => {
            let at: jiff::civil::DateTime = text.parse().ok()?;
            Some(moment_cell(
                at.date(),
                [at.hour(), at.minute(), at.second()].map(i8::unsigned_abs),
            ))
        }
        "time-value" => Some(clock_cell(text.parse::<jiff::SignedDuration>().ok()?.as_secs_f64())),
        _ => None,
    };
    match attributes.get("value-type").map(String::as_str) {
        Some("error") => None,
        Some("string") => Some(Cell::text(shown)),
        _ => attributes.iter().find_map(typed).or_else(|| Some(Cell::text(shown))),
    }
}

fn count(attributes: &Attributes, name: &str) -> u32 {
    attributes.get(name).and_then(|text| text.parse().ok()).unwrap_or(1).max(1)
}

fn attributes(tag: &BytesStart) -> Result<Attributes, Error> {
    let read = |found: Result<quick_xml::events::attributes::Attribute, _>| {
        let found = found.map_err(broken)?;
        let value = found.normalized_value(quick_xml::XmlVersion::Implicit1_0).map_err(broken)?;
        Ok((found.key.local_name().into_inner().to_owned(), value.into_owned()))
    };
    tag.attributes().map(read).collect()
}

fn broken(cause: impl std::fmt::Display) -> Error {
    Error::Unreadable(format!("The file has a password, or is not a whole ODS workbook ({cause})"))
}
