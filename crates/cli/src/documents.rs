//! The commands for documents and their marks.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use serde_json::json;
use walkdown_api::{
    Attach, Attachment, ClearDocuments, DocumentFile, Drawings, ExportForm, Handle, MarkEdit,
    MarkView, Marks, OpenDocument, ReadLayout, ReadPage, Revise,
};
use walkdown_client::Client;
use walkdown_console::{Output, warn};
use walkdown_model::text::{counted, size};
use walkdown_model::{Layout, Mark, ObjectId};

use crate::input::read_json;
use crate::lookup;

#[derive(clap::Subcommand)]
pub enum Command {
    /// Add a file, or an http(s) address, to an object as a document
    Attach {
        obj: String,
        file: PathBuf,
        /// By default it is called as the file is
        #[arg(long, value_name = "TEXT", default_value = "", hide_default_value = true)]
        name: String,
    },
    /// Work with a document's revisions and tags, or free space
    #[command(subcommand)]
    Document(DocumentCommand),
    /// Add, list and carry over marks
    #[command(subcommand)]
    Mark(MarkCommand),
    /// Write a document with its marks to a new file. An image may also go to a .png or .jpg
    ExportPdf {
        #[command(flatten)]
        of: Which,
        out: PathBuf,
        /// Make the marks part of the page
        #[arg(long)]
        flatten: bool,
    },
}

#[derive(clap::Subcommand)]
pub enum DocumentCommand {
    /// List a document's revisions, the current one last
    Revisions { doc: String },
    /// Add a file as a new revision
    Revise { doc: String, file: PathBuf },
    /// Write a document's file, without marks, to a new path
    Save {
        #[command(flatten)]
        of: Which,
        out: PathBuf,
    },
    /// List the tags in a PDF that name objects on this device
    Links(Which),
    /// List the PDFs on this device that have an object's tag
    Drawings { obj: String },
    /// Delete the files that can be fetched again. `download DOC` pins one
    Clear,
}

#[derive(clap::Subcommand)]
pub enum MarkCommand {
    /// Add the marks in a JSON file, all or none
    Add {
        #[command(flatten)]
        of: Which,
        /// Such as [{"page": 1, "kind": "rectangle", "points": [[10, 10], [90, 50]], "color": "#ff0000", "width": 2}]
        #[arg(long, value_name = "MARKS.json")]
        file: PathBuf,
    },
    /// List the marks. `delete` takes one away
    List(Which),
    /// Copy the open marks of an older revision to the current one
    CarryOver {
        doc: String,
        #[arg(long, value_name = "LABEL")]
        from: String,
    },
}

#[derive(clap::Args)]
pub struct Which {
    doc: String,
    /// Such as 1 or 2b; by default the current one
    #[arg(long, value_name = "LABEL")]
    revision: Option<String>,
}

impl Which {
    fn file(&self, client: &Client) -> Result<DocumentFile> {
        let Self { doc, revision: label } = self;
        let document = lookup::held(client, doc)?;
        let revisions = client.handle(OpenDocument { id: document })?.revisions;
        let found = revisions
            .into_iter()
            .rfind(|one| label.as_ref().is_none_or(|label| *label == one.label));
        let missing = || {
            label.as_ref().map_or(format!("{doc} has no file"), |label| {
                format!("{doc} has no revision {label}")
            })
        };
        Ok(DocumentFile { document, file: found.with_context(missing)?.file })
    }

    fn opened(&self, client: &Client) -> Result<(DocumentFile, Layout)> {
        let of = self.file(client)?;
        let password = std::env::var("WALKDOWN_DOCUMENT_PASSWORD").ok();
        let layout = match client.handle(ReadLayout { of: of.clone(), password }) {
            Err(error) if error.code == walkdown_api::ErrorCode::PasswordNeeded => {
                bail!("{error}. Set WALKDOWN_DOCUMENT_PASSWORD")
            }
            read => read?,
        };
        if layout.is_cut_short {
            warn(&format!("{} is cut short, so pages may be missing", of.file.name));
        }
        Ok((of, layout))
    }
}

pub fn run(client: &Client, output: Output, command: Command) -> Result<()> {
    match command {
        Command::Attach { obj, file, name } => {
            let parent = lookup::held(client, &obj)?;
            let content = match file.to_str().filter(|text| text.contains("://")) {
                Some(link) => Attachment::Link(link.into()),
                None => Attachment::File(client.add_file(&file)?),
            };
            let id = client.handle(Attach { parent, name, content })?;
            output.print(&json!({ "id": id }), || vec![format!("Created {id}")])
        }
        Command::Document(command) => document(client, output, command),
        Command::Mark(command) => mark(client, output, command),
        Command::ExportPdf { of, out, flatten } => {
            let is_image = out.extension().is_some_and(|own| {
                ["png", "jpg", "jpeg"].iter().any(|ending| own.eq_ignore_ascii_case(ending))
            });
            let form = match (is_image, flatten) {
                (true, _) => ExportForm::Image,
                (false, true) => ExportForm::Flattened,
                (false, false) => ExportForm::Annotated,
            };
            client.export_document(&of.opened(client)?.0, form, &out)?;
            output.done(format!("Wrote {}", out.display()))
        }
    }
}

fn document(client: &Client, output: Output, command: DocumentCommand) -> Result<()> {
    let id = |obj: &str| lookup::held(client, obj);
    match command {
        DocumentCommand::Revisions { doc } => output
            .list(&client.handle(OpenDocument { id: id(&doc)? })?.revisions, |one| {
                format!("{}  {}  ({})", one.label, one.file.name, size(one.file.content.size))
            }),
        DocumentCommand::Revise { doc, file } => {
            let document = id(&doc)?;
            let after = client
                .handle(OpenDocument { id: document })?
                .revisions
                .last()
                .map_or(0, |current| current.number);
            client.handle(Revise { document, after, file: client.add_file(&file)? })?;
            output.print(&json!({ "revision": after + 1 }), || {
                vec![format!("Added revision {}", after + 1)]
            })
        }
        DocumentCommand::Save { of, out } => {
            let of = of.file(client)?;
            client.save_file(of.document, &of.file, &out)?;
            output.done(format!("Wrote {}", out.display()))
        }
        DocumentCommand::Links(of) => {
            let ((of, layout), mut links) = (of.opened(client)?, Vec::new());
            for page in 1..=layout.pages.len() as u32 {
                links.extend(
                    client
                        .handle(ReadPage { of: of.clone(), page })?
                        .links
                        .into_iter()
                        .map(|link| (page, link)),
                );
            }
            let json: Vec<_> = links.iter().map(|(page, link)| json!({ "page": page, "tag": link.word.text, "area": link.word.area, "objects": link.objects })).collect();
            let ids = |ids: &[ObjectId]| {
                ids.iter().map(ToString::to_string).collect::<Vec<_>>().join(" ")
            };
            output.print(&json, || {
                links
                    .iter()
                    .map(|(page, link)| {
                        format!("page {page}  {}  {}", link.word.text, ids(&link.objects))
                    })
                    .collect()
            })
        }
        DocumentCommand::Drawings { obj } => {
            let found = client.handle(Drawings { object: id(&obj)? })?;
            let json: Vec<_> = found.iter().map(|one| json!({ "id": one.document.id, "name": one.document.name, "page": one.page })).collect();
            output.print(&json, || {
                found
                    .iter()
                    .map(|one| {
                        format!("{}  {}, page {}", one.document.id, one.document.name, one.page)
                    })
                    .collect()
            })
        }
        DocumentCommand::Clear => {
            let bytes = client.handle(ClearDocuments)?;
            output.print(&json!({ "bytes": bytes }), || vec![format!("Freed {}", size(bytes))])
        }
    }
}

fn mark(client: &Client, output: Output, command: MarkCommand) -> Result<()> {
    let list =
        |of: &DocumentFile| client.handle(Marks { of: of.clone(), edits: Vec::new(), known: None });
    let add = |of: DocumentFile, edits| {
        let known = Some(list(&of)?.stamp);
        let ids: Vec<_> =
            client.handle(Marks { of, edits, known })?.changed.iter().map(|mark| mark.id).collect();
        output.print(&json!({ "ids": ids }), || {
            vec![format!("Added {}", counted(ids.len() as u64, "mark"))]
        })
    };
    match command {
        MarkCommand::Add { of, file } => {
            let marks: Vec<Mark> = read_json(&file, "a list of marks")?;
            let (of, layout) = of.opened(client)?;
            for (mark, number) in marks.iter().zip(1..) {
                layout
                    .check(mark)
                    .with_context(|| format!("Mark {number} of {}", file.display()))?;
            }
            add(of, marks.into_iter().map(MarkEdit::Add).collect())
        }
        MarkCommand::CarryOver { doc, from } => {
            let from = Which { doc: doc.clone(), revision: Some(from) }.file(client)?.file;
            add(Which { doc, revision: None }.file(client)?, vec![MarkEdit::CarryOver(from)])
        }
        MarkCommand::List(of) => {
            let marks = list(&of.file(client)?)?.changed;
            let json = |MarkView { id, mark, status, author, made_at, .. }: &MarkView| json!({ "id": id, "mark": mark, "status": status, "author": author, "made_at": made_at });
            let line = |one: &MarkView| {
                format!(
                    "{}  {}  {}, {}  {}",
                    one.id,
                    one.mark.caption(),
                    one.author,
                    one.status.name(),
                    one.mark.wording()
                )
            };
            output.print(&marks.iter().map(json).collect::<Vec<_>>(), || {
                marks.iter().map(line).collect()
            })
        }
    }
}
