//! A package's scripts and notification templates.

use std::collections::BTreeMap;

use walkdown_model::text::same_name;
use walkdown_model::{Role, Schema, User};
use walkdown_notices::Templates;
use walkdown_scripts::{LIBRARY, has_library_function};

use super::{Definitions, Package, Plan};
use crate::error::{Result, refuse};
use crate::notify::NotificationFiles;
use crate::settings::Rules;
use crate::tree::Tree;

/// Every device gets all scripts with its setup.
const MAX_SCRIPT_BYTES: usize = 1 << 20;

pub(super) fn take_in(
    tree: &mut Tree,
    definitions: &Definitions,
    package: &Package,
    plan: &mut Plan,
) -> Result<()> {
    let may_change = &|file: &str| definitions.check_file(file, package);
    replace(&mut tree.schema.scripts, &package.scripts, "script", may_change, plan)?;
    let schema = &tree.schema;
    if schema.scripts.values().map(String::len).sum::<usize>() > MAX_SCRIPT_BYTES {
        return refuse("All scripts together may be at most 1 MiB");
    }
    for class in &schema.classes {
        if let Some(file) = class.script.as_ref().filter(|file| !schema.scripts.contains_key(*file))
        {
            return refuse(format!(
                "{}: There is no script {file}, beside the package or in [scripts]",
                class.name
            ));
        }
    }
    plan.warnings.extend(walkdown_scripts::check(schema).or_else(refuse)?);

    let NotificationFiles(mut files) = tree.store().setting()?;
    replace(&mut files, &package.notifications, "notification", may_change, plan)?;
    let (accounts, rules): (_, Rules) = (tree.store().accounts()?, tree.store().setting()?);
    let is_someone = |name: &str| {
        let names = |user: &User| rules.groups_of(user.id).into_iter().chain([user.name.clone()]);
        name.parse::<Role>().is_ok()
            || accounts.iter().flat_map(|one| names(&one.user)).any(|known| same_name(&known, name))
    };
    for template in Templates::read(&files).or_else(refuse)?.0 {
        if let Some(class) =
            template.class.as_ref().filter(|name| schema.class_named(name).is_none())
        {
            return refuse(format!(
                "The notification {}: There is no class {class}",
                template.name
            ));
        }
        let [functions, names] = template.needs();
        if let Some(function) =
            functions.iter().find(|function| !has_library_function(schema, function))
        {
            return refuse(format!(
                "The notification {}: {function} is not built in, nor a function of {LIBRARY}",
                template.name
            ));
        }
        for name in template.named_recipients().filter(|name| !is_someone(name.trim())) {
            let template = &template.name;
            plan.warnings.push(format!(
                "The notification {template} tells {name}, who is no user, group or role"
            ));
        }
        let unknown = names.iter().filter(|name| !is_known(schema, name));
        plan.warnings.extend(unknown.map(|name| {
            format!("The notification {} reads {name}, which no class has", template.name)
        }));
    }
    plan.warnings.dedup();
    tree.writer().put_setting(&NotificationFiles(files))
}

fn is_known(schema: &Schema, name: &str) -> bool {
    let properties =
        schema.all_classes().flat_map(|class| &class.properties).map(|one| one.name.as_str());
    let own = ["Id", "Path", "ChangeAuthor", "CreationAuthor"]
        .into_iter()
        .chain(walkdown_model::BUILT_IN_NAMES);
    properties.chain(own).any(|known| same_name(&known.replace(' ', ""), &name.replace(' ', "")))
}

/// An empty text takes a file away.
fn replace(
    files: &mut BTreeMap<String, String>,
    stated: &BTreeMap<String, String>,
    kind: &'static str,
    may_change: &dyn Fn(&str) -> Result<()>,
    plan: &mut Plan,
) -> Result<()> {
    for (name, text) in stated {
        let action = match (files.remove(name), text.trim().is_empty()) {
            (None, false) => Some("add"),
            (Some(_), true) => Some("remove"),
            (old, _) => old.filter(|old| old != text).map(|_| "change"),
        };
        if let Some(action) = action {
            may_change(name)?;
            plan.step(action, kind, name, String::new());
        }
        files.extend((!text.trim().is_empty()).then(|| (name.clone(), text.clone())));
    }
    Ok(())
}
