//! Gathers the licences of all that is built into the programs.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use serde_json::Value as Json;

use crate::files::below;
use crate::process::{cargo, printed};
use crate::{pdfium, ui};

const PREFACE: &str =
    "Walkdown holds the works below, under their own licences. The source of each Rust crate is in
cargo's public registry, unchanged, under the name and version given here.
";
const FILE_NAMES: [&str; 6] = ["licen", "copying", "copyright", "notice", "unlicense", "authors"];

/// Each text stands once, after the works that it holds for.
pub fn third_party(target: &str) -> Result<String> {
    let mut texts = BTreeMap::<String, BTreeSet<String>>::new();
    let mut add = |work: &str, files: Vec<PathBuf>| {
        for bytes in files.iter().flat_map(fs::read) {
            let text = String::from_utf8_lossy(&bytes).replace('\r', "").trim().to_owned();
            texts.entry(text).or_default().insert(work.to_owned());
        }
    };
    add("PDFium and the libraries within it", below(&pdfium::wheel(None)?.licences())?);
    add("The icons of Lucide", vec!["assets/LICENSE-Lucide".into()]);

    let mut list = String::new();
    for (name, package) in crates(target)? {
        let field = |name: &str| package[name].as_str().unwrap_or_default();
        let authors = package["authors"].as_array().into_iter().flatten().flat_map(Json::as_str);
        let facts = [field("license"), field("repository")].into_iter().chain(authors);
        let facts: Vec<_> = facts.filter(|fact| !fact.is_empty()).collect();
        list += &format!("{name}: {}\n", facts.join(", "));
        add(&name, licence_files(Path::new(field("manifest_path")))?);
    }
    let sections = texts.into_iter().map(|(text, works)| {
        format!("\n{}\n{}\n\n{text}\n", "=".repeat(80), Vec::from_iter(works).join("\n"))
    });
    Ok(format!("{PREFACE}\n{list}{}", sections.collect::<String>()))
}

/// By name and version: those of other people that the programs or the UI link.
fn crates(target: &str) -> Result<BTreeMap<String, Json>> {
    let mut found = BTreeMap::new();
    for (packages, target) in [("", target), ("--package walkdown-ui", ui::TARGET)] {
        let tree = format!(
            "tree --locked {packages} --target {target} --edges normal,no-proc-macro --prefix none"
        );
        let tree = printed(&mut cargo(&tree))?;
        let linked: BTreeSet<_> = tree.lines().map(|line| line.trim_end_matches(" (*)")).collect();
        let metadata = format!("metadata --locked --format-version 1 --filter-platform {target}");
        let metadata: Json = serde_json::from_str(&printed(&mut cargo(&metadata))?)?;
        for package in metadata["packages"].as_array().context("cargo lists no packages")? {
            let [name, version] =
                ["name", "version"].map(|key| package[key].as_str().unwrap_or_default());
            // The tree gives a crate of our own with its path.
            if linked.contains(&*format!("{name} v{version}")) {
                found.insert(format!("{name} {version}"), package.clone());
            }
        }
    }
    Ok(found)
}

/// Also those of the fonts and the C libraries that a crate carries.
fn licence_files(manifest: &Path) -> Result<Vec<PathBuf>> {
    let folder = manifest.parent().context("A crate has no folder")?;
    let is_licence = |file: &PathBuf| {
        let path = file.strip_prefix(folder).unwrap_or(file);
        let names = || path.iter().map(|name| name.to_string_lossy().to_lowercase());
        names().any(|name| FILE_NAMES.iter().any(|start| name.starts_with(start)))
            && !names().any(|name| name.starts_with("test") || name.ends_with(".rs"))
    };
    Ok(below(folder)?.into_iter().filter(is_licence).collect())
}
