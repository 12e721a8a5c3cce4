//! The settings of properties, which hold alike on the command line and on the server.

use serde_json::{Value as Json, json};

use crate::support::programs::{Outcome, Program, Server};

const MODEL: &str = r#"
[[class]]
name = "Line"
properties = [{ name = "Medium", type = "text" }]

[[class]]
name = "Valve"
properties = [
    { name = "Tag", type = "text", required = true, format = "Length[3;5]" },
    { name = "Seal", type = "text", choices = [{ value = "EPDM", when = { Medium = "Water" } }, { value = "FKM", when = { Medium = ["Oil", "Fuel"] } }] },
    { name = "Spare", type = "reference", targets = { classes = ["Valve"], under = { value_of = "Parent" } } },
    { name = "Turns", type = "integer", default = 12 },
    { name = "Torque", type = "number", keys = ["open", "close"] },
    { name = "Gap", type = "number", stamped = true },
    { name = "Setpoint", type = "number", needs_password = true },
    { name = "Made", type = "instant", read_only = true, initial = { now = "" } },
    { name = "Maker", type = "text", read_only = true, initial = { current = "user" } },
    { name = "For", type = "text", initial = { value_of = "Medium" } },
    { name = "State", type = "text", initial = "New" },
]

[[class]]
name = "Pit"
capabilities = ["safety-relevant"]
properties = [{ name = "Rules", type = "text", purpose = "safety-instructions", default = "Test the air" }]
"#;
const V1: &str = "/L1/V1";

fn plant() -> (Server, Program) {
    let server = Server::empty();
    server.admin.run(&["model", "apply", &server.admin.file("model.toml", MODEL)]);
    let ana = server.device("ana", "/");
    for (line, valves) in [("L1", &["V1", "V2"][..]), ("L2", &["V3"])] {
        ana.run(&["create", "/", "--class", "Line", "--name", line]);
        ana.run(&["set", line, "Medium", "Water"]);
        for valve in valves {
            ana.run(&["create", line, "--class", "Valve", "--name", valve, "--set", "Tag=A-1"]);
        }
    }
    assert_eq!(ana.run(&["sync"])["rejected"], 0);
    (server, ana)
}

fn only_change(device: &Program) -> Json {
    let changes = device.run(&["changes"]);
    assert_eq!(changes.as_array().unwrap().len(), 1, "{changes}");
    changes[0].clone()
}

#[test]
fn a_new_object_gets_its_initial_values_and_needs_its_required_ones() {
    let (server, ana) = plant();
    let ben = server.device("ben", "/");
    let values = &ben.run(&["show", V1])["values"];
    assert_eq!(
        json!(["Maker", "For", "State", "Turns"].map(|name| &values[name])),
        json!(["ana", "Water", "New", 12])
    );
    let made: jiff::Timestamp = values["Made"].as_str().unwrap().parse().unwrap();
    assert!(jiff::Timestamp::now().duration_since(made).as_mins() < 10);

    ben.run(&["copy", V1, "/L2"]);
    assert_eq!(
        (ben.value("/L2/V1", "Maker"), &ben.run(&["sync"])["rejected"]),
        (json!("ben"), &json!(0))
    );
    ana.attempt(&["create", "/L1", "--class", "Valve", "--name", "V9"])
        .assert_fails(1, "Tag needs a value");
}

#[test]
fn a_new_object_takes_only_a_choice_that_is_offered_where_it_stands() {
    let (server, ana) = plant();
    let model = MODEL.replace(
        r#"name = "Seal", type = "text","#,
        r#"name = "Seal", type = "text", required = true,"#,
    );
    server.admin.run(&["model", "apply", &server.admin.file("model.toml", model)]);
    ana.run(&["sync"]);
    let create = |seal| {
        ana.attempt(&[
            "create", "L1", "--class", "Valve", "--name", "V9", "--set", "Tag=A-9", "--set", seal,
        ])
    };
    create("Seal=FKM").assert_fails(1, "FKM");
    assert_eq!((create("Seal=EPDM").status, &only_change(&ana)["kind"]), (0, &json!("create")));
}

#[test]
fn each_refusal_names_its_rule_and_saves_nothing() {
    let (_server, ana) = plant();
    let refusals = [
        ("Tag", "", "Tag needs a value"),
        ("Tag", "A-1234", "Tag takes 3 to 5 characters"),
        ("Seal", "Cork", "Seal is one of: EPDM, FKM"),
        ("Seal", "fkm", "“FKM” is not among the choices for Seal here"),
        ("Spare", "/L2/V3", "“V3” is not among the choices"),
        ("Spare", "/L1", "“L1” is not among the choices"),
        ("Maker", "me", "Maker is read-only"),
        ("Torque", "5", "A trait cannot hide the property Torque[open]"),
        ("Gap", "NaN", "Gap takes a number"),
        ("Gap", "1,234", "could mean two numbers"),
        ("Turns", "99999999999999999999", "Turns takes a whole number"),
    ];
    for (name, text, why) in refusals {
        ana.attempt(&["set", V1, name, text]).assert_fails(1, why);
    }
    assert_eq!(ana.run(&["changes"]), json!([]));
    ana.run(&["set", V1, "Seal", "epdm"]);
    ana.run(&["set", V1, "Spare", "/L1/V2"]);
    assert_eq!((&ana.run(&["sync"])["pushed"], ana.value(V1, "Seal")), (&json!(2), json!("EPDM")));
}

#[test]
fn the_server_rejects_what_its_newer_model_or_values_do_not_allow() {
    let (server, ana) = plant();
    let ben = server.device("ben", "/");
    ana.run(&["set", V1, "Seal", "EPDM"]);
    ana.run(&["set", V1, "Tag", "B-222"]);
    ana.run(&["set", V1, "leak", "slight"]);
    ben.run(&["set", "/L1", "Medium", "Oil"]);
    ben.run(&["set", V1, "Leak", "bad"]);
    ben.run(&["sync"]);
    server.admin.run(&[
        "model",
        "apply",
        &server.admin.file("model.toml", MODEL.replace("[3;5]", "[3;4]")),
    ]);

    assert_eq!(ana.run(&["sync"])["rejected"], 3);
    let changes = ana.run(&["changes"]);
    assert_eq!(
        json!([0, 1, 2].map(|index| &changes[index]["reason"])),
        json!([
            "“EPDM” is not among the choices for Seal here",
            "Tag takes 3 to 4 characters",
            "The object has a trait Leak already"
        ])
    );
}

#[test]
fn the_keys_of_an_indexed_property_merge() {
    let (server, ana) = plant();
    let ben = server.device("ben", "/");
    ana.run(&["set", V1, "Torque[open]", "30"]);
    ben.run(&["set", V1, "torque[close]", "40"]);
    for device in [&ana, &ben, &ana] {
        assert_eq!(device.run(&["sync"])["conflicts"], 0);
    }
    assert_eq!(["Torque[open]", "Torque[close]"].map(|name| ana.value(V1, name)), [30.0, 40.0]);
}

#[test]
fn validating_a_value_is_recorded_and_conflicts_with_no_edit() {
    let (server, ana) = plant();
    ana.run(&["set", V1, "Gap", "2"]);
    ana.run(&["sync"]);
    let ben = server.device("ben", "/");
    ana.run(&["set", V1, "Gap", "3"]);
    ben.run(&["set", V1, "Gap", "2"]);
    assert_eq!(ben.run(&["sync"])["pushed"], 1);
    assert_eq!(ana.run(&["sync"])["conflicts"], 0);
    let records = ana.run(&["history", V1, "Gap"]);
    assert_eq!(
        json!([0, 1, 2].map(|at| [&records[at]["by"], &records[at]["value"]])),
        json!([["ana", 3.0], ["ben", 2.0], ["ana", 2.0]])
    );
}

#[test]
fn a_guarded_property_takes_the_password_each_time() {
    let (mut server, ana) = plant();
    server.stop();
    ana.run(&["set", V1, "Setpoint", "5"]);
    Outcome::of(ana.command(&["set", V1, "Setpoint", "6"]).env("WALKDOWN_PASSWORD", "guess"))
        .assert_fails(1, "password is wrong");
    assert_eq!(only_change(&ana)["mine"], 5.0);
}

#[test]
fn a_viewer_accepts_safety_instructions_for_good_and_again_when_they_change() {
    let (server, ana) = plant();
    ana.run(&["create", "/", "--class", "Pit", "--name", "Pit"]);
    ana.run(&["sync"]);
    server.admin.run(&["user", "role", "ben", "viewer"]);
    let ben = server.device("ben", "/");
    let due = |device: &Program| device.run(&["show", "/Pit"])["instructions"].take();
    assert_eq!(due(&ben), "Test the air");

    ben.run(&["accept", "/Pit"]);
    assert_eq!(
        (&ben.run(&["revert", "/", "--recursive"])["reverted"], due(&ben)),
        (&json!(0), Json::Null)
    );
    assert_eq!((&ben.run(&["sync"])["pushed"], due(&ben)), (&json!(1), Json::Null));
    ana.run(&["set", "/Pit", "Rules", "Stay out"]);
    ana.run(&["sync"]);
    let records = ana.run(&["history", "/Pit"]);
    assert_eq!(
        json!([&records[1]["by"], &records[1]["value"], due(&ana)]),
        json!(["ben", "Test the air", "Stay out"])
    );
    ben.run(&["sync"]);
    assert_eq!(due(&ben), "Stay out");
}

#[test]
fn accepted_instructions_stay_accepted_while_a_new_object_is_edited() {
    let (_server, ana) = plant();
    ana.run(&["create", "/", "--class", "Pit", "--name", "Pit"]);
    ana.run(&["accept", "/Pit"]);
    ana.run(&["set", "/Pit", "Depth", "3"]);
    assert_eq!(ana.run(&["show", "/Pit"])["instructions"], Json::Null);
}

#[test]
fn a_trait_that_is_older_than_a_read_only_property_does_not_hide_it() {
    let (server, ana) = plant();
    ana.run(&["set", "/L1", "Code", "007"]);
    ana.run(&["sync"]);
    let model = "[[class]]\nname = 'Line'\nproperties = [{ name = 'code', type = 'text', read_only = true }]";
    server.admin.run(&["model", "apply", &server.admin.file("model.toml", model)]);
    ana.run(&["sync"]);
    ana.attempt(&["set", "/L1", "Code", "8"]).assert_fails(1, "code is read-only");
    assert_eq!(ana.run(&["show", "/L1"])["traits"]["Code"], "007");
}

#[test]
fn a_faulty_model_names_its_fault_and_changes_nothing() {
    let (server, _ana) = plant();
    let before = server.admin.run(&["model", "list"]);
    let faults = [
        (
            "properties = [{ name = 'Turns', type = 'text' }]",
            "Valve: Turns: Its type is whole number",
        ),
        (
            "properties = [{ name = 'A', type = 'text', format = 'Length[5;2]' }]",
            "A format is like",
        ),
        (
            "properties = [{ name = 'A', type = 'date', default = 'soon' }]",
            "A takes a day of the calendar",
        ),
        (
            "properties = [{ name = 'A', type = 'text', requried = true }]",
            "unknown field `requried`",
        ),
        (
            "properties = [{ name = 'A', type = 'reference', targets = { classes = ['Pipe'] } }]",
            "There is no class Pipe",
        ),
        ("base = 'Valve'", "cannot derive from itself"),
        ("capabilities = ['query']", "go together"),
    ];
    for (line, fault) in faults {
        let model = format!("[[class]]\nname = 'New'\n[[class]]\nname = 'Valve'\n{line}");
        server
            .admin
            .attempt(&["model", "apply", &server.admin.file("model.toml", model)])
            .assert_fails(1, fault);
    }
    assert_eq!(server.admin.run(&["model", "list"]), before);
}
