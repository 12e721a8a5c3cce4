//! The REST API.

use serde_json::{Value as Json, json};

use crate::support::http::{Integrator, answer};
use crate::support::programs::{AREA, PUMP, STATION, Server, python};

fn names(objects: &Json) -> Vec<String> {
    objects.as_array().unwrap().iter().map(|one| one["name"].as_str().unwrap().into()).collect()
}

#[test]
fn an_edit_is_checked_and_merged_as_a_devices_and_overwrites_nothing_unseen() {
    let server = Server::demo();
    let (erp, ben) = (Integrator::of(&server, "ana"), server.device("ben", AREA));
    let (pump, route) = erp.find(PUMP);
    let edit = |values: Json| {
        erp.call("PATCH", &route, json!({ "version": pump["version"], "values": values }))
    };
    ben.run(&["set", PUMP, "Vibration", "3.3"]);
    ben.run(&["sync"]);
    assert_eq!(edit(json!({ "Remarks": "x", "Vibration": 2 })).0, 409);
    assert_eq!(
        edit(json!({ "Remarks": "x", "Speed": -1 })),
        (400, json!({ "error": "Speed must be at least 0 rpm, not -1" }))
    );
    assert_eq!(
        [edit(json!({ "Installed": "2020-01-01" })).0, edit(json!({ "Colour": 1 })).0],
        [400, 400]
    );
    assert_eq!(erp.get(&route)["values"]["Remarks"], Json::Null);

    ben.run(&["set", PUMP, "Speed", "900"]);
    let (status, now) = edit(
        json!({ "speed": 1000, "Condition": "Worn", "Installed": pump["values"]["Installed"] }),
    );
    assert_eq!(
        json!([status, now["values"]["Vibration"], now["values"]["Condition"]]),
        json!([200, 3.3, 2])
    );
    assert_eq!(ben.run(&["sync"])["conflicts"], 1);
    assert_eq!(erp.get(&format!("{route}/history"))[0]["by"], "ana");

    let id = "0b0e7a52-7a5c-4bb0-9d55-0e6f7c1d2a11";
    let new = json!({ "id": id, "parent": pump["id"], "class": "Defect", "name": "Leak", "values": { "Severity": "Low" }, "traits": { "Order": "007" } });
    let (status, defect) = erp.call("POST", "objects", new.clone());
    assert!(
        status == 201
            && defect["values"]["Repair by"].is_string()
            && defect["traits"]["Order"] == "007",
        "{defect}"
    );
    assert_eq!(erp.call("POST", "objects", new).0, 409);
    assert_eq!(erp.call("DELETE", &format!("objects/{id}?version=1"), Json::Null).0, 409);
    assert_eq!(
        erp.call("DELETE", &format!("objects/{id}?version={}", defect["version"]), Json::Null).0,
        204
    );
    ben.run(&["sync"]);
    assert_eq!(ben.names(&["bin"]), ["Leak"]);
}

#[test]
fn a_key_has_its_users_rights_on_every_route_until_it_is_revoked() {
    let server = Server::demo();
    let (admin, root, erp) =
        (&server.admin, Integrator::admin(&server), Integrator::of(&server, "ana"));
    admin.run(&["rights", "deny", "view", "--to", "user:ana", "--branch", "/700 Sludge"]);
    admin.run(&["rights", "deny", "view", "--to", "user:ana", "--property", "Vibration"]);
    admin.run(&["rights", "deny", "edit,create", "--to", "user:ana", "--branch", AREA]);
    let (pump, route) = root.find(PUMP);
    let edit = json!({ "version": pump["version"], "values": { "Vibration": 7.7654 } });
    assert_eq!(root.call("PATCH", &route, edit).0, 200);

    let hidden = root.find("/700 Sludge").1;
    assert_eq!(
        ["", "/history", "/file"]
            .map(|rest| erp.call("GET", &format!("{hidden}{rest}"), Json::Null).0),
        [404; 3]
    );
    let export =
        String::from_utf8(answer(erp.request("GET", "/api/v1/export?format=csv")).1).unwrap();
    let seen = ["objects?recursive=true&limit=1000", "changes?limit=1000"]
        .map(|route| erp.get(route).to_string());
    let found = erp.call("POST", "query", json!({ "classes": ["Pump"] })).1.to_string();
    assert!(
        seen.iter().chain([&export, &found]).all(|text| text.contains("P-121")
            && !text.contains("P-713")
            && !text.contains("7.7654"))
    );
    assert_eq!(erp.get(&format!("{route}/history")), json!([]));
    assert_eq!(
        erp.call("PATCH", &route, json!({ "version": pump["version"], "name": "X" })).0,
        403
    );
    assert_eq!(
        answer(erp.request("POST", &format!("/api/v1/{route}/documents?name=a.txt")).body("a")).0,
        403
    );

    admin.run(&["key", "revoke", "ana"]);
    admin.run(&["user", "disable", "root"]);
    assert_eq!([&erp, &root].map(|one| one.call("GET", "classes", Json::Null).0), [401, 401]);
    assert!(
        !String::from_utf8_lossy(&std::fs::read(admin.at("server/project.db-wal")).unwrap())
            .contains(&erp.key)
    );
}

#[test]
fn lists_and_the_feed_page_through_everything_once_and_a_restore_is_noticed() {
    let server = Server::demo();
    let (erp, ana, backup) =
        (Integrator::of(&server, "ana"), server.device("ana", "/"), server.admin.at("backup"));
    server.admin.run(&["backup", &backup]);
    let (mut listed, mut fed, mut page) =
        (Vec::new(), Vec::new(), erp.get("objects?recursive=true&limit=50"));
    while let (_, Some(next)) = (listed.extend(names(&page["objects"])), page["next"].as_str()) {
        page = erp.get(&format!("objects?recursive=true&limit=50&after={next}"));
    }
    let follow = |page: &Json| format!("changes?cursor={}", page["cursor"].as_str().unwrap());
    let mut page = erp.get("changes");
    while let (_, Some(true)) = (fed.extend(names(&page["objects"])), page["more"].as_bool()) {
        page = erp.get(&follow(&page));
    }
    let mut all = ana.names(&["ls", "--recursive"]);
    [&mut listed, &mut fed, &mut all].into_iter().for_each(|names| names.sort());
    assert!(listed == all && fed == all);
    assert_eq!(names(&erp.get("objects")["objects"]).len(), ana.names(&["ls"]).len());

    ana.run(&["set", PUMP, "Speed", "1"]);
    ana.run(&["sync"]);
    let news = erp.get(&follow(&page));
    assert_eq!(
        (names(&news["objects"]), &erp.get(&follow(&news))["objects"]),
        (vec!["P-121".into()], &json!([]))
    );
    server.admin.run(&["restore", &backup]);
    assert_eq!(erp.call("GET", &follow(&news), Json::Null).0, 409);
}

#[test]
fn files_go_up_and_down_and_have_thumbnails() {
    let server = Server::demo();
    let erp = Integrator::of(&server, "ana");
    let send = |method, route: String, body: &'static str| {
        answer(erp.request(method, &format!("/api/v1/{route}")).body(body))
    };
    let (status, body) =
        send("POST", format!("{}/documents?name=Größe.txt", erp.find(PUMP).1), "one");
    let document: Json = serde_json::from_slice(&body).unwrap();
    let file = format!("objects/{}/file", document["id"].as_str().unwrap());
    let replace = |text| send("PUT", format!("{file}?version={}", document["version"]), text).0;
    assert_eq!([status, replace("two"), replace("three")], [201, 200, 409]);
    assert_eq!(send("PUT", format!("{file}?version=999999999"), "unseen").0, 400);
    assert_eq!(
        ["", "?revision=1"].map(|which| send("GET", format!("{file}{which}"), "").1),
        [b"two", b"one"]
    );
    assert_eq!(server.device("ben", AREA).revisions(&format!("{PUMP}/Größe.txt")), ["1", "2"]);

    let drawing = erp.find(&format!("{STATION}/P&ID 120 Raw water pumping.pdf")).1;
    let picture =
        image::load_from_memory(&send("GET", format!("{drawing}/thumbnail?size=300"), "").1)
            .unwrap()
            .to_luma8();
    assert!(picture.width() == 300 && picture.pixels().any(|pixel| pixel[0] < 200));
    assert_eq!(send("GET", file.replace("/file", "/thumbnail"), "").0, 404);
}

#[test]
fn the_help_page_has_every_route_and_needs_nothing_from_elsewhere() {
    let server = Server::empty();
    let erp = Integrator::of(&server, "ana");
    let page = String::from_utf8(answer(erp.request("GET", "/api/v1")).1).unwrap();
    let description = erp.get("openapi.json");
    let paths = description["paths"].as_object().unwrap();
    assert!(paths.len() > 10 && paths.keys().all(|path| page.contains(path.as_str())));
    assert!(!page.contains("http") && !page.contains("<script"));
}

#[test]
fn schemathesis_finds_no_server_error_and_no_answer_that_the_description_denies() {
    let server = Server::demo();
    let root = Integrator::admin(&server);
    let ids = [PUMP.into(), format!("{STATION}/Pump station manual.pdf")]
        .map(|path| root.find(&path).0["id"].clone());
    // With real ids, it gets past the 404.
    let settings = format!(
        "[dictionaries.ids]\nvalues = {}\n[parameters]\n\"path.id\" = {{ dictionary = \"ids\", probability = 0.8 }}",
        json!(ids)
    );
    let checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance,ignored_auth";
    let output = python()
        .args([
            "-m",
            "schemathesis.cli",
            "--config-file",
            &server.admin.file("schemathesis.toml", settings),
            "run",
        ])
        .args([
            &format!("{}/api/v1/openapi.json", server.url()),
            "--header",
            &format!("Authorization: Bearer {}", root.key),
        ])
        .args([
            "--checks",
            checks,
            "--max-examples",
            "25",
            "--seed",
            "1",
            "--no-color",
            "--suppress-health-check",
            "all",
        ])
        .env("NO_PROXY", "*")
        .current_dir(server.admin.path())
        .output()
        .unwrap();
    let report = String::from_utf8_lossy(&output.stdout);
    assert!(
        output.status.success() && report.contains("Tested: 20"),
        "{report}{}",
        String::from_utf8_lossy(&output.stderr)
    );
}
