//! Model packages: files that define classes, lists, units, templates and starting content.

mod action;
mod class;
mod computed;
mod content;
mod convert;
mod definitions;
mod export;
mod former;
mod package;
mod plan;
mod property;
mod rules;
mod values;

use std::path::Path;

use walkdown_model::Schema;
use walkdown_protocol::Published;

pub(crate) use self::class::{RELATION_ICON, TARGET};
pub(crate) use self::definitions::Definitions;
pub(crate) use self::former::{FormerNames, upgraded};
pub(crate) use self::package::Package;
pub use self::plan::{Plan, Step};
use crate::Project;
use crate::admin::templates;
use crate::error::{Result, refuse};
use crate::tree::Tree;

impl Project {
    /// Applies all of the model or none. Returns how many classes it describes.
    pub fn apply_model(&self, toml: &str) -> Result<usize> {
        let package =
            Package::parse(toml, &|_| refuse("Only a package on the disk has other files"))?;
        self.carry_out(package, false).map(|plan| plan.classes)
    }

    /// Applies all of a package or none. `path` is its file, or the folder of its `package.toml`.
    pub fn apply_package(&self, path: &Path, dry_run: bool) -> Result<Plan> {
        self.carry_out(Package::read(path)?, dry_run)
    }

    fn carry_out(&self, package: Package, dry_run: bool) -> Result<Plan> {
        let mut tree = Tree::begin(&*self.store)?;
        let plan = apply(&mut tree, package)?;
        if dry_run { Ok(plan) } else { tree.commit().map(|()| plan) }
    }

    pub fn schema(&self) -> Result<Schema> {
        self.store.read()?.setting()
    }
}

pub(crate) fn apply(tree: &mut Tree, package: Package) -> Result<Plan> {
    let (before, old): (_, Definitions) = (tree.schema.clone(), tree.store().setting()?);
    let (mut definitions, mut plan) = (old.clone(), Plan::new(&package));
    definitions.take_in(&package)?;
    let described = class::apply(&mut tree.schema, &mut definitions, &package, &mut plan)?;
    rules::take_in(tree, &definitions, &package, &mut plan)?;
    tree.writer().put_setting(&definitions)?;
    tree.store_schema()?;
    plan.compare(&old, &definitions);
    plan.compare_classes((&before, &old), (&tree.schema, &definitions))?;

    let published: Published = tree.store().setting()?;
    if !package.templates.is_empty() {
        templates::publish(tree, &package.templates)?;
    }
    plan.compare_templates(&published, &tree.store().setting()?);
    values::migrate(tree, &before, &described.discarded, &mut plan)?;
    computed::follow(tree, &before, &mut plan)?;
    crate::import::pin_names(tree, &before)?;
    FormerNames::note(tree, &before)?;
    content::add(tree, &package, &mut plan)?;

    definitions.seal(&package, &described.sealed);
    plan.compare_seals(&old, &definitions, &tree.schema);
    tree.writer().put_setting(&definitions)?;
    Ok(plan)
}
