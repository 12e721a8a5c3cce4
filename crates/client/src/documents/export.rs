//! Writes copies of documents with their marks.

use std::path::Path;

use walkdown_api::{DocumentFile, ExportDocument, ExportForm, Handle, MarkView, Result};
use walkdown_documents::{Export, Format, SignedMark};

use super::marks::{is_printed, marks};
use super::stem;
use crate::Client;
use crate::error::unwritable;

fn is_jpeg(name: &str) -> bool {
    [".jpg", ".jpeg"].iter().any(|ending| name.to_lowercase().ends_with(ending))
}

impl Handle<ExportDocument> for Client {
    fn handle(&self, ExportDocument { of, form }: ExportDocument) -> Result<String> {
        let ending = match form {
            ExportForm::Image if is_jpeg(&of.file.name) => "jpg",
            ExportForm::Image => "png",
            _ => "pdf",
        };
        let path = self.free_export_path(&format!("{} marked.{ending}", stem(&of.file.name)))?;
        self.export_document(&of, form, &path).map(|()| path.display().to_string())
    }
}

impl Client {
    /// Writes a new file. Hot spots and rejected marks are left out. An image is a JPEG if the path
    /// says so, and else a PNG.
    pub fn export_document(&self, of: &DocumentFile, form: ExportForm, to: &Path) -> Result<()> {
        let session = self.session()?;
        let format = match form {
            ExportForm::Annotated => Format::Pdf,
            ExportForm::Flattened => Format::FlatPdf,
            ExportForm::Image if is_jpeg(&to.to_string_lossy()) => Format::Jpeg,
            ExportForm::Image => Format::Png,
        };
        let signed = |MarkView { id, mark, author, made_at, .. }| SignedMark {
            mark,
            id: id.to_string(),
            author,
            made_at: made_at.map(|at| at.strftime("%Y%m%d%H%M%S").to_string()),
        };
        let all = session.read(|replica| marks(replica, of.document, &of.file))?.into_iter();
        let marks = all.filter(is_printed).map(signed).collect();

        let draft = tempfile::NamedTempFile::new_in(self.device.folder())
            .map_err(|cause| unwritable(self.device.folder(), cause))?;
        session.with_source(of, |source| {
            session.desk.back.export(source, Export { marks, format }, draft.path())
        })?;
        crate::files::write_new(to, |file| std::io::copy(&mut draft.reopen()?, file).map(drop))
    }
}
