//! Prints labels and location markers.

use std::io::Write;
use std::path::Path;

use walkdown_api::{ErrorCode, Handle, PrintLabels, Result};
use walkdown_model::{Capability, Code, Object, ObjectId};
use walkdown_position::write_marker;
use walkdown_print::{Label, LabelSize, MAX_LABELS, label_sheets};
use walkdown_replica::Error;
use walkdown_words::say;

use crate::Client;
use crate::error::Fallible;
use crate::files::write_new;
use crate::views::Viewer;

impl Handle<PrintLabels> for Client {
    fn handle(&self, request: PrintLabels) -> Result<(String, usize)> {
        let session = self.session()?;
        let name = session
            .read(|replica| Ok(replica.object(request.root)?))?
            .map_or(session.saved.project.clone(), |root| root.name);
        let path = self.free_export_path(&format!(
            "{name} {}.pdf",
            if request.markers { "markers" } else { "labels" }
        ))?;
        self.print_labels(&request, &path).map(|count| (path.display().to_string(), count))
    }
}

impl Client {
    /// Writes a new file, and returns the number of labels in it.
    pub fn print_labels(&self, request: &PrintLabels, to: &Path) -> Result<usize> {
        let session = self.session()?;
        let labels = session.read(|replica| Viewer::new(replica)?.labels(request))?;
        if labels.is_empty() {
            return Err(ErrorCode::Invalid.because(if request.markers {
                say!("nothing-located")
            } else {
                say!("nothing-below")
            }));
        }
        let size = if request.markers { LabelSize::Large } else { LabelSize::Small };
        let pdf = label_sheets(&session.saved.project, &labels, size)
            .map_err(|why| ErrorCode::Invalid.because(why))?;
        write_new(to, |file| file.write_all(&pdf)).map(|()| labels.len())
    }
}

impl Viewer<'_> {
    /// In the order of the tree. It stops just past the limit, which the printing then refuses.
    fn labels(
        &self,
        PrintLabels { root, is_branch, markers }: &PrintLabels,
    ) -> Fallible<Vec<Label>> {
        let (mut labels, mut waiting) = (Vec::new(), vec![*root]);
        while let Some(id) = waiting.pop().filter(|_| labels.len() <= MAX_LABELS) {
            let object = self.replica.object(id)?;
            match &object {
                Some(object) => labels.extend(self.printed_label(object, *markers)?),
                None if id != ObjectId::TOP => return Err(Error::Missing.into()),
                None => {}
            }
            if *is_branch {
                // A sheet that lacks some objects would pass for a whole one.
                if !self.holds_children(id)? {
                    return Err(ErrorCode::Invalid.because(say!("branch-needed-whole")).into());
                }
                let children = self.replica.children(id, 0, u32::MAX)?.into_iter().rev();
                waiting.extend(children.map(|child| child.id));
            }
        }
        Ok(labels)
    }

    fn printed_label(&self, object: &Object, is_marker: bool) -> Fallible<Option<Label>> {
        let above = self.replica.object(object.parent)?.map(|parent| parent.name);
        let (code, last_line) = match object.record.fields()?.position() {
            _ if self.setup.schema.has(object.class, Capability::Query) => return Ok(None),
            _ if !is_marker => (Code::label(object.id), above),
            Some(at) => (write_marker(at), Some(format!("{:.6}, {:.6}", at.lat, at.lon))),
            None => return Ok(None),
        };
        let lines = [object.description.clone()]
            .into_iter()
            .chain(last_line)
            .filter(|line| !line.is_empty());
        Ok(Some(Label { code, title: object.name.clone(), lines: lines.collect() }))
    }
}
