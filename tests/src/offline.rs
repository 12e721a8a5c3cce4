//! Branches on a device, check-outs, value records and the bin, through the command line.

use serde_json::json;

use crate::support::programs::{AREA, PUMP, Server};

#[test]
fn a_branch_is_estimated_limited_deepened_and_removed_but_never_with_unsent_work() {
    let server = Server::demo();
    let ana = server.logged_in("ana");
    let whole = ana.run(&["download", AREA, "--estimate"]);
    assert_eq!(ana.run(&["download", AREA, "--depth", "1"])["objects"], 4);
    assert_eq!(ana.run(&["download", AREA])["objects"], whole["objects"]);
    let branch = &ana.run(&["branches"])[0];
    assert_eq!((&branch["size"], &branch["state"]), (&whole, &json!("complete")));

    ana.run(&["set", PUMP, "Speed", "1"]);
    ana.attempt(&["remove", AREA]).assert_fails(1, "has uncommitted changes");
    ana.run(&["refresh", AREA]);
    assert_eq!(ana.value(PUMP, "Speed"), 1);
    ana.run(&["sync"]);
    ana.run(&["remove", AREA]);
    assert_eq!(
        (ana.names(&["ls", "--recursive"]).len(), ana.names(&["search", "P-121"])),
        (10, vec![])
    );
}

#[test]
fn a_check_out_locks_a_branch_for_others_until_it_is_checked_in_or_broken() {
    let server = Server::demo();
    let (ana, ben) = (server.logged_in("ana"), server.device("ben", AREA));
    ben.run(&["set", PUMP, "Speed", "2"]);
    ben.run(&["delete", AREA]);
    ana.run(&["download", PUMP, "--check-out"]);
    assert_eq!(ben.run(&["sync"])["rejected"], 2);
    assert_eq!(ben.run(&["show", PUMP])["locked"], "This branch is checked out by ana");
    ben.attempt(&["download", AREA, "--check-out"]).assert_fails(1, "checked out by ana");
    ana.attempt(&["remove", PUMP]).assert_fails(1, "Check it in first");

    ana.run(&["set", PUMP, "Running hours", "5"]);
    ana.run(&["check-in", PUMP]);
    ben.run(&["sync"]);
    assert_eq!(
        (ben.value(PUMP, "Running hours"), &ben.run(&["show", PUMP])["locked"]),
        (json!(5), &json!(null))
    );

    ana.run(&["download", PUMP, "--check-out"]);
    assert_eq!(server.admin.run(&["checkout", "list"])[0]["user"], "ana");
    server.admin.run(&["checkout", "break", PUMP]);
    ben.run(&["resolve", PUMP, "Speed", "--keep", "mine"]);
    assert_eq!(ben.run(&["sync"])["pushed"], 1);
}

#[test]
fn value_records_are_on_the_device_newest_first_and_name_the_other_side_of_a_conflict() {
    let mut server = Server::demo();
    let (ana, ben) = (server.device("ana", PUMP), server.device("ben", PUMP));
    for (device, speed) in [(&ana, "1"), (&ana, "2"), (&ben, "3")] {
        device.run(&["set", PUMP, "Speed", speed]);
        device.run(&["sync"]);
    }
    let conflict = &ben.run(&["changes"])[0];
    assert_eq!(
        json!(["original", "mine", "theirs", "theirs_by"].map(|name| &conflict[name])),
        json!([985, 3, 2, "ana"])
    );
    let open = &server.admin.run(&["conflicts"])[0];
    assert_eq!(
        json!(["path", "user", "value", "server_value"].map(|name| &open[name])),
        json!([PUMP, "ben", "3", "2"])
    );
    ben.run(&["resolve", PUMP, "Speed", "--keep", "mine"]);
    ben.run(&["sync"]);
    assert_eq!(server.admin.run(&["conflicts"]), json!([]));

    let late = server.device("ana", PUMP);
    server.stop();
    let records = late.run(&["history", PUMP, "speed"]);
    let records: Vec<_> =
        records.as_array().unwrap().iter().map(|r| [&r["by"], &r["was"], &r["value"]]).collect();
    assert_eq!(json!(records), json!([["ben", 2, 3], ["ana", 1, 2], ["ana", 985, 1]]));
}

#[test]
fn objects_are_created_moved_copied_deleted_and_restored_without_a_server() {
    let mut server = Server::demo();
    let ana = server.device("ana", AREA);
    server.stop();
    let (store, spare) = (format!("{AREA}/Store"), format!("{AREA}/Store/P-121"));
    let id = ana.run(&["create", AREA, "--class", "system", "--name", "Stoer"])["id"].clone();
    ana.run(&["rename", id.as_str().unwrap(), "Store"]);
    ana.run(&["copy", PUMP, &store]);
    ana.run(&["move", &format!("{spare}/PT-121"), &store]);
    ana.run(&["delete", PUMP]);
    assert_eq!(ana.names(&["bin"]), ["P-121"]);
    ana.attempt(&["show", PUMP]).assert_fails(1, "There is no");
    ana.attempt(&["move", AREA, &store]).assert_fails(1, "below itself");
    ana.attempt(&["create", AREA, "--class", "Pomp", "--name", "X"])
        .assert_fails(1, "no class Pomp");

    server.start();
    assert_eq!(ana.run(&["sync"])["pushed"], 7);
    let ben = server.device("ben", AREA);
    assert_eq!(
        (ben.names(&["ls", &store]), ben.value(&spare, "Speed")),
        (vec!["P-121".into(), "PT-121".into()], json!(985))
    );
    ben.run(&["restore", PUMP]);
    ben.run(&["sync"]);
    ana.run(&["sync"]);
    assert_eq!(ana.names(&["ls", PUMP]).len(), 4);
}

#[test]
fn the_size_of_a_branch_counts_the_files_that_come_with_it() {
    let server = Server::demo();
    let ana = server.logged_in("ana");
    let estimate = || ana.run(&["download", PUMP, "--estimate"])["bytes"].as_u64().unwrap();
    let before = estimate();
    for (name, flags) in [("a", &[][..]), ("b", &["--on-demand"])] {
        let file = server.admin.file(name, name.repeat(1_000_000));
        server.admin.run(&[&["document", "import", &file, "--to", PUMP], flags].concat());
    }
    assert_eq!((estimate() - before) / 100_000, 10);
    ana.run(&["download", PUMP]);
    assert_eq!(ana.run(&["branches"])[0]["size"]["bytes"].as_u64().unwrap() / 100_000, 10);
}
