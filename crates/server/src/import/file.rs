//! The import of a file on the server's disk, as the command line and jobs both state it.

use std::path::PathBuf;

use clap::ValueEnum;
use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use walkdown_exchange::xml::Direction;
use walkdown_exchange::{DateOrder, Mapping, ReadOptions, Table};
use walkdown_model::{DecimalMark, ImportReport, ValueType};

use super::{Import, Progress};
use crate::Project;
use crate::error::{Result, refuse};
use crate::input::read_text;
use crate::xml_map::read_map;

/// The file's name and its flags are those of `walkdown-server import`.
#[derive(Clone, Debug, Default, clap::Args, Serialize, Deserialize, ToSchema)]
#[command(about = None, long_about = None)]
#[serde(default, deny_unknown_fields)]
pub struct ImportFile {
    /// A table (CSV, TSV, XLSX, XLS, ODS, JSON, GeoJSON), or XML
    #[schema(value_type = String, required = true)]
    pub file: PathBuf,
    /// The object that the rows go under; created if missing [default: /]
    #[arg(long, value_name = "PATH")]
    pub under: Option<String>,
    /// The class of the rows [default: the file's name]
    #[arg(long, value_name = "NAME")]
    pub class: Option<String>,
    /// The column that tells rows apart [default: guessed]
    #[arg(long, value_name = "COL")]
    pub key: Option<String>,
    /// The column that names the objects [default: guessed]
    #[arg(long, value_name = "COL")]
    pub name: Option<String>,
    /// A column that adds a level of folders; may be repeated
    #[arg(long, value_name = "COL")]
    pub group_by: Vec<String>,
    /// The column that holds the key of the parent row
    #[arg(long, value_name = "COL")]
    pub parent: Option<String>,
    /// Put a column into a property of another name; may be repeated
    #[arg(long, value_name = "COL=PROPERTY")]
    pub column: Vec<String>,
    /// Make no property of a column; may be repeated
    #[arg(long, value_name = "COL")]
    pub skip: Vec<String>,
    /// The type of a new property, such as text or date; may be repeated
    #[arg(long = "type", value_name = "COL=TYPE")]
    #[serde(rename = "type")]
    pub types: Vec<String>,
    /// Report what would happen, and change nothing
    #[arg(long)]
    pub dry_run: bool,
    /// Let an export or an XML file put back values that users have replaced since
    #[arg(long)]
    pub overwrite: bool,
    /// The sheet of a workbook [default: the largest]
    #[arg(long, value_name = "NAME")]
    pub sheet: Option<String>,
    /// The row that holds the headers [default: the first that is nearly full]
    #[arg(long, value_name = "ROW")]
    pub header_row: Option<u64>,
    /// The encoding of a CSV that is not Unicode, such as windows-1250
    #[arg(long, value_name = "NAME")]
    pub encoding: Option<String>,
    /// The decimal mark, for numbers such as 1,234
    #[arg(long)]
    #[schema(inline)]
    pub decimal: Option<Decimal>,
    /// The order of day and month, for dates such as 03/04/2025
    #[arg(long)]
    #[schema(inline)]
    pub date_order: Option<Order>,
    /// The UbikXMLMap that says how to read an XML file
    #[arg(long, value_name = "FILE", conflicts_with_all = ["class", "key", "name", "group_by", "parent", "column", "skip", "types"])]
    #[schema(value_type = Option<String>)]
    pub mapping: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, ValueEnum, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
pub enum Decimal {
    Point,
    Comma,
}

#[derive(Clone, Copy, Debug, ValueEnum, Serialize, Deserialize, ToSchema)]
#[serde(rename_all = "lowercase")]
pub enum Order {
    Dmy,
    Mdy,
}

impl Project {
    pub fn import_file(&self, stated: &ImportFile, progress: Progress) -> Result<ImportReport> {
        let import = Import {
            source: stated.file.file_stem().unwrap_or_default().to_string_lossy().into_owned(),
            under: stated.under.clone(),
            class: stated.class.clone(),
            mapping: stated.columns()?,
            dry_run: stated.dry_run,
            overwrite: stated.overwrite,
        };
        let Some(mapping) = &stated.mapping else {
            return self.import_table(
                &Table::open(&stated.file, &stated.options())?,
                &import,
                progress,
            );
        };
        let (map, text) = (read_map(mapping, Direction::Import)?, read_text(&stated.file)?);
        self.take_in(&import, |intake, under| super::xml::import(intake, &map, &text, under))
    }
}

impl ImportFile {
    fn options(&self) -> ReadOptions {
        ReadOptions {
            sheet: self.sheet.clone(),
            encoding: self.encoding.clone(),
            header_row: self.header_row,
            decimal: self.decimal.map(|mark| match mark {
                Decimal::Point => DecimalMark::Point,
                Decimal::Comma => DecimalMark::Comma,
            }),
            date_order: self.date_order.map(|order| match order {
                Order::Dmy => DateOrder::DayFirst,
                Order::Mdy => DateOrder::MonthFirst,
            }),
        }
    }

    fn columns(&self) -> Result<Mapping> {
        let pair = |text: &String, form: &str| match text.rsplit_once('=') {
            Some((column, other)) if !other.trim().is_empty() => {
                Ok((column.to_owned(), other.trim().to_owned()))
            }
            _ => refuse(format!("“{text}” is not of the form {form}")),
        };
        let renamed = self
            .column
            .iter()
            .map(|text| pair(text, "COL=PROPERTY").map(|(from, to)| (from, Some(to))));
        let skipped = self.skip.iter().map(|column| Ok((column.clone(), None)));
        let typed = self.types.iter().map(|text| {
            let (column, name) = pair(text, "COL=TYPE")?;
            let found = serde_json::from_value::<ValueType>(name.to_lowercase().into());
            Ok((column, found.or_else(|cause| refuse(format!("“{name}” is no type: {cause}")))?))
        });
        Ok(Mapping {
            key: self.key.clone(),
            name: self.name.clone(),
            group_by: self.group_by.clone(),
            parent: self.parent.clone(),
            properties: renamed.chain(skipped).collect::<Result<_>>()?,
            types: typed.collect::<Result<_>>()?,
        })
    }
}
