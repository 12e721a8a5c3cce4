//! Exports, and their way back in.

use serde_json::{Value as Json, json};

use super::{counts, everything, project, resave};
use crate::support::programs::{AREA, PUMP, Program, STATION, Server};

const FORMATS: [&str; 4] = ["csv", "xlsx", "json", "geojson"];
const AWKWARD: [&str; 9] =
    ["=1+1", "+43 1", "-2 bar", "@home", "'=quoted", "a;=b,\"c\"\nd", "007", "03/04/2025", "1,234"];

fn export(program: &Program, object: &str, name: &str) -> String {
    let file = program.at(name);
    program.run(&["export", object, "--out", &file]);
    file
}

#[test]
fn the_demo_comes_back_unchanged_from_every_format_and_whole_in_another_project() {
    let server = Server::demo();
    let (admin, ana) = (&server.admin, server.device("ana", AREA));
    for (name, value) in [
        ("Padlock", "007"),
        ("Turns", "3"),
        ("Gap", "0.25"),
        ("Seen", "2026-01-31"),
        ("Position", "48.2 S 16.4 W 12 ground"),
    ] {
        ana.run(&["set", PUMP, name, value]);
    }
    ana.run(&["sync"]);
    let (model, all) = (admin.at("model.toml"), everything(admin));
    admin.run(&["model", "export", "--out", &model]);
    let count = all.as_array().unwrap().len();
    for format in FORMATS {
        let file = export(admin, "/", &format!("all.{format}"));
        assert_eq!(counts(&admin.run(&["import", &file])), json!([0, 0, count, 0]), "{format}");
        let other = project();
        other.run(&["model", "apply", &model]);
        assert_eq!(counts(&other.run(&["import", &file])), json!([count, 0, 0, 0]), "{format}");
        assert!(everything(&other) == all, "{format}");
    }
    assert_eq!(ana.run(&["sync"])["pulled"], 0);
}

#[test]
fn text_stays_text_in_a_spreadsheet_and_on_its_way_into_an_empty_project() {
    let admin = project();
    let rows: Vec<_> = (1..)
        .zip(AWKWARD)
        .map(|(id, text)| json!({ "id": id, "note": text, "=sum": -f64::from(id) }))
        .collect();
    admin.run(&["import", &admin.file("Notes.json", json!(rows).to_string())]);
    let notes = |program: &Program| -> Vec<Json> {
        everything(program)
            .as_array()
            .unwrap()
            .iter()
            .map(|one| one["values"]["note"].clone())
            .collect()
    };
    assert_eq!(notes(&admin), AWKWARD);

    let [csv, xlsx] = ["a.csv", "a.xlsx"].map(|name| export(&admin, "/", name));
    let text = std::fs::read_to_string(&csv).unwrap();
    assert!(
        ["'=sum", "\"'=1+1\"", "\"'+43 1\"", "\"''=quoted\"", ",-2.0"]
            .iter()
            .all(|cell| text.contains(cell)),
        "{text}"
    );
    // The spreadsheet program would store 2 for a formula.
    resave(&xlsx, &admin.at("b.xlsx"));
    for file in [csv.clone(), admin.at("b.xlsx")] {
        let other = project();
        other.run(&["import", &file]);
        assert_eq!(notes(&other), AWKWARD, "{file}");
        assert!(
            file != csv
                || std::fs::read_to_string(export(&other, "/", "again.csv")).unwrap() == text
        );
    }
}

#[test]
fn an_edited_export_applies_its_edits_and_keeps_those_from_the_field() {
    let server = Server::empty();
    let admin = &server.admin;
    admin.run(&["import", &admin.file("Pump.csv", "tag,flow,head\nP-1,10,51\n"), "--under", "/A"]);
    let (file, ana) = (export(admin, "/A", "a.csv"), server.device("ana", "/"));
    ana.run(&["set", "/A/P-1", "flow", "11"]);
    ana.run(&["sync"]);
    let folder = ana.run(&["show", "/A"])["id"].as_str().unwrap().to_owned();
    let edited = std::fs::read_to_string(&file).unwrap().replace(",51", ",52")
        + &*format!(",{folder},Pump,P-2,,7,\n");
    let file = admin.file("a.csv", edited);

    let report = admin.run(&["import", &file]);
    assert_eq!(counts(&report), json!([1, 1, 1, 0]));
    assert!(
        report["warnings"][0]["message"]
            .as_str()
            .unwrap()
            .starts_with("flow stays “11”, as ana set it")
    );
    ana.run(&["sync"]);
    assert_eq!(
        [ana.value("/A/P-1", "flow"), ana.value("/A/P-1", "head"), ana.value("/A/P-2", "flow")],
        [11, 52, 7]
    );
    assert_eq!(counts(&admin.run(&["import", &file])), json!([0, 0, 3, 0]));
    assert_eq!(counts(&admin.run(&["import", &file, "--overwrite"])), json!([0, 1, 2, 0]));

    assert_eq!(counts(&admin.run(&["import", &file, "--under", "/B"])), json!([3, 0, 0, 0]));
    ana.run(&["sync"]);
    assert_eq!(ana.names(&["ls", "--recursive"]), ["A", "P-1", "P-2", "B", "A", "P-1", "P-2"]);
}

#[test]
fn a_device_exports_offline_with_its_unsent_work_and_says_what_it_lacks() {
    let mut server = Server::demo();
    let ana = server.device("ana", STATION);
    server.stop();
    let read = |file: String| std::fs::read_to_string(file).unwrap();
    assert_eq!(read(export(&ana, STATION, "a.csv")), read(export(&server.admin, STATION, "a.csv")));

    ana.run(&["set", PUMP, "Vibration", "9.5"]);
    let query =
        ana.file("q.json", r#"{ "where": { "field": "Vibration", "op": ">", "value": 9 } }"#);
    let report = ana.run(&["export", STATION, "--query", &query, "--out", &ana.at("q.geojson")]);
    assert_eq!(report, json!({ "objects": 1, "whole": true }));
    let feature = &serde_json::from_str::<Json>(&read(ana.at("q.geojson"))).unwrap()["features"][0];
    let position = &ana.run(&["show", PUMP])["position"];
    assert_eq!(feature["geometry"]["coordinates"], json!([position["lon"], position["lat"]]));
    assert_eq!(feature["properties"]["Vibration"], 9.5);
    assert_eq!(ana.run(&["export", AREA, "--out", &ana.at("b.csv")])["whole"], false);
    ana.attempt(&["export", AREA, "--out", &ana.at("b.csv")]).assert_fails(1, "b.csv");
}
