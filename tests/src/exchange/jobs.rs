//! The job service of a running server.

use std::io::Write;
use std::path::{Path, PathBuf};

use serde_json::{Value as Json, json};
use tempfile::TempDir;

use super::everything;
use crate::support::http::Integrator;
use crate::support::programs::Server;
use crate::support::{eventually, examples, valves};

struct Exchange(TempDir);

impl Exchange {
    /// `verb` is `allow`, or `watch` with its flags.
    fn of(server: &Server, verb: &[&str]) -> Self {
        let folder = TempDir::new().unwrap();
        server.admin.run(&[&["job"], verb, &[folder.path().to_str().unwrap()]].concat());
        Self(folder)
    }

    fn at(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn put(&self, name: &str, text: impl AsRef<[u8]>) -> String {
        std::fs::write(self.at(name), text).unwrap();
        self.at(name).to_str().unwrap().into()
    }

    fn files(&self) -> Vec<String> {
        let mut names: Vec<String> = self
            .0
            .path()
            .read_dir()
            .unwrap()
            .map(|entry| entry.unwrap().file_name().into_string().unwrap())
            .collect();
        names.sort();
        names
    }
}

/// Waits until there are that many, all finished. The oldest is first.
fn finished(server: &Server, count: usize) -> Vec<Json> {
    eventually(|| {
        let jobs = server.admin.run(&["job", "list"]).as_array().unwrap().clone();
        let is_done = jobs.len() == count && jobs.iter().all(|job| job["finished_at"].is_string());
        is_done.then(|| jobs.iter().rev().cloned().collect()).ok_or(format!("{jobs:?}"))
    })
}

#[test]
fn the_manuals_command_files_run_and_are_put_away() {
    let server = Server::demo();
    let folder = Exchange::of(&server, &["watch"]);
    folder.put("pumps.csv", "tag,hall\nX-1,North\n");
    folder.put("a.json.command", examples("jobs", "json").remove(0));
    folder.put("map.xml", examples("xml", "xml").remove(0));
    let secret = r#"<Parameter Key="Password" Value="s3cret" /></Interface>"#;
    folder.put(
        "b.command",
        format!(
            "Nightly export\n{}\nthe end",
            examples("jobs", "xml")[0].replace("</Interface>", secret)
        ),
    );

    let jobs = finished(&server, 2);
    assert!(
        jobs.iter().all(|job| job["state"] == "succeeded")
            && !json!(jobs).to_string().contains("s3cret"),
        "{jobs:?}"
    );
    assert_eq!(
        folder.files(),
        ["b.command.processed", "export.log", "map.xml", "pumps.xlsx", "sludge.xml"]
    );
    assert!(
        std::fs::read_to_string(folder.at("export.log"))
            .unwrap()
            .contains("INFO Exported 3 objects")
    );
    assert!(
        std::fs::read_to_string(folder.at("sludge.xml")).unwrap().contains(r#"<Item tag="P-713">"#)
    );
    assert_eq!(server.device("ana", "/Pumps").names(&["ls", "/Pumps/North"]), ["X-1"]);
}

#[test]
fn a_command_file_runs_only_once_it_is_whole_and_a_left_one_not_again_after_a_restart() {
    let mut server = Server::empty();
    let folder = Exchange::of(&server, &["watch", "--after", "leave"]);
    folder.put("v.csv", valves(3));
    let slow = folder.put("a.json.command", r#"{ "import": { "file": "v.csv""#);
    // Once this later one has run, the first has rested for long enough too.
    let export = r#"{ "export": { "path": "/", "out": "all.csv" } }"#;
    folder.put("b.json.command", export);
    assert!(finished(&server, 1)[0]["origin"].as_str().unwrap().ends_with("b.json.command"));
    write!(std::fs::File::options().append(true).open(slow).unwrap(), "}} }}").unwrap();
    assert!(finished(&server, 2)[1]["log"].to_string().contains("3 created"));

    server.stop();
    server.start();
    folder.put("c.json.command", export);
    assert!(finished(&server, 3)[2]["origin"].as_str().unwrap().ends_with("c.json.command"));
}

#[test]
fn foreign_code_and_paths_outside_the_folders_are_refused_with_the_reason() {
    let (server, outside) = (Server::empty(), TempDir::new().unwrap());
    let folder = Exchange::of(&server, &["watch", "--after", "delete"]);
    std::fs::write(outside.path().join("v.csv"), valves(1)).unwrap();
    std::os::unix::fs::symlink(outside.path(), folder.at("link")).unwrap();
    let climb = Path::new("..").join(outside.path().file_name().unwrap()).join("out.csv");
    let import = |file: &str| json!({ "import": { "file": file } }).to_string();
    let cases = [
        (
            r#"<Commands><Interface File="F:\X.dll" Class="X.Y" Direction="I" /></Commands>"#
                .into(),
            "Walkdown loads no DLL",
        ),
        (
            r#"{ "PathToScriptFile": "script.cs", "CommandFileAction": 2 }"#.into(),
            "names the C# script",
        ),
        (
            r#"<Commands><Workflow Name="WF_1" /></Commands>"#.into(),
            "workflow “WF_1”, and the project has no action",
        ),
        (import("link/v.csv"), "not a file in a folder that jobs may use"),
        (
            import(outside.path().join("v.csv").to_str().unwrap()),
            "not a file in a folder that jobs may use",
        ),
        (
            json!({ "export": { "path": "/", "out": climb } }).to_string(),
            "not a file in a folder that jobs may use",
        ),
        (import(r"C:\Data\v.csv"), "is a Windows path"),
        (import("missing.csv"), "There is no file"),
    ];
    (0..)
        .zip(&cases)
        .for_each(|(number, (text, _))| drop(folder.put(&format!("{number}.command"), text)));
    assert!(finished(&server, cases.len()).iter().all(|job| job["state"] == "failed"));
    for (number, (_, reason)) in cases.iter().enumerate() {
        let log = std::fs::read_to_string(folder.at(&format!("{number}.command.log"))).unwrap();
        assert!(
            log.contains(reason) && folder.at(&format!("{number}.command.failed")).exists(),
            "{log}"
        );
    }
    assert_eq!(
        (everything(&server.admin), outside.path().read_dir().unwrap().count()),
        (json!([]), 1)
    );
}

#[test]
fn the_queue_is_for_admins_and_outlasts_a_server_that_is_killed_during_a_job() {
    let mut server = Server::empty();
    let (folder, root) = (Exchange::of(&server, &["allow"]), Integrator::admin(&server));
    folder.put("v.csv", valves(20_000));
    let import = json!({ "import": { "file": "v.csv" } });
    assert_eq!(Integrator::of(&server, "ana").call("POST", "jobs", import.clone()).0, 403);
    assert_eq!(root.call("POST", "jobs", json!({ "import": { "file": "../v.csv" } })).0, 400);
    assert_eq!(root.call("POST", "jobs", import).0, 202);
    eventually(|| {
        (root.get("jobs/1")["state"] == "running").then_some(()).ok_or("It waits".into())
    });
    server.stop();

    let later =
        folder.put("later.json.command", r#"{ "export": { "path": "/", "out": "all.csv" } }"#);
    server.admin.run(&["job", "add", &later]);
    server.admin.run(&["job", "cancel", "2"]);
    server.start();
    let jobs = finished(&server, 2);
    assert_eq!(
        json!([jobs[0]["state"], jobs[0]["attempts"], jobs[1]["state"]]),
        json!(["succeeded", 2, "cancelled"])
    );
    assert!(root.get("jobs/1")["log"].to_string().contains("20000 created"));
    assert_eq!(root.call("DELETE", "jobs/1", Json::Null).0, 409);
    assert!(!folder.at("all.csv").exists());
}

#[test]
fn a_schedule_runs_until_it_is_taken_away() {
    let server = Server::empty();
    let folder = Exchange::of(&server, &["allow"]);
    let file = folder.put("a.json.command", r#"{ "export": { "path": "/", "out": "all.json" } }"#);
    server
        .admin
        .attempt(&["job", "schedule", "Often", &file, "--cron", "often"])
        .assert_fails(1, "is not a cron pattern");
    server.admin.run(&["job", "schedule", "Often", &file, "--cron", "* * * * * *"]);
    eventually(|| {
        (server.admin.attempt(&["job", "show", "2"]).json["state"] == "succeeded")
            .then_some(())
            .ok_or("It has not run twice".into())
    });
    assert!(folder.at("all.json").exists());
    server.admin.run(&["job", "unschedule", "Often"]);
    assert_eq!(server.admin.run(&["job", "schedules"]), json!([]));
}

#[test]
fn a_workbook_is_deleted_only_if_the_command_names_its_sheet() {
    let server = Server::empty();
    let folder = Exchange::of(&server, &["watch"]);
    let mut workbook = rust_xlsxwriter::Workbook::new();
    for (name, tags) in [("Pumps", &["tag", "P-1", "P-2"][..]), ("Valves", &["tag", "V-1"])] {
        workbook.add_worksheet().set_name(name).unwrap().write_column(0, 0, tags.to_vec()).unwrap();
    }
    workbook.save(folder.at("all.xlsx")).unwrap();
    for (number, sheet) in [(1, None), (2, Some("Valves"))] {
        let import =
            json!({ "file": "all.xlsx", "class": format!("Class {number}"), "sheet": sheet });
        folder
            .put("a.json.command", json!([{ "import": import, "delete_file": true }]).to_string());
        assert_eq!(finished(&server, number)[number - 1]["state"], "succeeded");
        assert_eq!(folder.at("all.xlsx").exists(), sheet.is_none());
        eventually(|| {
            (!folder.at("a.json.command").exists()).then_some(()).ok_or("not put away".into())
        });
    }
}
