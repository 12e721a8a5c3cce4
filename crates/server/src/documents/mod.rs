//! Documents that an admin adds from the server's own disk.

mod external;
mod import;

use std::fs::File;
use std::path::Path;

use walkdown_model::{ClassId, Creation, Field, FileRef, ObjectId, Revision, Value, check_edit};

pub use self::external::{ExternalState, ExternalView};
pub use self::import::{DocumentImport, DocumentReport};
use crate::Project;
use crate::error::{Result, refuse};
use crate::tree::{Origin, Tree};

impl Project {
    /// Copies a file into the store. Devices get all files from there, so that they can verify them.
    fn stored(&self, path: &Path) -> Result<FileRef> {
        let name = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let source = File::open(path)
            .or_else(|cause| refuse(format!("{} cannot be read: {cause}", path.display())))?;
        walkdown_protocol::check_file_size(
            &name,
            source.metadata()?.len(),
            self.store.read()?.setting::<crate::Config>()?.max_file_mib,
        )?;
        Ok(FileRef { name, content: self.files.add(source)? })
    }
}

impl Tree<'_> {
    pub(crate) fn attach(
        &mut self,
        parent: ObjectId,
        file: FileRef,
        mut values: Vec<(Field, Value)>,
    ) -> Result<ObjectId> {
        let (name, (field, value)) = (file.name.clone(), Revision::entry(0, file));
        check_edit(&self.schema, ClassId::DOCUMENT, &field, Some(&value))?;
        values.push((field, value));
        self.add(&Creation { parent, class: ClassId::DOCUMENT, name, values })
    }

    fn revise(&mut self, document: ObjectId, after: u32, file: FileRef, by: &str) -> Result<()> {
        let (field, value) = Revision::entry(after, file);
        check_edit(&self.schema, ClassId::DOCUMENT, &field, Some(&value))?;
        self.set(document, vec![(field, Some(value))], Origin::now(by)).map(drop)
    }

    fn revisions(&self, document: ObjectId) -> Result<Vec<Revision>> {
        Ok(self.existing(document)?.record.fields()?.revisions())
    }
}
