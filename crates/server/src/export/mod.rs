//! Exports a branch, or the results of a query.

mod xml;

use std::cell::RefCell;
use std::io::{self, Write};
use std::ops::ControlFlow::Continue;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};
use utoipa::ToSchema;
use walkdown_exchange::xml::Direction;
use walkdown_model::{ExportFormat, Object, ObjectId, Query, Schema, Unpacked};

use crate::Project;
use crate::error::{Error, Result, refuse};
use crate::sight::Sight;
use crate::xml_map::read_map;

/// The object and its flags are those of `walkdown-server export`.
#[derive(Clone, Debug, Default, clap::Args, Serialize, Deserialize, ToSchema)]
#[command(about = None, long_about = None)]
#[serde(deny_unknown_fields)]
pub struct ExportFile {
    /// The root of the branch, by path or UUID. A query object gives its results
    pub path: String,
    /// csv, xlsx, json, geojson or xml [default: the ending of --out, else csv]
    #[arg(long)]
    pub format: Option<String>,
    /// The file to write, or to replace [default: standard output]
    #[arg(long, value_name = "FILE")]
    #[schema(value_type = String)]
    pub out: Option<PathBuf>,
    /// A JSON file with a query, to export only its results below the object
    #[arg(long, value_name = "FILE")]
    #[schema(value_type = Option<String>)]
    pub query: Option<PathBuf>,
    /// Only the object itself, and nothing below it
    #[arg(long, conflicts_with = "query")]
    #[serde(default)]
    pub single: bool,
    /// The UbikXMLMap that says how to write XML
    #[arg(long, value_name = "FILE")]
    #[schema(value_type = Option<String>)]
    pub mapping: Option<PathBuf>,
}

#[derive(Debug, Default, Serialize)]
pub struct ExportReport {
    pub objects: u64,
    pub warnings: Vec<String>,
}

pub(crate) enum Selection {
    Single(ObjectId),
    Branch(ObjectId),
    Results(Vec<ObjectId>),
}

impl Project {
    /// A file gets its name only once it is whole. `otherwise` takes the export if none is named.
    pub fn export_file(
        &self,
        stated: &ExportFile,
        otherwise: impl Write + Send,
    ) -> Result<ExportReport> {
        let Some(path) = &stated.out else { return self.export(stated, otherwise) };
        let unwritable =
            |cause: io::Error| refuse(format!("{} cannot be written: {cause}", path.display()));
        let mut draft = match draft_beside(path) {
            Ok(draft) => draft,
            Err(cause) => return unwritable(cause),
        };
        let report = self.export(stated, &mut draft)?;
        let kept = draft.as_file().sync_all().and_then(|()| Ok(draft.persist(path)?));
        kept.map_or_else(unwritable, |_| Ok(report))
    }

    fn export(&self, stated: &ExportFile, out: impl Write + Send) -> Result<ExportReport> {
        let store = self.store.read()?;
        let (schema, mut sight) = (store.setting()?, Sight::of_all(&*store)?);
        let query = stated.query.as_deref().map(read_query).transpose()?;
        let root = crate::admin::object(&*store, &stated.path)?;
        let selection = if stated.single {
            Selection::Single(root)
        } else {
            Selection::new(&mut sight, &schema, root, query)?
        };
        let ending = stated.out.as_ref().and_then(|path| path.extension()?.to_str());
        let ending = ending
            .filter(|one| one.eq_ignore_ascii_case("xml") || one.parse::<ExportFormat>().is_ok());
        let format = stated.format.as_deref().or(ending).map(str::to_lowercase);
        match (&stated.mapping, format.as_deref()) {
            (Some(map), None | Some("xml")) => {
                xml::export(&mut sight, schema, &selection, &read_map(map, Direction::Export)?, out)
            }
            (Some(_), _) | (None, Some("xml")) => {
                refuse("The format xml and a mapping (--mapping) go together")
            }
            (None, format) => {
                let format = format.unwrap_or("csv").parse().or_else(|why: String| {
                    refuse(why.replace(" and geojson", ", geojson and xml"))
                })?;
                Ok(ExportReport {
                    objects: selection.write(&mut sight, &schema, format, out)?,
                    warnings: Vec::new(),
                })
            }
        }
    }
}

/// Others read an export, so it gets the usual permissions and not those of a temporary file.
pub(crate) fn draft_beside(path: &Path) -> io::Result<tempfile::NamedTempFile> {
    let folder = std::path::absolute(path)?.with_file_name("");
    tempfile::Builder::new().make_in(folder, |draft| std::fs::File::create_new(draft))
}

fn read_query(path: &Path) -> Result<Query> {
    let query = serde_json::from_str(&crate::input::read_text(path)?);
    query.or_else(|cause| refuse(format!("{} is not a query: {cause}", path.display())))
}

impl Selection {
    pub(crate) fn new(
        sight: &mut Sight,
        schema: &Schema,
        root: ObjectId,
        query: Option<Query>,
    ) -> Result<Self> {
        let query = match (query, sight.find(root)?) {
            (Some(query), _) => query.within(root),
            (None, Some(object)) if let Some(query) = schema.query(object.class) => {
                let criteria = Unpacked::new(schema, &object)?;
                query.bound(&|name| criteria.named(name))
            }
            (None, _) => return sight.place(root).map(|_| Self::Branch(root)),
        };
        Ok(Self::Results(sight.run(&query, schema, jiff::Timestamp::now().into())?.objects))
    }

    pub(crate) fn write(
        &self,
        sight: &mut Sight,
        schema: &Schema,
        format: ExportFormat,
        out: impl Write + Send,
    ) -> Result<u64> {
        let sight = RefCell::new(sight);
        let objects = |take: &mut dyn FnMut(&Object) -> io::Result<()>| {
            self.each(&mut sight.borrow_mut(), |object| take(&object).map_err(unwritten))
                .map_err(io::Error::other)
        };
        walkdown_exchange::export(format, schema, &objects, out).map_err(unwritten)
    }

    fn each(&self, sight: &mut Sight, mut take: impl FnMut(Object) -> Result<()>) -> Result<()> {
        match self {
            Self::Single(id) => take(sight.object(*id)?),
            Self::Results(ids) => ids.iter().try_for_each(|id| take(sight.object(*id)?)),
            Self::Branch(root) => sight.walk(*root, |sight, object, in_bin| {
                let shown = if in_bin { None } else { sight.show(object)? };
                shown.map_or(Ok(()), &mut take).map(Continue)
            }),
        }
    }
}

/// What an export cannot hold is the request's fault, and not the storage's.
fn unwritten(cause: io::Error) -> Error {
    cause.downcast().unwrap_or_else(|other| {
        walkdown_protocol::RefusalKind::BadRequest.because(other.to_string()).into()
    })
}
