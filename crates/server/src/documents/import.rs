//! Attaches each file of a folder to the object whose key is in its name.

use std::collections::{BTreeSet, HashMap};
use std::ops::ControlFlow;
use std::path::{Path, PathBuf};

use serde::Serialize;
use walkdown_documents::position_of;
use walkdown_model::{ClassId, Field, ObjectId, PropertyId, Schema, Unpacked, Value, tag_of};

use crate::Project;
use crate::error::{Error, Result, refuse};
use crate::sight::Sight;
use crate::store::Reader;
use crate::tree::Tree;

#[derive(Default)]
pub struct DocumentImport {
    /// Only objects at and below this one get files.
    pub under: Option<String>,
    /// Every file goes to this object, whatever its name.
    pub to: Option<String>,
    /// The documents follow their files, which have to lie below an allowed folder.
    pub external: bool,
    /// Branch downloads leave the new documents on the server.
    pub on_demand: bool,
}

#[derive(Debug, Default, Serialize)]
pub struct DocumentReport {
    pub attached: u64,
    pub revised: u64,
    pub unchanged: u64,
    /// The files that were left out, each with the reason.
    pub failures: Vec<(PathBuf, String)>,
}

type Keys = HashMap<String, BTreeSet<ObjectId>>;

impl Project {
    /// `source` is a file, or a folder with all below it. Each file is a transaction of its own, so
    /// a second run goes on where a broken one stopped.
    pub fn import_documents(
        &self,
        source: &Path,
        import: &DocumentImport,
    ) -> Result<DocumentReport> {
        let store = self.store.read()?;
        let find = |obj: &Option<String>| {
            obj.as_deref().map(|obj| crate::admin::object(&*store, obj)).transpose()
        };
        let (to, mut report, mut files) =
            (find(&import.to)?, DocumentReport::default(), Vec::new());
        let keys = if to.is_some() {
            Keys::new()
        } else {
            keys(&*store, find(&import.under)?.unwrap_or(ObjectId::TOP))?
        };
        drop(store);
        gather(source, &mut files)
            .or_else(|cause| refuse(format!("{} cannot be read: {cause}", source.display())))?;
        if import.external {
            self.allowed_source(source)?;
        }
        let mut taken = BTreeSet::new();
        for path in files {
            let outcome = to.map_or_else(|| owner(&keys, &path), Ok).and_then(|parent| {
                // Else each run would make a revision of the one from the other.
                match taken.insert((parent, path.file_name().map(ToOwned::to_owned))) {
                    true => self.import_document(&path, parent, import, &mut report),
                    false => {
                        refuse("A file of this name in another folder goes to the same object")
                    }
                }
            });
            match outcome {
                Err(Error::Refused(refusal)) => report.failures.push((path, refusal.message)),
                other => other?,
            }
        }
        Ok(report)
    }

    fn import_document(
        &self,
        path: &Path,
        parent: ObjectId,
        import: &DocumentImport,
        report: &mut DocumentReport,
    ) -> Result<()> {
        let source = import.external.then(|| self.allowed_source(path)).transpose()?;
        let (file, mut tree) = (self.stored(path)?, Tree::begin(&*self.store)?);
        if parent == ObjectId::TOP || tree.schema.is_attached(tree.existing(parent)?.class) {
            return refuse(walkdown_words::say!("document-misplaced"));
        }
        let mut namesake = None;
        for (id, _) in tree
            .store()
            .children_like(parent, &file.name)?
            .into_iter()
            .filter(|(_, name)| *name == file.name)
        {
            namesake = namesake.or((tree.existing(id)?.class == ClassId::DOCUMENT).then_some(id));
        }
        let document = match namesake {
            Some(id) => {
                let revisions = tree.revisions(id)?;
                // A file that it has had before does not take the place of a revision from the field.
                if revisions.iter().any(|revision| revision.file.content == file.content) {
                    report.unchanged += 1;
                } else {
                    let after = match import.external {
                        true => tree.before_source(id)?,
                        false => revisions.last().map_or(0, |current| current.number),
                    };
                    tree.revise(id, after, file.clone(), "Import")?;
                    report.revised += 1;
                }
                id
            }
            None => {
                let position =
                    position_of(path).map(|position| (Field::Position, Value::Position(position)));
                let on_demand = import
                    .on_demand
                    .then_some((Field::Property(PropertyId::ON_DEMAND), Value::Boolean(true)));
                let id = tree.attach(
                    parent,
                    file.clone(),
                    position.into_iter().chain(on_demand).collect(),
                )?;
                report.attached += 1;
                id
            }
        };
        source
            .into_iter()
            .try_for_each(|source| tree.follow(document, source, file.content.clone()))?;
        tree.commit()
    }
}

/// Links are not followed, and what systems and editors leave behind is passed over.
fn gather(path: &Path, files: &mut Vec<PathBuf>) -> std::io::Result<()> {
    if path.is_file() {
        files.push(path.into());
        return Ok(());
    }
    let mut entries = std::fs::read_dir(path)?.collect::<Result<Vec<_>, _>>()?;
    entries.sort_by_key(std::fs::DirEntry::file_name);
    for entry in entries {
        let (name, kind) = (entry.file_name().to_string_lossy().to_lowercase(), entry.file_type()?);
        if (kind.is_dir() || kind.is_file())
            && !name.starts_with(['.', '~'])
            && !["thumbs.db", "desktop.ini", "__macosx"].contains(&&*name)
        {
            gather(&entry.path(), files)?;
        }
    }
    Ok(())
}

/// The objects outside the bin, by their names, their codes and the keys of their imports.
fn keys(store: &dyn Reader, under: ObjectId) -> Result<Keys> {
    let (schema, columns, mut keys): (Schema, _, _) =
        (store.setting()?, crate::import::key_columns(store)?, Keys::new());
    Sight::of_all(store)?.walk(under, |_, object, in_bin| {
        if !in_bin && !schema.is_attached(object.class) {
            let unpacked = Unpacked::new(&schema, &object)?;
            let imported = columns
                .iter()
                .filter(|(class, _)| *class == object.class)
                .filter_map(|(_, name)| unpacked.named(name));
            for key in
                unpacked.tags().into_iter().chain(imported.map(|key| tag_of(&key.to_string())))
            {
                keys.entry(key).or_default().insert(object.id);
            }
        }
        Ok(ControlFlow::Continue(()))
    })?;
    Ok(keys)
}

/// A key counts only as whole words of the name, so `P-12` is not in `P-121.pdf`. One that is part
/// of a longer one in the same place does not count, and nor does a number beside a real tag.
fn owner(keys: &Keys, path: &Path) -> Result<ObjectId> {
    let stem = path.file_stem().unwrap_or_default().to_string_lossy();
    let words = walkdown_model::text::words(&stem);
    let spans =
        (0..words.len()).flat_map(|start| (start + 1..=words.len()).map(move |end| start..end));
    let found: Vec<_> = spans
        .filter_map(|span| Some((keys.get_key_value(&words[span.clone()].concat())?, span)))
        .collect();
    let is_within = |span: &std::ops::Range<usize>| {
        found
            .iter()
            .any(|(_, other)| other != span && other.start <= span.start && span.end <= other.end)
    };
    let rank = |key: &str| {
        (
            key.contains(char::is_alphabetic)
                && key.contains(|letter: char| letter.is_ascii_digit()),
            key.contains(char::is_alphabetic),
        )
    };
    let whole: Vec<_> =
        found.iter().filter(|(_, span)| !is_within(span)).map(|(entry, _)| *entry).collect();
    let best = whole.iter().map(|(key, _)| rank(key)).max();
    let owners: BTreeSet<_> =
        whole.iter().filter(|(key, _)| Some(rank(key)) == best).flat_map(|(_, ids)| *ids).collect();
    match owners.into_iter().collect::<Vec<_>>()[..] {
        [] => refuse("No object's key is in its name"),
        [one] => Ok(*one),
        ref several => refuse(format!(
            "Its name fits {} objects. Narrow them with --under, or name one with --to",
            several.len()
        )),
    }
}
