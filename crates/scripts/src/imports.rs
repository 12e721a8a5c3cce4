//! Tells scripts how an import goes.

use rhai::Map;
use walkdown_model::{ImportReport, ObjectId};

use crate::call::{Call, Mode, defines};
use crate::events::tell;
use crate::{LIBRARY, Outcome, World};

pub(crate) const IMPORT_EVENTS: [(&str, usize); 2] =
    [("import_started", 1), ("import_finished", 2)];

pub enum ImportStage<'a> {
    Started,
    /// The import has created or changed this object.
    Imported(ObjectId),
    Finished(&'a ImportReport),
}

/// What it changes is yet to be settled.
pub fn import_stage(world: &mut dyn World, source: &str, stage: ImportStage) -> Outcome<()> {
    let (function, more) = match stage {
        ImportStage::Imported(id) => return tell(world, id, "imported", &[source.into()]),
        ImportStage::Started => ("import_started", None),
        ImportStage::Finished(report) => {
            let counts = [
                ("created", report.created),
                ("updated", report.updated),
                ("unchanged", report.unchanged),
                ("failed", report.failed),
            ];
            (
                "import_finished",
                Some(
                    Map::from(
                        counts.map(|(name, count)| (name.into(), count.cast_signed().into())),
                    )
                    .into(),
                ),
            )
        }
    };
    if !defines(world.schema(), LIBRARY, function)? {
        return Ok(());
    }
    let arguments = [source.into()].into_iter().chain(more).collect();
    Call { file: LIBRARY, function, this: None, arguments, mode: Mode::Change }.run(world).map(drop)
}
