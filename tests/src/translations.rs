//! Every message is there in every language, and no screen goes round the catalogues.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use regex::Regex;
use walkdown_words::Language;

use crate::support::repository;

/// The keys of a catalogue, each with its variables besides the plural's.
fn catalogue(language: Language) -> BTreeMap<String, BTreeSet<String>> {
    let file = repository(&format!("assets/translations/{}.ftl", language.tag()));
    let source = std::fs::read_to_string(file).unwrap();
    if let Err((_, faults)) = fluent_syntax::parser::parse(source.as_str()) {
        panic!("{language:?}: {faults:?}");
    }
    let (mut messages, mut key) = (BTreeMap::new(), String::new());
    let variable = Regex::new(r"\$(\w+)").unwrap();
    for line in source.lines().filter(|line| !line.starts_with('#')) {
        if let Some((name, _)) = line.split_once(" =").filter(|_| !line.starts_with([' ', '}'])) {
            key = name.to_owned();
            assert!(
                messages.insert(key.clone(), BTreeSet::new()).is_none(),
                "{language:?} has {key} twice"
            );
        }
        for found in variable.captures_iter(line).filter(|found| &found[1] != "n") {
            messages.get_mut(&key).unwrap().insert(found[1].to_owned());
        }
    }
    messages
}

fn files(folder: &Path, ending: &str) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let within = |path: PathBuf| if path.is_dir() { files(&path, ending) } else { vec![path] };
    entries
        .flat_map(within)
        .filter(|path| path.extension().is_some_and(|own| own == ending))
        .collect()
}

/// The first group of each match in the files with this ending.
fn matches(folders: &[&str], ending: &str, pattern: &str) -> BTreeSet<String> {
    let pattern = Regex::new(pattern).unwrap();
    let mut found = BTreeSet::new();
    for file in folders.iter().flat_map(|folder| files(&repository(folder), ending)) {
        let source = std::fs::read_to_string(file).unwrap();
        found.extend(pattern.captures_iter(&source).map(|one| one[1].to_owned()));
    }
    found
}

#[test]
fn every_language_has_every_message_with_the_same_variables() {
    let english = catalogue(Language::English);
    for language in Language::ALL {
        let own = catalogue(*language);
        let keys: BTreeSet<_> = english.keys().chain(own.keys()).collect();
        let differing: Vec<_> =
            keys.into_iter().filter(|key| own.get(*key) != english.get(*key)).collect();
        assert!(differing.is_empty(), "{language:?} lacks or misspells {differing:?}");
    }
}

#[test]
fn the_catalogue_has_just_the_messages_that_are_used() {
    let mut used = matches(&["crates", "ui/src"], "rs", r#"\b(?:say|t)!\(\s*"([^"]+)""#);
    used.extend(matches(&["xaml-like-templates", "assets/demo"], "xaml", r"Words\[([^\]]+)\]"));
    let known: BTreeSet<_> = catalogue(Language::English).into_keys().collect();
    assert_eq!(used.difference(&known).collect::<Vec<_>>(), [""; 0], "missing");
    assert_eq!(known.difference(&used).collect::<Vec<_>>(), [""; 0], "unused");
}

#[test]
fn no_screen_has_words_of_its_own() {
    let in_markup = r#"(?:Text|Content|Header|Placeholder|\.Name|Value)="([A-Z][a-z]+ [^"]*)""#;
    let captions = r#"(?:Text|Content|Header|Placeholder|\.Name)="([A-Za-z][^"]*)""#;
    for pattern in [in_markup, captions] {
        assert_eq!(matches(&["xaml-like-templates"], "xaml", pattern), BTreeSet::new());
    }
    let between_tags = r#"[^=]>\s*"([A-Za-z][^"]*)"\s*[<{]"#;
    assert_eq!(matches(&["ui/src"], "rs", between_tags), ["Walkdown".to_owned()].into());
    let attributes = r#"(?:label|title|alt)="([A-Za-z][^"]*)""#;
    assert_eq!(matches(&["ui/src"], "rs", attributes), BTreeSet::new());
    // Faults of templates are for their authors, and are in English.
    let screens = ["controls", "models", "pages", "popups", "welcome", "workspace"]
        .map(|name| format!("ui/src/{name}"));
    let sentences = r#"(?m)^[^/\n]*"([A-Z][a-z]+ [a-z][^"]*)""#;
    assert_eq!(matches(&screens.each_ref().map(String::as_str), "rs", sentences), BTreeSet::new());
}
