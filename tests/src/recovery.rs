//! Backups, restores and bundles.

use serde_json::json;

use crate::support::programs::{AREA, PUMP, Program, Server};

#[test]
fn a_backup_and_a_restore_work_while_serving_and_devices_send_again_what_was_lost() {
    let server = Server::demo();
    let (ana, backup) = (server.device("ana", AREA), server.admin.file("backup", ""));
    ana.run(&["set", PUMP, "Speed", "1"]);
    ana.run(&["sync"]);
    server.admin.run(&["backup", &backup]);
    ana.run(&["set", PUMP, "Speed", "2"]);
    let id = ana.run(&["create", PUMP, "--class", "Valve", "--name", "Drain"])["id"].clone();
    ana.run(&["sync"]);

    server.admin.run(&["restore", &backup]);
    let ben = server.device("ben", AREA);
    assert_eq!(ben.value(PUMP, "Speed"), 1);
    assert_eq!(ana.run(&["sync"])["conflicts"], 0);
    ben.run(&["sync"]);
    assert_eq!(
        (ben.value(PUMP, "Speed"), &ben.run(&["show", &format!("{PUMP}/Drain")])["id"]),
        (json!(2), &id)
    );
    assert_eq!(ben.run(&["history", PUMP, "Speed"]).as_array().unwrap().len(), 2);

    let elsewhere = Program::server();
    elsewhere.run(&["restore", &backup]);
    assert_eq!(Server::serving(elsewhere).device("ben", PUMP).value(PUMP, "Speed"), 1);
}

#[test]
fn a_change_that_put_a_value_back_outlives_a_restore_and_the_replay_of_what_it_replaced() {
    let server = Server::demo();
    let (ana, ben) = (server.device("ana", PUMP), server.device("ben", PUMP));
    let (first, backup) = (ana.value(PUMP, "Speed"), server.admin.path().join("backup"));
    server.admin.run(&["backup", backup.to_str().unwrap()]);
    for (device, speed) in [(&ana, "1"), (&ben, &first.to_string())] {
        device.run(&["sync"]);
        device.run(&["set", PUMP, "Speed", speed]);
        device.run(&["sync"]);
    }
    server.admin.run(&["restore", backup.to_str().unwrap()]);

    ben.run(&["sync"]);
    ana.attempt(&["sync"]);
    ben.run(&["sync"]);
    assert_eq!(ben.value(PUMP, "Speed"), first);
    assert_eq!(ana.run(&["changes"])[0]["state"], "conflict");
}

#[test]
fn a_user_who_is_added_again_after_a_restore_gets_back_to_their_work() {
    let server = Server::demo();
    let backup = server.admin.file("backup", "");
    server.admin.run(&["backup", &backup]);
    server.admin.run(&["user", "add", "cem", "--role", "editor"]);
    let cem = server.device("cem", PUMP);
    cem.run(&["set", PUMP, "Speed", "1"]);
    server.admin.run(&["restore", &backup]);
    cem.attempt(&["sync"]).assert_fails(1, "Log in again");

    server.admin.run(&["user", "add", "cem", "--role", "editor"]);
    cem.run(&["login", &server.url(), "--user", "cem"]);
    assert_eq!(cem.run(&["sync"])["pushed"], 1);
}

#[test]
fn what_is_no_backup_of_this_project_is_refused_and_changes_nothing() {
    let (server, other) = (Server::demo(), Server::empty());
    let (own, foreign) = (server.admin.file("own", ""), server.admin.file("foreign", ""));
    server.admin.run(&["backup", &own]);
    other.admin.run(&["backup", &foreign]);
    let whole = std::fs::read(&own).unwrap();
    for content in [&whole[..whole.len() / 2], b"", b"tag,flow\n"] {
        server
            .admin
            .attempt(&["restore", &server.admin.file("bad", content)])
            .assert_fails(1, "not a whole Walkdown backup");
    }
    server.admin.attempt(&["restore", &foreign]).assert_fails(1, "holds another project");
    assert_eq!(server.device("ana", PUMP).value(PUMP, "Speed"), 985);
}

#[test]
fn a_bundle_merges_as_its_user_and_never_counts_twice() {
    let server = Server::demo();
    let (ana, ben) = (server.device("ana", AREA), server.device("ben", AREA));
    ben.run(&["set", PUMP, "Speed", "2"]);
    ben.run(&["sync"]);
    ana.run(&["set", PUMP, "Speed", "1"]);
    ana.run(&["set", PUMP, "Running hours", "5"]);
    ana.run(&["create", PUMP, "--class", "Valve", "--name", "Drain"]);
    let file = ana.path().join("work").to_str().unwrap().to_owned();
    assert_eq!(ana.run(&["bundle", &file])["changes"], 3);
    ana.attempt(&["bundle", &file]).assert_fails(1, "cannot be written");

    let apply = |user| server.admin.attempt(&["apply", &file, "--user", user]);
    apply("ben").assert_fails(1, "holds the work of ana, not ben");
    assert_eq!(
        apply("ana").json,
        json!({ "applied": 2, "known": 0, "conflicts": 1, "rejected": 0 })
    );
    assert_eq!(
        apply("ana").json,
        json!({ "applied": 0, "known": 3, "conflicts": 0, "rejected": 0 })
    );
    Server::empty()
        .admin
        .attempt(&["apply", &file, "--user", "ana"])
        .assert_fails(1, "another project");
    server
        .admin
        .attempt(&["apply", &ana.file("cut", "{\"walkdown_bundle\":1,"), "--user", "ana"])
        .assert_fails(1, "not a whole");

    ana.run(&["set", PUMP, "Running hours", "6"]);
    assert_eq!(ana.run(&["sync"])["conflicts"], 1);
    ben.run(&["sync"]);
    assert_eq!(ben.names(&["search", "drain"]), ["Drain"]);
    let records = ben.run(&["history", PUMP, "Running hours"]);
    assert_eq!(
        json!([&records[0]["value"], &records[1]["value"], &records[1]["by"], &records[2]]),
        json!([6, 5, "ana", null])
    );
}

#[test]
fn an_admin_settles_the_conflict_of_a_device_that_is_gone() {
    let server = Server::demo();
    let (ana, ben) = (server.device("ana", PUMP), server.device("ben", PUMP));
    for (device, speed) in [(&ben, "2"), (&ana, "1")] {
        device.run(&["set", PUMP, "Speed", speed]);
        device.run(&["sync"]);
    }
    let id = server.admin.run(&["conflicts"])[0]["id"].as_str().unwrap().to_owned();
    server.admin.run(&["settle", &id, "--keep", "device"]);
    server.admin.attempt(&["settle", &id, "--keep", "server"]).assert_fails(1, "no open change");
    ben.run(&["sync"]);
    assert_eq!((ben.value(PUMP, "Speed"), server.admin.run(&["conflicts"])), (json!(1), json!([])));
}

#[test]
fn a_backup_replaces_only_a_backup() {
    let server = Server::empty();
    let notes = server.admin.file("notes", "mine");
    server.admin.attempt(&["backup", &notes]).assert_fails(1, "is no backup");
    assert_eq!(std::fs::read(notes).unwrap(), b"mine");

    let replica = server.device("ana", "/");
    let database = replica.replica().path().unwrap().to_owned();
    server.admin.attempt(&["backup", &database]).assert_fails(1, "is no backup");
    let backup = server.admin.at("nightly");
    for _ in 0..2 {
        server.admin.run(&["backup", &backup]);
    }
}
