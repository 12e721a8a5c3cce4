//! The manual's rules, on the device and on the server.

use serde_json::json;

use super::{V1, V2, apply, attempt_model, each, valves, write_valves};
use crate::support::http::Integrator;
use crate::support::programs::{Program, Server};

#[test]
fn checks_refuse_offline_and_a_computed_property_follows_at_once() {
    let mut server = valves();
    let ana = server.device("ana", "/");
    server.stop();
    assert_eq!(ana.value(V1, "Blowdown"), 10.0);
    ana.attempt(&["set", V1, "Seal number", "77"]).assert_fails(1, "A seal number starts with S-");
    ana.attempt(&["set", V1, "Opens at", "8"]).assert_fails(1, "A valve closes below");
    ana.attempt(&["set", V1, "Blowdown", "1"]).assert_fails(1, "read-only");
    ana.attempt(&["delete", V2]).assert_fails(1, "Take it out of service first");
    ana.attempt(&["delete", "/Site"]).assert_fails(1, "V-2: Take it out of service first");
    assert_eq!([ana.run(&["changes"]), ana.run(&["ls", V1])], [json!([]), json!([])]);

    ana.run(&["set", V1, "Closes at", "7.5"]);
    assert_eq!(ana.value(V1, "Blowdown"), 25.0);
    assert_eq!(each(&ana.run(&["changes"]), "property"), ["Closes at", "Edits"]);
    ana.run(&["revert", V1, "Closes at"]);
    assert_eq!([ana.run(&["changes"]), ana.value(V1, "Blowdown")], [json!([]), json!(10.0)]);
}

#[test]
fn a_reaction_happens_once_whichever_side_the_edit_is_made_on() {
    let server = valves();
    let ana = server.device("ana", "/");
    ana.run(&["set", V1, "Opens at", "12"]);
    assert_eq!(ana.names(&["ls", V1]), ["Test at 12.0 bar"]);
    assert_eq!(ana.run(&["sync", V1, "Opens at"])["pushed"], 3);

    let root = Integrator::admin(&server);
    let (object, route) = root.find(V1);
    assert_eq!(
        [&object["values"]["Edits"], &object["values"]["Blowdown"]],
        [&json!(1), &json!(25.0)]
    );
    let edit = |values| {
        root.call("PATCH", &route, json!({ "version": object["version"], "values": values }))
    };
    assert_eq!(
        edit(json!({ "Closes at": 30 })),
        (400, json!({ "error": "A valve closes below the pressure at which it opens" }))
    );
    assert_eq!(edit(json!({ "Closes at": 30, "Opens at": 40 })).1["values"]["Edits"], 2);
    ana.run(&["sync"]);
    assert_eq!(ana.names(&["ls", V1]), ["Test at 12.0 bar", "Test at 40.0 bar"]);
}

#[test]
fn a_client_that_skips_a_rule_is_refused_by_the_server() {
    let server = valves();
    let ana = server.device("ana", "/");
    // Its scripts are there, and do nothing.
    let sql = r#"UPDATE state SET setup = json_set(setup, '$.schema.scripts."valve.rhai"', '', '$.schema.scripts."equipment.rhai"', '')"#;
    assert_eq!(ana.replica().execute(sql, []).unwrap(), 1);
    for [name, value] in [["Closes at", "11"], ["Seal number", "77"], ["Next test", "2032-01-01"]] {
        ana.run(&["set", V1, name, value]);
    }
    ana.run(&["delete", V2]);

    assert_eq!(ana.run(&["sync"])["rejected"], 3);
    let reasons = [
        "A valve closes below the pressure at which it opens",
        "A seal number starts with S-",
        "Take it out of service first",
    ];
    assert_eq!(each(&ana.run(&["changes"]), "reason"), reasons);
    let ben = server.device("ben", "/");
    assert_eq!(
        ben.run(&["show", V1])["values"],
        json!({ "Opens at": 10.0, "Closes at": 9.0, "Blowdown": 10.0, "Next test": "2032-01-01", "Edits": 0, "In service": false })
    );
    assert_eq!(ben.names(&["ls", "/Site"]), ["V-1", "V-2"]);
}

#[test]
fn the_server_reacts_for_a_device_that_had_no_scripts_yet() {
    let server = Server::empty();
    let without = "[[class]]\nname = 'Valve'\nproperties = [{ name = 'Opens at', type = 'number', unit = 'bar' }]
        [content]\n'/Site' = [{ name = 'V-1', class = 'Valve', values = { 'Opens at' = 10 } }]";
    apply(&server, without);
    let ana = server.device("ana", "/");
    ana.run(&["set", V1, "Opens at", "12"]);
    server.admin.run(&["model", "apply", &write_valves(&server.admin)]);
    ana.run(&["sync"]);
    assert_eq!(
        (ana.names(&["ls", V1]), ana.value(V1, "Edits")),
        (vec!["Test at 12.0 bar".to_owned()], json!(1))
    );
}

#[test]
fn edits_that_are_sound_together_pass_in_whatever_order_the_outbox_has_them() {
    let server = valves();
    let ana = server.device("ana", "/");
    for [name, value] in [["Opens at", "30"], ["Closes at", "20"], ["Opens at", "40"]] {
        ana.run(&["set", V1, name, value]);
    }
    assert_eq!(ana.run(&["sync"])["rejected"], 0);
    assert_eq!(server.device("ben", "/").value(V1, "Blowdown"), 50.0);
}

#[test]
fn two_sound_edits_that_break_a_rule_together_leave_the_later_one_on_its_device() {
    let server = valves();
    let [ana, ben] = ["ana", "ben"].map(|user| server.device(user, "/"));
    ana.run(&["set", V1, "Closes at", "9.9"]);
    ben.run(&["set", V1, "Opens at", "9.5"]);
    ana.run(&["sync"]);
    ben.run(&["sync"]);
    let changes = ben.run(&["changes"]);
    assert_eq!(each(&changes, "state"), ["rejected", "rejected"], "{changes}");
    assert_eq!(
        each(&changes, "reason")[1],
        "A rule made this change for an edit that was not accepted"
    );
    ana.run(&["sync"]);
    assert_eq!((ana.value(V1, "Opens at"), ana.run(&["ls", V1])), (json!(10.0), json!([])));
    ben.attempt(&["resolve", V1, "Opens at", "--keep", "mine"])
        .assert_fails(1, "A valve closes below");
    ben.run(&["resolve", V1, "Opens at", "--keep", "theirs"]);
    assert_eq!([ben.run(&["changes"]), ben.run(&["ls", V1])], [json!([]), json!([])]);
}

#[test]
fn keeping_a_conflicting_edit_has_its_reaction_once() {
    let server = valves();
    let [ana, ben] = ["ana", "ben"].map(|user| server.device(user, "/"));
    for (device, pressure) in [(&ana, "11"), (&ben, "12")] {
        device.run(&["set", V1, "Opens at", pressure]);
        device.run(&["sync"]);
    }
    ben.run(&["resolve", V1, "Opens at", "--keep", "mine"]);
    ben.run(&["sync"]);
    ana.run(&["sync"]);
    assert_eq!(ben.run(&["changes"]), json!([]));
    assert_eq!(ana.names(&["ls", V1]), ["Test at 11.0 bar", "Test at 12.0 bar"]);
}

#[test]
fn a_script_has_only_its_users_rights() {
    let server = valves();
    server.admin.run(&["rights", "deny", "create", "--to", "user:ben"]);
    let ben = server.device("ben", "/");
    ben.attempt(&["set", V1, "Opens at", "12"]).assert_fails(
        1,
        "The script valve.rhai failed in line 12: You do not have the right to create",
    );
    assert_eq!(ben.run(&["changes"]), json!([]));
}

#[test]
fn a_new_script_computes_anew_and_an_exported_model_brings_it_all() {
    let server = valves();
    let ana = server.device("ana", "/");
    apply(&server, "[scripts]\n'library.rhai' = 'fn percent(part, whole) { part / whole }'");
    ana.run(&["sync"]);
    assert_eq!(ana.value(V1, "Blowdown"), 0.1);

    let (other, file) = (Program::server(), server.admin.at("model.toml"));
    server.admin.run(&["model", "export", "--out", &file]);
    other.run(&["init"]);
    other.run(&["model", "apply", &file]);
    assert_eq!(other.run(&["model", "list"]), server.admin.run(&["model", "list"]));
    assert_eq!(server.admin.run(&["model", "plan", &file])["changes"], json!([]));
}

#[test]
fn a_package_with_a_faulty_script_is_refused() {
    let server = valves();
    for (script, words) in [
        ("fn saved() {\n let = 1; }", "equipment.rhai failed in line 2"),
        ("fn changed(name) {}", "changed has to take 3 parameters, not 1"),
        ("", "There is no script equipment.rhai"),
    ] {
        attempt_model(&server, &format!("[scripts]\n'equipment.rhai' = '''{script}'''"))
            .assert_fails(1, words);
    }
    attempt_model(&server, "[[class]]\nname = 'Valve'\nactions = [{ name = 'flush' }]")
        .assert_fails(1, "no function flush");
    let misspelt = attempt_model(&server, "[scripts]\n'equipment.rhai' = 'fn before_safe() {}'");
    misspelt.assert_fails(0, "before_safe is no event");
}

#[test]
fn work_on_a_task_that_a_reaction_has_made_outlasts_the_edit() {
    const TASK: &str = "/Site/V-1/Test at 12.0 bar";
    let server = valves();
    let [ana, ben] = ["ana", "ben"].map(|user| server.device(user, "/"));
    ana.run(&["set", V1, "Opens at", "12"]);
    ana.attach(TASK, &ana.file("reading.txt", "12.1 bar"));
    ana.run(&["task", TASK, "done"]);
    let done = ana.run(&["show", TASK])["values"].clone();
    ben.run(&["set", V1, "Opens at", "13"]);
    ben.run(&["sync"]);
    ana.run(&["sync"]);
    ana.run(&["resolve", V1, "Opens at", "--keep", "theirs"]);
    assert_eq!(ana.run(&["changes"]), json!([]));
    ben.run(&["sync"]);
    assert_eq!(ben.run(&["show", TASK])["values"], done);
    ben.run(&["show", &format!("{TASK}/reading.txt")]);
}

#[test]
fn a_reaction_takes_neither_a_typed_value_nor_an_open_conflict_away() {
    let server = valves();
    let script = r#"fn changed(name, old, value) { if name == "In service" { this["Seal number"] = "S-0"; } }"#;
    apply(&server, &format!("[scripts]\n'equipment.rhai' = '{script}'"));
    let [ana, ben] = ["ana", "ben"].map(|user| server.device(user, "/"));
    let seal = || ana.value(V1, "Seal number");
    ana.run(&["set", V1, "Seal number", "S-1"]);
    ana.run(&["set", V1, "In service", "true"]);
    assert_eq!(seal(), "S-0");
    ana.run(&["revert", V1, "In service"]);
    assert_eq!(seal(), "S-1");

    ben.run(&["set", V1, "Seal number", "S-2"]);
    ben.run(&["sync"]);
    ana.run(&["sync"]);
    ana.attempt(&["set", V1, "In service", "true"]).assert_fails(1, "Seal number has a conflict");
    ana.run(&["resolve", V1, "Seal number", "--keep", "mine"]);
    ana.run(&["set", V1, "In service", "true"]);
    assert_eq!(ana.run(&["sync"])["pushed"], 3);
    assert_eq!((seal(), ana.run(&["changes"])), (json!("S-0"), json!([])));
}

#[test]
fn slips_in_a_script_are_named_before_they_let_a_value_pass() {
    let server = valves();
    let script = |text| attempt_model(&server, &format!("[scripts]\n'equipment.rhai' = '{text}'"));
    script("fn saved() { month }").assert_fails(1, "month");
    script("fn saved() { library::nope(1) }").assert_fails(0, "nope, which library.rhai lacks");
    script(r#"fn saved() { this["Next tset"] }"#).assert_fails(0, "Next tset, which no class has");
    script("const MOST = 3; fn before_save() { this.Edits > global::MOST }").assert_fails(0, "");
    let edit = server.device("ana", "/").attempt(&["set", V1, "In service", "true"]);
    edit.assert_fails(1, "before_save returns “false”. A check says no with refuse");

    let other =
        "[package]\nname = 'Pumps'\nversion = '1'\n[scripts]\n'library.rhai' = 'fn own() {}'";
    attempt_model(&server, other).assert_fails(1, "library.rhai comes from the package Valves");
}

#[test]
fn a_reaction_falls_with_its_edit_even_where_a_push_is_full() {
    let server = Server::empty();
    let model = r#"
        [[class]]
        name = "Log"
        script = "log.rhai"
        properties = [{ name = "Level", type = "integer" }, { name = "Text", type = "text" }]
        [scripts]
        "log.rhai" = 'fn changed(name, old, now) { if name == "Level" { let text = ""; text.pad(60000, "x"); for n in 0..40 { this.create("Log", `${now}-${n}`, #{ Text: text }); } } }'"#;
    apply(&server, model);
    let ana = server.device("ana", "/");
    ana.run(&["create", "/", "--class", "Log", "--name", "L"]);
    ana.run(&["sync"]);
    let ben = server.device("ben", "/");
    for (device, level) in [(&ana, "1"), (&ben, "2")] {
        device.run(&["set", "/L", "Level", level]);
        device.run(&["sync"]);
    }
    ana.run(&["sync"]);
    let names = ana.names(&["ls", "/L"]);
    assert!(names.len() == 40 && names.iter().all(|name| name.starts_with("1-")), "{names:?}");
}
