//! Reads a package with the files that it includes.

use std::collections::BTreeMap;
use std::path::{Component, Path};

use base64::prelude::{BASE64_STANDARD, Engine};
use serde::Deserialize;

use super::class::ClassEntry;
use super::content::ContentEntry;
use super::convert::Unit;
use crate::error::{Result, refuse};

/// The version of the file format that this release reads.
const FORMAT: u32 = 1;
const MAX_BYTES: u64 = 8 << 20;

#[derive(Default)]
pub(crate) struct Package {
    /// A file without one only adds and changes what it names.
    pub(super) head: Option<Head>,
    pub(super) units: BTreeMap<String, Unit>,
    pub(super) lists: BTreeMap<String, Vec<toml::Value>>,
    /// With the relations.
    pub(super) classes: Vec<ClassEntry>,
    pub(super) removed: Vec<String>,
    pub(super) templates: Vec<(String, Vec<u8>)>,
    /// Both by the names of their files.
    pub(super) scripts: BTreeMap<String, String>,
    pub(super) notifications: BTreeMap<String, String>,
    /// By the path of their parent.
    pub(super) content: BTreeMap<String, Vec<ContentEntry>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Head {
    pub name: String,
    pub version: String,
    #[serde(default)]
    pub sealed: bool,
    #[serde(default)]
    include: Vec<String>,
    #[serde(default, rename = "format")]
    _format: u32,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct File {
    package: Option<Head>,
    remove: Vec<String>,
    units: BTreeMap<String, Unit>,
    lists: BTreeMap<String, Vec<toml::Value>>,
    class: Vec<ClassEntry>,
    relation: Vec<ClassEntry>,
    templates: BTreeMap<String, Template>,
    scripts: BTreeMap<String, Template>,
    notifications: BTreeMap<String, Template>,
    content: BTreeMap<String, Vec<ContentEntry>>,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "a template or a script is its text, or { file = \"…\" }")]
enum Template {
    Text(String),
    File { file: String },
}

type Files<'a> = &'a dyn Fn(&str) -> Result<Vec<u8>>;

impl Package {
    pub(super) fn read(path: &Path) -> Result<Self> {
        let path = if path.is_dir() { path.join("package.toml") } else { path.into() };
        let beside = |name: &str| {
            if !Path::new(name)
                .components()
                .all(|part| matches!(part, Component::Normal(_) | Component::CurDir))
            {
                return refuse(format!("{name} is not within the package's folder"));
            }
            bytes(&path.with_file_name(name))
        };
        Self::parse(&text(&bytes(&path)?)?, &beside)
    }

    /// `files` gives the others by name.
    pub(crate) fn parse(source: &str, files: Files) -> Result<Self> {
        let mut package = Self::default();
        package.head = package.add(source, files)?;
        for name in package.head.as_ref().map(|head| head.include.clone()).unwrap_or_default() {
            match text(&files(&name)?).and_then(|source| package.add(&source, files)) {
                Ok(None) => {}
                Ok(Some(_)) => {
                    return refuse(format!("{name}: Only the first file has a [package]"));
                }
                Err(why) => return refuse(format!("{name}: {why}")),
            }
        }
        // The script that a class names needs no entry if it lies beside the package, nor does the library.
        let named: Vec<_> =
            package.classes.iter().filter_map(|class| class.script.clone()).collect();
        let library = (!named.is_empty() || !package.notifications.is_empty())
            .then(|| walkdown_scripts::LIBRARY.into());
        for name in named.into_iter().chain(library).filter(|name| !name.is_empty()) {
            if let Some(bytes) = files(&name).ok().filter(|_| !package.scripts.contains_key(&name))
            {
                package.scripts.insert(name.clone(), source_text(&name, &bytes)?);
            }
        }
        let is_empty =
            package.head.is_none() && source.parse::<toml::Table>().is_ok_and(|all| all.is_empty());
        if is_empty { refuse("It defines nothing") } else { Ok(package) }
    }

    fn add(&mut self, source: &str, files: Files) -> Result<Option<Head>> {
        let faulty = |cause: toml::de::Error| refuse(cause.to_string().trim_end());
        // Looked at first, since a newer format has keys that this release would stumble over.
        let all = source.parse::<toml::Table>().unwrap_or_default();
        let format = all.get("package").and_then(|head| head.get("format")?.as_integer());
        if format > Some(FORMAT.into()) {
            return refuse("Its format comes from a newer release of Walkdown");
        }
        let file: File = toml::from_str(source).or_else(faulty)?;
        self.units.extend(file.units);
        self.lists.extend(file.lists);
        self.removed.extend(file.remove);
        if let Some(class) = file.class.iter().find(|class| class.to.is_some()) {
            return refuse(format!("{}: Only a [[relation]] has “to”", class.name));
        }
        self.classes.extend(file.class);
        self.classes.extend(file.relation.into_iter().map(ClassEntry::with_target));
        for (name, template) in file.templates {
            let bytes = match template {
                Template::File { file } => files(&file)?,
                Template::Text(text) => {
                    match text.strip_prefix("data:").and_then(|url| url.split_once(";base64,")) {
                        Some((_, picture)) => BASE64_STANDARD
                            .decode(picture)
                            .or_else(|cause| refuse(format!("{name}: {cause}")))?,
                        None => text.into_bytes(),
                    }
                }
            };
            self.templates.push((name, bytes));
        }
        for (all, stated) in
            [(&mut self.scripts, file.scripts), (&mut self.notifications, file.notifications)]
        {
            for (name, one) in stated {
                let source = match one {
                    Template::Text(source) => source,
                    Template::File { file } => source_text(&file, &files(&file)?)?,
                };
                all.insert(name, source);
            }
        }
        for (parent, entries) in file.content {
            self.content.entry(parent).or_default().extend(entries);
        }
        Ok(file.package)
    }

    pub(super) fn is_sealed(&self) -> bool {
        self.head.as_ref().is_some_and(|head| head.sealed)
    }
}

fn bytes(path: &Path) -> Result<Vec<u8>> {
    crate::input::read_within(path, MAX_BYTES)
}

fn text(bytes: &[u8]) -> Result<String> {
    walkdown_exchange::decode_text(bytes, None)
        .map_or_else(|| refuse("It is not text"), |text| Ok(text.into()))
}

/// An empty file is more likely a mishap than the wish to take its rules away.
fn source_text(name: &str, bytes: &[u8]) -> Result<String> {
    match walkdown_exchange::xml::decode(bytes) {
        Ok(text) if text.trim().is_empty() => refuse(format!("{name} is empty")),
        Ok(text) => Ok(text.replace("\r\n", "\n").replace('\r', "\n")),
        Err(why) => refuse(format!("{name}: {why}")),
    }
}
