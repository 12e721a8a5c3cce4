//! The templates that the server publishes to its devices.

use walkdown_markup::{Selector, canonical, image_type, is_template_file, parse, read_file};
use walkdown_protocol::Published;

use crate::Project;
use crate::error::{Result, refuse};
use crate::model::Definitions;
use crate::settings::{TemplatesDigest, fingerprint};
use crate::tree::Tree;

const MAX_BYTES: usize = 8 << 20;

impl Project {
    /// Publishes all of the files or none. Each replaces any template of its name.
    pub fn publish_templates(&self, files: &[(String, Vec<u8>)]) -> Result<()> {
        let mut tree = Tree::begin(&*self.store)?;
        publish(&mut tree, files)?;
        tree.commit()
    }

    pub fn withdraw_template(&self, name: &str) -> Result<()> {
        let mut tree = Tree::begin(&*self.store)?;
        let mut published: Published = tree.store().setting()?;
        if published.files.extract_if(.., |file, _| canonical(file) == canonical(name)).count() == 0
        {
            return refuse(format!("No template {name} is published"));
        }
        store(&mut tree, published)?;
        tree.commit()
    }

    pub fn templates(&self) -> Result<Vec<String>> {
        Ok(self.store.read()?.setting::<Published>()?.files.into_keys().collect())
    }

    /// Has the objects of a class use `name` in place of the default `base`, or the default again.
    pub fn assign_template(&self, class: &str, base: &str, name: Option<&str>) -> Result<()> {
        let Some(base) = Selector::base(base) else {
            return refuse(
                "A class can name its own ContentArea, ChildArea, ChildItem, RootItem or PropertyArea",
            );
        };
        let mut tree = Tree::begin(&*self.store)?;
        let id = tree.schema.own_class_named(class).map(|class| class.id);
        let Some(class) = id.and_then(|id| tree.schema.class_mut(id)) else {
            return refuse(format!("There is no class {class}"));
        };
        class.templates.remove(base);
        class.templates.extend(name.map(|name| (base.to_owned(), name.to_owned())));
        tree.commit()
    }
}

pub(crate) fn publish(tree: &mut Tree, files: &[(String, Vec<u8>)]) -> Result<()> {
    let mut published: Published = tree.store().setting()?;
    for (name, bytes) in files {
        if !is_template_file(name) {
            return refuse(format!(
                "{name} is neither a .xaml file nor a PNG, JPEG or SVG picture"
            ));
        }
        let parsed = |source: String| {
            if image_type(name).is_some() { Ok(source) } else { parse(&source).map(|_| source) }
        };
        let source = read_file(name, bytes)
            .and_then(parsed)
            .or_else(|fault| refuse(format!("{name}:{fault}")))?;
        published.files.retain(|file, _| canonical(file) != canonical(name));
        published.files.insert(name.clone(), source);
    }
    if published.files.values().map(String::len).sum::<usize>() > MAX_BYTES {
        return refuse("All published templates and pictures together may take at most 8 MiB");
    }
    store(tree, published)
}

fn store(tree: &mut Tree, mut published: Published) -> Result<()> {
    let (before, definitions): (Published, Definitions) =
        (tree.store().setting()?, tree.store().setting()?);
    let mut changed =
        before.files.iter().filter(|(name, source)| published.files.get(*name) != Some(source));
    changed.try_for_each(|(name, _)| definitions.check_template(name))?;
    published.digest = fingerprint(&published.files)?;
    tree.writer().put_setting(&published)?;
    tree.writer().put_setting(&TemplatesDigest(published.digest))?;
    tree.change_setup();
    Ok(())
}
