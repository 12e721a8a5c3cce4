//! The kinds of task.

use serde_json::json;
use walkdown_api::{GivePin, Handle, RecordResult, ShowTag};
use walkdown_client::Client;
use walkdown_model::Verdict;

use super::site;
use crate::support::programs::{Outcome, PIN};

const SWITCH: [&str; 8] = [
    "/W Work package",
    "/W/1 Measurement task | Key=gap",
    "/W/2 Switch task | Expression=gap > 0.5",
    "/W/2/Replace Check task | Branch=yes",
    "/W/2/Refit Check task | Branch=no",
    "/W/2/End Switch end",
    "/W/3 Check task",
    "/Later Check task | after=/W/2/End",
];

#[test]
fn a_check_task_is_finished_by_done_or_not_applicable_and_any_task_can_be_reset() {
    let kinds = [
        "Check",
        "Inspection",
        "Measurement",
        "Progress",
        "Signature",
        "Picture",
        "Switch",
        "Calculation",
    ];
    let lines = kinds.map(|kind| format!("/{kind} {kind} task"));
    // A switch hides what stands after it, so it comes last by name.
    let (_server, ana) = site(&lines.each_ref().map(String::as_str));
    for path in kinds.map(|kind| format!("/{kind}")) {
        assert_eq!(
            (ana.task(&path, "na")["result"]["value"].as_str(), ana.progress(&path)),
            (Some("na"), 100.0)
        );
        assert_eq!(
            (ana.task(&path, "reset")["result"].is_null(), ana.progress(&path)),
            (true, 0.0)
        );
    }
    let result = &ana.task("/Check", "done")["result"];
    assert!(
        result["by"] == "ana" && result["at"].as_str().unwrap().parse::<jiff::Timestamp>().is_ok(),
        "{result}"
    );
    ana.refuses(&["task", "/Check", "7"], "takes done, na or reset");
    ana.refuses(&["set", "/Check", "Result", "done"], "Result");
    ana.commit();
}

#[test]
fn an_inspection_is_finished_by_a_positive_or_a_negative_answer() {
    let (_server, ana) = site(&["/W Work package", "/W/A Inspection task"]);
    for (answer, findings) in [("yes", 0.0), ("no", 1.0)] {
        ana.task("/W/A", answer);
        assert_eq!((ana.progress("/W"), ana.status("/W", "findings")), (100.0, findings));
    }
}

#[test]
fn a_finding_goes_up_the_tree_until_its_package_is_confirmed() {
    let (_server, ana) = site(&["/P Pump", "/P/W Work package", "/P/W/A Inspection task"]);
    ana.task("/P/W/A", "no");
    assert_eq!(ana.status("/P", "findings"), 1.0);
    ana.run(&["confirm", "/P/W"]);
    assert_eq!([ana.status("/P", "findings"), ana.status("/P/W", "findings")], [0.0, 1.0]);
}

#[test]
fn a_measurement_is_finished_by_a_value_and_one_outside_its_limits_is_a_finding() {
    let (_server, ana) =
        site(&["/W Work package", "/W/A Measurement task | Unit=bar | Minimum=-1 | Maximum=2"]);
    ["done", "high", "NaN"]
        .iter()
        .for_each(|wrong| ana.refuses(&["task", "/W/A", wrong], "a number"));
    for (value, findings) in [("2 bar", 0.0), ("-1,5", 1.0)] {
        ana.task("/W/A", value);
        assert_eq!((ana.progress("/W"), ana.status("/W", "findings")), (100.0, findings));
    }
}

#[test]
fn a_measurement_shows_the_previous_value_and_a_reset_puts_it_back() {
    let (_server, ana) = site(&[
        "/P Pump | Gap=0.3",
        "/P/A Measurement task | Writes to=gap",
        "/P/B Measurement task | Previous value=7",
    ]);
    assert_eq!(
        ["/P/A", "/P/B"].map(|task| ana.run(&["show", task])["work"]["previous"].clone()),
        [0.3, 7.0]
    );
    for value in [0.4, 0.5] {
        assert_eq!(ana.task("/P/A", &value.to_string())["previous"], 0.3);
        assert_eq!(ana.value("/P", "Gap"), value);
    }
    ana.commit();
    ana.task("/P/A", "reset");
    assert_eq!(ana.value("/P", "Gap"), 0.3);
}

#[test]
fn a_progress_task_moves_its_package_and_is_finished_at_100() {
    let (_server, ana) =
        site(&["/W Work package", "/W/A Progress task", "/W/B Check task | after=/W/A"]);
    ana.refuses(&["task", "/W/A", "101"], "0 to 100");
    ana.task("/W/A", "40 %");
    assert_eq!((ana.progress("/W"), ana.lock("/W/B")), (20.0, "Waits for A".into()));
    ana.task("/W/A", "done");
    assert_eq!((ana.progress("/W"), ana.lock("/W/B")), (50.0, String::new()));
}

#[test]
fn a_signature_finishes_its_task_with_the_signer_and_the_time() {
    let (server, ana) = site(&["/A Signature task"]);
    ana.refuses(&["task", "/A", "done"], "signature");
    let signed = ana.task("/A", "10,20 300,200; 500,100");
    ana.commit();
    assert_eq!(server.device("ben", "/").run(&["show", "/A"])["work"]["result"], signed["result"]);
    assert!(signed["finished"] == true && signed["result"]["by"] == "ana");
}

#[test]
fn a_picture_task_needs_a_document_with_a_file_of_any_type() {
    let (_server, ana) = site(&["/A Picture task"]);
    ana.attach("/A", "https://example.org/photo");
    ana.refuses(&["task", "/A", "done"], "Take a photo for A first");
    let document = ana.attach("/A", &ana.file("notes.txt", "as found"));
    ana.task("/A", "done");
    ana.run(&["rename", &document, "As found"]);
    ana.commit();
}

#[test]
fn a_picture_task_fetches_its_file_first_and_says_so_where_it_cannot() {
    let (mut server, ana) = site(&["/A Picture task"]);
    let document = ana.attach("/A", &ana.file("notes.txt", "as found"));
    ana.run(&["set", &document, "On demand", "yes"]);
    ana.commit();
    let ben = server.device("ben", "/");
    server.stop();
    ben.attempt(&["task", "/A", "done"]).assert_fails(3, "notes.txt");
    ben.task("/A", "na");
    server.start();
    ben.task("/A", "done");
}

#[test]
fn a_supervisor_task_needs_the_tag_and_the_pin_of_a_supervisor_who_may_approve_it() {
    let (mut server, ana) =
        site(&["/A Check task", "/B Supervisor task | Approver=Electrical | after=/A"]);
    server.admin.run(&["supervisor", "set", "Foreman", "--tag", "F-1"]);
    server.admin.run(&[
        "supervisor",
        "set",
        "Electrician",
        "--tag",
        "04:A1:B2:C3",
        "--qualification",
        "electrical",
    ]);
    ana.commit();
    server.stop();
    // It stays locked for other reasons, even with an approval.
    ana.refuses(&["task", "/B", "done", "--tag", "04a1b2c3"], "Waits for A");
    ana.task("/A", "done");
    ["done", "na"]
        .iter()
        .for_each(|result| ana.refuses(&["task", "/B", result], "supervisor’s approval"));
    ana.refuses(&["task", "/B", "done", "--tag", "X-9"], "not a supervisor’s tag");
    ana.refuses(&["task", "/B", "done", "--tag", "F-1"], "Foreman may not approve");
    Outcome::of(
        ana.command(&["task", "/B", "done", "--tag", "04a1b2c3"]).env("WALKDOWN_PIN", "1111"),
    )
    .assert_fails(1, "PIN is wrong");
    assert_eq!(
        ana.run(&["task", "/B", "done", "--tag", "04a1b2c3"])["result"]["approved_by"],
        "Electrician"
    );
    server.start();
    ana.commit();
}

#[test]
fn three_wrong_pins_need_a_new_scan_and_only_slow_hashes_are_stored() {
    const TAG: &str = "tag-of-the-foreman";
    let (server, ana) = site(&["/A Supervisor task"]);
    Outcome::of(
        server
            .admin
            .command(&["supervisor", "set", "Foreman", "--tag", TAG])
            .env("WALKDOWN_PIN", "12"),
    )
    .assert_fails(1, "at least 4 digits");
    server.admin.run(&["supervisor", "set", "Foreman", "--tag", TAG]);
    ana.commit();
    let (client, task) = (
        Client::open(ana.path()),
        ana.run(&["show", "/A"])["id"].as_str().unwrap().parse().unwrap(),
    );
    let give =
        |pin: &str| client.handle(GivePin { pin: pin.into() }).map_err(|error| error.to_string());
    let finish = || client.handle(RecordResult { task, verdict: Some(Verdict::Done), seen: None });
    assert_eq!(client.handle(ShowTag { task, code: TAG.into() }), Ok("Foreman".into()));
    for (pin, why) in
        [("1", "2 attempts"), ("2", "1 attempt"), ("3", "three times"), (PIN, "Scan the tag again")]
    {
        assert!(give(pin).unwrap_err().contains(why) && finish().is_err(), "{why}");
    }
    client.handle(ShowTag { task, code: TAG.into() }).unwrap();
    give(PIN).unwrap();
    finish().unwrap();

    let stored: String = ana
        .replica()
        .query_row("SELECT setup -> '$.supervisors[0]' FROM state", [], |row| row.get(0))
        .unwrap();
    assert!(stored.matches("$argon2id$").count() == 2 && !stored.contains(TAG), "{stored}");
}

#[test]
fn a_switch_opens_one_branch_and_later_tasks_stay_hidden_until_then() {
    let (_server, ana) = site(&SWITCH);
    assert_eq!(ana.names(&["tasks", "/W"]), ["1", "2"]);
    ["/W/3", "/W/2/Refit"]
        .iter()
        .for_each(|task| ana.refuses(&["task", task, "done"], "Waits for 2"));
    ana.refuses(&["task", "/W/2", "done"], "1 has no value");
    ana.refuses(&["task", "/W/2", "yes"], "takes no value");
    for (gap, chosen, other) in [("0.6", "Replace", "/W/2/Refit"), ("0.5", "Refit", "/W/2/Replace")]
    {
        ana.task("/W/1", gap);
        ana.task("/W/2", "done");
        assert_eq!(ana.names(&["tasks", "/W"]), ["1", "2", "End", chosen, "3"]);
        ana.refuses(&["task", other, "done"], "has not opened this branch");
    }
    ["/W/2/Refit", "/W/3"].iter().for_each(|task| _ = ana.task(task, "done"));
    ana.run(&["confirm", "/W"]);
    ana.commit();
}

#[test]
fn a_switch_end_finishes_by_itself() {
    let (server, ana) = site(&SWITCH);
    let ben = server.device("ben", "/Later");
    ana.refuses(&["sequence", "/W/2/Replace", "--after", "/Later"], "cycle");
    ana.refuses(&["sequence", "/W/2", "--after", "/W/3"], "cycle");
    ana.task("/W/1", "1");
    ana.task("/W/2", "done");
    ana.refuses(&["task", "/W/2/End", "done"], "by itself");
    assert_eq!(ana.lock("/Later"), "Waits for End");
    ana.task("/W/2/Replace", "done");
    [&ana, &ben].iter().for_each(|device| device.commit());
    assert_eq!([ana.lock("/Later"), ben.lock("/Later")], ["", ""]);
}

#[test]
fn a_calculation_writes_its_result_to_a_property_of_the_owner() {
    let (_server, ana) = site(&[
        "/P Pump | Rated flow=700",
        "/W Work package | Equipment=/P",
        "/W/A Measurement task | Key=flow",
        r#"/W/B Calculation task | Writes to=Gap | Expression=(Owner["Rated flow"] - flow) * 0.1"#,
    ]);
    ana.task("/W/A", "697");
    assert_eq!(
        [&ana.task("/W/B", "done")["result"]["value"], &ana.value("/P", "Gap")],
        [&json!(0.3); 2]
    );
    ana.commit();
    ana.refuses(&["set", "/W/B", "Expression", "flow +"], "cannot be read");
    ana.refuses(&["set", "/W/A", "Key", "two words"], "one word");
    for (expression, why) in [
        ("flow / 0", "gives no result"),
        ("speed", "the key “speed”"),
        ("Owner.Head", "called “Head”"),
    ] {
        ana.run(&["set", "/W/B", "Expression", expression]);
        ana.refuses(&["task", "/W/B", "done"], why);
    }
}
