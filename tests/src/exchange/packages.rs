//! Model packages. The first two are those of the manual.

use serde_json::{Value as Json, json};

use super::{counts, everything, project};
use crate::support::programs::{Outcome, Program, Server};
use crate::support::{examples, repository};

const P1: &str = "/Site/P-1";
const P2: &str = "/Site/P-2";

fn version(number: usize) -> String {
    examples("packages", "toml").remove(number - 1)
}

fn model(admin: &Program, verb: &str, text: &str) -> Outcome {
    admin.attempt(&["model", verb, &admin.file("package.toml", text)])
}

#[track_caller]
fn apply(admin: &Program, text: &str) -> Json {
    admin.run(&["model", "apply", &admin.file("package.toml", text)])
}

fn pumps() -> Server {
    let server = Server::empty();
    apply(&server.admin, &version(1));
    server
}

fn readings(device: &Program, pump: &str) -> Json {
    json!([device.value(pump, "Serial number"), device.value(pump, "Pressure")])
}

#[test]
fn a_device_that_was_offline_during_a_rename_and_a_conversion_commits_its_edits_correctly() {
    let server = pumps();
    let [ana, ben, puller] = ["ana", "ben", "ben"].map(|user| server.device(user, "/"));
    ana.run(&["set", P1, "Serial", "815"]);
    ana.run(&["set", P1, "Pressure", "2.5"]);
    ana.run(&["create", "/Site", "--class", "Pump", "--name", "P-3"]);
    ana.run(&["set", "/Site/P-3", "Serial", "33"]);
    ana.run(&["set", "/Site/P-3", "Seal", "Gland"]);
    ana.run(&["set", P2, "Seal", "Gland"]);
    ben.run(&["set", P1, "Pressure", "3"]);
    puller.run(&["set", P2, "Pressure", "1.2"]);
    apply(&server.admin, &version(2));

    // This one hears of the change before it commits, and its edit is not converted twice.
    puller.run(&["download", "/"]);
    assert_eq!(
        [readings(&puller, P1), readings(&puller, P2)],
        [json!(["4711", 435.0]), json!([null, 120.0])]
    );
    assert_eq!(puller.run(&["sync"])["pushed"], 1);

    let report = ana.run(&["sync"]);
    assert_eq!([&report["pushed"], &report["conflicts"], &report["rejected"]], [3, 0, 1]);
    assert_eq!(ana.run(&["changes"])[0]["mine"], "Gland");
    assert_eq!(ben.run(&["sync"])["conflicts"], 1);
    let conflict = &ben.run(&["changes"])[0];
    assert_eq!([&conflict["mine"], &conflict["theirs"]], [300.0, 250.0]);
    assert_eq!(server.admin.run(&["conflicts"])[0]["value"], "300");
    ben.run(&["resolve", P1, "Pressure", "--keep", "mine"]);
    ben.run(&["sync"]);

    let fresh = server.device("ana", "/");
    let all = [P1, P2, "/Site/P-3"].map(|pump| readings(&fresh, pump));
    assert_eq!(all, [json!(["815", 300.0]), json!([null, 120.0]), json!(["33", null])]);
    assert_eq!(fresh.run(&["show", "/Site/P-3"])["traits"], json!({ "Seal (old model)": "Gland" }));
    assert_eq!(fresh.run(&["show", P1])["class"], "Centrifugal pump");
}

#[test]
fn an_offline_edit_that_a_conversion_cannot_take_is_kept_with_the_reason() {
    let server = pumps();
    let ana = server.device("ana", "/");
    ana.run(&["set", P2, "Pressure", "0.125"]);
    apply(
        &server.admin,
        &version(2).replace(
            r#""number", unit = "kPa", convert = {"#,
            r#""integer", unit = "kPa", convert = { from = "number","#,
        ),
    );
    assert_eq!(ana.run(&["sync"])["rejected"], 1);
    let change = &ana.run(&["changes"])[0];
    assert_eq!(change["mine"], 0.125);
    assert!(
        change["reason"]
            .as_str()
            .unwrap()
            .contains("has changed since this edit. Pressure takes a whole number")
    );
    assert_eq!(ana.value(P1, "Pressure"), 435);
}

#[test]
fn history_rights_and_later_imports_follow_a_conversion() {
    let server = pumps();
    let (admin, ana) = (&server.admin, server.device("ana", "/"));
    let table = admin.file("Pump.csv", "Serial,Seal\n7,Gland\n");
    admin.run(&["import", &table]);
    ana.run(&["set", P1, "Pressure", "2"]);
    ana.run(&["sync"]);
    ana.run(&["set", "/7", "Serial", "8"]);
    ana.run(&["sync"]);
    admin.run(&["rights", "deny", "view", "--to", "user:ben", "--property", "Pressure"]);
    apply(admin, &version(2));

    assert_eq!(counts(&admin.run(&["import", &table])), json!([0, 0, 1, 0]));
    ana.run(&["sync"]);
    assert_eq!(ana.value("/7", "Serial number"), "8");
    let record = &ana.run(&["history", P1, "Pressure"])[0];
    assert_eq!([&record["was"], &record["value"]], [435.0, 200.0]);
    let ben = server.device("ben", "/");
    assert_eq!([ben.value(P1, "Pressure"), ben.run(&["history", P1])], [Json::Null, json!([])]);
}

#[test]
fn files_from_before_a_new_unit_do_not_put_the_old_numbers_back() {
    let admin = project();
    apply(&admin, &version(1));
    let import = |pressure, flags: &[&str]| {
        let table = admin.file("Pump.csv", format!("Serial,Pressure\n7,{pressure}\n"));
        admin.run(&[&["import", &table], flags].concat());
        everything(&admin).as_array().unwrap().last().unwrap()["values"]["Pressure"].clone()
    };
    import("1.5", &[]);
    admin.run(&["export", "/", "--out", &admin.at("old.csv")]);
    apply(&admin, &version(2));
    admin
        .attempt(&["import", &admin.at("old.csv")])
        .assert_fails(1, "from before Pressure was converted");
    assert_eq!([import("1.5", &[]), import("2", &[])], [150.0, 200.0]);
    assert_eq!(
        [import("210", &["--column", "Pressure=Pressure"]), import("220", &[])],
        [210.0, 220.0]
    );
}

#[test]
fn a_plan_shows_the_difference_and_changes_nothing_and_applying_twice_is_once() {
    let admin = project();
    apply(&admin, &version(1));
    let before = everything(&admin);
    let plan = model(&admin, "plan", &version(2)).json;
    let lines: Vec<_> = plan["changes"]
        .as_array()
        .unwrap()
        .iter()
        .map(|step| ["action", "name", "detail"].map(|key| step[key].as_str().unwrap()).join(" | "))
        .collect();
    for line in [
        "change | Pumps | 1.0.0 → 2.0.0",
        "rename | Centrifugal pump | was Pump",
        "rename | Serial number of Centrifugal pump | was Serial",
        r#"change | Pressure of Centrifugal pump | unit: "bar" → "kPa""#,
        "remove | Seal of Centrifugal pump | ",
        "convert | Pressure of Pump | 1 value",
    ] {
        assert!(lines.iter().any(|one| one == line), "{line} is not in {lines:#?}");
    }
    assert_eq!(everything(&admin), before);
    assert_eq!(apply(&admin, &version(2)), plan);
    assert_eq!(apply(&admin, &version(2))["changes"], json!([]));
    model(&admin, "apply", &version(1))
        .assert_fails(1, "has version 2.0.0 of Pumps, which is later");
}

#[test]
fn a_change_that_would_harm_data_is_refused_whole_unless_it_is_stated() {
    let admin = project();
    apply(&admin, &version(1).replace("Serial = 4711,", r#"Serial = 4711, Seal = "Gland","#));
    let before = [everything(&admin), admin.run(&["model", "export"])];
    for (from, to, fault) in [
        (r#", convert = { from = "integer" }"#, "", r#"state convert = { from = "integer" }"#),
        (r#", convert = { from_unit = "bar" }"#, "", "are in bar, and would be read as kPa"),
        (r#"unit = "kPa""#, r#"unit = "psi""#, "does not say how bar and psi compare"),
        (r#"type = "text""#, r#"type = "date""#, "cannot take, such as “4711” on P-1"),
        (", discard = true", ", discard = false", "Seal of Pump has 1 value"),
        ("[package]", "remove = ['Feeds']\n[package]", "stands twice"),
        ("sealed = true", "format = 2\nnovelty = 1", "newer release"),
        ("sealed = true", "include = ['../other.toml']", "not within the package's folder"),
    ] {
        model(&admin, "apply", &version(2).replace(from, to)).assert_fails(1, fault);
    }
    model(&admin, "apply", "remove = ['Feeds']")
        .assert_fails(1, "it has 1 object, such as Feeds P-2");
    assert_eq!([everything(&admin), admin.run(&["model", "export"])], before);

    let choices = "[lists]\nSeals = ['Packing', 'Mechanical']\n";
    assert!(
        model(&admin, "plan", choices).json["warnings"][0]
            .as_str()
            .unwrap()
            .contains("“Gland” on P-1")
    );
    let mapped = "[[class]]\nname = 'Pump'\nproperties = [{ name = 'Seal', type = 'text', list = 'Seals', convert.map.Gland = 'Packing' }]";
    apply(&admin, &format!("{choices}{mapped}"));
    assert_eq!(everything(&admin)[1]["values"]["Seal"], "Packing");
}

#[test]
fn what_is_sealed_changes_only_with_a_later_version_of_its_package() {
    let admin = project();
    let card = "\n[templates]\n'Card.xaml' = '<TextBlock />'";
    apply(&admin, &(version(2) + card));
    let extra = |text: String| {
        text.replace("properties = [", "properties = [{ name = 'Extra', type = 'text' },")
    };
    let sealed = "is sealed. Only a later version of the package Pumps";
    model(&admin, "apply", &extra(version(2))).assert_fails(1, sealed);
    model(&admin, "apply", "[[class]]\nname = 'Centrifugal pump'\nicon = 'fan'")
        .assert_fails(1, sealed);
    admin
        .attempt(&[
            "import",
            &admin.file("a.csv", "Pressure,Extra\n1,x\n"),
            "--class",
            "Centrifugal pump",
            "--dry-run",
        ])
        .assert_fails(1, sealed);
    admin.attempt(&["template", "withdraw", "Card.xaml"]).assert_fails(1, sealed);

    apply(&admin, "[[class]]\nname = 'Own'\nbase = 'Centrifugal pump'");
    apply(&admin, &extra(version(2)).replace("2.0.0", "2.1"));
    assert!(admin.run(&["model", "list"]).to_string().contains("Extra"));
}

#[test]
fn starting_content_is_created_once() {
    let server = pumps();
    let ana = server.device("ana", "/");
    assert_eq!(ana.value("/Site/P-1/Feeds P-2", "Target"), ana.run(&["show", P2])["id"]);
    ana.run(&["rename", P1, "Feed pump"]);
    ana.run(&["delete", P2]);
    ana.run(&["sync"]);
    apply(
        &server.admin,
        &version(1).replace("1.0.0", "1.1").replace(
            r#""/Site/P-1" = ["#,
            r#""/Site/P-1" = [{ name = "Motor", class = "Pump" }, "#,
        ),
    );
    ana.run(&["sync"]);
    assert_eq!(ana.names(&["ls", "/Site", "--recursive"]), ["Feed pump", "Feeds P-2", "Motor"]);
}

#[test]
fn the_demo_is_a_package_and_its_exported_model_gives_the_same_model() {
    let (demo, applied, exported) = (Program::server(), project(), project());
    demo.run(&["init", "--demo", "--name", "Plant"]);
    applied.run(&["model", "apply", repository("assets/demo").to_str().unwrap()]);
    let names = |admin: &Program| -> Vec<_> {
        everything(admin).as_array().unwrap().iter().map(|one| one["name"].clone()).collect()
    };
    assert_eq!(names(&applied), names(&demo));

    let text = |admin: &Program| {
        admin.run(&["model", "export"])["model"]
            .as_str()
            .unwrap()
            .split_once("\n\n")
            .unwrap()
            .1
            .to_owned()
    };
    assert_eq!(apply(&demo, &text(&demo))["changes"], json!([]));
    apply(&exported, &text(&demo));
    assert_eq!(text(&exported), text(&demo));
    let schema =
        |admin: &Program| walkdown_server::Project::open(admin.path()).unwrap().schema().unwrap();
    assert!(schema(&demo).classes.iter().all(|class| schema(&exported).classes.contains(class)));
}
