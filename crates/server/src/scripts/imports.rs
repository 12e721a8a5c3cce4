//! The scripts' part in an import.

use walkdown_model::{ImportReport, User};
use walkdown_scripts::{Blame, Fault, ImportStage, World, import_stage, settle};

use crate::Project;
use crate::caller::Editor;
use crate::error::Result;
use crate::sight::nobody;
use crate::tree::{Heed, Tree};

/// Scripts hear of this many writes at a time, which bounds the memory that they take.
const AT_ONCE: usize = 1000;

impl Project {
    /// Runs `import` between the scripts' stages. If one of them refuses, so does this.
    pub(crate) fn with_import_scripts(
        &self,
        tree: &mut Tree,
        source: &str,
        import: impl FnOnce(&mut Tree) -> Result<ImportReport>,
    ) -> Result<ImportReport> {
        let sender = self.sender(User { name: format!("Import of {source}"), ..nobody() });
        let stage = |editor: &mut Editor, stage: ImportStage| {
            import_stage(editor, source, stage).and_then(|()| editor.settle())
        };
        tree.journal.heeds = Heed::Scripted;
        stage(&mut Editor::new(tree, &sender)?, ImportStage::Started)?;
        let report = import(tree)?;

        let editor = &mut Editor::new(tree, &sender)?;
        let mut written = editor.happenings();
        written.sort_by_key(|one| one.object);
        let objects: Vec<_> = written.chunk_by(|a, b| a.object == b.object).collect();
        for some in objects.chunks(AT_ONCE) {
            let blamed = |fault: Fault, id, editor: &Editor| {
                let name =
                    editor.object(id).ok().flatten().map(|object| object.name).unwrap_or_default();
                fault.on(&format!("Nothing is imported. {name}"))
            };
            for id in some.iter().map(|own| own[0].object) {
                import_stage(editor, source, ImportStage::Imported(id))
                    .map_err(|fault| blamed(fault, id, editor))?;
            }
            let all = [some.concat(), editor.happenings()].concat();
            settle(editor, all).map_err(|blame| {
                let Blame { fault, object, .. } = *blame;
                blamed(fault, object, editor)
            })?;
        }
        stage(editor, ImportStage::Finished(&report))?;
        Ok(report)
    }
}
