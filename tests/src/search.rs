//! Search on the replica.

use std::ops::ControlFlow::{Break, Continue};

use walkdown_model::text::fold;
use walkdown_model::{Code, Field, Role, Selection, Value};
use walkdown_replica::{Action, Edit, Held};

use crate::support::lab::Lab;
use crate::support::valves;

const PLACES: &str = "id,name,note,code\n\
    1,Gare de Lyon,巴黎里昂车站,8768600\n\
    2,Château-Arnoux,near Lyon,\n\
    3,Lyon,,\n\
    4,Łódź,\"50% \"\"open\"\" OR (shut)*\",\n";

#[test]
fn search_finds_any_part_of_a_value_whatever_its_case_and_accents() {
    let lab = Lab::with(PLACES);
    let device = lab.device("/");
    assert_eq!(device.search("TEAU-arn"), ["Château-Arnoux"]);
    assert_eq!(device.search("lodz"), ["Łódź"]);
    assert_eq!(device.search("里昂"), ["Gare de Lyon"]);
    assert_eq!(device.search("7686 de"), ["Gare de Lyon"]);
    assert_eq!(device.search("lyon"), ["Lyon", "Gare de Lyon", "Château-Arnoux"]);
    assert!(device.search("lyon lodz").is_empty());
}

#[test]
fn search_text_is_never_an_operator() {
    let lab = Lab::with(PLACES);
    let device = lab.device("/");
    for text in ["%", "\"open\"", "OR", "(shut)*", "*"] {
        assert_eq!(device.search(text), ["Łódź"], "{text}");
    }
    for text in ["", " ", "_", "NOT lyon", "name:lyon", "\0", "'; --"] {
        assert!(device.search(text).is_empty(), "{text}");
    }
}

#[test]
fn search_follows_edits_and_reverts() {
    let lab = Lab::with(PLACES);
    let device = lab.device("/");
    let edit = device.edit("/Château-Arnoux", "note", Value::Text("Lift broken".into()));
    device.act(Action::Set(edit));
    assert_eq!(device.search("broken"), ["Château-Arnoux"]);
    assert!(device.search("near").is_empty());
    device.act(Action::Revert(Selection::All));
    assert!(device.search("broken").is_empty());
    assert_eq!(device.search("near"), ["Château-Arnoux"]);
}

#[test]
fn the_index_finds_exactly_what_a_scan_finds() {
    let mut random = fastrand::Rng::with_seed(3);
    let letters: Vec<char> = "abÉe-_.*7 ß巴İ§".chars().collect();
    let mut word = |longest| -> String {
        (0..random.usize(1..longest)).map(|_| *random.choice(&letters).unwrap()).collect()
    };
    let rows: Vec<String> = (0..200).map(|number| format!("{number},x{}x", word(12))).collect();
    let lab = Lab::with(&format!("id,note\n{}", rows.join("\n")));
    let device = lab.device("/");
    for query in (0..400).map(|_| word(6)).filter(|query| !query.trim().is_empty()) {
        let fits =
            |name: &&String| fold(&query).split_whitespace().all(|term| fold(name).contains(term));
        let mut expected: Vec<String> =
            rows.iter().filter(fits).map(|row| row.split(',').next().unwrap().into()).collect();
        let mut found = device.search(&query);
        expected.sort();
        found.sort();
        assert_eq!(found, expected, "{query}");
    }
}

#[test]
fn search_and_scans_find_the_same_before_and_after_the_index_has_caught_up() {
    let lab = Lab::with(&valves(17_000));
    let device = lab.bare_device(Role::Editor);
    let scan = |text| {
        let found = device.replica.read(|replica| replica.fitting(&Code::new(text), 9)).unwrap();
        found.into_iter().map(|object| object.name).collect::<Vec<_>>()
    };
    let answers =
        || [device.search("v-409"), device.search("v 899 100"), scan("V16500"), scan("V-17")];
    let stop_at_the_end = &mut |held: &Held| if held.is_whole() { Break(()) } else { Continue(()) };
    device.fetch(device.branch("/"), stop_at_the_end).unwrap();
    let unindexed = answers();
    assert_eq!(unindexed.each_ref().map(Vec::len), [11, 18, 1, 1]);
    device.replica.index().unwrap();
    assert_eq!(answers(), unindexed);

    let rename = |from: String, to: String| {
        let (object, field) = (device.find(&format!("/{from}")).unwrap(), Field::Name);
        Edit { object, field, value: Some(Value::Text(to)), seen: Some(Value::Text(from)) }
    };
    device.act(Action::SetAll(
        (4000..4200).map(|number| rename(format!("V-{number}"), format!("W-{number}"))).collect(),
    ));
    for _ in 0..2 {
        assert_eq!([scan("W4097"), scan("V-16500")], [["W-4097"], ["V-16500"]]);
        assert_eq!(device.search("w-409").len(), 10);
        device.sync();
    }
}

#[test]
fn a_tag_is_found_without_its_dash() {
    assert_eq!(Lab::with("tag\nP-121\nP-122\n").device("/").search("p121"), ["P-121"]);
}

#[test]
fn a_new_name_is_scanned_with_or_without_its_signs_before_it_is_indexed() {
    let lab = Lab::with("tag\nP-1\nP-2\n");
    let device = lab.device("/");
    for (old, new, code) in [("P-1", "=A1+B2", "A1B2"), ("P-2", "X55", "X-55")] {
        let [value, seen] = [new, old].map(|name| Some(Value::Text(name.into())));
        let object = device.find(&format!("/{old}")).unwrap();
        device.act(Action::Set(Edit { object, field: Field::Name, value, seen }));
        let found = device.replica.read(|replica| replica.fitting(&Code::new(code), 9)).unwrap();
        assert_eq!(found.len(), 1, "{code}");
    }
}
