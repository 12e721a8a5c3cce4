//! Carries a change of the scripts through to the objects.

use std::ops::ControlFlow::Continue;

use walkdown_model::text::counted;
use walkdown_model::{ClassId, Place, Schema};
use walkdown_scripts::compute;

use super::Plan;
use crate::error::Result;
use crate::tree::Tree;

/// Works out the computed properties anew, if anything that they depend on may have changed.
pub(super) fn follow(tree: &mut Tree, before: &Schema, plan: &mut Plan) -> Result<()> {
    let schema = &tree.schema;
    for name in &plan.lost_names {
        let uses = [format!("\"{name}\""), format!(".{name}")];
        let stale =
            schema.scripts.iter().filter(|(_, source)| uses.iter().any(|one| source.contains(one)));
        plan.warnings
            .extend(stale.map(|(file, _)| format!("The script {file} still names {name}")));
    }
    let is_due = |id: &ClassId| {
        schema.properties(*id).any(|one| one.computed.is_some())
            && (schema.scripts != before.scripts || !schema.lineage(*id).eq(before.lineage(*id)))
    };
    let (classes, top): (Vec<_>, _) =
        (schema.classes.iter().map(|class| class.id).filter(is_due).collect(), Place::default());
    if classes.is_empty() {
        return Ok(());
    }
    let mut due = Vec::new();
    tree.store().scan(&top, &top.end(), &mut |object| {
        due.extend(classes.contains(&object.class).then_some(object.id));
        Ok(Continue(()))
    })?;
    let mut changed = 0;
    for id in due {
        let old = tree.existing(id)?;
        let mut object = old.clone();
        compute(&tree.schema, &mut object).map_err(|fault| fault.on(&old.name))?;
        if object != old {
            changed += 1;
            tree.rewrite(object)?;
        }
    }
    (changed > 0).then(|| plan.step("compute", "values", "", counted(changed, "object")));
    Ok(())
}
