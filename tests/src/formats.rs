//! Data that earlier releases stored, in `tests/formats`. Every later release has to open it whole,
//! so those files never change.

use std::path::Path;

use serde_json::{Value as Json, json};

use crate::support::postgres::Postgres;
use crate::support::programs::{Outcome, Program, Server};
use crate::support::proxy::Proxy;
use crate::support::repository;

const CURRENT: &str = "3";
/// The same project in PostgreSQL, with a mark in place of the URL of its files.
const DUMP: &str = "postgres.sql";
const FILES: &str = "@FILES@";

fn copy_folder(from: &Path, to: &Path) {
    std::fs::create_dir_all(to).unwrap();
    for entry in std::fs::read_dir(from).unwrap().flatten() {
        let (source, target) = (entry.path(), to.join(entry.file_name()));
        match source.extension().and_then(|ending| ending.to_str()) {
            _ if source.is_dir() => copy_folder(&source, &target),
            Some("lock" | "csv") => {}
            _ => drop(std::fs::copy(source, target).unwrap()),
        }
    }
}

/// All that the command line can tell of a device.
fn describe(device: &Program) -> Json {
    let listed = [device.run(&["ls", "--recursive"]), device.run(&["bin"])];
    let ids = listed
        .iter()
        .flat_map(|list| list.as_array().unwrap())
        .map(|item| item["id"].as_str().unwrap());
    let objects: Vec<_> =
        ids.map(|id| json!([device.run(&["show", id]), device.run(&["history", id])])).collect();
    json!({ "objects": objects, "changes": device.run(&["changes"]), "found": device.run(&["search", "leak"]) })
}

fn describe_server(server: &Server) -> Json {
    let lists =
        [["user", "list"], ["rights", "list"], ["checkout", "list"], ["conflicts", "--rejected"]];
    json!({ "lists": lists.map(|command| server.admin.run(&command)), "content": describe(&server.device("ben", "/")) })
}

/// Later releases may add fields, and nothing else.
fn assert_holds(now: &Json, then: &Json, path: &str) {
    match (now, then) {
        (Json::Object(_), Json::Object(fields)) => {
            fields
                .iter()
                .for_each(|(name, then)| assert_holds(&now[name], then, &format!("{path}.{name}")));
        }
        (Json::Array(now), Json::Array(then)) if now.len() == then.len() => {
            now.iter().zip(then).for_each(|(now, then)| assert_holds(now, then, path));
        }
        _ => assert_eq!(now, then, "{path}"),
    }
}

#[test]
fn every_stored_format_opens_whole_and_its_outbox_still_commits() {
    let folders: Vec<_> =
        std::fs::read_dir(repository("tests/formats")).unwrap().flatten().collect();
    assert!(folders.iter().any(|folder| folder.file_name() == CURRENT));
    let embedded = folders.iter().map(|folder| (folder.path(), None));
    let dumped = folders.iter().filter_map(|folder| {
        Some((folder.path(), Some(std::fs::read_to_string(folder.path().join(DUMP)).ok()?)))
    });
    assert_ne!(dumped.clone().count(), 0);
    for (folder, dump) in embedded.chain(dumped) {
        let expected: Json =
            serde_json::from_slice(&std::fs::read(folder.join("expected.json")).unwrap()).unwrap();
        let (admin, device) = (Program::server(), Program::device());
        match dump {
            Some(dump) => {
                let database = Postgres::shared().database();
                let sql = dump.replace(FILES, &format!("file://{}", admin.path().display()));
                postgres::Client::connect(&database, postgres::NoTls)
                    .unwrap()
                    .batch_execute(&sql)
                    .unwrap();
                admin.run(&["join", &database]);
            }
            None => copy_folder(&folder.join("server"), admin.path()),
        }
        copy_folder(&folder.join("device"), device.path());
        let server = Server::serving(admin);
        assert_holds(&describe(&device), &expected["device"], "device");
        assert_holds(&describe_server(&server), &expected["server"], "server");

        device.run(&["login", &server.url(), "--user", "ana"]);
        // Since format 3 there is a work package too, with one result in the outbox.
        let has_work = expected["device"]["objects"].to_string().contains("Work package");
        let work = if has_work { &["Work", "Gap", "Sign"][..] } else { &[] };
        assert_holds(
            &device.run(&["sync"]),
            &json!({ "pushed": 12 + u32::from(has_work), "conflicts": 1, "rejected": 1 }),
            "sync",
        );
        let ben = server.device("ben", "/");
        assert_eq!(
            ben.names(&["ls", "--recursive"]),
            [&["North", "Feed pump", "Spare", "P-3", "South", "P-4"], work].concat()
        );
        assert_eq!(
            ben.run(&["history", "/North/Feed pump", "starts"]).as_array().unwrap().len(),
            2
        );
    }
}

#[test]
#[ignore = "stores a new format; run it once, when the format is released"]
fn store_the_current_format() {
    let folder = repository("tests/formats").join(CURRENT);
    assert!(!folder.exists(), "a stored format never changes");
    let mut server = Server::empty();
    let register = "tag,area,flow,starts,duty,due,note,lat,lon\n\
        P-1,North,1.5,3,yes,2025-03-31,Größe,48.2,16.4\nP-2,North,2.5,4,no,,,,\nP-3,South,,,,,,,\nP-4,South,,,,,,,\n";
    server.admin.run(&["import", &server.admin.file("Pumps.csv", register), "--group-by", "area"]);
    let (proxy, ana, ben) = (Proxy::before(&server), Program::device(), server.device("ben", "/"));
    ana.run(&["login", &proxy.url, "--user", "ana"]);
    ana.run(&["download", "/"]);
    let set = |device: &Program, name, value| drop(device.run(&["set", "/North/P-1", name, value]));

    for (parent, class, name) in [
        ("/", "Work package", "Work"),
        ("/Work", "Measurement task", "Gap"),
        ("/Work", "Signature task", "Sign"),
    ] {
        ana.run(&["create", parent, "--class", class, "--name", name]);
    }
    ana.run(&["set", "/Work/Gap", "Group", "A"]);
    ana.run(&["sequence", "/Work/Sign", "--after", "/Work/Gap"]);
    ana.run(&["task", "/Work/Gap", "0.5"]);

    // An accepted change, a conflict and a rejection.
    set(&ben, "flow", "7.5");
    ben.run(&["sync"]);
    set(&ana, "flow", "8.5");
    set(&ana, "Padlock", "007");
    ana.run(&["set", "/South/P-4", "flow", "1"]);
    ben.run(&["download", "/South/P-4", "--check-out"]);
    server.admin.run(&["group", "add", "Fitters", "ana"]);
    server.admin.run(&["rights", "deny", "delete", "--to", "group:Fitters", "--object", "/South"]);
    ana.run(&["sync"]);
    // One that is in doubt, and one that was withdrawn while it was.
    set(&ana, "starts", "4");
    ana.run(&["set", "/North/P-2", "starts", "9"]);
    proxy.answer_only(0);
    Outcome::of(ana.command(&["sync"]).env("WALKDOWN_DEADLINE", "2")).assert_fails(3, "timed out");
    ana.run(&["revert", "/North/P-2"]);
    // Pending ones of every kind.
    let values = [
        ("starts", "5"),
        ("duty", "no"),
        ("due", "2026-02-28"),
        ("note", "Leaks\nbadly"),
        ("lat", ""),
        ("Gap", "0.25"),
    ];
    values.into_iter().for_each(|(name, value)| set(&ana, name, value));
    ana.run(&["task", "/Work/Sign", "10,20 30,40"]);
    ana.run(&["rename", "/North/P-1", "Feed pump"]);
    ana.run(&["create", "/North", "--class", "Pumps", "--name", "Spare"]);
    ana.run(&["set", "/North/Spare", "flow", "3.5"]);
    ana.run(&["move", "/South/P-3", "/North/Spare"]);
    ana.run(&["set", "/North/P-2", "starts", "10"]);
    ana.run(&["delete", "/North/P-2"]);

    let expected = json!({ "device": describe(&ana), "server": describe_server(&server) });
    server.stop();
    // Opening the project once more moves its log into the database file.
    server.admin.run(&["user", "list"]);
    copy_folder(server.admin.path(), &folder.join("server"));
    copy_folder(ana.path(), &folder.join("device"));
    std::fs::write(folder.join("expected.json"), serde_json::to_string_pretty(&expected).unwrap())
        .unwrap();
}

#[test]
#[ignore = "stores a new format; run it once, after `store_the_current_format`"]
fn dump_the_current_format_from_postgres() {
    let folder = repository("tests/formats").join(CURRENT);
    assert!(!folder.join(DUMP).exists(), "a stored format never changes");
    let (admin, database) = (Program::server(), Postgres::shared().database());
    copy_folder(&folder.join("server"), admin.path());
    let files = format!("file://{}", admin.path().display());
    admin.run(&["move", &database, "--files", &files]);
    let schema = database.rsplit("%3D").next().unwrap();
    let flags = ["--inserts", "--no-owner", "--schema", schema, &database];
    let dump = std::process::Command::new("pg_dump").args(flags).output().unwrap();
    assert!(dump.status.success());
    let dump = String::from_utf8(dump.stdout).unwrap().replace(&format!("{schema}."), "");
    let is_setting = |line: &str| {
        ["--", "\\", "SET ", "SELECT pg_catalog.set_config", "CREATE SCHEMA"]
            .iter()
            .any(|start| line.starts_with(start))
    };
    let lines: Vec<_> = dump.lines().filter(|line| !line.is_empty() && !is_setting(line)).collect();
    std::fs::write(folder.join(DUMP), lines.join("\n").replace(&files, FILES) + "\n").unwrap();
}
