//! Status and confirmation.

use serde_json::json;

use super::site;

const NESTED: [&str; 6] = [
    "/Unit Task owner",
    "/Unit/Outer Work package",
    "/Unit/Outer/A Check task",
    "/Unit/Outer/Inner Work package",
    "/Unit/Outer/Inner/B Check task",
    "/Unit/Outer/Inner/C Check task",
];

#[test]
fn a_damaged_object_raises_the_technical_status_of_all_its_parents() {
    let (server, ana) =
        site(&["/Hall Pump", "/Hall/Set Pump", "/Hall/Set/P1 Pump", "/Hall/P2 Pump"]);
    let photo = ana.file("leak.txt", "wet");
    let defect =
        ana.run(&["defect", "/Hall/Set/P1", "Seal leaks\nsince Monday", "--photo", &photo])["id"]
            .clone();
    let defects = |device: &super::Program| {
        ["/Hall", "/Hall/Set", "/Hall/Set/P1", "/Hall/P2"]
            .map(|path| device.status(path, "defects"))
    };
    assert_eq!(defects(&ana), [1.0, 1.0, 1.0, 0.0]);
    ana.commit();
    let ben = server.device("ben", "/");
    assert_eq!(defects(&ben), [1.0, 1.0, 1.0, 0.0]);
    assert_eq!(ben.names(&["ls", "/Hall/Set/P1/Seal leaks"]), ["leak.txt"]);
    ben.task(defect.as_str().unwrap(), "done");
    assert_eq!(defects(&ben), [0.0; 4]);
    ana.refuses(&["defect", "/Hall", " \n"], "Say what is wrong");
}

#[test]
fn a_task_owner_sums_up_the_owners_and_packages_below_it() {
    let (_server, ana) = site(&NESTED);
    ana.task("/Unit/Outer/Inner/B", "done");
    assert_eq!(
        ["/Unit", "/Unit/Outer", "/Unit/Outer/Inner"].map(|path| ana.progress(path)),
        [25.0, 25.0, 50.0]
    );
    assert_eq!([ana.status("/Unit", "tasks"), ana.status("/Unit", "open")], [3.0, 2.0]);
}

#[test]
fn the_organisational_status_is_the_amount_of_confirmed_work() {
    let (_server, ana) = site(&NESTED);
    ["/Unit/Outer/A", "/Unit/Outer/Inner/B", "/Unit/Outer/Inner/C"]
        .iter()
        .for_each(|task| _ = ana.task(task, "done"));
    let confirmed = || {
        ["/Unit", "/Unit/Outer/A", "/Unit/Outer/Inner/B"].map(|path| ana.status(path, "confirmed"))
    };
    assert_eq!(confirmed(), [0.0; 3]);
    ana.run(&["confirm", "/Unit/Outer/Inner"]);
    assert_eq!(confirmed(), [50.0, 0.0, 100.0]);
    ana.run(&["confirm", "/Unit/Outer"]);
    assert_eq!(confirmed(), [100.0; 3]);
}

#[test]
fn progress_weighs_children_by_their_weight() {
    let (_server, ana) = site(&[
        "/W Work package",
        "/W/A Check task | Weight=3",
        "/W/B Check task",
        "/W/Empty Work package | Weight=9",
    ]);
    ana.task("/W/A", "done");
    assert_eq!(ana.progress("/W"), 75.0);
    ana.run(&["set", "/W/B", "Weight", "0.5"]);
    assert_eq!(ana.progress("/W"), 85.7);
}

#[test]
fn progress_of_99_75_percent_shows_as_99_8() {
    let (_server, ana) = site(&["/W Work package", "/W/A Progress task"]);
    ana.task("/W/A", "99.75");
    assert_eq!(ana.progress("/W"), 99.8);
}

#[test]
fn unfinished_work_never_shows_as_100_percent() {
    let (_server, ana) =
        site(&["/W Work package", "/W/A Progress task", "/W/B Check task | Weight=0"]);
    for (task, result, progress) in
        [("/W/A", "99.99999", 99.9), ("/W/A", "100", 99.9), ("/W/B", "done", 100.0)]
    {
        ana.task(task, result);
        assert_eq!(ana.progress("/W"), progress);
    }
}

#[test]
fn confirming_needs_100_percent_and_confirmed_sub_packages() {
    let (_server, ana) = site(&NESTED);
    ana.refuses(&["confirm", "/Unit/Outer"], "3 tasks are still open");
    ["/Unit/Outer/A", "/Unit/Outer/Inner/B", "/Unit/Outer/Inner/C"]
        .iter()
        .for_each(|task| _ = ana.task(task, "na"));
    ana.refuses(&["confirm", "/Unit/Outer"], "1 package within it is not confirmed");
    ana.refuses(&["confirm", "/Unit"], "not a work package");
    ana.run(&["confirm", "/Unit/Outer/Inner"]);
    ana.run(&["confirm", "/Unit/Outer"]);
    ana.commit();
}

#[test]
fn a_confirmation_locks_what_is_below_it_until_it_is_revoked() {
    let (_server, ana) = site(&NESTED);
    ["/Unit/Outer/A", "/Unit/Outer/Inner/B", "/Unit/Outer/Inner/C"]
        .iter()
        .for_each(|task| _ = ana.task(task, "done"));
    ["/Unit/Outer/Inner", "/Unit/Outer"]
        .iter()
        .for_each(|package| _ = ana.run(&["confirm", package]));
    ana.commit();
    let attempts: [&[&str]; 7] = [
        &["task", "/Unit/Outer/Inner/B", "reset"],
        &["set", "/Unit/Outer/A", "Note", "late"],
        &["rename", "/Unit/Outer", "Other"],
        &["delete", "/Unit/Outer/A"],
        &["move", "/Unit/Outer/A", "/Unit"],
        &["create", "/Unit/Outer", "--class", "Check task", "--name", "D"],
        &["revoke", "/Unit/Outer/Inner"],
    ];
    attempts.iter().for_each(|attempt| ana.refuses(attempt, "is confirmed"));
    assert!(ana.lock("/Unit/Outer/A").contains("is confirmed"));
    ana.run(&["defect", "/Unit/Outer/A", "Found afterwards"]);

    // The server has to see these in the order in which they were made.
    ana.run(&["revoke", "/Unit/Outer"]);
    ana.task("/Unit/Outer/A", "na");
    ana.run(&["confirm", "/Unit/Outer"]);
    ana.commit();
    assert_eq!(ana.run(&["show", "/Unit/Outer/A"])["work"]["result"]["value"], "na");
}

#[test]
fn a_result_under_a_package_that_was_confirmed_meanwhile_is_kept_as_rejected() {
    let (server, ana) = site(&["/W Work package", "/W/A Measurement task"]);
    let ben = server.device("ben", "/W");
    ben.task("/W/A", "4.5");
    ana.task("/W/A", "na");
    ana.run(&["confirm", "/W"]);
    ana.commit();
    assert_eq!(ben.run(&["sync"])["rejected"], 1);
    let change = &ben.run(&["changes"])[0];
    assert_eq!((&change["state"], &change["mine"]), (&json!("rejected"), &json!("4.5")));
    assert!(change["reason"].as_str().unwrap().contains("is confirmed"));

    ben.run(&["revoke", "/W"]);
    ben.run(&["resolve", "/W/A", "Result", "--keep", "mine"]);
    ben.commit();
    assert_eq!(ben.run(&["show", "/W/A"])["work"]["result"]["value"], 4.5);
}

#[test]
fn a_confirmation_is_rejected_if_a_task_was_reset_meanwhile() {
    let (server, ana) = site(&["/W Work package", "/W/A Check task"]);
    ana.task("/W/A", "done");
    ana.commit();
    let ben = server.device("ben", "/W");
    ben.run(&["confirm", "/W"]);
    ana.task("/W/A", "reset");
    ana.commit();
    assert_eq!(ben.run(&["sync"])["rejected"], 1);
    assert_eq!((ben.progress("/W"), ben.lock("/W")), (0.0, String::new()));
}

#[test]
fn two_devices_finish_different_tasks_of_one_package_offline_and_both_count() {
    let (mut server, ana) = site(&[
        "/W Work package",
        "/W/A Check task",
        "/W/B Check task",
        "/W/C Check task",
        "/W/D Inspection task",
    ]);
    let ben = server.device("ben", "/W");
    server.stop();
    [("/W/A", "done"), ("/W/C", "done")]
        .iter()
        .for_each(|(task, result)| _ = ana.task(task, result));
    [("/W/B", "done"), ("/W/C", "done")]
        .iter()
        .for_each(|(task, result)| _ = ben.task(task, result));
    assert_eq!([ana.progress("/W"), ben.progress("/W")], [50.0; 2]);
    server.start();
    [&ana, &ben, &ana].iter().for_each(|device| device.commit());
    assert_eq!([ana.progress("/W"), ben.progress("/W")], [75.0; 2]);
    assert_eq!(ben.run(&["show", "/W/C"])["work"]["result"]["by"], "ana");

    ana.task("/W/D", "yes");
    ben.task("/W/D", "no");
    ana.commit();
    assert_eq!(ben.run(&["sync"])["conflicts"], 1);
}

#[test]
fn the_servers_figures_stand_in_for_what_a_device_lacks() {
    let (server, ana) = site(&NESTED);
    ana.task("/Unit/Outer/A", "done");
    ana.commit();
    let ben = server.device("ben", "/Unit/Outer/Inner/B");
    assert_eq!(ben.progress("/Unit"), 50.0);
    ben.task("/Unit/Outer/Inner/B", "done");
    assert_eq!(ben.progress("/Unit"), 75.0);
    ana.task("/Unit/Outer/Inner/C", "done");
    ana.commit();
    ben.run(&["refresh", "/Unit/Outer/Inner/B"]);
    assert_eq!(ben.progress("/Unit"), 100.0);
    ben.run(&["revert", "/Unit/Outer/Inner/B"]);
    assert_eq!(ben.progress("/Unit"), 75.0);
}

#[test]
fn rights_tell_working_from_planning_and_confirming() {
    let (server, _ana) = site(&["/W Work package", "/W/A Check task"]);
    server.admin.run(&["rights", "deny", "edit", "--to", "user:ben"]);
    server.admin.run(&[
        "rights",
        "allow",
        "edit",
        "--to",
        "user:ben",
        "--class",
        "Task",
        "--property",
        "Result",
    ]);
    let ben = server.device("ben", "/W");
    ben.task("/W/A", "done");
    ben.refuses(&["set", "/W/A", "Weight", "0"], "not have the right");
    ben.refuses(&["confirm", "/W"], "not have the right");
    ben.commit();
}
