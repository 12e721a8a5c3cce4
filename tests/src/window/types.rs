//! The editor of each type, and the settings of properties.

use serde_json::{Value as Json, json};

use crate::support::programs::{PASSWORD, Program, Server};
use crate::support::window::{ENTER, ESCAPE, Window, entry};

pub(super) const MODEL: &str = r##"
[[class]]
name = "Rig"
properties = [
    { name = "Running", type = "boolean" },
    { name = "Starts", type = "integer" },
    { name = "Flow", type = "number", unit = "l/s", format = "#,##0.00", limits = { warning = { max = 5000 } } },
    { name = "Notes", type = "text", multiline = true },
    { name = "Sign", type = "text", languages = ["en", "de"] },
    { name = "Due", type = "date" },
    { name = "Tripped", type = "instant" },
    { name = "Twin", type = "reference" },
    { name = "Outlet", type = "position" },
    { name = "Checked by", type = "signature" },
    { name = "Manual", type = "file", format = "*.pdf" },
    { name = "Curve", type = "chart", unit = "m" },
    { name = "Current", type = "number", keys = ["L1", "L2"] },
    { name = "Grade", type = "integer", choices = [{ value = 1, label = "Good" }, { value = 2, label = "Poor" }] },
    { name = "Repair", type = "text", choices = [{ value = "None", when = { Grade = 1 } }, { value = "Soon", when = { Grade = 2 } }] },
    { name = "Code", type = "text", format = "Length[2;4]", order = -1 },
    { name = "Limit", type = "integer", needs_password = true },
    { name = "Gap", type = "integer", stamped = true, priority = 2 },
    { name = "Setup", type = "xml" },
    { name = "Dump", type = "bytes" },
]
"##;

fn rigs() -> (Server, Program) {
    let server = Server::empty();
    server.admin.run(&["model", "apply", &server.admin.file("model.toml", MODEL)]);
    let table = server
        .admin
        .file("rigs.csv", "Name,Starts,Gap,Setup,Dump\nR-1,1,4,<a>&</a>,QUJD\nR-2,77,5,,\n");
    server.admin.run(&["import", &table, "--class", "Rig", "--under", "/Rigs"]);
    let device = server.device("ana", "/");
    (server, device)
}

fn at_the_rig(device: &Program, zone: &str) -> Window {
    let window = Window::open_with(device.path(), &[("TZ", zone)]);
    window.open_row("Rigs");
    window.open_row("R-1");
    window.see_value("Gap", "4");
    window
}

#[test]
fn each_type_is_edited_offline_outlasts_a_restart_and_reads_the_same_on_another_device() {
    let (mut server, ana) = rigs();
    server.stop();
    let window = at_the_rig(&ana, "Pacific/Honolulu");
    window.click("[aria-label=Running] button", "Yes");
    window.enter("Starts", "12");
    window.enter("Flow", "1,234");
    window.see_in(".reading", "Read as 1234");
    window.click("[data-style=LabelButton]", "Notes");
    window.fill("dialog .entry", &format!("one{ENTER}two"));
    window.tap("Done");
    window.see_no("dialog");
    window.enter("Sign · English", "Hot");
    window.enter("Sign · Deutsch", "Heiß");
    window.enter("Due", "2026-03-31");
    window.enter("Tripped", "2026-03-31 22:30");
    window.pick("Twin");
    window.press("dialog .narrow", "r2");
    window.until("all('.options button').length == 1");
    window.click(".options button", "R-2");
    window.see_in("[data-style=LinkCard]", "Starts: 77");
    window.pick("Outlet");
    window.fill("[aria-label=Latitude]", "48,25");
    window.fill("[aria-label=Longitude]", "-16.5");
    window.fill("[aria-label='Height in metres']", &format!("3{ENTER}"));
    window.pick("Checked by");
    window.draw(".pad", &[(-100.0, 0.0), (0.0, 40.0), (100.0, -40.0)]);
    window.tap("Save");
    window.see_no("dialog");
    window.press("[type=file]", &ana.file("Manual.pdf", "%PDF"));
    window.see_in(".attached", "Manual.pdf");
    window.pick("Curve");
    window.fill("[name=points]", "0 9,5");
    window.fill("[name=x]", "10");
    window.fill("[name=y]", &format!("7{ENTER}"));
    window.tap("Save");
    window.see_no("dialog");
    window.enter("Current · L2", "4.5");
    window.pick("Grade");
    window.click(".options button", "Poor");
    window.pick("Repair");
    window.see_in(".options", "Soon");
    assert!(!window.text(".options").contains("None"));
    window.click(".options button", "Soon");
    window.see_uncommitted(16);
    window.kill();

    server.start();
    let window = at_the_rig(&ana, "Pacific/Honolulu");
    window.see_value("Tripped", "2026-03-31 22:30");
    window.tap("Commit");
    window.see("Committed 16 changes.");
    drop(window);

    let ben = server.device("ben", "/");
    let mut values = ben.run(&["show", "/Rigs/R-1"])["values"].take();
    assert_eq!(values, ana.run(&["show", "/Rigs/R-1"])["values"]);
    assert_eq!(values["Checked by"].take().as_str().unwrap().split(' ').count(), 3);
    let expected = json!({
        "Name": "R-1", "Running": true, "Starts": 12, "Flow": 1234.0, "Notes": "one\ntwo", "Sign[en]": "Hot", "Sign[de]": "Heiß",
        "Due": "2026-03-31", "Tripped": "2026-04-01T08:30:00Z", "Twin": ben.run(&["show", "/Rigs/R-2"])["id"],
        "Outlet": { "lat": 48.25, "lon": -16.5, "height": 3.0, "above": "ground" }, "Checked by": null, "Manual": "Manual.pdf", "Curve": "0 9.5; 10 7",
        "Current[L2]": 4.5, "Grade": 2, "Repair": "Soon", "Gap": 4, "Setup": "<a>&</a>", "Dump": "QUJD",
    });
    assert_eq!(values, expected);

    // The day is the same 23 hours further east, and the instant is not.
    server.stop();
    let window = at_the_rig(&ben, "Pacific/Tongatapu");
    window.see_value("Due", "2026-03-31");
    window.see_value("Tripped", "2026-04-01 21:30");
    window.see_in(".details", "3 m above the ground");
    window.click("[data-formatted='1,234.00']", "");
    window.click(".pick .plot", "");
    window.click("dialog button", "Close");
    window.pick("Dump");
    window.see_in(".source", "41 42 43");
    window.click("dialog button", "Close");
    window.click(".attached", "");
    window.see_in(".toast", "Saved to");
    assert_eq!(std::fs::read(ben.path().join("exports/Manual.pdf")).unwrap(), b"%PDF");
}

#[test]
fn invalid_input_stays_in_its_field_with_the_rule_and_nothing_is_saved() {
    let (_server, ana) = rigs();
    let window = at_the_rig(&ana, "UTC");
    let refusals = [
        ("Code", "abcde", "Code takes 2 to 4 characters"),
        ("Flow", "1e999", "Flow takes a number, not “1e999”"),
        ("Starts", "1.5", "Starts takes a whole number"),
        ("Due", "2026-02-30", "Due takes a day of the calendar"),
        ("Tripped", "2026-02-03 25:00", "Tripped takes a day and a time"),
    ];
    for (name, text, why) in refusals {
        window.enter(name, text);
        window.see_in(".details", why);
    }
    window.press("[type=file]", &ana.file("Manual.doc", ""));
    window.see_in(".details", "Manual takes only files of these types: .pdf");
    window.pick("Outlet");
    window.fill("[aria-label=Latitude]", &format!("91, 0{ENTER}"));
    window.see_in("dialog .error", "Outlet takes a latitude and a longitude");
    window.click("dialog button", "Close");
    refusals.into_iter().for_each(|(name, text, _)| window.see_value(name, text));
    assert_eq!(ana.run(&["changes"]), json!([]));
}

#[test]
fn a_guarded_property_asks_for_the_password_and_a_value_is_validated_and_shows_its_trend() {
    let (_server, ana) = rigs();
    for flow in ["4000", "6000"] {
        ana.run(&["set", "/Rigs/R-1", "Flow", flow]);
        ana.run(&["sync"]);
    }
    let window = at_the_rig(&ana, "UTC");
    window.enter("Limit", "9");
    window.press("[name=password]", ESCAPE);
    window.see_in(".details .error", "Changing Limit takes your password");
    window.press(&entry("Limit"), ENTER);
    window.fill("[name=password]", &format!("guess{ENTER}"));
    window.see("The password is wrong");
    assert_eq!(ana.value("/Rigs/R-1", "Limit"), Json::Null);
    window.fill("[name=password]", &format!("{PASSWORD}{ENTER}"));
    window.see_uncommitted(1);

    window.see("Not validated yet");
    window.click(".details button", "Confirm");
    window.see("Validated by ana");
    window.see_uncommitted(2);

    window.click(".details button", "History");
    let count = |selector: &str| {
        window.script("return document.querySelectorAll(arguments[0]).length", &[json!(selector)])
    };
    window.see_in(".records", "4000 l/s → 6000 l/s");
    assert_eq!(
        ["circle", ".outside", ".normal"].map(|part| count(&format!("dialog .plot {part}"))),
        [2, 1, 1]
    );
}

#[test]
fn traits_are_added_from_a_suggestion_renamed_retyped_and_deleted() {
    let (_server, ana) = rigs();
    ana.run(&["set", "/Rigs/R-2", "Padlock", "5"]);
    let window = at_the_rig(&ana, "UTC");
    let traits = || ana.run(&["show", "/Rigs/R-1"])["traits"].take();
    let save = |keys: &str| {
        window.fill("dialog .entry", &format!("{keys}{ENTER}"));
        window.see_no("dialog");
    };

    window.tap("Add a trait");
    window.fill("[name=name]", "Flow");
    window.fill("dialog .entry", &format!("1{ENTER}"));
    window.see_in("dialog .error", "A trait cannot hide the property Flow");
    window.fill("[name=name]", "pad");
    window.click(".suggestions button", "Padlock");
    save("7");
    assert_eq!(traits(), json!({ "Padlock": 7 }));

    window.click("[data-style=LabelButton]", "Padlock");
    window.fill("[name=name]", "Lock");
    window.choose("Type", "text");
    save("007");
    window.tap("Add a trait");
    window.fill("[name=name]", "Seen");
    window.choose("Type", "date and time");
    save("2026-01-02 3:04");
    assert_eq!(traits(), json!({ "Lock": "007", "Seen": "2026-01-02T03:04:00Z" }));

    window.click("[data-style=LabelButton]", "Lock");
    window.tap("Delete");
    window.see("Deleted the trait Lock.");
    assert_eq!(
        (traits().get("Lock"), ana.names(&["search", "seen"])),
        (None, vec!["R-1".to_owned()])
    );
}

#[test]
fn an_object_with_500_properties_and_500_traits_builds_only_the_rows_near_the_screen() {
    let server = Server::empty();
    let row = |cell: fn(u32) -> String| (0..500).map(cell).collect::<Vec<_>>().join(",");
    let table =
        format!("Name,{}\nBig,{}\n", row(|at| format!("P{at:03}")), row(|at| (at + 2).to_string()));
    server.admin.run(&["import", &server.admin.file("Wide.csv", table)]);
    let ana = server.device("ana", "/");
    let client = walkdown_client::Client::open(ana.path());
    let object = client.resolve("/Big").unwrap()[0];
    let edit = |at: i64| {
        let (field, value) = (
            walkdown_model::Field::Trait(format!("T{at:03}")),
            Some(walkdown_model::Value::Integer(at)),
        );
        walkdown_api::FieldEdit { object, field, value, seen: None }
    };
    for start in (0..500).step_by(50) {
        walkdown_api::Handle::handle(
            &client,
            walkdown_api::SetValues { edits: (start..start + 50).map(edit).collect() },
        )
        .unwrap();
        ana.run(&["sync"]);
    }

    let window = Window::open(ana.path());
    window.open_row("Big");
    window.enter("P000", "9");
    window.script("document.querySelector('.details .x-ScrollViewer').scrollTop = 1e6", &[]);
    window.enter("T499", "8");
    window.see_uncommitted(2);
    assert!(
        window.script("return document.querySelectorAll('.entry').length", &[]).as_u64().unwrap()
            < 200
    );
}
