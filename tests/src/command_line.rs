//! The command lines and the JSON that outside scripts rely on.

use serde_json::json;

use crate::support::programs::{AREA, Outcome, PASSWORD, PUMP, Program, Server};

#[test]
fn an_edit_waits_in_the_outbox_until_sync() {
    let mut server = Server::demo();
    let ana = server.logged_in("ana");
    assert_eq!(ana.run(&["download", PUMP]), json!({ "objects": 5, "files": 0 }));
    server.stop();

    assert_eq!(ana.names(&["ls", PUMP]), ["HV-121A", "HV-121B", "NRV-121", "PT-121"]);
    assert_eq!(ana.names(&["search", "non-return"]), ["NRV-121"]);
    ana.run(&["set", PUMP, "BEARING temperature", "-4.5"]);
    ana.run(&["set", PUMP, "Padlock", "007"]);
    let pump = ana.run(&["show", PUMP]);
    let fields =
        ["path", "class", "capabilities", "traits", "locked", "progress"].map(|name| &pump[name]);
    assert_eq!(json!(fields), json!([PUMP, "Pump", ["located"], { "Padlock": "007" }, null, null]));
    let change = &ana.run(&["changes"])[0];
    let fields = ["object", "property", "state", "mine", "reason"].map(|name| &change[name]);
    assert_eq!(json!(fields), json!([pump["id"], "Bearing temperature", "pending", -4.5, null]));
    ana.attempt(&["sync"]).assert_fails(3, "cannot be reached");

    server.start();
    assert_eq!(
        ana.run(&["sync"]),
        json!({ "pushed": 2, "pulled": 0, "conflicts": 0, "rejected": 0 })
    );
    let ben = server.device("ben", AREA);
    assert_eq!(ben.run(&["show", pump["id"].as_str().unwrap()]), pump);
}

#[test]
fn revert_and_resolve_settle_changes() {
    let server = Server::demo();
    let (ana, ben) = (server.device("ana", PUMP), server.device("ben", PUMP));
    ana.run(&["set", PUMP, "Speed", "1"]);
    ana.run(&["revert", PUMP]);
    assert_eq!((ana.value(PUMP, "Speed"), ana.run(&["changes"])), (json!(985), json!([])));

    for (device, value) in [(&ana, "1"), (&ben, "2")] {
        device.run(&["set", PUMP, "Speed", value]);
        device.run(&["set", PUMP, "Running hours", value]);
    }
    ana.run(&["sync"]);
    assert_eq!(ben.run(&["sync"])["conflicts"], 2);
    let conflict = &ben.run(&["changes"])[0];
    assert_eq!(
        json!(["state", "mine", "theirs"].map(|name| &conflict[name])),
        json!(["conflict", 2, 1])
    );
    ben.run(&["resolve", PUMP, "speed", "--keep", "mine"]);
    ben.run(&["resolve", PUMP, "running hours", "--keep", "theirs"]);
    assert_eq!(ben.run(&["sync"])["conflicts"], 0);
    ana.run(&["sync"]);
    assert_eq!(json!([ana.value(PUMP, "Speed"), ana.value(PUMP, "Running hours")]), json!([2, 1]));
}

#[test]
fn a_refused_value_changes_nothing() {
    let server = Server::demo();
    let ana = server.device("ana", PUMP);
    let set = |name, value| ana.attempt(&["set", PUMP, name, value]);
    set("Speed", "fast").assert_fails(1, "Speed takes a whole number, not “fast”");
    set("Seal leaking", "maybe").assert_fails(1, "Seal leaking takes yes or no");
    set("Last inspected", "2026-02-30").assert_fails(1, "takes a day of the calendar");
    set("Vibration", "51").assert_fails(1, "Vibration must be 0 to 50 mm/s");
    set("installed", "2020-01-01").assert_fails(1, "Installed is read-only");
    assert_eq!(ana.run(&["changes"]), json!([]));

    server.admin.run(&["user", "add", "vic", "--role", "viewer"]);
    let vic = server.device("vic", PUMP);
    vic.attempt(&["set", PUMP, "Speed", "1"]).assert_fails(1, "may view, but not edit");
    assert!(vic.run(&["show", PUMP])["locked"].is_string());
}

#[test]
fn a_failed_login_keeps_the_last_one_and_its_work() {
    let mut server = Server::demo();
    let ana = server.device("ana", PUMP);
    ana.run(&["set", PUMP, "Speed", "1"]);
    let url = server.url();
    for user in ["ana", "nobody"] {
        let mut login = ana.command(&["login", &url, "--user", user]);
        Outcome::of(login.env("WALKDOWN_PASSWORD", "guess")).assert_fails(1, "password is wrong");
    }
    let mut login = ana.command(&["login", &url, "--user", "ana"]);
    Outcome::of(login.env_remove("WALKDOWN_PASSWORD")).assert_fails(1, "Set WALKDOWN_PASSWORD");
    server.stop();
    ana.attempt(&["login", &url, "--user", "ben"]).assert_fails(3, "cannot be reached");
    server.start();
    assert_eq!(ana.run(&["sync"])["pushed"], 1);
}

#[test]
fn a_path_that_fits_several_objects_or_none_is_an_error() {
    let server = Server::empty();
    server.admin.run(&["import", &server.admin.file("a.csv", "id,name\n1,Twin\n2,Twin\n")]);
    let ana = server.device("ana", "/");
    let twins = ana.attempt(&["show", "/Twin"]);
    for twin in ana.run(&["ls"]).as_array().unwrap() {
        twins.assert_fails(1, twin["id"].as_str().unwrap());
    }
    ana.attempt(&["download", "/Triplet"]).assert_fails(1, "There is no /Triplet on the server");
    ana.attempt(&["show"]).assert_fails(2, "Usage");
    Program::device().attempt(&["ls"]).assert_fails(1, "Log in first");
}

#[test]
fn the_server_keeps_its_project_and_no_secret_in_the_clear() {
    let mut server = Server::demo();
    server.admin.attempt(&["init"]).assert_fails(1, "holds a project already");
    server.admin.attempt(&["user", "add", "ANA", "--role", "admin"]).assert_fails(1, "already");
    assert_eq!(server.admin.names(&["user", "list"]), ["ana", "ben"]);
    let device = std::fs::read(server.logged_in("ana").path().join("device.json")).unwrap();
    let device: serde_json::Value = serde_json::from_slice(&device).unwrap();
    server.stop();

    let entries = ["server", "server/files"]
        .map(|folder| std::fs::read_dir(server.admin.at(folder)).unwrap());
    let files = entries.into_iter().flatten().flatten().filter(|entry| entry.path().is_file());
    let stored: Vec<u8> = files.flat_map(|file| std::fs::read(file.path()).unwrap()).collect();
    let stored = String::from_utf8_lossy(&stored);
    assert!(stored.contains("$argon2id$"));
    assert!(!stored.contains(PASSWORD));
    assert!(!stored.contains(device["connections"][0]["token"]["file"].as_str().unwrap()));
}

#[test]
fn the_server_answers_strangers_only_with_its_health() {
    let server = Server::demo();
    let http = crate::support::http::client();
    assert_eq!(http.get(format!("{}/health", server.url())).send().unwrap().status(), 200);
    let pull = http.post(format!("{}/sync/v1/pull", server.url())).bearer_auth("guess").body("{}");
    assert_eq!(pull.send().unwrap().status(), 401);
}

#[test]
fn the_demo_is_a_plant_of_some_hundred_tagged_and_located_items() {
    let server = Server::demo();
    let ana = server.device("ana", "/");
    let mut names = ana.names(&["ls", "--recursive"]);
    // The overhaul's tasks have the names of those in its template.
    for task in ana.names(&["ls", "--recursive", "/850 Maintenance/Pump overhaul"]) {
        names.remove(names.iter().position(|name| *name == task).unwrap());
    }
    let count = names.len();
    names.sort();
    names.dedup();
    assert_eq!(names.len(), count, "tags are unique");
    assert!((300..500).contains(&count), "{count}");
    assert!(ana.run(&["show", PUMP])["position"]["lat"].is_number());
}
